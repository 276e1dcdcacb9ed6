import type { CaseRun } from '../support/testers/case-run';
import { NEIGHBOUR_PROFILES } from '../support/bench/profiles';
import { foreignNetwork, partyWritten } from '../support/language/strangers';
import { UnableError } from '../support/sap/driver';
import { castProfile } from '../support/testers/profiles';
import type { StepForm } from '../support/testers/vocabulary';
import { NEIGHBOUR, needsLink, needsPrimitive, PARTY, pattern, ROLE, ROLES, rolesIn } from './words';

const FIRST_NEIGHBOUR_SSI = 7001;
const FIRST_FOREIGN_SSI = 8001;
const HOME = `(?:(?<who>${NEIGHBOUR})|another (?<foreign>country|network))`;
const TWIN = `(?<twin>the terminal|${PARTY})`;

/** The harness cannot attach a terminal to a group, so it must be known to hear it. */
export function checkMembership({ bench, cast, session }: CaseRun, group: string): void {
  const { ssi } = cast.get(group);
  if (bench.group === undefined && !session.calibration?.hearsGroup)
    throw new UnableError(`the bench file names no group, and the terminal is not known to hear group ${ssi}`);
}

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
    pattern: pattern(`(?<kind>users?|groups?) (?<roles>${ROLES}) belongs? to ${HOME}(?:, with the SSI of ${TWIN})?`),
    needs: (needs, { who }) => void (who && needsLink(needs, who)),
    run(test, { kind = '', roles = '', who, foreign, twin }) {
      const { cast, bench } = test;
      const mni = who ? test.neighbour(who).settings.mni : foreignNetwork(bench, foreign as 'country' | 'network');
      const profile = who ? 'of a neighbour' : 'foreign';
      for (const role of rolesIn(roles)) {
        const earlier = cast.all.filter((member) => member.profile === profile).length;
        const ssi = twin ? cast.get(twin).ssi : (who ? FIRST_NEIGHBOUR_SSI : FIRST_FOREIGN_SSI) + earlier;
        cast.add({ role, ssi, mni, group: kind.startsWith('group'), profile, onAir: false });
      }
    },
  },
  {
    pattern: pattern(
      `(?<kind>user|group|external party) (?<role>${ROLE}) has the (?:identity|number) "(?<text>[^"]*)"`,
    ),
    run({ cast, bench }, { kind, role = '', text = '' }) {
      const party = partyWritten(bench, text, kind === 'external party');
      cast.add({ ...party, role, group: kind === 'group', onAir: false });
    },
  },
  {
    pattern: pattern(`the terminal is a member of (?<group>group ${ROLE})`),
    needs(needs) {
      needs.air = true;
      needsPrimitive(needs, 'the user', 'TNCC-SETUP indication', true);
    },
    run: (test, { group = '' }) => checkMembership(test, group),
  },
  {
    pattern: pattern(`both radios are members of (?<group>group ${ROLE})`),
    needs: (needs) => void (needs.namedGroup = true),
    run: (test, { group = '' }) => void test.cast.get(group),
  },
];
