import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { HOME } from '../support/bench/home';
import { loadVectors, shippedVectorFiles } from '../support/bench/vectors';
import { KINDS } from '../support/pdus';

const BIN = join(HOME, 'bin', 'tnss.js');
const ACCEPT = '00011001111010010011001110';

function tnss(args, input?) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { input, encoding: 'utf8' });
  expect(stderr).not.toMatch(/^\s+at |internal error/m);
  return { status, stdout, stderr };
}

const rows = (stdout) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const decodeLines = (kind, lines) => rows(tnss(['decode', '--as', kind, '--json'], lines.join('\n')).stdout);

describe('decode', () => {
  test('prints a table, from bits in several arguments', () => {
    expect(tnss(['decode', '--as', 'ss', '000110', '01101', '10010', '0'])).toEqual({
      status: 0,
      stderr: '',
      stdout: `CAD INTERCEPTED
Bit  Element             Bits    Value  Meaning
0    SS type             000110  6
6    CAD PDU type        01101   13     CAD INTERCEPTED
11   Interception cause  10010   18     Restricted destination address + reserved
16   O-bit               0       0
Flagged: Interception cause at bit 11: a reserved bit is set
`,
    });
  });

  test('prints JSON', () => {
    expect(rows(tnss(['decode', '--as', 'ss', '--json', ACCEPT]).stdout)).toEqual([
      {
        as: 'ss',
        pdu: 'ACCEPT',
        fields: { service: 'CAD', interceptedCall: 4711 },
        layout: [
          { name: 'SS type', offset: 0, bits: '000110' },
          { name: 'CAD PDU type', offset: 6, bits: '01111' },
          { name: 'SS-CAD intercepting SwMI call identifier', offset: 11, bits: '01001001100111' },
          { name: 'O-bit', offset: 25, bits: '0' },
        ],
      },
    ]);
  });

  test('gives the same for hex, with or without a length', () => {
    const forms = ['19e93380', '0x19E9338', '19 e9 33 80', '19e93380/26', '19 e9 33 80 26', '19e93380 (26 bits)'];
    const [first, ...others] = decodeLines('ss', [ACCEPT, ...forms]);
    expect(others).toEqual(forms.map(() => first));
    expect(tnss(['decode', '--as', 'ss', '19e93380']).stdout).toContain('Left out as padding: 000000\n');
  });

  test('takes as padding only up to seven zeros, in hex without a length', () => {
    const errors = decodeLines('ss', ['19e93381', '19e9338000', '19e93380/32', `${ACCEPT}000000`]);
    expect(errors).toEqual(
      [6, 14, 6, 6].map((n) => ({ error: `CAD ACCEPT: end of PDU at bit 26: ${n} bits left over` })),
    );
  });

  test('follows --edition, and the edition and codings of --bench', () => {
    const folder = mkdtempSync(join(tmpdir(), 'tnss-decode-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const bench = join(folder, 'bench.yaml');
    const lines = ['version: 1', 'iut: { role: swmi }', 'network: { mcc: 901, mnc: 9999 }', 'pics: all'];
    const own = [
      'isi: { transport: tpkt, connect: "127.0.0.1:4029" }',
      'edition: 1998',
      'codings: { isi.closingOBit: false }',
    ];
    writeFileSync(bench, [...lines, ...own].join('\n'));
    const pdu = '00000100000001100000110000010';
    expect(tnss(['decode', '--as', 'isiss', `${pdu}0`]).status).toBe(2);
    expect(tnss(['decode', '--as', 'isiss', '--edition', '1998', `${pdu}0`]).status).toBe(0);
    const { stdout } = tnss(['decode', '--as', 'isiss', '--json', '--bench', bench, pdu]);
    expect(rows(stdout)[0].fields.ssPdus).toEqual([{ pdu: 'ACTION NOT SUPPORTED', ssType: 6 }]);
    expect(tnss(['encode', '--bench', bench], stdout).stdout).toBe(`${pdu}\n`);
  });

  const text = `${ACCEPT}\r\n\r\n  1a00 \r\n000110 10000 0`;
  test.each([
    ['UTF-8 with a BOM', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE with a BOM', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE with a BOM', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
  ])('reads standard input in %s with CRLF', (_, input) => {
    const { status, stdout } = tnss(['decode', '--as', 'ss', '--json'], input);
    expect([status, ...rows(stdout).map(({ pdu }) => pdu)]).toEqual([0, 'ACCEPT', 'ACCEPTED', 'ACCEPTED']);
  });

  test('goes on after a bad line, and then exits with 2', () => {
    const { status, stdout } = tnss(['decode', '--as', 'ss', '--json'], `0001\nzz\n${'1'.repeat(5e6)}\n${ACCEPT}\n`);
    expect(status).toBe(2);
    expect(rows(stdout).map(({ error, pdu }) => error ?? pdu)).toEqual([
      expect.stringContaining('SS type at bit 0: needs 6 bits, 4 left'),
      '"z" is neither a bit nor a hex digit',
      'the line is longer than the limit of 4194304 bytes',
      'ACCEPT',
    ]);
  });

  test('shows a broken PDU as far as it decodes', () => {
    expect(tnss(['decode', '--as', 'ss', ACCEPT.slice(0, -1)])).toEqual({
      status: 2,
      stderr: 'tnss: CAD ACCEPT: O-bit at bit 25: needs 1 bit, 0 left\n',
      stdout: expect.stringMatching(/^CAD ACCEPT, as far as it decodes\n.*4711\n$/s),
    });
  });

  test.each([
    [['--as', 'uplnk', '0'], /"uplnk" is not a kind of PDU.*uplink/],
    [['0'], /--as/],
    [['--as', 'ss', '--edition', '2001', '0'], /2018, 1998/],
    [['--as', 'ss', '--bench', 'absent.yaml', '0'], /absent.yaml: no such file/],
  ])('refuses %j', (args, message) => {
    expect(tnss(['decode', ...args])).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });

  test('streams through a heap smaller than its input or its output', async () => {
    const child = spawn(process.execPath, ['--max-old-space-size=20', BIN, 'decode', '--as', 'ss', '--json']);
    Readable.from(Array(150).fill(`${ACCEPT.padEnd(200)}\n`.repeat(1000))).pipe(child.stdin);
    let bytes = 0;
    child.stdout.on('data', (chunk) => (bytes += chunk.length));
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(bytes).toBe(tnss(['decode', '--as', 'ss', '--json', ACCEPT]).stdout.length * 150_000);
  });
});

describe('the examples of docs/codec.md', () => {
  const page = readFileSync(join(HOME, 'docs', 'codec.md'), 'utf8');
  const examples = [...page.matchAll(/```console\r?\n\$ (?:echo '(.*)' \| )?tnss (.*)\r?\n([^`]*)```/g)];

  test.each(examples.map(([, input, command, output]) => [command, input, output]))('%s', (command, input, output) => {
    const { stdout, stderr } = tnss(command.split(' '), input);
    expect(stderr + stdout).toBe(output.replaceAll('\r', ''));
  });

  test('name every kind', () => {
    expect([...KINDS.keys()].filter((kind) => !page.includes(`\`${kind.replace('-response', '')}\``))).toEqual([]);
  });
});

