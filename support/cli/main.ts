import { Command, CommanderError, Option } from 'commander';
import { orShippedExample, VERSION } from '../bench/home';
import { InputError, StoreError } from '../bench/text-file';
import { EXIT } from '../judge/results';
import { LinkError } from '../links/channel';
import { ISI_TRANSPORTS } from '../links/isi/transport-types';
import { printable } from '../report/text';
import { addCodecCommands } from './codec-commands';
import { addContactCommands } from './contact-commands';
import { choice, collect, edition, endpoint, jobs, port, shard, sheets, tagExpression, whole } from './option-values';
import { addProofCommands } from './proof-commands';
import { writingReports } from './report-options';
import { addResultCommands } from './result-commands';
import { takingServices } from './service-option';
import { hintAtUsualBench } from './usual-bench';

// Each command loads its own modules, so that none pays for the others.

const finish = (code: number): void => void (process.exitCode = code);

const program = new Command('tnss')
  .description('Conformance harness for TETRA supplementary services')
  .version(VERSION)
  .exitOverride();

function shapingReference(command: Command): Command {
  return command
    .optionsGroup('Options for the reference:')
    .option('--fault <id>', 'give it a named fault')
    .option('--seed <n>', 'make it a conforming variant', whole(0))
    .option('--pics <file>', 'make it implement this PICS')
    .addOption(choice('--driver <name>', "the terminal's driver (default: tnp1)", ['at', 'tnp1']))
    .addOption(edition())
    .optionsGroup('Options:');
}

function selecting(name: string, description: string): Command {
  const command = program
    .command(name)
    .description(description)
    .argument('[paths...]', 'feature files or folders (default: all shipped features)')
    .option('--bench <file>', 'the bench file (default: the reference terminal and SwMI)')
    .option('--tags <expression>', 'select by tags, such as "@general and @swmi"', tagExpression)
    .option('--case <id>', 'select a case; may be repeated', collect)
    .option('--clause <clause>', 'select a clause, such as 6.5.3 or 392-12-6:6.5.3; may be repeated', collect)
    .hook('preAction', hintAtUsualBench);
  return shapingReference(takingServices(command));
}

writingReports(selecting('run', 'run test cases and write the reports'))
  .option('--out <dir>', 'the folder for results (default: a new one under reports/)')
  .option('--baseline <file>', 'earlier results, or a file of known failures')
  .option('--history <dir>', 'the earlier run whose history Allure continues (default: the latest beside --out)')
  .option('--steps <path>', 'a file or folder with steps of your own; may be repeated', collect)
  .option('--strict', 'a broken "should" is a FAIL')
  .option('--failed <results>', 'only the cases that were FAIL, INCONC or ERROR in these results')
  .option('--jobs <n>', "run up to n of a SwMI's cases at once, each with its own subscribers", jobs)
  .option('--repeat <n>', 'run each case n times', whole(1))
  .option('--shard <i/n>', 'run the i-th of n parts', shard)
  .option('--resume', 'run what is left of the run in --out')
  .option('--retest', 'run the selected cases again into the run in --out (default: its FAIL, INCONC and ERROR)')
  .option('--reason <text>', 'why they are retested; a FAIL needs one, and the report lists it')
  .option('--overwrite', 'replace the run in --out')
  .addOption(new Option('--dry-run', 'only check the features, with no equipment').conflicts(['resume', 'retest']))
  .action(async (paths, options) => {
    const command = options.dryRun
      ? (await import('./commands/dry-run.js')).dryRun
      : (await import('./commands/run.js')).run;
    finish(await command({ ...options, paths }));
  });

writingReports(selecting('console', 'serve a page for the engineer at the bench, and print its address'))
  .option('--port <n>', 'the port on loopback (default: a free one)', port)
  .option('--out <dir>', 'the folder for results, or a run to go on with (default: a new one under reports/)')
  .option('--baseline <file>', 'earlier results, or a file of known failures')
  .option('--steps <path>', 'a file or folder with steps of your own; may be repeated', collect)
  .option('--strict', 'a broken "should" is a FAIL')
  .action(async (paths, options) =>
    finish(await (await import('./commands/console.js')).serveConsole({ ...options, paths })),
  );

selecting('list', 'list test cases')
  .option('--json', 'print JSON')
  .action(async (paths, options) => finish(await (await import('./commands/plan.js')).list({ ...options, paths })));

selecting('plan', 'say what to provision, which cases will run, and why the others will not')
  .option('--jobs <n>', "count the subscribers that keep n of a SwMI's cases running at once", jobs)
  .option('--steps <path>', 'a file or folder with steps of your own; may be repeated', collect)
  .addOption(sheets('write the PICS and the subscribers as sheets to fill in, beside the bench file'))
  .option('--json', 'print JSON')
  .action(async (paths, options) => finish(await (await import('./commands/plan.js')).plan({ ...options, paths })));

program
  .command('steps')
  .description('list the steps that features are written in, with examples')
  .option('--json', 'print JSON')
  .action(async (options) => finish((await import('./commands/steps.js')).steps(options)));

addCodecCommands(program, finish);

shapingReference(
  program.command('simulate').description('serve a reference implementation, and print a bench file for it'),
)
  .addOption(choice('--role <role>', 'what to serve', ['terminal', 'swmi', 'live']).default('terminal'))
  .option('--serial <device>', 'serve a radio on this device (default: a new pseudo-terminal); twice for live', collect)
  .option('--peer <device>', 'the device at the other end of that cable, for the bench file', collect)
  .option('--air <address>', 'where the air link listens (default: a free loopback port)', endpoint)
  .option('--tap <file>', "for live: log the air to this file, in FlowStation's form, as the bench's tap")
  .option('--isi <address>', 'where the ISI listens (default: a free loopback port)', endpoint)
  .addOption(choice('--transport <name>', 'the ISI transport (default: tpkt)', [...ISI_TRANSPORTS]))
  .addOption(choice('--protocol <name>', 'for sip and sip-apdu (default: udp)', ['udp', 'tcp']))
  .option('--jobs <n>', 'for swmi: have subscribers for n cases at once', jobs)
  .option('--media-type <type>', 'for sip-apdu (default: application/ISI)')
  .option('--out <file>', 'also write the bench file here')
  .action(async (options) => finish(await (await import('./commands/simulate.js')).simulate(options)));

addProofCommands(program, finish);
addContactCommands(program, finish);
addResultCommands(program, finish);

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  const expected = error instanceof InputError || error instanceof LinkError || error instanceof StoreError;
  console.error(
    expected
      ? `tnss: ${printable((error as Error).message)}`
      : `tnss: internal error: ${(error as Error)?.stack ?? error}`,
  );
  return error instanceof InputError ? EXIT.usage : EXIT.inconclusive;
}

/** A bridge or a driver of the user's own may leave handles open, so the process ends itself once its output is out. */
function leave(): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

// Node's own exit code for a crash is 1, which here would mean that the IUT failed.
process.on('uncaughtException', (error) => process.exit(explain(error)));
// A reader that has seen enough, such as head, must not end a campaign or turn its result into a crash.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE' || program.args[0] !== 'run')
    process.exit(error.code === 'EPIPE' ? process.exitCode : explain(error));
});
program
  .parseAsync(process.argv.map((word, i, words) => (words[i - 1] === '--out' ? word : orShippedExample(word))))
  .catch((error: unknown) => finish(explain(error)))
  .finally(leave);
