import { lateEntryTime } from '../bench/bench';
import type { Leg, TrackedMessage } from '../calls/call';
import { type AirAddress, endsCall, isGroup } from '../calls/message';
import type { Values } from '../codec';
import { isSignOfLife } from '../judge/life';
import type { AirProbe } from '../judge/results';
import { type CallName, type Member, pointOf } from '../language/cast';
import type { Cell } from '../language/cells';
import { compose, declared } from '../language/compose';
import { StepError } from '../language/failure';
import type { Template } from '../language/template';
import {
  BASIC_SERVICE,
  carried,
  CAUSE,
  downlink,
  DUMMY_CALL,
  isBackground,
  ROUTEING,
  uplink,
  type UplinkPdu,
} from '../pdus';
import { AirPort, blankElements } from './air-port';
import { AirProber } from './air-probe';
import { elementsFollowing } from './call-defaults';
import { CaseLegs } from './case-legs';
import { CleanUpList } from './clean-up';
import { type Actor, pduTemplate, type Stage, type Tester } from './tester';

/** The lower tester on a SwMI's air side: it plays the terminals. */
export class Terminals implements Tester {
  readonly port: AirPort<UplinkPdu>;
  readonly cleanUps: CleanUpList;
  private readonly prober: AirProber;
  private readonly legs: CaseLegs;
  /** Users whose U-RELEASE a step will send. */
  private readonly withholding = new Set<Member>();

  constructor(private readonly stage: Stage) {
    this.port = new AirPort(stage);
    this.legs = new CaseLegs(stage);
    this.cleanUps = new CleanUpList(stage);
    this.prober = new AirProber(stage, this.port);
  }

  get link(): 'air' | undefined {
    return this.stage.cast.all.some((member) => member.onAir) ? 'air' : undefined;
  }

  identifierOf(call: CallName): number | undefined {
    return this.legs.identifierOf(call);
  }

  actor(member: Member): Actor {
    if (!member.onAir)
      throw new StepError(`${pointOf(member)} is not registered in the SwMI, so it is not on the air link`);
    return {
      send: (carrier, ssNames, cells) => this.send(member, carrier, ssNames, cells),
      sendBits: (bits) => {
        this.stage.inbox.stimulus();
        this.sent(member, this.port.sendBits(pointOf(member), member, bits));
      },
      template: (names, carriers, cells) => this.template(member, names, carriers, cells),
    };
  }

  send(
    member: Member,
    name: string = 'U-FACILITY',
    ssNames: string[] = [],
    cells: Cell[] = [],
    given: Values = {},
  ): void {
    const { cast, inbox } = this.stage;
    inbox.stimulus();
    const carrier = declared(uplink.members, name, 'the uplink');
    const composeIn = (leg: Leg | undefined): Values => {
      const defaults = {
        ...blankElements(carrier),
        ...elementsFollowing(name === 'U-SETUP' ? undefined : leg),
        callIdentifier: leg?.id ?? DUMMY_CALL,
        hookMethodSelection: name !== 'U-SETUP' && leg?.side === 'called' ? leg.setUp.hookMethodSelection : 1,
        disconnectCause: CAUSE.userRequested,
        calledParty: undefined,
        ...given,
      };
      const routed = name !== 'U-FACILITY';
      return compose({ carrier, ssNames, cells, defaults, routed }, cast, cast.glossary('send')).value;
    };
    const legs = this.legs.openTo(member);
    const inLatest = composeIn(legs.at(-1));
    const named = legs.findLast(({ id }) => id !== undefined && id === inLatest.callIdentifier);
    const value = named && named !== legs.at(-1) ? composeIn(named) : inLatest;
    this.sent(member, this.port.send(pointOf(member), member, value as UplinkPdu));
  }

  /** The elements of a U-SETUP to this party. */
  callTo(party: Member): Values {
    return {
      calledParty: party.mni === this.stage.bench.mni ? { ssi: party.ssi } : { ssi: party.ssi, mni: party.mni },
      externalSubscriberNumber: party.number,
      hookMethodSelection: Number(!party.group),
      basicServiceInformation: party.group ? BASIC_SERVICE.groupSpeech : BASIC_SERVICE.speech,
    };
  }

