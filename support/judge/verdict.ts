import { AssertionError } from 'node:assert';
import { CodecError, UncodedError, WordError } from '../codec';
import { LinkError } from '../links/channel';
import { NoAnswerError } from '../links/monitor';
import { codingRegistry } from '../pdus';
import { RefusedError, UnableError } from '../sap/driver';
import { Failure, StepError } from './failure';
import type { FailureDetail, Verdict } from './results';

/** All that a verdict depends on. */
export interface Findings {
  /** An undefined or ambiguous step, a failed hook or a lost link. */
  benchError?: string;
  /** What ended the case, and whether it belongs to the test purpose or only to getting there. */
  problem?: { cause: unknown; inPurpose: boolean };
  /** Why what was observed cannot be trusted, pass or fail. */
  doubts: string[];
  /** Departures from the basic call, which spoil a pass but do not excuse a failure. */
  deviations: string[];
  level: 'shall' | 'should';
  strict: boolean;
  /** "EN 300 392-12-1 clause 4.3.3.1 (CI-4.3.3.1-1)". */
  citation: string;
  codings: {
    used: ReadonlySet<string>;
    confirmed: (id: string) => boolean;
    /** The IUT has sent a sound message that rests on it, and none in this case that failed to decode. */
    demonstrated: (id: string) => boolean;
  };
}

export interface Decision {
  verdict: Verdict;
  reason: string;
  warnings: string[];
  provisional: string[];
  failure?: Omit<FailureDetail, 'received'>;
}

const is = (cause: unknown, ...kinds: (abstract new (...args: never[]) => Error)[]): cause is Error =>
  kinds.some((kind) => cause instanceof kind);

function failureOf(cause: unknown): Decision['failure'] {
  if (cause instanceof Failure) return cause.detail;
  return cause instanceof AssertionError
    ? { kind: 'mismatch', message: cause.message, allowed: 'what the step asserts' }
    : undefined;
}

/** The one place where verdicts are made. */
export function decide({
  benchError,
  problem,
  doubts,
  deviations,
  level,
  strict,
  citation,
  codings,
}: Findings): Decision {
  const cause = problem?.cause;
  const failure = failureOf(cause);
  const provisional = [...codings.used]
    .filter((id) => !codingRegistry.get(id)?.settled && !codings.confirmed(id))
    .sort();
  const decision = (verdict: Verdict, reason: string, warnings: string[] = []): Decision => ({
    verdict,
    reason,
    warnings,
    provisional,
    failure,
  });
  const also = failure ? ` (${failure.message})` : '';

  if (benchError) return decision('ERROR', benchError);
  if (is(cause, UnableError, UncodedError) && doubts.length === 0) return decision('NOT_RUN', cause.message);
  if (problem && !failure && !is(cause, RefusedError, NoAnswerError, UnableError, UncodedError)) {
    return decision('ERROR', is(cause, LinkError, StepError, WordError, CodecError) ? cause.message : String(cause));
  }
  if (doubts.length > 0) return decision('INCONC', `${doubts[0]}${also}`);
  if (problem && !failure) return decision('INCONC', (cause as Error).message);

  if (failure) {
    if (!problem?.inPurpose) return decision('INCONC', `the test purpose was not reached: ${failure.message}`);
    const unsure = provisional.filter((id) => codingRegistry.get(id)?.kind === 'value' || !codings.demonstrated(id));
    if (unsure.length > 0)
      return decision('INCONC', `${failure.message}; this rests on the unconfirmed coding of ${unsure.join(', ')}`);
    const reason = `${citation}: ${failure.message}`;
    if (level === 'shall' || strict || failure.kind === 'malformed') return decision('FAIL', reason);
    return decision('PASS', `a "should" is not met: ${reason}`, [reason]);
  }
  if (deviations.length > 0) return decision('INCONC', `the basic call went astray: ${deviations[0]}`);
  return decision(
    'PASS',
    provisional.length > 0
      ? `provisional: rests on the unconfirmed coding of ${provisional.join(', ')}`
      : 'every expectation was observed',
  );
}

const SEVERITY: Verdict[] = ['FAIL', 'ERROR', 'INCONC', 'NOT_RUN', 'NOT_APPLICABLE', 'PASS'];

export function isWorse(a: Verdict, b: Verdict): boolean {
  return SEVERITY.indexOf(a) < SEVERITY.indexOf(b);
}
