import type { TrackedMessage } from '../calls/call';
import type { Fields, Sighting } from '../calls/message';
import { CodecError, type Family, type Pdu, type Values } from '../codec';
import { APDU_NAMES, APDUS, apduValues, RECEIVED_CARRIAGE } from '../language/apdu-words';
import { malformed } from '../language/failure';
import { isPassable, type Observation, observationsOf, type Part } from '../language/observation';
import type { TraceEntry } from '../language/trace';
import { apduCodings, decodeMessage, messageBits, pdusOf } from '../links/isi/anf';
import type { Pss1Connection } from '../links/isi/endpoint';
import { carriesPss1 } from '../links/isi/transport-types';
import type { Apdu, FacilityElement, ForeignApdu, Invoke, Pss1Message } from '../links/isi/types';
import { tryDecode } from '../links/monitor';
import { codings, headline, UNREADABLE_PROFILES } from '../pdus';
import { UnableError } from '../sap/driver';
import { isAwaitedRelease } from './air-port';
import { guardApdu } from './guard';
import { isDelay, needsNoStep } from './neighbour-call';
import { deliver, type Pss1Event, type Stage } from './tester';

const ROSE_CODINGS = [codings.isiOperation.id, codings.isiArgumentTags.id];
const TREATMENTS: Record<ForeignApdu['treatment'], string> = {
  discard: 'discarded',
  reject: 'rejected',
  clearCall: 'rejected by clearing',
};

/** An APDU, the element that it came in, and the TETRA PDU in it. */
interface Item {
  facility: FacilityElement;
  apdu: Apdu;
  pdus?: Family;
  tracked?: TrackedMessage;
  probe: boolean;
}

/** The neighbour's own reactions to what passes. */
export interface Reactions {
  /** Tells whether an invoke from the IUT is news, and so needs a step. */
  invoked(invoke: Invoke, connection: Pss1Connection): boolean;
  /** A PDU on the connection of one of the case's calls, in either direction. */
  inCall(message: TrackedMessage, connection: Pss1Connection, carrier: Pss1Message['type']): void;
}

/** One neighbour's side of the ISI in one case: each PSS1 message is decoded, tracked and traced here, in either direction. */
export class IsiPort {
  probeAnswers = 0;
  /** The invokes that an error or a reject may still answer, by identifier. */
  private readonly unanswered = new Set<number | undefined>();
  private readonly purposes = new Map<number | undefined, Sighting['purpose']>();
  private readonly established = new Set<Pss1Connection | undefined>();
  private traced = false;

  constructor(
    private readonly stage: Stage,
    private readonly point: string,
    private readonly mni: number,
    private readonly neighbour: Reactions,
  ) {}

  /** False where the transport makes the PSS1 messages up. */
  get hasPss1(): boolean {
    return carriesPss1(this.stage.bench.isi?.transport ?? 'tpkt');
  }

  /** The codings that every APDU rests on. */
  get carriageCodings(): string[] {
    return this.hasPss1 ? ROSE_CODINGS : [...ROSE_CODINGS, codings.isiBareApdus.id];
  }

  /** Call before an APDU is sent. */
  sending(apdu: Apdu, purpose?: Sighting['purpose']): void {
    guardApdu(this.stage.session, apdu);
    // An error or a reject may call for the same invoke again.
    if (apdu.kind !== 'invoke') this.stage.session.tracker.noteRequest();
    if (apdu.kind !== 'invoke' && apdu.kind !== 'other') return;
    this.unanswered.add(apdu.invokeId);
    this.purposes.set(apdu.invokeId, purpose);
  }

