import type { Field, Screen } from './person';

/** A screen as lines of text. */

const bulleted = (text: string): string => `- ${text.replaceAll('\n', '\n    ')}`;

export function headingText({ case: { label, purpose, number, total, attempt }, controls }: Screen): string {
  const words = controls.map((control) => (control === 'skip' ? 'skip REASON' : control));
  // Cucumber hands over one case at a time, so there the number of cases is not known.
  const place = total > 1 ? ` ${number} of ${total}` : '';
  return [
    `\n== Case${place}: ${label}${attempt > 1 ? `, attempt ${attempt}` : ''}`,
    `   ${purpose}`,
    `   At any prompt: ${[...words, 'note TEXT', 'photo FILE'].join(', ')}`,
  ].join('\n');
}

export function screenText({
  kind,
  radio,
  instructions,
  listening,
  closing,
  question,
  advice,
  recap,
  controls,
}: Screen): string {
  const place = radio ? [`On ${radio}:`] : [];
  const lines = [
    ...place,
    ...instructions.filter(({ done }) => !done).map(({ text }) => text.replaceAll('\n', '\n  ')),
  ];
  const orBack = controls.includes('back') ? ', or "back" to put a slip right' : '';
  if (kind === 'confirmation')
    return [...recap.map(bulleted), question, `Type "yes" to confirm it${orBack}.`].join('\n');
  if (closing) return [question, `Press Enter to finish${orBack}.`].join('\n');
  if (question) return [...lines, question, ...(advice ? [advice] : [])].join('\n');
  const next = listening
    ? 'The case goes on when the radio is heard. If you have done it and nothing happens, type "done".'
    : 'Press Enter when done.';
  return [...lines, next].join('\n');
}

export function fieldText(
  { label, kind, choices = [], hint, required, when, problem }: Field,
  earlier?: string,
): string {
  const how = {
    one: 'Type its number',
    several: 'Type their numbers, joined by +',
    text: `Type ${hint ?? 'it as shown'}`,
  };
  const otherwise = required ? '' : ', or press Enter if it is not shown';
  const width = Math.max(0, ...choices.map(({ value }) => value.length));
  return [
    ...(problem ? [problem] : []),
    ...(when ? [`${label}? ${how[kind]}${otherwise}.`] : []),
    ...choices.map((choice) => `  ${choice.value.padStart(width)}  ${choice.label}`),
    ...(earlier ? [`Before, you typed: ${earlier}`] : []),
  ].join('\n');
}
