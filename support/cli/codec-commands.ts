import type { Command } from 'commander';
import { edition } from './option-values';
import { takingServices } from './service-option';

/** The commands that read and write PDUs. */
export function addCodecCommands(program: Command, finish: (code: number) => void): void {
  takingServices(program.command('decode'))
    .description('decode a PDU, or one a line from standard input')
    .argument('[pdu...]', 'bits, or hex with an optional length in bits, such as 0x3001b380/25')
    .requiredOption(
      '--as <kind>',
      'uplink, downlink, ss, isiss, isiss-call, isigc, tnp1, or an element such as mnemonic-name',
    )
    .option('--json', 'print one line of JSON for each PDU')
    .addOption(edition())
    .option('--bench <file>', 'take the edition, codings and services from this bench file')
    .action(async (words, options) => finish(await (await import('./commands/codec.js')).decode(words, options)));

  takingServices(program.command('encode'))
    .description('turn lines of "decode --json" on standard input into bit strings')
    .addOption(edition())
    .option('--bench <file>', 'take the edition, codings and services from this bench file')
    .action(async (options) => finish(await (await import('./commands/codec.js')).encode(options)));
}
