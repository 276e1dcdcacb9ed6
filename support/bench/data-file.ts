import type { ErrorObject, ValidateFunction } from 'ajv';
import { isAlias, isMap, isNode, isScalar, isSeq, type YAMLMap } from 'yaml';
import { suggest } from './suggest';
import { InputError, readTyped } from './text-file';
import { BAD_PASSWORD, MAX_NESTING, MAX_TOKENS, parseYaml, type YamlDocument } from './yaml-document';

export { MAX_NESTING };
export const MAX_ALIASES = 100;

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
  /** A value as it was typed. */
  sourceOf?(path: Path): string;
}

export const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ...['yes', 'y', 'true', 'on'].map((word) => [word, true] as const),
  ...['no', 'n', 'false', 'off'].map((word) => [word, false] as const),
]);

const brief = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}...` : text);

/** Every scalar is read as its source text, and the schema says what it means. So 0012345 and 5.10 keep their digits. */
function meaningOf(source: string, { type = [], enum: choices, writeOnly }: Schema): unknown {
  // A password keeps its spaces.
  if (writeOnly) return source.replace(/\n+$/, '');
  const text = source.trim();
  if (type === 'string' && !choices) return text;
  const word = text.toLowerCase();
  const boolean = BOOLEANS.get(word);
  // A spreadsheet writes 1001.0, but 1.000 may well be a thousand.
  const number = /^[+-]?\d+(\.00?)?$|^0x[0-9a-f]+$/.test(word) ? Number(word) : undefined;
  if (choices)
    return choices.find((one) => one === boolean || one === number || String(one).toLowerCase() === word) ?? text;
  const types = [type].flat();
  if (types.includes('boolean') && boolean !== undefined) return boolean;
  return types.includes('integer') && number !== undefined ? number : text;
}

/** Turns a document's nodes into plain values. Aliases are followed here, so that what they expand to is counted. */
class Reader {
  private readonly anchors = new Map<string, unknown>();
  private readonly targets = new Map<unknown, unknown>();
  private expanding = 0;
  private aliases = 0;
  private values = 0;

  constructor(
    private readonly file: string,
    private readonly document: YamlDocument,
  ) {}

  readonly fail = (path: Path, problem: string): never => this.blame(this.find(path).deepest, path, problem);

  rangeOf(path: Path): [start: number, end: number] {
    const { node } = this.find(path);
    const [start = 0, end = 0] = (isNode(node) && node.range) || [];
    return [start, end];
  }

  read(node: unknown, schema: Schema | boolean | undefined, path: Path): unknown {
    if (++this.values > MAX_TOKENS) this.blame(node, [], `its aliases expand past the limit of ${MAX_TOKENS} values`);
    if (isAlias(node)) {
      if (++this.aliases > MAX_ALIASES)
        this.blame(node, [], `its aliases loop, or expand past the limit of ${MAX_ALIASES}`);
      if (!this.targets.has(node)) this.targets.set(node, this.anchors.get(node.source));
      const target = this.targets.get(node) ?? this.blame(node, path, `no anchor &${brief(node.source)} comes before`);
      this.expanding++;
      const value = this.read(target, schema, path);
      this.expanding--;
      return value;
    }
    if (isNode(node) && node.anchor && this.expanding === 0) this.anchors.set(node.anchor, node);
    const known = typeof schema === 'object' ? schema : undefined;
    if (isScalar(node)) return typeof node.value === 'string' && known ? meaningOf(node.value, known) : node.value;
    if (!isNode(node)) return null;
    if (path.length >= MAX_NESTING) this.blame(node, [], `nested deeper than the limit of ${MAX_NESTING}`);
    if (isSeq(node)) return node.items.map((item, i) => this.read(item, known?.items, [...path, i]));
    return this.readMap(node as YAMLMap, known ?? {}, path);
  }

  private readMap(map: YAMLMap, schema: Schema, path: Path): object {
    const { properties = {}, additionalProperties } = schema;
    const seen = new Map<string, unknown>();
    const [merged, own]: [[string, unknown][], [string, unknown][]] = [[], []];
    for (const { key, value } of map.items) {
      if (isScalar(key) && /^\/[/*]/.test(String(key.value))) this.blame(key, path, 'a comment starts with #');
      if (!isScalar(key)) this.blame(key, path, 'a key must be plain text');
      const name = String(key.value).trim();
      const at = [...path, name];
      if (seen.has(name)) this.blame(key, at, `it is also given in line ${this.lineOf(seen.get(name))}`);
      seen.set(name, key);
      if (name === '<<') {
        const sources = (isSeq(value) ? value.items : [value]).map((source) => this.read(source, schema, path));
        if (sources.some((source) => typeof source !== 'object' || !source)) this.blame(key, at, 'needs a map');
        for (const entry of sources.reverse().flatMap((source) => Object.entries(source as object))) merged.push(entry);
        continue;
      }
      const part = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
      // Found here and not by ajv: a misspelt key also makes the right one missing, and is the better report.
      if (part === false && !schema.patternProperties) this.blame(key, at, unknownKey(name, properties));
      const given = this.read(value, part, at);
      // A key without a value counts as left out, but a blank answer must not pass for a default.
      if (given !== null || (part as Schema | undefined)?.type === 'boolean') own.push([name, given]);
    }
    return Object.fromEntries([...merged, ...own]);
  }

  /** The node at a path, and the deepest key or item on the way that the file has. */
  private find(path: Path): { node: unknown; deepest: unknown } {
    let node = this.document.contents;
    let deepest = node;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === String(step)) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      deepest = pair?.key ?? node ?? deepest;
    }
    return { node, deepest };
  }

  private lineOf(node: unknown): number {
    return this.document.lineAt((isNode(node) && node.range?.[0]) || 0);
  }

  private blame(node: unknown, path: Path, problem: string): never {
    const offset = (isNode(node) && node.range?.[0]) || 0;
    if (this.document.isInPassword(offset)) throw new InputError(`${this.file}:${this.lineOf(node)}: ${BAD_PASSWORD}`);
    const place = path.length > 0 ? `${path.map((step) => brief(String(step))).join('.')}: ` : '';
    throw new InputError(`${this.file}:${this.lineOf(node)}: ${place}${problem}`);
  }
}

function unknownKey(name: string, properties: Record<string, Schema>): string {
  if (/^\w+:\S/.test(name)) return 'a key needs a space after its colon';
  const owner = Object.keys(properties).find((key) => Object.hasOwn(properties[key]?.properties ?? {}, name));
  return `unknown key${owner ? `; it belongs, indented, under "${owner}"` : suggest(name, Object.keys(properties))}`;
}

const TYPE_WORDS: Record<string, string> = {
  integer: 'a whole number',
  boolean: 'yes or no',
  string: 'text',
  object: 'a map of keys and values',
  array: 'a list',
};

function show(data: unknown): string {
  if (data === null) return 'a blank';
  if (typeof data === 'object') return Array.isArray(data) ? 'a list' : 'a map';
  return JSON.stringify(typeof data === 'string' ? brief(data) : data);
}

function describe({ keyword, params, parentSchema, data, message }: ErrorObject): string {
  const { properties, enum: choices, type = [], examples } = parentSchema as Schema;
  const found = show(data);
  switch (keyword) {
    case 'required': {
      const { description } = properties?.[params.missingProperty] ?? {};
      return `"${params.missingProperty}" is missing${description ? ` (${description})` : ''}`;
    }
    case 'enum':
      return `${found} is not one of: ${choices?.join(', ')}`;
    case 'type':
      return `needs ${[type]
        .flat()
        .map((name) => TYPE_WORDS[name] ?? name)
        .join(', or ')}, not ${found}`;
    case 'pattern':
      return `${found} is not in a known form${examples ? `, such as ${examples.join(' or ')}` : ''}`;
    default:
      return `${found} ${message}`;
  }
}

/** By the schema's text, since a bench file's schema is made anew for each reading. */
const validators = new Map<string, ValidateFunction>();

function validatorFor(schema: Schema): ValidateFunction {
  const text = JSON.stringify(schema);
  let validate = validators.get(text);
  if (!validate) {
    // Loaded on first use: a run against the reference reads no file that needs it.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { Ajv } = require('ajv') as typeof import('ajv');
    validate = new Ajv({ verbose: true, allowUnionTypes: true, validateSchema: false }).compile(schema);
    validators.set(text, validate);
  }
  return validate;
}

/** Reads YAML or JSON with the schema's meaning for each scalar. Of the schema's rules, only unknown keys are checked. */
export function interpretData(file: string, text: string, schema: Schema): DataFile<unknown> {
  const document = parseYaml(file, text);
  const reader = new Reader(file, document);
  return {
    data: reader.read(document.contents, schema, []) ?? reader.fail([], 'the file is empty'),
    fail: reader.fail,
    sourceOf: (path) => text.slice(...reader.rangeOf(path)),
  };
}

/** Reads a YAML or JSON file and validates it with ajv. */
export function readData<T>(file: string, schema: Schema, text: string = readTyped(file)): DataFile<T> {
  const { data, fail, sourceOf } = interpretData(file, text, schema);
  const validate = validatorFor(schema);
  if (!validate(data)) {
    const error = validate.errors?.[0] as ErrorObject;
    const steps = error.instancePath.split('/').slice(1);
    fail(
      steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~')),
      describe(error),
    );
  }
  return { data: data as T, fail, sourceOf };
}
