import { isBits, MAX_PDU_BITS, quoted } from '../codec';
import type { RecordedPdu, RecordingEvent, RecordingSink } from './reader';

/** A part of a string keeps the whole of it in memory, and the whole may be a large piece of the file. */
const detached = (text: string): string => Buffer.from(text).toString();

function problemWith({ direction, ssi, bits, time }: RecordedPdu): string | undefined {
  if (direction !== 'uplink' && direction !== 'downlink')
    return `"direction" must be "uplink" or "downlink", not ${quoted(direction)}`;
  if (!isBits(bits)) return `"bits" must be a string of 0 and 1, not ${quoted(bits)}`;
  if (ssi !== undefined && !(Number.isInteger(ssi) && ssi >= 0 && ssi < 2 ** 24))
    return `"ssi" must be a whole number of 24 bits, not ${quoted(ssi)}`;
  return time === undefined || Number.isFinite(time) ? undefined : `"time" must be a number, not ${String(time)}`;
}

/** Checks what a reader finds, gives it its place, and puts its times on one line. */
export class EventLog implements RecordingSink {
  private events: RecordingEvent[] = [];
  /** What to add to the reader's times. Each run of the recorded program has its own. */
  private offset: number | undefined;
  private latest = 0;

  constructor(private readonly where: () => string) {}

  pdu(pdu: RecordedPdu): void {
    const problem = problemWith(pdu);
    if (problem) throw new TypeError(problem);
    if (pdu.bits === '' || pdu.bits.length > MAX_PDU_BITS) return this.lost('empty or overlong PDU');
    const { direction, ssi, group, fromTester, doubtful } = pdu;
    const [bits, stamp] = [detached(pdu.bits), pdu.stamp && detached(String(pdu.stamp))];
    const [time, where] = [this.timeOf(pdu), this.where()];
    this.events.push({ kind: 'pdu', direction, ssi, group, bits, time, stamp, fromTester, doubtful, where });
  }

  lost(what: string): void {
    this.events.push({ kind: 'lost', what: String(what), where: this.where() });
  }

  restart(): void {
    this.offset = undefined;
    this.events.push({ kind: 'restart' });
  }

  /** The events since the last call. */
  take(): RecordingEvent[] {
    return this.events.splice(0);
  }

  private timeOf({ time }: RecordedPdu): number | undefined {
    if (time === undefined) return undefined;
    this.offset ??= this.latest - time;
    this.latest = Math.max(this.latest, time + this.offset);
    return Math.round(this.latest);
  }
}
