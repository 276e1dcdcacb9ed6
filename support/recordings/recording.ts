import { InputError } from '../bench/text-file';
import { EventLog } from './event-log';
import type { RecordingEvent, RecordingParser, RecordingReader } from './reader';
import { BUILT_IN_READERS } from './readers';
import { TextLines, utf16Of } from './text-lines';

/** How far into a file its format is looked for. Other programs' output may come first. */
export const MAX_HEAD_BYTES = 4 * 1024 * 1024;
const OVERLAP_BYTES = 65_536;

const FORMATS =
  "the DEBUG log of BlueStation or FlowStation, the output of osmo-tetra, GSMTAP in pcap or pcapng, and the air link's JSON lines";

/** One recording, from its bytes to its PDUs. The bytes may be a file's, a growing file's or a command's output. */
export class Recording {
  /** Known once enough has been read. */
  reader: RecordingReader | undefined;
  private head: Buffer = Buffer.alloc(0);
  private parser: RecordingParser = {};
  private lines: TextLines | undefined;
  private readonly log = new EventLog(() => this.where());

  constructor(
    readonly name: string,
    private readonly readers: readonly RecordingReader[] = BUILT_IN_READERS,
  ) {}

  /** What each piece of the source gives, as soon as it has come. */
  async *read(source: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<RecordingEvent[]> {
    for await (const piece of source) {
      if (this.reader) this.feed(piece);
      else this.detect(piece);
      yield this.log.take();
    }
    if (!this.reader) throw this.unrecognised();
    this.guarded(this.reader, () => {
      this.lines?.end();
      this.parser.end?.();
    });
    yield this.log.take();
  }

  private where(): string {
    return this.parser.where?.() ?? (this.lines ? `line ${this.lines.number}` : 'an unknown place');
  }

  private unrecognised(): InputError {
    if (this.head.length === 0) return new InputError(`${this.name} is empty`);
    return new InputError(
      `${this.name} is not a recording in a known format. These are known: ${FORMATS}. For another, give a module with --reader`,
    );
  }

  private detect(piece: Buffer): void {
    const bytes = (this.head = Buffer.concat([this.head, piece]));
    const encoding = utf16Of(bytes);
    // Only the start and the latest part are searched, so that a slow pipe does not have it all searched again and again.
    const latest = Math.max(OVERLAP_BYTES, (bytes.length - piece.length - OVERLAP_BYTES) & ~1);
    const sample = Buffer.concat([bytes.subarray(0, OVERLAP_BYTES), bytes.subarray(latest)]);
    const text = encoding
      ? new TextDecoder(encoding).decode(sample)
      : sample.toString('latin1').replace(/^\xef\xbb\xbf/, '');
    this.reader = this.readers.find((reader) => this.guarded(reader, () => reader.recognises({ text, bytes })));
    if (this.reader) this.start(this.reader);
    else if (bytes.length > MAX_HEAD_BYTES) throw this.unrecognised();
  }

  private start(reader: RecordingReader): void {
    this.guarded(reader, () => {
      const parser = reader.start(this.log);
      if (!parser?.line && !parser?.bytes) throw new TypeError('start() must return an object with line() or bytes()');
      this.parser = parser;
    });
    const { parser, log, head } = this;
    if (parser.line)
      this.lines = new TextLines(
        head,
        (text) => parser.line?.(text),
        (what) => log.lost(what),
      );
    this.head = Buffer.alloc(0);
    this.feed(head);
  }

  private feed(piece: Buffer): void {
    this.guarded(this.reader as RecordingReader, () =>
      this.lines ? this.lines.feed(piece) : this.parser.bytes?.(piece),
    );
  }

  /** A fault in the user's own reader is told with its place in the recording. */
  private guarded<T>(reader: RecordingReader, action: () => T): T {
    try {
      return action();
    } catch (error) {
      if (BUILT_IN_READERS.includes(reader)) throw error;
      const place = this.reader ? `${this.name}, ${this.where()}` : this.name;
      throw new InputError(`${place}: the reader "${reader.name}" failed: ${(error as Error)?.message ?? error}`);
    }
  }
}
