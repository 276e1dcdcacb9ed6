import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { encode } from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { loadBench, loadPics } from '../support/bench/bench-file';
import { InputError } from '../support/bench/text-file';
import { loadVectors } from '../support/bench/vectors';
import { loadCatalogue } from '../support/suite/catalogue';
import { parseFeature } from '../support/suite/feature-file';
import { filesBelow, loadSuite } from '../support/suite/suite';
import { loadBaseline } from '../support/report/baseline';
import { node, ROOT, scratch, tnss } from './cli';
import { save } from './contact-rig';

const NAME = 'Prüfplatz – 3 €';
const BENCH = `version: 1
iut:
  role: terminal
  name: ${NAME}
  ssi: 1001
network: { mcc: 901, mnc: 99 }
pei:
  path: COM3
  baudRate: 9600
pics: { default: yes, cad: no }
allowEmergency: yes
`;
const PICS = `# ${NAME}\ndefault: yes\nccbs: no\n`;
const FEATURE = `Feature: Mine
  @id:MINE-1
  Scenario: ${NAME}
    When the network sends D-SETUP:
      | Calling party | B |
`;
const VECTORS = `version: 1
vectors:
  - { id: a, as: ss, pdu: CI INFORM2 CLIR OVERRIDE, kind: smallest, bits: 000001001100, note: ${NAME} }
`;
const BASELINE = `knownFailures:\n  - id: MINE-1\n    reason: ${NAME}\n`;
const CATALOGUE = `standard: mine\nrequirements:\n  - { id: M-1, clause: 5.10, level: shall, summary: ${NAME} }\n`;

const bench = (contents: string | Buffer) => ({ ...loadBench(save('bench.yaml', contents)), file: '', folder: '' });

const FORMS: Record<string, (text: string) => Buffer> = {
  'a BOM': (text) => encode(text, 'utf8', { addBOM: true }),
  'two BOMs': (text) => Buffer.from(`\ufeff\ufeff${text}`),
  'UTF-16LE with CRLF': (text) => encode(text.replaceAll('\n', '\r\n'), 'utf16le', { addBOM: true }),
  'UTF-16BE': (text) => encode(text, 'utf16be', { addBOM: true }),
  'UTF-16LE without a BOM': (text) => encode(text, 'utf16le'),
  'UTF-16BE without a BOM': (text) => encode(text, 'utf16be'),
  'Windows-1252 with CRLF': (text) => encode(text.replaceAll('\n', '\r\n'), 'win1252'),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-8 with a line added in Windows-1252': (text) =>
    Buffer.concat([encode('# café\n', 'win1252'), Buffer.from(text)]),
  'no-break spaces': (text) => Buffer.from(text.replaceAll(' ', '\u00a0')),
  'trailing spaces and no last line end': (text) => Buffer.from(text.replaceAll('\n', '  \n').trimEnd()),
};

