import type { Values } from '../codec';
import type { AirPdu } from '../links/air';
import {
  BASIC_SERVICE,
  carried,
  CAUSE,
  type Down,
  downlink,
  type DownlinkPdu,
  DUMMY_CALL,
  isBackground,
  ROUTEING,
  uplink,
  type UplinkPdu,
} from '../pdus';
import type { Member } from '../language/cast';
import type { Cell } from '../language/cells';
import { compose, declared } from '../language/compose';
import { StepError } from '../judge/failure';
import type { Template } from '../language/template';
import { AirProbe } from './air-probe';
import { AirSide } from './air-side';
import { type Actor, pduTemplate, type Player, type Stage } from './player';
import { UndoList } from './undo';

interface Call {
  /** Undefined until the SwMI has answered U-SETUP. */
  id?: number;
  offer?: Down<'D-SETUP'>;
  since: number;
  answered: boolean;
  ended: boolean;
  /** The harness turned it down by itself, as a busy terminal would. */
  declined?: boolean;
}

export const pointOf = ({ group, role }: Member): string => `${group ? 'group' : 'user'} ${role}`;

/** The terminals of a SwMI under test, on its air side. */
export class Subscribers implements Player {
  private readonly air: AirSide<UplinkPdu, DownlinkPdu>;
  private readonly calls = new Map<Member, Call[]>();
  private readonly undo: UndoList;
  private readonly probe: AirProbe;

  constructor(private readonly stage: Stage) {
    this.air = new AirSide(stage, uplink, downlink);
    this.undo = new UndoList(stage.cast);
    this.probe = new AirProbe(stage, (member, value) => this.air.send(pointOf(member), member, value, true));
    stage.cast.callOf = (role) =>
      this.callsOf(role === undefined ? undefined : stage.cast.get(role)).findLast(
        ({ id, declined }) => id && !declined,
      )?.id;
  }