describe('encode', () => {
  const vectors = shippedVectorFiles()
    .flatMap(loadVectors)
    .filter(({ error, edition }) => !error && !edition);

  test.each(['downlink', 'ss', 'isigc'])('undoes decode for every %s vector', (kind) => {
    const input = vectors.flatMap(({ as, bits }) => (as === kind ? `${bits}\n` : [])).join('');
    const lines = decodeLines(kind, [input]).map(({ as, pdu, fields }) => JSON.stringify({ as, pdu, fields }));
    expect(tnss(['encode'], lines.join('\n'))).toEqual({ status: 0, stdout: input, stderr: '' });
  });

  test('gives an empty line and a message for each bad line', () => {
    const accept = (fields) => JSON.stringify({ as: 'ss', pdu: 'ACCEPT', fields });
    const deep = `{"as":"ss","pdu":"ACCEPT","fields":{"interceptedCall":${'['.repeat(1e5)}${']'.repeat(1e5)}}}`;
    const bad = ['{', 'null', '{"error":"cut"}', '{"as":"x","pdu":"y"}', accept({ interceptedCall: 16384 }), deep];
    const { status, stdout, stderr } = tnss(['encode'], [...bad, accept({ interceptedCall: 4711 })].join('\n'));
    expect([status, stdout]).toEqual([2, `\n\n\n\n\n\n${ACCEPT}\n`]);
    expect(stderr.trimEnd().split('\n')).toEqual(
      [
        /PDU 1: .*JSON/,
        /PDU 2: it needs "as", "pdu" and "fields"/,
        /PDU 3: it holds an error, not a PDU/,
        /PDU 4: .*"x" is not one of: uplink/,
        /PDU 5: CAD ACCEPT: .* from 0 to 16383, not 16384/,
        /PDU 6: CAD ACCEPT: .* not \[\[\[/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });
});
