import type { Values } from '../codec';
import type { AirPdu } from '../links/air';
import { NoAnswerError } from '../links/monitor';
import {
  BASIC_SERVICE,
  carried,
  CAUSE,
  downlink,
  type DownlinkPdu,
  DUMMY_CALL,
  isBackground,
  type Up,
  uplink,
  type UplinkPdu,
} from '../pdus';
import type { Member } from '../language/cast';
import type { Cell } from '../language/cells';
import { compose, declared } from '../language/compose';
import { StepError } from '../judge/failure';
import type { Template } from '../language/template';
import { type AirAddress, AirSide } from './air-side';
import type { Application } from './application';
import { type Actor, pduTemplate, type Player, type Stage } from './player';
import { checkSetUp } from './set-up-check';
import { type Call, TerminalCalls } from './terminal-calls';

const POINT = 'the terminal';

/** The network around a terminal under test. */
export class Network implements Player, Actor {
  private readonly air: AirSide<DownlinkPdu, UplinkPdu>;
  private readonly calls: TerminalCalls;
  private readonly terminal: AirAddress;
  private probing: Call | undefined;
  private probeAnswered = false;

  constructor(
    private readonly stage: Stage,
    private readonly user: Application | undefined,
  ) {
    this.air = new AirSide(stage, downlink, uplink);
    this.terminal = { ssi: stage.bench.iut.ssi ?? 0, group: false };
    this.calls = new TerminalCalls(stage.session);
    stage.cast.callOf = () => this.calls.all.at(-1)?.id;
  }

  get hasCalls(): boolean {
    return this.calls.all.some(({ ended }) => !ended);
  }

  /** The network, addressing a group. */
  toGroup(group: Member): Actor {
    return {
      send: (carrier, ssNames, cells) => this.send(carrier, ssNames, cells, group),
      sendBits: (bits) => this.sendBits(bits, group),
      template: (...args) => this.template(...args),
    };
  }

  send(
    carrier: string = 'D-FACILITY',
    ssNames: string[] = [],
    cells: Cell[] = [],
    to: AirAddress = this.terminal,
  ): void {
    this.stage.inbox.stimulus();
    this.transmit(this.build(carrier, ssNames, cells, to), to);
  }

  sendBits(bits: string, to: AirAddress = this.terminal): void {
    this.stage.inbox.stimulus();
    const since = this.stage.recorder.nextSeq;
    const value = this.air.sendBits('network', to, bits);
    if (value) this.calls.track(value, to, since);
  }

  template(names: string[], carriers: string[] = [], cells: Cell[] = []): Template {
    return pduTemplate(this.stage, { point: POINT, pdus: uplink.members, routed: true }, names, carriers, cells);
  }

  /** A radio may connect a call by itself, and should under direct signalling; only otherwise is its user asked. */
  async answer(): Promise<void> {
    const { inbox, bench } = this.stage;
    const call = this.calls.current;
    if (call?.setUp.pdu !== 'D-SETUP') throw new StepError('there is no incoming call to answer');
    await this.user?.reach('TNCC-SETUP indication', call.since);
    if (call.address.group) return;
    await inbox.until(() => call.answered, call.setUp.hookMethodSelection ? 0 : bench.timers.silence);
    call.prompted = !call.answered && !call.setUp.hookMethodSelection;
    if (!call.answered) await this.user?.issue('TNCC-SETUP response');
    call.answered = true;
  }

  /** Does whatever is left to do until the latest call is through-connected. */
  async connect(): Promise<void> {
    const { inbox } = this.stage;
    if (this.user?.asked) await inbox.until(() => !this.user?.asked);
    const call = this.calls.current;
    if (!call) return void (await inbox.expect(this.template(['U-SETUP'])));
    const outgoing = call.setUp.pdu === 'U-SETUP';
    if (!outgoing && !call.answered) await this.answer();
    if (call.address.group) return;
    await inbox.reach(this.template([outgoing ? 'U-SETUP' : 'U-CONNECT']), call.since);
    if (!call.announced) this.send('D-CALL PROCEEDING');
    if (!call.connected) this.send(outgoing ? 'D-CONNECT' : 'D-CONNECT ACKNOWLEDGE');
    await this.user?.reach('TNCC-SETUP confirm', call.since);
  }

