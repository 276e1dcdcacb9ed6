import type { Neighbour as Settings } from '../bench/bench';
import type { Leg, TrackedMessage } from '../calls/call';
import { type Fields, releases, setsUp, type Sighting } from '../calls/message';
import { bitsToBytes, encode, parseWord, type Pdu, type Values } from '../codec';
import { apduFrom, APDUS, RECEIVED_CARRIAGE, SENT_CARRIAGE } from '../language/apdu-words';
import { type Cell, homesOf, unknownElement } from '../language/cells';
import { compose, declared } from '../language/compose';
import { StepError } from '../language/failure';
import type { Template } from '../language/template';
import { LinkError } from '../links/channel';
import { roseCodings } from '../links/isi/anf';
import type { Pss1Connection, Pss1Endpoint } from '../links/isi/endpoint';
import { type Apdu, ENTITY, type FacilityElement, type Invoke } from '../links/isi/types';
import { NoAnswerError } from '../links/monitor';
import { callRelatedIsiss, callUnrelatedIsiss, isigc, type SsPdu } from '../pdus';
import { PROBE_SS_PDU } from './air-probe';
import { CleanUpList } from './clean-up';
import { IsiPort, type Reactions, ROSE_CODINGS } from './isi-port';
import { answerTo, groupCallDefaults, leaving } from './neighbour-call';
import { type Actor, pduTemplate, prepare, type Pss1Event, type Stage, type Tester } from './tester';

const CARRIERS = new Map<string, Pdu>([
  ...isigc.members,
  ...[callUnrelatedIsiss, callRelatedIsiss].map((one): [string, Pdu] => [one.name, one]),
]);
const RECEIVABLE = new Map([...CARRIERS, ...APDUS]);
/** How many invokes a standing refusal answers, so that a SwMI that never gives up cannot keep a case going. */
const MOST_REFUSED = 32;

interface ReceivedInvoke {
  invoke: Invoke;
  connection: Pss1Connection;
}

/** A lower tester on the ISI: it plays one neighbouring SwMI. Its steps are about its latest group call. */
export class Neighbour implements Tester, Actor, Reactions {
  readonly point: string;
  readonly cleanUps: CleanUpList;
  private readonly port: IsiPort;
  private readonly connections = new Set<Pss1Connection>();
  private independent: Pss1Connection | undefined;
  private readonly calls = new Map<Pss1Connection, Leg>();
  private readonly invokes: ReceivedInvoke[] = [];
  /** Answers every ANF-ISISS invoke, once a step has asked for that. */
  private refuse: ((received: ReceivedInvoke) => void) | undefined;
  private used = false;

  constructor(
    private readonly stage: Stage,
    readonly settings: Settings,
  ) {
    this.point = `neighbour ${settings.name}`;
    this.cleanUps = new CleanUpList(stage);
    this.port = new IsiPort(stage, this.point, settings.mni, this);
  }

  get link(): 'isi' | undefined {
    return this.used ? 'isi' : undefined;
  }

  get endpoint(): Pss1Endpoint | undefined {
    return this.stage.session.endpoints.get(this.settings);
  }

  /** The MS on whose behalf the last call unrelated request was sent. */
  requester: unknown;

  send(name: string = 'ANF-ISISS', ssNames: string[] = [], cells: Cell[] = []): void {
    if (APDUS.has(name)) return this.sendApdu(name, cells);
    const { cast, inbox } = this.stage;
    inbox.stimulus();
    const carrier = declared(CARRIERS, name, 'the ISI');
    const [connection, leg] = [...this.calls].at(-1) ?? [];
    const ongoing = connection !== undefined && connection.state !== 'released';
    const defaults =
      carrier === callUnrelatedIsiss
        ? { routeing: 'SwMI of MS to SwMI of MS' }
        : groupCallDefaults(carrier, this.settings.mni, ongoing ? leg : undefined);
    const order = { carrier, ssNames, cells, defaults, extras: SENT_CARRIAGE };
    const { value, ssPdus, extras, given } = compose(order, cast, cast.glossary('send', -1));
    if (carrier === callUnrelatedIsiss && !given.has('routeing')) {
      value.routeing = `${value.source ? 'MS' : 'SwMI'} to ${value.destination ? 'MS' : 'SwMI'}`;
    }
    prepare(this.stage, value);
    if (carrier === callUnrelatedIsiss) {
      this.requester = value.routeing === 'MS to SwMI' ? value.source : undefined;
      const again = (ssPdu: SsPdu): void =>
        this.dispatch([this.invoke({ ...value, ssPdus: [ssPdu] })], {}, 'independent', 'clean-up');
      if (!value.destination) this.cleanUps.note(ssPdus, value.source, again);
      return this.dispatch([this.invoke(value, extras)], extras, 'independent');
    }
    const starts = setsUp(name) && !ongoing;
    const alongside =
      carrier !== callRelatedIsiss && ssPdus.length > 0
        ? [this.invoke({ pdu: callRelatedIsiss.name, routeing: 0, ssPdus })]
        : [];
    const carriage = {
      ...(starts && { interpretation: 'clearCall' }),
      ...(releases(name) && { pss1Message: 'DISCONNECT' }),
      ...extras,
    };
    this.dispatch([this.invoke(value, extras), ...alongside], carriage, starts ? 'new call' : 'call');
  }

  sendBits(bits: string): void {
    this.sendApdu('Invoke', [{ name: 'Message', text: bits }]);
  }

