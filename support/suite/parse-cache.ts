/**
 * Parsing the shipped features and catalogues would be a quarter of every command's start, so the outcome is kept. It lies
 * beside the compiled code, where only someone who could change the harness itself can change it.
 */
import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { HOME } from '../bench/home';

export const SHIPPED_FEATURES = join(HOME, 'features');

const PARSERS = ['@cucumber/gherkin', 'yaml'];
/** The folders of the modules that read features and catalogues. */
const READERS = [__dirname, join(__dirname, '..', 'bench')];

function digestOf(parts: readonly (string | Buffer)[]): string {
  return parts.reduce((hash, part) => hash.update(part).update('\0'), createHash('sha256')).digest('hex');
}

/** Of all the code that decides what a text is parsed to. */
function codeDigest(): string {
  const modules = READERS.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => extname(name) === extname(__filename))
      .map((name) => join(folder, name)),
  );
  const manifests = PARSERS.map((name) => require.resolve(`${name}/package.json`));
  return digestOf([...modules, ...manifests].map((file) => readFileSync(file)));
}

/** Keeps one entry for each source file. An entry counts only for the very text and code that made it. */
export class ParseCache {
  constructor(
    private readonly folder: string,
    private readonly code: string,
  ) {}

  /** What `parse` returns must survive JSON. */
  parsed<T>(path: string, text: string, parse: () => T): T {
    const entry = join(this.folder, digestOf([path]));
    const kept = this.read(entry, text);
    if (kept !== undefined) return JSON.parse(kept) as T;
    const json = JSON.stringify(parse());
    this.write(entry, `${this.seal(text, json)}\n${json}`);
    return JSON.parse(json) as T;
  }

  /** It covers the entry's own contents too, so that a damaged entry is passed over. */
  private seal(text: string, json: string): string {
    return digestOf([this.code, text, json]);
  }

  private read(entry: string, text: string): string | undefined {
    try {
      const [seal, json = ''] = readFileSync(entry, 'utf8').split('\n');
      return seal === this.seal(text, json) ? json : undefined;
    } catch {
      return undefined;
    }
  }

  private write(entry: string, contents: string): void {
    const draft = `${entry}.${randomUUID()}`;
    try {
      mkdirSync(this.folder, { recursive: true });
      try {
        writeFileSync(draft, contents);
        renameSync(draft, entry);
      } finally {
        rmSync(draft, { force: true });
      }
    } catch {
      // A read-only installation parses its files at every start.
    }
  }
}

let shipped: ParseCache | undefined;

/** A file of the user's own is parsed every time. */
export function parsedOnce<T>(path: string, text: string, parse: () => T): T {
  if (!path.startsWith(SHIPPED_FEATURES + sep)) return parse();
  // The tests load the source, and the commands the compiled code. Each has its own entries.
  shipped ??= new ParseCache(join(HOME, 'dist', `.parsed${extname(__filename)}`), codeDigest());
  return shipped.parsed(path, text, parse);
}
