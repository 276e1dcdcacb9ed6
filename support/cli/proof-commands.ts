import type { Command } from 'commander';
import { choice, edition, whole } from './option-values';
import { takingServices } from './service-option';

/** The commands that prove the suite, and that look for what it misses. */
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

  takingServices(program.command('explore'))
    .description('play scenarios that nobody wrote, and write a feature for the first that fails')
    .option('--bench <file>', 'the bench file (default: the reference terminal and SwMI)')
    .option('--seed <n>', 'the seed of the scenarios (default: 1)', whole(0))
    .option('--scenarios <n>', 'how many to play (default: 30 on a bench, 300 on the reference)', whole(1))
    .option('--out <dir>', 'the folder for what it finds (default: a new one under reports/)')
    .option('--overwrite', 'replace the exploration in --out')
    .optionsGroup('Options for the reference:')
    .option('--fault <id>', 'give it a named fault')
    .option('--variant <n>', 'make it a conforming variant, as --seed does in run', whole(0))
    .option('--pics <file>', 'make it implement this PICS')
    .addOption(choice('--driver <name>', "the terminal's driver (default: tnp1)", ['at', 'tnp1']))
    .addOption(edition())
    .optionsGroup('Options:')
    .action(async (options) => finish(await (await import('./commands/explore.js')).explore(options)));
}
