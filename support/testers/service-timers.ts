import { suggest } from '../bench/suggest';
import { StepError } from '../language/failure';
import { UnableError } from '../sap/driver';
import { serviceTimers } from '../services';
import type { Stage } from './tester';

/** The key in the bench file of the timer that a step names. */
export function timerKey(name: string): string {
  const timers = serviceTimers();
  const found = timers.find((timer) => timer.name === name);
  if (found) return found.key;
  const names = timers.map((timer) => timer.name);
  throw new StepError(`no service has a ${name} timer${suggest(name, names)}`);
}

export function letTimerRunOut({ bench, inbox }: Stage, name: string): Promise<void> {
  const key = timerKey(name);
  const ms = new Map(Object.entries(bench.timers)).get(key);
  if (ms === undefined) throw new UnableError(`the bench file does not give timers.${key}`);
  // What comes in the first half is too early; the next step waits out the second.
  return inbox.pass(ms / 2, ms / 2);
}
