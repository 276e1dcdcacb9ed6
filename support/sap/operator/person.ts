/** What passes between the operator driver and the person at the bench. A screen is plain JSON. */

export interface Choice {
  value: string;
  label: string;
}

export interface Field {
  key: string;
  label: string;
  /** "one" takes a choice's value, "several" a list of them, and "text" what the person types. */
  kind: 'one' | 'several' | 'text';
  choices?: Choice[];
  /** How to type it. */
  hint?: string;
  /** A field that is not required is left empty when the radio does not show it. */
  required?: boolean;
  /** It appears only while that field has that value. */
  when?: { key: string; value: string };
  /** Why the last answer could not be read. */
  problem?: string;
}

/** By the key of the field. */
export type Answers = Record<string, string | string[]>;

export type Control = 'back' | 'repeat' | 'skip';

export interface CaseHeading {
  /** For programs. The name of an example row often gives the answer away, so a person is shown `label`. */
  id: string;
  label: string;
  purpose: string;
  /** Its place among the cases that are due, from 1. */
  number: number;
  total: number;
  /** Above 1 after back or repeat. */
  attempt: number;
}

export interface Instruction {
  /** A sentence, and below it a line for each setting. */
  text: string;
  /** The harness has heard the radio do it. */
  done: boolean;
}

export interface Screen {
  /** A screen keeps its number as it grows: by the next instruction, by its question, or by a field's problem. */
  number: number;
  /** A confirmation has no fields. Answering it means that the `recap` is right, and the case will not pass. */
  kind: 'task' | 'confirmation';
  case: CaseHeading;
  /** "radio A", on a bench with two. */
  radio?: string;
  instructions: Instruction[];
  /** The harness goes on by itself when it hears the radio do the last instruction. */
  listening?: boolean;
  /** It follows the last case, so that back can still undo that. Answering it finishes the run. */
  closing?: boolean;
  /** Without one, answering means "done". */
  question?: string;
  /** How to go about the question. */
  advice?: string;
  fields: Field[];
  /** What the person has entered on this screen so far. */
  answers: Answers;
  /** On a confirmation: what the person was told to do, and what they answered. */
  recap: string[];
  controls: Control[];
  /** What has been kept with this case so far. */
  kept: { notes: string[]; photos: string[] };
}

export const PHOTO_TYPES = ['image/jpeg', 'image/png', 'image/webp'] as const;

export interface Photo {
  name: string;
  mediaType: (typeof PHOTO_TYPES)[number];
  base64: string;
}

/** "keep" only hands in a note or photos, and the screen is asked again. */
export type Reply = { note?: string; photos?: Photo[] } & (
  | { action: 'answer'; answers: Answers }
  | { action: 'back' | 'repeat' }
  | { action: 'keep'; answers?: Answers }
  | { action: 'skip'; reason: string }
);

export interface Person {
  /**
   * Has no time limit, and is never called while an earlier call is open. `withdrawn` fires when no reply is needed any
   * more, because the radio was heard to do what was asked or the run is stopping; the promise then need not settle.
   * Undefined means that the person has gone, or on a confirmation that they have not spoken to it.
   */
  ask(screen: Screen, withdrawn: AbortSignal): Promise<Reply | undefined>;
  /** For answers that were written beforehand: each instruction waits for its reply, and only judged fields are asked. */
  readonly scripted?: boolean;
  /** They are shown a `closing` screen. */
  readonly closesRun?: boolean;
  close?(): void;
}

/** The fields that appear with these answers. */
export function visibleFields(fields: readonly Field[], answers: Answers): Field[] {
  return fields.filter(({ when }) => !when || answers[when.key] === when.value);
}