  actor(member: Member): Actor {
    if (!member.onAir)
      throw new StepError(`${pointOf(member)} is not registered in the SwMI, so it is not on the air link`);
    return {
      send: (carrier, ssNames, cells) => this.send(member, carrier, ssNames, cells),
      sendBits: (bits) => {
        this.stage.inbox.stimulus();
        const value = this.air.sendBits(pointOf(member), member, bits);
        if (!value) return;
        this.track(member, value);
        this.noteUndo(member, value);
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
    const carrier = declared(uplink.members, name, 'the uplink');
    const call =
      this.current(member) ??
      cast.all
        .filter(({ group }) => group)
        .map((group) => this.current(group))
        .find(Boolean);
    const defaults = {
      ...Object.fromEntries(
        Object.keys(carrier.body.type1).map((key) => [key, key === 'reserved' ? Number(name === 'U-ALERT') : 0]),
      ),
      callIdentifier: call?.id ?? DUMMY_CALL,
      hookMethodSelection: name === 'U-SETUP' ? 1 : (call?.offer?.hookMethodSelection ?? 1),
      simplexDuplexSelection: call?.offer?.simplexDuplexSelection ?? 0,
      disconnectCause: CAUSE.userRequested,
      calledParty: undefined,
      ...given,
    };
    const value = compose(
      { carrier, ssNames, cells, defaults, routed: name !== 'U-FACILITY' },
      cast,
      cast.glossary('send'),
    ).value as UplinkPdu;
    inbox.stimulus();
    this.transmit(member, value);
    this.noteUndo(member, value);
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
    const { inbox } = this.stage;
    const offered = (): Call | undefined =>
      this.callsOf(member).findLast(({ offer, ended, answered }) => offer && !ended && !answered);
    if (!(await inbox.until(() => offered() !== undefined))) await inbox.expect(this.template(member, ['D-SETUP']));
    const call = offered() as Call;
    await inbox.reach(this.template(member, ['D-SETUP']), call.since);
    if (call.offer?.hookMethodSelection) this.send(member, 'U-ALERT');
    this.send(member, 'U-CONNECT', ssNames, cells);
  }

  /** Waits until a user is through-connected in its latest call, or a group has been told of one. */
  async connected(member: Member): Promise<void> {
    const { inbox } = this.stage;
    await inbox.until(() => this.current(member) !== undefined);
    const call = this.current(member);
    const name = member.group ? 'D-SETUP' : call?.offer ? 'D-CONNECT ACKNOWLEDGE' : 'D-CONNECT';
    await inbox.reach(this.template(member, [name]), call?.since ?? this.stage.recorder.nextSeq);
  }

  /** Returns once the SwMI has released this user. */
  async hangUp(member: Member): Promise<void> {
    const { inbox } = this.stage;
    const call = this.current(member);
    if (!call) throw new StepError(`${pointOf(member)} is in no call`);
    this.send(member, 'U-DISCONNECT');
    await inbox.until(() => call.ended);
  }

  receive({ ssi, group, bits }: AirPdu): void {
    const { stage } = this;
    const since = stage.recorder.nextSeq;
    const member = stage.cast.all.find((one) => one.onAir && one.ssi === ssi && one.group === group);
    const point = member ? pointOf(member) : `${group ? 'group' : 'SSI'} ${ssi}`;
    const received = this.air.receive(
      point,
      point,
      bits,
      (value) =>
        !member || (value !== undefined && (this.answersProbe(member, value) || this.endsPastCall(member, value))),
    );
    if (!received || !member || this.endsPastCall(member, received.value)) return;
    const settled = this.follow(member, received.value, since);
    if (settled && received.observations[0]) received.observations[0].passable = true;
    stage.inbox.add(...received.observations);
    stage.inbox.notify();
  }

  async flush(): Promise<void> {
    await this.probe.flush();
  }

  async cleanUp(): Promise<void> {
    const live = (): [Member, Call][] =>
      [...this.calls].flatMap(([member, calls]) =>
        calls.filter(({ ended }) => !ended && !member.group).map((call): [Member, Call] => [member, call]),
      );
    // Undoing comes first, so that a user who becomes free sets off no recall.
    this.undo.run();
    for (const [member, { id = DUMMY_CALL }] of live()) this.disconnect(member, id, CAUSE.userRequested);
    await this.stage.inbox.until(() => live().every(([, { id }]) => id === undefined));
    await this.flush();
    // A call may have been offered while the others were being cleared.
    for (const [member, { id }] of live()) if (id) this.disconnect(member, id, CAUSE.userRequested);
  }

  async prove(): Promise<void> {
    await this.probe.prove();
  }

  private answersProbe(member: Member, value: DownlinkPdu): boolean {
    const stray = 'callIdentifier' in value && !this.callsOf(undefined).some(({ id }) => id === value.callIdentifier);
    return this.probe.takes(member, value, stray);
  }

  /** When a neighbour ends a group call in the postamble, a slow SwMI may tell the group only in the next case. */
  private endsPastCall(member: Member, value: DownlinkPdu): boolean {
    return (
      member.group &&
      value.pdu === 'D-RELEASE' &&
      !this.callsOf(undefined).some(({ id }) => id === value.callIdentifier)
    );
  }

  private noteUndo(member: Member, sent: UplinkPdu): void {
    const { routeing = ROUTEING.same, mni } = sent.pdu === 'U-FACILITY' ? sent : {};
    this.undo.note(carried(sent), [member.role, routeing, mni], (ssPdu) =>
      this.transmit(member, { pdu: 'U-FACILITY', routeing, mni, ssPdus: [ssPdu] }),
    );
  }

  private template(member: Member, names: string[], carriers: string[] = [], cells: Cell[] = []): Template {
    return pduTemplate(this.stage, { point: pointOf(member), pdus: downlink.members }, names, carriers, cells);
  }

  /** Of one member, or of all in the order they began. */
  private callsOf(member: Member | undefined): Call[] {
    if (!member) return [...this.calls.values()].flat().sort((a, b) => a.since - b.since);
    if (!this.calls.has(member)) this.calls.set(member, []);
    return this.calls.get(member) as Call[];
  }

  private current(member: Member): Call | undefined {
    return this.callsOf(member).findLast(({ ended, declined }) => !ended && !declined);
  }

  private disconnect(member: Member, callIdentifier: number, disconnectCause: number): void {
    this.air.send(pointOf(member), member, { pdu: 'U-DISCONNECT', callIdentifier, disconnectCause });
  }

  private transmit(member: Member, value: UplinkPdu): void {
    this.track(member, value);
    this.air.send(pointOf(member), member, value);
  }

  private track(member: Member, value: UplinkPdu): void {
    const call = this.current(member);
    if (value.pdu === 'U-SETUP')
      this.callsOf(member).push({ since: this.stage.recorder.nextSeq, answered: false, ended: false });
    if (value.pdu === 'U-CONNECT' && call) call.answered = true;
    if (value.pdu === 'U-DISCONNECT') this.stage.clearing = true;
  }

  /** Keeps up with a member's calls, and answers as any terminal would. Tells whether the PDU needs no step. */
  private follow(member: Member, value: DownlinkPdu, since: number): boolean {
    if (!('callIdentifier' in value) || value.callIdentifier === undefined) return false;
    const id = value.callIdentifier;
    const calls = this.callsOf(member);
    const released = value.pdu === 'D-RELEASE' || value.pdu === 'D-DISCONNECT';
    const first = released || /^D-(CALL PROCEEDING|ALERT|CONNECT)$/.test(value.pdu);
    const call =
      calls.findLast((one) => one.id === id && !one.ended) ??
      calls.find((one) => first && one.id === undefined && !one.ended);
    if (value.pdu === 'D-SETUP') {
      // A group call is offered again and again, for late entry.
      if (call) return member.group;
      const declined = !member.group && this.current(member) !== undefined;
      calls.push({ id, offer: value, since, answered: false, ended: false, declined });
      if (declined) this.disconnect(member, id, CAUSE.busy);
      return declined;
    }
    const known = call ?? this.callsOf(undefined).find((one) => one.id === id);
    const afterwards = released && this.stage.clearing;
    // Once a user's call has an identifier, only its release may do without it.
    const dummy = id === DUMMY_CALL && (released || member.group || !this.current(member)?.id);
    if (!known && !dummy && !afterwards && !isBackground(value.pdu)) {
      this.stage.recorder.deviates(
        `${value.pdu} to ${pointOf(member)} has the call identifier ${id}, which is no call of this case`,
      );
    }
    if (call) call.id = value.pdu === 'D-INFO' ? (value.newCallIdentifier ?? id) : id;
    if (!released) return false;
    for (const one of member.group ? this.callsOf(undefined).filter((other) => other.id === id) : call ? [call] : [])
      one.ended = true;
    if (value.pdu === 'D-DISCONNECT' && !member.group) {
      this.air.send(pointOf(member), member, {
        pdu: 'U-RELEASE',
        callIdentifier: id,
        disconnectCause: value.disconnectCause,
      });
    }
    return afterwards || call?.declined === true || (member.group && !call);
  }
}
