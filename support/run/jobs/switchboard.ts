import { fieldsOf } from '../../calls/message';
import { CodecError, type CodecOptions, decode } from '../../codec';
import type { AirPdu } from '../../links/air';
import { decodeMessage, pdusOf } from '../../links/isi/anf';
import type { Pss1Endpoint } from '../../links/isi/endpoint';
import { connectionKey } from '../../links/isi/pss1';
import { tryDecode } from '../../links/monitor';
import { type Address, downlink, DUMMY_CALL } from '../../pdus';
import type { CaseRun } from '../../testers/case-run';
import type { Pss1Event } from '../../testers/tester';
import type { Audience } from '../audience';
import type { SharedCase } from './shared-case';

/** Every identity in a decoded PDU, however deep. */
function identitiesIn(value: unknown): Address[] {
  if (typeof value !== 'object' || value === null) return [];
  const inner = Object.values(value).flatMap(identitiesIn);
  return 'ssi' in value && typeof value.ssi === 'number' ? [value as Address, ...inner] : inner;
}

const runsOf = (cases: readonly SharedCase[]): CaseRun[] => cases.map(({ run }) => run);

/**
 * Gives each message on the shared links to the case whose it is: on the air by its addressee, and on the ISI by the
 * parties that it names or else by its connection. It does not guess: cases that it cannot tell apart are run again.
 */
export class Switchboard implements Audience {
  private inHand: SharedCase[] = [];
  /** More of their calls may yet come. */
  private ended: SharedCase[] = [];
  private readonly connections = new Map<Pss1Endpoint, Map<number, SharedCase>>();

  constructor(
    private readonly codec: CodecOptions,
    private readonly remembered: number,
  ) {}

  get all(): CaseRun[] {
    return runsOf(this.inHand);
  }

  get lately(): readonly SharedCase[] {
    return this.ended;
  }

  join(shared: SharedCase): void {
    for (const other of this.inHand) shared.meet(other);
    this.inHand.push(shared);
  }

  leave(shared: SharedCase): void {
    this.inHand = this.inHand.filter((other) => other !== shared);
    this.ended = [...this.ended, shared].slice(-this.remembered);
    const known = [...this.inHand, ...this.ended];
    for (const owners of this.connections.values())
      for (const [key, owner] of owners) if (!known.includes(owner)) owners.delete(key);
  }

  /** A PDU of one case's call that goes to another's subscriber concerns both. One for nobody's is overheard by all. */
  ofAirPdu(pdu: AirPdu): CaseRun[] {
    const holder = this.inHand.find((one) => one.holds(pdu.ssi));
    const read = tryDecode(() => decode(downlink, pdu.bits, this.codec));
    const { callIdentifier } = fieldsOf(read instanceof CodecError ? { error: read } : { coded: read });
    const id = callIdentifier === DUMMY_CALL ? undefined : callIdentifier;
    const inCall = this.inHand.filter((one) => one !== holder && one.callIdentified(id)?.live);
    if (holder) return runsOf([holder, ...inCall]);
    const earlier = this.ended.findLast((one) => one.holds(pdu.ssi) && one.callIdentified(id));
    return runsOf(earlier ? [earlier, ...inCall] : this.inHand);
  }

  ofPss1(event: Pss1Event): CaseRun[] {
    const { endpoint, message, inbound } = event;
    if (!message || message.callReference === 0) return this.all;
    const owners = this.connections.get(endpoint) ?? new Map<number, SharedCase>();
    this.connections.set(endpoint, owners);
    const key = connectionKey(message.callReference, inbound === message.toOriginator);
    const opens = message.type === 'SETUP';
    const owner = opens ? this.inHand.find(({ seat }) => seat.job.opening) : owners.get(key);
    const addressee = inbound ? this.addresseeOf(event, owner) : owner;
    if (addressee && (opens || !owner)) owners.set(key, addressee);
    return addressee ? [addressee.run] : this.all;
  }

  /** A SwMI may send call unrelated PDUs on any open connection, so what they say counts for more than where they come. */
  private addresseeOf(event: Pss1Event, owner: SharedCase | undefined): SharedCase | undefined {
    const { message, connection } = event;
    const contents = this.pdusIn(event);
    if (!connection || (contents.length === 0 && (owner || message?.type !== 'SETUP'))) return owner;
    const named = this.casesNamed(contents.flatMap(identitiesIn));
    const concerned = new Set(owner && connection.bearer === 'call' ? [owner, ...named] : named);
    if (concerned.size === 0 && owner) return owner;
    const onIsi = this.inHand.filter(({ usesIsi }) => usesIsi);
    const candidates = concerned.size > 0 ? [...concerned] : onIsi.length > 0 ? onIsi : this.inHand;
    if (candidates.length > 1) for (const one of candidates) one.mixUp();
    return candidates[0];
  }

  private pdusIn({ message, connection }: Pss1Event): unknown[] {
    const apdus = (message?.facilities ?? []).flatMap((facility) => facility.apdus);
    return apdus.flatMap((apdu) => {
      const pdus = apdu.kind === 'invoke' && pdusOf(apdu.destination, connection?.bearer ?? 'independent');
      if (!pdus) return [];
      const read = tryDecode(() => decodeMessage(apdu, pdus, this.codec));
      return [read instanceof CodecError ? {} : read.value];
    });
  }

  /** An identity that several cases know, such as the gateway's, tells nothing. */
  private casesNamed(identities: readonly Address[]): SharedCase[] {
    return identities.flatMap((identity) => {
      const knowing = this.inHand.filter((one) => one.knows(identity));
      return knowing.length === 1 ? knowing : [];
    });
  }
}