  hear(event: Pss1Event): void {
    const { inbound, message, connection } = event;
    const { stage } = this;
    const { recorder } = stage;
    const items = (message?.facilities ?? []).flatMap((facility) =>
      facility.apdus.map((apdu) => this.track(facility, apdu, event)),
    );
    // What comes outside any connection has crossed its release, in this case's postamble or in an earlier one's.
    const foreign =
      items.some(({ tracked }) => tracked?.call && tracked.call.owner !== stage) ||
      (!connection && recorder.phase !== 'postamble');
    const entry = this.trace(event, items, foreign);
    if (message && inbound && ['CONNECT', 'ALERTING', 'PROGRESS'].includes(message.type))
      this.established.add(connection);
    for (const item of items) {
      const { apdu, tracked, probe } = item;
      if (tracked && !foreign) recorder.messages.set(tracked, entry);
      if (tracked && message && connection?.bearer === 'call' && !foreign)
        this.neighbour.inCall(tracked, connection, message.type);
      if (!inbound || !message) continue;
      // Any answer to an invoke, short of a reject, shows that the SwMI could read it.
      // A made-up carriage is borne out for this case only, so that no calibration takes it for confirmed.
      if (apdu.kind === 'invoke' || apdu.kind === 'error')
        recorder.bearsOut(recorder.phase === 'postamble' ? ROSE_CODINGS : this.carriageCodings);
      // A list of SS types shows that it found the SS PDUs in our ANF-ISISS PDU.
      if (apdu.kind === 'error' && apdu.unsupported) recorder.bearsOut([codings.isissOBit.id]);
      if (probe) this.probeAnswers++;
      else if (foreign) stage.inbox.overheard.push(...this.observationsOf(item, message, connection, entry));
      else this.observe(item, message, connection, entry);
    }
    stage.inbox.notify();
  }

  private track(facility: FacilityElement, apdu: Apdu, { inbound, message, connection }: Pss1Event): Item {
    const { session } = this.stage;
    const answersOrIsOurs = inbound === (apdu.kind !== 'invoke');
    const purpose = answersOrIsOurs ? this.purposes.get(apdu.invokeId) : undefined;
    const pdus =
      apdu.kind === 'invoke'
        ? pdusOf(apdu.destination, connection?.bearer ?? message?.bearer ?? 'independent')
        : undefined;
    if (apdu.kind !== 'invoke' || !pdus) return { facility, apdu, probe: purpose === 'probe' };
    const read = tryDecode(() => decodeMessage(apdu, pdus, session.codec));
    // An ISI-RELEASE that only delays the set-up must not end the call's leg.
    const ofLeg = read instanceof CodecError || !isDelay(read.value as Fields);
    const tracked = session.tracker.follow({
      place: { mni: this.mni, connection: ofLeg ? connection : undefined },
      toNetwork: !inbound,
      fromIut: inbound,
      time: session.clock.now(),
      bits: messageBits(apdu),
      purpose,
      ...(read instanceof CodecError ? { error: read } : { coded: read }),
    });
    return { facility, apdu, pdus, tracked, probe: tracked.belongs === 'probe' };
  }

  private trace({ inbound, bytes, message }: Pss1Event, items: Item[], foreign: boolean): TraceEntry {
    const { recorder, session } = this.stage;
    const contents = items.map(({ apdu, tracked }) =>
      tracked?.coded ? headline(tracked.coded) : APDU_NAMES[apdu.kind],
    );
    const others = (message?.facilities ?? []).flatMap(({ foreign = [] }) => foreign);
    const name = [
      message?.type ?? 'invalid PSS1',
      ...others.map((other) => ` [${other.name}, ${TREATMENTS[other.treatment]}]`),
      contents.length > 0 ? `: ${contents.join('; ')}` : '',
    ].join('');
    if (!this.hasPss1 && !this.traced && recorder.testing)
      recorder.note('the transport has no PSS1: the messages around the APDUs are made up');
    this.traced ||= recorder.testing;
    const error = inbound ? items.find(({ tracked }) => tracked?.error)?.tracked?.error : undefined;
    const background = foreign || items.every(({ probe }) => probe);
    const words = items.flatMap(({ apdu }) => Object.entries(apduValues(apdu, session.codec)));
    const marks: Partial<TraceEntry> = { call: items.find(({ tracked }) => tracked?.call)?.tracked?.call?.number };
    if (words.length > 0)
      marks.parameters = Object.fromEntries(words.map(([key, value]) => [key, JSON.stringify(value)]));
    if (items.length > 0 && items.every(({ probe }) => probe)) marks.probe = true;
    if (!background)
      recorder.restsOn(
        [...this.carriageCodings, ...items.flatMap(({ apdu }) => apduCodings(apdu, session.codec))],
        inbound,
      );
    const raw = { format: 'hex', data: bytes.toString('hex') } as const;
    const decoded = items.flatMap(({ tracked }) => tracked?.coded ?? []);
    return recorder.record(this.point, { link: 'isi', inbound, name, raw, error, background }, decoded, marks);
  }

