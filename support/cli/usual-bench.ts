import { existsSync } from 'node:fs';
import type { Command } from 'commander';

/** What `tnss init` writes by default. */
export const USUAL_BENCH = 'bench.yaml';

/** Scripts rely on the reference being tested without --bench, but someone who has just run `init` does not expect it. */
export function hintAtUsualBench(command: Command): void {
  const { bench } = command.opts();
  if (bench === undefined && process.stderr.isTTY && existsSync(USUAL_BENCH))
    console.error(`tnss: this is the built-in reference. For your own equipment, add --bench ${USUAL_BENCH}`);
}
