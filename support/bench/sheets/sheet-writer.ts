/** Writes the sheets that a lab fills in. */
import { existsSync } from 'node:fs';
import type { Bench } from '../bench';
import { optionsFor } from '../pics';
import { PROFILES, USUAL_PROVISION } from '../profiles';
import { showSubscriber } from '../subscribers';
import { createFile } from '../user-files';
import { ASSUMED_ANSWER, PICS_SHEET } from './pics-sheet';
import { SUBSCRIBER_SHEET } from './subscriber-sheet';

export type SheetFormat = 'xlsx' | 'csv' | 'tsv';

/** An answer that nobody gave is an "assumed" yes. */
export type PicsDraft = Record<string, boolean | 'assumed'>;

export interface Table {
  title: string;
  /** The headings first. */
  rows: string[][];
}

const WIDEST_COLUMN = 90;
/** Excel takes a text file for UTF-8 only by this mark. */
const BOM = '\ufeff';

/** An option without an answer is left blank. */
export function picsTable(answers: PicsDraft, role: string | undefined): Table {
  const rows = optionsFor(role).map(([name, { question, clause, requires = [] }]) => {
    const answer = answers[name];
    const word = answer === 'assumed' ? ASSUMED_ANSWER : answer === undefined ? '' : answer ? 'yes' : 'no';
    return [name, word, question, `EN 300 ${clause}`, requires.join(', ')];
  });
  return { title: PICS_SHEET.title, rows: [['Option', 'Supported', 'Does it implement', 'Clause', 'Needs'], ...rows] };
}

/** A row for each subscriber that is needed or listed, so that a column of SSIs can be pasted in. */
export function subscriberTable(
  needed: ReadonlyMap<string, number>,
  bench?: Pick<Bench, 'subscribers' | 'mni'>,
): Table {
  const rows = Object.entries(PROFILES).flatMap(([profile, provision]) => {
    const listed = bench?.subscribers[profile]?.map((one) => showSubscriber(one, bench.mni)) ?? [];
    const length = Math.max(listed.length, needed.get(profile) ?? 0);
    return Array.from({ length }, (_, i) => [profile, listed[i] ?? '', provision]);
  });
  return {
    title: SUBSCRIBER_SHEET.title,
    rows: [['Profile', 'SSI', `What to provision. ${USUAL_PROVISION}`], ...rows],
  };
}

function delimited({ rows }: Table, delimiter: string): string {
  const quoted = (cell: string): string => (/[",;\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return BOM + rows.map((row) => `${row.map(quoted).join(delimiter)}\r\n`).join('');
}

/** Every cell is formatted as text, so that a spreadsheet leaves the digits of an ITSI or an external number alone. */
async function workbook({ title, rows }: Table): Promise<Buffer> {
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const cells = rows.map((row, i) =>
    row.map((value) => ({ value, type: String, format: '@', ...(i === 0 && { fontWeight: 'bold' as const }) })),
  );
  const columns = (rows[0] ?? []).map((_, column) => ({
    width: Math.min(WIDEST_COLUMN, Math.max(18, ...rows.map((row) => (row[column]?.length ?? 0) + 2))),
  }));
  return writeExcelFile(cells, { sheet: title, columns, stickyRowsCount: 1 }).toBuffer();
}

/** A sheet that is there may have been filled in, so it is left alone. Returns whether the file was written. */
export async function writeSheet(file: string, table: Table, format: SheetFormat): Promise<boolean> {
  if (existsSync(file)) return false;
  createFile(file, format === 'xlsx' ? await workbook(table) : delimited(table, format === 'csv' ? ',' : '\t'));
  return true;
}
