import type { Command } from 'commander';
import { whole } from './option-values';
import { takingServices } from './service-option';

/** The commands that prove the suite. */
export function addProofCommands(program: Command, finish: (code: number) => void): void {
  takingServices(program.command('coverage'))
    .description('show each requirement with its cases')
    .argument('[paths...]', 'further feature files or folders')
    .option('--bench <file>', 'also cover the services that this bench file names')
    .option('--json', 'print JSON')
    .action(async (paths, options) => finish((await import('./commands/coverage.js')).coverage({ ...options, paths })));

  program
    .command('faults')
    .description('prove that the cases can fail: run them against faulty references')
    .argument('[paths...]', 'only the cases of these shipped features')
    .option('--tags <expression>', 'only the cases with these tags')
    .option('--sample <n>', 'run only n of the generated faults, chosen by seed', whole(0))
    .option('--seed <n>', 'the seed of the sample (default: 1)', whole(0))
    .option('--jobs <n>', 'how many processes to use (default: one for each core, at most 4)', whole(1))
    .option('--list', 'list the named faults, and run nothing')
    .option('--json', 'print JSON')
    .action(async (paths, options) =>
      finish(await (await import('./commands/faults.js')).faults({ ...options, paths })),
    );
}
