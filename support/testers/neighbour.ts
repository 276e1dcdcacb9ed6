import type { Neighbour as Settings } from '../bench/bench';
import type { TrackedMessage } from '../calls/call';
import { type Fields, releases, setsUp, type Sighting } from '../calls/message';
import { bitsToBytes, type Element, encode, parseWord, type Pdu, type Values } from '../codec';
import { apduFrom, APDUS, PSS1_ROWS, RECEIVED_CARRIAGE, SENT_CARRIAGE } from '../language/apdu-words';
import { type Cell, homesOf, keyOf, unknownElement } from '../language/cells';
import { compose, declared } from '../language/compose';
import { OutOfTurnError } from '../language/failure';
import type { Template } from '../language/template';
import { entityOf, roseCodings } from '../links/isi/anf';
import type { Pss1Connection, Pss1Endpoint } from '../links/isi/endpoint';
import { type Apdu, ENTITY, type FacilityElement, type Invoke, type Pss1Message } from '../links/isi/types';
import { NoAnswerError } from '../links/monitor';
import { callRelatedIsiss, callUnrelatedIsiss, codings, isigc, isiic, type SsPdu } from '../pdus';
import { RefusedError, UnableError } from '../sap/driver';
import { PROBE_SS_PDU } from './air-probe';
import { CleanUpList } from './clean-up';
import { IsiPort, type Reactions } from './isi-port';
import { NeighbourCall, reroutes } from './neighbour-call';
import { defaultsOf } from './neighbour-defaults';
import { type InterruptibleStage, isOpen, NeighbourConnections } from './neighbour-connections';
import { type Actor, pduTemplate, prepare, type Pss1Event, type Tester } from './tester';

const CARRIERS = new Map<string, Pdu>([
  ...isigc.members,
  ...isiic.members,
  ...[callUnrelatedIsiss, callRelatedIsiss].map((one): [string, Pdu] => [one.name, one]),
]);
/** The SS PDUs that go with a PDU of the call are in a call related ANF-ISISS PDU, whose routeing a table may give. */
const WITH_CALL_PDU = { ...SENT_CARRIAGE, routeing: callRelatedIsiss.elements.routeing as Element };
const RECEIVABLE = new Map([...CARRIERS, ...APDUS]);
/** How many invokes a standing refusal answers, so that a SwMI that never gives up cannot keep a case going. */
const MOST_REFUSED = 32;

/** A step writes a PDU of the call as if it held the SS PDUs that go beside it. */
function withRoomForSsPdus(carrier: Pdu): Pdu {
  return { ...carrier, elements: { ...carrier.elements, ssPdus: callRelatedIsiss.elements.ssPdus as Element } };
}

interface ReceivedInvoke {
  invoke: Invoke;
  connection: Pss1Connection;
}

/** A lower tester on the ISI: it plays one neighbouring SwMI. Its steps are about its latest call. */
export class Neighbour implements Tester, Actor, Reactions {
  readonly point: string;
  readonly cleanUps: CleanUpList;
  readonly connections: NeighbourConnections;
  /** The MS on whose behalf the last call unrelated request was sent. */
  requester: unknown;
  private readonly port: IsiPort;
  private readonly calls: NeighbourCall[] = [];
  private readonly invokes: ReceivedInvoke[] = [];
  /** Answers every ANF-ISISS invoke, once a step has asked for that. */
  private refuse: ((received: ReceivedInvoke) => void) | undefined;
  private used = false;

  constructor(
    private readonly stage: InterruptibleStage,
    readonly settings: Settings,
  ) {
    this.point = `neighbour ${settings.name}`;
    this.cleanUps = new CleanUpList(stage);
    this.port = new IsiPort(stage, this.point, settings.mni, this);
    this.connections = new NeighbourConnections(stage, settings, (connection) => this.callOn(connection)?.lose());
  }

  get link(): 'isi' | undefined {
    return this.used ? 'isi' : undefined;
  }

  get endpoint(): Pss1Endpoint | undefined {
    return this.stage.session.endpoints.get(this.settings);
  }

