import { createHash } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import { type GherkinDocument, IdGenerator, type Pickle, type Scenario, type Step } from '@cucumber/messages';
import { type Role, ROLES } from '../bench/bench';
import { HOME } from '../bench/home';
import { PICS_OPTIONS } from '../bench/pics';
import { suggest } from '../bench/suggest';
import { InputError, readText } from '../bench/text-file';
import { type Catalogue, CATALOGUE_FILE, loadCatalogue } from './catalogue';
import type { CaseSummary } from './results';

export const SHIPPED_FEATURES = join(HOME, 'features');

export interface CaseStep {
  keyword: string;
  text: string;
  kind: 'given' | 'when' | 'then';
  table?: string[][];
}

export interface TestCase {
  summary: CaseSummary;
  /** The feature's absolute path, and its text as UTF-8 with plain line endings. */
  source: { path: string; text: string };
  steps: CaseStep[];
  /** "should" only if all its requirements are. */
  level: 'shall' | 'should';
  /** The PICS answers that make it applicable. */
  pics: Record<string, boolean>;
  edition?: string;
}

export interface Suite {
  cases: TestCase[];
  catalogue: Catalogue;
  /** The SHA-256 digest of each file's text, by the name that results give it. */
  files: Record<string, string>;
}

export function sha256(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex');
}

const natural = new Intl.Collator('en', { numeric: true }).compare;

/** The files below a path whose names end in `suffix`, in clause order. */
export function filesBelow(path: string, suffix: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) =>
      entry.isDirectory() ? entry.name !== 'node_modules' && !entry.name.startsWith('.') : entry.name.endsWith(suffix),
    )
    .sort((a, b) => natural(a.name, b.name))
    .flatMap((entry) => filesBelow(join(path, entry.name), suffix));
}

/** A shipped file is named from the package's folder, and any other from the working one. */
export function displayPath(path: string): string {
  return relative(path.startsWith(SHIPPED_FEATURES + sep) ? HOME : process.cwd(), path).replaceAll(sep, '/');
}

/** A path that is not in the working folder may name shipped features, such as features/cad. */
export function locate(path: string): string {
  const found = [resolve(path), join(HOME, path)].find((candidate) => existsSync(candidate));
  if (!found) throw new InputError(`${path}: no such file or folder`);
  return found;
}

function slug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[^\w.]+/g, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
}

function parseFeature(file: string, text: string): { document: GherkinDocument; pickles: readonly Pickle[] } {
  const newId = IdGenerator.incrementing();
  try {
    const document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
    return { document, pickles: compile(document, file, newId) };
  } catch (error) {
    const [, line = '1', problem = String(error)] = /\((\d+):\d+\): (.*)/.exec((error as Error).message) ?? [];
    throw new InputError(`${file}:${line}: ${problem.replace(/^expected: .*, got /, 'this is not Gherkin here: ')}`);
  }
}

/** A row is named by its first cell, so that adding a row renames no other. Where those repeat, by its number. */
function exampleRow(
  scenario: Scenario,
  rowId: string | undefined,
): { suffix: string; parameters: Record<string, string> } | undefined {
  const rows = scenario.examples.flatMap(({ tableHeader, tableBody }) =>
    tableBody.map((row) => ({ row, header: tableHeader })),
  );
  const index = rows.findIndex(({ row }) => row.id === rowId);
  const found = rows[index];
  if (!found) return undefined;
  const names = rows.map(({ row }) => slug(row.cells[0]?.value ?? '').toLowerCase());
  const distinct = new Set(names).size === names.length && !names.includes('');
  const parameters = Object.fromEntries(
    found.row.cells.map((cell, i) => [found.header?.cells[i]?.value ?? '', cell.value]),
  );
  return { suffix: distinct ? (names[index] ?? '') : String(index + 1), parameters };
}

const KINDS: Record<string, CaseStep['kind']> = { Context: 'given', Action: 'when' };

