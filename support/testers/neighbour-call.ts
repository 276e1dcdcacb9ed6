import type { Leg, TrackedMessage } from '../calls/call';
import { type Fields, setsUp } from '../calls/message';
import type { Values } from '../codec';
import type { EarlyType, Pss1Connection } from '../links/isi/endpoint';
import { CAUSE, DISCONNECT_TYPE, ISI_CAUSE, isIsiicBackground } from '../pdus';

/** T1 of EN 300 392-3-13 clause 6.7: how long a set-up may be delayed. */
const DELAY_MS = 30_000;
/** The steps of tables 6.52 and 6.28. */
const SETUP_RESPONSE_STEP_MS = 1000;
const CALL_RESOURCE_STEP_MS = 5000;

/** The controlling SwMI puts the set-up off, and keeps the connection (clause 6.5.2.5). */
export function isDelay({ pdu, disconnectType }: Fields): boolean {
  return pdu === 'ISI-RELEASE' && disconnectType === DISCONNECT_TYPE.delay;
}

/** The SwMI tells the neighbour to take its call to another one (clause 6.5.2.2). */
export const reroutes = (name: string): boolean => name === 'ISI-REROUTE' || name === 'ISIIC-REDIRECT';

/** The optional steps of an individual call. */
export function needsNoStep(name: string): boolean {
  return /^ISIIC-(CALL PROCEEDING|ALERTING|PROGRESS)$/.test(name) || isIsiicBackground(name);
}

/** A neighbour's part in one call: a group call as EN 300 392-3-13 clause 6.5 has it, or an individual call. */
export class NeighbourCall {
  /** The IUT has put the set-up off, and has not taken it up again. */
  private putOff = false;
  /** The timer that runs for the IUT's next step of the set-up, or that ran until `stopped`. */
  private timer: { expires: number; stopped?: number } | undefined;

  constructor(
    readonly connection: Pss1Connection,
    private readonly leg: Leg,
  ) {}

  get individual(): boolean {
    return this.leg.setUp.pdu === 'ISIIC-SETUP';
  }

  get delayed(): boolean {
    return this.putOff && this.leg.live;
  }

  /** What the set-up PDUs have said of the call. */
  get known(): Values {
    const setUps = this.leg.messages.filter(({ fields, coded }) => coded && setsUp(fields.pdu));
    const entries = setUps.flatMap(({ fields: { pdu, calledParty, ...rest } }) =>
      Object.entries({ ...rest, ...(calledParty !== undefined && { connectedParty: calledParty }) }),
    );
    return Object.fromEntries(entries);
  }

  get originates(): boolean {
    return this.lastSent('ISI-ORIGINATING SETUP') !== undefined;
  }

  /** Only the controlling SwMI can make the neighbour's caller the owner, and its last word holds. */
  get ownsCall(): boolean {
    const told = this.leg.messages.findLast(({ fromIut, fields }) => fromIut && fields.callOwnership !== undefined);
    return this.originates && told?.fields.callOwnership === 1;
  }

  /** The PDU with which the neighbour leaves the call, unless that has ended (clauses 6.5.2.7 and 6.5.5). */
  get leaving(): Fields | undefined {
    const disconnectCause = CAUSE.userRequested;
    if (!this.leg.live) return undefined;
    if (this.individual) return { pdu: 'ISIIC-DISCONNECT', disconnectCause };
    if (!this.lastSent(this.controls ? 'ISI-SETUP INITIATE' : 'ISI-SETUP ACKNOWLEDGE'))
      return { pdu: 'ISI-REJECT', rejectCause: this.originates ? disconnectCause : ISI_CAUSE.rejectedBySwmi };
    if (this.controls) return { pdu: 'ISI-RELEASE', disconnectType: DISCONNECT_TYPE.full, disconnectCause };
    // Before ISI-CONNECT, a cause of the air interface would say that only the caller has left.
    const cause = this.leg.state === 'connected' ? disconnectCause : ISI_CAUSE.noParticipants;
    return { pdu: 'ISI-DISCONNECT', callOwnerRequest: Number(this.ownsCall), disconnectCause: cause };
  }

  /** Whether this set-up PDU belongs to the call, and so does not begin another. */
  takesSetUp(name: string): boolean {
    return !this.individual && name !== 'ISIIC-SETUP' && this.leg.live && !this.connection.ending;
  }

  /** An incoming individual call is answered in PSS1 only when its user answers. */
  earlyTypeOf(name: string): EarlyType | undefined {
    if (!this.individual || name === 'ISIIC-CONNECT') return undefined;
    return name === 'ISIIC-ALERTING' ? 'ALERTING' : 'PROGRESS';
  }

  /** What follows from a step that the IUT took in time has `responseMs` more. */
  waitsUntil(responseMs: number): number {
    const { timer, leg } = this;
    if (!timer || !leg.live) return 0;
    return timer.stopped === undefined ? timer.expires : Math.min(timer.stopped, timer.expires) + responseMs;
  }

  /** Takes a PDU of either side. Returns the one with which any peer would answer it by itself. */
  follow({ fields, fromIut, coded, copy, time }: TrackedMessage): Fields | undefined {
    if (!coded) return undefined;
    if (fromIut) return this.received(fields, time, copy);
    if (fields.pdu === 'ISI-SETUP INITIATE')
      this.timer = { expires: time + Number(fields.setupResponseTimeOut) * SETUP_RESPONSE_STEP_MS };
    if (fields.pdu === 'ISI-SETUP ACKNOWLEDGE')
      this.timer = { expires: time + Number(fields.callResourceTime) * CALL_RESOURCE_STEP_MS };
    return undefined;
  }

  /** Its connection is gone. Tells whether neither side had ended the call. */
  lose(): boolean {
    const unannounced = this.leg.live && this.leg.state !== 'clearing';
    this.leg.end();
    return unannounced;
  }

  private get controls(): boolean {
    const { setUp, opening } = this.leg;
    return (setUp.pdu === 'ISI-SETUP INITIATE') === opening.toNetwork;
  }

  private lastSent(name: string): Fields | undefined {
    return this.leg.messages.findLast(({ fromIut, fields }) => !fromIut && fields.pdu === name)?.fields;
  }

  private received(fields: Fields, time: number, copy: boolean): Fields | undefined {
    const { pdu, callOwnerRequest, disconnectCause } = fields;
    if (pdu === 'ISI-DELAY' || isDelay(fields)) {
      if (!this.putOff) this.timer = { expires: time + DELAY_MS };
      this.putOff = true;
    } else if (pdu === 'ISI-SETUP INITIATE' && this.putOff) {
      // Clause 6.5.2.6: the set-up begins again, and the neighbour is as ready as it was.
      this.putOff = false;
      return this.lastSent('ISI-SETUP ACKNOWLEDGE');
    } else if (pdu === 'ISI-SETUP ACKNOWLEDGE' || pdu === 'ISI-CONNECT') {
      this.putOff = false;
      if (this.timer) this.timer.stopped ??= time;
    } else if (pdu === 'ISI-DISCONNECT' && !copy) {
      const disconnectType = callOwnerRequest ? DISCONNECT_TYPE.full : DISCONNECT_TYPE.partial;
      return { pdu: 'ISI-RELEASE', disconnectType, disconnectCause };
    }
    return undefined;
  }
}
