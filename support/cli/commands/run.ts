import { exitCode, EXIT } from '../../campaign/results';
import { writeOutputs } from '../../report/outputs';
import { printable } from '../../report/text';
import { type CampaignOptions, runCampaign } from '../campaign';
import { Progress } from '../progress';

export interface RunOptions extends CampaignOptions {
  allure: boolean;
  baseline?: string;
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export async function run(options: RunOptions): Promise<number> {
  const interruption = new AbortController();
  const interrupt = (): void => {
    if (interruption.signal.aborted) process.exit(EXIT.inconclusive);
    console.error('\nStopping: returning the bench to idle. Interrupt again to leave at once.');
    interruption.abort();
  };
  let progress: Progress | undefined;
  for (const signal of SIGNALS) process.on(signal, interrupt);
  const { folder, results } = await runCampaign({
    ...options,
    signal: interruption.signal,
    onBegin(initial) {
      progress = new Progress(
        process.stdout,
        initial.benches.some(({ links }) => Object.values(links).some((link) => /\boperator\b.*;/.test(link))),
      );
      progress.begin(initial);
    },
    onResult: (result, amended) => progress?.add(result, amended),
  }).finally(() => SIGNALS.forEach((signal) => process.off(signal, interrupt)));

  const ran = results.testCases.some(({ trace }) => trace);
  if (ran || !results.stopped) progress?.end(results);
  // A bench that never came up has no page worth rendering.
  const lines = await writeOutputs(folder, results, { allure: options.allure && ran && !interruption.signal.aborted });
  if (ran || !results.stopped) console.log(lines.join('\n'));
  if (results.stopped) console.error(`tnss: ${ran ? 'the run stopped: ' : ''}${printable(results.stopped)}`);
  if (results.stopped && ran) console.error(`To run the rest, repeat the command with: --resume --out ${folder}`);
  return exitCode(results.testCases);
}
