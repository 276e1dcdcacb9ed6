import { EXIT } from '../../judge/results';
import { exitCodeOf } from '../../report/comparison';
import { type RunRecord, usesDriver } from '../../report/record';
import { printable } from '../../report/text';
import { type CampaignOptions, runCampaign } from '../../run/campaign';
import { limitInlining, optimizeWhileWaiting, restrainCompiler } from '../compiler-budget';
import { Progress } from '../progress';
import { publish, type ReportOptions, unpublished } from '../publish';
import { SuiteOrder } from '../suite-order';
import { summary } from '../summary';

export type RunOptions = CampaignOptions & ReportOptions;

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

const complain = (text: string): void => console.error(printable(text));

const onlyPending = (results: RunRecord): RunRecord => ({
  ...results,
  testCases: results.testCases.filter(({ pending }) => pending),
});

export async function run(options: RunOptions): Promise<number> {
  if (options.bench !== undefined) optimizeWhileWaiting();
  else if (options.steps ?? options.service) limitInlining();
  else restrainCompiler();
  const interruption = new AbortController();
  const interrupt = (): void => {
    if (interruption.signal.aborted) process.exit(EXIT.inconclusive);
    console.error('\nStopping: returning the bench to idle. Interrupt again to leave at once.');
    interruption.abort();
  };
  let progress: Progress | undefined;
  let order: SuiteOrder | undefined;
  for (const signal of SIGNALS) process.on(signal, interrupt);
  const { folder, results, unsaved, note, written } = await runCampaign({
    ...options,
    hurry: true,
    signal: interruption.signal,
    onBegin(initial) {
      const prompts = initial.benches.some((bench) => usesDriver(bench, 'operator'));
      progress = new Progress(process.stdout, options.retest ? onlyPending(initial) : initial, prompts);
      // On a bench, jobs and an operator choose their own order.
      const ids = options.bench === undefined ? onlyPending(initial).testCases.map(({ id }) => id) : [];
      order = new SuiteOrder(ids, (result, amended) => progress?.add(result, amended));
    },
    onResult: (result, amended) => order?.add(result, amended),
  }).finally(() => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    order?.flush();
    progress?.end();
  });

  const ran = results.testCases.some(({ trace }) => trace);
  // A bench that never came up gets one message, and has no page worth rendering.
  const telling = ran || !results.stopped;
  if (telling) console.log(`\n${summary(results)}`);
  const allure = options.allure && telling && !interruption.signal.aborted;
  const pdf = options.pdf && telling && !interruption.signal.aborted;
  if (results.stopped) complain(`tnss: ${ran ? 'the run stopped: ' : ''}${results.stopped}`);
  if (note) complain(note);
  const published =
    unsaved === undefined
      ? await publish(folder, results, { ...options, allure, pdf, written, quiet: !telling })
      : unpublished(folder, unsaved, options);
  const isRetestCutShort = options.retest === true && results.stopped !== undefined;
  if (isRetestCutShort) complain('The cases that were not retested keep their verdicts.');
  else if (results.stopped && ran) complain(`To run the rest, repeat the command with: --resume --out ${folder}`);
  // A FAIL stands whatever else went wrong, but a run without its reports is no success.
  return exitCodeOf(results) || (isRetestCutShort ? EXIT.inconclusive : published);
}
