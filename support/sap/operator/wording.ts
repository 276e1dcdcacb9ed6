import type { Values } from '../../codec';
import type { SsPdu } from '../../pdus';

/** A parameter in a radio user's words. */
export interface ParameterWording {
  label: string;
  /** How to type a value that is not picked from a list. */
  hint?: string;
  /** The person must answer, since the absence of a mark is an answer too. */
  required?: boolean;
  /** The words for one of its named values. Undefined keeps the standard's name. */
  rename?(name: string): string | undefined;
  /** Turns what a person types into what a feature would write. `network` is the radio's own, as "901-9999". */
  tidy?(text: string, network: string): string;
}

/** What a person is to be asked to do. */
export interface Request {
  parameters: Values;
  /** The keys that the step gives itself. The others have their usual values. */
  stated: readonly string[];
  /** The other party's number, where that picks one of several calls. */
  party?: string;
  /** The SS PDUs of the case so far. */
  ssPdus: readonly SsPdu[];
  /** A parameter's value in words. */
  words(key: string): string;
}

export interface RequestWording {
  /** A sentence without its full stop, or that and further lines. */
  say(request: Request): string | string[];
  /** The keys that `say` accounts for. Each other parameter gets a line of its own. */
  spoken?: readonly string[];
  parameters?: Readonly<Record<string, ParameterWording>>;
  /** For a choice that applies to the next call: its words in "Call 2002 ...", where that call follows at once. */
  withCall?(request: Request): string;
  /** How to take it back after the case. */
  undo?: string;
}

export interface IndicationWording {
  /** What the person sees, as one choice among those of its question. */
  label: string;
  parameters?: Readonly<Record<string, ParameterWording>>;
}

export interface QuestionWording {
  question: string;
  /** It asks how things stand now, and not for each message in turn. */
  ofState?: boolean;
}

/** How an operator is told of a service's primitives. What it leaves out is worded from the names. */
export interface Wording {
  /** By PICS option: what its cases are about. It must hold whatever their outcome. */
  purposes?: Readonly<Record<string, string>>;
  /** By the start that the indications' names share, such as "TNSS-ROLL". */
  questions?: Readonly<Record<string, QuestionWording>>;
  requests?: Readonly<Record<string, RequestWording>>;
  indications?: Readonly<Record<string, IndicationWording>>;
}

export const RADIO_NUMBER = 'digits, or country-network-digits as in 1-2-345';

export function radioNumber(label: string): ParameterWording {
  return { label, hint: RADIO_NUMBER };
}

export function externalNumber(label: string): ParameterWording {
  return { label, hint: 'every digit and sign', tidy: (text) => text.replace(/\s/g, '') };
}

export function renaming(names: Readonly<Record<string, string>>): (name: string) => string | undefined {
  return (name) => names[name];
}
