import type { Command } from 'commander';
import { collect, sheets } from './option-values';

/** The commands for a bench's first day. */
export function addContactCommands(program: Command, finish: (code: number) => void): void {
  program
    .command('init')
    .description('probe a radio, and write a bench file and a PICS; on a terminal it asks for what no flag gives')
    .option('--list', 'list the serial ports, and write nothing')
    .option('--role <role>', 'what is under test: terminal, swmi or live')
    .option('--name <text>', 'its name in reports')
    .option('--network <mcc-mnc>', "its network, such as 901-9999 (default: the radio's)")
    .option('--air <address>', 'HOST:PORT of the air link bridge')
    .option('--pics <all|file>', '"all" answers yes to every option; a file is used as it is')
    .option('--without <options>', 'answer no to these PICS options, such as gateway,group', collect)
    .option('--out <file>', 'the bench file; the PICS goes beside it', 'bench.yaml')
    .addOption(sheets('write the PICS and the subscribers as sheets to fill in'))
    .option('--overwrite', 'replace the bench file and a PICS in YAML, and keep a copy of each')
    .optionsGroup('Options for radios:')
    .option('--port <path>', 'the serial port, or HOST:PORT of a serial server; twice for live', collect)
    .option('--baud <rate>', 'the baud rate (default: searched for)')
    .option('--flow <kind>', 'the flow control: none, rtscts or xonxoff (default: searched for)')
    .option('--driver <name>', 'at, at+operator or tnp1 (default: at)')
    .option('--ssi <ssi>', "the SSI; twice for live (default: the radio's)", collect)
    .option('--group <ssi>', "an attached group (default: a terminal's own; none for live, whose calls are real)")
    .option('--tap <file>', "for live: the base station's log, as a tap on the air")
    .option('--gateway <ssi>', "the gateway to external numbers (default: the radio's)")
    .option('--no-probe', 'open no port')
    .optionsGroup('Options for a SwMI:')
    .option('--isi <address>', 'HOST:PORT of its ISI')
    .option('--transport <name>', 'tpkt, sip or sip-apdu (default: tpkt)')
    .option('--protocol <name>', 'for sip and sip-apdu: udp or tcp (default: udp)')
    .option('--media-type <type>', 'for sip-apdu (default: application/ISI)')
    .option('--username <name>', 'for a SIP peer that asks for digest credentials')
    .option('--password-env <variable>', 'the environment variable with its password (default: TNSS_ISI_PASSWORD)')
    .action(async (options) => finish(await (await import('./commands/init.js')).init(options)));

  program
    .command('doctor')
    .description("check a bench's links without placing a call, and say what to try and how many cases can run")
    .option('--bench <file>', 'the bench file (default: bench.yaml)')
    .option('--json', 'print JSON')
    .action(async (options) => finish(await (await import('./commands/doctor.js')).doctor(options)));
}
