import { type Address, complete, type Ranged, spellOut, type Ss, type SsPdu, userCount } from '../../../pdus';
import { ACTIVATION_FAILURES, DEFINITION_FAILURES } from '../../../services/cad/pdus';
import type { SwmiCore } from '../../swmi/core';
import type { Subscriber } from '../../swmi/directory';
import type { Origin } from '../../swmi/part';
import { type CadDefinition, defined, isBlank, isMeaningful, NO_RESTRICTIONS, PARTY_LISTS } from './definition';
import { fitsList, mapRanged } from './lists';

type Request = Ss<'CAD ACTIVATE' | 'CAD DEACTIVATE' | 'CAD DEFINE' | 'CAD INTERROGATE'>;
type Refusal =
  | 'range'
  | 'unknown user'
  | 'not authorized'
  | 'not subscribed'
  | 'unknown dispatcher'
  | 'no dispatcher'
  | 'no definition'
  | 'no room'
  | 'invalid contents';

const bit = <T>(reasons: readonly T[], reason: T): number => 1 << reasons.indexOf(reason);
const activation = (reason: (typeof ACTIVATION_FAILURES)[number]): number => bit(ACTIVATION_FAILURES, reason);
const definition = (reason: (typeof DEFINITION_FAILURES)[number]): number => bit(DEFINITION_FAILURES, reason);

/** Each refusal in the terms of tables 32 and 38, and of EN 300 392-9 table 23. */
const REASONS: Record<Refusal, { activation: number; definition: number; interrogation: number }> = {
  range: {
    activation: activation('Range not supported'),
    definition: definition('Range not supported'),
    interrogation: 3,
  },
  'unknown user': {
    activation: activation('Not valid restricted user'),
    definition: definition('Invalid identity'),
    interrogation: 2,
  },
  'not authorized': {
    activation: activation('Not authorized restricted user'),
    definition: definition('Not authorized identity'),
    interrogation: 1,
  },
  'not subscribed': {
    activation: activation('Not authorized restricted user'),
    definition: definition('Not authorized identity'),
    interrogation: 1,
  },
  'unknown dispatcher': {
    activation: activation('Not valid dispatcher'),
    definition: definition('Invalid identity'),
    interrogation: 0,
  },
  'no dispatcher': { activation: activation('No dispatchers available'), definition: 0, interrogation: 0 },
  'no definition': { activation: 0, definition: 0, interrogation: 0 },
  'no room': { activation: 0, definition: 0, interrogation: 0 },
  'invalid contents': {
    activation: activation('Undecodeable PDU'),
    definition: definition('Undecodeable PDU'),
    interrogation: 4,
  },
};

const NO_REASON = { activation: 0, definition: 0, interrogation: 0 };

/** The widest range that this SwMI takes. */
const WIDEST_RANGE = 256;

/** Activation, deactivation, definition and interrogation (EN 300 392-12-6 clauses 6.5.3.3 to 6.5.3.5). */
export class Management {
  /** Whether the request in hand is refused with a reason, where its table also offers an undefined one. */
  private givesReasons = true;
  private strict: boolean | undefined;

  constructor(private readonly core: SwmiCore) {}

  handle(request: Request, origin: Origin): void {
    const { rig, directory } = this.core;
    this.givesReasons = !rig.latitude.sometimes(0.2);
    const asked = request.pdu === 'CAD INTERROGATE' ? [request.restrictedUser] : request.restrictedUser;
    // An answer that leaves this SwMI's air interface needs whole TSIs (EN 300 392-9 clause 8.4.1).
    const restrictedUser = origin.local ? asked : this.allWhole(asked);
    const tooMany = userCount(asked) > (rig.supports('cad.lists') ? WIDEST_RANGE : 1);
    if (tooMany || userCount(asked) === 0)
      return origin.reply([this.answer(request, { restrictedUser }, tooMany ? 'range' : 'invalid contents')]);

    const users = spellOut(restrictedUser) ?? [];
    const subscribers = users.map((user) => directory.find(complete(user, this.core.mni)));
    const refusals = subscribers.map(
      (subscriber) => this.refusal(request, origin, subscriber) ?? this.apply(request, subscriber as Subscriber),
    );
    const outcomes = [...new Set(refusals)];
    const byReason = new Map(
      outcomes.map((refusal) => [JSON.stringify(this.answer(request, { restrictedUser: [] }, refusal)), refusal]),
    );
    const answers = [...byReason].map(([key, refusal]) => {
      const applies = refusals.map((one) => JSON.stringify(this.answer(request, { restrictedUser: [] }, one)) === key);
      const subset = users.filter((_, i) => applies[i]);
      const multipleUserMask = applies.map(Number).reverse().join('');
      const listed = fitsList(subset.length) && rig.latitude.sometimes();
      const whom =
        byReason.size === 1
          ? { restrictedUser }
          : listed
            ? { restrictedUser: subset }
            : { restrictedUser, multipleUserMask };
      return this.answer(request, whom, refusal, subscribers[0]?.cad, origin);
    });
    if (rig.latitude.sometimes()) answers.reverse();
    for (const bundle of rig.latitude.pick(
      [answers],
      answers.map((one) => [one]),
    ))
      origin.reply(bundle);
  }

