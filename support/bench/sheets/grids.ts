/** The cells of a CSV, TSV or .xlsx file. Its contents say which it is, since people rename files. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { HOME } from '../home';
import { asTyped, InputError, readBytes, readTyped } from '../text-file';

export interface Cell {
  text: string;
  /** What a workbook has made of it, where that is not text. */
  storedAs?: 'number' | 'date';
}

export interface Grid {
  worksheet?: string;
  /** What parts the cells of a text file. */
  delimiter?: string;
  rows: Cell[][];
}

const DELIMITERS = [',', ';', '\t', '|'];
const ZIP = '504b0304';
/** Both the .xls format and a workbook with a password. */
const COMPOUND_FILE = 'd0cf11e0';
const SAVE_AGAIN = 'save it as .xlsx or .csv';

const WORKBOOK_PROCESS = join(HOME, 'dist', 'support', 'bench', 'sheets', 'workbook-process.js');
const MAX_WORKBOOK_MIB = 256;
const MAX_WORKBOOK_SECONDS = 30;

/** A spreadsheet keeps digits as text by an apostrophe or a formula, and either may be saved with them. */
function tidied(cell: Cell): Cell {
  const text = asTyped(cell.text).trim();
  return { ...cell, text: text.replace(/^="(.*)"$/s, '$1').replace(/^'(?=[\d+*#])/, '') };
}

/** A small file may unpack to any size, so it is read in a process whose memory and time are limited. */
function workbookGrids(file: string, bytes: Buffer): Grid[] {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${MAX_WORKBOOK_MIB}`, WORKBOOK_PROCESS],
    { input: bytes, timeout: MAX_WORKBOOK_SECONDS * 1000, maxBuffer: 2 ** 26, encoding: 'utf8', windowsHide: true },
  );
  if (status === 1)
    throw new InputError(`cannot read ${file}: it is no sound .xlsx workbook (${stderr.slice(0, 120)}); ${SAVE_AGAIN}`);
  if (status !== 0)
    throw new InputError(
      `cannot read ${file} within ${MAX_WORKBOOK_MIB} MiB and ${MAX_WORKBOOK_SECONDS} s; copy the two columns to a new workbook`,
    );
  return (JSON.parse(stdout) as Grid[]).map((grid) => ({ ...grid, rows: grid.rows.map((row) => row.map(tidied)) }));
}

function textGrid(text: string, delimiter: string): Grid | { unclosedAfter: number } {
  // Loaded on first use: most benches name no sheet.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { parse } = require('csv-parse/sync') as typeof import('csv-parse/sync');
  const options = { delimiter, relax_column_count: true, relax_quotes: true, record_delimiter: '\n' };
  try {
    // With a tab as the delimiter, trimming would swallow an empty first cell.
    const rows = parse(text, { ...options, ltrim: delimiter !== '\t' });
    return { delimiter, rows: rows.map((row) => row.map((cell) => tidied({ text: cell }))) };
  } catch (error) {
    return { unclosedAfter: (error as { records?: number }).records ?? 0 };
  }
}

/** One reading for each delimiter that the file may have. */
function textGrids(file: string, fits: (grid: Grid) => boolean): Grid[] {
  const text = readTyped(file);
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  const readings = [...(declared ? [declared] : []), ...DELIMITERS].map((delimiter) => textGrid(text, delimiter));
  const fitting = readings.find((reading): reading is Grid => 'rows' in reading && fits(reading));
  if (fitting) return [fitting];
  const broken = readings.flatMap((reading) => ('rows' in reading ? [] : [reading.unclosedAfter + 1]));
  if (broken.length > 0)
    throw new InputError(`${file}, row ${Math.max(...broken)}: a quotation mark opens a cell, and none closes it`);
  return [];
}

/** The worksheets that `fits` accepts. A text file has at most one. */
export function readGrids(file: string, fits: (grid: Grid) => boolean): Grid[] {
  const bytes = readBytes(file);
  const signature = bytes.toString('hex', 0, 4);
  if (signature === COMPOUND_FILE)
    throw new InputError(`cannot read ${file}: it is an .xls file, or has a password; ${SAVE_AGAIN}, with no password`);
  if (signature !== ZIP) return textGrids(file, fits);
  if (bytes.subarray(0, 100).includes('opendocument'))
    throw new InputError(`cannot read ${file}: it is an .ods file; ${SAVE_AGAIN}`);
  return workbookGrids(file, bytes).filter(fits);
}
