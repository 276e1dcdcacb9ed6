import type { BenchRecord } from '../judge/results';
import type { RunRecord } from './record';

/** Whether two runs are parts of one campaign. Ports, timers and the SSI may differ from bench to bench. */

const ofBenches =
  (pick: (bench: BenchRecord) => unknown) =>
  ({ benches }: RunRecord): unknown =>
    [...new Set(benches.map((bench) => JSON.stringify(pick(bench))))].join(' ');

const ASPECTS: [name: string, pick: (results: RunRecord) => unknown][] = [
  ['version of the harness', ({ harness }) => harness.version],
  ['suite version (the digest of the features)', ({ suite }) => suite.digest],
  ['IUT', ofBenches(({ role, iut }) => [role, iut.name, iut.manufacturer, iut.version].filter(Boolean).join(', '))],
  ['kind of IUT (reference or real)', ofBenches(({ iut }) => iut.reference)],
  ['fault of the reference', ({ fault }) => fault],
  ['variant of the reference', ({ seed }) => seed],
  ['edition', ofBenches(({ edition }) => edition)],
  ['PICS', ofBenches(({ pics }) => pics)],
  ['set of codings', ofBenches(({ codings }) => codings)],
  ['--strict', ({ strict }) => strict],
  ['--repeat', ({ repeat }) => repeat],
];

/** What a radio says of its type. Its identity is its own. */
function typesOf({ role, identified }: BenchRecord): [string, string][] {
  return Object.entries(identified).flatMap(([who, said]): [string, string][] => {
    const type = typeof said === 'string' ? '' : [said.manufacturer, said.model, said.revision].join(' ').trim();
    return type ? [[`${role} ${who}`, type]] : [];
  });
}

export function identityDifference(a: readonly BenchRecord[], b: readonly BenchRecord[]): string | undefined {
  const types = new Map(a.flatMap(typesOf));
  const [who = '', type] = b.flatMap(typesOf).find(([name, said]) => (types.get(name) ?? said) !== said) ?? [];
  return type && `IUT, as it identified itself: ${types.get(who)} against ${type}`;
}

/** The first thing in which the runs differ, in words. */
export function difference(a: RunRecord, b: RunRecord): string | undefined {
  for (const [name, pick] of ASPECTS) {
    const values = [a, b].map((results) => String(pick(results) ?? 'none'));
    if (values[0] !== values[1]) return values.join('').length > 300 ? name : `${name}: ${values.join(' against ')}`;
  }
  return identityDifference(a.benches, b.benches);
}

/** Adds a bench to a list unless its like is there, and returns its index. */
export function enlist(benches: BenchRecord[], bench: BenchRecord): number {
  const key = ({ identified, calibration, ...rest }: BenchRecord): string => JSON.stringify(rest);
  const index = benches.findIndex((one) => key(one) === key(bench));
  const found = benches[index];
  if (!found) return benches.push(bench) - 1;
  benches[index] = { ...bench, ...found, identified: { ...bench.identified, ...found.identified } };
  return index;
}
