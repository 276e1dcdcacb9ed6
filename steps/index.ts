import type { StepForm } from '../support/testers/vocabulary';
import { bitSteps } from './bits';
import { callSteps } from './calls';
import { messageSteps } from './messages';
import { roleSteps } from './roles';
import { ruleSteps } from './rules';
import { tapSteps } from './tap';

export const VOCABULARY: readonly StepForm[] = [
  ...roleSteps,
  ...messageSteps,
  ...callSteps,
  ...bitSteps,
  ...ruleSteps,
  ...tapSteps,
];
