import type { CaseResult, Trace, TraceEntry } from '../judge/results';
import { type Content, Markup, markup } from './markup';
import { RECORDING_TAG, ROLE_NAMES } from './record';
import { counted, printable } from './text';

/** Draws a case as a message sequence chart, in SVG. */

const MAX_ROWS = 60;
const MAX_POSTAMBLE_ROWS = 5;
const MAX_PARTIES_A_SIDE = 6;
const MARGIN = 108;
/** Room for the labels, between the IUT and its nearest party, and then between parties. */
const [NEAR, NEAR_ALONE, APART] = [290, 460, 88];
const [CHARACTER_WIDTH, BOLD_CHARACTER_WIDTH] = [6.3, 7];

const STYLE = new Markup(
  [
    '.msc{font:11px Helvetica,Arial,sans-serif;fill:#1b2430}',
    '.msc path{stroke:#1b2430;fill:none}.msc .life{stroke:#b4bcc6}.msc .rule{stroke:#d9dee4;stroke-dasharray:2 3}',
    '.msc .sap path{stroke-dasharray:5 3}.msc .m{text-anchor:middle}.msc .e{text-anchor:end}',
    '.msc .s{font-size:9px;fill:#5b6675}.msc .b{font-weight:bold}',
    '.msc .after{opacity:.5}.msc .bad{fill:#b3261e;font-weight:bold}.msc .bad path{stroke:#b3261e;stroke-width:2}',
  ].join(''),
);

function cut(text: string, length: number): string {
  const shown = printable(text.slice(0, length + 1));
  return shown.length > length ? `${shown.slice(0, length - 1)}…` : shown;
}

function wrap(text: string, length: number, lines: number): string[] {
  const pieces = printable(text.slice(0, length * lines * 2)).match(
    new RegExp(`\\S.{0,${length - 1}}(?=\\s|$)|\\S{${length}}`, 'g'),
  );
  return (pieces ?? []).slice(0, lines).map((line, i) => (i === lines - 1 && pieces?.[lines] ? `${line} …` : line));
}

