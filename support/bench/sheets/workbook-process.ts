/** Reads an .xlsx file on standard input, and prints its worksheets as JSON. */
import { buffer } from 'node:stream/consumers';
import type { Cell, Grid } from './grids';

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return { text: value.toJSON()?.slice(0, 10) ?? '', storedAs: 'date' };
  if (typeof value === 'number') return { text: String(value), storedAs: 'number' };
  return { text: String(value ?? '') };
}

/** The library pads each row to the widest one. */
function cellsOf(row: readonly unknown[]): Cell[] {
  return row.slice(0, row.findLastIndex((value) => value !== null) + 1).map(cellOf);
}

async function print(): Promise<void> {
  const { default: readExcelFile } = await import('read-excel-file/node');
  const worksheets = await readExcelFile(await buffer(process.stdin));
  const grids = worksheets.map(({ sheet, data }): Grid => ({ worksheet: sheet, rows: data.map(cellsOf) }));
  process.stdout.write(JSON.stringify(grids));
}

print().catch((error: Error) => {
  process.stderr.write(error.message);
  process.exitCode = 1;
});
