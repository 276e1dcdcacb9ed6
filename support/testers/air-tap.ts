import { radioAt } from '../bench/bench';
import type { TrackedMessage } from '../calls/call';
import { samePlace } from '../calls/message';
import { CodecError, decode, type Family, type Pdu } from '../codec';
import type { Member } from '../language/cast';
import type { Cell } from '../language/cells';
import { type Observation, observationsOf } from '../language/observation';
import type { TraceEntry } from '../language/trace';
import { type Cancel, Signal } from '../links/clock';
import { NoAnswerError, tryDecode } from '../links/monitor';
import type { TappedPdu } from '../links/tap';
import { downlink, isBackground, uplink } from '../pdus';
import { TapAccount } from './tap-account';
import { pduTemplate, type Stage } from './tester';

/** In a trace the uplink comes to this party, and the downlink to a radio or its group. */
export const UPLINK_PARTY = 'network';

const familyOf = (toNetwork: boolean): Family => (toNetwork ? uplink : downlink) as Family;

/** One case's view of the air on a live bench. It only listens, and what it has not heard it never takes for absent. */
export class AirTap {
  private readonly account: TapAccount;
  private readonly signal: Signal;
  /** By radio: the primitives that wait for the tap to show their cause. */
  private readonly held = new Map<string, { deliveries: (() => void)[]; cancel: Cancel }>();
  private isOver = false;

  constructor(private readonly stage: Stage) {
    this.account = new TapAccount(stage.bench, stage.recorder);
    this.signal = new Signal(stage.session.clock);
  }

  /** Other subscribers' PDUs are dropped, so that no trace holds them. */
  hear({ ssi, group, bits, uplink: toNetwork }: TappedPdu): void {
    const { bench, session, recorder, inbox } = this.stage;
    const party = group ? ssi === bench.group && 'group G' : radioAt(bench, ssi);
    if (!party || recorder.flooded) return;
    const read = tryDecode(() => decode(familyOf(toNetwork), bits, session.codec));
    const message = session.tracker.follow({
      place: { ssi, group },
      toNetwork,
      fromIut: true,
      time: session.clock.now(),
      bits,
      ...(read instanceof CodecError ? { error: read } : { coded: read }),
    });
    const { call, fields, leg } = message;
    const isNew = fields.pdu === 'U-SETUP' && leg?.opening === message;
    if (isNew && call?.owner === this.stage && !this.isOver) this.account.calls.push(call);
    this.trace(toNetwork ? UPLINK_PARTY : party, message);
    for (const radio of this.held.keys()) if (this.account.showsOfferTo(radio)) this.release(radio);
    this.signal.notify();
    inbox.notify();
  }

  spoil(why: string): void {
    if (!this.isOver) this.stage.recorder.disturbed(`tap: ${why}`);
  }

  stopped(): void {
    for (const radio of this.held.keys()) this.release(radio);
    this.signal.notify();
    this.stage.inbox.notify();
  }

  /**
   * A log is slower than a serial line. A radio's word of an incoming call waits for its D-SETUP, so that the trace has
   * cause before effect, and no monitor compares it with the call before.
   */
  inOrder(radio: string, name: string, deliver: () => void): void {
    const { session, bench } = this.stage;
    const waiting = this.held.get(radio);
    if (waiting) return void waiting.deliveries.push(deliver);
    const isEarly = name === 'TNCC-SETUP indication' && !this.isOver && !this.account.showsOfferTo(radio);
    if (!isEarly || this.hasStopped) return deliver();
    const limit = bench.timers.response / 2;
    const cancel = session.clock.after(limit, () => {
      this.lacks(`offer of the call to ${radio}`, limit);
      this.release(radio);
    });
    this.held.set(radio, { deliveries: [deliver], cancel });
  }

