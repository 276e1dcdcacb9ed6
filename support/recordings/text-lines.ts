export const MAX_RECORDED_LINE = 1024 * 1024;

const LINE_END = /\r*\n|\r/;
/** No program prints these. A disk that lost power leaves runs of NUL. */
const GARBAGE = /[\0-\x06\x0e-\x19]/;
const UTF8_BOM = '\xef\xbb\xbf';

/** PowerShell redirects text as UTF-16. */
export function utf16Of(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const start = head.toString('latin1', 0, 16);
  if (/^\xff\xfe|^([^\0]\0){8}/.test(start)) return 'utf-16le';
  return /^\xfe\xff|^(\0[^\0]){8}/.test(start) ? 'utf-16be' : undefined;
}

/** Cuts a text into lines in bounded memory, however it was saved. It is several times quicker than `readline`. */
export class TextLines {
  /** That of the line being handed over. */
  number = 0;
  private readonly decoder: TextDecoder | undefined;
  private held = '';
  private overlong = false;

  constructor(
    head: Buffer,
    private readonly onLine: (text: string) => void,
    private readonly onDamage: (what: string) => void,
  ) {
    const encoding = utf16Of(head);
    this.decoder = encoding && new TextDecoder(encoding);
  }

  feed(piece: Buffer): void {
    const fresh = this.decoder?.decode(piece, { stream: true }) ?? piece.toString('latin1');
    const suspect = GARBAGE.test(fresh) || GARBAGE.test(this.held);
    const text = this.held + fresh;
    // A carriage return at the end may be the first half of a line end.
    const end = text.endsWith('\r') ? text.length - 1 : text.length;
    const lines = text.slice(0, end).split(text.includes('\r') ? LINE_END : '\n');
    this.held = (lines.pop() as string) + text.slice(end);
    for (const line of lines) this.hand(line, suspect);
    if (this.held.length <= MAX_RECORDED_LINE) return;
    this.held = '';
    this.overlong = true;
  }

  end(): void {
    if (this.held !== '' || this.overlong) this.hand(this.held.replace(/\r$/, ''), true);
  }

  private hand(line: string, suspect: boolean): void {
    this.number++;
    if (this.overlong) this.onDamage('overlong line');
    else if (suspect && GARBAGE.test(line)) this.onDamage('line with binary data in it');
    this.overlong = false;
    this.onLine(this.number === 1 && line.startsWith(UTF8_BOM) ? line.slice(UTF8_BOM.length) : line);
  }
}
