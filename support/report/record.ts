import type { BenchRecord, CaseResult, Results, Verdict } from '../judge/results';

/** What a run is held against: the cases of an earlier run, or a list of known failures. */
export interface Baseline {
  source: string;
  kind: 'results' | 'known failures';
  cases: { id: string; verdict: Verdict; reason?: string }[];
}

export interface Change {
  id: string;
  before?: Verdict;
  now?: Verdict;
  reason: string;
}

export type Comparison = Record<
  'newFailures' | 'knownFailures' | 'unexpectedPasses' | 'newCases' | 'noLongerRun',
  Change[]
>;

export interface PastRun {
  startedAt: string;
  verdicts: Record<string, Verdict>;
}

export interface RecordingSummary {
  name: string;
  format: string;
  /** Why a recording of this format may hold no PDU, if this one holds none. */
  hint?: string;
  /** The SHA-256 digest of its contents. */
  digest?: string;
  /** How many CMCE PDUs it has in each direction, and how many of all those do not decode. */
  uplink: number;
  downlink: number;
  undecodable: number;
  calls: number;
  unfinishedCalls: number;
  /** What could not be read, by kind, and where that first happened. */
  lost: { what: string; count: number; first: string }[];
}

type BySide = Record<'terminal' | 'swmi', number>;

export const bothSides = ({ terminal, swmi }: BySide): number => terminal + swmi;

/** In how many calls, and exchanges outside calls, a monitor's rule held, was broken, or gave a warning. */
export interface MonitorSummary {
  id: string;
  statement: string;
  role?: 'terminal' | 'swmi';
  exercisedBy?: string;
  held: BySide;
  faults: BySide;
  warnings: number;
}

/** What the results of recordings have besides. Their `testCases` are the monitors. */
export interface RecordedRun {
  anonymized: boolean;
  withBench: boolean;
  recordings: RecordingSummary[];
  monitors: MonitorSummary[];
  /** Each call or exchange at fault, with its own trace. A warning has the verdict NOT_RUN. */
  findings: CaseResult[];
}

export type StatementWords =
  'conforms' | 'conforms provisionally' | 'carriage only' | 'does not conform' | 'incomplete' | 'not claimed';

/** Marks the results of monitors on recordings. */
export const RECORDING_TAG = '@recording';

/** What the first page says beside the bench's own facts. */
export interface Particulars {
  client?: string;
  serialNumber?: string;
  remarks?: string;
}

/** results.json in full: the campaign's results, and what the reports need besides. */
export interface RunRecord extends Results {
  /** The texts that the requirements were taken from. */
  standards?: { standard: string; title?: string; version?: string }[];
  /** A digest of the ids that were selected before sharding. The shards of one campaign share it. */
  selection?: string;
  baseline?: Baseline;
  comparison?: Comparison;
  /** Earlier runs against the same IUT, the latest first. */
  history?: PastRun[];
  mergedFrom?: string[];
  /** Those given on the command line, which take the place of the bench file's. */
  particulars?: Particulars;
  /** What the reports say of each service. A run that is still going on has none. */
  statements?: { role: BenchRecord['role']; service: string; statement: StatementWords }[];
  recorded?: RecordedRun;
  /** The run whose records these verdicts were made from, and when that was done. */
  judgedAgain?: { run: string; at: string };
}

export const ROLE_NAMES = { terminal: 'Terminal', swmi: 'SwMI', live: 'Live network' } as const;

export const isProblem = (verdict: Verdict | undefined): boolean =>
  verdict === 'FAIL' || verdict === 'INCONC' || verdict === 'ERROR';

export const hasRun = (verdict: Verdict | undefined): boolean => verdict === 'PASS' || isProblem(verdict);

export const isUnstable = ({ attempts }: CaseResult): boolean => attempts !== undefined && new Set(attempts).size > 1;

export const isProvisional = ({ verdict, provisional }: CaseResult): boolean =>
  verdict === 'PASS' && provisional.length > 0;

/** The reason that the baseline gives for each known failure, by case id. */
export function knownFailures({ comparison }: RunRecord): Map<string, string> {
  return new Map(comparison?.knownFailures.map(({ id, reason }) => [id, reason]));
}

/** What qualifies a verdict. Every output shows these beside it. */
export function marksOf(result: CaseResult, known: ReadonlyMap<string, string>): string[] {
  return [
    known.has(result.id) && 'known failure',
    isProvisional(result) && 'provisional',
    isUnstable(result) && 'unstable',
    result.pending && 'pending',
    result.otherAttempts && 'retested',
    result.warnings.length > 0 && 'warning',
    result.operator && 'operator evidence',
    result.unchecked && 'parameter unchecked',
  ].filter((mark) => typeof mark === 'string');
}

/** "FAIL (known failure)". */
export function qualified(result: CaseResult, known: ReadonlyMap<string, string>): string {
  const marks = marksOf(result, known);
  return marks.length > 0 ? `${result.verdict} (${marks.join(', ')})` : result.verdict;
}

export function standardName({ standards }: RunRecord, standard: string): string {
  const title = standards?.find((one) => one.standard === standard)?.title;
  return title ? `${standard} ${title}` : standard;
}

/** The drivers of each radio. A PEI link is recorded as "tnp1 and operator; /dev/ttyUSB0, 9600 baud". */
export function driversOf(bench: BenchRecord | undefined): string[][] {
  const peiLinks = Object.entries(bench?.links ?? {}).filter(([name]) => name.startsWith('PEI'));
  return peiLinks.map(([, link]) => link.split(';')[0]?.split(' and ') ?? []);
}

export const usesDriver = (bench: BenchRecord, driver: string): boolean => driversOf(bench).flat().includes(driver);

/** The tap's name among a stored bench's links. */
export const TAP_LINK = 'Tap';

/** Why a run says nothing about real equipment, if it does not. */
export function simulationNotice({ benches, fault, seed }: RunRecord): string | undefined {
  if (!benches.some(({ iut }) => iut.reference)) return undefined;
  return [
    "This run tested the harness's own reference implementation. It says nothing about real equipment.",
    fault !== undefined && `The reference was given the deliberate fault "${fault}".`,
    seed !== undefined && `The reference was the conforming variant with seed ${seed}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
