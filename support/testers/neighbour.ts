import type { Neighbour as Settings } from '../bench/bench';
import { bitsToBytes, encode, type Message, parseWord, type Pdu, type Values } from '../codec';
import { LinkError } from '../links/channel';
import { roseCodings } from '../links/isi/anf';
import type { Pss1Connection, Pss1Endpoint } from '../links/isi/endpoint';
import { type Apdu, ENTITY, type FacilityElement, type Invoke } from '../links/isi/types';
import { NoAnswerError } from '../links/monitor';
import { callRelatedIsiss, callUnrelatedIsiss, codings, isigc, isIsiBackground, type SsPdu } from '../pdus';
import { type Cell, homesOf, unknownElement } from '../language/cells';
import { compose, declared } from '../language/compose';
import { StepError } from '../judge/failure';
import type { Observation } from '../language/observation';
import type { Pss1Event } from '../run/session';
import type { Template } from '../language/template';
import { apduFrom, APDUS, RECEIVED_CARRIAGE, SENT_CARRIAGE } from '../language/apdu-words';
import { NeighbourCall } from './neighbour-call';
import { NeighbourReceiver, type Reactions, ROSE_CODINGS } from './neighbour-receiver';
import { type Actor, pduTemplate, type Player, prepare, PROBE, type Stage } from './player';
import { UndoList } from './undo';

const CARRIERS = new Map<string, Pdu>([
  ...isigc.members,
  ...[callUnrelatedIsiss, callRelatedIsiss].map((one): [string, Pdu] => [one.name, one]),
]);
const RECEIVABLE = new Map([...CARRIERS, ...APDUS]);
const INVOKE_PROBE = 'the SwMI answers an unsupported SS PDU over the ISI';
const CLEARS = /^ISI-(RELEASE|REJECT)$/;
/** How many invokes a standing refusal answers, so that a SwMI that never gives up cannot keep a case going. */
const MOST_REFUSED = 32;

interface ReceivedInvoke {
  invoke: Invoke;
  connection: Pss1Connection;
}

/** One SwMI that the harness plays over the ISI. It takes part in one group call at a time. */
export class Neighbour implements Player, Actor, Reactions {
  readonly point: string;
  private readonly undo: UndoList;
  private readonly connections = new Set<Pss1Connection>();
  private independent: Pss1Connection | undefined;
  private readonly call: NeighbourCall;
  private readonly receiver: NeighbourReceiver;
  private readonly invokes: ReceivedInvoke[] = [];
  /** Answers every ANF-ISISS invoke, once a step has asked for that. */
  private refuse: ((received: ReceivedInvoke) => void) | undefined;
  private used = false;

  constructor(
    private readonly stage: Stage,
    readonly settings: Settings,
  ) {
    this.point = `neighbour ${settings.name}`;
    this.undo = new UndoList(stage.cast);
    this.call = new NeighbourCall(settings.mni);
    this.receiver = new NeighbourReceiver(stage, this.point, this);
  }

  get endpoint(): Pss1Endpoint | undefined {
    return this.stage.session.endpoints.get(this.settings);
  }

  /** The MS on whose behalf the last call unrelated request was sent. */
  requester: unknown;

