/** What a feature's text says, whatever the catalogue and the bench are. */
import type { Scenario, Step } from '@cucumber/messages';
import { childrenOf, parseFeature } from './feature-file';

export interface CaseStep {
  keyword: string;
  text: string;
  kind: 'given' | 'when' | 'then';
  table?: string[][];
}

/** A scenario, or one example row of an outline. */
interface WrittenCase {
  /** The scenario's name, with an outline's placeholders. */
  scenario: string;
  title: string;
  line: number;
  tags: string[];
  row?: ExampleRow;
  steps: CaseStep[];
}

export function slug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[^\w.]+/g, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
}

interface ExampleRow {
  suffix: string;
  parameters: Record<string, string>;
}

/** A row is named by its first cell, so that adding a row renames no other. Where those repeat, by its number. */
function exampleRows({ examples }: Scenario): [string, ExampleRow][] {
  const rows = examples.flatMap(({ tableHeader, tableBody }) => tableBody.map((row) => ({ row, header: tableHeader })));
  const names = rows.map(({ row }) => slug(row.cells[0]?.value ?? '').toLowerCase());
  const distinct = new Set(names).size === names.length && !names.includes('');
  return rows.map(({ row, header }, index) => [
    row.id,
    {
      suffix: distinct ? (names[index] ?? '') : String(index + 1),
      parameters: Object.fromEntries(row.cells.map((cell, i) => [header?.cells[i]?.value ?? '', cell.value])),
    },
  ]);
}

const KINDS: Record<string, CaseStep['kind']> = { Context: 'given', Action: 'when' };

/** `file` is its name in messages. */
export function writtenFeature(file: string, text: string): { name: string; cases: WrittenCase[] } {
  const { document, pickles } = parseFeature(file, text);
  const children = childrenOf(document);
  const scenarios = new Map(children.flatMap(({ scenario }) => (scenario ? [[scenario.id, scenario] as const] : [])));
  const written = new Map<string | undefined, Step>(
    children
      .flatMap(({ scenario, background }) => (scenario ?? background)?.steps ?? [])
      .map((step) => [step.id, step]),
  );
  const rows = new Map([...scenarios.values()].flatMap(exampleRows));
  const cases = pickles.map((pickle): WrittenCase => {
    const scenario = scenarios.get(pickle.astNodeIds[0] ?? '') as Scenario;
    return {
      scenario: scenario.name,
      title: pickle.name,
      line: pickle.location?.line ?? scenario.location.line,
      tags: pickle.tags.map((tag) => tag.name),
      row: rows.get(pickle.astNodeIds[1] ?? ''),
      steps: pickle.steps.map((step) => ({
        keyword: written.get(step.astNodeIds[0])?.keyword.trim() ?? '*',
        text: step.text,
        kind: KINDS[step.type ?? ''] ?? 'then',
        table: step.argument?.dataTable?.rows.map(({ cells }) => cells.map((cell) => cell.value)),
      })),
    };
  });
  return { name: document.feature?.name ?? '', cases };
}
