import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/**
 * A run's time is spread over some thousand functions, and the optimizing compiler of Node 20 spends more on inlining them
 * than that earns. With only two cores it takes the time from the run itself.
 */
export function limitInlining(): void {
  if (process.versions.node.startsWith('20.') && availableParallelism() <= 2)
    setFlagsFromString('--max-inlined-bytecode-size-cumulative=120');
}
