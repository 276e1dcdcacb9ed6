import { type Address, DUMMY_CALL } from '../pdus';
import { asksToClear, endsCall, type Fields, onAir, type Place, releases, samePlace, type Sighting } from './message';

/** Whose a call is. */
export interface Owner {
  readonly id: string;
  /** It has waited for something in vain, which may yet come. */
  readonly awaitsMore?: boolean;
}

/** A message, and what it belongs to. */
export interface TrackedMessage extends Sighting {
  fields: Fields;
  /** Of a call, of a call unrelated exchange, of the harness's probe or clean-up, or of nothing that is followed. */
  belongs: 'call' | 'exchange' | 'probe' | 'clean-up' | 'background';
  call?: Call;
  /** A group's member takes part in its call with no leg of its own. */
  leg?: Leg;
  /** It says again, bit for bit, what was said before. */
  copy: boolean;
  /** In a recording: something was lost between the last message and this one. */
  followsGap?: boolean;
}

/** One party's side of a call. */
export class Leg {
  state: 'set-up' | 'answered' | 'connected' | 'clearing' | 'ended' = 'set-up';
  /** The call identifier. A caller has none until the network has answered U-SETUP, and the ISI has none. */
  id: number | undefined;

  constructor(
    readonly call: Call,
    readonly place: Place,
    readonly side: 'calling' | 'called',
    /** The message that began it. A recording may have missed the set-up, and then it is the first that was heard. */
    public opening: TrackedMessage,
  ) {}

  get setUp(): Fields {
    return this.opening.fields;
  }

  get live(): boolean {
    return this.state !== 'ended';
  }

  /** A U-SETUP that the network has not answered. */
  get unanswered(): boolean {
    return this.live && this.side === 'calling' && onAir(this.place) && this.id === undefined;
  }

  /** The network's first PDU to a caller. */
  get firstAnswer(): TrackedMessage | undefined {
    return this.side === 'calling' ? this.messages.find(({ toNetwork }) => !toNetwork) : undefined;
  }

  /** Less the copies. */
  get messages(): TrackedMessage[] {
    return this.call.messages.filter(({ leg, copy }) => leg === this && !copy);
  }

  advance({ fields, toNetwork }: TrackedMessage): void {
    const { pdu, callIdentifier, newCallIdentifier } = fields;
    const identifier = newCallIdentifier ?? callIdentifier;
    if (!toNetwork && identifier !== undefined && identifier !== DUMMY_CALL) this.id = Number(identifier);
    if (!this.live) return;
    // A terminal must obey D-DISCONNECT, so its U-RELEASE is not waited for.
    if (releases(pdu) || pdu === 'D-DISCONNECT') this.end();
    else if (asksToClear(pdu)) this.state = 'clearing';
    else if (this.state === 'clearing') return;
    else if (pdu === 'U-CONNECT' && this.state === 'set-up') this.state = 'answered';
    else if (pdu !== 'U-CONNECT' && /[- ]CONNECT( ACKNOWLEDGE)?$/.test(pdu)) this.state = 'connected';
  }

  end(): void {
    this.state = 'ended';
  }

  /** What was taken for the answer to its U-SETUP turns out to be of an earlier call. */
  reopen(): void {
    for (const message of this.messages) message.copy = !message.toNetwork;
    this.state = 'set-up';
    this.id = undefined;
  }

  /** What was taken for its U-SETUP turns out to be of an earlier call. */
  replaceOpening(message: TrackedMessage): void {
    this.opening.copy = true;
    this.opening = message;
  }
}

/** A call, with all its parties. */
export class Call {
  readonly legs: Leg[] = [];
  readonly messages: TrackedMessage[] = [];
  /** An offer or a first answer could have been this call's or another's, so nothing may be concluded from its parties. */
  mayBeMixedUp = false;

  constructor(
    /** Counts the calls from 1. */
    readonly number: number,
    /** None for other people's calls. */
    readonly owner: Owner | undefined,
    readonly probe: boolean,
    private readonly onLeg: (leg: Leg) => void,
  ) {}

  get live(): boolean {
    return this.legs.some(({ live }) => live);
  }

  /** Undefined where the call was first seen as it was offered. */
  get calling(): Leg | undefined {
    return this.legs.find(({ side }) => side === 'calling');
  }

  /** Whom the caller asked for. */
  get dialled(): Address | undefined {
    const { calledParty, connectedParty } = this.calling?.setUp ?? ({} as Fields);
    return (calledParty ?? connectedParty) as Address | undefined;
  }

  get lastActive(): number {
    return this.messages.at(-1)?.time ?? 0;
  }

  legAt(place: Place): Leg | undefined {
    return this.legs.findLast((leg) => samePlace(leg.place, place));
  }

  /** The PDUs with which the harness, or else the IUT, has asked to end the call. */
  endings(fromIut: boolean): TrackedMessage[] {
    return this.messages.filter((one) => one.fromIut === fromIut && !one.copy && endsCall(one.fields.pdu));
  }

  open(message: TrackedMessage, side: Leg['side'] = message.toNetwork ? 'calling' : 'called'): Leg {
    const leg = new Leg(this, message.place, side, message);
    this.legs.push(leg);
    this.onLeg(leg);
    return leg;
  }
}