  /** A SwMI may refuse to activate a user who has no dispatcher. It keeps to its choice. */
  private needsDispatcher(): boolean {
    return (this.strict ??= this.core.rig.latitude.sometimes());
  }

  private allWhole(list: Ranged<Address> = []): Ranged<Address> {
    return mapRanged(list, (address) => complete(address, this.core.mni) ?? address);
  }

  private refusal(request: Request, origin: Origin, subscriber: Subscriber | undefined): Refusal | undefined {
    const { directory, rig, mni } = this.core;
    const requester = directory.find(origin.user);
    const entitled =
      requester?.rights === 'authorized user' || (requester?.rights === 'dispatcher' && request.pdu !== 'CAD DEFINE');
    if (!entitled || (!requester.authenticated && rig.supports('authentication'))) return 'not authorized';
    if (!subscriber) return 'unknown user';
    if (!subscriber.managed) return subscriber.cad ? 'not authorized' : 'not subscribed';
    const dispatchers = 'dispatcher' in request ? (spellOut(request.dispatcher ?? []) ?? [{}]) : [];
    if (dispatchers.some((one) => directory.find(complete(one, mni))?.rights !== 'dispatcher'))
      return 'unknown dispatcher';
    return undefined;
  }

  private apply(request: Request, subscriber: Subscriber): Refusal | undefined {
    const current = subscriber.cad ?? NO_RESTRICTIONS;
    if (request.pdu === 'CAD DEFINE') {
      const whole = { ...request };
      for (const key of PARTY_LISTS) whole[key] = this.allWhole(request[key]);
      if (!isMeaningful(whole)) return 'invalid contents';
      const next = defined(current, whole);
      if (!next) return 'no room';
      subscriber.cad = next;
    } else if (request.pdu === 'CAD ACTIVATE') {
      const activatedFor = userCount(request.dispatcher ?? []) > 0 ? this.allWhole(request.dispatcher) : undefined;
      if (!activatedFor && !current.dispatcher && this.needsDispatcher()) return 'no dispatcher';
      subscriber.cad = { ...current, activationType: 1, activatedFor };
    } else if (request.pdu === 'CAD DEACTIVATE') {
      if (isBlank(current) && !this.core.rig.supports('cad.deactivateUndefined')) return 'no definition';
      subscriber.cad = { ...current, activationType: 0, activatedFor: undefined };
    }
    return undefined;
  }

  private answer(
    request: Request,
    whom: { restrictedUser: Ranged<Address>; multipleUserMask?: string },
    refusal: Refusal | undefined,
    held?: CadDefinition,
    origin?: Origin,
  ): SsPdu {
    const reasons = refusal && (this.givesReasons || refusal === 'range' ? REASONS[refusal] : NO_REASON);
    const result = Number(!refusal);
    if (request.pdu === 'CAD DEFINE')
      return { pdu: 'CAD DEFINE ACK', ...whom, result, failureReason: reasons?.definition };
    if (request.pdu !== 'CAD INTERROGATE')
      return { pdu: `${request.pdu} ACK`, ...whom, result, failureReason: reasons?.activation };
    if (reasons || !held) return { pdu: 'CAD INTERROGATE ACK', ...whom, result, failureReason: reasons?.interrogation };
    const shown = (list?: Ranged<Address>): Ranged<Address> | undefined => {
      const bare = origin?.local && !this.core.rig.latitude.sometimes();
      return list && mapRanged(list, (one) => (bare && one.mni === this.core.mni ? { ssi: one.ssi } : one));
    };
    const lists = {
      dispatcher: shown(held.dispatcher),
      restrictedSource: shown(held.restrictedSource),
      restrictedDestination: shown(held.restrictedDestination),
    };
    const { activatedFor, ...reported } = held;
    return { pdu: 'CAD INTERROGATE ACK', ...whom, result, ...reported, ...lists };
  }
}