  template(names: string[], carriers: string[], cells: Cell[]): Template {
    this.used = true;
    this.stage.recorder.restsOn(ROSE_CODINGS);
    return pduTemplate(
      this.stage,
      { point: this.point, pdus: RECEIVABLE, outer: RECEIVED_CARRIAGE, implied: this.settings.mni },
      names,
      carriers,
      cells,
    );
  }

  owns(connection: Pss1Connection | undefined): boolean {
    return connection !== undefined && this.connections.has(connection);
  }

  hear(event: Pss1Event): void {
    if (event.connection) this.connections.add(event.connection);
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

  inCall({ leg, fields, fromIut, copy, coded }: TrackedMessage, connection: Pss1Connection): void {
    this.calls.set(connection, leg as Leg);
    const answer = fromIut && coded && !copy && answerTo(fields);
    if (answer) this.later(() => connection.clear([{ apdus: [this.invoke(answer)] }]));
  }

  async flush(): Promise<void> {
    if (this.used && this.answersProbes && !(await this.roundTrip()))
      throw new NoAnswerError('the SwMI has stopped answering over the ISI');
  }

  async cleanUp(): Promise<void> {
    this.cleanUps.run();
    for (const [connection, leg] of this.calls)
      if (/opening|active/.test(connection.state)) connection.clear([{ apdus: [this.invoke(leaving(leg))] }]);
    await (this.answersProbes ? this.flush() : this.cleanUps.confirmed());
    await this.releaseAll();
  }

  async probe(): Promise<void> {
    if (this.used && !(await this.calibrate()) && this.answersProbes)
      throw new NoAnswerError('the SwMI has stopped answering over the ISI');
  }

  /** Whether the SwMI answers an invoke of an unknown service, as every one with an ISI should. */
  async calibrate(): Promise<boolean> {
    const answered = await this.roundTrip();
    await this.releaseAll(answered);
    return answered;
  }

  private get answersProbes(): boolean {
    return this.stage.session.calibration?.isiProbes.includes(this.settings.name) === true;
  }

  private async releaseAll(wait = true): Promise<void> {
    for (const one of this.connections) one.clear();
    if (wait) await this.stage.inbox.until(() => [...this.connections].every(({ state }) => state === 'released'));
  }

  private async roundTrip(): Promise<boolean> {
    const before = this.port.probeAnswers;
    const invoke = this.invoke({ pdu: callUnrelatedIsiss.name, routeing: 'SwMI to SwMI', ssPdus: [PROBE_SS_PDU] });
    this.dispatch([invoke], {}, 'independent', 'probe');
    return this.stage.inbox.until(() => this.port.probeAnswers > before);
  }

  /** An answer is not sent from inside the endpoint's own handling of a message. */
  private later(action: () => void): void {
    this.stage.session.clock.after(0, action);
  }

  private invoke(value: Fields, { sourceEntity, destinationEntity }: Values = {}): Invoke {
    const entity = isigc.members.has(value.pdu) ? ENTITY.anfIsigc : ENTITY.anfIsiss;
    const { bits } = encode(CARRIERS.get(value.pdu) as Pdu, value, this.stage.session.codec);
    const [source, destination] = [Number(sourceEntity ?? entity), Number(destinationEntity ?? entity)];
    return {
      kind: 'invoke',
      invokeId: this.endpoint?.nextInvokeId() ?? 0,
      source,
      destination,
      message: bitsToBytes(bits),
    };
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
      const way = values.connection === 'call' ? 'call' : 'independent';
      return this.dispatch([apdu(this.endpoint?.nextInvokeId() ?? 0)], values, way);
    }
    const answer = ({ invoke, connection }: ReceivedInvoke): void =>
      this.dispatch([apdu(invoke.invokeId)], values, connection);
    const every = values.answers === 'every invoke';
    const answered = every
      ? this.invokes.filter(({ invoke }) => invoke.destination === ENTITY.anfIsiss)
      : this.invokes.slice(-1);
    if (answered.length === 0) throw new StepError(`${this.point} has got no invoke that ${name} could answer`);
    if (every) this.refuse = (received) => void (this.endpoint && answer(received));
    answered.forEach(answer);
  }

  private dispatch(
    apdus: Apdu[],
    carriage: Values,
    way: 'independent' | 'call' | 'new call' | Pss1Connection,
    purpose?: Sighting['purpose'],
  ): void {
    const { endpoint, settings } = this;
    if (!endpoint) throw new LinkError('the ISI link is not open');
    this.used = true;
    for (const apdu of apdus) this.port.sending(apdu, purpose);
    const { lengths, interpretation } = carriage as Pick<FacilityElement, 'lengths' | 'interpretation'>;
    const facilities = apdus.map((apdu, i) => ({
      apdus: [apdu],
      lengths,
      interpretation: i === 0 ? interpretation : undefined,
    }));
    const reusable = carriage.connection !== 'new' && /opening|active/.test(this.independent?.state ?? '');
    const known = {
      independent: reusable ? this.independent : undefined,
      call: [...this.calls.keys()].at(-1),
      'new call': undefined,
    };
    const connection = typeof way === 'string' ? known[way] : way;
    if (connection)
      return carriage.pss1Message === 'DISCONNECT' ? connection.clear(facilities) : connection.send(facilities);
    if (way === 'call') throw new StepError(`${this.point} is in no call`);
    const opened = endpoint.open({
      bearer: way === 'independent' ? 'independent' : 'call',
      calling: settings.number,
      called: this.stage.bench.isi?.number ?? '',
      facilities,
    });
    this.connections.add(opened);
    if (way === 'independent') this.independent = opened;
  }
}
