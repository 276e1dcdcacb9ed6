/** What the server tells the page. All of it is plain JSON, and the page keeps nothing else of worth. */
import type { CaseResult, TraceEntry, Verdict } from '../judge/results';
import type { Display } from '../reference/terminal/handset/keys';
import type { Particulars } from '../report/record';
import type { Statement } from '../report/statement';
import type { Forecast } from '../run/forecast';
import type { Answers, Photo, Screen } from '../sap/operator/person';

export interface BenchView {
  iut: string;
  /** The bench file. The built-in reference has none. */
  file?: string;
  simulated: boolean;
  fault?: string;
  links: [name: string, description: string][];
  /** A person gives some of the evidence, and so must not see what a case expects. */
  operator: boolean;
}

export interface OfferedCase {
  id: string;
  title: string;
  /** Its tags, clause and requirements, to search in. */
  keywords: string;
  /** Why it will not run. */
  skip?: string;
}

export interface OfferedClause {
  title: string;
  cases: OfferedCase[];
}

export interface OfferedService {
  title: string;
  standard: string;
  clauses: OfferedClause[];
}

export interface EarlierRun {
  folder: string;
  startedAt: string;
  done: number;
  pending: number;
}

export interface Offer {
  bench: BenchView;
  services: OfferedService[];
  /** The statements that a faultless IUT would get if every case were chosen. */
  forecast: Pick<Forecast, 'lines' | 'warnings'>;
  earlier: EarlierRun[];
}

export interface CaseRow extends Pick<CaseResult, 'id' | 'title' | 'verdict' | 'reason'> {
  /** The id without the name of its example row. */
  label: string;
  marks: string[];
  /** It has yet to run, or to run again. */
  due: boolean;
  /** False where the bench or the PICS keeps it from running. */
  takesPart: boolean;
  /** Changes whenever its evidence does. */
  trace?: string;
}

export interface Conclusion {
  statements: { role: string; rows: Statement[] }[];
  /** What a reader must know before trusting them. */
  notices: string[];
  particulars: Required<Particulars>;
  /** The reports that there are, as paths below the run's folder. The first is the one to read. */
  files: { title: string; path: string }[];
  /** What `tnss run` would have printed of the reports. */
  written: string[];
}

export interface RunView {
  folder: string;
  cases: CaseRow[];
  done: number;
  total: number;
  counts: Record<Verdict, number>;
  timeLeftMs?: number;
  /** Only while nothing runs, and once a case has. */
  conclusion?: Conclusion;
}

export type Activity = 'idle' | 'running' | 'pausing' | 'paused' | 'stopping' | 'reporting';

export interface Message extends Pick<
  TraceEntry,
  'seq' | 'time' | 'phase' | 'link' | 'inbound' | 'party' | 'name' | 'raw' | 'parameters' | 'error' | 'copy'
> {
  /** The elements of each of its PDUs. */
  layouts: NonNullable<TraceEntry['pdus']>[number]['layout'][];
}

export interface Sequence {
  id: string;
  messages: Message[];
  /** How many more messages the trace has. */
  omitted: number;
}

export interface CaseDetail {
  result: CaseResult;
  sequence?: Sequence;
  capture?: string;
  photos: Photo[];
  /** Its attempts, what went unchecked, and the operator's notes and corrections. */
  account: string[];
}

/** What has been typed and not yet handed in. */
export interface Draft {
  answers: Answers;
  note: string;
}

export interface Prompt {
  /** A reply must name this, so that it cannot answer a later question than the one that the person saw. */
  ask: string;
  /** The same for as long as one screen stays up. */
  screenKey: string;
  screen: Screen;
  /** False from a reply until the next question. */
  open: boolean;
  draft: Draft;
}

export interface View {
  offer: Offer;
  chosen: string[];
  activity: Activity;
  /** What went wrong with the bench, a link or the disk. */
  problems: string[];
  run: RunView | null;
  inHand: Sequence | null;
  prompt: Prompt | null;
  /** The simulated radio's display, and how many key presses it has taken. */
  radio: { display: Display; presses: number } | null;
}
