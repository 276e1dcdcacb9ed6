import { plain } from '../codec';

/** How many characters must be changed, added, dropped, or swapped with the next. */
export function distance(a: string, b: string): number {
  let [before, row] = [[] as number[], Array.from({ length: b.length + 1 }, (_, i) => i)];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? (before[j - 1] ?? 0) + 1 : Infinity;
      next.push(Math.min((row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1, (row[j] ?? 0) + Number(a[i] !== b[j]), swapped));
    }
    [before, row] = [row, next];
  }
  return row[b.length] ?? 0;
}

const LISTED = 12;

/** The end of a message about an unknown word: the nearest known one, or else the choices if they are few. */
export function suggest(word: string, known: Iterable<string>): string {
  const choices = [...new Set(known)];
  const typed = plain(word).slice(0, 80);
  const scored = choices.map((choice) => {
    const candidate = plain(choice);
    return { choice, cost: typed.length > 2 && candidate.includes(typed) ? 1 : distance(typed, candidate) };
  });
  const [best] = scored.sort((a, b) => a.cost - b.cost);
  if (best && best.cost <= Math.max(2, typed.length / 3)) return `; did you mean "${best.choice}"?`;
  return choices.length > 0 && choices.length <= LISTED ? `; the choices are ${choices.join(', ')}` : '';
}
