import type { Values } from '../codec';
import { CAUSE, type Down, type DownlinkPdu, DUMMY_CALL, GRANT, type Up, type UplinkPdu } from '../pdus';
import type { AirAddress } from './air-side';

export interface Call {
  id: number;
  setUp: Down<'D-SETUP'> | Up<'U-SETUP'>;
  /** Where its PDUs go: to the terminal, or to a group. */
  address: AirAddress;
  /** The trace entry that began it. */
  since: number;
  /** The terminal has been told the identifier. */
  announced: boolean;
  answered: boolean;
  connected: boolean;
  ended: boolean;
  /** A direct call that the user was asked to answer, while the terminal's own U-CONNECT may have been on its way. */
  prompted?: boolean;
  /** The terminal made it by itself, so no step means it. */
  unasked?: boolean;
}

const PAST_CALLS = 8;

/** The calls of a terminal under test, as its network knows them. */
export class TerminalCalls {
  readonly all: Call[] = [];
  /** The network has sent a PDU of a call that does not exist. */
  offeredUnknownCall = false;

  constructor(private readonly session: { pastCalls: number[] }) {}

  get current(): Call | undefined {
    return this.all.findLast(({ ended, unasked }) => !ended && !unasked);
  }

  /** Lets the next cases know these calls' late PDUs for what they are. */
  remember(): void {
    const ids = this.all.map(({ id }) => id).filter((id) => id !== DUMMY_CALL);
    this.session.pastCalls = [...new Set([...this.session.pastCalls, ...ids])].slice(-PAST_CALLS);
  }

  ofPastCall(value: UplinkPdu): boolean {
    const id = 'callIdentifier' in value ? value.callIdentifier : undefined;
    return this.session.pastCalls.includes(id ?? DUMMY_CALL) && !this.all.some((call) => call.id === id);
  }

  /** The basic call elements that a PDU of this call has unless a step says otherwise. */
  defaults(call: Call | undefined, to: AirAddress): Values {
    const outgoing = call?.setUp.pdu === 'U-SETUP';
    return {
      callIdentifier: call?.id ?? this.all.at(-1)?.id ?? DUMMY_CALL,
      hookMethodSelection: call?.setUp.hookMethodSelection ?? Number(!to.group),
      simplexDuplexSelection: call?.setUp.simplexDuplexSelection ?? 0,
      transmissionGrant: outgoing ? GRANT.granted : GRANT.another,
      transmissionRequestPermission: 0,
      disconnectCause: CAUSE.swmiRequested,
    };
  }

  /** Follows a PDU that the network has sent. */
  track(value: DownlinkPdu, { ssi, group }: AirAddress, since: number): void {
    if (!('callIdentifier' in value) || value.callIdentifier === undefined) return;
    const id = value.callIdentifier;
    const waiting = /^D-(CALL PROCEEDING|ALERT|CONNECT|RELEASE|DISCONNECT)$/.test(value.pdu);
    const call =
      this.all.find((one) => one.id === id && !one.ended) ??
      this.all.find((one) => waiting && !one.announced && !one.ended);
    if (!call && value.pdu === 'D-SETUP') {
      this.all.push({
        id,
        setUp: value,
        address: { ssi, group },
        since,
        announced: true,
        answered: false,
        connected: false,
        ended: false,
      });
    } else if (!call) this.offeredUnknownCall = true;
    else {
      Object.assign(call, { id: id === DUMMY_CALL ? call.id : id, announced: call.announced || waiting });
      call.connected ||= value.pdu.startsWith('D-CONNECT');
      call.ended ||= value.pdu === 'D-RELEASE' || value.pdu === 'D-DISCONNECT';
    }
  }
}
