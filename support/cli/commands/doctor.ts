import { existsSync } from 'node:fs';
import { InputError } from '../../bench/text-file';
import { type Check, type Diagnosis, examineBench } from '../../contact/doctor';
import { showFinding } from '../../contact/finding';
import { EXIT } from '../../judge/results';
import { forecastText } from '../../run/forecast';
import { USUAL_BENCH } from '../usual-bench';

const REASONS_SHOWN = 5;

function printSummary({ usable, checks, cases: { reasons }, forecast }: Diagnosis, file: string): void {
  for (const { reason, count } of reasons.slice(0, REASONS_SHOWN))
    console.log(`${String(count).padStart(13)}  ${reason}`);
  if (reasons.length > REASONS_SHOWN) console.log(`${' '.repeat(15)}"tnss plan --bench ${file}" gives the rest`);
  console.log(`\n${forecastText(forecast)}`);
  const problems = checks.filter(({ status }) => status === 'problem').length;
  console.log(
    usable
      ? `\nThe bench is usable. Next: tnss run --bench ${file}`
      : `\nThe bench is not usable: ${problems} problem${problems > 1 ? 's' : ''}.`,
  );
}

export async function doctor({ bench, json }: { bench?: string; json?: boolean }): Promise<number> {
  const file = bench ?? USUAL_BENCH;
  if (bench === undefined && !existsSync(file))
    throw new InputError(
      `there is no ${file} in this folder; name a bench file with --bench, or write one with "tnss init"`,
    );
  const printCheck = (check: Check): void => {
    if (!json) console.log(showFinding(check.subject, check));
  };
  const diagnosis = await examineBench(file, printCheck);
  if (json) console.log(JSON.stringify(diagnosis));
  else printSummary(diagnosis, file);
  return diagnosis.usable ? EXIT.ok : EXIT.inconclusive;
}