  send(name: string = 'ANF-ISISS', ssNames: string[] = [], cells: Cell[] = []): void {
    if (APDUS.has(name)) return this.sendApdu(name, cells);
    const { cast, inbox } = this.stage;
    const carrier = declared(CARRIERS, name, 'the ISI');
    const defaults =
      carrier === callUnrelatedIsiss ? { routeing: 'SwMI of MS to SwMI of MS' } : this.call.defaults(carrier);
    const order = { carrier, ssNames, cells, defaults, extras: SENT_CARRIAGE };
    const { value, ssPdus, extras, given } = compose(order, cast, cast.glossary('send', -1));
    if (carrier === callUnrelatedIsiss && !given.has('routeing')) {
      value.routeing = `${value.source ? 'MS' : 'SwMI'} to ${value.destination ? 'MS' : 'SwMI'}`;
    }
    prepare(this.stage, value);
    inbox.stimulus();
    if (carrier === callUnrelatedIsiss) {
      this.requester = value.routeing === 'MS to SwMI' ? value.source : undefined;
      const again = (ssPdu: SsPdu): void =>
        this.dispatch([this.invoke({ ...value, ssPdus: [ssPdu] })], {}, 'independent');
      if (!value.destination) this.undo.note(ssPdus, value.source, again);
      return this.dispatch([this.invoke(value, extras)], extras, 'independent');
    }
    const starts = this.call.sending(value);
    const alongside =
      carrier !== callRelatedIsiss && ssPdus.length > 0
        ? [this.invoke({ pdu: callRelatedIsiss.name, routeing: 0, ssPdus })]
        : [];
    if (CLEARS.test(name) || name === 'ISI-DISCONNECT') this.stage.clearing = true;
    const carriage = {
      ...(starts && { interpretation: 'clearCall' }),
      ...(CLEARS.test(name) && { pss1Message: 'DISCONNECT' }),
      ...extras,
    };
    this.dispatch([this.invoke(value, extras), ...alongside], carriage, 'call');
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
    this.receiver.hear(event);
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

  followCall(value: Message & Values, connection: Pss1Connection | undefined, observation: Observation): void {
    const answer = this.call.received(value, connection);
    const ends = /^ISI-(RELEASE|DISCONNECT|REJECT)$/.test(value.pdu);
    observation.passable = isIsiBackground(value.pdu) || (ends && this.stage.clearing);
    if (answer) this.later(() => connection?.clear([{ apdus: [this.invoke(answer)] }]));
  }

  async flush(): Promise<void> {
    const { learnt } = this.stage.session;
    if (!this.used || learnt.get(INVOKE_PROBE) === false) return;
    if (await this.probe()) return void learnt.set(INVOKE_PROBE, true);
    if (learnt.get(INVOKE_PROBE) || this.independent?.state === 'opening')
      throw new NoAnswerError('the SwMI does not answer over the ISI');
    learnt.set(INVOKE_PROBE, false);
  }

  async cleanUp(): Promise<void> {
    this.undo.run();
    const { connection, leaving } = this.call;
    if (connection?.state === 'active' || connection?.state === 'opening')
      connection.clear([{ apdus: [this.invoke(leaving)] }]);
    await this.flush();
    await this.releaseAll();
  }

  async prove(afterSilence: boolean): Promise<void> {
    if (!this.used) return;
    const alive = (await this.probe()) || (!afterSilence && this.independent?.state !== 'opening');
    // The probe has opened a connection of its own.
    if (alive) return this.releaseAll();
    for (const one of this.connections) one.clear();
    throw new NoAnswerError('the SwMI does not answer an ANF-ISISS invoke');
  }

  private async releaseAll(): Promise<void> {
    for (const one of this.connections) one.clear();
    await this.stage.inbox.until(() => [...this.connections].every(({ state }) => state === 'released'));
  }

  private async probe(): Promise<boolean> {
    const before = this.receiver.probeAnswers;
    const invoke = this.invoke({ pdu: callUnrelatedIsiss.name, routeing: 'SwMI to SwMI', ssPdus: [PROBE] });
    this.receiver.probes.add(invoke.invokeId);
    this.dispatch([invoke], {}, 'independent');
    return this.stage.inbox.until(() => this.receiver.probeAnswers > before);
  }

  /** An answer is not sent from inside the endpoint's own handling of a message. */
  private later(action: () => void): void {
    this.stage.session.clock.after(0, action);
  }

  private invoke(value: Message & Values, { sourceEntity, destinationEntity }: Values = {}): Invoke {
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
    if (typeof values.error === 'string' && !['unspecified', 'invalidInfoElement'].includes(values.error))
      this.stage.recorder.restsOn([codings.isiErrors.id]);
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

  private dispatch(apdus: Apdu[], carriage: Values, way: 'independent' | 'call' | Pss1Connection): void {
    const { endpoint, settings } = this;
    if (!endpoint) throw new LinkError('the ISI link is not open');
    this.used = true;
    for (const apdu of apdus)
      if (apdu.kind === 'invoke' || apdu.kind === 'other') this.receiver.unanswered.add(apdu.invokeId);
    const { lengths, interpretation } = carriage as Pick<FacilityElement, 'lengths' | 'interpretation'>;
    const facilities = apdus.map((apdu, i) => ({
      apdus: [apdu],
      lengths,
      interpretation: i === 0 ? interpretation : undefined,
    }));
    const reusable = carriage.connection !== 'new' && /opening|active/.test(this.independent?.state ?? '');
    const connection =
      way === 'independent' ? (reusable ? this.independent : undefined) : way === 'call' ? this.call.connection : way;
    if (connection)
      return carriage.pss1Message === 'DISCONNECT' ? connection.clear(facilities) : connection.send(facilities);
    if (way === 'call' && !this.call.begun) throw new StepError(`${this.point} is in no call`);
    const opened = endpoint.open({
      bearer: way as 'call',
      calling: settings.number,
      called: this.stage.bench.isi?.number ?? '',
      facilities,
    });
    this.connections.add(opened);
    if (way === 'call') this.call.connection = opened;
    else this.independent = opened;
  }
}