export function parametersOf({ parameters }: TraceEntry): string {
  if (!parameters) return '';
  return Object.entries(parameters)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${value}`)
    .join('; ');
}

/** Background traffic, PPP, probes and the start-up are left to the trace. A long case keeps the rows near its failure. */
function rowsOf({ entries }: Trace, fault: number | undefined): { rows: TraceEntry[]; omitted: number } {
  const telling = entries.filter(
    ({ seq, background, link, phase, name }) =>
      seq === fault || (!background && link !== 'ppp' && name !== 'AT' && phase !== 'start-up'),
  );
  const at = telling.findLastIndex(({ seq }) => seq <= (fault ?? -1));
  const from = Math.max(0, at + 10 - MAX_ROWS);
  const postamble = telling.findIndex(({ phase }) => phase === 'postamble');
  const end = postamble > at ? postamble + MAX_POSTAMBLE_ROWS : telling.length;
  const rows = telling.slice(from, Math.min(end, from + MAX_ROWS));
  return { rows, omitted: telling.length - rows.length };
}

/** Users stand to the left of the IUT, and networks to its right. */
function lanesOf(rows: readonly TraceEntry[]): {
  lanes: Map<string, number>;
  iut: number;
  near: number;
  width: number;
} {
  const parties = [...new Set(rows.filter(({ link }) => link !== 'note').map(({ party }) => party))].sort();
  const isRight = (party: string): boolean => /^(network|neighbour)/.test(party);
  const left = parties.filter((party) => !isRight(party)).slice(0, MAX_PARTIES_A_SIDE);
  const right = parties.filter(isRight).slice(0, MAX_PARTIES_A_SIDE);
  if (right.length === 0 && left.length > 1) right.push(...left.splice(1));
  const near = left.length > 0 && right.length > 0 ? NEAR : NEAR_ALONE;
  const reach = (side: string[]): number => (side.length > 0 ? near + (side.length - 1) * APART : 0);
  const iut = MARGIN + reach(left);
  const lanes = new Map([
    ...left.map((party, i) => [party, MARGIN + i * APART] as const),
    ...right.map((party, i) => [party, iut + near + i * APART] as const),
  ]);
  return { lanes, iut, near, width: Math.max(iut + reach(right), MARGIN + NEAR_ALONE) + 64 };
}

function laneHead(x: number, name: string, bottom: number, isIut: boolean): Markup {
  const half = isIut ? 60 : 43;
  const size = !isIut && name.length > 11 && markup` font-size="10"`;
  return markup`<path class="life" d="M${x} 26V${bottom}"/><rect x="${x - half}" y="4" width="${half * 2}" height="22" rx="3" fill="${isIut ? '#1f3a5f' : '#e8edf3'}"/><text class="m b" x="${x}" y="19"${size} fill="${isIut ? '#fff' : '#1b2430'}">${cut(name, isIut ? 20 : 13)}</text>`;
}

export function chart(result: CaseResult, trace: Trace): Markup {
  const { failure, verdict, reason, role } = result;
  // A recording has no phases, and its parties all speak to the network, whichever side is at fault.
  const recorded = result.tags.includes(RECORDING_TAG);
  const { rows, omitted } = rowsOf(trace, failure?.entry);
  const { lanes, iut, near, width } = lanesOf(rows);
  const lineLength = Math.floor((width - MARGIN) / CHARACTER_WIDTH);
  const labelLength = Math.floor(near / CHARACTER_WIDTH);
  const drawn: Content[] = [];
  let [y, phase] = [32, ''];

  const callout = (text: string): void => {
    const lines = wrap(text, Math.floor((width - MARGIN) / BOLD_CHARACTER_WIDTH), 4);
    const height = lines.length * 14 + 8;
    drawn.push(
      markup`<g class="bad"><rect x="${MARGIN - 41}" y="${y + 2}" width="${width - MARGIN + 37}" height="${height}" rx="3" fill="#fdecea" stroke="#b3261e"/>${lines.map((line, i) => markup`<text x="${MARGIN - 33}" y="${y + 17 + i * 14}">${line}</text>`)}</g>`,
    );
    y += height + 8;
  };
  const message = (entry: TraceEntry): void => {
    const { link, inbound, party, name, raw, time, seq, error } = entry;
    if (entry.phase !== phase && !recorded) {
      phase = entry.phase;
      drawn.push(
        markup`<path class="rule" d="M4 ${y}H${width - 4}"/><text class="s b" x="4" y="${y + 11}">${phase}</text>`,
      );
      y += 6;
    }
    const x = lanes.get(party);
    if (x === undefined) {
      drawn.push(
        markup`<text class="s" x="${MARGIN + 6}" y="${(y += 14) - 3}">${cut(`${party}: ${name}`, lineLength)}</text>`,
      );
      return;
    }
    const atFault = seq === failure?.entry && failure.kind !== 'timeout';
    const [from, to] = inbound ? [iut, x] : [x, iut];
    const back = to > from ? -7 : 7;
    const [labelX, anchor] = x < iut ? [iut - 10, 'e'] : [iut + 10, ''];
    const label = cut(
      link === 'operator' ? `Operator: ${name}` : link === 'at' ? (raw?.data ?? name) : name,
      labelLength,
    );
    const detail = cut(error ?? parametersOf(entry), Math.floor(labelLength * 1.35));
    const kind = atFault ? 'bad' : `${link}${phase === 'postamble' ? ' after' : ''}`;
    y += 19;
    drawn.push(
      markup`<g class="${kind}"><text class="s e" x="58" y="${y + 3}">${Math.round(time)} ms</text><path d="M${from} ${y}H${to}"/><polygon points="${to},${y} ${to + back},${y - 3} ${to + back},${y + 3}"/><text class="${anchor}" x="${labelX}" y="${y - 4}">${label}</text>${detail && markup`<text class="s ${anchor}" x="${labelX}" y="${y + 11}">${detail}</text>`}</g>\n`,
    );
    y += detail ? 14 : 5;
  };

  // Without a message at fault, the case ended where its body did.
  const ending = failure?.message ?? (verdict === 'PASS' ? undefined : reason);
  const before = rows.findLastIndex((entry) =>
    failure?.entry === undefined ? entry.phase === 'preamble' || entry.phase === 'body' : entry.seq <= failure.entry,
  );
  rows.slice(0, before + 1).forEach(message);
  if (ending !== undefined)
    callout(`${verdict === 'PASS' || (recorded && verdict !== 'FAIL') ? 'Warning' : verdict}: ${ending}`);
  rows.slice(before + 1).forEach(message);
  if (omitted > 0)
    drawn.push(
      markup`<text class="s" x="${MARGIN + 6}" y="${(y += 16)}">The trace has ${counted(omitted, 'more message')}</text>`,
    );

  const height = y + 8;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" class="msc" role="img" aria-label="Message sequence chart of ${result.id}" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}"><style>${STYLE}</style><rect width="${width}" height="${height}" fill="#fff"/>
${[...lanes].map(([party, x]) => laneHead(x, party, height, false))}${laneHead(iut, recorded ? 'Network' : `IUT: ${ROLE_NAMES[role]}`, height, true)}
${drawn}</svg>`;
}
