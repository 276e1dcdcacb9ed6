import type { Bench } from '../../bench/bench';
import { loadBench } from '../../bench/bench-file';
import { orShippedExample } from '../../bench/home';
import { InputError } from '../../bench/text-file';
import { EXIT } from '../../judge/results';
import { printable } from '../../report/text';

/** Ends cucumber with the message of bad input, which it would bury in a stack trace. */
export function leavingOnBadInput<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`tnss: ${printable(error.message)}`);
    return process.exit(EXIT.usage);
  }
}

/** The bench that TNSS_BENCH names. Without one, the reference is tested. */
export function givenBench(): Bench | undefined {
  const { TNSS_BENCH: path } = process.env;
  return path ? leavingOnBadInput(() => loadBench(orShippedExample(path))) : undefined;
}