describe('a file as people save it', () => {
  it.each<[string, string, (contents: string | Buffer) => unknown, string]>([
    ['bench', BENCH, bench, NAME],
    ['PICS', PICS, (contents) => loadPics(save('p.yaml', contents), 'swmi'), '"ccbs.list":false'],
    ['baseline', BASELINE, (contents) => loadBaseline(save('b.yaml', contents)).cases, NAME],
    ['vector', VECTORS, (contents) => loadVectors(save('v.yaml', contents)), '"000001001100"'],
    ['requirements', CATALOGUE, (contents) => [...loadCatalogue([save('r.yaml', contents)])], '"5.10"'],
  ])('%s files read the same in every form', (_, text, load, expected) => {
    const clean = load(text);
    expect(JSON.stringify(clean)).toContain(expected);
    for (const [form, convert] of Object.entries(FORMS)) expect(load(convert(text)), form).toEqual(clean);
  });

  it('feature files read the same in every form', () => {
    const folder = scratch();
    Object.values(FORMS).forEach((convert, i) => save(`${i}.Feature`, convert(FEATURE.replace('-1', `-${i}`)), folder));
    save('._0.feature', Buffer.from([0, 5, 22, 7, 0, 0]), folder);
    const own = loadSuite([folder]).cases.filter(({ source }) => source.path.startsWith(folder));
    const steps = [
      { keyword: 'When', kind: 'when', text: 'the network sends D-SETUP:', table: [['Calling party', 'B']] },
    ];
    expect(own.map((test) => [test.summary.title, test.steps])).toEqual(Object.keys(FORMS).map(() => [NAME, steps]));
  });

  it.each([
    ...['Yes', 'YES', 'Y', 'y', 'true', 'True', 'on', '"yes"'].map((word) => [/yes/g, word] as const),
    ...['No', 'N', 'FALSE', 'off'].map((word) => [/\bno\b/g, word] as const),
    ...['com3', '"COM3:"', "'\\\\.\\COM3'"].map((word) => [/COM3/, word] as const),
    ...['0001001', '"1001"', '1001.0', '0x3E9'].map((word) => [/1001/, word] as const),
    [/99 /, '0099 '],
    [/terminal/, 'Terminal'],
    [/^/, '---\n'],
    [/$/, '---\n'],
    [/$/, 'timers:\n'],
    [/baudRate: 9600/, '<<: { baudRate: 9600, path: COM9 }'],
  ])('a bench file is the same with %s as %j', (pattern, word) => {
    expect(bench(BENCH.replace(pattern, word))).toEqual(bench(BENCH));
  });

  it('a bench file is the same in JSON with tabs', () => {
    expect(bench(JSON.stringify(parse(BENCH), null, '\t'))).toEqual(bench(BENCH));
  });

  it('keeps the digits of numbers, follows aliases and takes a Windows path', () => {
    const file = save(
      'bench.yaml',
      `version: 1\niut: { role: swmi, version: &v 5.10, name: *v }\nnetwork: { mcc: 901, mnc: 1 }\nair: { connect: 1 }
subscribers: { external party: [0012345, +4412], ordinary: 0001001 }\npics: .\\pics.yaml`,
    );
    save('pics.yaml', PICS, dirname(file));
    expect(loadBench(file)).toMatchObject({
      iut: { name: '5.10', version: '5.10' },
      subscribers: { 'external party': [{ number: '0012345' }, { number: '+4412' }], ordinary: [{ ssi: 1001 }] },
      pics: { ccbs: false },
    });
  });
});

function refusal(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return 'it was accepted';
}

