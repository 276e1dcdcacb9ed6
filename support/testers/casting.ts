import { foreignNetwork, partyWritten } from '../language/strangers';
import type { Parties } from '../language/words';
import { UnableError } from '../sap/driver';
import type { CaseRun } from './case-run';
import { castProfile } from './profiles';

/** Gives the roles of a case their parts. */

const FIRST_NEIGHBOUR_SSI = 7001;
const FIRST_FOREIGN_SSI = 8001;

export async function castWithProfile(test: CaseRun, { kind, roles }: Parties, profile: string): Promise<void> {
  for (const role of roles) await castProfile(test, role, kind === 'group', profile);
}

export function castUnknown({ cast, bench }: CaseRun, { kind, roles }: Parties): void {
  for (const role of roles) {
    const ssi = bench.unknownSsi + cast.all.filter(({ profile }) => profile === 'unknown').length;
    cast.add({ role, ssi, mni: bench.mni, group: kind === 'group', profile: 'unknown', onAir: false });
  }
}

/** `home` is "neighbour N1", "another country" or "another network". `twin` is a party whose SSI they share. */
export function castAbroad(test: CaseRun, { kind, roles }: Parties, home: string, twin?: string): void {
  const { cast, bench } = test;
  const ofNeighbour = home.startsWith('neighbour');
  const differsIn = home === 'another country' ? 'country' : 'network';
  const mni = ofNeighbour ? test.neighbour(home).settings.mni : foreignNetwork(bench, differsIn);
  const profile = ofNeighbour ? 'of a neighbour' : 'foreign';
  const firstSsi = test.session.strangersFrom + (ofNeighbour ? FIRST_NEIGHBOUR_SSI : FIRST_FOREIGN_SSI);
  for (const role of roles) {
    const earlier = cast.all.filter((member) => member.profile === profile).length;
    const ssi = twin ? cast.get(twin).ssi : firstSsi + earlier;
    cast.add({ role, ssi, mni, group: kind === 'group', profile, onAir: false });
  }
}

/** `identity` is an SSI, a TSI or an external number. */
export function castAs({ cast, bench }: CaseRun, { kind, roles }: Parties, identity: string): void {
  const party = partyWritten(bench, identity, kind === 'external party');
  for (const role of roles) cast.add({ ...party, role, group: kind === 'group', onAir: false });
}

/** The harness cannot attach a terminal to a group, so it must be known to hear it. */
export function checkMembership({ bench, cast, session }: CaseRun, group: string): void {
  const { ssi } = cast.get(group);
  if (bench.group === undefined && !session.calibration?.hearsGroup)
    throw new UnableError(`the bench file names no group, and the terminal is not known to hear group ${ssi}`);
}