  /** The time up to which the IUT may, by what the neighbour has announced, take over a step of a call's set-up. */
  get waitsUntil(): number {
    return Math.max(0, ...this.calls.map((call) => call.waitsUntil(this.stage.bench.timers.response)));
  }

  send(name: string = 'ANF-ISISS', ssNames: string[] = [], cells: Cell[] = []): void {
    this.needPss1For(cells);
    if (APDUS.has(name)) return this.sendApdu(name, cells);
    this.stage.inbox.stimulus();
    const carrier = declared(CARRIERS, name, 'the ISI');
    if (carrier === callUnrelatedIsiss) this.sendCallUnrelated(ssNames, cells);
    else this.sendInCall(carrier, ssNames, cells);
  }

  sendBits(bits: string): void {
    this.sendApdu('Invoke', [{ name: 'Message', text: bits }]);
  }

  template(names: string[], carriers: string[], cells: Cell[]): Template {
    this.needPss1For(cells);
    this.used = true;
    this.stage.recorder.restsOn(this.port.carriageCodings);
    // An individual call that is awaited in vain may have been sent in another coding.
    if ([...names, ...carriers].some((name) => isiic.members.has(name)))
      this.stage.recorder.restsOn([codings.isiIndividualCall.id]);
    const vocabulary = { point: this.point, pdus: RECEIVABLE, outer: RECEIVED_CARRIAGE, implied: this.settings.mni };
    return pduTemplate(this.stage, vocabulary, names, carriers, cells);
  }

  owns(connection: Pss1Connection | undefined): boolean {
    return this.connections.has(connection);
  }

  hear(event: Pss1Event): void {
    this.connections.note(event);
    this.port.hear(event);
  }

  /** While every invoke is refused, a retransmission is the SwMI's right and needs no step. */
  invoked(invoke: Invoke, connection: Pss1Connection): boolean {
    const { refuse, invokes } = this;
    const again = invokes.some((earlier) => earlier.invoke.message.equals(invoke.message));
    invokes.push({ invoke, connection });
    if (!refuse || invoke.destination !== ENTITY.anfIsiss || invokes.length > MOST_REFUSED) return true;
    this.later(() => refuse({ invoke, connection }));
    return !again;
  }

  inCall(message: TrackedMessage, connection: Pss1Connection, carrier: Pss1Message['type']): void {
    const { leg, fromIut, fields } = message;
    if (leg && !this.callOn(connection)) this.calls.push(new NeighbourCall(connection, leg));
    const answer = this.callOn(connection)?.follow(message);
    if (fromIut && reroutes(fields.pdu) && this.stage.recorder.testing)
      this.stage.interrupted(new RefusedError(`the SwMI sends the call of ${this.point} elsewhere, by ${fields.pdu}`));
    if (!answer) return;
    const facilities = (): FacilityElement[] => this.facilities([this.invoke(answer)]);
    if (carrier === 'DISCONNECT') return connection.releaseWith(facilities());
    this.later(() => {
      if (!isOpen(connection)) return;
      if (releases(answer.pdu)) connection.clear(facilities());
      else connection.send(facilities());
    });
  }

  async flush(): Promise<void> {
    if (this.calls.some(({ delayed }) => delayed))
      this.stage.recorder.note(`the SwMI is still delaying the set-up of its call with ${this.point}`, 'excuse');
    if (this.used && this.answersProbes && !this.connections.refused && !(await this.roundTrip())) throw this.noAnswer;
  }

  async cleanUp(): Promise<void> {
    this.cleanUps.run();
    for (const { connection, leaving } of this.calls)
      if (leaving && isOpen(connection)) connection.clear(this.facilities([this.invoke(leaving)]));
    if (!this.answersProbes) await this.cleanUps.confirmed();
    else if (this.used && !(await this.roundTrip()) && !this.connections.refused) throw this.noAnswer;
    await this.connections.releaseAll();
  }

  async probe(): Promise<void> {
    if (this.used && !(await this.calibrate()) && this.answersProbes && !this.connections.refused) throw this.noAnswer;
  }

