/** The comma-separated fields of an AT result. */

export class AtSyntaxError extends Error {}

/** A control character may end a command line, or rub out a part of it. */
export const ENDS_COMMAND = /[\p{Cc}\u2028\u2029]/u;

export function fieldsOf(row: string): string[] {
  return row
    .replace(/^\+\w+:/, '')
    .split(',')
    .map((field) => field.trim().replace(/^"(.*)"$/, '$1'));
}

export function numberField(field = ''): number {
  if (!/^\d+$/.test(field)) throw new AtSyntaxError(`"${field}" stands where a number is needed`);
  return Number(field);
}

/** The numbers in a V.250 list of values, such as (14,252) or (12-14). */
export function listedValues(list: string): number[] {
  return [...list.matchAll(/(\d{1,3})(?: *- *(\d{1,3}))?/g)].flatMap(([, low, high = low]) =>
    Array.from({ length: Number(high) - Number(low) + 1 }, (_, i) => Number(low) + i),
  );
}
