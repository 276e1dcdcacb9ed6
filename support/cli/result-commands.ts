import type { Command } from 'commander';
import { collect } from './option-values';
import { writingReports } from './report-options';
import { takingServices } from './service-option';

/** The commands that work on the results of earlier runs. */
export function addResultCommands(program: Command, finish: (code: number) => void): void {
  writingReports(program.command('report'))
    .description('write the reports of a run again, also of one that was cut short')
    .argument('<dir>', "the run's folder")
    .option('--verify', 'write nothing; check the features, bench file, PICS, traces and reports against the results')
    .action(async (dir, options) => finish(await (await import('./commands/report.js')).report(dir, options)));

  writingReports(takingServices(program.command('judge')))
    .description('judge recordings of real traffic, or a stored run again with other codings or another PICS')
    .argument('<paths...>', 'logs or captures ("-" is standard input), or the folder of a run')
    .option(
      '--bench <file>',
      'take the PICS, subscribers, codings and edition from this bench file (default for a run: its own)',
    )
    .option('--reader <module>', 'for recordings: a reader for a format of your own; may be repeated', collect)
    .option('--anonymize', 'for recordings: replace every identity and number, so that the results can be shared')
    .option('--steps <path>', 'a file or folder with steps of your own; may be repeated', collect)
    .option('--out <dir>', 'the folder for the new results (default: a new one under reports/)')
    .option('--overwrite', 'replace the run in --out')
    .action(async (paths, options) => finish(await (await import('./commands/judge.js')).judge(paths, options)));

  program
    .command('diff')
    .description('show the new failures, known failures and unexpected passes of a run')
    .argument('<before>', 'an earlier run, or a file of known failures')
    .argument('<after>', "a run's folder or its results.json")
    .option('--markdown', 'print Markdown')
    .option('--json', 'print JSON')
    .action(async (before, after, options) =>
      finish((await import('./commands/diff.js')).diff(before, after, options)),
    );

  writingReports(program.command('merge'))
    .description('join shards or other runs of one IUT into one run, and write its reports')
    .argument('<dirs...>', "the runs' folders")
    .option('--reason <text>', 'why a later pass replaces a FAIL of the same case (default: the FAIL stands)')
    .option('--out <dir>', 'the folder for results (default: a new one under reports/)')
    .option('--overwrite', 'replace the run in --out')
    .option('--baseline <file>', 'earlier results, or a file of known failures (default: that of the shards)')
    .option('--history <dir>', 'the earlier run whose history Allure continues (default: the latest beside --out)')
    .action(async (dirs, options) => finish(await (await import('./commands/merge.js')).merge(dirs, options)));
}
