import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { loadBench } from '../support/bench/bench-file';
import { MAX_ALIASES, type Schema } from '../support/bench/data-file';
import { forEditors } from '../support/bench/editor-schema';
import { PICS_OPTIONS, picsSchema } from '../support/bench/pics';
import { benchSchema } from '../support/bench/schema';
import { MAX_NESTING, MAX_TOKENS } from '../support/bench/yaml-document';
import { MAX_FEATURE_LINES } from '../support/suite/feature-file';
import { baselineSchema } from '../support/report/baseline';
import { ROOT } from './cli';
import { save } from './contact-rig';

const read = (...path: string[]) => readFileSync(join(ROOT, ...path), 'utf8');

const ajv = new Ajv({ allowUnionTypes: true });

/** What an editor would underline: it parses plain YAML and applies the shipped schema. */
function complaints(name: string, text: string) {
  if (!ajv.getSchema(name)) ajv.addSchema(JSON.parse(read('schemas', `${name}.schema.json`)), name);
  const validate = ajv.getSchema(name)!;
  return validate(parse(text)) ? [] : [...new Set(validate.errors!.map(({ instancePath }) => instancePath))];
}

const TERMINAL = `version: 1
iut: { role: terminal, name: Bench radio 3, ssi: 1001 }
network: { mcc: 901, mnc: 9999 }
pei: { path: /dev/ttyUSB0, baudRate: 9600, flowControl: none, driver: at }
air: { connect: "127.0.0.1:7001" }
pics: all
timers: { response: 5s, silence: 1s }
`;
const SWMI = `version: 1
iut: { role: swmi, name: Nightly build }
network: { mcc: 901, mnc: 9999 }
isi: { transport: tpkt, connect: "127.0.0.1:4029" }
pics: all
`;
const AS_TYPED = `version: 1
iut: { role: swmi, name: 4711, version: 5.10 }
network: { mcc: 901, mnc: 0099 }
edition: 1998
isi: { transport: tpkt, listen: 4029, number: 0012345 }
subscribers: { ordinary: [1001, 1002], dispatcher: 1020, external party: +4412 }
provision: { command: [provision, --site, 4] }
pics: { default: Yes, cad: no, ccbs: N, colp: true }
codings: { isi.closingOBit: no, air.facilityRouteing: yes, ci.profileModeWidth: 1 }
allowEmergency: no
`;

describe('the shipped schemas', () => {
  it.each([
    ['bench', benchSchema],
    ['pics', picsSchema()],
    ['baseline', baselineSchema],
  ])('%s equals the one in code (vitest -u rewrites it)', (name, schema) =>
    expect(`${JSON.stringify(forEditors(schema), null, 2)}\n`).toMatchFileSnapshot(`../schemas/${name}.schema.json`),
  );

  it.each([
    ['the smallest terminal bench', TERMINAL],
    ['the smallest SwMI bench', SWMI],
    ['yes, no and unquoted numbers', AS_TYPED],
  ])('accept %s, as the harness does', (_, text) => {
    expect(complaints('bench', text)).toEqual([]);
    expect(loadBench(save('bench.yaml', text)).mni >> 14).toBe(901);
  });

  it('accept a numeric reason for a known failure', () => {
    expect(complaints('baseline', 'knownFailures: [{ id: A-1, reason: 4711 }]')).toEqual([]);
  });

  it.each([
    ['baudRate: 9600', 'baudrate: 9600', '/pei'],
    ['5s', '5', '/timers/response'],
    ['pics: all', 'pics: { cad: maybe }', '/pics/cad'],
    ['ssi: 1001', 'ssi: 16777216', '/iut/ssi'],
    ['role: terminal', 'role: radio', '/iut/role'],
  ])('still object when %s becomes %s', (right, wrong, place) => {
    expect(complaints('bench', TERMINAL.replace(right, wrong))).toEqual([place]);
  });
});

describe('the examples', () => {
  it.each(readdirSync(join(ROOT, 'benches')))('%s suits its schema, and loads', (name) => {
    const kind = name.endsWith('.pics.yaml') ? 'pics' : 'bench';
    const text = read('benches', name);
    expect(text).toContain(`# yaml-language-server: $schema=../schemas/${kind}.schema.json\n`);
    expect(complaints(kind, text)).toEqual([]);
    if (kind === 'pics') return;
    const { role, air, isi } = loadBench(join(ROOT, 'benches', name));
    expect(name.startsWith(role)).toBe(true);
    for (const endpoint of [air?.connect, isi?.connect, isi?.listen])
      expect(endpoint?.host ?? '127.0.0.1').toBe('127.0.0.1');
  });
});

describe('the manual', () => {
  const OPEN_MAPS = ['subscribers', 'codings', 'pics'];
  const keysOf = ({ properties = {}, items }: Schema, path: string): string[] =>
    items
      ? keysOf(items, `${path.slice(0, -1)}[].`)
      : Object.entries(properties).flatMap(([key, part]) => {
          const inner = OPEN_MAPS.includes(key) || path + key === 'radios[].pei' ? [] : keysOf(part, `${path}${key}.`);
          return inner.length > 0 ? inner : [path + key];
        });
  const rowsOf = (page: string, heading: string) =>
    [
      ...page
        .split(`\n## ${heading}\n`)[1]!
        .split('\n## ')[0]!
        .matchAll(/^\| `(.+?)` \|(.*)\|$/gm),
    ].map(([, key, rest]) => [key!, ...rest!.split('|').map((cell) => cell.trim())]);

  it('has a row for every key of the bench file, and for no other', () => {
    const documented = rowsOf(read('docs', 'bench-file.md'), 'Keys').map(([key]) => key);
    expect(documented.sort()).toEqual(keysOf(benchSchema, '').sort());
  });

  it('has the proforma as it is in code', () => {
    const asked = { terminal: 'terminal', swmi: 'SwMI', all: 'all' };
    expect(rowsOf(read('docs', 'pics.md'), 'Proforma')).toEqual(
      Object.entries(PICS_OPTIONS).map(([name, { question, clause, role, requires = [], unlisted }]) => [
        name,
        question,
        clause,
        asked[role ?? 'all'],
        requires.map((other) => `\`${other}\``).join(', '),
        unlisted === undefined ? '' : unlisted ? 'yes' : 'no',
      ]),
    );
  });

  it('states the limits that the code has', () => {
    for (const limit of [MAX_ALIASES, MAX_NESTING, MAX_TOKENS, MAX_FEATURE_LINES])
      expect(read('docs', 'bench-file.md')).toContain(`| ${limit.toLocaleString('en')} |`);
  });

  it.each([
    ['bench-file.md', 'bench'],
    ['pics.md', 'pics'],
  ])('has examples in %s that suit the schema', (page, kind) => {
    const blocks = [...read('docs', page).matchAll(/```yaml\n(.*?)```/gs)].map(([, text]) => text!);
    expect(blocks.length).toBeGreaterThan(0);
    for (const text of blocks) expect(complaints(kind, text)).toEqual([]);
  });
});
