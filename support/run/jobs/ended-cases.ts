import type { Call } from '../../calls/call';
import { acceptsSetUp, endsCall, type Fields, setsUp } from '../../calls/message';
import type { AirPdu } from '../../links/air';
import type { CaseRun } from '../../testers/case-run';

/** The case's own call with this identifier, if it has one. */
export function callOf(run: CaseRun, id: unknown): Call | undefined {
  const call = run.session.tracker.calls.identified(id);
  return call?.owner === run ? call : undefined;
}

/** A SwMI may use an identifier again, so what could begin a leg for the subscriber's present case is that case's. */
function mayBeNewTo(holder: CaseRun, earlier: Call, { bits }: AirPdu, { pdu }: Fields): boolean {
  const isCalling = holder.session.tracker.calls.own.some(({ live }) => live);
  if (setsUp(pdu)) return isCalling || !earlier.messages.some((message) => message.bits === bits);
  return isCalling && (acceptsSetUp(pdu) || endsCall(pdu));
}

/** The latest cases to have ended. Jobs have call trackers of their own, so none of those can tell whose a late PDU is. */
export class EndedCases {
  private runs: CaseRun[] = [];

  constructor(private readonly remembered: number) {}

  add(run: CaseRun): void {
    this.runs = [...this.runs, run].slice(-this.remembered);
  }

  has(run: CaseRun): boolean {
    return this.runs.includes(run);
  }

  /** The one whose call the PDU is of. `holder` is the case that has the addressee now. */
  ownerOf(pdu: AirPdu, fields: Fields, holder: CaseRun | undefined): CaseRun | undefined {
    const id = fields.callIdentifier;
    if (holder && callOf(holder, id)) return undefined;
    const earlier = this.runs.findLast((run) => callOf(run, id) && run.cast.at(pdu));
    const call = earlier && callOf(earlier, id);
    return call && holder && mayBeNewTo(holder, call, pdu, fields) ? undefined : earlier;
  }
}
