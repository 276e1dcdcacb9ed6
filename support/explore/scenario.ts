import type { Bench } from '../bench/bench';
import type { CaseStep, TestCase } from '../suite/suite';
import type { Part } from './casting';
import type { Move, Step } from './move';

/** A move as it was made. */
export interface Turn extends Move {
  /** The next move follows without a pause. */
  hurried?: boolean;
}

export interface Scenario {
  cast: readonly Part[];
  turns: readonly Turn[];
}

export function caseStep(kind: CaseStep['kind'], { text, rows = {} }: Step): CaseStep {
  const table = Object.entries(rows).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  const keyword = { given: 'Given', when: 'When', then: 'Then' }[kind];
  return table.length > 0 ? { kind, keyword, text: `${text}:`, table } : { kind, keyword, text };
}

const pause = (periods: number): CaseStep =>
  caseStep('when', { text: periods === 1 ? '1 silence period passes' : `${periods} silence periods pass` });

export const castSteps = (cast: readonly Part[]): CaseStep[] => cast.map((part) => caseStep('given', part));

export function stepsOf({ steps, check, hurried }: Turn): CaseStep[] {
  return [
    ...steps.map((step) => caseStep('when', step)),
    ...(check?.steps ?? []).map((step) => caseStep('then', step)),
    ...(hurried ? [] : [pause(1)]),
  ];
}

/** A monitor finds something missing only once the IUT has had the response time to send it. */
export const lastPause = ({ timers }: Bench): CaseStep =>
  pause(Math.ceil(timers.response / Math.max(timers.silence, 1)));

/** What the plan and the judge need to know of some steps. */
export function testOf(id: string, { role }: Bench, steps: CaseStep[]): TestCase {
  const feature = { name: 'an explored scenario', file: '', line: 0 };
  return {
    summary: { id, title: id, requirements: [], role, tags: [], feature },
    source: { path: '', text: '' },
    steps,
    level: 'shall',
    pics: {},
  };
}
