import type { TrackedMessage } from '../calls/call';
import type { Coded, Leaf } from '../codec';
import type { BenchEvent, Phase, TraceEntry, TraceLeaf } from '../language/trace';
import type { Clock } from '../links/clock';
import type { Traffic } from '../links/monitor';
import { headline } from '../pdus';

/** More than this in one case is a flood. */
export const MAX_TRACE_ENTRIES = 5000;
const MAX_TRACE_CHARACTERS = 8_000_000;
const MAX_REMARKS = 20;
/** What comes while the links are being opened must leave room for the case. */
const MAX_START_UP_ENTRIES = 500;

export type EntryFields = Omit<TraceEntry, 'seq' | 'time' | 'phase'>;

const slim = ({ name, offset, bits, meaning }: Leaf): TraceLeaf => ({ name, offset, bits, meaning });

/** Writes down what happens in one case. It judges nothing. */
export class Recorder {
  phase: Phase = 'start-up';
  readonly entries: TraceEntry[] = [];
  /** The CMCE and ANF-ISI PDUs that concern the case, each with its trace entry. */
  readonly messages = new Map<TrackedMessage, TraceEntry>();
  readonly warnings = new Set<string>();
  /** Departures from the basic call, which is not under test but which the case needs. */
  readonly deviations: { entry: TraceEntry; what: string }[] = [];
  readonly codings = {
    /** By what the harness sent, or asked for, in the preamble and the body; and by what came. */
    sent: new Set<string>(),
    received: new Set<string>(),
    /** By a sound message from the IUT, and by one that did not decode. */
    borneOut: new Set<string>(),
    doubted: new Set<string>(),
  };
  /** Asked before each entry is made. */
  admits: ((fields: EntryFields) => boolean) | undefined;
  private readonly origin: number;
  private characters = 0;
  private counted = 0;
  private events = 0;

  constructor(private readonly clock: Clock) {
    this.origin = clock.now();
  }

  get nextSeq(): number {
    return this.entries.length;
  }

  /** Milliseconds from the start of the case. */
  get time(): number {
    return Math.round((this.clock.now() - this.origin) * 100) / 100;
  }

  get flooded(): boolean {
    return this.counted >= MAX_TRACE_ENTRIES || this.characters >= MAX_TRACE_CHARACTERS;
  }

  get testing(): boolean {
    return this.phase === 'preamble' || this.phase === 'body';
  }

  /** The entries as a trace file holds them. Whether a message was a copy may show only later. */
  get trace(): TraceEntry[] {
    for (const [{ copy }, entry] of this.messages) if (copy && entry.link === 'air') entry.copy = true;
    return this.entries;
  }

  record(
    party: string,
    traffic: Traffic,
    pdus: Coded[] = traffic.coded ? [traffic.coded] : [],
    more: Partial<EntryFields> = {},
  ): TraceEntry {
    const { link, inbound, coded, raw, error, background } = traffic;
    const { nextSeq: seq, time, phase } = this;
    const name = coded ? headline(coded) : traffic.name;
    const entry: TraceEntry = Object.assign({ seq, time, phase, link, inbound, party, name, raw }, more);
    if (pdus.length > 0) entry.pdus = pdus.map(({ value, layout }) => ({ fields: value, layout: layout.map(slim) }));
    if (error) entry.pdus = [{ fields: {}, layout: error.layout.map(slim) }];
    if (error) entry.error = error.message;
    if (background) entry.background = true;
    if (error || pdus.some(({ codings }) => codings.length > 0)) this.noteCodings(traffic, pdus);
    return this.keep(entry);
  }

  note(text: string, event?: BenchEvent): void {
    if (event && this.events++ >= MAX_REMARKS) return;
    this.add({ link: 'note', inbound: false, party: 'harness', name: text, ...(event && { event }) });
  }

  /** Noise or a lost message. While the links are being opened it does the case no harm. */
  disturbed(what: string): void {
    if (this.phase !== 'start-up') this.note(what, 'disturbance');
    else this.note(what);
  }

  /** `entry` is the message that departs from the basic call, by default the latest. */
  deviates(what: string, entry = this.entries.at(-1)): void {
    if (entry && this.phase !== 'postamble' && this.deviations.length < MAX_REMARKS)
      this.deviations.push({ entry, what });
  }

  restsOn(codings: readonly string[], received = false): void {
    if (this.testing) for (const id of codings) this.codings[received ? 'received' : 'sent'].add(id);
  }

  bearsOut(codings: readonly string[]): void {
    for (const id of codings) this.codings.borneOut.add(id);
  }

  /** Runs `action` with fresh limits, and hands over what it traced, which is no part of this case's own trace. */
  async aside(action: () => Promise<void>): Promise<TraceEntry[]> {
    const from = this.nextSeq;
    this.counted = this.characters = this.events = 0;
    await action();
    return this.entries.splice(from);
  }

  /** Takes over what was traced elsewhere, such as a calibration while this case was starting up. */
  adopt(entries: readonly TraceEntry[]): void {
    for (const { seq, time, phase, event, ...fields } of entries) this.add(fields);
  }

  add(fields: EntryFields): TraceEntry {
    return this.keep({ seq: this.nextSeq, time: this.time, phase: this.phase, ...fields });
  }

  private noteCodings({ link, inbound, coded, error, background }: Traffic, pdus: Coded[]): void {
    const used: string[] = [];
    for (const { codings } of pdus) used.push(...codings);
    // The drivers' own exchanges may be refusals, and a flagged PDU is not quite of our coding.
    const ofDriver = background && link === 'tnp1';
    if (inbound && !ofDriver && !(link === 'tnp1' && coded?.flags.length)) this.bearsOut(used);
    if (!background) this.restsOn(error?.codings ?? used, inbound);
    if (error && !background) for (const id of error.codings) this.codings.doubted.add(id);
  }

  private keep(entry: TraceEntry): TraceEntry {
    const crowded = this.counted >= MAX_START_UP_ENTRIES || this.characters >= MAX_TRACE_CHARACTERS / 10;
    if (!entry.event && (this.flooded || (this.phase === 'start-up' && crowded))) return entry;
    if (this.admits?.(entry) === false) return entry;
    const floodedBefore = this.flooded;
    this.entries.push(entry);
    this.counted++;
    this.characters += entry.raw?.data.length ?? 0;
    if (this.flooded && !floodedBefore)
      this.note(`the IUT floods the link: tracing stopped after ${this.entries.length} messages`, 'disturbance');
    return entry;
  }
}