describe('an unclear file names file, line and cause', () => {
  it.each([
    ['baudRate', 'baudrate', '9: pei.baudrate: unknown key; did you mean "baudRate"?'],
    ['network', 'netwrok', '6: netwrok: unknown key; did you mean "network"?'],
    ['  baudRate', 'baudRate', '9: baudRate: unknown key; it belongs, indented, under "pei"'],
    ['mnc: 99', 'mnc:99', '6: network.mnc:99: a key needs a space after its colon'],
    ['9600', '9,600', '9: pei.baudRate: needs a whole number, not "9,600"'],
    ['9600', '9.600', '9: pei.baudRate: needs a whole number, not "9.600"'],
    ['1001', '1.000', '5: iut.ssi: needs a whole number, not "1.000"'],
    ['1001', '16777216', '5: iut.ssi: 16777216 must be <= 16777215'],
    ['terminal', 'radio', '3: iut.role: "radio" is not one of: terminal, swmi, live'],
    ['cad: no', 'cad: maybe', '10: pics.cad: needs yes or no, not "maybe"'],
    ['cad: no', 'cad: ', '10: pics.cad: needs yes or no, not a blank'],
    ['cad: no', 'cad: no, cad.lists: yes', '10: pics.cad.lists: cannot be "yes" while cad is "no"'],
    ['default: yes, ', '', '10: pics: no answer for group, gateway, clip'],
    ['allowEmergency: yes', 'codings: { ccbs.requestAck: [rejectCause, result] }', '11: codings.ccbs.requestAck: '],
    ['allowEmergency: yes', 'pics: all', '11: pics: it is also given in line 10'],
    ['allowEmergency: yes', 'timers: { response: 5 }', '11: timers.response: "5" is not in a known form, such as 5s'],
    ['allowEmergency: yes', '---\nversion: 1', '11: a second YAML document'],
    ['allowEmergency: yes', 'steps: [gone.ts]', '11: steps.0: "gone.ts" is no file or folder'],
    ['allowEmergency: yes', '__proto__: { a: b }', '11: __proto__: unknown key'],
    ['COM3', '"C:\\ports"', '8: Invalid escape sequence \\p; put a Windows path in single quotes'],
    ['COM3', '*port', '8: pei.path: no anchor &port comes before'],
    ['  path', '\tpath', '8: Tabs are not allowed as indentation'],
    [BENCH, `\`\`\`yaml\n${BENCH}\`\`\``, '1: remove the lines of backquotes'],
    [BENCH, '{\n// mine\n"version": 1 }', '2: a comment starts with #'],
    [BENCH, '# nothing\n', '1: the file is empty'],
  ])('in a bench file with %j as %j', (right, wrong, message) => {
    expect(refusal(() => bench(BENCH.replace(right, wrong)))).toContain(`bench.yaml:${message}`);
  });

  it.each([
    ['When', 'when', '4: "when" does not start a step here; did you mean "When "?'],
    ['When', 'Wehn', '4: "Wehn" does not start a step here; did you mean "When "?'],
    ['@id:MINE-1\n  Scenario', '\n  scenario', '3: this is no heading; did you mean "Scenario:"'],
    ['| B |', '| B |\n    Tehn it rings', "6: this is not Gherkin here: 'Tehn it rings'"],
  ])('in a feature with %j as %j', (right, wrong, message) => {
    expect(refusal(() => parseFeature('f', FEATURE.replace(right, wrong)))).toContain(`f:${message}`);
  });

  it.each([
    ['@pic:cad', 'the tag @pic:cad has no effect; did you mean "@pics:cad"?'],
    ['@SwMI', 'the tag @SwMI has no effect; did you mean "@swmi"?'],
    ['@edition:2017', 'the tag @edition:2017 names no edition'],
    ['@pics:ccsb', 'the PICS has no option ccsb; did you mean "ccbs"?'],
  ])('in a feature tagged %s', (tag, message) => {
    const file = save('my.feature', FEATURE.replace('@id', `@ticket:7 ${tag} @id`));
    expect(refusal(() => loadSuite([file]))).toContain(`my.feature:3: ${message}`);
  });

  it.each(['win1251', 'gbk'])('in the code page %s', (codePage) => {
    const bytes = encode(BENCH.replace(NAME, 'Станция'), codePage);
    expect(refusal(() => bench(bytes))).toContain('bench.yaml:4: this is in a code page other than Windows-1252');
  });

  it('in requirements', () => {
    const load = (text: string) => refusal(() => loadCatalogue([save('r.yaml', text)]));
    expect(load(CATALOGUE.replace('shall', 'must'))).toContain('r.yaml:3: requirements.0.level: must be one of');
    expect(load(`${CATALOGUE}${CATALOGUE.split('\n')[2]}`)).toMatch(/r.yaml:4: .* M-1 is used twice/);
  });

  it('for a link that leads nowhere', () => {
    const folder = scratch();
    symlinkSync('gone', join(folder, 'a.feature'));
    expect(refusal(() => filesBelow(folder, '.feature'))).toMatch(/a\.feature: no such file/);
  });

  it.each([
    ['doctor', BENCH.replace('baudRate', 'baud'), /bench\.yaml:9: pei\.baud: unknown key; did you mean "baudRate"/],
    ['run', BENCH.replace(/pics.*\n/, ''), /bench\.yaml:1: "pics" is missing/],
    ['plan', BENCH.replace(/pics.*/, 'pics: gone.yaml'), /bench\.yaml:10: pics: "gone.yaml" is neither/],
    [
      'run',
      BENCH.replace(/pics.*/, 'pics: pics.yaml'),
      /pics\.yaml:4: ccbs\.recall: cannot be "yes" while ccbs is "no"/,
    ],
  ])('in one line from tnss %s, with exit code 2', async (command, text, message) => {
    const folder = dirname(save('bench.yaml', text));
    save('pics.yaml', `${PICS}ccbs.recall: yes\n`, folder);
    const { code, stdout, stderr } = await tnss([command, '--bench', 'bench.yaml'], folder);
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
    expect([code, stdout]).toEqual([2, '']);
  });
});

