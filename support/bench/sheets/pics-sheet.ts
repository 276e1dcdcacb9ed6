import { plain } from '../../codec';
import { BOOLEANS, type Path } from '../data-file';
import { type GivenPics, optionsFor, PICS_OPTIONS } from '../pics';
import { suggest } from '../suggest';
import { readSheet, type SheetLayout, type SheetRow } from './sheet';

export const PICS_SHEET: SheetLayout = {
  title: 'PICS',
  key: ['Option', 'Options'],
  value: ['Supported', 'Support'],
};

/** Stands in the place of the answer, so that to answer is to remove the mark. */
export const ASSUMED_ANSWER = 'yes (ASSUMED)';

const TICK = /^[✓✔☑✅√]$/u;
const CROSS = /^[x☒]$/u;
const NOT_APPLICABLE = /^(n\/a|n\.? ?a\.?|not applicable)$/;
/** The words are also those in which spreadsheets save a true or false cell. */
const YES = /^(1([.,]0+)?|supported|ja|oui|s[ií]|wahr|vrai|verdadero|vero|waar)$/;
const NO = /^(0([.,]0+)?|not supported|unsupported|nein|non|nee|falsch|faux|falso|onwaar|[-–—✗✘❌☐])$/u;

const wordOf = ({ value }: SheetRow): string => value.text.toLowerCase().replace(/\ufe0f/g, '');
const isAssumed = (row: SheetRow): boolean => /^(yes)?assumed(yes)?$/.test(plain(row.value.text));

function answerOf(row: SheetRow): boolean {
  const word = wordOf(row);
  if (TICK.test(word) || CROSS.test(word) || YES.test(word) || isAssumed(row)) return true;
  if (NO.test(word) || NOT_APPLICABLE.test(word)) return false;
  return BOOLEANS.get(word) ?? row.fail(`${row.key}: "${row.value.text.slice(0, 60)}" is no answer; write yes or no`);
}

/** An option by its name or by its question. A row with neither an option nor an answer is a heading or a note. */
function optionOf(row: SheetRow): string | undefined {
  const names = ['default', ...Object.keys(PICS_OPTIONS)];
  const typed = plain(row.key);
  const name =
    names.find((one) => plain(one) === typed) ??
    names.find((one) => plain(PICS_OPTIONS[one]?.question ?? one) === typed);
  if (name !== undefined || !row.value.text) return name;
  if (!row.key) return row.fail(`the answer "${row.value.text.slice(0, 60)}" has no option beside it; name one`);
  return row.fail(
    `there is no option "${row.key.slice(0, 60)}"${suggest(row.key, names) || '; docs/pics.md lists them'}`,
  );
}

/** Whether the sheet says yes by a mark and no by leaving it out. */
function isTickList(answered: readonly SheetRow[]): boolean {
  const words = answered.map(wordOf).filter((word) => !NOT_APPLICABLE.test(word));
  return words.length > 0 && words.every((word) => TICK.test(word) || CROSS.test(word));
}

function checkMarks(answered: readonly SheetRow[]): void {
  const tick = answered.find((row) => TICK.test(wordOf(row)));
  const cross = answered.find((row) => CROSS.test(wordOf(row)));
  if (tick && cross)
    cross.fail(`"${cross.value.text}" may mean yes or no, since row ${tick.number} has a tick; write yes or no`);
}

/** A blank must not pass for a default, but needs no answer where it follows from another, or is not asked. */
function checkBlanks(blanks: Map<string, SheetRow>, answers: Record<string, boolean>, role: string | undefined): void {
  const refused = new Set<string>();
  for (const [name, { requires = [] }] of optionsFor(role)) {
    if (answers[name] === false || requires.some((other) => refused.has(other))) refused.add(name);
    else if (answers[name] === undefined) blanks.get(name)?.fail(`${name} has no answer; write yes or no`);
  }
}

export function readPicsSheet(file: string, role: string | undefined): GivenPics {
  const sheet = readSheet(file, PICS_SHEET);
  const answers: Record<string, boolean> = {};
  const [answered, blanks] = [new Map<string, SheetRow>(), new Map<string, SheetRow>()];
  for (const row of sheet.rows) {
    const name = optionOf(row);
    if (name !== undefined && !row.value.text) blanks.set(name, row);
    if (name === undefined || !row.value.text) continue;
    const [answer, earlier] = [answerOf(row), answered.get(name)];
    if (earlier && answer !== answers[name])
      row.fail(`${name} has the opposite answer in row ${earlier.number}; keep one of the two`);
    answers[name] = answer;
    answered.set(name, row);
  }
  checkMarks([...answered.values()]);
  if (isTickList([...answered.values()])) for (const name of blanks.keys()) answers[name] ??= false;
  checkBlanks(blanks, answers, role);
  return {
    answers,
    assumed: [...answered].flatMap(([name, row]) => (isAssumed(row) ? [name] : [])),
    fail([name]: Path, problem: string): never {
      if (name === undefined)
        return sheet.fail(problem.replace(/add "default: .*/, 'add a row for the option "default"'));
      return (answered.get(String(name)) ?? sheet).fail(`${name} ${problem}`);
    },
  };
}