  /** Waits for the call to be offered, alerts if it has hook signalling, and sends U-CONNECT. */
  async answer(member: Member, ssNames: string[], cells: Cell[]): Promise<void> {
    const { inbox, recorder } = this.stage;
    const offered = (): Leg | undefined =>
      this.legs.of(member).findLast(({ side, state }) => side === 'called' && state === 'set-up');
    const from = recorder.nextSeq;
    await inbox.until(() => offered() !== undefined);
    const leg = offered();
    if (!leg) return void (await inbox.expect(this.template(member, ['D-SETUP']), true, from, 0));
    await inbox.reach(this.template(member, ['D-SETUP']), this.legs.beginningOf(leg));
    const alerted = leg.messages.some(({ fields }) => fields.pdu === 'U-ALERT');
    if (leg.setUp.hookMethodSelection && !alerted) this.send(member, 'U-ALERT');
    this.send(member, 'U-CONNECT', ssNames, cells);
  }

  /** Waits until a user is through-connected in its latest call, if it can with `party`, or a group has been told of one. */
  async connected(member: Member, party?: Member): Promise<void> {
    const { inbox, recorder } = this.stage;
    const from = recorder.nextSeq;
    await inbox.until(() => this.legs.current(member) !== undefined);
    const leg = this.legs.current(member, party) ?? this.legs.current(member);
    const called = (leg ?? this.legs.of(member).at(-1))?.side === 'called';
    const name = member.group ? 'D-SETUP' : called ? 'D-CONNECT ACKNOWLEDGE' : 'D-CONNECT';
    const hasOthers = this.legs.of(member).some((other) => other.live && other !== leg);
    const ofCall = hasOthers && leg?.id !== undefined ? [{ name: 'Call identifier', text: String(leg.id) }] : [];
    const template = this.template(member, [name], [], ofCall);
    await (leg ? inbox.reach(template, this.legs.beginningOf(leg)) : inbox.expect(template, true, from, 0));
  }

  /** Returns once the SwMI has released this user. */
  async hangUp(member: Member, party?: Member): Promise<void> {
    const leg = this.legs.current(member, party);
    if (this.legs.of(member, party).length === 0)
      throw new StepError(`${pointOf(member)} is in no call${party ? ` with ${party.role}` : ''}`);
    if (leg) this.send(member, 'U-DISCONNECT', [], [], { callIdentifier: leg.id ?? DUMMY_CALL });
    await this.stage.inbox.until(() => !leg?.live);
  }

  /** Lets a group's call go on. A terminal that enters it late sends nothing, so only what the user does next shows it. */
  async enterLate(member: Member, group: Member): Promise<void> {
    const { inbox, bench, recorder } = this.stage;
    await this.connected(group);
    const leg = this.legs.current(group);
    await inbox.pass(lateEntryTime(bench));
    if (leg?.live) this.legs.enter(member, leg);
    else recorder.deviates(`the call of ${pointOf(group)} ended before ${pointOf(member)} could enter it`);
  }

  /** From now on this user leaves D-DISCONNECT unanswered, so that a step can send a U-RELEASE of its own. */
  withholdRelease(member: Member): void {
    this.withholding.add(member);
  }

  /** Hands a PDU to the steps, and answers as any terminal would. */
  receive(message: TrackedMessage): void {
    const { stage } = this;
    const { call, leg, fields, copy, belongs } = message;
    const place = message.place as AirAddress;
    const member = stage.cast.at(place);
    const point = member ? pointOf(member) : `${place.group ? 'group' : 'SSI'} ${place.ssi}`;
    const own = call?.owner === stage && !call.probe;
    const identifier = fields.callIdentifier;
    const ofNoCall = belongs === 'background' && identifier !== undefined;
    // A group has other members, and a release may be the last word of a call from before the run.
    const foreign = (call !== undefined && call.owner !== stage) || (ofNoCall && (place.group || endsCall(fields.pdu)));
    const forCase = member !== undefined && !foreign;
    const offered = own && forCase && !place.group && leg?.opening === message;
    const busy =
      offered &&
      (this.legs.of(member).some((other) => other.live && other !== leg) || stage.recorder.phase === 'postamble');
    if (own) this.legs.add(call);
    if (busy) this.legs.decline(leg);
    this.prober.heard(message);
    this.port.receive(
      point,
      point,
      message,
      forCase,
      busy || (own && place.group && leg?.opening !== message && fields.pdu === 'D-SETUP'),
    );
    if (!forCase || copy) return;
    const inCall = identifier !== DUMMY_CALL || this.legs.current(member)?.id !== undefined;
    if (ofNoCall && inCall && !isBackground(fields.pdu))
      stage.recorder.deviates(
        `${fields.pdu} to ${point} has the call identifier ${identifier}, which is no call of this case`,
      );
    if (busy) this.disconnect(leg, CAUSE.busy);
    const answers = !place.group && (!this.withholding.has(member) || stage.recorder.phase === 'postamble');
    if (fields.pdu === 'D-DISCONNECT' && answers && message.coded && stage.session.air)
      this.port.send(point, place, {
        pdu: 'U-RELEASE',
        callIdentifier: Number(identifier),
        disconnectCause: Number(fields.disconnectCause),
      });
  }

