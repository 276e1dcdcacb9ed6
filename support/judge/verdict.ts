import { AssertionError } from 'node:assert';
import { CodecError, UncodedError, WordError } from '../codec';
import { Failure, type Finding, StepError } from '../language/failure';
import { LinkError } from '../links/channel';
import { NoAnswerError } from '../links/monitor';
import { codingRegistry } from '../pdus';
import { RefusedError, UnableError } from '../sap/driver';
import type { Monitor } from './monitor';
import type { BreachRecord, Verdict } from './results';

interface Requirement {
  level: 'shall' | 'should';
  /** "EN 300 392-9 clause 8.2 (GEN-8.2-2)". */
  citation: string;
}

/** What the judge has found in a record. */
export interface Findings extends Requirement {
  /** An undefined or ambiguous step, a failed hook or a lost link. */
  benchError?: string;
  /** What ended the case, and whether it belongs to the test purpose or only to getting there. */
  problem?: { cause: unknown; inPurpose: boolean };
  /** The problem is the basic call's, which went this way. */
  astray?: string;
  /** What the monitors found, each with the codings that it rests on. */
  breaches?: (Requirement & { monitor: Monitor; finding: Finding; codings: string[] })[];
  /** Why the steps' outcome cannot be trusted, pass or fail. */
  doubts: string[];
  /** A message may have been damaged or lost, so that not even a breach can be trusted. */
  disturbed?: boolean;
  /** Circumstances that excuse a failure, but do not spoil a pass. */
  excuses?: string[];
  /** Departures from the basic call, which spoil a pass but do not excuse a failure. */
  deviations: string[];
  strict: boolean;
  codings: {
    used: ReadonlySet<string>;
    confirmed: (id: string) => boolean;
    /** In this case the IUT has sent a sound message that rests on it, and none that failed to decode. */
    demonstrated: (id: string) => boolean;
  };
}

export interface Decision {
  verdict: Verdict;
  reason: string;
  warnings: string[];
  provisional: string[];
  failure?: Finding;
  breaches?: BreachRecord[];
  ownVerdict?: Verdict;
  /** The links, or the IUT's state, are in doubt after this case. */
  inDoubt: boolean;
}

type Outcome = Pick<Decision, 'verdict' | 'reason'> & { warning?: string };

const is = (cause: unknown, ...kinds: (abstract new (...args: never[]) => Error)[]): cause is Error =>
  kinds.some((kind) => cause instanceof kind);

function failureOf(cause: unknown): Finding | undefined {
  if (cause instanceof Failure) return cause.detail;
  return cause instanceof AssertionError
    ? { kind: 'mismatch', message: cause.message, allowed: 'what the step asserts' }
    : undefined;
}

function unconfirmed(used: Iterable<string>, { codings }: Findings): string[] {
  return [...new Set(used)].filter((id) => !codingRegistry.get(id)?.settled && !codings.confirmed(id)).sort();
}

/** A broken requirement, unless an unconfirmed coding could be all that is wrong. */
function broken(
  { level, citation }: Requirement,
  finding: Finding,
  used: Iterable<string>,
  findings: Findings,
): Outcome {
  const unsure = unconfirmed(used, findings).filter(
    (id) => codingRegistry.get(id)?.kind === 'value' || !findings.codings.demonstrated(id),
  );
  if (unsure.length > 0)
    return {
      verdict: 'INCONC',
      reason: `${finding.message}; this rests on the unconfirmed coding of ${unsure.join(', ')}`,
    };
  const reason = `${citation}: ${finding.message}`;
  if (level === 'shall' || findings.strict || finding.kind === 'malformed') return { verdict: 'FAIL', reason };
  return { verdict: 'PASS', reason: `a "should" is not met: ${reason}`, warning: reason };
}

/** The verdict on the case's own requirements. The first rule that applies decides. */
function ownOutcome(findings: Findings, provisional: string[]): Outcome {
  const { benchError, problem, astray, excuses = [], deviations } = findings;
  const cause = problem?.cause;
  const failure = failureOf(cause);
  const [doubt] = [...findings.doubts, ...(problem ? excuses : [])];
  const inconclusive = (reason: string): Outcome => ({ verdict: 'INCONC', reason });

  if (benchError) return { verdict: 'ERROR', reason: benchError };
  if (is(cause, UnableError, UncodedError) && !doubt) return { verdict: 'NOT_RUN', reason: cause.message };
  if (problem && !failure && !is(cause, RefusedError, NoAnswerError, UnableError, UncodedError))
    return {
      verdict: 'ERROR',
      reason: is(cause, LinkError, StepError, WordError, CodecError) ? cause.message : String(cause),
    };
  if (doubt) return inconclusive(failure ? `${doubt} (${failure.message})` : doubt);
  if (problem && !failure) return inconclusive((cause as Error).message);
  if (astray) return inconclusive(`${astray}: the basic call went astray`);
  const resting = provisional.length > 0 ? `; this rests on the unconfirmed coding of ${provisional.join(', ')}` : '';
  if (failure && !problem?.inPurpose)
    return inconclusive(`the test purpose was not reached: ${failure.message}${resting}`);
  if (failure) return broken(findings, failure, findings.codings.used, findings);
  if (deviations.length > 0) return inconclusive(`the basic call went astray: ${deviations[0]}`);
  const rests = `provisional: rests on the unconfirmed coding of ${provisional.join(', ')}`;
  return { verdict: 'PASS', reason: provisional.length > 0 ? rests : 'every expectation was observed' };
}

/** The one place where verdicts are made. */
export function decide(findings: Findings): Decision {
  const provisional = unconfirmed(findings.codings.used, findings);
  const { warning, ...own } = ownOutcome(findings, provisional);
  const trusted = own.verdict !== 'ERROR' && !findings.disturbed && !findings.excuses?.length;
  const watched = (findings.breaches ?? []).map((breach) => ({
    ...breach,
    outcome: broken(breach, breach.finding, breach.codings, findings),
  }));
  const failed = trusted ? watched.filter(({ outcome }) => outcome.verdict === 'FAIL') : [];
  const decision: Decision = {
    ...own,
    warnings: [warning, ...watched.map(({ outcome }) => outcome.warning)].filter((one) => one !== undefined),
    provisional,
    inDoubt: findings.doubts.length > 0 || (findings.problem !== undefined && !trusted && own.verdict !== 'ERROR'),
    failure: failureOf(findings.problem?.cause),
  };
  if (failed.length > 0) {
    decision.breaches = failed.map(({ monitor: { id, requirement, statement }, outcome, finding }) => ({
      monitor: id,
      requirement,
      statement,
      reason: outcome.reason,
      entry: finding.entry ?? 0,
    }));
  }
  const [first] = failed;
  if (first && own.verdict !== 'FAIL')
    return {
      ...decision,
      verdict: 'FAIL',
      reason: first.outcome.reason,
      failure: first.finding,
      ownVerdict: own.verdict,
    };
  // A breach that cannot be held against the IUT still stands in the way of a pass.
  const unsure = own.verdict === 'PASS' ? watched.find(({ outcome }) => outcome.verdict !== 'PASS') : undefined;
  return unsure ? { ...decision, verdict: 'INCONC', reason: unsure.outcome.reason, failure: unsure.finding } : decision;
}

const SEVERITY: Verdict[] = ['FAIL', 'ERROR', 'INCONC', 'NOT_RUN', 'NOT_APPLICABLE', 'PASS'];

export function isWorse(a: Verdict, b: Verdict): boolean {
  return SEVERITY.indexOf(a) < SEVERITY.indexOf(b);
}
