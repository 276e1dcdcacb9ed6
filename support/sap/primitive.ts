import { type CodecOptions, type Elements, labelOf, named, showValue, type Values } from '../codec';

/** A service primitive, with its parameters by key. */
export interface Primitive {
  name: string;
  parameters: Values;
}

/** A primitive as its table gives it. */
export interface PrimitiveSpec {
  name: string;
  /** Toward the user application. */
  upward: boolean;
  parameters: Elements;
  mandatory: string[];
  /** What is wrong with the conditional parameters, if anything. */
  check?(parameters: Values): string | undefined;
  /** The SS PDU that it stands for. A parameter and an element with the same key have the same value. */
  pdu?: string;
  /** How an operator is told to issue it, after "On the radio,", unless its service has a `wording` for it. */
  instruction?: string;
  /** The keys of parameters that no display shows, such as protocol references. */
  undisplayed?: readonly string[];
}

/** Every request and response may carry it (EN 300 392-9 clause 5.1). */
export const access = { accessPriority: named(2, ['Low', 'High', 'Emergency']) };

interface Table extends Pick<PrimitiveSpec, 'check' | 'pdu' | 'instruction' | 'undisplayed'> {
  mandatory?: Elements;
  conditional?: Elements;
  optional?: Elements;
  upward?: boolean;
}

export function primitive(
  name: string,
  { mandatory = {}, conditional, optional, upward, ...rest }: Table = {},
): PrimitiveSpec {
  return {
    name,
    upward: upward ?? /(indication|confirm)$/.test(name),
    parameters: { ...mandatory, ...conditional, ...optional },
    mandatory: Object.keys(mandatory),
    ...rest,
  };
}

/** The parameters that are given, by their labels. */
export function parametersInWords(
  { parameters }: PrimitiveSpec,
  values: Values,
  codec: CodecOptions,
): Record<string, string> {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([key, value]) => [labelOf(key, parameters[key]), showValue(parameters[key], value, codec)]),
  );
}

/** What is wrong with a primitive. A parameter that is not `visible` to its driver cannot be missing. */
export function problemWith(
  spec: PrimitiveSpec,
  parameters: Values,
  visible: (key: string) => boolean,
): string | undefined {
  const stray = Object.keys(parameters).find((key) => parameters[key] !== undefined && !(key in spec.parameters));
  if (stray) return `${spec.name} has no parameter "${stray}"`;
  const missing = spec.mandatory.find((key) => parameters[key] === undefined && visible(key));
  if (missing) return `${spec.name} lacks the mandatory parameter ${labelOf(missing, spec.parameters[missing])}`;
  const problem = spec.mandatory.every(visible) ? spec.check?.(parameters) : undefined;
  return problem && `${spec.name}: ${problem}`;
}
