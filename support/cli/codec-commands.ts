import type { Command } from 'commander';
import { InputError } from '../bench/text-file';
import { collect, edition } from './option-values';
import { takingServices } from './service-option';

async function decode(
  words: string[],
  options: { as?: string; from?: string; follow?: boolean; reader?: string[] },
): Promise<number> {
  const { as: kind, from, follow, reader } = options;
  if (from !== undefined) {
    if (kind !== undefined || words.length > 0)
      throw new InputError('--from reads a recording, and takes neither --as nor a PDU');
    return (await import('./commands/decode-recording.js')).decodeRecording({ ...options, from });
  }
  if (follow || reader)
    throw new InputError(
      `${follow ? '--follow' : '--reader'} needs a recording: give --from FILE, or "--from -" for a pipe`,
    );
  if (kind === undefined) throw new InputError('give --as KIND for a PDU, or --from FILE for a recording');
  return (await import('./commands/codec.js')).decode(words, options);
}

/** The commands that read and write PDUs. */
export function addCodecCommands(program: Command, finish: (code: number) => void): void {
  takingServices(program.command('decode'))
    .description('decode a PDU, one a line from standard input, or a recording')
    .argument('[pdu...]', 'bits, or hex with an optional length in bits, such as 0x3001b380/25')
    .option('--as <kind>', 'uplink, downlink, ss, isiss, isiss-call, isigc, tnp1, or an element such as mnemonic-name')
    .option('--from <file>', 'list the CMCE PDUs of a log or a capture; "-" is standard input')
    .option('--follow', 'with --from: print each PDU as it comes, and wait for the file to grow')
    .option('--reader <module>', 'with --from: a reader for a format of your own; may be repeated', collect)
    .option('--json', 'print one line of JSON for each PDU')
    .addOption(edition())
    .option('--bench <file>', 'take the edition, codings and services from this bench file')
    .action(async (words, options) => finish(await decode(words, options)));

  takingServices(program.command('encode'))
    .description('turn lines of "decode --json" on standard input into bit strings')
    .addOption(edition())
    .option('--bench <file>', 'take the edition, codings and services from this bench file')
    .action(async (options) => finish(await (await import('./commands/codec.js')).encode(options)));
}
