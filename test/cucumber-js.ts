import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './cli';

const BIN = join(ROOT, 'node_modules', '@cucumber', 'cucumber', 'bin', 'cucumber.js');
const WORST_FIRST = ['failed', 'ambiguous', 'undefined', 'pending', 'skipped', 'passed'];

function summaryOf({ name, steps }: any) {
  const verdicts = steps.flatMap(({ result, embeddings = [] }: any) => [
    result.error_message ?? '',
    ...embeddings.map(({ data }: any) => Buffer.from(data, 'base64').toString()),
  ]);
  return {
    name,
    status: WORST_FIRST.find((status) => steps.some(({ result }: any) => result.status === status)),
    verdict: verdicts.findLast((text: string) => /^[A-Z_]+: /.test(text)),
  };
}

/** `npx cucumber-js`, with each scenario as its JSON formatter gives it. */
export function cucumberJs(args: string[], cwd = ROOT, bench = '') {
  const env = { ...process.env, TNSS_BENCH: bench };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, '--format', 'json', ...args], {
    cwd,
    env,
    encoding: 'utf8',
  });
  const features: any[] = JSON.parse(stdout || '[]');
  return { code: status, stderr, scenarios: features.flatMap(({ elements }) => elements.map(summaryOf)) };
}