  /** Holds the first such PDU of the latest call against a step's table. */
  async expect(party: Member, toNetwork: boolean, names: string[], carriers: string[], cells: Cell[]): Promise<void> {
    const { inbox, recorder, bench } = this.stage;
    const { members } = familyOf(toNetwork);
    const who = `${party.group ? 'group' : 'radio'} ${party.role}`;
    const point = toNetwork ? `the network from ${who}` : who;
    const template = pduTemplate(this.stage, { point, pdus: members, routed: toNetwork }, names, carriers, cells);
    const find = (): Observation | undefined =>
      (this.account.latest?.messages ?? [])
        .filter((one) => one.toNetwork === toNetwork && samePlace(one.place, party) && one.coded && !one.copy)
        .flatMap((one) => {
          const entry = recorder.messages.get(one);
          return entry ? observationsOf(point, members.get(one.fields.pdu) as Pdu, one, entry) : [];
        })
        .find((one) => template.concerns(one));
    await inbox.until(() => find() !== undefined || this.hasStopped);
    const found = find();
    if (!found) {
      this.lacks(`${names.join(' or ')} ${toNetwork ? 'from' : 'to'} ${who}`, bench.timers.response);
      throw new NoAnswerError('the tap has not shown what a step waits for');
    }
    inbox.add({ ...found, passable: true });
    await inbox.expect(template, true, found.entry.seq, 0);
  }

  /** After the clean-up: waits until the tap has shown the case's calls to their end, and doubts it if it has not. */
  async settle(): Promise<void> {
    const { account, stage } = this;
    const { bench, recorder, session } = stage;
    const { arrears } = session.tap;
    const isWhole = (): boolean => account.missing === undefined && !account.calls.some(({ live }) => live);
    await this.signal.until(() => isWhole() || this.hasStopped, bench.timers.response);
    const times = account.requests.map(({ time }) => session.clock.now() - recorder.time + time);
    const proof = times[0] === undefined || account.missing ? undefined : arrears.proofFor(times[0]);
    if (proof !== undefined)
      await this.signal.until(() => account.surplus !== undefined || this.hasStopped, proof + bench.timers.silence);

    const { missing, surplus } = account;
    const [waiting] = this.held.keys();
    const lacking = missing ?? (waiting && `offer of the call to ${waiting}`);
    if (surplus) this.spoil(`it shows ${surplus}, so it lags behind the radios`);
    else if (lacking || this.hasStopped) this.lacks(lacking ?? 'more', bench.timers.response);
    if (surplus || lacking) arrears.add(times);
    else if (times.length > 0) arrears.clear();
    this.stopped();
    this.isOver = true;
  }

  private get hasStopped(): boolean {
    return this.stage.session.tap.ended !== undefined;
  }

  private lacks(what: string, ms: number): void {
    const { ended } = this.stage.session.tap;
    this.spoil(
      ended === undefined
        ? `it showed no ${what} within ${ms} ms; it may lag, have stopped or have lost lines`
        : `it has stopped: ${ended}`,
    );
  }

  private release(radio: string): void {
    const { deliveries = [], cancel } = this.held.get(radio) ?? {};
    cancel?.();
    this.held.delete(radio);
    for (const deliver of deliveries) deliver();
  }

  private trace(party: string, message: TrackedMessage): void {
    const { recorder } = this.stage;
    const { call, bits, coded, error, fields, copy, place } = message;
    const ofOtherCall = call !== undefined && !this.account.calls.includes(call);
    const concernsCase = !ofOtherCall && !this.isOver && recorder.phase !== 'start-up';
    const marks: Partial<TraceEntry> = { address: place as TraceEntry['address'], call: call?.number };
    if (copy) marks.copy = true;
    if (ofOtherCall) marks.ofCase = call.owner && call.owner !== this.stage ? call.owner.id : 'no case';
    const raw = { format: 'bits', data: bits } as const;
    const background = !concernsCase || isBackground(fields.pdu);
    const traffic = { link: 'air', inbound: true, name: error?.pdu ?? '', raw, coded, error, background } as const;
    const entry = recorder.record(party, traffic, undefined, marks);
    if (concernsCase) recorder.messages.set(message, entry);
  }
}
