import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/**
 * A run's time is spread over some thousand functions, and the optimizing compiler of Node 20 spends more on the lukewarm
 * ones, and on inlining, than that earns. With only two cores it takes the time from the run itself.
 */
function restrain(...flags: string[]): void {
  if (process.versions.node.startsWith('20.') && availableParallelism() <= 2)
    flags.forEach((flag) => setFlagsFromString(flag));
}

export function limitInlining(): void {
  restrain('--max-inlined-bytecode-size-cumulative=120');
}

/** For a command that keeps both cores busy by itself. */
export function optimizeOnlyHotCode(): void {
  restrain('--interrupt-budget=500000', '--max-bytecode-size-for-early-opt=0');
}