  /** Whether the SwMI answers an invoke of an unknown service, as every one with an ISI should. */
  async calibrate(): Promise<boolean> {
    const answered = await this.roundTrip();
    await this.connections.releaseAll(answered);
    return answered;
  }

  private get answersProbes(): boolean {
    return this.stage.session.calibration?.isiProbes.includes(this.settings.name) === true;
  }

  private get noAnswer(): NoAnswerError {
    const ending = this.connections.independent?.ending;
    return new NoAnswerError(`the SwMI has stopped answering over the ISI${ending?.refused ? `: ${ending.text}` : ''}`);
  }

  private callOn(connection: Pss1Connection): NeighbourCall | undefined {
    return this.calls.find((call) => call.connection === connection);
  }

  private needPss1For(cells: Cell[]): void {
    const row = this.port.hasPss1 ? undefined : cells.find(({ name }) => keyOf(PSS1_ROWS, name));
    if (row) throw new UnableError(`the row "${row.name}" needs PSS1, which the bench's ISI transport does not carry`);
  }

  /** A probe that has met the release of its connection is sent again, on a new one. */
  private async roundTrip(way: 'independent' | 'new' = 'independent'): Promise<boolean> {
    const before = this.port.probeAnswers;
    const answered = (): boolean => this.port.probeAnswers > before;
    const reused = way === 'independent' && isOpen(this.connections.independent);
    const invoke = this.invoke({ pdu: callUnrelatedIsiss.name, routeing: 'SwMI to SwMI', ssPdus: [PROBE_SS_PDU] });
    const connection = this.sendIndependent([invoke], { connection: way }, 'probe');
    const lost = (): boolean => (reused ? !isOpen(connection) : connection.ending?.refused === true);
    await this.stage.inbox.until(() => answered() || lost());
    return answered() || (reused && lost() && (await this.roundTrip('new')));
  }

  /** An answer is not sent from inside the endpoint's own handling of a message. */
  private later(action: () => void): void {
    this.stage.session.clock.after(0, action);
  }

  private nextInvokeId(): number {
    return this.stage.session.callerOf(this.settings)?.nextInvokeId() ?? 0;
  }

  private invoke(value: Fields, { sourceEntity, destinationEntity }: Values = {}): Invoke {
    const entity = entityOf(value.pdu);
    const { bits } = encode(CARRIERS.get(value.pdu) as Pdu, value, this.stage.session.codec);
    const [source, destination] = [Number(sourceEntity ?? entity), Number(destinationEntity ?? entity)];
    return { kind: 'invoke', invokeId: this.nextInvokeId(), source, destination, message: bitsToBytes(bits) };
  }

  private sendCallUnrelated(ssNames: string[], cells: Cell[]): void {
    const { cast } = this.stage;
    const defaults = { routeing: 'SwMI of MS to SwMI of MS' };
    const order = { carrier: callUnrelatedIsiss, ssNames, cells, defaults, extras: SENT_CARRIAGE };
    const { value, ssPdus, extras, given } = compose(order, cast, cast.glossary('send', -1));
    if (!given.has('routeing'))
      value.routeing = `${value.source ? 'MS' : 'SwMI'} to ${value.destination ? 'MS' : 'SwMI'}`;
    prepare(this.stage, value);
    this.requester = value.routeing === 'MS to SwMI' ? value.source : undefined;
    const again = (ssPdu: SsPdu): void =>
      void this.sendIndependent([this.invoke({ ...value, ssPdus: [ssPdu] })], {}, 'clean-up');
    if (!value.destination) this.cleanUps.note(ssPdus, value.source, again);
    this.sendIndependent([this.invoke(value, extras)], extras);
  }

