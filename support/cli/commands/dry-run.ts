import { EXIT } from '../../judge/results';
import { printable } from '../../report/text';
import { CaseChecker } from '../../run/dry/check-cases';
import { prepare, type SetupOptions } from '../../run/setup';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export async function dryRun(options: SetupOptions): Promise<number> {
  const { selected, stepFiles } = await prepare(options);
  const checker = await CaseChecker.knowing(stepFiles);
  // The rows of an outline, and the cases under a background, share their mistakes.
  const lines = new Set<string>();
  let broken = 0;
  for (const planned of selected) {
    const mistakes = await checker.mistakesIn(planned);
    for (const { place, message } of mistakes) lines.add(printable(`${place}: ${message}`));
    if (mistakes.length > 0) broken++;
  }
  for (const line of lines) console.log(line);
  const found = broken > 0 ? `${counted(lines.size, 'mistake')} in ${counted(broken, 'case')}` : 'no mistakes';
  console.log(`${broken > 0 ? '\n' : ''}${counted(selected.length, 'case')} checked, none run: ${found}.`);
  return broken > 0 ? EXIT.usage : EXIT.ok;
}
