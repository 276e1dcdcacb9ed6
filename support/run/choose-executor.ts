import { availableParallelism } from 'node:os';
import { realClock } from '../links/clock';
import { OUTSIDE_SERVICES } from '../services';
import { Executor } from './executor';
import { SideBySide, type SideBySideOptions } from './jobs/side-by-side';
import type { Setup } from './setup';
import { TwoThreads } from './threads/two-threads';

/** Jobs overlap waits in real time. A terminal takes one case at a time, and the built-in reference is never waited for. */
function canOverlap({ sessions: [first, ...others] }: Setup): boolean {
  return first?.bench.role === 'swmi' && first.clock === realClock && others.length === 0;
}

/** A thread has none of the user's own code, and no fault. */
function needsOnlyShippedCode({ stepFiles, fault }: Setup): boolean {
  return stepFiles.length === 0 && OUTSIDE_SERVICES.length === 0 && fault === undefined;
}

export function executorFor(setup: Setup, options: SideBySideOptions, mayUseThread: boolean): Executor {
  if (options.jobs > 1 && canOverlap(setup)) return new SideBySide(options);
  if (mayUseThread && setup.reference && needsOnlyShippedCode(setup) && availableParallelism() > 1)
    return new TwoThreads(options, setup.reference);
  return new Executor(options);
}
