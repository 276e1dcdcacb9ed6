import { NEIGHBOUR_PROFILES, PROFILES } from '../support/bench/profiles';
import { provision, withdraw } from '../support/bench/provision';
import { suggest } from '../support/bench/suggest';
import type { CaseRun } from '../support/run/case-run';
import { StepError } from '../support/judge/failure';
import type { StepForm } from '../support/testers/vocabulary';
import { UnableError } from '../support/sap/driver';
import { NEIGHBOUR, needsLink, needsPrimitive, pattern, ROLE, ROLES, rolesIn } from './words';

const OFF_AIR = ['remote dispatcher', 'remote authorized user', 'migrated', 'unreachable'];
const FIRST_NEIGHBOUR_SSI = 7001;
const HEARS_GROUP = 'the terminal hears the default group';

async function castProfile(test: CaseRun, role: string, group: boolean, profile: string): Promise<void> {
  const { bench, cast } = test;
  if (!Object.hasOwn(PROFILES, profile))
    throw new StepError(`there is no profile "${profile}"${suggest(profile, Object.keys(PROFILES))}`);
  let subscriber = bench.subscribers[profile]?.[cast.all.filter((member) => member.profile === profile).length];
  if (!subscriber) {
    if (!bench.provision)
      throw new UnableError(`the bench file lists too few subscribers with the profile "${profile}"`);
    const provided = (subscriber = await provision(bench, profile));
    test.afterwards.push(() => withdraw(bench, profile, provided));
  }
  cast.add({
    ...subscriber,
    role,
    group,
    profile,
    onAir: !OFF_AIR.includes(profile) && subscriber.number === undefined,
  });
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
    async run(test, { group = '' }) {
      const { bench, session } = test;
      const member = test.cast.get(group);
      if (bench.group !== undefined) return;
      // The bench file names no group, so find out whether the default one will do.
      if (!session.learnt.get(HEARS_GROUP) && test.application().hears('TNCC-SETUP indication')) {
        if (!session.learnt.has(HEARS_GROUP)) session.learnt.set(HEARS_GROUP, await test.network.hearsGroup(member));
        test.clearing = false;
      }
      if (!session.learnt.get(HEARS_GROUP)) {
        throw new UnableError(
          `the bench file names no group, and the terminal is not known to hear group ${member.ssi}`,
        );
      }
    },
  },
  {
    pattern: pattern(`both radios are members of (?<group>group ${ROLE})`),
    needs: (needs) => void (needs.namedGroup = true),
    run: (test, { group = '' }) => void test.cast.get(group),
  },
];
