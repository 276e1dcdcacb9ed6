/** The air link's lines, bare or wrapped with their sender and time, and the lines of `tnss decode --from --json`. */
import { isBits, MAX_PDU_BITS } from '../../codec';
import { pduAtStart } from '../llc';
import type { RecordedPdu, RecordingParser, RecordingReader, RecordingSink } from '../reader';

type Direction = RecordedPdu['direction'];
type Line = Record<string, unknown>;

const DIRECTIONS: readonly Direction[] = ['uplink', 'downlink'];
const DAMAGED = 'cut or garbled line';

const isObject = (value: unknown): value is Line => typeof value === 'object' && value !== null;
const opposite = (direction: Direction): Direction => (direction === 'uplink' ? 'downlink' : 'uplink');

function parsed(text: string): Line | undefined {
  try {
    const value: unknown = JSON.parse(text.slice(text.indexOf('{')));
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

class JsonLines implements RecordingParser {
  /** From the harness's hello: what it sends, and the name that the wrapping gives it. */
  private harness: { sends: Direction; name: unknown } | undefined;
  private bridgeHeard = false;

  constructor(private readonly sink: RecordingSink) {}

  line(text: string): void {
    if (text.trim() === '') return;
    const outer = parsed(text);
    if (!outer) return this.sink.lost(DAMAGED);
    const line = isObject(outer.line) ? outer.line : outer;
    if (line.type === 'hello') this.hello(line, outer.from);
    else if (line.type === 'pdu' || (line.type === undefined && 'bits' in line)) this.pdu(line, outer);
  }

  private hello({ plays }: Line, name: unknown): void {
    this.bridgeHeard = plays === undefined;
    if (this.bridgeHeard) return;
    this.harness = { sends: plays === 'network' ? 'downlink' : 'uplink', name };
    this.sink.restart();
  }

  private pdu({ ssi, group, bits, ...line }: Line, outer: Line): void {
    const hasAddress = Number.isInteger(ssi) && Number(ssi) >= 0 && Number(ssi) < 2 ** 24;
    if (!isBits(bits) || bits === '' || bits.length > MAX_PDU_BITS || !(hasAddress || ssi === null))
      return this.sink.lost(DAMAGED);
    const said = [line.direction, line.as, outer.direction].find((word) => DIRECTIONS.includes(word as Direction));
    const direction = (said as Direction | undefined) ?? this.directionBySender(outer.from) ?? onlyDirectionOf(bits);
    if (!direction) return this.sink.lost('PDU whose direction the file does not show');
    const time = outer.ms ?? outer.time;
    this.sink.pdu({
      direction,
      ssi: hasAddress ? Number(ssi) : undefined,
      group: typeof group === 'boolean' ? group : undefined,
      bits,
      time: Number.isFinite(time) ? Number(time) : undefined,
      fromTester: direction === this.harness?.sends,
    });
  }

  private directionBySender(from: unknown): Direction | undefined {
    if (!this.harness) return undefined;
    const { sends, name } = this.harness;
    if (from !== undefined) return from === name ? sends : opposite(sends);
    // With no answer to its hello, the file holds only what the harness sent.
    return this.bridgeHeard ? undefined : sends;
  }
}

/** Some PDUs, such as the two that release a call, have the same bits in both directions. */
function onlyDirectionOf(bits: string): Direction | undefined {
  const fitting = DIRECTIONS.filter((direction) => pduAtStart(bits, direction) === bits);
  return fitting.length === 1 ? fitting[0] : undefined;
}

export const jsonLines: RecordingReader = {
  name: 'JSON lines',
  recognises: ({ text }) =>
    text
      .split(/[\r\n]/)
      .filter((line) => /"type": ?"(hello|pdu)"/.test(line) || (line.includes('"ssi"') && line.includes('"bits"')))
      .map(parsed)
      .some((line) => line && ('type' in line || 'line' in line || 'bits' in line)),
  start: (sink) => new JsonLines(sink),
};
