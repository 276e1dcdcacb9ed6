import type { Leg, TrackedMessage } from '../calls/call';
import { type AirAddress, isGroup, samePlace } from '../calls/message';
import type { Values } from '../codec';
import type { CallName, Member } from '../language/cast';
import type { Cell } from '../language/cells';
import { compose, declared } from '../language/compose';
import { StepError } from '../language/failure';
import type { Template } from '../language/template';
import { BASIC_SERVICE, CAUSE, downlink, type DownlinkPdu, DUMMY_CALL, GRANT, isBackground, uplink } from '../pdus';
import { RefusedError } from '../sap/driver';
import { AirPort, blankElements } from './air-port';
import { elementsFollowing, namesParty } from './call-defaults';
import { callReferences, firstPrimitiveOf } from './call-references';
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

  /** The call identifier of the latest call, or of the latest with a party. */
  identifierOf({ with: party }: CallName = {}): number | undefined {
    const leg = party ? this.legWith(party) : [...this.legs.keys()].findLast(({ call }) => !call.probe);
    return leg && (leg.id ?? this.legs.get(leg));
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
  async answer(party?: Member): Promise<void> {
    const { inbox, bench } = this.stage;
    const leg = party ? this.legWith(party) : (this.current ?? this.latest);
    if (leg?.side !== 'called') throw new StepError('there is no incoming call to answer');
    await this.user?.reach('TNCC-SETUP indication', this.beginningOf(leg));
    if (isGroup(leg.place)) return;
    await inbox.until(() => leg.state !== 'set-up', leg.setUp.hookMethodSelection ? 0 : bench.timers.silence);
    if (leg.state !== 'set-up' || this.prompted.has(leg)) return;
    this.prompted.add(leg);
    await (party ? this.issueFor('TNCC-SETUP response', party) : this.user?.issue('TNCC-SETUP response'));
  }

  /** Has the user end the call with this party. */
  async hangUp(party: Member): Promise<void> {
    await this.issueFor('TNCC-RELEASE request', party);
  }

  /** Does whatever is left to do until the latest call, or the one with this party, is through-connected. */
  async connect(party?: Member): Promise<void> {
    const { inbox, recorder } = this.stage;
    const from = recorder.nextSeq;
    const dialling = this.user?.dialling === true;
    const setUp = this.template(['U-SETUP']);
    if (dialling) await inbox.until(() => !this.user?.dialling);
    const leg = this.user?.dialling ? undefined : party ? this.legWith(party) : (this.current ?? this.latest);
    if (!leg) return void (await inbox.expect(setUp, false, from, dialling ? 0 : undefined));
    const outgoing = leg.side === 'calling';
    if (!outgoing) await this.answer(party);
    if (isGroup(leg.place)) return;
    const ofCall: Cell[] = party ? [{ name: 'Call identifier', text: `the call with ${party.role}` }] : [];
    const request = outgoing ? setUp : this.template(['U-CONNECT'], [], ofCall);
    await inbox.reach(request, this.beginningOf(leg));
    const since = party && leg.state !== 'connected' ? recorder.nextSeq : this.beginningOf(leg);
    if (leg.unanswered) this.send('D-CALL PROCEEDING', [], ofCall);
    if (leg.live && leg.state !== 'connected') this.send(outgoing ? 'D-CONNECT' : 'D-CONNECT ACKNOWLEDGE', [], ofCall);
    await this.user?.reach('TNCC-SETUP confirm', since);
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
    this.user?.ear.check();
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

  private legWith(party: Member): Leg {
    const isWith = (leg: Leg): boolean =>
      isGroup(leg.place) ? samePlace(leg.place, party) : namesParty(leg, party, this.stage.bench.mni);
    const leg = [...this.legs.keys()].findLast((one) => !one.call.probe && isWith(one));
    if (!leg) throw new StepError(`the terminal has had no call with ${party.role}`);
    return leg;
  }

  /** The parameters that make a primitive apply to this call. */
  private async addressing(leg: Leg): Promise<Values> {
    const { stage, user } = this;
    if (!user || (leg.side === 'calling' && leg.state !== 'connected' && leg === this.current)) return {};
    const reference = (): unknown => callReferences(stage, user, [...this.legs.keys()]).get(leg);
    if (!(await stage.inbox.until(() => reference() !== undefined)))
      throw new RefusedError(`the terminal has given its user no ${firstPrimitiveOf(leg)} for that call`);
    return { callReference: reference() };
  }

  /** A driver picks the call with a party by its reference, and a person by the party's number. */
  private async issueFor(primitive: string, party: Member): Promise<void> {
    const leg = this.legWith(party);
    if (this.user?.picksCallsByParty(primitive)) await this.user.issue(primitive, [], {}, party);
    else await this.user?.issue(primitive, [], await this.addressing(leg));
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
      ...elementsFollowing(leg),
      transmissionGrant: leg?.side === 'calling' ? GRANT.granted : GRANT.another,
      disconnectCause: CAUSE.swmiRequested,
      ...(name === 'D-SETUP' && {
        callIdentifier: session.nextCallIdentifier(),
        basicServiceInformation: to.group ? BASIC_SERVICE.groupSpeech : BASIC_SERVICE.speech,
        callingParty: { ssi: cast.get('B').ssi },
      }),
    };
    const { value, given } = compose({ carrier, ssNames, cells, defaults }, cast, cast.glossary('send'));
    const named = [...this.legs].findLast(([one, id]) => one.live && (one.id ?? id) === value.callIdentifier)?.[0];
    if (leg && named && named !== leg) return this.build(name, ssNames, cells, to, named);
    const duplex = value.simplexDuplexSelection ?? defaults.simplexDuplexSelection;
    if (duplex && 'transmissionGrant' in value && !given.has('transmissionGrant'))
      value.transmissionGrant = GRANT.granted;
    return value as DownlinkPdu;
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
