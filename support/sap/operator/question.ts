import { type CodecOptions, type Values, WordError } from '../../codec';
import { access, type Primitive, type PrimitiveSpec } from '../primitive';
import { PRIMITIVES } from '../primitives';
import { type Asked, Parameter } from './parameter';
import type { Answers, Field } from './person';
import { indicationWording, questionWording, topicOf } from './phrasebook';

const SHOWN = 'shown';
const NOTHING = '0';
const IN_TURN = 'Leave out what you have reported already. Of several new things, give the first.';

export function isDisplayed(spec: PrimitiveSpec, key: string): boolean {
  return !(key in access) && !spec.undisplayed?.includes(key);
}

export interface Reading {
  /** Undefined for "nothing". */
  primitive?: Primitive;
  /** The answers, for a person to check. */
  inWords: string;
  /** By the key of the field. */
  problems: Record<string, string>;
}

interface Offer {
  spec: PrimitiveSpec;
  value: string;
  label: string;
  parameters: Asked[];
}

/** What the display shows of one topic. It is made from the topic alone, so it cannot hint at what is expected. */
export class Question {
  readonly text: string;
  readonly advice: string | undefined;
  readonly fields: Field[];
  private readonly offers: Offer[];
  private readonly nothing: string;

  /** With `only`, the other parameters are left out, and none is required. `whichCall` asks for the call reference. */
  constructor(
    topic: string,
    codec: CodecOptions,
    private readonly network: string,
    only?: readonly string[],
    whichCall?: Asked,
  ) {
    const { question, ofState } = questionWording(topic);
    this.text = question;
    this.advice = ofState ? undefined : IN_TURN;
    this.nothing = ofState ? 'Nothing of these' : 'Nothing new';
    const specs = [...PRIMITIVES.values()].filter(({ upward, name }) => upward && topicOf(name) === topic);
    this.offers = specs.map((spec, i) => {
      const keys = Object.keys(spec.parameters).filter(
        (key) => isDisplayed(spec, key) && (only?.includes(key) ?? true),
      );
      const parameters: Asked[] = keys.map((key) => new Parameter(spec, key, codec));
      if (whichCall && whichCall.key in spec.parameters) parameters.push(whichCall);
      return { spec, value: String(i + 1), label: indicationWording(spec).label, parameters };
    });
    const choices = [
      { value: NOTHING, label: this.nothing },
      ...this.offers.map(({ value, label }) => ({ value, label })),
    ];
    const details = this.offers.flatMap(({ value, parameters }) =>
      parameters.map(({ key, field }): Field => {
        return { ...field, key: `${value}.${key}`, required: !only && field.required, when: { key: SHOWN, value } };
      }),
    );
    this.fields = [{ key: SHOWN, label: 'The display shows', kind: 'one', choices, required: true }, ...details];
  }

  /** In a draft, what is still empty is no problem. */
  read(answers: Answers, isDraft = false): Reading {
    const chosen = String(answers[SHOWN] ?? '').trim();
    const offer = this.offers.find(({ value }) => value === chosen);
    if (offer) return this.readDetails(offer, answers, isDraft);
    const problems = { [SHOWN]: `Pick one, from 0 to ${this.offers.length}.` };
    return { inWords: this.nothing, problems: chosen === NOTHING || (isDraft && chosen === '') ? {} : problems };
  }

  private readDetails({ spec, value, label, parameters }: Offer, answers: Answers, isDraft: boolean): Reading {
    const values: Values = {};
    const problems: Reading['problems'] = {};
    const words = [label];
    for (const parameter of parameters) {
      const key = `${value}.${parameter.key}`;
      const given = [answers[key] ?? []].flat().filter((text) => text.trim() !== '');
      if (given.length === 0) {
        const isRequired = this.fields.some((field) => field.key === key && field.required);
        if (isRequired && !isDraft) problems[key] = 'This needs an answer.';
        words.push(`${parameter.label}: not shown`);
        continue;
      }
      try {
        values[parameter.key] = parameter.read(given, this.network);
        words.push(`${parameter.label}: ${parameter.inWords(values[parameter.key])}`);
      } catch (error) {
        if (!(error instanceof WordError)) throw error;
        problems[key] = error.message;
      }
    }
    return { primitive: { name: spec.name, parameters: values }, inWords: words.join('; '), problems };
  }
}
