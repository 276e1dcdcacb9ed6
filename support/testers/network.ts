import type { Leg, TrackedMessage } from '../calls/call';
import { type AirAddress, isGroup } from '../calls/message';
import type { Values } from '../codec';
import type { Member } from '../language/cast';
import type { Cell } from '../language/cells';
import { compose, declared } from '../language/compose';
import { StepError } from '../language/failure';
import type { Template } from '../language/template';
import { BASIC_SERVICE, CAUSE, downlink, type DownlinkPdu, DUMMY_CALL, GRANT, isBackground, uplink } from '../pdus';
import { AirPort, blankElements } from './air-port';
import { departureFrom } from './set-up-check';
import { type Actor, pduTemplate, type Stage, type Tester } from './tester';
import type { UpperTester } from './upper-tester';

const POINT = 'the terminal';
const PARTY = 'network';
const PROBING_CALLER: Cell[] = [{ name: 'Calling party', text: 'P' }];

/** The lower tester of a terminal: it plays the network. */
export class Network implements Tester, Actor {
  readonly link = 'air';
  readonly port: AirPort<DownlinkPdu>;
  private readonly terminal: AirAddress;
  /** The terminal's calls in this case, each with the identifier that the network has given it, or will. */
  private readonly legs = new Map<Leg, number>();
  /** Calls that the terminal made by itself, so that no step means them. */
  private readonly unasked = new Set<Leg>();
  /** Calls that the user has been told to answer. */
  private readonly prompted = new Set<Leg>();

  constructor(
    private readonly stage: Stage,
    private readonly user: UpperTester | undefined,
  ) {
    this.port = new AirPort(stage);
    this.terminal = { ssi: stage.bench.iut.ssi ?? 0, group: false };
  }

  get hasCalls(): boolean {
    return [...this.legs.keys()].some(({ live }) => live);
  }

  /** The call identifier of the latest call. */
  identifierOf(): number | undefined {
    const [leg, id] = [...this.legs].findLast(([{ call }]) => !call.probe) ?? [];
    return leg?.id ?? id;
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
    this.note(this.port.send(PARTY, to, this.build(carrier, ssNames, cells, to)));
  }

  sendBits(bits: string, to: AirAddress = this.terminal): void {
    this.stage.inbox.stimulus();
    this.note(this.port.sendBits(PARTY, to, bits));
  }

  template(names: string[], carriers: string[] = [], cells: Cell[] = []): Template {
    return pduTemplate(this.stage, { point: POINT, pdus: uplink.members, routed: true }, names, carriers, cells);
  }

  /** A radio may connect a call by itself, and should under direct signalling; only otherwise is its user asked. */
  async answer(): Promise<void> {
    const { inbox, bench } = this.stage;
    const leg = this.current ?? this.latest;
    if (leg?.side !== 'called') throw new StepError('there is no incoming call to answer');
    await this.user?.reach('TNCC-SETUP indication', this.beginningOf(leg));
    if (isGroup(leg.place)) return;
    await inbox.until(() => leg.state !== 'set-up', leg.setUp.hookMethodSelection ? 0 : bench.timers.silence);
    if (leg.state !== 'set-up' || this.prompted.has(leg)) return;
    this.prompted.add(leg);
    await this.user?.issue('TNCC-SETUP response');
  }

  /** Does whatever is left to do until the latest call is through-connected. */
  async connect(): Promise<void> {
    const { inbox, recorder } = this.stage;
    const from = recorder.nextSeq;
    const dialling = this.user?.dialling === true;
    if (dialling) await inbox.until(() => !this.user?.dialling);
    const leg = this.user?.dialling ? undefined : (this.current ?? this.latest);
    if (!leg) return void (await inbox.expect(this.template(['U-SETUP']), false, from, dialling ? 0 : undefined));
    const outgoing = leg.side === 'calling';
    if (!outgoing) await this.answer();
    if (isGroup(leg.place)) return;
    await inbox.reach(this.template([outgoing ? 'U-SETUP' : 'U-CONNECT']), this.beginningOf(leg));
    if (leg.unanswered) this.send('D-CALL PROCEEDING');
    if (leg.live && leg.state !== 'connected') this.send(outgoing ? 'D-CONNECT' : 'D-CONNECT ACKNOWLEDGE');
    await this.user?.reach('TNCC-SETUP confirm', this.beginningOf(leg));
  }

  /** Hands a PDU to the steps, and answers as any network would. */
  receive(message: TrackedMessage): void {
    const { recorder, session } = this.stage;
    const { leg, call, fields, copy, belongs, coded } = message;
    const { pdu, callIdentifier, disconnectCause } = fields;
    const ofTerminal = (message.place as AirAddress).ssi === this.terminal.ssi;
    const forCase = ofTerminal && (!call || call.owner === this.stage);
    const ofNoCall = belongs === 'background' && callIdentifier !== undefined && callIdentifier !== DUMMY_CALL;
    // This is how a terminal must answer a PDU of a call that it does not have.
    const knowsNoSuchCall = pdu === 'U-DISCONNECT' && disconnectCause === CAUSE.invalidCall && !leg?.live;
    const direct = pdu === 'U-CONNECT' && leg !== undefined && this.prompted.has(leg) && !leg.setUp.hookMethodSelection;
    this.port.receive(PARTY, POINT, message, forCase, knowsNoSuchCall || direct);
    if (!forCase || copy || !coded || knowsNoSuchCall) return;
    if (ofNoCall && !isBackground(pdu))
      recorder.deviates(`${pdu} has the call identifier ${callIdentifier}, which is no call of this case`);
    if (leg?.opening === message) this.takeSetUp(leg);
    if (pdu !== 'U-DISCONNECT' || !session.air) return;
    if (disconnectCause === CAUSE.busy && leg && this.legs.size === 1 && belongs === 'call')
      recorder.note('the terminal is busy with a call that is no part of the case', 'excuse');
    this.port.send(PARTY, this.terminal, { pdu: 'D-RELEASE', callIdentifier, disconnectCause } as DownlinkPdu);
  }

