/** Finds a table of two named columns in a sheet, among titles, notes and other columns. */
import { plain } from '../../codec';
import { InputError } from '../text-file';
import { type Cell, type Grid, readGrids } from './grids';

export interface SheetLayout {
  /** Picks the worksheet where several have the columns. */
  title: string;
  /** Each column's heading, and then those that will do in its absence. */
  key: readonly string[];
  value: readonly string[];
}

export interface SheetRow {
  number: number;
  key: string;
  value: Cell;
  fail(problem: string): never;
}

export interface Sheet {
  rows: SheetRow[];
  fail(problem: string): never;
}

interface Header {
  index: number;
  key: number;
  value: number;
}

export function isSheet(file: string): boolean {
  return /\.(csv|tsv|xlsx|xlsm|xls|ods)$/i.test(file);
}

/** "Supported (Y/N)?" is the heading "Supported". */
const headingOf = ({ text }: Cell): string => plain(text.replace(/[([].*/s, ''));

function columnOf(row: readonly Cell[], names: readonly string[]): number {
  const headings = row.map(headingOf);
  return names.map((name) => headings.indexOf(plain(name))).find((column) => column >= 0) ?? -1;
}

function headerOf({ rows }: Grid, layout: SheetLayout): Header | undefined {
  for (const [index, row] of rows.entries()) {
    const [key, value] = [columnOf(row, layout.key), columnOf(row, layout.value)];
    if (key >= 0 && value >= 0) return { index, key, value };
  }
  return undefined;
}

function chooseGrid(file: string, layout: SheetLayout): Grid {
  const grids = readGrids(file, (grid) => headerOf(grid, layout) !== undefined);
  const [key, value] = [layout.key[0], layout.value[0]];
  if (grids.length === 0)
    throw new InputError(`${file}: no row has the headings "${key}" and "${value}"; put them above those two columns`);
  const chosen =
    grids.length === 1 ? grids[0] : grids.find(({ worksheet = '' }) => plain(worksheet) === plain(layout.title));
  if (chosen) return chosen;
  const names = grids.map(({ worksheet }) => `"${worksheet}"`).join(' and ');
  throw new InputError(
    `${file}: the sheets ${names} each have the columns ${key} and ${value}; name the one to read "${layout.title}"`,
  );
}

/** A delimiter that was typed inside a value cuts it in two, and moves the rest of the row on. */
function isCutApart(row: readonly Cell[], heading: readonly Cell[], { value }: Header, delimiter?: string): boolean {
  const [own = '', next = ''] = [row[value]?.text, row[value + 1]?.text];
  if (delimiter === undefined || delimiter === '\t' || !/\d$/.test(own)) return false;
  const inThousands = delimiter === ',' && /^\d{1,2}$/.test(own) && /^\d{3}$/.test(next);
  return inThousands || (/^\d/.test(next) && row.length > heading.length);
}

/** The rows below the headings, less blank ones and repeated headings. */
export function readSheet(file: string, layout: SheetLayout): Sheet {
  const grid = chooseGrid(file, layout);
  const header = headerOf(grid, layout) as Header;
  const heading = grid.rows[header.index] as Cell[];
  const place = grid.worksheet === undefined ? file : `${file}, sheet "${grid.worksheet}"`;
  const failAt =
    (where: string) =>
    (problem: string): never => {
      throw new InputError(`${where}: ${problem}`);
    };
  for (const column of [header.key, header.value]) {
    const name = headingOf(heading[column] as Cell);
    if (heading.filter((cell) => headingOf(cell) === name).length > 1)
      failAt(`${place}, row ${header.index + 1}`)(`two columns are headed "${heading[column]?.text}"; rename one`);
  }
  const rows = grid.rows.flatMap((cells, index): SheetRow[] => {
    const [key = { text: '' }, value = { text: '' }] = [cells[header.key], cells[header.value]];
    const isHeading = key.text === heading[header.key]?.text && value.text === heading[header.value]?.text;
    if (index <= header.index || isHeading || !(key.text || value.text)) return [];
    const fail = failAt(`${place}, row ${index + 1}`);
    if (isCutApart(cells, heading, header, grid.delimiter))
      fail(
        `"${value.text}${grid.delimiter}${cells[header.value + 1]?.text}" is cut into two cells; write each number without separators, in a row of its own`,
      );
    return [{ number: index + 1, key: key.text, value, fail }];
  });
  return { rows, fail: failAt(place) };
}
