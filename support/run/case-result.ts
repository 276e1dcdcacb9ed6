import type { CaseResult, StepResult, Trace, TraceEntry } from '../judge/results';
import type { Decision } from '../judge/verdict';
import type { Choices } from '../language/trace';
import type { Testimony } from '../sap/operator/testimony';
import type { TestCase } from '../suite/suite';
import type { CaseRun } from '../testers/case-run';

const MAX_RECEIVED_LISTED = 50;

function inWords({ party, name, raw, parameters = {} }: TraceEntry): string {
  const pairs = Object.entries(parameters).map((pair) => pair.join(' '));
  const details = raw?.format === 'bits' ? raw.data : pairs.join(', ');
  return `${party}: ${raw?.format === 'text' ? raw.data : name}${details && ` (${details})`}`;
}

/** The result of a case that has not run, or not yet. */
export function unrun({ summary, steps }: TestCase, verdict: CaseResult['verdict'], reason: string): CaseResult {
  const skipped = steps.map(({ keyword, text, table }): StepResult => ({
    keyword,
    text,
    table,
    status: 'skipped',
    durationMs: 0,
  }));
  const { id, ...rest } = summary;
  return { id, verdict, reason, ...rest, durationMs: 0, steps: skipped, warnings: [], provisional: [] };
}

/** `ran` has the case's steps and times. */
export function resultOf(
  ran: CaseResult,
  { recorder, applications }: CaseRun,
  { failure, warnings, inDoubt, ...decision }: Decision,
): CaseResult {
  const isTelling = ({ inbound, background, copy, link, phase }: TraceEntry): boolean =>
    inbound && !background && !copy && link !== 'operator' && phase !== 'start-up' && phase !== 'postamble';
  const unchecked = applications.flatMap((one) => one.unchecked.inWords);
  return {
    ...ran,
    ...decision,
    warnings: [...warnings, ...recorder.warnings],
    operator: applications.some(({ usedOperator }) => usedOperator) || undefined,
    tnp1StoodIn: applications.some(({ tnp1StoodIn }) => tnp1StoodIn) || undefined,
    unchecked: unchecked.length > 0 ? unchecked : undefined,
    failure: failure && {
      ...failure,
      received: recorder.entries.filter(isTelling).slice(0, MAX_RECEIVED_LISTED).map(inWords),
    },
  };
}

/** A failure that a person has set aside stays in sight, as a warning. */
export function withTestimony(result: CaseResult, testimony: Testimony | undefined): CaseResult {
  return testimony ? { ...result, warnings: [...result.warnings, ...(testimony.setAside ?? [])], testimony } : result;
}

export function traceOf({ id, startedAt = '' }: CaseResult, { recorder }: CaseRun, choices: Choices): Trace {
  return { version: 1, id, startedAt, entries: [...recorder.trace], choices };
}
