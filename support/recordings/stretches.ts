import type { Call } from '../calls/call';
import type { Watched } from '../judge/monitor';
import { BATCH_MESSAGES, messagesOf, type RecordedMessage, type RecordedTraffic } from './traffic';

/** Call unrelated PDUs are kept for the calls that went on around them. A stretch also has a few from before it began. */
const EXCHANGES = { kept: 1024, before: 16 };

/** What the monitors see at one time. Each message is due in exactly one stretch, and is only context in the others. */
export interface Stretch extends Watched {
  messages: readonly RecordedMessage[];
  due: ReadonlySet<unknown>;
}

/** Cuts a recording into stretches, each with the calls that have ended in it and all that went on around them. */
export class Stretches {
  private recent: RecordedMessage[] = [];
  /** The messages of no call that have not yet been due. */
  private waiting: RecordedMessage[] = [];
  private exchanges: RecordedMessage[] = [];
  /** The `seq` of the latest exchange that has gone out of view. */
  private forgotten = -1;
  private untilNext = BATCH_MESSAGES;

  constructor(
    private readonly traffic: RecordedTraffic,
    private readonly onStretch: (stretch: Stretch) => void,
  ) {}

  add(message: RecordedMessage): void {
    this.recent.push(message);
    if (!message.call) this.waiting.push(message);
    if (message.belongs === 'exchange') this.exchanges.push(message);
    if (--this.untilNext > 0) return;
    const { traffic } = this;
    const unsettled = this.waiting.findIndex((one) => !traffic.hasSettled(one));
    this.hand(traffic.takeEnded(), this.waiting.splice(0, unsettled < 0 ? this.waiting.length : unsettled));
    this.recent = this.recent.filter((one) => !traffic.hasSettled(one, 2));
    const surplus = this.exchanges.splice(0, Math.max(0, this.exchanges.length - EXCHANGES.kept));
    const oldestInView = this.recent[0]?.seq ?? Infinity;
    this.forgotten = Math.min(surplus.at(-1)?.seq ?? this.forgotten, oldestInView - 1);
    // Where much stays in view, it is not gone through again until as much is new.
    this.untilNext = Math.max(BATCH_MESSAGES, this.recent.length);
  }

  /** At the end of the recording, or of one run of the recorded program. */
  flush(): void {
    this.hand(this.traffic.takeAll(), this.waiting);
    [this.recent, this.waiting, this.exchanges] = [[], [], []];
  }

  private hand(calls: Call[], outsideCalls: RecordedMessage[]): void {
    const due = new Set(outsideCalls);
    for (const call of calls) for (const message of messagesOf(call)) due.add(message);
    if (due.size === 0) return;
    const from = [...due].reduce((least, { seq }) => Math.min(least, seq), Infinity);
    const firstExchange = this.exchanges.findLastIndex(({ seq }) => seq < from) + 1;
    const exchanges = this.exchanges.slice(Math.max(0, firstExchange - EXCHANGES.before));
    const inView = this.recent[0]?.seq ?? Infinity;
    const earlier = [...new Set([...exchanges, ...due].filter(({ seq }) => seq < inView))];
    const messages = [...earlier.sort((a, b) => a.seq - b.seq), ...this.recent];
    const { counts, wholeFrom } = this.traffic;
    const gaps = { uplink: counts.uplink === 0, losses: from < wholeFrom || from <= this.forgotten };
    this.onStretch({ messages, calls: calls.filter((call) => !call.mayBeMixedUp), gaps, due });
  }
}
