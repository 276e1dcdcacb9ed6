/** The elements that occur in a run's traces. Only so are those of an outside service known to a later `tnss report`. */
import type { CaseResult, Trace } from '../../judge/results';
import { messageOutline, type Outline, type Protocol } from './outline';

/** The greatest width of each element, by protocol and name. */
export type Seen = Map<Protocol, Map<string, number>>;

/** By the trace's digest. It spares a run reading its own traces again. */
const noted = new Map<string, Seen>();
/** Only the latest run's are kept, or a process that makes run after run would only grow. */
let notedFolder: string | undefined;

export function see(seen: Seen, { protocol, parts }: Outline): void {
  const widths = seen.get(protocol) ?? new Map<string, number>();
  seen.set(protocol, widths);
  for (const part of parts) {
    if ('parts' in part) see(seen, part);
    else if (part.bits.length > (widths.get(part.name) ?? 0)) widths.set(part.name, part.bits.length);
  }
}

export function noteElements(folder: string, digest: string, seen: Seen): void {
  if (folder !== notedFolder) noted.clear();
  notedFolder = folder;
  noted.set(digest, seen);
}

export function elementsSeen(result: CaseResult, load: (result: CaseResult) => Trace | undefined): Seen {
  const known = noted.get(result.traceDigest ?? '');
  if (known) return known;
  const seen: Seen = new Map();
  const messages = load(result)?.entries.filter(({ raw }) => raw) ?? [];
  for (const outline of messages.flatMap((entry) => messageOutline(entry).pdus)) see(seen, outline);
  return seen;
}
