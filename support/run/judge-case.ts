import type { Rules } from '../judge/judge';
import type { CaseRecord } from '../judge/record';
import { judgeOnBench } from '../judge/tapped-verdict';
import type { Decision } from '../judge/verdict';
import { hasExpectation } from '../suite/plan';
import type { Vocabulary } from '../testers/vocabulary';

export const NO_EXPECTATION =
  'the scenario has no expectation, so it can show nothing; add a Then step that checks the IUT';

/** The verdict on a feature's case. One that checks nothing cannot pass, though a monitor may still fail it. */
export function judgeCase(record: CaseRecord, rules: Rules, vocabulary: Vocabulary): Decision {
  const decision = judgeOnBench(record, rules);
  const passes = (decision.ownVerdict ?? decision.verdict) === 'PASS';
  if (!passes || hasExpectation(rules.test, vocabulary)) return decision;
  if (decision.verdict !== 'PASS') return { ...decision, ownVerdict: 'ERROR' };
  return { ...decision, verdict: 'ERROR', reason: NO_EXPECTATION, provisional: [] };
}