  /** Whether the terminal tells its user of a call to this group. */
  async hearsGroup(group: Member): Promise<boolean> {
    const { inbox, recorder } = this.stage;
    const since = recorder.nextSeq;
    this.send('D-SETUP', [], [{ name: 'Calling party', text: 'P' }], group);
    const heard = await inbox.until(() => this.user?.heard('TNCC-SETUP indication', since) === true);
    inbox.reliedOnSilence ||= !heard;
    this.releaseAll();
    await this.user?.cleanUp();
    for (const observation of inbox.observations) if (observation.entry.seq >= since) observation.state = 'taken';
    return heard;
  }

  receive({ ssi, bits }: AirPdu): void {
    const { stage } = this;
    const since = stage.recorder.nextSeq;
    const other = ssi !== this.terminal.ssi;
    const received = this.air.receive(
      'network',
      POINT,
      bits,
      (value) => other || (value !== undefined && (this.answersProbe(value) || this.isEcho(value))),
    );
    if (!received || other || this.isEcho(received.value)) return;
    const { value, observations } = received;
    if (this.calls.ofPastCall(value)) stage.recorder.excuses.add(`${value.pdu} belongs to a call of an earlier case`);
    const call = 'callIdentifier' in value ? this.calls.all.find(({ id }) => id === value.callIdentifier) : undefined;
    if (value.pdu === 'U-SETUP') this.takeSetUp(value, since);
    else if (value.pdu === 'U-CONNECT' && call) call.answered = true;
    else if (value.pdu === 'U-DISCONNECT') this.takeDisconnect(value, call);

    const unknownCall =
      value.pdu === 'U-DISCONNECT' &&
      value.disconnectCause === CAUSE.invalidCall &&
      (this.calls.offeredUnknownCall || stage.clearing);
    const settled =
      unknownCall ||
      (value.pdu === 'U-CONNECT' && call?.prompted) ||
      (value.pdu === 'U-RELEASE' && call?.ended) ||
      (value.pdu === 'U-DISCONNECT' && stage.clearing);
    if (settled && observations[0]) observations[0].passable = true;
    if (
      'callIdentifier' in value &&
      !call &&
      !unknownCall &&
      value.callIdentifier !== DUMMY_CALL &&
      !isBackground(value.pdu)
    ) {
      stage.recorder.deviates(
        `${value.pdu} has the call identifier ${value.callIdentifier}, which is no call of this case`,
      );
    }
    stage.inbox.add(...observations);
    stage.inbox.notify();
  }

  async flush(): Promise<void> {
    // The air link has no round trip that is sure to leave a call alone; the postamble's release does the flushing.
  }

  async cleanUp(): Promise<void> {
    this.releaseAll();
  }

  /** Releases every call of the case once more, and one whose U-SETUP may have been lost. */
  recover(): void {
    for (const call of this.calls.all) call.ended = false;
    this.releaseAll();
    this.transmit(
      { pdu: 'D-RELEASE', callIdentifier: DUMMY_CALL, disconnectCause: CAUSE.swmiRequested },
      this.terminal,
    );
  }

