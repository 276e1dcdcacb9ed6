import { PROBE_SS_TYPE } from '../../calls/message';
import { CodecError, type CodecOptions } from '../../codec';
import { decodeMessage, pdusOf } from '../../links/isi/anf';
import type { Pss1Connection, Pss1Endpoint } from '../../links/isi/endpoint';
import { connectionKey } from '../../links/isi/pss1';
import type { Apdu, Pss1Message } from '../../links/isi/types';
import { tryDecode } from '../../links/monitor';
import { type Address, carried } from '../../pdus';
import { identitiesWithin } from '../../pdus/identities-within';
import { isOpen } from '../../testers/neighbour-connections';
import type { Pss1Event } from '../../testers/tester';
import type { SharedCase } from './shared-case';

/** Who uses one PSS1 connection. A SwMI may put call unrelated PDUs on any that is open, so there may be several. */
interface Use {
  cases: Set<SharedCase>;
  /** The cases that have not yet let it go. */
  keptOpenBy: Set<SharedCase>;
  /** Whose the SwMI's invokes were, by identifier. */
  invokes: Map<number | undefined, SharedCase>;
}

const apdusOf = ({ facilities }: Pss1Message): Apdu[] => facilities.flatMap(({ apdus }) => apdus);

const answersProbe = (pdu: object): boolean =>
  carried(pdu).some((ssPdu) => 'ssType' in ssPdu && ssPdu.ssType === PROBE_SS_TYPE);

/** Finds whose a PSS1 message is: by the parties that it names, by its invoke identifier, or else by its connection. */
export class IsiSwitch {
  private readonly byConnection = new WeakMap<Pss1Connection, Use>();
  /** By call reference, since a message may still come when its connection has been released. */
  private readonly uses = new Map<Pss1Endpoint, Map<number, Use>>();

  constructor(private readonly codec: CodecOptions) {}

  /** A message that is nobody's is heard by all. */
  casesOf(event: Pss1Event, inHand: readonly SharedCase[]): readonly SharedCase[] {
    const { endpoint, message, inbound, connection } = event;
    if (!message || message.callReference === 0) return inHand;
    const key = connectionKey(message.callReference, inbound === message.toOriginator);
    const use = this.useOf(endpoint, key, message.type === 'SETUP');
    if (connection) this.byConnection.set(connection, use);
    const found = inbound ? this.addresseeOf(message, connection, use, inHand) : this.senderOf(message, use, inHand);
    if (!found) return use.cases.size > 0 ? [...use.cases] : inHand;
    if (!use.cases.has(found)) use.keptOpenBy.add(found);
    use.cases.add(found);
    for (const apdu of apdusOf(message)) if (inbound && apdu.kind === 'invoke') use.invokes.set(apdu.invokeId, found);
    return [found];
  }

  /** Tells whether no other case still needs the connection. */
  letGo(shared: SharedCase, connection: Pss1Connection): boolean {
    const use = this.byConnection.get(connection);
    use?.keptOpenBy.delete(shared);
    return !use?.keptOpenBy.size;
  }

  /** Keeps only what concerns these cases. */
  keep(known: readonly SharedCase[], inHand: readonly SharedCase[]): void {
    for (const uses of this.uses.values()) {
      for (const [key, { cases, keptOpenBy }] of uses) {
        for (const one of keptOpenBy) if (!inHand.includes(one)) keptOpenBy.delete(one);
        for (const one of cases) if (!known.includes(one)) cases.delete(one);
        if (cases.size === 0) uses.delete(key);
      }
    }
  }

  private useOf(endpoint: Pss1Endpoint, key: number, isNew: boolean): Use {
    const uses = this.uses.get(endpoint) ?? new Map<number, Use>();
    this.uses.set(endpoint, uses);
    const use = (!isNew && uses.get(key)) || { cases: new Set(), keptOpenBy: new Set(), invokes: new Map() };
    uses.set(key, use);
    return use;
  }

  private senderOf(message: Pss1Message, use: Use, inHand: readonly SharedCase[]): SharedCase | undefined {
    if (message.type === 'SETUP') return inHand.find(({ seat }) => seat.job.opening);
    const [apdu] = apdusOf(message);
    if (!apdu) return undefined;
    const isAnswer = apdu.kind === 'error' || apdu.kind === 'reject';
    return isAnswer ? use.invokes.get(apdu.invokeId) : this.invoker(apdu, use);
  }

  private invoker({ invokeId }: Apdu, { cases }: Use): SharedCase | undefined {
    return [...cases].findLast(({ seat }) => seat.job.hasNumber(invokeId));
  }

  /** Where it could be several cases' message, none of them can be trusted. */
  private addresseeOf(
    message: Pss1Message,
    connection: Pss1Connection | undefined,
    use: Use,
    inHand: readonly SharedCase[],
  ): SharedCase | undefined {
    const pdus = this.pdusIn(message, connection);
    const [answer] = apdusOf(message);
    if (pdus.length === 0 && use.cases.size > 0) return answer && this.invoker(answer, use);
    if (pdus.length === 0 && message.type !== 'SETUP') return undefined;

    const named = casesNamed(pdus.flatMap(identitiesWithin), inHand);
    const users = [...use.cases];
    const ofCall = connection ? connection.bearer === 'call' : named.length === 0;
    const listening = pdus.some(answersProbe) ? users : users.filter(({ isListening }) => isListening);
    const onIsi = inHand.filter(({ usesIsi }) => usesIsi);
    const choices = [ofCall ? [...users, ...named] : named, listening, onIsi, inHand];
    const candidates = [...new Set(choices.find((some) => some.length > 0))];
    // What has crossed the release of another case's connection is lost to its own case.
    const isLost = (one: SharedCase): boolean => !isOpen(connection) && !use.cases.has(one);
    for (const one of candidates) if (candidates.length > 1 || isLost(one)) one.mixUp();
    return candidates[0];
  }

  /** One that does not decode names nobody. */
  private pdusIn(message: Pss1Message, connection: Pss1Connection | undefined): object[] {
    return apdusOf(message).flatMap((apdu) => {
      const pdus = apdu.kind === 'invoke' && pdusOf(apdu.destination, connection?.bearer ?? 'independent');
      if (!pdus) return [];
      const read = tryDecode(() => decodeMessage(apdu, pdus, this.codec));
      return [read instanceof CodecError ? {} : read.value];
    });
  }
}

/** An identity that several cases know, such as the gateway's, tells nothing. */
function casesNamed(identities: readonly Address[], inHand: readonly SharedCase[]): SharedCase[] {
  return identities.flatMap((identity) => {
    const knowing = inHand.filter((one) => one.knows(identity));
    return knowing.length === 1 ? knowing : [];
  });
}
