import {
  type CodecOptions,
  type Element,
  group,
  labelled,
  named,
  parseWord,
  quoted,
  type Reader,
  toBits,
  toNumber,
  when,
  type Writer,
} from '../codec';
import { is1998 } from './edition';

/** EN 300 392-2 clause 14.8.20. The letters stand for the three reserved values. */
const DIGITS = '0123456789*#+DEF';
const DIGITS_1998 = '0123456789*#ABCD';
const MAX_DIGITS = 24;

type Alphabet = (options: CodecOptions) => string;
const basicCall: Alphabet = () => DIGITS;
const byEdition: Alphabet = (options) => (is1998(options) ? DIGITS_1998 : DIGITS);

export function readDigits(reader: Reader, name: string, count: number, alphabet: string = DIGITS): string {
  const bits = reader.bits(name, count * 4);
  let digits = '';
  for (let at = 0; at < bits.length; at += 4) digits += alphabet[toNumber(bits, at, at + 4)];
  if (count > 0) reader.explain(digits);
  if (alphabet === DIGITS && /[DEF]/.test(digits)) reader.flag('a digit has a reserved value');
  if (alphabet === DIGITS && count > MAX_DIGITS) reader.flag(`${count} digits exceed the limit of ${MAX_DIGITS}`);
  return digits;
}

export function digitCount(writer: Writer, name: string, digits: unknown): number {
  if (typeof digits !== 'string') writer.fail(name, `needs its digits as a string, not ${quoted(digits)}`);
  return digits.length;
}

export function writeDigits(writer: Writer, name: string, digits: string, alphabet: string = DIGITS): void {
  if (digitCount(writer, name, digits) === 0) return;
  const stray = [...digits].find((digit) => !alphabet.includes(digit));
  if (stray !== undefined) writer.fail(name, `"${stray}" is not a digit that can be dialled`);
  writer.bits(name, [...digits].map((digit) => toBits(alphabet.indexOf(digit), 4)).join(''));
  writer.explain(digits);
}

export const digitText: Pick<Element<string>, 'parse' | 'show'> = {
  parse: (text, glossary) => (text === 'none' ? '' : ((glossary.lookup('digits', text) as string | undefined) ?? text)),
  show: (digits) => digits || 'none',
};

/** Digits to the end of a type 3 element. */
export const digits: Element<string> = {
  ...digitText,
  read: (reader, name) => readDigits(reader, name, Math.ceil(reader.remaining / 4)),
  write: (writer, value, name) => writeDigits(writer, name, value),
};

function countedDigits(alphabet: Alphabet): Element<string> {
  return {
    ...digitText,
    read: (reader, name) =>
      readDigits(reader, `${name} digits`, reader.uint(`${name} length`, 5), alphabet(reader.options)),
    write(writer, value, name) {
      writer.uint(`${name} length`, 5, digitCount(writer, name, value));
      writeDigits(writer, `${name} digits`, value, alphabet(writer.options));
    },
  };
}

/** EN 300 392-9 tables 19 and 20. */
export const externalNumber = countedDigits(byEdition);

/** The same shape in a basic call PDU, where the edition of part 9 has no say. */
export const basicCallNumber = countedDigits(basicCall);

/** EN 300 392-9 table 21. */
export const numberParameters = {
  numberingPlanIdentification: named(4, {
    0: 'Unknown',
    1: 'PSTN/ISDN/GSM',
    3: 'Data numbering plan',
    8: 'National standard numbering plan',
    9: 'Private numbering plan',
  }),
  typeOfNumber: named(3, ['Unknown', 'International', 'National', 'Network specific', 'Subscriber']),
  screeningIndicator: named(2, [
    'User provided, not screened',
    'User provided, verified and passed',
    'User provided, verified and failed',
    'Network provided',
  ]),
};

export interface ExternalRestriction {
  numberType: number;
  digits?: string;
}

const NUMBER_TYPES = [
  'All calls',
  'Only international calls restricted',
  'Only emergency calls allowed',
  'Specific number restricted',
  'Number prefix restricted',
  'Specific number allowed',
  'Number prefix allowed',
];
const numberType = named(3, NUMBER_TYPES);

/** EN 300 392-9 table 22. A feature writes "All calls" or "Number prefix restricted = 0044". */
export const externalRestriction: Element<ExternalRestriction> = {
  ...group({
    numberType,
    digits: when(
      (scope) => Number(scope.numberType) >= 3 && scope.numberType !== 7,
      labelled('Digit string', externalNumber),
    ),
  }),
  parse(text, glossary) {
    const [type = '', number] = text.split('=').map((part) => part.trim());
    return {
      numberType: parseWord(numberType, type, glossary),
      ...(number === undefined ? {} : { digits: parseWord(externalNumber, number, glossary) }),
    };
  },
  show: (value) =>
    `${NUMBER_TYPES[value.numberType] ?? 'reserved'}${value.digits === undefined ? '' : ` = ${value.digits}`}`,
};
