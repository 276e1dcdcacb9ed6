import { BOOLEANS, type Schema } from './data-file';

/** JSON Schema patterns have no flag for ignoring case. */
const anyCase = (word: string): string => word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const YES_OR_NO = `^(${[...BOOLEANS.keys()].map(anyCase).join('|')})$`;

/**
 * The form of a schema that is shipped. The harness reads a scalar by what the schema expects there, but an editor
 * has typed it first: to the editor `yes` is text, and an unquoted 1998 or 0123 is a number.
 */
export function forEditors(schema: Schema): Schema {
  const { type, enum: choices, properties, additionalProperties, items, pattern } = schema;
  if (type === 'boolean' || (choices?.includes(true) && choices.includes(false))) {
    const { type: _type, enum: _choices, ...rest } = schema;
    return { ...rest, anyOf: [{ enum: ['yes', 'no'] }, { type: 'boolean' }, { type: 'string', pattern: YES_OR_NO }] };
  }
  const wider = { ...schema };
  const types = [type ?? []].flat();
  const takesDigits = typeof pattern !== 'string' || new RegExp(pattern).test('1');
  if (types.includes('string') && takesDigits && !types.some((name) => ['integer', 'number', 'object'].includes(name)))
    wider.type = [...types, 'number'];
  if (choices) wider.enum = [...new Set([...choices, ...choices.filter((one) => /^\d+$/.test(`${one}`)).map(Number)])];
  if (properties)
    wider.properties = Object.fromEntries(Object.entries(properties).map(([key, part]) => [key, forEditors(part)]));
  if (typeof additionalProperties === 'object') wider.additionalProperties = forEditors(additionalProperties);
  if (items) wider.items = forEditors(items);
  return wider;
}
