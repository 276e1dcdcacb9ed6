import type { ErrorObject, ValidateFunction } from 'ajv';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { suggest } from './suggest';
import { InputError, readText } from './text-file';

export const MAX_ALIASES = 100;
export const MAX_NESTING = 32;

/** The part of JSON Schema that the project's schemas use. */
export interface Schema {
  type?: string | string[];
  description?: string;
  enum?: readonly unknown[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  /** How a value that breaks `pattern` should look. */
  examples?: unknown[];
  [keyword: string]: unknown;
}

export type Path = readonly (string | number)[];

/** The contents of a YAML or JSON file, and the means to blame a place in it. */
export interface DataFile<T> {
  data: T;
  fail(path: Path, problem: string): never;
}

const BOOLEANS: Record<string, boolean> = {
  yes: true,
  y: true,
  true: true,
  on: true,
  no: false,
  n: false,
  false: false,
  off: false,
};

/** Every scalar is read as its source text, and the schema says what it means. So 0012345 and 5.10 keep their digits. */
function interpret(value: unknown, schema: Schema | boolean | undefined): unknown {
  const {
    type = [],
    enum: choices,
    properties,
    additionalProperties,
    items,
  } = typeof schema === 'object' ? schema : ({} as Schema);
  const types = [type].flat();
  if (Array.isArray(value)) return value.map((item) => interpret(item, items));
  if (typeof value === 'object' && value !== null) {
    const given = Object.entries(value).filter(([, part]) => part !== null);
    return Object.fromEntries(
      given.map(([key, part]) => [key, interpret(part, properties?.[key] ?? additionalProperties)]),
    );
  }
  if (typeof value !== 'string' || typeof schema !== 'object') return value;
  const word = value.trim().toLowerCase();
  const boolean = Object.hasOwn(BOOLEANS, word) ? BOOLEANS[word] : undefined;
  const number = /^\+?\d+(\.0+)?$|^0x[0-9a-f]+$/.test(word) ? Number(word) : undefined;
  if (choices)
    return (
      choices.find((choice) => [boolean, number].includes(choice as never) || String(choice).toLowerCase() === word) ??
      value
    );
  if (types.includes('boolean') && boolean !== undefined) return boolean;
  return types.includes('integer') && number !== undefined ? number : value.trim();
}

const TYPE_WORDS: Record<string, string> = {
  integer: 'a whole number',
  boolean: 'yes or no',
  string: 'text',
  object: 'a map of keys and values',
  array: 'a list',
};

function describe({ keyword, params, parentSchema, data, message }: ErrorObject): { key?: string; problem: string } {
  const schema = parentSchema as Schema;
  const found = JSON.stringify(data)?.slice(0, 60);
  switch (keyword) {
    case 'additionalProperties':
      return {
        key: params.additionalProperty,
        problem: `unknown key${suggest(params.additionalProperty, Object.keys(schema.properties ?? {}))}`,
      };
    case 'required':
      return { problem: `"${params.missingProperty}" is missing` };
    case 'enum':
      return { problem: `${found} is not one of: ${schema.enum?.join(', ')}` };
    case 'type':
      return {
        problem: `needs ${[schema.type ?? []]
          .flat()
          .map((type) => TYPE_WORDS[type])
          .join(', or ')}, not ${found}`,
      };
    case 'pattern':
      return {
        problem: `${found} is not in a known form${schema.examples ? `, such as ${schema.examples.join(' or ')}` : ''}`,
      };
    default:
      return { problem: `${found} ${message}` };
  }
}

const validators = new WeakMap<Schema, ValidateFunction>();

function validatorFor(schema: Schema): ValidateFunction {
  let validate = validators.get(schema);
  if (!validate) {
    // Loaded on first use: a run against the reference reads no file that needs it.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { Ajv } = require('ajv') as typeof import('ajv');
    validate = new Ajv({ verbose: true, allErrors: true, allowUnionTypes: true, validateSchema: false }).compile(
      schema,
    );
    validators.set(schema, validate);
  }
  return validate;
}

function tooDeep(text: string): number | undefined {
  let [depth, line] = [0, 1];
  for (const character of text) {
    if (character === '\n') line++;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth = Math.max(0, depth - 1);
    if (depth > MAX_NESTING) return line;
  }
  const deep = text.split('\n').findIndex((row) => /^(?: {256}|\s*(?:[-?] +){33})/.test(row) && row.trim() !== '');
  return deep < 0 ? undefined : deep + 1;
}

/** Reads a YAML or JSON file and validates it with ajv. */
export function readData<T>(file: string, schema: Schema): DataFile<T> {
  const text = readText(file);
  const deepLine = tooDeep(text);
  if (deepLine) throw new InputError(`${file}:${deepLine}: nested deeper than the limit of ${MAX_NESTING}`);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    schema: 'failsafe',
    customTags: ['null'],
    merge: true,
    lineCounter,
    prettyErrors: false,
  });
  const [syntax] = document.errors;
  if (syntax) {
    const hint = syntax.code === 'BAD_DQ_ESCAPE' ? '; put a Windows path in single quotes' : '';
    throw new InputError(`${file}:${lineCounter.linePos(syntax.pos[0]).line}: ${syntax.message}${hint}`);
  }

  const fail = (path: Path, problem: string): never => {
    let node: unknown = document.contents;
    let offset = isNode(node) ? node.range?.[0] : 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === String(step)) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      const marker = pair?.key ?? node;
      if (isNode(marker)) offset = marker.range?.[0];
    }
    throw new InputError(
      `${file}:${lineCounter.linePos(offset ?? 0).line}: ${path.length > 0 ? `${path.join('.')}: ` : ''}${problem}`,
    );
  };

  let raw: unknown;
  try {
    raw = document.toJS({ maxAliasCount: MAX_ALIASES });
    JSON.stringify(raw);
  } catch (error) {
    fail(
      [],
      /Unresolved/.test(String(error))
        ? (error as Error).message
        : `its aliases loop, or expand past the limit of ${MAX_ALIASES}`,
    );
  }
  if (raw === null) fail([], 'the file is empty');
  const data = interpret(raw, schema);
  const validate = validatorFor(schema);
  if (!validate(data)) {
    // A misspelt key also makes the right one missing; the misspelling is the better report.
    const errors = validate.errors ?? [];
    const error = errors.find(({ keyword }) => keyword === 'additionalProperties') ?? (errors[0] as ErrorObject);
    const { key, problem } = describe(error);
    fail([...error.instancePath.split('/').slice(1), ...(key ? [key] : [])], problem);
  }
  return { data: data as T, fail };
}