  private sendInCall(carrier: Pdu, ssNames: string[], cells: Cell[]): void {
    const { cast } = this.stage;
    const { name } = carrier;
    const latest = this.calls.at(-1);
    const starts = setsUp(name) && !latest?.takesSetUp(name);
    const defaults = defaultsOf(carrier, this.settings.mni, starts ? undefined : latest);
    const order = { carrier: withRoomForSsPdus(carrier), ssNames, cells, defaults, extras: WITH_CALL_PDU };
    const { value, ssPdus, extras } = compose(order, cast, cast.glossary('send', -1));
    if (carrier !== callRelatedIsiss) delete value.ssPdus;
    const beside = { pdu: callRelatedIsiss.name, routeing: extras.routeing ?? 0, ssPdus };
    const pdus = carrier !== callRelatedIsiss && ssPdus.length > 0 ? [value, beside] : [value];
    for (const one of pdus) prepare(this.stage, one);
    const apdus = pdus.map((one) => this.invoke(one, one === value ? extras : {}));
    if (starts) this.connections.openCall(this.facilities(apdus, { interpretation: 'clearCall', ...extras }));
    else
      this.sendOn(latest?.connection, apdus, { ...(releases(name) && { pss1Message: 'DISCONNECT' }), ...extras }, name);
  }

  private sendApdu(name: string, cells: Cell[]): void {
    const { cast, inbox, session } = this.stage;
    const layers = [APDUS.get(name) ?? { name, elements: {} }, { name: 'PSS1', elements: SENT_CARRIAGE }];
    const values: Values = {};
    for (const cell of cells) {
      const [home] = homesOf(cell, layers);
      if (!home) throw unknownElement(cell, layers);
      values[home.key] = parseWord(home.element, cast.fill(cell.text), cast.glossary('send', -1));
    }
    const apdu = (invokeId: number): Apdu =>
      apduFrom(name, values, invokeId, session.codec, roseCodings(session.codec));
    inbox.stimulus();
    if (name === 'Invoke' || name === 'APDU') {
      const apdus = [apdu(this.nextInvokeId())];
      if (values.connection === 'call') return this.sendOn(this.calls.at(-1)?.connection, apdus, values, name);
      return void this.sendIndependent(apdus, values);
    }
    const answer = ({ invoke, connection }: ReceivedInvoke): void =>
      this.sendOn(connection, [apdu(invoke.invokeId)], values, name);
    const every = values.answers === 'every invoke';
    const ofIsiss = this.invokes.filter(({ invoke }) => invoke.destination === ENTITY.anfIsiss);
    const single = values.answers === 'the first invoke' ? ofIsiss.slice(0, 1) : this.invokes.slice(-1);
    const answered = every ? ofIsiss : single;
    if (answered.length === 0) throw new OutOfTurnError(`${this.point} has got no invoke that ${name} could answer`);
    if (every) this.refuse = (received) => void (this.endpoint && answer(received));
    answered.forEach(answer);
  }

  private sendIndependent(apdus: Apdu[], carriage: Values, purpose?: Sighting['purpose']): Pss1Connection {
    const facilities = this.facilities(apdus, carriage, purpose);
    const clearing = carriage.pss1Message === 'DISCONNECT';
    const reuse = clearing || carriage.connection === 'independent';
    return this.connections.sendIndependent(facilities, { reuse, clearing, ofStep: !purpose });
  }

  private sendOn(connection: Pss1Connection | undefined, apdus: Apdu[], carriage: Values, name: string): void {
    if (!connection) throw new OutOfTurnError(`${this.point} is in no call`);
    const type = carriage.pss1Message === 'DISCONNECT' ? 'DISCONNECT' : this.callOn(connection)?.earlyTypeOf(name);
    this.connections.send(connection, this.facilities(apdus, carriage), name, type);
  }

  private facilities(apdus: Apdu[], carriage: Values = {}, purpose?: Sighting['purpose']): FacilityElement[] {
    this.used = true;
    for (const apdu of apdus) this.port.sending(apdu, purpose);
    const { lengths, interpretation } = carriage as Pick<FacilityElement, 'lengths' | 'interpretation'>;
    return apdus.map((apdu, i) => ({ apdus: [apdu], lengths, interpretation: i === 0 ? interpretation : undefined }));
  }
}
