import { ROLES } from '../bench/bench';
import { BOOLEANS } from '../bench/data-file';
import { VARIABLE_NAME } from '../bench/isi-account';
import { MEDIA_TYPE } from '../bench/schema';
import { ISI_TRANSPORTS } from '../links/isi/transport-types';
import { problemWithPath } from '../links/serial';
import { parseEndpoint, showEndpoint } from '../links/tcp';
import { parseMni } from '../pdus';
import type { Question } from './interview';

function choice<T extends string>(flag: string, text: string, choices: readonly T[]): Question<T> {
  const parse = (answer: string): T | undefined => choices.find((one) => one === answer.toLowerCase());
  return { flag, text: `${text} (${choices.join(', ')})`, form: `one of ${choices.join(', ')}`, parse };
}

function whole(flag: string, text: string, least: number, most: number): Question<number> {
  const parse = (answer: string): number | undefined =>
    /^\d+$/.test(answer) && Number(answer) >= least && Number(answer) <= most ? Number(answer) : undefined;
  return { flag, text, form: `a number from ${least} to ${most}`, parse };
}

function address(flag: string, text: string): Question<string> {
  const parse = (answer: string): string | undefined => {
    const endpoint = parseEndpoint(answer);
    return endpoint && showEndpoint(endpoint);
  };
  return { flag, text, form: 'HOST:PORT, or a port', parse };
}

function matching(flag: string, text: string, form: string, pattern: RegExp): Question<string> {
  return { flag, text, form, parse: (answer) => (pattern.test(answer) ? answer : undefined) };
}

const MAX_SSI = 2 ** 24 - 1;

export const QUESTIONS = {
  role: choice('--role', 'What is under test', ROLES),
  name: { flag: '--name', text: 'Its name in reports', form: 'a name', parse: (name: string) => name || undefined },
  baud: whole('--baud', 'Baud rate', 50, 4_000_000),
  flow: choice('--flow', 'Flow control', ['none', 'rtscts', 'xonxoff']),
  driver: choice('--driver', 'Driver', ['at', 'at+operator', 'tnp1']),
  ssi: whole('--ssi', "The radio's SSI", 1, MAX_SSI),
  group: whole('--group', 'A group that is attached (blank for none)', 1, MAX_SSI),
  gateway: whole('--gateway', 'The SSI of the gateway to external numbers', 1, MAX_SSI),
  network: { flag: '--network', text: 'The network, as MCC-MNC', form: 'MCC-MNC, such as 901-9999', parse: parseMni },
  air: address('--air', "The air link bridge's HOST:PORT (blank for none)"),
  tap: matching('--tap', "The base station's log file, as a tap on the air (blank for none)", 'a path', /^.+$/),
  isi: address('--isi', "The HOST:PORT of the SwMI's ISI (blank for none)"),
  transport: choice('--transport', 'ISI transport', ISI_TRANSPORTS),
  protocol: choice('--protocol', 'SIP over', ['udp', 'tcp']),
  mediaType: matching('--media-type', 'The media type of an APDU', 'a media type, such as application/ISI', MEDIA_TYPE),
  username: matching(
    '--username',
    'The user name, if the peer asks for credentials (blank for none)',
    'a name',
    /^.+$/,
  ),
  passwordEnv: matching(
    '--password-env',
    'The environment variable that will hold the password',
    'the name of an environment variable',
    VARIABLE_NAME,
  ),
};

/** The flags of init that answer its questions. */
export type Flags = Partial<Record<Exclude<keyof typeof QUESTIONS, 'ssi'>, string>> & {
  port?: string[];
  ssi?: string[];
  probe: boolean;
  without?: string[];
  pics?: string;
};

export function yesOrNo(flag: string, text: string): Question<boolean> {
  return { flag, text: `${text} (yes, no)`, form: 'yes or no', parse: (answer) => BOOLEANS.get(answer.toLowerCase()) };
}

/** A number picks from the ports that were listed. */
export function portQuestion(whose: string, listed: readonly string[]): Question<string> {
  return {
    flag: '--port',
    text: `The serial port of ${whose}, by ${listed.length > 0 ? 'number, ' : ''}path or HOST:PORT`,
    form: `the serial port of ${whose}, such as /dev/ttyUSB0, COM3 or tcp://HOST:PORT`,
    parse(answer) {
      if (/^\d*$/.test(answer)) return listed[Number(answer) - 1];
      return problemWithPath(answer) ? undefined : answer.replace(/^com(?=\d+$)/i, 'COM');
    },
  };
}
