import type { AirPdu } from '../links/air';
import type { CaseRun } from '../testers/case-run';
import type { Pss1Event } from '../testers/tester';

/** The cases that hear a bench's air link and ISI. */
export interface Audience {
  /** Those in hand. What befalls a link befalls them all. */
  readonly all: readonly CaseRun[];
  ofAirPdu(pdu: AirPdu): readonly CaseRun[];
  ofPss1(event: Pss1Event): readonly CaseRun[];
}

/** A case that has the links to itself hears everything. */
export function soleAudience(run: CaseRun | undefined): Audience {
  const all = run ? [run] : [];
  return { all, ofAirPdu: () => all, ofPss1: () => all };
}
