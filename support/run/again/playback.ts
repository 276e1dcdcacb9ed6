import type { Bench } from '../../bench/bench';
import type { Trace, TraceEntry } from '../../language/trace';
import { type Channel, ignore } from '../../links/channel';
import { type Cancel, sleep, VirtualClock } from '../../links/clock';
import { NoAnswerError } from '../../links/monitor';
import { type DriverContext, RefusedError, type SapDriver } from '../../sap/driver';
import { Tnp1Driver, UNREADABLE_SS_PDU } from '../../sap/drivers/tnp1';
import { UPLINK_PARTY } from '../../testers/air-tap';
import type { CaseRun } from '../../testers/case-run';
import type { EntryFields } from '../../testers/recorder';
import { factoryOf } from '../driver-factory';
import { openBorrowedConnections } from './borrowed-connections';
import type { Site } from '../wiring';

const duringSteps = ({ phase }: TraceEntry): boolean => phase === 'preamble' || phase === 'body';

/** Something that the harness sent to the IUT, and that the IUT's next messages may answer. */
function isStimulus({ inbound, link, background }: EntryFields): boolean {
  return !inbound && (link === 'air' || link === 'isi' || link === 'sap' || (link === 'tnp1' && !background));
}

/** The B-channel in a PSS1 message that names one before anything else. It was whichever the other cases in hand left free. */
const B_CHANNEL = /(?<=^0802.{6}(?:a104028890)?1803a983)../;

function signatureOf({ link, party, name, raw, address, primitive }: EntryFields): string {
  const data = link === 'isi' ? raw?.data.replace(B_CHANNEL, '') : raw?.data;
  return JSON.stringify([link, address ?? party, data ?? [name, primitive?.parameters]]);
}

/** A driver that says what the real one can do, and otherwise only keeps its recorded pace. */
function standIn(real: SapDriver, pace: (what: 'issue' | 'observe') => Promise<void>): SapDriver {
  return {
    name: real.name,
    can: (primitive, parameters) => real.can(primitive, parameters),
    open: async () => undefined,
    issue: async (primitive) =>
      real instanceof Tnp1Driver && !primitive.name.startsWith('PEI-') ? real.issue(primitive) : pace('issue'),
    observe: real.observe && (() => pace('observe')),
    close: async () => undefined,
  };
}

/**
 * Plays the IUT's part of one recorded case, on simulated time, while the steps run again. Each message comes as long
 * after the stimulus before it as it did then, and is decoded anew. A stimulus that the record lacks ends the playback.
 */
export class Playback implements Site {
  readonly clock = new VirtualClock();
  /** What the steps would now have sent, where the record has nothing like it. */
  difference: string | undefined;
  private readonly entries: TraceEntry[];
  private readonly done = new Set<TraceEntry>();
  private readonly ownCalls: Set<number | undefined>;
  private readonly isiLinks: Channel[] = [];
  private readonly drivers = new Map<string, SapDriver>();
  private readonly datagrams = new Map<number, (payload: Buffer) => void>();
  private run!: CaseRun;
  private lastStimulus: TraceEntry | undefined;
  /** The simulated time at which the record's time was zero. */
  private origin = 0;
  private cancel: Cancel = ignore;
  private copying = false;

  constructor(
    readonly bench: Bench,
    private readonly trace: Trace,
  ) {
    this.entries = trace.entries.filter(({ phase, event }) => phase !== 'start-up' || event === 'excuse');
    this.ownCalls = new Set(this.entries.filter((one) => !one.inbound || !one.background).map(({ call }) => call));
  }

  wire(): ReturnType<Site['wire']> {
    const deadEnd = (): Channel => ({ write: ignore, close: async () => undefined, onData: ignore, onClose: ignore });
    const air = deadEnd();
    air.write = () => {
      air.write = ignore;
      air.onData(Buffer.from('{"type":"hello","version":1}\n'));
    };
    const isi = async (): Promise<Channel> => this.isiLinks[this.isiLinks.push(deadEnd()) - 1] as Channel;
    return { serial: async () => deadEnd(), air: async () => air, isi };
  }

