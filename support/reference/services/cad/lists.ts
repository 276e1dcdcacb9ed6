import type { Address, Ranged } from '../../../pdus';

/** A definition's lists as sets. Each is held as one list or one range, the form in which INTERROGATE ACK reports it. */

/** Consecutive values of one kind: the SSIs of one network, or areas. An external restriction is a kind of its own. */
interface Span {
  kind: string;
  from: number;
  to: number;
}

/** How the items of a list lie on a scale. */
export interface Scale<T> {
  place(item: T): { kind: string; at: number };
  item(kind: string, at: number): T;
}

export const AREAS: Scale<number> = { place: (at) => ({ kind: 'area', at }), item: (_, at) => at };

/** For whole TSIs and external restrictions. */
export const PARTIES: Scale<Address> = {
  place: ({ ssi = 0, mni, external }) => ({ kind: JSON.stringify(external ? { external } : { mni }), at: ssi }),
  item(kind, ssi) {
    const { external, mni } = JSON.parse(kind) as Address;
    return external ? { external } : { ssi, mni };
  },
};

const MOST_IN_A_LIST = 14;

export function fitsList(count: number): boolean {
  return count <= MOST_IN_A_LIST;
}

export function mapRanged<T>(list: Ranged<T>, change: (item: T) => T): Ranged<T> {
  return Array.isArray(list) ? list.map(change) : { from: change(list.from), to: change(list.to) };
}

/** The items of a list, or the bounds of a range. */
export function named<T>(list: Ranged<T> = []): T[] {
  return Array.isArray(list) ? list : [list.from, list.to];
}

/** A range needs bounds of one kind, the lower first. */
export function isWellFormed<T>(scale: Scale<T>, list: Ranged<T> = []): boolean {
  if (Array.isArray(list)) return true;
  const [from, to] = [scale.place(list.from), scale.place(list.to)];
  return from.kind === to.kind && from.at <= to.at;
}

function spansOf<T>(scale: Scale<T>, list: Ranged<T> = []): Span[] {
  const bounds = Array.isArray(list) ? list.map((item) => ({ from: item, to: item })) : [list];
  return bounds.map(({ from, to }) => ({
    kind: scale.place(from).kind,
    from: scale.place(from).at,
    to: scale.place(to).at,
  }));
}

export function includes<T>(scale: Scale<T>, list: Ranged<T> | undefined, item: T): boolean {
  const { kind, at } = scale.place(item);
  return spansOf(scale, list).some((span) => span.kind === kind && at >= span.from && at <= span.to);
}

function without(spans: Span[], gone: Span): Span[] {
  return spans.flatMap((span) => {
    if (span.kind !== gone.kind) return [span];
    const below = { ...span, to: Math.min(span.to, gone.from - 1) };
    const above = { ...span, from: Math.max(span.from, gone.to + 1) };
    return [below, above].filter(({ from, to }) => from <= to);
  });
}

/** Spans that do not overlap, as a list or a range. Undefined if they are neither. */
function rangedOf<T>(scale: Scale<T>, spans: Span[], preferRange: boolean): Ranged<T> | undefined {
  const [first] = spans;
  if (!first) return [];
  const count = spans.reduce((sum, { from, to }) => sum + to - from + 1, 0);
  const [lowest, highest] = [Math.min(...spans.map(({ from }) => from)), Math.max(...spans.map(({ to }) => to))];
  const unbroken = count > 1 && spans.every(({ kind }) => kind === first.kind) && count === highest - lowest + 1;
  if (unbroken && (preferRange || !fitsList(count)))
    return { from: scale.item(first.kind, lowest), to: scale.item(first.kind, highest) };
  if (!fitsList(count)) return undefined;
  return spans.flatMap(({ kind, from, to }) =>
    Array.from({ length: to - from + 1 }, (_, i) => scale.item(kind, from + i)),
  );
}

/** What is held once `given` is added or deleted. Undefined if that is neither one list nor one range. */
export function changed<T>(
  scale: Scale<T>,
  held: Ranged<T> = [],
  given: Ranged<T> = [],
  change: 'add' | 'delete',
): Ranged<T> | undefined {
  let spans = spansOf(scale, held);
  for (const span of spansOf(scale, given))
    spans = change === 'delete' ? without(spans, span) : [...spans, ...spans.reduce(without, [span])];
  return rangedOf(scale, spans, !Array.isArray(held) || (change === 'add' && !Array.isArray(given)));
}