  /** Offers a call, which every terminal must react to. */
  async prove(): Promise<void> {
    const { inbox, recorder } = this.stage;
    const since = recorder.nextSeq;
    this.transmit(this.build('D-SETUP', [], [{ name: 'Calling party', text: 'P' }], this.terminal), this.terminal);
    this.probing = this.calls.current;
    this.probeAnswered = false;
    const indicated = (): boolean =>
      this.user?.hears('TNCC-SETUP indication') !== true || this.user.heard('TNCC-SETUP indication', since);
    const { silence } = this.stage.bench.timers;
    // Some radios send nothing until their user answers.
    if (
      (await inbox.until(indicated)) &&
      !(await inbox.until(() => this.probeAnswered, silence)) &&
      this.user?.hears('TNCC-SETUP indication')
    ) {
      await this.user.issue('TNCC-SETUP response');
    }
    const alive = await inbox.until(() => this.probeAnswered, indicated() ? undefined : 0);
    this.releaseAll();
    await this.user?.cleanUp();
    if (!alive || !indicated())
      throw new NoAnswerError(
        `the terminal does not react to a plain incoming call on its ${alive ? 'PEI' : 'air'} link`,
      );
  }

  /** A basic call PDU that crossed the release of its call, and that no case has been waiting for. */
  private isEcho(value: UplinkPdu): boolean {
    const awaited = this.stage.session.overdue.some(({ template }) => template?.wanted.names.includes(value.pdu));
    return this.calls.ofPastCall(value) && carried(value).every(({ pdu }) => pdu === 'CI INVOKE COLR') && !awaited;
  }

  private answersProbe(value: UplinkPdu): boolean {
    const answers = this.probing !== undefined && 'callIdentifier' in value && value.callIdentifier === this.probing.id;
    this.probeAnswered ||= answers;
    return answers;
  }

  private releaseAll(): void {
    this.stage.clearing = true;
    this.calls.remember();
    for (const call of this.calls.all.filter(({ ended }) => !ended)) {
      const defaults = this.calls.defaults(call, call.address);
      const names = [...(call.announced ? [] : ['D-CALL PROCEEDING']), 'D-RELEASE'];
      for (const name of names) this.transmit(this.build(name, [], [], call.address, defaults), call.address);
    }
  }

  private build(name: string, ssNames: string[], cells: Cell[], to: AirAddress, known?: Values): DownlinkPdu {
    const { cast, session } = this.stage;
    const carrier = declared(downlink.members, name, 'the downlink');
    const zeros = Object.fromEntries(
      Object.keys(carrier.body.type1).map((key) => [key, key === 'reserved' ? Number(name === 'D-ALERT') : 0]),
    );
    const setUp = name === 'D-SETUP' && {
      ...this.calls.defaults(undefined, to),
      callIdentifier: session.nextCallIdentifier(),
      basicServiceInformation: to.group ? BASIC_SERVICE.groupSpeech : BASIC_SERVICE.speech,
      callingParty: { ssi: cast.get('B').ssi },
    };
    const defaults = { ...zeros, ...(known ?? this.calls.defaults(this.calls.current, to)), ...setUp };
    return compose({ carrier, ssNames, cells, defaults }, cast, cast.glossary('send')).value as DownlinkPdu;
  }

  private transmit(value: DownlinkPdu, to: AirAddress): void {
    const since = this.stage.recorder.nextSeq;
    this.air.send('network', to, value);
    this.calls.track(value, to, since);
  }

  private takeSetUp(setUp: Up<'U-SETUP'>, since: number): void {
    const id = this.stage.session.nextCallIdentifier();
    const asked = this.user?.asked;
    const state = { announced: false, answered: false, connected: false, ended: false, unasked: this.user && !asked };
    this.calls.all.push({ id, setUp, address: this.terminal, since, ...state });
    if (this.user) this.user.asked = undefined;
    if (!asked?.calledParty) return;
    checkSetUp(this.stage, setUp, asked, this.user?.usedOperator === true);
  }

  private takeDisconnect({ callIdentifier, disconnectCause }: Up<'U-DISCONNECT'>, call: Call | undefined): void {
    if (disconnectCause === CAUSE.invalidCall && !call) return;
    if (disconnectCause === CAUSE.busy && call && this.calls.all.length === 1)
      this.stage.recorder.excuses.add('the terminal is busy with a call that is no part of the case');
    this.transmit({ pdu: 'D-RELEASE', callIdentifier, disconnectCause }, this.terminal);
  }
}