  private observe(item: Item, message: Pss1Message, connection: Pss1Connection | undefined, entry: TraceEntry): void {
    const { stage, point } = this;
    const { inbox, recorder } = stage;
    const { apdu, tracked } = item;
    if (apdu.kind === 'other') {
      for (const id of ROSE_CODINGS) recorder.codings.doubted.add(id);
      const said = `an APDU is not a sound tetraIsiMessage: ${apdu.detail ?? apdu.fault}`;
      const finding = {
        kind: 'malformed',
        message: said,
        allowed: 'a tetraIsiMessage APDU',
        entry: entry.seq,
      } as const;
      return inbox.addUnreadable({ point, name: '', within: '', finding });
    }
    if (apdu.kind !== 'invoke') this.noteAnswer(apdu, entry);
    else if (tracked?.error?.problem === UNREADABLE_PROFILES)
      return inbox.abort(new UnableError(tracked.error.message));
    else if (tracked?.error) {
      const { error, fields } = tracked;
      return inbox.addUnreadable({ point, name: fields.pdu, within: error.pdu, finding: malformed(error, entry.seq) });
    } else if (!tracked || (connection && !this.neighbour.invoked(apdu, connection)) || tracked.copy) return;
    else if (isDelay(tracked.fields)) return;
    else if (apdu.source !== apdu.destination)
      recorder.deviates(
        `${tracked.fields.pdu} comes from entity ${apdu.source} but goes to ${apdu.destination}`,
        entry,
      );
    deliver(stage, this.observationsOf(item, message, connection, entry), tracked?.coded);
  }

  private noteAnswer(apdu: Apdu, entry: TraceEntry): void {
    const { recorder } = this.stage;
    const unreadable = apdu.kind === 'reject' && apdu.invokeId === undefined;
    if (!this.unanswered.delete(apdu.invokeId) && !unreadable && !this.unanswered.delete(undefined))
      recorder.deviates(
        `${APDU_NAMES[apdu.kind]} answers invoke ${apdu.invokeId}, which was not waiting for an answer`,
        entry,
      );
  }

  /** The PDUs of other entities, such as mobility management, give none. */
  private observationsOf(
    { facility, apdu, pdus, tracked }: Item,
    { type }: Pss1Message,
    connection: Pss1Connection | undefined,
    entry: TraceEntry,
  ): Observation[] {
    const { point } = this;
    // A FACILITY is early on a call that the neighbour began and the IUT has not yet carried any further.
    const early =
      type === 'FACILITY' && connection?.bearer === 'call' && connection.outgoing && !this.established.has(connection);
    const carriage: Values = {
      pss1Message: early ? 'early FACILITY' : type,
      connection: connection?.bearer,
      interpretation: facility.interpretation,
      nfeSource: facility.nfe?.source,
      nfeDestination: facility.nfe?.destination,
      ...(apdu.kind === 'invoke' && { sourceEntity: apdu.source, destinationEntity: apdu.destination }),
    };
    const outer: Part[] = [{ name: 'PSS1', elements: RECEIVED_CARRIAGE, values: carriage }];
    if (tracked?.coded) {
      const observations = observationsOf(point, pdus?.members.get(tracked.fields.pdu) as Pdu, tracked, entry, outer);
      (observations[0] as Observation).passable ||= isAwaitedRelease(tracked) || needsNoStep(tracked.fields.pdu);
      return observations;
    }
    if (apdu.kind === 'invoke' || apdu.kind === 'other') return [];
    const name = APDU_NAMES[apdu.kind];
    const parts = [
      { name, elements: APDUS.get(name)?.elements ?? {}, values: apduValues(apdu, this.stage.session.codec) },
      ...outer,
    ];
    return [{ point, name, parts, entry, state: 'open', passable: isPassable(name) }];
  }
}