function casesOf(path: string, text: string, catalogue: Catalogue, defaultRole: Role): TestCase[] {
  const file = displayPath(path);
  const { document, pickles } = parseFeature(file, text);
  const children = (document.feature?.children ?? []).flatMap((child) => child.rule?.children ?? [child]);
  const scenarios = new Map(children.flatMap(({ scenario }) => (scenario ? [[scenario.id, scenario] as const] : [])));
  const written = new Map<string | undefined, Step>(
    children
      .flatMap(({ scenario, background }) => (scenario ?? background)?.steps ?? [])
      .map((step) => [step.id, step]),
  );
  const source = { path, text };

  return pickles.map((pickle) => {
    const scenario = scenarios.get(pickle.astNodeIds[0] ?? '') as Scenario;
    const line = pickle.location?.line ?? scenario.location.line;
    const fail = (problem: string): never => {
      throw new InputError(`${file}:${line}: ${problem}`);
    };
    const tags = pickle.tags.map((tag) => tag.name);
    const valuesOf = (key: string): string[] =>
      tags.filter((tag) => tag.startsWith(`@${key}:`)).map((tag) => tag.slice(key.length + 2));
    const requirements = [...new Set(valuesOf('req'))].map(
      (id) => catalogue.get(id) ?? fail(`no requirement has the id ${id}${suggest(id, catalogue.keys())}`),
    );
    const pics = valuesOf('pics').map((tag): [string, boolean] => {
      const option = tag.replace(/^!/, '');
      if (!Object.hasOwn(PICS_OPTIONS, option))
        fail(`the PICS has no option ${option}${suggest(option, Object.keys(PICS_OPTIONS))}`);
      return [option, option === tag];
    });
    const row = exampleRow(scenario, pickle.astNodeIds[1]);
    const base = valuesOf('id').at(-1) ?? `${slug(basename(path, '.feature'))}-${slug(scenario.name)}`;
    if (!/^\w[\w.-]*$/.test(base))
      fail(`the case id "${base}" may hold only letters, digits, dots, dashes and underscores`);
    if (pickle.steps.length === 0) fail('the scenario has no steps');
    return {
      summary: {
        id: row ? `${base}-${row.suffix}` : base,
        title: pickle.name,
        requirements: requirements.map(({ id }) => id),
        role: ROLES.find((role) => tags.includes(`@${role}`)) ?? defaultRole,
        tags,
        standard: requirements[0]?.standard,
        clause: requirements[0]?.clause,
        feature: { name: document.feature?.name ?? '', file, line },
        parameters: row?.parameters,
      },
      source,
      steps: pickle.steps.map((step) => ({
        keyword: written.get(step.astNodeIds[0])?.keyword.trim() ?? '*',
        text: step.text,
        kind: KINDS[step.type ?? ''] ?? 'then',
        table: step.argument?.dataTable?.rows.map(({ cells }) => cells.map((cell) => cell.value)),
      })),
      level: requirements.length > 0 && requirements.every(({ level }) => level === 'should') ? 'should' : 'shall',
      pics: Object.fromEntries(pics),
      edition: valuesOf('edition').at(-1),
    };
  });
}

/**
 * Reads the shipped features, and those below the absolute `paths`. A feature with no role tag takes `defaultRole`.
 * A requirements.yaml beside a feature adds to the catalogue.
 */
export function loadSuite(paths: readonly string[] = [], defaultRole: Role = 'terminal'): Suite {
  const features = [...new Set([SHIPPED_FEATURES, ...paths].flatMap((path) => filesBelow(path, '.feature')))];
  const beside = features.map((path) => join(dirname(path), CATALOGUE_FILE));
  const catalogues = [...new Set([...filesBelow(SHIPPED_FEATURES, CATALOGUE_FILE), ...beside])].filter((path) =>
    existsSync(path),
  );
  const catalogue = loadCatalogue(catalogues);
  const texts = new Map([...features, ...catalogues].map((path) => [path, readText(path)]));
  const cases = features.flatMap((path) => casesOf(path, texts.get(path) ?? '', catalogue, defaultRole));

  // Ids name files, and some file systems ignore case.
  const seen = new Map<string, CaseSummary>();
  for (const { summary } of cases) {
    const { file, line } = seen.get(summary.id.toLowerCase())?.feature ?? {};
    if (file)
      throw new InputError(
        `${summary.feature.file}:${summary.feature.line}: the case id ${summary.id} is also used at ${file}:${line}`,
      );
    seen.set(summary.id.toLowerCase(), summary);
  }
  return {
    cases,
    catalogue,
    files: Object.fromEntries([...texts].map(([path, text]) => [displayPath(path), sha256(text)])),
  };
}
