import { Vocabulary } from '../support/testers/vocabulary';
import { bitSteps } from './bits';
import { callSteps } from './calls';
import { expectingSteps } from './expecting';
import type { Keywords } from './keywords';
import { parameterTypes } from './parameter-types';
import { roleSteps } from './roles';
import { ruleSteps } from './rules';
import { sendingSteps } from './sending';
import { tapSteps } from './tap';
import { timeSteps } from './time';

const FILES = [roleSteps, sendingSteps, expectingSteps, bitSteps, ruleSteps, tapSteps, callSteps, timeSteps];

/** Each file is handed its Given, When and Then, since a plan and an exploration use the steps without cucumber. */
export const VOCABULARY = new Vocabulary((definers) => {
  parameterTypes(definers);
  for (const defineSteps of FILES) defineSteps(definers as unknown as Keywords);
});
