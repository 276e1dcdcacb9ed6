import { sleep } from '../../links/clock';
import { showMni } from '../../pdus';
import { UnableError } from '../driver';
import { CALL_REFERENCE, CallByParty } from '../operator/call-by-party';
import type { Dialogue, Seat } from '../operator/dialogue';
import { instructionFor, requestOf } from '../operator/instruction';
import type { Occasion } from '../operator/occasion';
import { requestWording, topicOf } from '../operator/phrasebook';
import { isDisplayed, Question } from '../operator/question';
import { type Primitive, type PrimitiveSpec } from '../primitive';
import { PRIMITIVES } from '../primitives';
import type { BuiltInContext, BuiltInDriver } from './built-in';

/** Raw bits and the link's own settings are not on any display. */
const HIDDEN_PRIMITIVES = /^(TNSS-FACILITY|PEI-)/;

/** Tells a person what to do, and asks what the radio shows. No question depends on the expected answer. */
export class OperatorDriver implements BuiltInDriver {
  readonly name = 'operator';
  private attended: { dialogue: Dialogue; seat: Seat } | undefined;
  /** The choices that are left for the next call's instruction to state. */
  private withCall: string[] = [];
  private calls = new CallByParty();
  private readonly toUndo = new Set<string>();

  constructor(private readonly context: BuiltInContext) {}

  /** Called as each case begins. `radio` names it on a bench with two. */
  attend(dialogue: Dialogue, radio?: string): void {
    const trace: Seat['trace'] = (inbound, data) =>
      this.context.traffic({
        link: 'operator',
        inbound,
        name: inbound ? 'answer' : 'prompt',
        raw: { format: 'text', data },
      });
    this.attended = { dialogue, seat: { radio, trace } };
    this.withCall = [];
    this.calls = new CallByParty();
  }

  can(primitive: string, parameters: readonly string[]): boolean {
    const spec = PRIMITIVES.get(primitive);
    if (!spec || HIDDEN_PRIMITIVES.test(primitive)) return false;
    return parameters.every((key) => isDisplayed(spec, key));
  }

  async open(): Promise<undefined> {
    return undefined;
  }

  async issue({ name, parameters }: Primitive, occasion?: Occasion): Promise<void> {
    const { dialogue, seat } = this.present;
    const { person, callsNext } = dialogue.sitting;
    const spec = PRIMITIVES.get(name) as PrimitiveSpec;
    const { withCall, undo } = requestWording(spec);
    const request = requestOf(spec, parameters, this.context.codec, occasion);
    if (undo) this.toUndo.add(undo);
    if (withCall && occasion?.makesCalls && !person.scripted && callsNext(seat.radio))
      return void this.withCall.push(withCall(request));
    const text = instructionFor(spec, request, this.withCall.splice(0));
    await this.catchUp();
    await dialogue.instruct(seat, text, person.scripted ? undefined : occasion?.heard);
  }

  async observe(
    primitive: string,
    parameters: readonly string[],
    fits: (shown?: Primitive) => boolean = () => true,
  ): Promise<void> {
    const { dialogue, seat } = this.present;
    const { codec, identity } = this.context;
    const only = dialogue.sitting.person.scripted ? parameters : undefined;
    const whichCall = parameters.includes(CALL_REFERENCE) ? this.calls : undefined;
    const question = new Question(topicOf(primitive), codec, showMni(identity?.mni ?? 0), only, whichCall);
    await this.catchUp();
    const shown = await dialogue.ask(seat, question, fits);
    if (shown) this.context.deliver(shown, { partial: only !== undefined });
  }

  async reset(): Promise<void> {
    const sentences = [...this.toUndo].map((sentence) => `${sentence}.`);
    this.toUndo.clear();
    if (sentences.length === 0) return;
    const { dialogue, seat } = this.present;
    const undo = (): Promise<void> => dialogue.instruct(seat, sentences.join('\n'));
    // A control that is used here ends the attempt, but the next one still needs the radio as it was.
    await undo().catch((error: unknown) =>
      dialogue.ending && error instanceof UnableError ? undo() : Promise.reject(error),
    );
  }

  async close(): Promise<void> {
    this.attended = undefined;
  }

  private get present(): { dialogue: Dialogue; seat: Seat } {
    if (!this.attended) throw new UnableError('no case is in hand, so the operator cannot be asked');
    return this.attended;
  }

  /** Simulated time stands still while a person is asked, so what is on its way to the radio must arrive first. */
  private catchUp(): Promise<void> {
    return sleep(this.context.clock, 0);
  }
}