  async cleanUp(): Promise<void> {
    for (const leg of this.legs.keys()) if (leg.live) this.release(leg);
  }

  /** Releases every call of the case once more, and one whose U-SETUP may have been lost. */
  recover(): void {
    for (const leg of this.legs.keys()) this.release(leg);
    this.port.send(PARTY, this.terminal, {
      pdu: 'D-RELEASE',
      callIdentifier: DUMMY_CALL,
      disconnectCause: CAUSE.swmiRequested,
    });
  }

  /** Offers a call, which every terminal must react to. One that has only group calls shows its user one of those. */
  async probe(): Promise<void> {
    await this.offer(this.terminal);
    if (this.stage.bench.pics.individual === false) await this.hearsGroup(this.stage.cast.get('G'));
  }

  /** Whether the terminal tells its user of a call to this group. */
  async hearsGroup(group: AirAddress): Promise<boolean> {
    return this.user?.hears('TNCC-SETUP indication') === true && (await this.offer(group));
  }

  /** Tells whether the terminal showed the call to its user, as far as that can be seen. */
  private async offer(to: AirAddress): Promise<boolean> {
    const { inbox, recorder, bench } = this.stage;
    const since = recorder.nextSeq;
    const message = this.port.send(PARTY, to, this.build('D-SETUP', [], PROBING_CALLER, to), 'probe');
    this.note(message);
    const user = this.user?.hears('TNCC-SETUP indication') ? this.user : undefined;
    const reacted = (): boolean => to.group || message.call?.messages.some(({ fromIut }) => fromIut) === true;
    const shown = await inbox.until(() => user?.heard('TNCC-SETUP indication', since) !== false);
    // Some radios send nothing until their user answers.
    if (shown && user && !(await inbox.until(reacted, bench.timers.silence))) await user.issue('TNCC-SETUP response');
    if (shown) await inbox.until(reacted);
    await this.cleanUp();
    await this.user?.cleanUp();
    return shown;
  }

  private get current(): Leg | undefined {
    return [...this.legs.keys()].findLast((leg) => leg.live && !this.unasked.has(leg));
  }

  private get latest(): Leg | undefined {
    return [...this.legs.keys()].findLast((leg) => !this.unasked.has(leg));
  }

  private beginningOf({ opening }: Leg): number {
    return this.stage.recorder.messages.get(opening)?.seq ?? 0;
  }

  private note({ leg, call }: TrackedMessage): void {
    if (leg && call?.owner === this.stage && !this.legs.has(leg)) this.legs.set(leg, leg.id ?? DUMMY_CALL);
  }

  private release(leg: Leg): void {
    const to = leg.place as AirAddress;
    const names = [...(leg.id === undefined ? ['D-CALL PROCEEDING'] : []), 'D-RELEASE'];
    for (const name of names) this.port.send(PARTY, to, this.build(name, [], [], to, leg));
  }

  /** The basic call elements follow the call, unless a step says otherwise. */
  private build(name: string, ssNames: string[], cells: Cell[], to: AirAddress, inCall = this.current): DownlinkPdu {
    const { cast, session } = this.stage;
    const carrier = declared(downlink.members, name, 'the downlink');
    const leg = name === 'D-SETUP' ? undefined : inCall;
    const defaults: Values = {
      ...blankElements(carrier),
      callIdentifier: (leg ? (leg.id ?? this.legs.get(leg)) : this.identifierOf()) ?? DUMMY_CALL,
      hookMethodSelection: leg?.setUp.hookMethodSelection ?? Number(!to.group),
      simplexDuplexSelection: leg?.setUp.simplexDuplexSelection ?? 0,
      transmissionGrant: leg?.side === 'calling' ? GRANT.granted : GRANT.another,
      disconnectCause: CAUSE.swmiRequested,
      ...(name === 'D-SETUP' && {
        callIdentifier: session.nextCallIdentifier(),
        basicServiceInformation: to.group ? BASIC_SERVICE.groupSpeech : BASIC_SERVICE.speech,
        callingParty: { ssi: cast.get('B').ssi },
      }),
    };
    return compose({ carrier, ssNames, cells, defaults }, cast, cast.glossary('send')).value as DownlinkPdu;
  }

  private takeSetUp(leg: Leg): void {
    const { recorder, session, bench } = this.stage;
    const replacesCopy = this.legs.has(leg);
    if (!replacesCopy) this.legs.set(leg, session.nextCallIdentifier());
    const asked = replacesCopy ? this.user?.lastCall : this.user?.takeCall();
    if (this.user && !asked) this.unasked.add(leg);
    const departure = asked
      ? departureFrom(asked, leg.setUp, bench.mni)
      : this.user && 'the terminal made a call that its user had not asked for';
    if (departure) recorder.deviates(departure);
  }
}
