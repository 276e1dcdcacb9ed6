import { EXIT } from '../../judge/results';
import { exitCodeOf } from '../../report/comparison';
import { EvidenceThread, isWorthAThread } from '../../report/evidence-thread';
import { type RunRecord, usesDriver } from '../../report/record';
import { printable } from '../../report/text';
import { type CampaignOptions, runCampaign } from '../../run/campaign';
import { limitInlining } from '../compiler-budget';
import { Progress } from '../progress';
import { publish, type ReportOptions, unpublished } from '../publish';
import { summary } from '../summary';

export type RunOptions = CampaignOptions & ReportOptions;

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

const complain = (text: string): void => console.error(printable(text));

const onlyPending = (results: RunRecord): RunRecord => ({
  ...results,
  testCases: results.testCases.filter(({ pending }) => pending),
});

export async function run(options: RunOptions): Promise<number> {
  limitInlining();
  const interruption = new AbortController();
  const interrupt = (): void => {
    if (interruption.signal.aborted) process.exit(EXIT.inconclusive);
    console.error('\nStopping: returning the bench to idle. Interrupt again to leave at once.');
    interruption.abort();
  };
  let progress: Progress | undefined;
  let evidence: EvidenceThread | undefined;
  for (const signal of SIGNALS) process.on(signal, interrupt);
  const { folder, results, unsaved, note } = await runCampaign({
    ...options,
    threads: true,
    signal: interruption.signal,
    onBegin(initial, out) {
      if (options.bench === undefined && isWorthAThread(initial)) evidence = new EvidenceThread(out, initial);
      const prompts = initial.benches.some((bench) => usesDriver(bench, 'operator'));
      progress = new Progress(process.stdout, options.retest ? onlyPending(initial) : initial, prompts);
    },
    onResult(result, amended) {
      progress?.add(result, amended);
      evidence?.add(result);
    },
  }).finally(() => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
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
  const written = await evidence?.finish(results);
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
