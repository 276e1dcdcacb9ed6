/** Elements that the ISI's call PDUs need beyond those of the air interface. */
import {
  bitmap,
  type Coding,
  type Conditional,
  type Cursor,
  type Element,
  named,
  type Values,
  when,
  type Reader,
  Writer,
} from '../codec';
import { isiCodings } from './isi-codings';
import { numberParameters } from './numbers';

export const presence = named(1, ['Not present', 'Present']);

/** An element behind a bit that says whether it is there, and whose two values have names. */
export function announced<T>(flagName: string, inner: Element<T>, flag: Element<number> = presence): Conditional<T> {
  return {
    ...inner,
    optional: true,
    read: (reader, name, scope) =>
      flag.read(reader, flagName, scope) ? inner.read(reader, name, scope) : (undefined as T),
    write(writer, value, name, scope) {
      flag.write(writer, Number(value !== undefined), flagName, scope);
      if (value !== undefined) inner.write(writer, value, name, scope);
    },
  };
}

/** EN 300 392-3-13 table 6.55. A bit for a codec that is not yet defined is no fault, and is not flagged. */
export function speechServices(width: number | Coding<number>): Element<number> {
  const codecs = ['TETRA codec'];
  const words = (value: number): string =>
    [...(value & 1 ? codecs : []), ...(value > 1 ? ['reserved'] : [])].join(' + ') || 'None';
  const size = (cursor: Cursor): number => (typeof width === 'number' ? width : cursor.coding(width));
  return {
    read(reader, name) {
      const value = reader.uint(name, size(reader));
      reader.explain(words(value));
      return value;
    },
    write(writer, value, name) {
      writer.uint(name, size(writer), value);
      writer.explain(words(value));
    },
    parse: bitmap(1, 'None', codecs).parse,
    show: (value) => `${words(value)} (${value})`,
  };
}

const { numberingPlanIdentification, typeOfNumber, screeningIndicator } = numberParameters;
const FILLING_ZEROS = 3;

const formOf = (cursor: Cursor): typeof isiCodings.isiNumberParameters.default =>
  cursor.coding(isiCodings.isiNumberParameters);

/** Notes the coding before the first of its bits, so that an error in any of them names it. */
function hasDigits(scope: Values, cursor: Cursor): boolean {
  if (!scope.externalSubscriberNumber) return false;
  cursor.coding(isiCodings.isiNumberParameters);
  return true;
}

/** Only the form of 12 bits lets a sender leave the screening indicator out. */
function omitsScreening(scope: Values, cursor: Cursor): boolean {
  return cursor instanceof Writer && formOf(cursor) === 12 && scope.screeningIndicator === undefined;
}

function expectBits(reader: Reader, name: string, width: number, wanted: number): void {
  const at = reader.offset;
  if (reader.uint(name, width) !== wanted) reader.fail(name, `is not ${wanted} in the external number parameters`, at);
}

/**
 * The end of the parameters, in the form that the coding gives. In 12 bits it is a type 2 element, as in table 65 of
 * EN 300 392-3-3: an O-bit and a P-bit stand before it, and an M-bit after it.
 */
const screening: Element<number> = {
  ...screeningIndicator,
  read(reader, name, scope) {
    const form = formOf(reader);
    if (form === 12 && reader.uint('O-bit', 1) === 0) return undefined as never;
    if (form === 12) expectBits(reader, 'P-bit', 1, 1);
    const value = screeningIndicator.read(reader, name, scope);
    if (form === 12) expectBits(reader, 'M-bit', 1, 0);
    if (form === '9 and 3 zeros') expectBits(reader, 'Filling', FILLING_ZEROS, 0);
    return value;
  },
  write(writer, value, name, scope) {
    const form = formOf(writer);
    if (form === 12) for (const bit of ['O-bit', 'P-bit']) writer.uint(bit, 1, 1);
    screeningIndicator.write(writer, value, name, scope);
    if (form === 12) writer.uint('M-bit', 1, 0);
    if (form === '9 and 3 zeros') writer.uint('Filling', FILLING_ZEROS, 0);
  },
};

/** The last element that is always there, which closes the parameters if nothing follows it. */
const closingTypeOfNumber: Element<number> = {
  ...typeOfNumber,
  write(writer, value, name, scope) {
    typeOfNumber.write(writer, value, name, scope);
    if (omitsScreening(scope, writer)) writer.uint('O-bit', 1, 0);
  },
};

/** EN 300 392-3-13 table 6.38, which follows an external number that has digits. */
export const isigcNumberParameters = {
  numberingPlanIdentification: when(hasDigits, numberingPlanIdentification),
  typeOfNumber: when(hasDigits, closingTypeOfNumber),
  screeningIndicator: when((scope, cursor) => hasDigits(scope, cursor) && !omitsScreening(scope, cursor), screening),
};
