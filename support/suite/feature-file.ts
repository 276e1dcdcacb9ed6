import type { FeatureChild, GherkinDocument, Pickle } from '@cucumber/messages';
import { InputError } from '../bench/text-file';

export const MAX_FEATURE_LINES = 100_000;
/** Of a feature's cases, once each example row has its own copy of the steps and the background. */
export const MAX_FEATURE_EXPANSION = 32 * 1024 * 1024;

type Refuse = (line: number, problem: string) => never;

/** A feature's backgrounds and scenarios, those of its rules included. */
export function childrenOf({ feature }: GherkinDocument): Omit<FeatureChild, 'rule'>[] {
  return (feature?.children ?? []).flatMap((child) => child.rule?.children ?? [child]);
}

function checkExpansion(document: GherkinDocument, refuse: Refuse): void {
  let shared = JSON.stringify(document.feature?.tags ?? []).length;
  let size = 0;
  for (const { background, scenario } of childrenOf(document)) {
    if (background) shared += JSON.stringify(background.steps).length;
    if (!scenario) continue;
    const written = JSON.stringify([scenario.name, scenario.tags, scenario.steps]);
    const placeholders = written.split('<').length - 1;
    const rows = scenario.examples.flatMap(({ tableBody }) => tableBody);
    size += Math.max(1, rows.length) * (shared + written.length);
    for (const { cells } of rows)
      size += placeholders * cells.reduce((longest, { value }) => Math.max(longest, value.length), 0);
    if (size > MAX_FEATURE_EXPANSION)
      refuse(scenario.location.line, `the cases expand past the limit of ${MAX_FEATURE_EXPANSION / 1024 / 1024} MiB`);
  }
}

const letters = (word: string): string => [...word.toLowerCase()].sort().join('');

/** Gherkin takes any text after a heading for a description, so a mistyped keyword there would silently drop its lines. */
function checkDescriptions(document: GherkinDocument, lines: readonly string[], refuse: Refuse): void {
  const lineOf = (text: string, heading: number): number =>
    lines.findIndex((line, i) => i >= heading && line.trim() === text.trim()) + 1;
  const { description = '', location } = document.feature ?? {};
  const [heading] = /^[ \t]*(s[ce]+n[ae]rio( outline)?|background) *:.*/im.exec(description) ?? [];
  if (heading)
    refuse(lineOf(heading, location?.line ?? 0), 'this is no heading; did you mean "Scenario:" or "Background:"?');
  for (const child of childrenOf(document)) {
    const block = child.scenario ?? child.background;
    const [first, word = ''] = /(\w+).*/.exec(block?.description ?? '') ?? [];
    const meant = ['Given', 'When', 'Then'].find((keyword) => letters(keyword) === letters(word));
    if (block && first && meant)
      refuse(lineOf(first, block.location.line), `"${word}" does not start a step here; did you mean "${meant} "?`);
  }
}

/** Parses a feature and expands its outlines. A message names the file and the line. */
export function parseFeature(file: string, text: string): { document: GherkinDocument; pickles: readonly Pickle[] } {
  const refuse: Refuse = (line, problem) => {
    throw new InputError(`${file}:${line}: ${problem}`);
  };
  const lines = text.split('\n', MAX_FEATURE_LINES + 2);
  if (lines.length > MAX_FEATURE_LINES + 1)
    refuse(MAX_FEATURE_LINES + 1, `the file is longer than the limit of ${MAX_FEATURE_LINES} lines`);
  if (text.trim() === '') refuse(1, 'the file is empty');
  // Loaded on first use: the shipped features are kept in parsed form.
  /* eslint-disable @typescript-eslint/no-require-imports */
  const gherkin = require('@cucumber/gherkin') as typeof import('@cucumber/gherkin');
  const { IdGenerator } = require('@cucumber/messages') as typeof import('@cucumber/messages');
  /* eslint-enable @typescript-eslint/no-require-imports */
  const newId = IdGenerator.incrementing();
  let document: GherkinDocument;
  try {
    document = new gherkin.Parser(new gherkin.AstBuilder(newId), new gherkin.GherkinClassicTokenMatcher()).parse(text);
  } catch (error) {
    const [, line = '1', problem = String(error)] = /\((\d+):-?\d+\): (.*)/.exec((error as Error).message) ?? [];
    return refuse(Number(line), problem.replace(/^expected: .*?, got /, 'this is not Gherkin here: ').slice(0, 200));
  }
  checkExpansion(document, refuse);
  checkDescriptions(document, lines, refuse);
  return { document, pickles: gherkin.compile(document, file, newId) };
}
