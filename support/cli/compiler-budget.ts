/**
 * A run's time is spread over some thousand functions. In its first seconds, the optimizing compiler of Node 20 spends more
 * on them than that earns, and with only two cores it takes the time from the run itself. Later it pays.
 */
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Each flag of V8 with the value that restrains the compiler, and with Node 20's own. */
const INLINING = { flag: '--max-inlined-bytecode-size-cumulative', restrained: 120, usual: 920 };
const RESTRAINTS = [
  INLINING,
  { flag: '--interrupt-budget', restrained: 500_000, usual: 67_584 },
  { flag: '--max-bytecode-size-for-early-opt', restrained: 0, usual: 81 },
];
/** A run that is still going by then is long enough to earn it back. */
const RESTRAINT_MS = 8000;

/** With this budget, a function that runs once a call is optimized too. */
const EAGER = '--interrupt-budget=6000';

const isNode20 = process.versions.node.startsWith('20.');
const isShortOfCores = (): boolean => isNode20 && availableParallelism() <= 2;

export function limitInlining(): void {
  if (isShortOfCores()) setFlagsFromString(`${INLINING.flag}=${INLINING.restrained}`);
}

/** For a run that keeps both cores busy by itself. */
export function restrainCompiler(): void {
  if (!isShortOfCores()) return;
  for (const { flag, restrained } of RESTRAINTS) setFlagsFromString(`${flag}=${restrained}`);
  const release = (): void => RESTRAINTS.forEach(({ flag, usual }) => setFlagsFromString(`${flag}=${usual}`));
  setTimeout(release, RESTRAINT_MS).unref();
}

/** A run on a bench mostly waits, so a spare core can compile, and the answers to the IUT leave sooner. */
export function optimizeWhileWaiting(): void {
  if (isNode20 && availableParallelism() > 1) setTimeout(() => setFlagsFromString(EAGER), RESTRAINT_MS).unref();
}
