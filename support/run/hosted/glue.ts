/** The support code that `npx cucumber-js` loads: the vocabulary, and the hooks that give each scenario its verdict. */
import * as cucumber from '@cucumber/cucumber';
import { VOCABULARY } from '../../../steps';
import { InputError } from '../../bench/text-file';
import { acceptTypeScript, loadUserModule } from '../../bench/user-module';
import { EXIT } from '../../judge/results';
import { printable } from '../../report/text';
import { letCopiesPass } from '../../testers/copies';
import type { Definers } from '../../testers/vocabulary';
import { stepFilesIn } from '../setup';
import { catching, type Code, isAttended, type TnssWorld, UNLIMITED, USER_STEP_LIMIT_MS } from '../step-library';
import { givenBench, leavingOnBadInput } from './given-bench';
import { HostedCase } from './hosted-case';
import { HostedRun, type Outcome } from './hosted-run';

const bench = givenBench();
const interruption = new AbortController();
/** How many scenarios were skipped for each reason, since most formatters do not say. */
const skips = new Map<string, number>();
let hostedRun: Promise<HostedRun> | undefined;
let inHand: HostedCase | undefined;

/** Passes the scenario, skips it or fails it. */
function conclude(world: TnssWorld, { verdict, reason, warnings = [], trace }: Outcome): 'skipped' | undefined {
  const words = printable(`${verdict}: ${reason}`);
  if (verdict === 'NOT_RUN' || verdict === 'NOT_APPLICABLE') {
    world.log(words);
    skips.set(words, (skips.get(words) ?? 0) + 1);
    return 'skipped';
  }
  for (const warning of warnings) world.log(printable(`Warning: ${warning}`));
  if (verdict === 'PASS') return void world.log(words);
  if (trace) world.attach(JSON.stringify(trace), { mediaType: 'application/json', fileName: `${trace.id}.json` });
  const error = new Error(words);
  error.stack = words;
  throw error;
}

async function leaveIfInterrupted(): Promise<void> {
  if (!interruption.signal.aborted) return;
  await (await hostedRun)?.close();
  process.exit(EXIT.inconclusive);
}

function openRun(): Promise<HostedRun> {
  if (bench) process.once('SIGINT', () => interruption.abort());
  return HostedRun.on(bench, interruption.signal);
}

/** A step of the vocabulary first lets a repeating IUT finish, as it does under `tnss run`. */
function afterCopies(code: Code): Code {
  return function (this: TnssWorld, ...args) {
    const { text = '', table } = inHand?.step ?? {};
    VOCABULARY.find(text)?.checkTable(table);
    return letCopiesPass(this.tnss).then(() => code.apply(this, args));
  };
}

function wrap(code: Code, options?: { notes?: object }): Code {
  const step = catching(options?.notes ? afterCopies(code) : code, (_world, error) => inHand?.stepFailed(error));
  return function (this: TnssWorld, ...args) {
    const isHook = (args[0] as { pickle?: unknown } | undefined)?.pickle !== undefined;
    if (isHook || !inHand) return code.apply(this, args);
    if (!inHand.isOver) return step.apply(this, args);
    const takesCallback = code.length === args.length;
    return takesCallback ? (args.at(-1) as Code)() : undefined;
  };
}

cucumber.setDefaultTimeout(bench && isAttended(bench) ? -1 : USER_STEP_LIMIT_MS);
cucumber.setDefinitionFunctionWrapper(wrap);
VOCABULARY.define(cucumber as unknown as Definers);

cucumber.Before({ ...UNLIMITED, name: 'Prepare the bench' }, async function (this: TnssWorld, { pickle }) {
  await leaveIfInterrupted();
  const run = await (hostedRun ??= openRun());
  const begun = await run.begin(pickle.uri, pickle.location?.line ?? 0);
  if (!(begun instanceof HostedCase)) return conclude(this, begun);
  inHand = begun;
  this.tnss = begun.run;
  return undefined;
});

cucumber.BeforeStep(({ pickle, pickleStep }) => inHand?.beginStep(pickle.steps.indexOf(pickleStep)));

cucumber.After({ ...UNLIMITED, name: 'Give the verdict' }, async function (this: TnssWorld, { result }) {
  const ended = inHand;
  inHand = undefined;
  if (!ended || !hostedRun) return undefined;
  await ended.end(result);
  await leaveIfInterrupted();
  return conclude(this, (await hostedRun).outcome);
});

cucumber.AfterAll(UNLIMITED, async () => {
  const run = await hostedRun?.catch(() => undefined);
  hostedRun = undefined;
  await run?.close();
  const { overturned = [] } = run ?? {};
  const lines = [
    ...[...skips].map(([words, count]) => `${count} skipped as ${words}`),
    ...overturned.map(({ id, verdict, reason }) => `${id} passed, but a late message made it ${verdict}: ${reason}`),
  ];
  if (lines.length > 0) console.error(`\n${lines.map(printable).join('\n')}`);
  // Throwing here would cut the formatters short.
  if (overturned.length > 0) process.once('exit', () => (process.exitCode = EXIT.fail));
});

acceptTypeScript();
leavingOnBadInput(() => {
  if (bench && Number(process.env.CUCUMBER_TOTAL_WORKERS) > 1)
    throw new InputError('--parallel: its workers cannot share the links of a bench; use "tnss run --jobs" for that');
  for (const file of bench?.steps.flatMap(stepFilesIn) ?? []) loadUserModule(file);
});
