import type { ComparedRow } from '../judge/results';
import { identityIn, withIdentity } from './identities';
import { type Content, Markup, markup } from './markup';

/** The expected and the received elements side by side: as a table for the page, and as a picture for Allure. */

const FREE = 'not given';
const MAX_PICTURE_ROWS = 300;
const MAX_PICTURE_LINES_A_ROW = 12;

/** A cell's characters, each with whether it is a bit that the other side does not share. "x" is either value. */
function marked(own: string, other: string | undefined, differs: boolean): [string, boolean][] {
  const compared = differs && other !== undefined ? (/^[01x]+(?= \(|$)/.exec(own)?.[0].length ?? 0) : 0;
  return [...own].map((bit, i) => {
    const theirs = other?.[i];
    return [bit, i < compared && (theirs === undefined || (bit !== theirs && bit !== 'x' && theirs !== 'x'))];
  });
}

function cell(row: ComparedRow, own: string | undefined, other: string | undefined): Content {
  if (!own) return markup`<i>${own === undefined ? FREE : 'absent'}</i>`;
  if (!/^[01x]+$/.test(own)) return own;
  const bits = marked(own, other, row.differs).map(([bit, wrong]) => (wrong ? markup`<mark>${bit}</mark>` : bit));
  const identity = identityIn(row, own);
  return markup`<code>${bits}</code>${identity !== undefined && markup` <span class="identity">(${identity})</span>`}`;
}

export function comparisonTable(rows: readonly ComparedRow[], caption: string): Markup {
  const coded = rows.some(({ offset }) => offset !== undefined);
  const body = rows.map((row) => {
    const { name, offset, expected, received, meaning, differs } = row;
    return markup`<tr${differs && markup` class="differs"`}>${coded && markup`<td>${offset}</td>`}<td>${name}</td><td>${cell(row, expected, received)}</td><td>${cell(row, received, expected)}</td>${coded && markup`<td>${meaning}</td>`}</tr>\n`;
  });
  return markup`<table class="bits"><caption>${caption}</caption><thead><tr>${coded && markup`<th>Bit</th>`}<th>Element</th><th>Expected</th><th>Received</th>${coded && markup`<th>Meaning as received</th>`}</tr></thead><tbody>${body}</tbody></table>`;
}

const PICTURE_STYLE = new Markup(
  'text{font:11px "DejaVu Sans Mono",Consolas,monospace;fill:#1b2430;white-space:pre}.b text{font-weight:bold}' +
    '.wrong{fill:#b3261e;text-decoration:underline}.free{fill:#7d8896}',
);
/** Each column's width in characters. */
const COLUMNS = [4, 27, 24, 24, 20];
const [CHARACTER, LINE] = [6.7, 15];

/** Allure's frame for an HTML attachment logs a browser error, and a picture needs no frame. */
export function comparisonPicture(rows: readonly ComparedRow[]): Markup {
  const leftOf = (column: number): number =>
    Math.round(6 + COLUMNS.slice(0, column).reduce((sum, characters) => sum + characters + 2, 0) * CHARACTER);
  const width = leftOf(COLUMNS.length);
  let y = 0;
  const line = (cells: [text: string | undefined, other?: string][], fill: string, bold: boolean): Markup => {
    let lines = 1;
    const texts = cells.map(([text, other], column) => {
      const room = COLUMNS[column] as number;
      const characters = marked((text ?? FREE).slice(0, room * MAX_PICTURE_LINES_A_ROW), other, bold);
      const count = Math.ceil(characters.length / room);
      lines = Math.max(lines, count);
      return Array.from({ length: count }, (_, i) => {
        const piece = characters
          .slice(i * room, (i + 1) * room)
          .map(([character, wrong]) => (wrong ? markup`<tspan class="wrong">${character}</tspan>` : character));
        return markup`<text${text === undefined && markup` class="free"`} x="${leftOf(column)}" y="${y + 13 + i * LINE}">${piece}</text>`;
      });
    });
    const [top, height] = [y, lines * LINE + 4];
    y += height;
    return markup`<g${bold && markup` class="b"`}><rect y="${top}" width="${width}" height="${height}" fill="${fill}" stroke="#d9dee4"/>${texts}</g>\n`;
  };
  const head = line([['Bit'], ['Element'], ['Expected'], ['Received'], ['Meaning as received']], '#e8edf3', true);
  const body = rows
    .filter(({ differs }, i) => differs || i < MAX_PICTURE_ROWS)
    .map((row) => {
      const { offset = '', name, expected, received, meaning = '', differs } = row;
      return line(
        [
          [`${offset}`],
          [name],
          [expected === '' ? 'absent' : withIdentity(row, expected), received],
          [withIdentity(row, received) || 'absent', expected],
          [meaning],
        ],
        differs ? '#fdecea' : '#fff',
        differs,
      );
    });
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${y}" width="${width}" height="${y}"><style>${PICTURE_STYLE}</style>${head}${body}</svg>`;
}
