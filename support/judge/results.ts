import type { Bench, Timers } from '../bench/bench';
import type { Pics } from '../bench/pics';
import type { Identification } from '../links/at/identify';
import type { FailureDetail } from '../language/failure';
import type { Testimony } from '../sap/operator/testimony';
import type { ServiceRecord } from '../services';
import type { Requirement } from '../suite/catalogue';
import type { CaseSummary } from '../suite/summary';

export type { ComparedRow, FailureDetail } from '../language/failure';
export type { Phase, Trace, TraceEntry, TraceLeaf } from '../language/trace';
export type { CaseSummary } from '../suite/summary';

/** The contents of results.json and of the traces. Every report derives from these. */

export const VERDICTS = ['PASS', 'FAIL', 'INCONC', 'ERROR', 'NOT_APPLICABLE', 'NOT_RUN'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface StepResult {
  keyword: string;
  text: string;
  table?: string[][];
  status: 'passed' | 'failed' | 'skipped';
  durationMs: number;
}

export interface BreachRecord {
  monitor: string;
  requirement: string;
  /** The tag of the statement that it counts against. */
  statement: string;
  reason: string;
  /** The `seq` of the trace entry at fault. */
  entry: number;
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
  /** The TNP1 driver gave evidence that the person could not. */
  tnp1StoodIn?: boolean;
  /** The parameters that the case expects and no display shows, which so went unchecked. */
  unchecked?: string[];
  testimony?: Testimony;
  failure?: FailureDetail;
  /** What the monitors found. Each counts against its own requirement and statement. */
  breaches?: BreachRecord[];
  /** Where a breach alone makes the case FAIL: the verdict on the case's own requirements. */
  ownVerdict?: Verdict;
  /** Relative to the run's folder; the capture has the same name, with ".pcapng". */
  trace?: string;
  traceDigest?: string;
  /** Under --repeat, each attempt's verdict. The case's own is the worst of them. */
  attempts?: Verdict[];
  /** The run stopped before this case was done; --resume runs it. */
  pending?: boolean;
  /** This attempt was a retest: when that began, and why. */
  retest?: { at: string; reason?: string };
  /** Of one of the `otherAttempts`: how an operator came to give it up. */
  givenUp?: string;
  /** Of a retested case: the attempts that do not stand, each with its own trace. */
  otherAttempts?: CaseResult[];
}

/** The ways to ask a SwMI's air side for a sign of life, in the order in which they are tried. */
export const AIR_PROBES = ['facility', 'individual call', 'group call'] as const;
export type AirProbe = (typeof AIR_PROBES)[number];

/** What the harness finds out about an IUT before the first case. */
export interface Calibration {
  /** The first probe that a SwMI answers on the air link. */
  airProbe?: AirProbe;
  /** The neighbours whose probes it answers. */
  isiProbes: string[];
  /** Where the bench file names no group: whether the terminal hears the default one. */
  hearsGroup?: boolean;
  /** Where it repeated its answer to a probe: the longest time between two copies, in milliseconds. */
  copyGapMs?: number;
  /** The framing codings that its messages bore out, which so count as confirmed by observation. */
  observedCodings: string[];
  /** For a coding whose forms are tried in turn: the one that the IUT took. */
  acceptedCodings?: Record<string, unknown>;
  /** The settings that a radio refused, and that would explain its silence. */
  caveats?: string[];
}

/** What a run keeps of its bench besides, so that it can be judged again. It holds no address, command or password. */
export interface BenchLayout extends Pick<
  Bench,
  'mni' | 'group' | 'gateway' | 'unknownSsi' | 'subscribers' | 'allowEmergency' | 'emergencyNumbers' | 'codings'
> {
  air: boolean;
  radios: { ssi: number; drivers: string[] }[];
  isi?: { number: string; neighbours: { name: string; mni: number; number: string; ownLink: boolean }[] };
}

export interface BenchRecord extends Pick<Bench, 'role' | 'iut' | 'laboratory' | 'edition' | 'assumed' | 'inputs'> {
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
  /** The services of the user's own. */
  services?: ServiceRecord[];
  layout?: BenchLayout;
  calibration?: Calibration;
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
