import type { Bench, Role, Timers } from '../bench/bench';
import type { Pics } from '../bench/pics';
import type { Identification } from '../links/at/identify';
import type { Requirement } from '../suite/catalogue';

/** The contents of results.json and of the traces. Every report derives from these. */

export const VERDICTS = ['PASS', 'FAIL', 'INCONC', 'ERROR', 'NOT_APPLICABLE', 'NOT_RUN'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** The preamble is the Given steps. The check flushes the links after the last step. */
export type Phase = 'start-up' | 'preamble' | 'body' | 'check' | 'postamble';

export interface TraceLeaf {
  name: string;
  offset: number;
  bits: string;
  meaning?: string;
}

export interface TraceEntry {
  seq: number;
  /** Milliseconds from the start of the case; simulated ones against the built-in reference. */
  time: number;
  phase: Phase;
  /** "sap" entries are the primitives that a driver made of other entries; "note" is the harness's own remark. */
  link: 'air' | 'at' | 'ppp' | 'tnp1' | 'isi' | 'sap' | 'operator' | 'note';
  /** From the IUT to the harness. */
  inbound: boolean;
  /** Whom the harness plays here: "network", "user", "user A", "neighbour N1". */
  party: string;
  name: string;
  /** Hex on the ISI is a whole PSS1 message, and on PPP a frame without its FCS. */
  raw?: { format: 'bits' | 'hex' | 'text'; data: string };
  /** The decoded PDUs of this message; an ISI message can hold several. */
  pdus?: { fields: object; layout: TraceLeaf[] }[];
  /** A primitive's parameters, or an APDU's, in words. */
  parameters?: Record<string, string>;
  error?: string;
  background?: boolean;
}

export interface Trace {
  version: 1;
  id: string;
  startedAt: string;
  entries: TraceEntry[];
}

/** A row of the side by side view. `expected` is absent where the case leaves the element free. */
export interface ComparedRow {
  name: string;
  offset?: number;
  /** Bits, or words for a primitive. Empty for an absent element. */
  received: string;
  expected?: string;
  meaning?: string;
  differs: boolean;
}

export interface FailureDetail {
  kind: 'mismatch' | 'timeout' | 'unexpected' | 'forbidden' | 'malformed';
  message: string;
  /** What the standard allowed at this point. */
  allowed: string;
  /** Everything that came from the IUT in the case, less background traffic. */
  received: string[];
  /** The `seq` of the trace entry at fault. For a time-out, of the last entry before it. */
  entry?: number;
  difference?: { pdu: string; element: string; expected: string; actual: string; bit?: number };
  comparison?: ComparedRow[];
}

export interface StepResult {
  keyword: string;
  text: string;
  table?: string[][];
  status: 'passed' | 'failed' | 'skipped';
  durationMs: number;
}

/** What is known of a case without running it. */
export interface CaseSummary {
  id: string;
  title: string;
  requirements: string[];
  role: Role;
  tags: string[];
  /** Of its first requirement. */
  standard?: string;
  clause?: string;
  feature: { name: string; file: string; line: number };
  /** The example row of a scenario outline. */
  parameters?: Record<string, string>;
}

export interface CaseResult extends CaseSummary {
  verdict: Verdict;
  reason: string;
  /** An index into `Results.benches`. */
  bench?: number;
  startedAt?: string;
  durationMs: number;
  steps: StepResult[];
  /** Broken "should" requirements, and reserved values outside the services. */
  warnings: string[];
  /** The unconfirmed codings that the verdict rests on. A PASS with any is provisional. */
  provisional: string[];
  /** A person, not a link, gave some of the evidence. */
  operator?: boolean;
  failure?: FailureDetail;
  /** Relative to the run's folder; the capture has the same name, with ".pcapng". */
  trace?: string;
  traceDigest?: string;
  /** Under --repeat, each attempt's verdict. The case's own is the worst of them. */
  attempts?: Verdict[];
  /** The run stopped before this case was done; --resume runs it. */
  pending?: boolean;
}

export interface BenchRecord extends Pick<Bench, 'role' | 'iut' | 'laboratory' | 'edition'> {
  /** The bench file as given, and the SHA-256 digest of its bytes. */
  file?: string;
  digest?: string;
  network: string;
  /** Each link in words. */
  links: Record<string, string>;
  /** What the radios and the bridge said of themselves. */
  identified: Record<string, Identification | string>;
  pics: Pics;
  timers: Timers;
  codings: { id: string; value: unknown; confirmed: boolean; reason: string }[];
}

export interface Results {
  version: 1;
  harness: { version: string };
  /** SHA-256 digests: of each feature and catalogue file, and of all of them together. */
  suite: { digest: string; files: Record<string, string> };
  startedAt: string;
  finishedAt?: string;
  /** Why the run ended early. */
  stopped?: string;
  strict: boolean;
  repeat: number;
  shard?: { index: number; count: number };
  /** The named fault or the variant seed given to the reference. */
  fault?: string;
  seed?: number;
  benches: BenchRecord[];
  /** The requirements for the roles and edition under test. */
  requirements: Requirement[];
  /** Applicable cases that the selection, or the shard, left out. */
  excluded: CaseSummary[];
  testCases: CaseResult[];
}

export const EXIT = { ok: 0, fail: 1, usage: 2, inconclusive: 3 } as const;

export function countVerdicts(cases: readonly Pick<CaseResult, 'verdict'>[]): Record<Verdict, number> {
  const counts = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0])) as Record<Verdict, number>;
  for (const { verdict } of cases) counts[verdict]++;
  return counts;
}

/** `known` picks the failures that a baseline excuses. */
export function exitCode(cases: readonly CaseResult[], known: (result: CaseResult) => boolean = () => false): number {
  const { FAIL, INCONC, ERROR } = countVerdicts(cases.filter((result) => !known(result)));
  const ran = cases.some(({ verdict }) => verdict !== 'NOT_RUN' && verdict !== 'NOT_APPLICABLE');
  if (FAIL > 0) return EXIT.fail;
  return INCONC + ERROR > 0 || !ran || cases.some(({ pending }) => pending) ? EXIT.inconclusive : EXIT.ok;
}
