import { distance } from '../../bench/suggest';

/** Up to this many characters, a wrong word is a slip of the finger. */
const SLIP = 2;
/** A longer text is no near miss of a step, and would take long to try. */
const MOST_WORDS = 40;
const MOST_OFFERED = 3;

const wordsOf = (text: string): string[] => text.split(/\s+/);

/** The text with each of the `known` words in the place of each of its own, the closest first. */
function replacementsIn(text: string, known: readonly string[]): { text: string; word: string; cost: number }[] {
  const words = wordsOf(text);
  return words
    .flatMap((word, i) =>
      known
        .map((other) => (word.endsWith(':') ? `${other}:` : other))
        .map((other) => ({ text: words.with(i, other).join(' '), word, cost: distance(word.toLowerCase(), other) })),
    )
    .sort((a, b) => a.cost - b.cost);
}

/** The text with one slip put right, the likeliest first. */
function repairsOf(text: string, known: readonly string[]): string[] {
  const words = wordsOf(text);
  return [
    words.join(' '),
    text.endsWith(':') ? text.replace(/\s*:$/, '') : `${text}:`,
    text.replace(/['“”]/g, '"'),
    ...words.map((word, i) => words.with(i, word.toUpperCase()).join(' ')),
    ...replacementsIn(text, known).flatMap((one) => (one.cost <= SLIP ? one.text : [])),
    ...words.flatMap((_, i) => known.map((word) => words.toSpliced(i, 0, word).join(' '))),
  ];
}

/** The share of their words that two texts have in common. */
function likeness(text: string, example: string): number {
  const ours = new Set(wordsOf(text.toLowerCase()));
  const theirs = new Set(wordsOf(example.toLowerCase()));
  return (2 * [...ours].filter((word) => theirs.has(word)).length) / (ours.size + theirs.size);
}

/** The end of a message about an undefined step. `examples` are steps, or the patterns of the user's own. */
export function suggestStep(text: string, examples: readonly string[], isDefined: (text: string) => boolean): string {
  const known =
    wordsOf(text).length > MOST_WORDS ? [] : [...new Set(examples.join(' ').match(/\b(?:[a-z]+|SwMI|SSI)\b/g))];
  const repair = repairsOf(text, known).find(isDefined);
  if (repair) return `; did you mean "${repair}"?`;
  const reworded = replacementsIn(text, known).filter((one) => /^[a-z]+$/.test(one.word) && isDefined(one.text));
  const alike = examples
    .filter((one) => likeness(text, one) >= 0.5)
    .sort((a, b) => likeness(text, b) - likeness(text, a));
  const nearest = reworded.length > 0 ? reworded.slice(0, MOST_OFFERED).map((one) => one.text) : alike.slice(0, 1);
  return nearest.length > 0 ? `; the nearest is "${nearest.join('" or "')}"` : '; "tnss steps" lists the steps';
}
