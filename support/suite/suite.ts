import { type Dirent, existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { type Role, ROLES } from '../bench/bench';
import { sha256 } from '../bench/digest';
import { HOME } from '../bench/home';
import { PICS_OPTIONS } from '../bench/pics';
import { suggest } from '../bench/suggest';
import { explainFileError, InputError, readTyped } from '../bench/text-file';
import { EDITIONS } from '../pdus';
import { OUTSIDE_SERVICES, type OutsideService } from '../services';
import { type Catalogue, CATALOGUE_FILE, loadCatalogue } from './catalogue';
import { parsedOnce, SHIPPED_FEATURES } from './parse-cache';
import type { CaseSummary } from './summary';
import { type CaseStep, slug, writtenFeature } from './written-feature';

export { type CaseStep, SHIPPED_FEATURES };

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

const natural = new Intl.Collator('en', { numeric: true }).compare;

function entriesOf(path: string): Dirent[] | undefined {
  try {
    return statSync(path).isDirectory() ? readdirSync(path, { withFileTypes: true }) : undefined;
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${explainFileError(error)}`);
  }
}

/** The files below a path whose names end in `suffix`, in clause order. Hidden ones are editors' and archivers' litter. */
export function filesBelow(path: string, suffix: string): string[] {
  const wanted = (entry: Dirent): boolean =>
    entry.isDirectory() ? entry.name !== 'node_modules' : entry.name.toLowerCase().endsWith(suffix);
  return (
    entriesOf(path)
      ?.filter((entry) => !entry.name.startsWith('.') && wanted(entry))
      .sort((a, b) => natural(a.name, b.name))
      .flatMap((entry) => filesBelow(join(path, entry.name), suffix)) ?? [path]
  );
}

/** A shipped file is named from the package's folder, and any other from the working one. */
export function displayPath(path: string): string {
  return relative(path.startsWith(SHIPPED_FEATURES + sep) ? HOME : process.cwd(), path).replaceAll(sep, '/');
}

/** A path that is not in the working folder may name shipped features, such as features/general. */
export function locate(path: string): string {
  const found = [resolve(path), join(HOME, path)].find((candidate) => existsSync(candidate));
  if (!found) throw new InputError(`${path}: no such file or folder`);
  return found;
}

const OWN_TAGS = ['@id:', '@req:', '@pics:', '@edition:', ...ROLES.map((role) => `@${role}`)];
const loosely = (head: string): string => head.toLowerCase().replace(/s?[:=]$/, ':');
const TAGS_MEANT = new Map(OWN_TAGS.map((head) => [loosely(head), head]));

/** Users have tags of their own, but a near miss of one of ours would silently change what a case is. */
function checkTag(tag: string, fail: (problem: string) => never): void {
  const [head = tag] = /^[^:=]*[:=]/.exec(tag) ?? [];
  const meant = TAGS_MEANT.get(loosely(head)) ?? head;
  if (meant !== head) fail(`the tag ${tag} has no effect; did you mean "${tag.replace(head, meant)}"?`);
  if (head === '@edition:' && !EDITIONS.some((edition) => tag === head + edition))
    fail(`the tag ${tag} names no edition; the choices are ${EDITIONS.join(', ')}`);
}

function casesOf(path: string, text: string, catalogue: Catalogue, defaultRole: Role): TestCase[] {
  const file = displayPath(path);
  const { name, cases } = parsedOnce(path, text, () => writtenFeature(file, text));
  const source = { path, text };

  return cases.map(({ scenario, title, line, tags, row, steps }) => {
    const fail = (problem: string): never => {
      throw new InputError(`${file}:${line}: ${problem}`);
    };
    for (const tag of tags) checkTag(tag, fail);
    const valuesOf = (head: string): string[] =>
      tags.filter((tag) => tag.startsWith(head)).map((tag) => tag.slice(head.length));
    const requirements = [...new Set(valuesOf('@req:'))].map(
      (id) => catalogue.get(id) ?? fail(`no requirement has the id ${id}${suggest(id, catalogue.keys())}`),
    );
    const pics = valuesOf('@pics:').map((tag): [string, boolean] => {
      const option = tag.replace(/^!/, '');
      if (!Object.hasOwn(PICS_OPTIONS, option))
        fail(`the PICS has no option ${option}${suggest(option, Object.keys(PICS_OPTIONS))}`);
      return [option, option === tag];
    });
    const base = valuesOf('@id:').at(-1) ?? `${slug(basename(path, '.feature'))}-${slug(scenario)}`;
    if (!/^\w[\w.-]*$/.test(base))
      fail(`the case id "${base}" may hold only letters, digits, dots, dashes and underscores`);
    if (steps.length === 0) fail('the scenario has no steps');
    return {
      summary: {
        id: row ? `${base}-${row.suffix}` : base,
        title,
        requirements: requirements.map(({ id }) => id),
        role: ROLES.find((role) => tags.includes(`@${role}`)) ?? defaultRole,
        tags,
        standard: requirements[0]?.standard,
        clause: requirements[0]?.clause,
        feature: { name, file, line },
        parameters: row?.parameters,
      },
      source,
      steps,
      level: requirements.length > 0 && requirements.every(({ level }) => level === 'should') ? 'should' : 'shall',
      pics: Object.fromEntries(pics),
      edition: valuesOf('@edition:').at(-1),
    };
  });
}

/** A breach is reported against its monitor's requirement. */
function checkCatalogued({ folder, monitors = [] }: OutsideService, catalogue: Catalogue): void {
  const { id, requirement = '' } = monitors.find((monitor) => !catalogue.has(monitor.requirement)) ?? {};
  if (id === undefined) return;
  const problem = `the monitor ${id} names the requirement ${requirement}, which no ${CATALOGUE_FILE} has`;
  throw new InputError(`${displayPath(folder)}: ${problem}${suggest(requirement, catalogue.keys())}`);
}

/**
 * Reads the shipped features, those of the user's own services, and those below the absolute `paths`.
 * A feature with no role tag takes `defaultRole`. A requirements.yaml beside a feature adds to the catalogue.
 */
export function loadSuite(paths: readonly string[] = [], defaultRole: Role = 'terminal'): Suite {
  const homes = [SHIPPED_FEATURES, ...OUTSIDE_SERVICES.map(({ folder }) => folder)];
  const features = [...new Set([...homes, ...paths].flatMap((path) => filesBelow(path, '.feature')))];
  const beside = features.map((path) => join(dirname(path), CATALOGUE_FILE));
  const catalogues = [...new Set([...homes.flatMap((home) => filesBelow(home, CATALOGUE_FILE)), ...beside])].filter(
    (path) => existsSync(path),
  );
  const catalogue = loadCatalogue(catalogues);
  for (const service of OUTSIDE_SERVICES) checkCatalogued(service, catalogue);
  const texts = new Map([...features, ...catalogues].map((path) => [path, readTyped(path)]));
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
