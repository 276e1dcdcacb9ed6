const NOTHING = Buffer.alloc(0);

/** Cuts a byte stream into lines at CR or LF. Empty lines are dropped, and memory stays bounded. */
export class LineSplitter {
  private held: Buffer = NOTHING;
  private overlong = false;

  constructor(
    private readonly limit: number,
    private readonly onLine: (line: Buffer) => void,
    private readonly onOverlong: () => void,
  ) {}

  /** Returns what was left unread if `stop` comes true after a line, as when a modem switches to data. */
  feed(bytes: Buffer, stop?: () => boolean): Buffer | undefined {
    let start = 0;
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i];
      if (byte !== 0x0d && byte !== 0x0a) continue;
      this.hold(bytes.subarray(start, i));
      const line = this.held;
      this.clear();
      start = i + 1;
      if (line.length > 0) this.onLine(line);
      if (stop?.()) return bytes.subarray(start);
    }
    if (start < bytes.length) this.hold(bytes.subarray(start));
    return undefined;
  }

  clear(): void {
    this.held = NOTHING;
    this.overlong = false;
  }

  private hold(bytes: Buffer): void {
    if (this.overlong || bytes.length === 0) return;
    if (this.held.length + bytes.length <= this.limit) {
      this.held = this.held.length === 0 ? bytes : Buffer.concat([this.held, bytes]);
      return;
    }
    this.clear();
    this.overlong = true;
    this.onOverlong();
  }
}
