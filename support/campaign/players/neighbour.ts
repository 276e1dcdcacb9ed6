import type { Neighbour as Settings } from '../../bench/bench';
import {
  bitsToBytes,
  CodecError,
  type Coded,
  encode,
  type Family,
  type Message,
  parseWord,
  type Pdu,
  type Values,
} from '../../codec';
import { LinkError } from '../../links/channel';
import { decodeMessage, pdusOf, roseCodings } from '../../links/isi/anf';
import type { Pss1Connection, Pss1Endpoint } from '../../links/isi/endpoint';
import { type Apdu, ENTITY, type FacilityElement, type Invoke, type Pss1Message } from '../../links/isi/types';
import { NoAnswerError, tryDecode } from '../../links/monitor';
import {
  BASIC_SERVICE,
  callRelatedIsiss,
  callUnrelatedIsiss,
  CAUSE,
  codings,
  GRANT,
  isigc,
  isIsiBackground,
  type SsPdu,
  UNREADABLE_PROFILES,
} from '../../pdus';
import { UnableError } from '../../sap/driver';
import { type Cell, homesOf, unknownElement } from '../cells';
import { compose, declared } from '../compose';
import { Failure, StepError } from '../failure';
import { isPassable, type Observation, observationsOf, type Part } from '../observation';
import { headline } from '../recorder';
import type { TraceEntry } from '../results';
import type { Pss1Event } from '../session';
import type { Template } from '../template';
import { APDU_NAMES, apduFrom, APDUS, apduValues, RECEIVED_CARRIAGE, SENT_CARRIAGE } from './apdu-words';
import {
  type Actor,
  checkFlags,
  checkIdentities,
  isProbeAnswer,
  malformed,
  pduTemplate,
  type Player,
  prepare,
  PROBE,
  type Stage,
} from './player';
import { UndoList } from './undo';

const CARRIERS = new Map<string, Pdu>([
  ...isigc.members,
  ...[callUnrelatedIsiss, callRelatedIsiss].map((one): [string, Pdu] => [one.name, one]),
]);
const RECEIVABLE = new Map([...CARRIERS, ...APDUS]);
const ROSE_CODINGS = [codings.isiOperation.id, codings.isiArgumentTags.id];
const INVOKE_PROBE = 'the SwMI answers an unsupported SS PDU over the ISI';
const CLEARS = /^ISI-(RELEASE|REJECT)$/;

/** One SwMI that the harness plays over the ISI. It takes part in one group call at a time. */
export class Neighbour implements Player, Actor {
  readonly point: string;
  private readonly undo: UndoList;
  private readonly connections = new Set<Pss1Connection>();
  private independent: Pss1Connection | undefined;
  private call: { connection?: Pss1Connection; controlling: boolean; known: Values } | undefined;
  private lastInvoke: { invokeId: number; connection: Pss1Connection } | undefined;
  private readonly unanswered = new Set<number | undefined>();
  private readonly probes = new Set<number | undefined>();
  private probeAnswers = 0;
  private used = false;

