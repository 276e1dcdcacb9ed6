import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { MAX_TRACE_ENTRIES } from '../support/testers/recorder';
import { MAX_INPUT_LINE } from '../support/cli/commands/codec';
import { MAX_PDU_BITS } from '../support/codec/cursor';
import { allMonitors } from '../support/judge/monitors';
import { MAX_AIR_LINE } from '../support/links/air';
import { MAX_AT_LINE } from '../support/links/at/link';
import { MAX_UNSENT_BYTES } from '../support/links/channel';
import { codingRegistry } from '../support/pdus';
import { MAX_RANGE_WIDTH } from '../support/pdus/ranges';
import { MAX_RESULTS_BYTES } from '../support/report/store';
import { node, ROOT, run, scratch, tnss } from './cli';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (/md$/.test(name) ? `docs/${name}` : [])),
];
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');
const blocks = (page: string, language: string) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text!);

function saved(name: string, text: string) {
  const path = join(scratch(), name);
  writeFileSync(path, text);
  return path;
}

describe('the manual', () => {
  it.each(PAGES)('has no broken link in %s', (page) => {
    const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(ROOT, target))) return true;
      const headings = anchor ? (read(target).match(/^#+ .*/gm) ?? []) : [''];
      return !headings.some(
        (one) =>
          one
            .toLowerCase()
            .replace(/^#+ |[^\w -]/g, '')
            .replaceAll(' ', '-') === anchor,
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  it('is listed whole in the README', () => {
    expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
  });

  it('uses only commands and flags that exist', async () => {
    const lines = PAGES.flatMap((page) => [...read(page).matchAll(/(?:^|`|npx )tnss ([a-z]+)([^`#|\n]*)/gm)]);
    for (const command of new Set(lines.map(([, name]) => name!))) {
      const { stdout } = await tnss([command, '--help']);
      expect(stdout).toContain(`Usage: tnss ${command}`);
      const flags = lines.flatMap(([, name, rest]) => (name === command && rest!.match(/--[a-z-]+/g)) || []);
      expect(flags.filter((flag) => !new RegExp(`${flag}\\s`).test(stdout))).toEqual([]);
    }
  });

  it('has every coding, with its kind and its choices', () => {
    const rows = [...read('docs/codings.md').matchAll(/^\| `(\w+\.\w+)` \| (\w+) \|(.*?\|.*?)\|/gm)];
    expect(Object.fromEntries(rows.map(([, id, kind]) => [id, kind]))).toEqual(
      Object.fromEntries([...codingRegistry.values()].map(({ id, kind }) => [id, kind])),
    );
    for (const [, id, , cells] of rows) {
      const choices = (codingRegistry.get(id!)!.schema as any).enum;
      if (choices) expect(cells!.match(/`.*?`/g)).toEqual(choices.map((choice: any) => `\`${choice}\``));
    }
  });

  it('has every monitor, with its requirement', () => {
    const rows = [...read('docs/monitors.md').matchAll(/^\| `([\w-]+)` \| (\S+) \|/gm)];
    expect(Object.fromEntries(rows.map(([, id, requirement]) => [id, requirement]))).toEqual(
      Object.fromEntries(allMonitors().map(({ id, requirement }) => [id, requirement])),
    );
  });

  it('states the sizes that the code has', () => {
    const rows = [...read('docs/limits.md').matchAll(/^\| `(MAX_\w+)` \| ([\d,]+)/gm)];
    expect(Object.fromEntries(rows.map(([, name, value]) => [name, Number(value!.replaceAll(',', ''))]))).toEqual({
      ...{ MAX_PDU_BITS, MAX_INPUT_LINE, MAX_RANGE_WIDTH, MAX_AT_LINE },
      ...{ MAX_AIR_LINE, MAX_TRACE_ENTRIES, MAX_UNSENT_BYTES, MAX_RESULTS_BYTES },
    });
  });
});

describe("the manual's examples", () => {
  const benches = PAGES.flatMap((page) =>
    blocks(page, 'yaml').flatMap((text) => (/^iut:/m.test(text) ? [[page, text] as const] : [])),
  );

  it.each(benches)('has a bench in %s that can run cases', async (_page, text) => {
    const bench = saved('bench.yaml', text + blocks('docs/codings.md', 'yaml')[0]);
    writeFileSync(join(dirname(bench), 'pics.yaml'), 'default: yes\n');
    expect(await tnss(['plan', '--bench', bench])).toMatchObject({ code: 0, stderr: '' });
  });

  it.each(PAGES.flatMap((page) => blocks(page, 'gherkin').map((text) => [page, text])))(
    'has a feature in %s that passes',
    async (_page, text) => {
      const { code, cases } = await run([saved('my.feature', text!)]);
      expect([code, cases.map(({ verdict }) => verdict)]).toEqual([0, ['PASS']]);
    },
  );

  it('has a program that runs a campaign', async () => {
    const program = saved('program.mjs', blocks('docs/extending.md', 'js')[0]!);
    mkdirSync(join(dirname(program), 'node_modules'));
    symlinkSync(ROOT, join(dirname(program), 'node_modules', 'tetra-ss-conformance'), 'junction');
    expect(await node([program], dirname(program))).toMatchObject({ stdout: '0 D-RELEASE\n', stderr: '' });
  });
});
