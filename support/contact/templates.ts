import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stringify } from 'yaml';
import type { Role } from '../bench/bench';
import { HOME } from '../bench/home';
import { optionsFor } from '../bench/pics';
import type { PicsDraft } from '../bench/sheets/sheet-writer';
import { type SerialSettings, tcpAddressOf } from '../links/serial';
import { splitMni } from '../pdus';
import { printable } from '../report/text';

export interface RadioDraft {
  ssi: number;
  port: SerialSettings;
  drivers: string[];
  mode?: 'wide';
}

export interface BenchDraft {
  role: Role;
  name: string;
  manufacturer?: string;
  version?: string;
  mni: number;
  radios: RadioDraft[];
  group?: number;
  gateway?: number;
  air?: string;
  isi?: {
    transport: string;
    protocol?: string;
    connect: string;
    mediaType?: string;
    username?: string;
    passwordEnv?: string;
  };
  /** These files are named from the bench file's folder. */
  tap?: string;
  pics: string;
  subscribers?: string;
}

const COMMENT_COLUMN = 36;

const scalar = (text: string): string => stringify(printable(text), { lineWidth: 0, singleQuote: true }).trimEnd();
const noted = (line: string, comment: string): string => `${line.padEnd(COMMENT_COLUMN - 1)} # ${comment}`;
const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** A path from the bench file's folder, in the form that works on every system. */
export function pathFrom(file: string, target: string): string {
  return relative(dirname(resolve(file)), target).replaceAll(sep, '/');
}

/** Relative where the package and the file move together, as with node_modules in the same project. */
function schemaComment(file: string, name: string): string {
  const schema = join(HOME, 'schemas', `${name}.schema.json`);
  const near = pathFrom(file, schema);
  const together = resolve(file).startsWith(HOME + sep) || !(near.startsWith('..') || isAbsolute(near));
  return `# yaml-language-server: $schema=${together ? encodeURI(near) : pathToFileURL(schema).href}`;
}

function peiLines({ port, drivers, mode }: RadioDraft): string[] {
  const line = [`baudRate: ${port.baudRate}`, noted(`flowControl: ${port.flowControl}`, 'none, rtscts or xonxoff')];
  return [
    'pei:',
    ...indent([
      `path: ${scalar(port.path)}`,
      ...(tcpAddressOf(port.path) ? [] : line),
      noted(`driver: ${drivers.length > 1 ? `[${drivers.join(', ')}]` : drivers[0]}`, 'at, tnp1 or [at, operator]'),
      ...(mode ? [noted(`mode: ${mode}`, 'the radio does not offer local mode')] : []),
    ]),
  ];
}

function isiLine({ transport, protocol, ...texts }: NonNullable<BenchDraft['isi']>): string {
  const quoted = Object.entries(texts).map(([key, text]) => text && `${key}: '${text.replaceAll("'", "''")}'`);
  return `isi: { ${[`transport: ${transport}`, protocol && `protocol: ${protocol}`, ...quoted].filter(Boolean).join(', ')} }`;
}

function linkLines({ role, radios, air, isi, tap, subscribers }: BenchDraft): string[][] {
  const airLines = [
    '# The bridge that gives the harness the CMCE PDUs. Most cases need it.',
    air ? `air: { connect: '${air}' }` : "# air: { connect: '127.0.0.1:7001' }",
  ];
  if (role === 'terminal')
    return [...radios.map((radio) => ['# The cable to the radio.', ...peiLines(radio)]), airLines];
  if (role === 'live') {
    const items = radios.flatMap((radio) => [`- ssi: ${radio.ssi}`, ...indent(peiLines(radio))]);
    return [
      ['# Radios A and B, which will call each other.', 'radios:', ...indent(items)],
      [
        '# The base station\'s log, which shows the air and so whose fault a FAIL is. A "command" may print it instead.',
        ...(tap ? ['tap:', `  follow: ${scalar(tap)}`] : ['# tap: { follow: /var/log/station.log }']),
      ],
      ...(subscribers
        ? [["# The radios' profiles, for the monitors on the tap.", `subscribers: ${scalar(subscribers)}`]]
        : []),
    ];
  }
  return [
    [
      '# The ISI, on which the harness plays a neighbour whose MNC is one less. "neighbours" names others.',
      isi ? isiLine(isi) : "# isi: { transport: tpkt, connect: '127.0.0.1:4029' }",
    ],
    airLines,
    [
      '# Provisioned subscribers, by profile. "tnss plan" says which the cases need.',
      ...(subscribers
        ? [`subscribers: ${scalar(subscribers)}`]
        : ['# subscribers:', '#   ordinary: 1001-1004', '#   CLIR permanent: 1005']),
    ],
  ];
}

export function benchText(draft: BenchDraft, file: string): string {
  const { role, name, manufacturer, version, mni, radios, group, gateway, pics } = draft;
  const { mcc, mnc } = splitMni(mni);
  const iut = [
    `role: ${role}`,
    `name: ${scalar(name)}`,
    role === 'terminal' && `ssi: ${radios[0]?.ssi}`,
    manufacturer && `manufacturer: ${scalar(manufacturer)}`,
    version && `version: ${scalar(version)}`,
  ].filter((line): line is string => Boolean(line));
  const groupLines = [
    role === 'live'
      ? '# A group that both radios are attached to. The calls are real, so take one that nobody works on.'
      : '# An attached group, for the cases with group calls.',
    group ? `group: ${group}` : '# group: 5000',
  ];
  const sections = [
    [schemaComment(file, 'bench'), '# What is under test, and how tnss reaches it. Check it with "tnss doctor".'],
    ['version: 1', 'iut:', ...indent(iut), `network: { mcc: ${mcc}, mnc: ${mnc} }`],
    ...linkLines(draft),
    ...(role === 'swmi' ? [] : [groupLines]),
    ...(gateway ? [['# The SSI that calls to external numbers go to.', `gateway: ${gateway}`]] : []),
    ['# Which options of the standards it implements.', `pics: ${scalar(pics)}`],
    [
      'timers:',
      noted('  response: 5s', 'how long it may take to answer'),
      noted('  silence: 1s', 'how long to listen when nothing should come'),
    ],
    ['# Say yes only on a network that carries no real traffic.', 'allowEmergency: no'],
    [
      "# The network's own emergency numbers and SSIs, which no case may then dial.",
      '# emergencyNumbers: [2222, 5999]',
    ],
    ['# For the conformance report.', '# laboratory: { name: ..., address: ..., engineer: ... }'],
  ];
  return `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

export function picsText(answers: PicsDraft, role: Role, file: string): string {
  const lines = [schemaComment(file, 'pics'), '# Which options the IUT implements. A "no" makes cases NOT_APPLICABLE.'];
  if (Object.values(answers).includes('assumed'))
    lines.push(
      "# Nobody has given the answers marked ASSUMED. Correct each from the supplier's statement,",
      '# and delete its mark: until then, reports show it as assumed.',
    );
  let family = '';
  for (const [name, { question, clause }] of optionsFor(role)) {
    const answer = answers[name];
    if (family !== (family = name.split('.')[0] ?? '')) lines.push('');
    const line = `${name}: ${answer === true || answer === 'assumed' ? 'yes' : 'no'}`;
    lines.push(`${line.padEnd(23)} # ${answer === 'assumed' ? 'ASSUMED. ' : ''}${question} (${clause})`);
  }
  return `${lines.join('\n')}\n`;
}
