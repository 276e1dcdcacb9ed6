import { InputError } from '../bench/text-file';
import type { CaseResult } from '../judge/results';
import { hasRun, isProblem } from '../report/record';
import { needsReason } from '../report/retests';
import { someOf } from '../report/text';
import type { PlannedCase } from '../suite/plan';
import { select, type Selection } from '../suite/selection';
import { locate } from '../suite/suite';
import { pendingResult } from './run-header';
import { failedIn, idOf, type Start } from './start';

interface RetestOptions extends Selection {
  failed?: string;
  reason?: string;
  /** Runs the pending cases too. */
  resume?: boolean;
}

/** Tags and clauses choose among the cases that the run has. An id may also add one that it left out. */
function choose({ setup, results }: Start, options: RetestOptions): Set<string> {
  const { tags, case: named = [], clause = [], failed } = options;
  const planned = new Map([...setup.selected, ...setup.others].map((one) => [idOf(one), one]));
  const verdicts = new Map(results.testCases.map(({ id, verdict }) => [id, verdict]));
  const failures = failed === undefined ? undefined : failedIn(failed);
  const isSelective = tags !== undefined || named.length > 0 || clause.length > 0 || failures !== undefined;
  const isWanted = (id: string): boolean => {
    if (failures && !failures.has(id)) return false;
    if (!isSelective) return isProblem(verdicts.get(id));
    if (named.length > 0) return true;
    return hasRun(verdicts.get(id)) || (verdicts.has(id) && !planned.get(id)?.skip);
  };
  const matching = select(setup.suite, { ...options, paths: options.paths?.map(locate) });
  const ids = matching.map(({ summary }) => summary.id).filter(isWanted);
  const why = (id: string): string | undefined =>
    planned.has(id) ? planned.get(id)?.skip?.reason : 'it is for another kind of bench';
  const unable = ids.find((id) => why(id) !== undefined && (named.includes(id) || hasRun(verdicts.get(id))));
  if (unable) throw new InputError(`cannot retest ${unable}: ${why(unable)}`);
  const able = ids.filter((id) => why(id) === undefined);
  if (able.length > 0) return new Set(able);
  throw new InputError(
    isSelective
      ? 'nothing to retest: no case of the run that this bench can run matches the selection'
      : 'nothing to retest: no case was FAIL, INCONC or ERROR; choose others with --case, --tags or --clause',
  );
}

function reasonFor(chosen: readonly CaseResult[], given: string | undefined): string | undefined {
  const reason = given?.trim() || undefined;
  const fails = chosen.filter(needsReason).map(({ id }) => id);
  if (fails.length > 0 && reason === undefined)
    throw new InputError(
      `${someOf(fails)} gave FAIL, and a FAIL is replaced only for a reason; give it with --reason TEXT, and the report will list it`,
    );
  return reason;
}

/** Turns a reopened run into a retest of the chosen cases. Nothing on disk changes until an attempt has ended. */
export function withRetests(start: Start, options: RetestOptions): Start {
  const { setup, results, places } = start;
  const chosen = choose(start, options);
  const stored = new Map(results.testCases.map((result) => [result.id, result]));
  const reason = reasonFor(
    results.testCases.filter(({ id }) => chosen.has(id)),
    options.reason,
  );
  const isDue = (id: string): boolean => chosen.has(id) || (options.resume === true && !!stored.get(id)?.pending);
  const inOrder = new Map(setup.suite.cases.map((test, i) => [test, i]));
  const position = ({ test }: PlannedCase): number => inOrder.get(test) ?? 0;
  const selected = [...setup.selected, ...setup.others]
    .filter((one) => isDue(idOf(one)))
    .sort((a, b) => position(a) - position(b));
  const blanks = selected
    .filter((one) => chosen.has(idOf(one)))
    .map((one) => ({
      ...pendingResult(one, 'the run did not reach this case'),
      bench: places[setup.sessions.indexOf(one.session)],
    }));
  return {
    ...start,
    setup: { ...setup, selected, others: [] },
    results: {
      ...results,
      testCases: [...results.testCases, ...blanks.filter(({ id }) => !stored.has(id))],
      excluded: results.excluded.filter(({ id }) => !chosen.has(id)),
    },
    retest: { blanks, mark: { at: new Date().toISOString(), reason } },
  };
}
