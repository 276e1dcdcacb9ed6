import type { Answers, Field } from './person';

/** A question's fields as a lettered form, which one line fills in: "a=2 c=2003". */

const WIDTH = 110;
/** Up to this many lines, the choices come with the values of all their fields. */
const MAX_LINES = 30;
/** Only a small letter starts a field, since a value may hold "N=8". */
const ENTRY = /(?:^|\s)([a-z])=/;
const INDENT = '        ';
const ON_ONE_LINE = 'Type its number and the fields that are shown, as in: NUMBER a=VALUE b=VALUE';

const letterOf = (field: Field, details: readonly Field[]): string =>
  String.fromCharCode(97 + details.findIndex(({ key }) => key === field.key));

export const detailsOf = (fields: readonly Field[], choice: string): Field[] =>
  fields.filter(({ when }) => when?.value === choice);

/** Breaks lines only between the pieces. */
function wrapped(start: string, pieces: readonly string[], indent: string): string[] {
  const lines = [start];
  for (const piece of pieces) {
    const longer = `${lines.at(-1)}  ${piece}`;
    if (longer.length > WIDTH) lines.push(indent + piece);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}

function fieldLines(field: Field, details: readonly Field[], indent: string): string[] {
  const { label, kind, choices = [], hint = 'as shown', required, problem } = field;
  const remarks = [required && 'needed', kind === 'several' && 'join several by +'].filter(Boolean);
  const start = `${indent}${letterOf(field, details)}= ${label}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}:`;
  const pieces = kind === 'text' ? [hint] : choices.map((one) => `[${one.value}] ${one.label}`);
  return [...(problem ? [indent + problem] : []), ...wrapped(start, pieces, `${indent}     `)];
}

/** The choices of a question with their fields: in full where that fits on a screen, and otherwise by name. */
export function choicesText(fields: readonly Field[]): string {
  const choices = fields[0]?.choices ?? [];
  const width = Math.max(...choices.map(({ value }) => value.length));
  const listing = (linesOf: (details: Field[]) => string[]): string[] =>
    choices.flatMap(({ value, label }) => [
      `  ${value.padStart(width)}  ${label}`,
      ...linesOf(detailsOf(fields, value)),
    ]);
  const inFull = listing((details) => details.flatMap((one) => fieldLines(one, details, INDENT)));
  if (inFull.length <= MAX_LINES) return [...inFull, ON_ONE_LINE].join('\n');
  const byName = listing((details) => {
    const [first, ...rest] = details.map((one) => `${letterOf(one, details)}= ${one.label}`);
    return first ? wrapped(INDENT + first, rest, INDENT) : [];
  });
  return [...byName, ON_ONE_LINE, 'The number alone lists the values of its fields.'].join('\n');
}

/** `asked` are those of a choice's `details` that are still open. */
export function formText(asked: readonly Field[], details: readonly Field[]): string {
  const how =
    asked.length > 1 ? 'Type the fields that are shown on one line, as in: a=VALUE b=VALUE' : 'Type its value';
  const otherwise = asked.some(({ required }) => required) ? '.' : ', or press Enter if nothing is shown.';
  return [...asked.flatMap((field) => fieldLines(field, details, '  ')), how + otherwise].join('\n');
}

/** The answers in a line, or what is wrong with it. An asked field that it leaves out is not shown. */
export function readForm(line: string, asked: readonly Field[], details: readonly Field[]): Answers | string {
  const answers: Answers = Object.fromEntries(asked.map(({ key }) => [key, '']));
  const [bare = '', ...entries] = line.split(ENTRY).map((piece) => piece.trim());
  const [first] = asked;
  if (bare !== '' && first && asked.length === 1 && entries.length === 0) return { [first.key]: bare };
  if (bare !== '') return `"${bare}" needs the letter of its field before it, as in: a=${bare}`;
  const given = new Set<Field>();
  for (let i = 0; i < entries.length; i += 2) {
    const letter = entries[i];
    const field = details.find((one) => letterOf(one, details) === letter);
    if (!field) return `There is no field ${letter}.`;
    if (given.has(field)) return `Field ${letter} is given twice.`;
    given.add(field);
    answers[field.key] = entries[i + 1] ?? '';
  }
  return answers;
}

/** Answers as the line that gives them. */
export function asLine(fields: readonly Field[], answers: Answers): string {
  const choice = String(answers[fields[0]?.key ?? ''] ?? '');
  const details = detailsOf(fields, choice);
  const given = details.filter(({ key }) => answers[key]?.length);
  return [choice, ...given.map((one) => `${letterOf(one, details)}=${[answers[one.key]].flat().join('+')}`)].join(' ');
}
