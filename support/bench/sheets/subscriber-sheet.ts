import { plain } from '../../codec';
import { isExternalProfile, PROFILES } from '../profiles';
import type { Listing } from '../subscribers';
import { suggest } from '../suggest';
import { readSheet, type SheetLayout, type SheetRow } from './sheet';

export const SUBSCRIBER_SHEET: SheetLayout = {
  title: 'Subscribers',
  key: ['Profile', 'Profiles'],
  value: ['SSI', 'SSIs', 'ISSI', 'ITSI'],
};

/** How people say that a profile has no subscriber. */
const NOBODY = /^(n\/a|none|[-–—])?$/i;

function profileOf({ key, fail }: SheetRow): string {
  const names = Object.keys(PROFILES);
  return (
    names.find((name) => name === key) ??
    names.find((name) => plain(name) === plain(key)) ??
    fail(`there is no profile "${key.slice(0, 60)}"${suggest(key, names) || '; "tnss plan" lists them'}`)
  );
}

function checkStorage({ value: { text, storedAs }, fail }: SheetRow, profile: string): void {
  const cure = 'format the column as text, and type it again';
  if (storedAs === 'date') fail(`the spreadsheet has made the date ${text} of this cell; ${cure}`);
  if (storedAs === 'number' && isExternalProfile(profile))
    fail(`the external number ${text} is stored as a number, and so may have lost a leading 0 or +; ${cure}`);
}

/**
 * A column of SSIs may have its profile in the first row only, which is also how merged cells read. Where other rows
 * repeat their profile, a row without one is more likely a spare radio.
 */
function namingRow(rows: readonly SheetRow[], index: number, isGrouped: boolean): SheetRow {
  const row = rows[index] as SheetRow;
  if (row.key) return row;
  const first = rows.findLastIndex(({ key }, i) => i < index && key);
  const above = rows[first];
  if (above && isGrouped && row.number - above.number === index - first) return above;
  return row.fail(`"${row.value.text.slice(0, 60)}" has no profile beside it; name one, or delete the row`);
}

export function readSubscriberSheet(file: string): Listing[] {
  const { rows } = readSheet(file, SUBSCRIBER_SHEET);
  const named = rows.flatMap(({ key }) => plain(key) || []);
  const isGrouped = new Set(named).size === named.length;
  return rows.flatMap((row, index) => {
    if (NOBODY.test(row.value.text)) return [];
    const profile = profileOf(namingRow(rows, index, isGrouped));
    checkStorage(row, profile);
    return [{ profile, text: row.value.text, where: `in row ${row.number}`, fail: row.fail }];
  });
}
