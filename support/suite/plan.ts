import { sep } from 'node:path';
import { type Bench, radioName } from '../bench/bench';
import { PICS_OPTIONS } from '../bench/pics';
import { NEIGHBOUR_PROFILES, PROFILES } from '../bench/profiles';
import { StepError } from '../language/failure';
import { DISPLAY_SUFFICES, driverFor, parameterKeys, primitiveNamed } from '../language/primitives';
import { type SapDriver, UnableError } from '../sap/driver';
import { type Needs, NO_TAP, type StepFinder } from './needs';
import { SHIPPED_FEATURES, type TestCase } from './suite';

/** A bench, and the drivers of each of its radios. */
export interface Equipped {
  bench: Bench;
  drivers: readonly SapDriver[][];
}

export interface PlannedCase<S extends Equipped = Equipped> {
  test: TestCase;
  needs: Needs;
  /** The bench that it runs on, or that came closest. */
  session: S;
  /** Why it will not run. */
  skip?: { verdict: 'NOT_APPLICABLE' | 'NOT_RUN'; reason: string };
}

/** A step that is wrongly written is left for the run to report. */
function quietly(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof StepError)) throw error;
  }
}

export function hasExpectation({ steps }: TestCase, vocabulary: StepFinder): boolean {
  return steps.some(({ text, kind }) => {
    const step = vocabulary.find(text);
    const checks = step ? step.checks : 'under Then';
    return checks === 'always' || (checks !== undefined && kind === 'then');
  });
}

export function needsOf(test: TestCase, vocabulary: StepFinder): Needs {
  const needs: Needs = {
    air: false,
    neighbours: new Set(),
    primitives: [],
    profiles: [],
    timers: new Set(),
    options: new Set(),
    namedGroup: false,
    expectation: hasExpectation(test, vocabulary),
  };
  for (const { text, table } of test.steps) {
    const step = vocabulary.find(text);
    if (!step) needs.unknownSteps = true;
    quietly(() => step?.noteNeeds(needs, table));
  }
  return needs;
}

/** An option that a stored PICS refuses without having been asked takes no case of the user's own away. */
function impliedOptions({ source }: TestCase, { options }: Needs): string[] {
  const shipped = source.path.startsWith(SHIPPED_FEATURES + sep);
  return [...options].filter((name) => shipped || PICS_OPTIONS[name]?.unlisted !== false);
}

/** The options without which a case's subscribers cannot exist. */
function optionsOfProfiles(needs: Needs, { pics }: Bench): string[] {
  if (needs.profiles.length === 0) return [];
  const options = [];
  for (const name in PICS_OPTIONS) {
    const { profiles, requires } = PICS_OPTIONS[name] ?? {};
    const isNeeded = profiles?.some((profile) => needs.profiles.includes(profile));
    if (isNeeded && (requires ?? []).every((other) => pics[other])) options.push(name);
  }
  return options;
}

export function whyNotApplicable(test: TestCase, needs: Needs, bench: Bench): string | undefined {
  const { pics, edition } = test;
  if (edition && edition !== bench.edition)
    return `it is for the ${edition} edition of part 9, and the IUT follows that of ${bench.edition}`;
  const isAsked = (name: string): boolean =>
    Object.hasOwn(PICS_OPTIONS, name) && (PICS_OPTIONS[name]?.role ?? bench.role) === bench.role;
  const option = [...impliedOptions(test, needs), ...Object.keys(pics), ...optionsOfProfiles(needs, bench)].find(
    (name) => isAsked(name) && bench.pics[name] !== (pics[name] ?? true),
  );
  return option && `the PICS answers ${bench.pics[option] ? 'yes' : 'no'} to ${option}`;
}

function missingDriver(test: TestCase, { primitives }: Needs, { bench, drivers }: Equipped): string | undefined {
  const displaySuffices = test.summary.tags.includes(DISPLAY_SUFFICES);
  for (const { point, name, upward, cells, byParty = false } of primitives) {
    const own = drivers.find((_, index) => radioName(bench, index) === point);
    if (!own) return `the bench has no PEI link${point === 'the user' ? '' : ` for ${point}`}`;
    try {
      quietly(() => {
        const spec = primitiveNamed(name, upward);
        driverFor(own, spec, parameterKeys(spec, cells), displaySuffices || byParty);
      });
    } catch (error) {
      if (error instanceof UnableError) return error.message;
      throw error;
    }
  }
  return undefined;
}

export function countProfiles(profiles: readonly string[]): Map<string, number> {
  return new Map(profiles.map((profile) => [profile, profiles.filter((other) => other === profile).length]));
}

function missingSubscriber({ profiles }: Needs, bench: Bench): string | undefined {
  for (const [profile, count] of countProfiles(profiles)) {
    const listed = bench.subscribers[profile]?.length ?? 0;
    if (listed < count && !bench.provision && Object.hasOwn(PROFILES, profile)) {
      return `it needs ${count} subscriber${count > 1 ? 's' : ''} with the profile "${profile}", and the bench file lists ${listed}`;
    }
    if (listed < count && NEIGHBOUR_PROFILES.includes(profile) && !bench.isi)
      return `the profile "${profile}" needs an ISI link`;
  }
  return undefined;
}

function whyNotRun(test: TestCase, needs: Needs, session: Equipped): string | undefined {
  const { bench } = session;
  if (needs.air && !bench.air) return 'the bench has no air link';
  if (needs.tap && !bench.tap) return NO_TAP;
  if (needs.neighbours.size > 0 && !bench.isi) return 'the bench has no ISI link';
  const neighbour = [...needs.neighbours].find((name) => !bench.isi?.neighbours.some((one) => one.name === name));
  if (neighbour) return `the bench file lists no neighbour ${neighbour}`;
  const timer = [...needs.timers].find(
    (name) => !Object.entries(bench.timers).some(([key, ms]) => key === name && ms !== undefined),
  );
  if (timer) return `the bench file does not give timers.${timer}`;
  if (needs.namedGroup && bench.group === undefined) return 'the bench file names no group';
  return missingDriver(test, needs, session) ?? missingSubscriber(needs, bench);
}

/** Gives each case the first bench of its role that can run it. Cases of a role that no bench has are left out. */
export function plan<S extends Equipped>(
  cases: readonly TestCase[],
  sessions: readonly S[],
  vocabulary: StepFinder,
): PlannedCase<S>[] {
  return cases.flatMap((test) => {
    const candidates = sessions.filter(({ bench }) => bench.role === test.summary.role);
    const needs = candidates.length > 0 ? needsOf(test, vocabulary) : undefined;
    const options = candidates.map((session): PlannedCase<S> => {
      const [excluded, lacking] = [
        whyNotApplicable(test, needs as Needs, session.bench),
        whyNotRun(test, needs as Needs, session),
      ];
      const skip: PlannedCase['skip'] = excluded
        ? { verdict: 'NOT_APPLICABLE', reason: excluded }
        : lacking
          ? { verdict: 'NOT_RUN', reason: lacking }
          : undefined;
      return { test, needs: needs as Needs, session, skip };
    });
    return options.find(({ skip }) => !skip) ?? options.slice(0, 1);
  });
}