describe('a file past a limit', () => {
  const times = (count: number, line: (i: number) => string) =>
    Array.from({ length: count }, (_, i) => line(i)).join('');
  const doubling = (use: (i: number) => string) =>
    `pei:\n options:\n  a0: &a0 { x: y }\n${times(45, (i) => `  a${i + 1}: &a${i + 1} ${use(i)}\n`)}`;
  const outline = (steps: string, rows: string) => `Feature: F\nScenario Outline: S\n${steps}Examples:\n| a |\n${rows}`;
  const HOSTILE: [string, string, RegExp][] = [
    ['large.yaml', '#'.repeat(4 * 2 ** 20 + 1), /larger than the limit of 4 MiB/],
    ['brackets.yaml', '['.repeat(2 ** 21), /:1: nested deeper than the limit of 32/],
    ['dashes.yaml', '- '.repeat(2 ** 20), /:1: nested deeper/],
    ['indented.yaml', times(2000, (i) => `${' '.repeat(i)}a:\n`), /:3\d: nested deeper/],
    ['items.yaml', `[${'a,'.repeat(2_000_000)}]`, /limit of 500000 YAML tokens/],
    ['lines.yaml', '\n'.repeat(4_000_000), /limit of 500000 YAML tokens/],
    ['errors.yaml', `[${','.repeat(400_000)}]`, /:1: Unexpected ,/],
    ['keys.yaml', `pei:\n options:\n${times(60_000, (i) => `  k${i}: v\n`)}`, /"version" is missing/],
    ['aliases.yaml', doubling((i) => `[*a${i}, *a${i}]`), /aliases loop, or expand past the limit of 100/],
    ['merges.yaml', doubling((i) => `{ <<: [*a${i}, *a${i}] }`), /aliases loop, or expand/],
    [
      'wide.yaml',
      `steps: [&a [${'x,'.repeat(50_000)}]${', *a'.repeat(99)}]`,
      /aliases expand past the limit of 500000/,
    ],
    ['loop.yaml', 'steps: &a [*a]', /nested deeper|aliases loop/],
    ['lines.feature', '\n'.repeat(4_000_000), /longer than the limit of 100000 lines/],
    ['rows.feature', outline('When x\n'.repeat(5000), '| 1 |\n'.repeat(5000)), /:2: the cases expand past the limit/],
    [
      'cells.feature',
      outline(`When ${'<a>'.repeat(100_000)}\n`, `| ${'x'.repeat(100_000)} |\n`),
      /:2: the cases expand/,
    ],
  ];
  const LOAD = `
    const { loadBench } = require(${JSON.stringify(join(ROOT, 'dist/support/bench/bench-file'))});
    const { parseFeature } = require(${JSON.stringify(join(ROOT, 'dist/support/suite/feature-file'))});
    for (const file of process.argv.slice(1)) {
      try { file.endsWith('.yaml') ? loadBench(file) : parseFeature(file, fs.readFileSync(file, 'utf8')); }
      catch (error) { console.log(error.constructor.name, error.message); }
    }`;

  it('is refused within a heap of 256 MB', async () => {
    const folder = scratch();
    const files = HOSTILE.map(([name, text]) => save(name, text, folder));
    const { stdout, stderr } = await node(['--max-old-space-size=256', '-e', LOAD, ...files]);
    expect(stderr).toBe('');
    const said = stdout.trimEnd().split('\n');
    expect(said).toEqual(HOSTILE.map(([, , message]) => expect.stringMatching(message)));
    expect(said.filter((line) => !line.startsWith('InputError') || line.length > 300)).toEqual([]);
  });

  it('is not confused with brackets in comments and text', () => {
    expect(bench(`# ${'['.repeat(99)}\n${BENCH.replace(NAME, `'${'{'.repeat(99)}'`)}`).iut.name).toHaveLength(99);
  });
});
