/** The DEBUG log of BlueStation and FlowStation. Only the primitives between MLE and LLC hold each PDU exactly once. */
import { cmceIn } from '../llc';
import type { RecordedPdu, RecordingParser, RecordingReader, RecordingSink } from '../reader';
import { slotNumber, tdmaMs } from '../tdma-clock';

/** As the program writes them, and as syslog, JSON and "cat -v" spell them out. */
const COLOUR = /(?:\x1b|#033|\\x1b|\\033|\\u001b|\^\[)\[[\d;]*m/gi;
const PRIMITIVE = /msg: TlaTl(?:Data|Unitdata)(Ind|Req)Bl\(/;
const OTHER_PRIMITIVE = /msg: TlaTl(?!(?:Data|Unitdata)(?:Ind|Req))\w+\(/;
const ENTITY = /\[entities\/(\w+)\]/;
const ADDRESS = /main_address: TetraAddress \{([^{}]*)\}/;
const TL_SDU = /tl_sdu: (?:None|(?:Some\()?BitBuffer \{ <(\d+) \^\d+ >(\d+) ([01^]*) ?\})/;
const CLOCK = /(\d\d):(\d\d):(\d\d\.\d{3}) +(?:DEBUG|TRACE)/;
const JOURNAL_CLOCK = /(\d\d):(\d\d):(\d\d(?:\.\d+)?)/;
const TDMA_TIME = /dltime: +(\d+)\/ ?(\d+)\/ ?(\d+)\/(\d)/;
const LEVEL = /TRACE|DEBUG|INFO|WARN|ERROR/;
const END_OF_LINE = /\}\s*$|\w\.rs:\d+: {2}/;
const START_UP = 'initialized with stack mode';

const DAY_MS = 86_400_000;
/** A clock that runs back further than this is that of another run. */
const LONGEST_STEP_BACK_MS = 2000;

type Moment = Pick<RecordedPdu, 'time' | 'stamp'>;

class StationLog implements RecordingParser {
  private latest: number | undefined;
  private days = 0;
  private hasClock = false;
  private afterWholeLine = false;

  constructor(private readonly sink: RecordingSink) {}

  line(text: string): void {
    if (this.isSeam(text) || text.includes(START_UP)) this.restart();
    if (!text.includes('TlaTl')) return;
    // A line that was cut short has the next one glued to it.
    const [before = '', ...entries] = text.replace(COLOUR, '').split('rx_prim: ');
    if (before.includes('tl_sdu') && !LEVEL.test(before)) this.sink.lost('cut or garbled line');
    entries.forEach((entry, i) => this.primitive(entries[i - 1] ?? before, entry));
  }

  /** BlueStation writes over its old file without emptying it. The old run's tail then starts in the middle of a line. */
  private isSeam(text: string): boolean {
    const followsWholeLine = this.afterWholeLine;
    this.afterWholeLine = LEVEL.test(text);
    return followsWholeLine && !this.afterWholeLine && !this.hasClock && END_OF_LINE.test(text);
  }

  private restart(): void {
    this.latest = undefined;
    this.sink.restart();
  }

  private primitive(prefix: string, entry: string): void {
    if (!entry.includes('TlaTl') || OTHER_PRIMITIVE.test(entry)) return;
    const kind = PRIMITIVE.exec(entry)?.[1];
    const entity = ENTITY.exec(prefix.slice(-120))?.[1];
    if (kind && entity && entity !== (kind === 'Ind' ? 'mle' : 'llc')) return;

    const [sdu, start, end, marked] = TL_SDU.exec(entry) ?? [];
    if (sdu && marked === undefined) return;
    const tlSdu = marked?.replace('^', '') ?? '';
    const address = ADDRESS.exec(entry)?.[1] ?? '';
    const ssi = Number(/\bssi: (\d+)[ ,]/.exec(address)?.[1]);
    const isWhole = tlSdu.length === Number(end) - Number(start) && !tlSdu.includes('^');
    if (!kind || !isWhole || !(ssi < 2 ** 24)) return this.sink.lost('cut or garbled line');

    const bits = cmceIn(tlSdu);
    if (bits === undefined) return;
    const direction = kind === 'Ind' ? 'uplink' : 'downlink';
    const group = address.includes('Gssi') || (address.includes('Issi') ? false : undefined);
    this.sink.pdu({ direction, ssi, group, bits, ...this.momentOf(prefix, entry, direction) });
  }

  private momentOf(prefix: string, entry: string, direction: RecordedPdu['direction']): Moment {
    const clock = CLOCK.exec(prefix);
    const tdma = clock ? null : TDMA_TIME.exec(entry);
    if (!tdma) return this.byClock(clock ?? JOURNAL_CLOCK.exec(prefix));
    const [hyperframe = 0, multiframe = 0, frame = 0, slot = 0] = tdma.slice(1).map(Number);
    const time = tdmaMs(hyperframe, slotNumber(multiframe, frame, slot));
    // An answer may have its request's time, however old, so only the uplink tells the time truly.
    if (direction === 'uplink') this.advanceTo(time);
    return { time, stamp: tdma.slice(1).join('/') };
  }

  private byClock(clock: RegExpExecArray | null): Moment {
    if (!clock) return {};
    this.hasClock = true;
    const [hours = 0, minutes = 0, seconds = 0] = clock.slice(1).map(Number);
    const ofDay = Math.round(((hours * 60 + minutes) * 60 + seconds) * 1000);
    if (this.days * DAY_MS + ofDay < (this.latest ?? 0) - DAY_MS / 2) this.days++;
    const time = this.days * DAY_MS + ofDay;
    this.advanceTo(time);
    return { time, stamp: clock.slice(1).join(':') };
  }

  private advanceTo(time: number): void {
    if (time < (this.latest ?? 0) - LONGEST_STEP_BACK_MS) this.restart();
    this.latest = time;
  }
}

export const stationLog: RecordingReader = {
  name: 'BlueStation or FlowStation log',
  hint: 'the PDUs are only in its DEBUG lines, so the log must not be filtered',
  recognises: ({ text }) => /\[entities(\/\w+)?\]\s+\w+\.rs:\d+:|rx_prim: SapMsg/.test(text),
  start: (sink) => new StationLog(sink),
};
