import { ROLES } from '../bench/bench';
import type { CaseRun } from '../testers/case-run';
import { Executor } from '../run/executor';
import { plan, type PlannedCase } from '../suite/plan';
import type { CaseResult } from '../judge/results';
import { Session } from '../run/session';
import type { TestCase } from '../suite/suite';
import { VOCABULARY } from '../../steps';
import { type ReferenceOptions, referenceSite } from '../run/reference-bench';

/** Runs cases against a reference, again and again, keeping nothing on disk. Each case gets a fresh reference. */
export class Trial {
  /** The cases that apply to this reference. */
  readonly planned: PlannedCase<Session>[];
  /** The case in hand. */
  current: CaseRun | undefined;
  onStart: (run: CaseRun) => void = () => undefined;
  private readonly executor: Executor;
  private results: CaseResult[] = [];

  constructor(cases: readonly TestCase[], reference: ReferenceOptions, isolate = true) {
    const roles = ROLES.filter((role) => cases.some(({ summary }) => summary.role === role));
    const sessions = roles.map((role) => new Session(referenceSite(role, reference)));
    this.planned = plan(cases, sessions, VOCABULARY).filter(({ skip }) => !skip);
    this.executor = new Executor({
      vocabulary: VOCABULARY,
      sessions,
      strict: true,
      isolate,
      onStart: (run) => this.onStart((this.current = run)),
      onResult: (result) => this.results.push(result),
    });
  }

  async run(planned: readonly PlannedCase<Session>[] = this.planned): Promise<CaseResult[]> {
    this.results = [];
    await this.executor.run(planned);
    if (this.executor.stopped) throw new Error(`the reference did not come up: ${this.executor.stopped}`);
    return this.results;
  }

  close(): Promise<void> {
    return this.executor.close();
  }
}

export async function tryOnce(
  cases: readonly TestCase[],
  reference: ReferenceOptions,
  isolate = true,
): Promise<CaseResult[]> {
  const trial = new Trial(cases, reference, isolate);
  try {
    return await trial.run();
  } finally {
    await trial.close();
  }
}

/** The reference that a case applies to: its PICS answers "no" where the case needs that, and it has the case's edition. */
export function settingOf({ pics, edition }: TestCase): Pick<ReferenceOptions, 'pics' | 'edition'> {
  const refused = Object.entries(pics).filter(([, answer]) => !answer);
  return { pics: Object.fromEntries(refused.sort()), edition: edition === '1998' ? edition : undefined };
}

export function bySetting(cases: readonly TestCase[]): { setting: ReturnType<typeof settingOf>; cases: TestCase[] }[] {
  const keyOf = (test: TestCase): string => JSON.stringify(settingOf(test));
  return [...new Set(cases.map(keyOf))].map((key) => ({
    setting: JSON.parse(key),
    cases: cases.filter((test) => keyOf(test) === key),
  }));
}
