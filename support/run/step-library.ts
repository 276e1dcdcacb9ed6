import { type IWorld, supportCodeLibraryBuilder as builder } from '@cucumber/cucumber';
import type { ISupportCodeLibrary } from '@cucumber/cucumber/api';
import { IdGenerator } from '@cucumber/messages';
import type { Bench } from '../bench/bench';
import { loadUserModule } from '../bench/user-module';
import type { CaseRun } from '../testers/case-run';
import type { ParameterTypeDefinition, Vocabulary } from '../testers/vocabulary';

/** What a step of the user's own gets as `this`. */
export interface TnssWorld extends IWorld {
  tnss: CaseRun;
}

/** A step definition as cucumber holds it. */
export interface Definition {
  pattern: string | RegExp;
  expression: { match(text: string): unknown[] | null };
  uri: string;
  line: number;
  matchesStepName(text: string): boolean;
}

export type RunHookKind = 'beforeTestRunHookDefinitions' | 'afterTestRunHookDefinitions';

export interface Library extends ISupportCodeLibrary, Record<RunHookKind, readonly unknown[]> {
  stepDefinitions: Definition[];
}

/** The time limit of a user's own step or hook. The vocabulary's steps have the bench's timers. */
export const USER_STEP_LIMIT_MS = 10 * 60_000;
export const UNLIMITED = { timeout: -1 };

/** A person plays the user of a radio, and is never timed out. */
export function isAttended({ radios }: Bench): boolean {
  return radios.some(({ drivers }) => drivers.includes('operator'));
}

/** Lets the user's steps have one of the vocabulary's parameter types, unless they have taken its name. */
function offer({ name, regexp, transformer }: ParameterTypeDefinition): void {
  try {
    // Cucumber would apply a type to any group of a regular expression that is spelt as its pattern is.
    builder.methods.defineParameterType({ name, regexp: `(?:${regexp.source})`, transformer, useForSnippets: false });
  } catch (error) {
    if (!String(error).includes('already a parameter type')) throw error;
  }
}

/** Has cucumber take in what `defineFirst` defines, and then the user's step files. */
export function loadLibrary(vocabulary: Vocabulary, stepFiles: readonly string[], defineFirst?: () => void): Library {
  builder.reset(process.cwd(), IdGenerator.uuid());
  defineFirst?.();
  for (const file of stepFiles) Reflect.deleteProperty(require.cache, file);
  for (const file of stepFiles) loadUserModule(file);
  if (stepFiles.length > 0) vocabulary.parameterTypes.forEach(offer);
  return builder.finalize() as Library;
}

export type Code = (...args: unknown[]) => unknown;

/** Cucumber keeps only the text of an error, but the verdict needs the error itself. `onError` gives the outcome. */
export function catching(code: Code, onError: (world: object, error: unknown) => unknown): Code {
  return function (this: object, ...args) {
    try {
      const outcome = code.apply(this, args);
      return outcome instanceof Promise ? outcome.catch((error: unknown) => onError(this, error)) : outcome;
    } catch (error) {
      return onError(this, error);
    }
  };
}
