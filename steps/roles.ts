import { NEIGHBOUR_PROFILES } from '../support/bench/profiles';
import { UnableError } from '../support/sap/driver';
import { castProfile } from '../support/testers/profiles';
import type { StepForm } from '../support/testers/vocabulary';
import { NEIGHBOUR, needsLink, needsPrimitive, pattern, ROLE, ROLES, rolesIn } from './words';

const FIRST_NEIGHBOUR_SSI = 7001;

/** Who is who. */
export const roleSteps: StepForm[] = [
  {
    pattern: pattern(
      `(?<kind>users?|groups?|external party) (?<roles>${ROLES}) (?:has|have) the profile "(?<profile>[^"]+)"`,
    ),
    needs(needs, { roles = '', profile = '' }) {
      needs.profiles.push(...rolesIn(roles).map(() => profile));
      if (NEIGHBOUR_PROFILES.includes(profile) || profile === 'migrated') needs.neighbours.add('N1');
      for (const name of profile.match(/N\d/g) ?? []) needs.neighbours.add(name);
    },
    async run(test, { kind = '', roles = '', profile = '' }) {
      for (const role of rolesIn(roles)) await castProfile(test, role, kind.startsWith('group'), profile);
    },
  },
  {
    pattern: pattern(`(?<kind>users?|groups?) (?<roles>${ROLES}) (?:is|are) unknown to the SwMI`),
    run({ cast, bench }, { kind = '', roles = '' }) {
      for (const role of rolesIn(roles)) {
        const ssi = bench.unknownSsi + cast.all.filter(({ profile }) => profile === 'unknown').length;
        cast.add({ role, ssi, mni: bench.mni, group: kind.startsWith('group'), profile: 'unknown', onAir: false });
      }
    },
  },
  {
    pattern: pattern(`(?<kind>users?|groups?) (?<roles>${ROLES}) belongs? to (?<who>${NEIGHBOUR})`),
    needs: (needs, { who = '' }) => needsLink(needs, who),
    run(test, { kind = '', roles = '', who = '' }) {
      const { mni } = test.neighbour(who).settings;
      for (const role of rolesIn(roles)) {
        const ssi = FIRST_NEIGHBOUR_SSI + test.cast.all.filter(({ profile }) => profile === 'of a neighbour').length;
        test.cast.add({ role, ssi, mni, group: kind.startsWith('group'), profile: 'of a neighbour', onAir: false });
      }
    },
  },
  {
    pattern: pattern(`the terminal is a member of (?<group>group ${ROLE})`),
    needs(needs) {
      needs.air = true;
      needsPrimitive(needs, 'the user', 'TNCC-SETUP indication', true);
    },
    run({ bench, cast, session }, { group = '' }) {
      const { ssi } = cast.get(group);
      if (bench.group === undefined && !session.calibration?.hearsGroup)
        throw new UnableError(`the bench file names no group, and the terminal is not known to hear group ${ssi}`);
    },
  },
  {
    pattern: pattern(`both radios are members of (?<group>group ${ROLE})`),
    needs: (needs) => void (needs.namedGroup = true),
    run: (test, { group = '' }) => void test.cast.get(group),
  },
];
