import { expect, it } from 'vitest';
import { csvCell } from './matrix';

it.each([
  ['=A1', "'=A1"],
  ['+CME ERROR', "'+CME ERROR"],
  [' -1', "' -1"],
  ['@SUM(1)', "'@SUM(1)"],
  ['\t=A1', '\\u0009=A1'],
  ['a;=A1', `"a;'=A1"`],
  ['a "b", c', '"a ""b"", c"'],
  ['CI-4.1-1', 'CI-4.1-1'],
])('the text %j is the cell %s', (text, cell) => {
  expect(csvCell(text)).toBe(cell);
});