  /** Makes a round trip, unless that would take a call. */
  async flush(): Promise<void> {
    const user = this.stage.session.calibration?.airProbe === 'facility' && this.probingUser();
    if (user) await this.prober.roundTrip('facility', user);
  }

  async cleanUp(): Promise<void> {
    const { session } = this.stage;
    // Undoing comes first, so that a user who becomes free sets off no recall.
    this.cleanUps.run();
    await this.releaseAll();
    const [user, probe] = [this.probingUser(), session.calibration?.airProbe];
    if (user && probe && probe !== 'group call') await this.prober.roundTrip(probe, user);
    else await this.cleanUps.confirmed();
    // The SwMI may have answered a U-SETUP only after the harness gave it up.
    if (this.legs.liveOfUsers.some(({ id }) => id !== undefined)) await this.releaseAll();
  }

  recover(): void {
    const released = ({ call }: Leg): boolean => call.endings(true).length > 0;
    for (const leg of this.legs.of(undefined))
      if (!released(leg) && !isGroup(leg.place)) this.disconnect(leg, CAUSE.userRequested);
  }

  async probe(): Promise<void> {
    if (!this.link) return;
    const { session, recorder, bench, inbox } = this.stage;
    const [user, known] = [this.probingUser(), session.calibration?.airProbe];
    if (user && known) return this.prober.roundTrip(known, user);
    const from = recorder.nextSeq;
    const alive = (): boolean =>
      recorder.entries.slice(from).some((entry) => entry.link === 'air' && isSignOfLife(entry, bench));
    await (user ? this.prober.find(user, alive) : inbox.until(alive));
  }

  async calibrate(): Promise<AirProbe | undefined> {
    const user = this.probingUser();
    return user && this.prober.find(user);
  }

  private async releaseAll(): Promise<void> {
    const { inbox } = this.stage;
    const legs = this.legs.liveOfUsers;
    for (const leg of legs) this.disconnect(leg, CAUSE.userRequested);
    // A U-SETUP that has been waited for in vain is not waited for again.
    await inbox.until(() => legs.every(({ live, id }) => !live || (id === undefined && inbox.unmet !== undefined)));
  }

  /** A group cannot probe, so a case with only groups on the air gets an ordinary user who can. */
  private probingUser(): Member | undefined {
    const { cast, bench } = this.stage;
    const user = cast.all.find((member) => member.onAir && !member.group);
    const witness = bench.subscribers.ordinary?.find(({ ssi }) => !cast.all.some((member) => member.ssi === ssi));
    if (user || !witness || !this.link) return user;
    cast.add({ ...witness, role: 'witness', group: false, profile: 'ordinary', onAir: true });
    return cast.get('witness');
  }

  private sent(member: Member, { call, coded, fields }: TrackedMessage): void {
    if (call?.owner === this.stage) this.legs.add(call);
    const { routeing = ROUTEING.same, mni } = (fields.pdu === 'U-FACILITY' ? fields : {}) as {
      routeing?: number;
      mni?: number;
    };
    this.cleanUps.note(carried(coded?.value ?? {}), [member.role, routeing, mni], (ssPdu) =>
      this.port.send(pointOf(member), member, { pdu: 'U-FACILITY', routeing, mni, ssPdus: [ssPdu] }, 'clean-up'),
    );
  }

  private template(member: Member, names: string[], carriers: string[] = [], cells: Cell[] = []): Template {
    return pduTemplate(this.stage, { point: pointOf(member), pdus: downlink.members }, names, carriers, cells);
  }

  private disconnect({ place, id = DUMMY_CALL }: Leg, disconnectCause: number): void {
    const member = this.stage.cast.at(place as AirAddress) as Member;
    if (this.stage.session.air)
      this.port.send(pointOf(member), member, { pdu: 'U-DISCONNECT', callIdentifier: id, disconnectCause });
  }
}