  constructor(
    private readonly stage: Stage,
    readonly settings: Settings,
  ) {
    this.point = `neighbour ${settings.name}`;
    this.undo = new UndoList(stage.cast);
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
    const order = { carrier, ssNames, cells, defaults: this.defaults(carrier), extras: SENT_CARRIAGE };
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
    const starts =
      /SETUP( INITIATE)?$/.test(name) && (!this.call?.connection || this.call.connection.state === 'released');
    if (starts) this.call = { controlling: name === 'ISI-SETUP INITIATE', known: {} };
    this.learn(value);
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

  /** Traces a PSS1 message in either direction, and observes one from the IUT. */
  hear({ inbound, bytes, message, connection }: Pss1Event): void {
    const { recorder, session } = this.stage;
    if (connection) this.connections.add(connection);
    const bearer = connection?.bearer ?? message?.bearer ?? 'independent';
    const items = (message?.facilities ?? []).flatMap((facility) =>
      facility.apdus.map((apdu) => {
        const pdus = apdu.kind === 'invoke' ? pdusOf(apdu.destination, bearer) : undefined;
        const coded = pdus && tryDecode(() => decodeMessage(apdu as Invoke, pdus, session.codec));
        const probe = inbound
          ? apdu.kind !== 'invoke' && this.probes.has(apdu.invokeId)
          : this.probes.has(apdu.invokeId);
        return {
          facility,
          apdu,
          pdus,
          coded,
          probe: probe || (coded !== undefined && 'value' in coded && isProbeAnswer(coded.value)),
        };
      }),
    );
    const decoded = items.flatMap(({ coded }) => (coded && !(coded instanceof CodecError) ? [coded] : []));
    const error = items.map(({ coded }) => coded).find((coded) => coded instanceof CodecError);
    const contents = items.map(({ apdu, coded }) =>
      coded && !(coded instanceof CodecError) ? headline(coded) : APDU_NAMES[apdu.kind],
    );
    const name = `${message?.type ?? 'invalid PSS1'}${contents.length > 0 ? `: ${contents.join('; ')}` : ''}`;
    const raw = { format: 'hex', data: bytes.toString('hex') } as const;
    const background = items.every(({ probe }) => probe);
    const entry = recorder.record(
      this.point,
      { link: 'isi', inbound, name, raw, error: inbound ? error : undefined, background },
      decoded,
    );
    const words = items.flatMap(({ apdu }) => Object.entries(apduValues(apdu, session.codec)));
    if (words.length > 0)
      entry.parameters = Object.fromEntries(words.map(([key, value]) => [key, JSON.stringify(value)]));
    if (!background) recorder.restsOn(ROSE_CODINGS);
    if (!inbound || !message) return;
    for (const item of items) {
      // Any answer to an invoke, short of a reject, shows that the SwMI could read it.
      if (item.apdu.kind === 'invoke' || item.apdu.kind === 'error')
        recorder.demonstrate([...ROSE_CODINGS, ...this.readBy(item.apdu)]);
      if (item.probe) this.probeAnswers++;
      else this.observe(item, message, connection, entry);
    }
    this.stage.inbox.notify();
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
    const { inbox } = this.stage;
    this.undo.run();
    const connection = this.call?.connection;
    if (connection?.state === 'active' || connection?.state === 'opening') {
      const pdu = this.call?.controlling
        ? { pdu: 'ISI-RELEASE', disconnectType: 0 }
        : { pdu: 'ISI-DISCONNECT', callOwnerRequest: Number(this.call?.known.owner ?? 0) };
      connection.clear([{ apdus: [this.invoke({ ...pdu, disconnectCause: CAUSE.userRequested })] }]);
    }
    await this.flush();
    for (const one of this.connections) one.clear();
    await inbox.until(() => [...this.connections].every(({ state }) => state === 'released'));
  }

  async prove(afterSilence: boolean): Promise<void> {
    if (!this.used || (await this.probe())) return;
    if (afterSilence || this.independent?.state === 'opening')
      throw new NoAnswerError('the SwMI does not answer an ANF-ISISS invoke');
  }

  private async probe(): Promise<boolean> {
    const before = this.probeAnswers;
    const invoke = this.invoke({ pdu: callUnrelatedIsiss.name, routeing: 'SwMI to SwMI', ssPdus: [PROBE] });
    this.probes.add(invoke.invokeId);
    this.dispatch([invoke], {}, 'independent');
    return this.stage.inbox.until(() => this.probeAnswers > before);
  }

  /** A ReturnError that lists SS types shows that the SwMI found the SS PDUs in our ANF-ISISS PDU. */
  private readBy(apdu: Apdu): string[] {
    return apdu.kind === 'error' && apdu.unsupported ? [codings.isissOBit.id] : [];
  }

  private observe(
    {
      facility,
      apdu,
      pdus,
      coded,
    }: { facility: FacilityElement; apdu: Apdu; pdus?: Family; coded?: Coded | CodecError },
    message: Pss1Message,
    connection: Pss1Connection | undefined,
    entry: TraceEntry,
  ): void {
    const { stage, point } = this;
    const { inbox, recorder } = stage;
    const carriage: Values = {
      pss1Message: message.type,
      connection: connection?.bearer,
      interpretation: facility.interpretation,
      nfeSource: facility.nfe?.source,
      nfeDestination: facility.nfe?.destination,
      ...(apdu.kind === 'invoke' && { sourceEntity: apdu.source, destinationEntity: apdu.destination }),
    };
    const outer: Part[] = [{ name: 'PSS1', elements: RECEIVED_CARRIAGE, values: carriage }];
    if (apdu.kind === 'other') {
      for (const id of ROSE_CODINGS) recorder.doubted.add(id);
      const detail = {
        message: `an APDU is not a sound tetraIsiMessage: ${apdu.detail ?? apdu.fault}`,
        allowed: 'a tetraIsiMessage APDU',
        entry: entry.seq,
      };
      return inbox.abort(new Failure({ kind: 'malformed', ...detail }));
    }
    if (apdu.kind !== 'invoke') {
      const name = APDU_NAMES[apdu.kind];
      const values = apduValues(apdu, stage.session.codec);
      if (apdu.kind === 'error' && values.error !== 'unspecified' && values.error !== 'invalidInfoElement')
        recorder.restsOn([codings.isiErrors.id]);
      // The parameter says what the error is, whatever its number.
      if (apdu.kind === 'error' && apdu.unsupported && values.error === 'requestNotSupported')
        recorder.demonstrate([codings.isiErrors.id]);
      const unreadable = apdu.kind === 'reject' && apdu.invokeId === undefined;
      if (!this.unanswered.delete(apdu.invokeId) && !unreadable && !this.unanswered.delete(undefined)) {
        recorder.deviates(`${name} answers invoke ${apdu.invokeId}, which was not waiting for an answer`);
      }
      const parts = [{ name, elements: APDUS.get(name)?.elements ?? {}, values }, ...outer];
      return inbox.add({ point, name, parts, entry, state: 'open', passable: isPassable(name) });
    }
    // Other entities, such as mobility management, are none of the case's business.
    if (!pdus || !coded) return;
    if (coded instanceof CodecError) {
      return inbox.abort(
        coded.problem === UNREADABLE_PROFILES ? new UnableError(coded.message) : malformed(coded, entry),
      );
    }
    if (connection) this.lastInvoke = { invokeId: apdu.invokeId, connection };
    if (apdu.source !== apdu.destination)
      recorder.deviates(`${coded.value.pdu} comes from entity ${apdu.source} but goes to ${apdu.destination}`);
    checkFlags(stage, coded, entry);
    const observations = observationsOf(point, pdus.members.get(coded.value.pdu) as Pdu, coded, entry, outer);
    if (pdus === isigc) this.followCall(coded.value as Message & Values, connection, observations[0] as Observation);
    checkIdentities(stage, observations);
    inbox.add(...observations);
  }

  private followCall(value: Message & Values, connection: Pss1Connection | undefined, observation: Observation): void {
    if (connection && this.call?.connection !== connection)
      this.call = { connection, controlling: value.pdu === 'ISI-ORIGINATING SETUP', known: {} };
    this.learn(value);
    const ends = /^ISI-(RELEASE|DISCONNECT|REJECT)$/.test(value.pdu);
    observation.passable = isIsiBackground(value.pdu) || (ends && this.stage.clearing);
    if (value.pdu === 'ISI-DISCONNECT') {
      const release = {
        pdu: 'ISI-RELEASE',
        disconnectType: Number(!value.callOwnerRequest),
        disconnectCause: value.disconnectCause,
      };
      // Not from inside the endpoint's own handling of this message.
      this.stage.session.clock.after(0, () => connection?.clear([{ apdus: [this.invoke(release)] }]));
    }
  }

  /** What a set-up PDU says of the call is the default for the PDUs after it. */
  private learn(value: Message & Values): void {
    if (!this.call || !/SETUP( INITIATE)?$/.test(value.pdu)) return;
    const { pdu, calledParty, notificationIndicator, proprietary, speechServicesSupported, ...rest } = value;
    const owner = pdu === 'ISI-ORIGINATING SETUP' && !this.call.controlling ? { owner: 1, swmiType: 0 } : {};
    Object.assign(this.call.known, rest, calledParty && { connectedParty: calledParty }, owner);
  }

  private defaults({ name, body }: Pdu): Values {
    if (name === callUnrelatedIsiss.name) return { routeing: 'SwMI of MS to SwMI of MS' };
    const ongoing = this.call?.connection && this.call.connection.state !== 'released' ? this.call.known : {};
    return {
      ...Object.fromEntries(Object.keys(body.type1).map((key) => [key, /Party$|Group$/.test(key) ? undefined : 0])),
      originatingMni: this.settings.mni,
      controllingMni: this.settings.mni,
      basicServiceInformation: BASIC_SERVICE.groupSpeech,
      groupAttachmentIndicator: 1,
      externalSubscriberNumber: '',
      externalGroupMembers: [],
      criticalUsers: [],
      setupResponseTimeOut: 15,
      callResourceTime: 6,
      swmiType: 1,
      transmissionGrant: GRANT.granted,
      disconnectCause: CAUSE.userRequested,
      ...ongoing,
      ...(name === 'ISI-CONNECT' && { callingParty: undefined }),
    };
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
    const answered = name === 'Invoke' || name === 'APDU' ? undefined : this.lastInvoke;
    if (!answered && name !== 'Invoke' && name !== 'APDU')
      throw new StepError(`${this.point} has got no invoke that ${name} could answer`);
    const apdu = apduFrom(
      name,
      values,
      answered?.invokeId ?? this.endpoint?.nextInvokeId() ?? 0,
      session.codec,
      roseCodings(session.codec),
    );
    if (typeof values.error === 'string' && !['unspecified', 'invalidInfoElement'].includes(values.error))
      this.stage.recorder.restsOn([codings.isiErrors.id]);
    inbox.stimulus();
    this.dispatch([apdu], values, answered?.connection ?? (values.connection === 'call' ? 'call' : 'independent'));
  }

  private dispatch(apdus: Apdu[], carriage: Values, way: 'independent' | 'call' | Pss1Connection): void {
    const { endpoint, settings } = this;
    if (!endpoint) throw new LinkError('the ISI link is not open');
    this.used = true;
    for (const apdu of apdus) if (apdu.kind === 'invoke' || apdu.kind === 'other') this.unanswered.add(apdu.invokeId);
    const { lengths, interpretation } = carriage as Pick<FacilityElement, 'lengths' | 'interpretation'>;
    const facilities = apdus.map((apdu, i) => ({
      apdus: [apdu],
      lengths,
      interpretation: i === 0 ? interpretation : undefined,
    }));
    const reusable = carriage.connection !== 'new' && /opening|active/.test(this.independent?.state ?? '');
    const connection =
      way === 'independent' ? (reusable ? this.independent : undefined) : way === 'call' ? this.call?.connection : way;
    if (connection)
      return carriage.pss1Message === 'DISCONNECT' ? connection.clear(facilities) : connection.send(facilities);
    if (way === 'call' && !this.call) throw new StepError(`${this.point} is in no call`);
    const opened = endpoint.open({
      bearer: way as 'call',
      calling: settings.number,
      called: this.stage.bench.isi?.number ?? '',
      facilities,
    });
    this.connections.add(opened);
    if (way === 'call' && this.call) this.call.connection = opened;
    else this.independent = opened;
  }
}
