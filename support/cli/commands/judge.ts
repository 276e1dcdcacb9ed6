import { exitCodeOf } from '../../report/comparison';
import { writeOutputs } from '../../report/outputs';
import type { RunRecord } from '../../report/record';
import { counted, printable } from '../../report/text';
import { InputError } from '../../bench/text-file';
import { judgeAgain, type JudgeAgainOptions, NEEDS_NEW_RUN } from '../../run/again/judge-again';
import { summary } from '../progress';

function changes(before: RunRecord, now: RunRecord): string[] {
  const earlier = new Map(before.testCases.map(({ id, verdict }) => [id, verdict]));
  const due = now.testCases.filter(({ reason }) => reason.startsWith(NEEDS_NEW_RUN));
  const changed = now.testCases.filter((one) => one.verdict !== earlier.get(one.id) && !due.includes(one));
  return [
    `${counted(changed.length, 'verdict')} changed${changed.length > 0 ? ':' : '.'}`,
    ...changed.map(({ id, verdict, reason }) => `  ${id}: ${earlier.get(id)} is now ${verdict}: ${reason}`),
    ...(due.length > 0 ? [`${counted(due.length, 'case')} cannot be judged from the record:`] : []),
    ...due.map(({ id, reason }) => `  ${id} ${reason}`),
  ];
}

export async function judge(
  [path = '', ...more]: string[],
  options: JudgeAgainOptions & { allure: boolean },
): Promise<number> {
  if (more.length > 0) throw new InputError('judge takes one run at a time; "tnss merge" joins shards');
  const { folder, results, before } = await judgeAgain(path, options);
  console.log(`${changes(before, results).map(printable).join('\n')}\n\n${summary(results)}`);
  console.log((await writeOutputs(folder, results, options)).join('\n'));
  if (results.testCases.some(({ pending }) => pending))
    console.log(
      printable(
        `To run the rest: tnss run${options.bench ? ` --bench ${options.bench}` : ''} --resume --out ${folder}`,
      ),
    );
  return exitCodeOf(results);
}
