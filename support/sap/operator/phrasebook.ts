import { labelOf } from '../../codec';
import type { PrimitiveSpec } from '../primitive';
import { callWording } from './call-wording';
import type { IndicationWording, ParameterWording, QuestionWording, RequestWording, Wording } from './wording';

/** The wording of every primitive: its service's own, or else one made from its name. */

const wordings: Wording[] = [callWording];

export function registerWording(wording: Wording): void {
  wordings.push(wording);
}

function lookUp<T>(find: (wording: Wording) => T | undefined): T | undefined {
  return wordings.map(find).find((found) => found !== undefined);
}

/** The primitives of one topic are the choices of one question. */
export function topicOf(name: string): string {
  return /^TNCC|^TNSS-[A-Z]+/.exec(name)?.[0] ?? name;
}

/** "TNSS-ROLL-CHECK indication" is "roll check". */
function inPlainWords(name: string): string {
  const words = name.replace(/^TNSS-| (request|response|indication|confirm)$/g, '').replaceAll('-', ' ');
  return words.toLowerCase();
}

export function questionWording(topic: string): QuestionWording {
  const plain = { question: `What does the display show about "${inPlainWords(topic)}"?` };
  return lookUp(({ questions }) => questions?.[topic]) ?? plain;
}

export function requestWording({ name, instruction }: PrimitiveSpec): RequestWording {
  const kind = name.endsWith('response') ? 'give the answer' : 'make the request';
  const task = instruction ?? `${kind} "${inPlainWords(name)}"`;
  const undo = name.endsWith('INVOCATION request') ? 'Put what you chose on the radio back to its default' : undefined;
  return lookUp(({ requests }) => requests?.[name]) ?? { say: () => `On the radio, ${task}`, undo };
}

export function indicationWording({ name }: PrimitiveSpec): IndicationWording {
  const words = inPlainWords(name).replace(/^./, (first) => first.toUpperCase());
  const label = name.endsWith('confirm') ? `${words}, answered` : words;
  return lookUp(({ indications }) => indications?.[name]) ?? { label };
}

export function parameterWording(spec: PrimitiveSpec, key: string): ParameterWording {
  const { parameters } = spec.upward ? indicationWording(spec) : requestWording(spec);
  return parameters?.[key] ?? { label: labelOf(key, spec.parameters[key]) };
}

/** What a case that needs these PICS options has the person do. The last option that has words decides. */
export function purposeOfOptions(options: readonly string[]): string | undefined {
  return options.map((option) => lookUp(({ purposes }) => purposes?.[option])).findLast(Boolean);
}
