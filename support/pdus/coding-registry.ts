import type { Coding } from '../codec';

/** An entry of the registry of wire values that no text at hand fixes. A bench file confirms one by setting it. */
export interface RegisteredCoding<T = unknown> extends Coding<T> {
  /**
   * A well-formed message from the IUT shows that it shares a "framing" coding.
   * Nothing on the wire can show that it gives a "value" the same meaning.
   */
  kind: 'framing' | 'value';
  reason: string;
  /** JSON Schema of the values that a bench file may give. */
  schema: object;
  /** What is wrong with a value that the schema lets through. */
  check?(value: T): string | undefined;
  /** The text settles this one; it is here only so that a bench can switch it. */
  settled?: boolean;
}

export const codingRegistry = new Map<string, RegisteredCoding>();

export function register<T>(coding: RegisteredCoding<T>): RegisteredCoding<T> {
  codingRegistry.set(coding.id, coding);
  return coding;
}

/** The first choice is the default. */
export function choice<const T>(
  id: string,
  kind: RegisteredCoding['kind'],
  choices: readonly [T, ...T[]],
  reason: string,
): RegisteredCoding<T> {
  return register({ id, kind, reason, default: choices[0], schema: { enum: choices } });
}

/** By default the first `count` names take consecutive values, unless `values` lists them. */
export function table<N extends string>(
  id: string,
  names: readonly N[],
  { first = 0, max, count, values: given }: { first?: number; max: number; count?: number; values?: number[] },
  reason: string,
): RegisteredCoding<Partial<Record<N, number>>> {
  const values = Object.fromEntries(names.slice(0, count).map((name, i) => [name, given?.[i] ?? first + i]));
  const properties = Object.fromEntries(names.map((name) => [name, { type: 'integer', minimum: 0, maximum: max }]));
  const required = count === undefined ? names : [];
  const schema = { type: 'object', properties, required, additionalProperties: false };
  return register({ id, kind: 'value', reason, default: values as Partial<Record<N, number>>, schema });
}