  /** TNP1 carries SS PDUs, whose codings may have changed, so its real driver reads them again. */
  driver(name: string, radio: number): (context: DriverContext) => SapDriver {
    return (context) => {
      const real = factoryOf(name)(context);
      if (real instanceof Tnp1Driver) {
        real.attach(({ onDatagram }) => {
          this.datagrams.set(radio, onDatagram);
          const nothing = async (): Promise<void> => undefined;
          return {
            up: true,
            enter: nothing,
            leave: nothing,
            echo: async () => true,
            stop: ignore,
            checkUp: ignore,
            send: ignore,
          };
        });
      }
      const driver = standIn(real, (what) => this.keepPace(what));
      this.drivers.set(`${radio} ${driver.name}`, driver);
      return driver;
    };
  }

  begin(run: CaseRun): void {
    this.run = run;
    run.recorder.admits = () => false;
    openBorrowedConnections(run, this.entries.filter(duringSteps), (party, bytes) =>
      this.isiLinkOf(party)?.onData(bytes),
    );
    this.origin = this.clock.now() - (this.entries.find(duringSteps)?.time ?? 0);
    run.recorder.admits = (fields) => this.admits(fields);
    run.inbox.onStimulus = () => this.playUpTo(Infinity);
    this.schedule();
  }

  /** A stimulus of the record that has not been sent again. PSS1's own answers may have come just as the steps ended. */
  get unsent(): TraceEntry | undefined {
    const ofStep = (one: TraceEntry): boolean => duringSteps(one) && !(one.link === 'isi' && one.background);
    return this.entries.find((one) => ofStep(one) && isStimulus(one) && !this.done.has(one));
  }

  /** By how long the steps have outlasted what the record shows. */
  get overrun(): number {
    return this.clock.now() - this.origin - (this.unsent?.time ?? this.trace.choices?.stepsEnded ?? 0);
  }

  /** Plays what followed the steps, in both directions. The probes and the clean-up are not done again, but read. */
  async playTheRest(): Promise<void> {
    const { recorder } = this.run;
    this.playUpTo(Infinity);
    this.cancel();
    for (const entry of this.entries) {
      if (this.done.has(entry)) continue;
      if (this.origin + entry.time > this.clock.now())
        await sleep(this.clock, this.origin + entry.time - this.clock.now());
      recorder.phase = entry.phase === 'check' && recorder.phase !== 'postamble' ? 'check' : 'postamble';
      if (!this.done.has(entry)) this.play(entry);
      this.run.noteAbort();
    }
  }

  /** Holds what the harness now sends against the record. What was never sent stays out of the new trace. */
  private admits(fields: EntryFields): boolean {
    if (this.copying || !isStimulus(fields)) return true;
    const signature = signatureOf(fields);
    const recorded = this.entries.find(
      (one) => isStimulus(one) && !this.done.has(one) && signatureOf(one) === signature,
    );
    const { testing } = this.run.recorder;
    if (recorded) this.done.add(recorded);
    if (recorded && duringSteps(recorded) && testing) {
      this.lastStimulus = recorded;
      this.origin = this.clock.now() - recorded.time;
      this.schedule();
    } else if (!recorded && testing) {
      const then = this.unsent;
      const other =
        then?.name === fields.name
          ? 'with other contents'
          : then
            ? `in place of ${then.name}`
            : 'after all that was sent then';
      this.difference ??= `${fields.name} would now be sent ${other}`;
      this.run.inbox.abort(new Error(this.difference));
    }
    return recorded !== undefined;
  }

  /** The next entry, unless it waits for a stimulus or for the end of the steps. */
  private get next(): TraceEntry | undefined {
    const entry = this.entries.find((one) => !this.done.has(one));
    return entry && !isStimulus(entry) && (duringSteps(entry) || entry.phase === 'start-up') ? entry : undefined;
  }

