import { ISI_TRANSPORTS } from '../links/isi/transport-types';
import { codingRegistry, EDITIONS } from '../pdus';
import { serviceTimers } from '../services';
import type { Schema } from './data-file';
import { picsAnswers } from './pics';
import { PROFILES } from './profiles';

/** RFC 6838 section 4.2. */
export const MEDIA_TYPE = /^[A-Za-z0-9][\w!#$&^.+-]*\/[A-Za-z0-9][\w!#$&^.+-]*$/;

const map = (description: string, properties: Record<string, Schema>, required: string[] = []): Schema => ({
  type: 'object',
  description,
  properties,
  required,
  additionalProperties: false,
});
const text = (description: string): Schema => ({ type: 'string', description });
const whole = (description: string, maximum: number, minimum = 0): Schema => ({
  type: 'integer',
  description,
  minimum,
  maximum,
});
const words = (description: string): Schema => ({ type: 'array', description, items: { type: 'string' } });
const choice = (description: string, choices: readonly unknown[]): Schema => ({ description, enum: choices });
const yesNo = (description: string): Schema => ({ type: 'boolean', description });

const ssi = (description: string): Schema => whole(description, 2 ** 24 - 1, 1);
const digits = (description: string): Schema => ({
  ...text(description),
  pattern: '^[0-9*#+]{1,24}$',
  examples: ['0123456789'],
});
const endpoint = (description: string): Schema => ({
  type: ['string', 'integer'],
  description,
  pattern: '^((\\[[^\\]]+\\]|[^:\\s]+):)?\\d{1,5}$',
  examples: ['127.0.0.1:7001'],
});
const duration = (description: string): Schema => ({
  ...text(description),
  pattern: '^\\d+(\\.\\d+)? ?(ms|s|min)$',
  examples: ['5s', '250ms'],
});
const command = (description: string): Schema => ({
  ...words(`${description}: the program and its arguments, run without a shell`),
  minItems: 1,
});
const network = { mcc: whole('Mobile country code', 1023), mnc: whole('Mobile network code', 16383) };
const carriage = {
  connect: endpoint('Where the SwMI listens'),
  listen: endpoint('Where the harness listens; a bare port binds loopback'),
};

const pei = map('The serial link to a terminal', {
  path: text('The serial port, such as /dev/ttyUSB0 or COM3, or a raw TCP address: tcp://HOST:PORT or HOST:PORT'),
  baudRate: whole('Default 9600', 4_000_000, 50),
  flowControl: choice('Default none', ['none', 'rtscts', 'xonxoff']),
  driver: {
    type: ['string', 'array'],
    items: { type: 'string' },
    minItems: 1,
    description:
      'at (default), tnp1, operator or the path of a module; in a list, the first that can handle a primitive does',
  },
  mode: choice('The TNP1 address mode; default local', ['local', 'wide']),
  init: words('AT commands to send once the link is up, after those of the harness'),
  reset: yesNo('Send ATZ first; default no'),
  options: { type: 'object', description: "Handed, as text, to a driver of the user's own" },
});

/** The schema for the services that are registered now. */
export const currentBenchSchema = (): Schema => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'tnss bench file',
  ...map(
    'What is under test, and how the harness reaches it',
    {
      $schema: text('For editors'),
      version: choice('The version of this format', [1]),
      iut: map(
        'The implementation under test',
        {
          role: choice('What is tested; live is a network with two radios', ['terminal', 'swmi', 'live']),
          name: text('How reports name it'),
          ssi: ssi("A terminal's own SSI"),
          manufacturer: text('For the report'),
          version: text('For the report'),
          serialNumber: text('Of the item tested, for the report'),
          reference: yesNo("It is the harness's own reference implementation"),
        },
        ['role'],
      ),
      laboratory: map('For the report', {
        name: text('The laboratory'),
        address: text('Its address'),
        engineer: text('Who ran the tests'),
        client: text('Who the report is for'),
        remarks: text('For the first page of the report'),
      }),
      network: map('The network that the terminal is registered in, or that the SwMI is', network, ['mcc', 'mnc']),
      edition: choice('The edition of part 9; default 2018', EDITIONS),
      pei,
      radios: {
        type: 'array',
        description: 'The radios A and B of a live bench',
        minItems: 2,
        maxItems: 26,
        items: map('A radio', { ssi: ssi('Its SSI'), pei }, ['ssi', 'pei']),
      },
      air: map('The air link', {
        connect: endpoint("The bridge's TCP address"),
        command: command('A bridge to start'),
      }),
      tap: map("A live bench's view of the air, from its base station's log", {
        follow: text('A log file that grows'),
        command: command('In place of that, a command that prints the log as it grows'),
      }),
      isi: map(
        'The ISI link',
        {
          transport: choice('How messages travel; sip-apdu is unconfirmed', ISI_TRANSPORTS),
          protocol: choice('For sip and sip-apdu; default udp', ['udp', 'tcp']),
          mediaType: {
            ...text('For sip-apdu: the media type of an APDU; default application/ISI'),
            pattern: MEDIA_TYPE.source,
            examples: ['application/ISI'],
          },
          username: text("The name with which to answer a SIP peer's digest challenge"),
          password: { ...text('Its password, in single quotes; no output of a run holds it'), writeOnly: true },
          passwordEnv: text('In place of that, the environment variable that holds the password'),
          ...carriage,
          number: digits("The SwMI's PISN number; default its MCC and MNC"),
          neighbours: {
            type: 'array',
            description:
              'The SwMIs N1, N2 and so on that the harness plays; default one, with the MNC before that of the IUT',
            minItems: 1,
            maxItems: 32,
            items: map(
              'A neighbour',
              { ...network, number: digits('Its PISN number; default its MCC and MNC'), ...carriage },
              ['mcc', 'mnc'],
            ),
          },
        },
        ['transport'],
      ),
      group: ssi('A group that the terminal, or both live radios, are attached to'),
      gateway: ssi('The SSI of the gateway to external numbers; default 16777184'),
      unknownSsi: ssi('An SSI that the SwMI does not know, nor the 15 after it; default 15999000'),
      subscribers: {
        ...map(
          "The SwMI's subscribers by profile, or the path of a sheet with the columns Profile and SSI",
          Object.fromEntries(
            Object.entries(PROFILES).map(([name, description]) => [
              name,
              { type: ['string', 'array'], items: { type: 'string' }, description },
            ]),
          ),
        ),
        type: ['string', 'object'],
      },
      provision: map(
        'Provides subscribers that the bench file does not list',
        { command: command('The provisioning command') },
        ['command'],
      ),
      pics: {
        ...map('"all", the path of a PICS file or sheet, or the answers', picsAnswers()),
        type: ['string', 'object'],
      },
      timers: map('Time limits', {
        response: duration('How long the IUT may take to answer; default 5s'),
        silence: duration('How long the harness listens when it expects nothing; default 1s'),
        lateEntry: duration('How long a call is watched after its start, and goes on before a late entry; default 12s'),
        ...Object.fromEntries(serviceTimers().map(({ key, name }) => [key, duration(`The IUT's ${name} timer`)])),
      }),
      codings: map(
        'Wire values that no text at hand fixes; setting one confirms it',
        Object.fromEntries(
          [...codingRegistry.values()].map(({ id, schema, reason }) => [id, { ...schema, description: reason }]),
        ),
      ),
      allowEmergency: yesNo('Let cases make pre-emptive and emergency calls; default no'),
      emergencyNumbers: {
        ...digits("The network's own emergency numbers and SSIs, which no case dials without allowEmergency"),
        type: ['string', 'array'],
        items: digits('A number or an SSI'),
      },
      steps: words("Files with steps of the user's own, in TypeScript or JavaScript"),
      services: words("Folders that each hold a service of the user's own"),
    },
    ['version', 'iut', 'network', 'pics'],
  ),
});

export const benchSchema: Schema = currentBenchSchema();
