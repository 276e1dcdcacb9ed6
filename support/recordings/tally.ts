import type { Call } from '../calls/call';
import { samePlace } from '../calls/message';
import type { Breach, Knowledge, Monitor } from '../judge/monitor';
import { isBreach } from '../judge/monitors';
import { malformed, type Finding } from '../language/failure';
import type { TraceEntry } from '../language/trace';
import { carried, codingRegistry, headline } from '../pdus';
import { bothSides } from '../report/record';
import type { Stretch } from './stretches';
import { identifierOf, messagesOf, partyAt, type RecordedMessage } from './traffic';

/** Of each monitor, so many findings keep their messages, for a trace and a chart. The rest are counted. */
export const MAX_KEPT = { faults: 50, warnings: 10 };
const KEPT_MESSAGES = { before: 45, after: 15 };

export type Side = 'terminal' | 'swmi';

/** A call, or an exchange outside calls, in which a monitor found a breach. */
export interface RecordedFinding {
  side: Side;
  /** Such as "station.log, line 120, 05:38:10.793, call 5". */
  place: string;
  finding: Finding;
  /** Why it is only a warning. */
  unsure?: string;
  entries: TraceEntry[];
}

export interface Standing {
  known: Knowledge;
  /** A PICS says whether the options that the monitor needs are claimed. */
  hasPics: boolean;
  level: 'shall' | 'should';
}

function entryOf(message: RecordedMessage, seq: number, origin: number): TraceEntry {
  const { time, toNetwork, place, bits, coded, error, fields, call, copy } = message;
  const layout = (coded ?? error)?.layout.map(({ name, offset, bits: own, meaning }) => ({
    name,
    offset,
    bits: own,
    meaning,
  }));
  return {
    ...{ seq, time: time - origin, phase: 'body', link: 'air', inbound: !toNetwork, party: partyAt(place) },
    name: coded ? headline(coded) : fields.pdu || 'invalid PDU',
    raw: { format: 'bits', data: bits },
    pdus: [{ fields: coded?.value ?? {}, layout: layout ?? [] }],
    error: error?.message,
    address: place,
    call: call?.number,
    copy: copy || undefined,
  };
}

/** Its call, or what its party exchanged about that time. */
function messagesAround(evidence: RecordedMessage, { messages }: Stretch, responseMs: number): RecordedMessage[] {
  const isNear = (one: RecordedMessage): boolean =>
    samePlace(one.place, evidence.place) &&
    Math.abs(one.time - evidence.time) <= responseMs &&
    (!one.call || carried(one.fields).length > 0);
  const all = evidence.call ? messagesOf(evidence.call) : messages.filter(isNear);
  const at = all.indexOf(evidence);
  return all.slice(Math.max(0, at - KEPT_MESSAGES.before), at + KEPT_MESSAGES.after);
}

function placeOf({ where, stamp, call }: RecordedMessage, recording: string): string {
  const identifier = call && identifierOf(call);
  return [recording, where, stamp, identifier !== undefined && `call ${identifier}`].filter(Boolean).join(', ');
}

/** What one monitor has found in all the recordings. It counts calls, and exchanges outside calls. */
export class Tally {
  readonly held: Record<Side, number> = { terminal: 0, swmi: 0 };
  /** The unconfirmed codings that all of those rest on. */
  provisional: string[] = [];
  readonly faults: Record<Side, number> = { terminal: 0, swmi: 0 };
  warnings = 0;
  readonly kept: RecordedFinding[] = [];

  constructor(
    readonly monitor: Monitor,
    readonly standing: Standing,
  ) {}

  watch(stretch: Stretch, recording: string): void {
    const breached = new Map<Call | RecordedMessage, Breach>();
    const held = new Map<Call | RecordedMessage, RecordedMessage>();
    for (const outcome of this.monitor.watch(stretch, this.standing.known)) {
      const message = (isBreach(outcome) ? outcome.evidence : outcome.held) as RecordedMessage;
      if (!stretch.due.has(message) || (message.copy && !message.call)) continue;
      const unit = message.call ?? message;
      const earlier = breached.get(unit);
      if (!isBreach(outcome)) held.set(unit, message);
      else if (!earlier || earlier.unsure !== undefined) {
        const unsure = this.doubtOf(outcome, stretch);
        if (!earlier || unsure === undefined) breached.set(unit, { ...outcome, unsure });
      }
    }
    for (const [unit, message] of held) if (!breached.has(unit)) this.hold(message);
    for (const breach of breached.values()) this.count(breach, stretch, recording);
  }

  private sideOf({ toNetwork }: RecordedMessage): Side {
    return this.monitor.role ?? (toNetwork ? 'terminal' : 'swmi');
  }

  private unconfirmedIn({ coded, error }: RecordedMessage): string[] {
    const given = this.standing.known.codec.codings ?? {};
    return ((coded ?? error)?.codings ?? []).filter((id) => !(id in given) && !codingRegistry.get(id)?.settled);
  }

  private hold(message: RecordedMessage): void {
    const unconfirmed = this.unconfirmedIn(message);
    if (bothSides(this.held) === 0 || unconfirmed.length < this.provisional.length) this.provisional = unconfirmed;
    this.held[this.sideOf(message)]++;
  }

  private doubtOf({ unsure, evidence }: Breach, { gaps }: Stretch): string | undefined {
    const { mindsGaps, pics = [] } = this.monitor;
    const unconfirmed = this.unconfirmedIn(evidence as RecordedMessage);
    if (unsure !== undefined) return unsure;
    if (!mindsGaps && (gaps?.uplink || gaps?.losses)) return 'the recording has gaps, which could explain it';
    if (pics.length > 0 && !this.standing.hasPics) return `no PICS says that ${pics.join(' and ')} is claimed`;
    if (unconfirmed.length > 0) return `this rests on the unconfirmed coding of ${unconfirmed.join(', ')}`;
    return this.standing.level === 'should' ? 'the requirement is a "should"' : undefined;
  }

  private count({ seen, allowed, difference, unsure, ...breach }: Breach, stretch: Stretch, recording: string): void {
    const evidence = breach.evidence as RecordedMessage;
    const side = this.sideOf(evidence);
    const hasRoom = unsure === undefined ? this.faults[side]++ < MAX_KEPT.faults : this.warnings++ < MAX_KEPT.warnings;
    if (!hasRoom) return;
    const messages = messagesAround(evidence, stretch, this.standing.known.responseMs);
    const entry = messages.indexOf(evidence);
    const finding: Finding = evidence.error
      ? malformed(evidence.error, entry)
      : { kind: 'forbidden', message: seen, allowed, entry, difference };
    const entries = messages.map((message, seq) => entryOf(message, seq, messages[0]?.time ?? 0));
    this.kept.push({ side, place: placeOf(evidence, recording), finding, unsure, entries });
  }
}
