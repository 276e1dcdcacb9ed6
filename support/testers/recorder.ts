import type { Coded, Leaf } from '../codec';
import type { Clock } from '../links/clock';
import type { Traffic } from '../links/monitor';
import { carried } from '../pdus';
import type { Phase, TraceEntry, TraceLeaf } from '../judge/results';

/** More than this in one case is a flood. */
export const MAX_TRACE_ENTRIES = 5000;
const MAX_TRACE_CHARACTERS = 8_000_000;
const MAX_DISTURBANCES = 20;
/** What comes while the links are being opened must leave room for the case. */
const MAX_START_UP_ENTRIES = 500;

const slim = ({ name, offset, bits, meaning }: Leaf): TraceLeaf => ({ name, offset, bits, meaning });

/** "D-CONNECT + CI INFORM4 COLP PRESENTATION". */
export function headline({ value }: Coded): string {
  return [value.pdu, ...carried(value).map((ssPdu) => ssPdu.pdu)].join(' + ');
}

/** The trace of one case, and what its traffic says about how far the verdict can be trusted. */
export class Recorder {
  phase: Phase = 'start-up';
  readonly entries: TraceEntry[] = [];
  readonly disturbances: string[] = [];
  /** Circumstances that excuse a failure but do not spoil a pass. */
  readonly excuses = new Set<string>();
  readonly warnings = new Set<string>();
  /** Departures from the basic call, which is not under test but which the case needs. */
  readonly deviations: string[] = [];
  /** The codings that the preamble and body used, and those with which a message failed to decode. */
  readonly codings = new Set<string>();
  readonly doubted = new Set<string>();
  private readonly origin: number;
  private characters = 0;
  private counted = 0;

  constructor(
    private readonly clock: Clock,
    /** The codings that a sound message from this IUT has borne out. */
    private readonly demonstrated: Set<string>,
  ) {
    this.origin = clock.now();
  }

  get nextSeq(): number {
    return this.entries.length;
  }

  get flooded(): boolean {
    return this.counted >= MAX_TRACE_ENTRIES || this.characters >= MAX_TRACE_CHARACTERS;
  }

  /** The IUT has said something of its own, beyond answering on its serial line. */
  get heard(): boolean {
    return this.entries.some(
      ({ inbound, link, phase }) => inbound && phase !== 'start-up' && /^(air|isi|sap)$/.test(link),
    );
  }

  get testing(): boolean {
    return this.phase === 'preamble' || this.phase === 'body';
  }

  record(party: string, traffic: Traffic, pdus: Coded[] = traffic.coded ? [traffic.coded] : []): TraceEntry {
    const { link, inbound, coded, raw, error, background } = traffic;
    const entry = this.add({ link, inbound, party, name: coded ? headline(coded) : traffic.name, raw });
    if (pdus.length > 0) entry.pdus = pdus.map(({ value, layout }) => ({ fields: value, layout: layout.map(slim) }));
    if (error) Object.assign(entry, { error: error.message, pdus: [{ fields: {}, layout: error.layout.map(slim) }] });
    if (background) entry.background = true;
    const used = pdus.flatMap(({ codings }) => codings);
    if (inbound) this.demonstrate(used);
    if (!background) this.restsOn(error?.codings ?? used);
    // A message that does not decode withdraws the benefit of the doubt.
    if (error && !background) for (const id of error.codings) this.doubted.add(id);
    return entry;
  }

  note(text: string): void {
    this.add({ link: 'note', inbound: false, party: 'harness', name: text });
  }

  /** Runs `action` with fresh limits, and returns what it traced, which is no part of this case's own trace. */
  async aside(action: () => Promise<void>): Promise<TraceEntry[]> {
    const from = this.nextSeq;
    this.counted = this.characters = 0;
    await action();
    return this.entries.slice(from);
  }

  /** Takes over what another case's players did while this one was starting up. */
  adopt(entries: readonly TraceEntry[]): void {
    for (const { seq, time, phase, ...fields } of entries) this.add(fields);
  }

  restsOn(codings: readonly string[]): void {
    if (this.testing) for (const id of codings) this.codings.add(id);
  }

  demonstrate(codings: readonly string[]): void {
    for (const id of codings) this.demonstrated.add(id);
  }

  disturbed(what: string): void {
    if (this.disturbances.length >= MAX_DISTURBANCES) return;
    this.note(what);
    if (this.phase !== 'start-up') this.disturbances.push(what);
  }

  deviates(what: string): void {
    if (this.phase !== 'postamble' && this.deviations.length < MAX_DISTURBANCES) this.deviations.push(what);
  }

  private add(fields: Omit<TraceEntry, 'seq' | 'time' | 'phase'>): TraceEntry {
    const entry = {
      seq: this.nextSeq,
      time: Math.round((this.clock.now() - this.origin) * 100) / 100,
      phase: this.phase,
      ...fields,
    };
    const starting = this.phase === 'start-up';
    if (
      this.flooded ||
      (starting && (this.counted >= MAX_START_UP_ENTRIES || this.characters >= MAX_TRACE_CHARACTERS / 10))
    )
      return entry;
    this.entries.push(entry);
    this.counted++;
    this.characters += fields.raw?.data.length ?? 0;
    if (this.flooded)
      this.disturbances.push(`the IUT floods the link: tracing stopped after ${this.entries.length} messages`);
    return entry;
  }
}