  private schedule(): void {
    this.cancel();
    const { next, clock } = this;
    if (!next) return;
    this.cancel = clock.after(this.origin + next.time - clock.now(), () => this.playUpTo(next.time));
  }

  private playUpTo(time: number): void {
    for (let entry = this.next; entry && entry.time <= time; entry = this.next) this.play(entry);
    this.schedule();
  }

  /** A command takes its time, and so does a person who is asked. */
  private async keepPace(what: 'issue' | 'observe'): Promise<void> {
    const left = this.entries.filter((one) => !this.done.has(one));
    const end = left.findIndex((one) => isStimulus(one) || !duringSteps(one));
    const answer = (end < 0 ? left : left.slice(0, end)).findLast(({ link }) => link === 'operator' || link === 'sap');
    const until = what === 'issue' ? this.lastStimulus?.primitive?.done : answer?.time;
    if (until !== undefined) await sleep(this.clock, this.origin + until - this.clock.now());
    if (until !== undefined) this.playUpTo(until);
  }

  private play(entry: TraceEntry): void {
    const { run } = this;
    const { link, inbound, raw, address, primitive, party, name } = entry;
    const radio = run.applications.findIndex(({ point }) => point.replace(/^the /, '') === party);
    const data = raw?.data ?? '';
    if (link === 'air' && address && !inbound) {
      const purpose = entry.probe ? 'probe' : entry.call === undefined ? 'clean-up' : undefined;
      run.airTester?.port.sendBits(party, address, data, purpose);
    }
    if (this.done.has(entry)) return;
    this.done.add(entry);
    if (entry.event) this.playEvent(entry);
    else if (!inbound || this.isOnlyHeard(entry)) this.copy(entry);
    else if (address && run.tap) run.tap.hear({ ...address, bits: data, uplink: party === UPLINK_PARTY });
    else if (link === 'air' && address) run.airPdu({ ...address, bits: data });
    else if (link === 'isi') this.isiLinkOf(party)?.onData(Buffer.from(data, 'hex'));
    else if (link === 'tnp1') this.datagrams.get(radio)?.(Buffer.from(data, 'hex'));
    else if (!primitive) this.copy(entry);
    else if (primitive.driver !== 'tnp1' || name.startsWith('PEI-')) {
      const driver = this.drivers.get(`${radio} ${primitive.driver}`) as SapDriver;
      run.applications[radio]?.receive(driver, { name, parameters: primitive.parameters }, primitive.delivery ?? {});
    }
  }

  /** What only the tracker of the first run could place, with its knowledge of earlier cases and of its own probes. */
  private isOnlyHeard(entry: TraceEntry): boolean {
    const { link, copy, ofCase, call, background } = entry;
    if (link === 'isi') return background === true && !duringSteps(entry);
    return copy === true || ofCase !== undefined || (!this.ownCalls.has(call) && call !== undefined);
  }

  private playEvent({ event, name }: TraceEntry): void {
    const { recorder, inbox } = this.run;
    // TNP1's driver says these again, if they still hold.
    if (name.startsWith(UNREADABLE_SS_PDU) || (event === 'refusal' && this.datagrams.size > 0)) return;
    if (event === 'refusal') return this.run.interrupted(new RefusedError(name));
    recorder.note(name, event);
    if (event === 'doubt' && recorder.testing) inbox.abort(new NoAnswerError(name));
  }

  private copy(entry: TraceEntry): void {
    this.copying = true;
    this.run.recorder.adopt([entry]);
    this.copying = false;
  }

  /** Neighbours without an address of their own share a link. The links were opened in the neighbours' order. */
  private isiLinkOf(party: string): Channel | undefined {
    const { neighbours } = this.run;
    const endpoints = [...new Set(neighbours.map(({ endpoint }) => endpoint))];
    return this.isiLinks[endpoints.indexOf(neighbours.find(({ point }) => point === party)?.endpoint)];
  }
}
