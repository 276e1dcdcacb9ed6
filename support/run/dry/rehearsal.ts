import { suggest } from '../../bench/suggest';
import { CodecError, type Element, type Glossary, UncodedError } from '../../codec';
import { Cast, type Member } from '../../language/cast';
import { Failure, OutOfTurnError } from '../../language/failure';
import { checkFits } from '../../language/fit';
import { NoAnswerError } from '../../links/monitor';
import { RefusedError, UnableError } from '../../sap/driver';
import type { CaseStep } from '../../suite/suite';
import { CaseRun } from '../../testers/case-run';
import type { Step } from '../../testers/vocabulary';

/** Takes the place of what only an IUT can give: a call identifier, or a captured value. */
const STAND_IN = 1;
const FIRST_PRESUMED_SSI = 950_001;

class RehearsalCast extends Cast {
  /** Once a step has not been carried out, any role may have been given a part in this network. */
  presuming: { mni: number } | undefined;

  override find(text: string): Member | undefined {
    const [, kind, role] = /^(?:(user|group|external party) )?([A-Z]\d*)$/.exec(text) ?? [];
    const isNeighbour = kind === undefined && /^N\d/.test(text);
    if (this.presuming && role && !isNeighbour && !super.find(text)) {
      const ssi = FIRST_PRESUMED_SSI + this.all.length;
      const number = kind === 'external party' ? String(ssi) : undefined;
      this.add({ ...this.presuming, role, ssi, number, group: kind === 'group', onAir: true });
    }
    return super.find(text);
  }

  /** With no IUT, a request's values reach no encoder that would check them. */
  override read(element: Element, text: string, glossary: Glossary): unknown {
    const value = super.read(element, text, glossary);
    checkFits(element, text, value, glossary);
    return value;
  }
}

const namesIn = ({ text, table = [] }: CaseStep): string[] => [text, ...table.flat()].join(' ').match(/\$\w+/g) ?? [];

/** What comes of a silent IUT, or of a coding that the bench does not give, is no fault of the step. */
const isNoFault = (error: unknown): boolean =>
  [Failure, OutOfTurnError, NoAnswerError, RefusedError, UncodedError].some((kind) => error instanceof kind);

/** A message about a value gets the name of its row, and the nearest of the choices that it lists. */
function aboutRow(message: string, { table = [] }: CaseStep): string {
  const [name, value = ''] = table.find((row) => row.length === 2 && message.startsWith(`"${row[1]}"`)) ?? [];
  if (name === undefined) return message;
  const choices = / is not one of: (.*)/.exec(message)?.[1]?.split(', ') ?? [];
  const nearest = /; did you mean.*/.exec(suggest(value, choices))?.[0] ?? '';
  return `${name}: ${message}${nearest}`;
}

/** A case whose steps the real testers take, with no IUT, to find those that are wrongly written. */
export class Rehearsal extends CaseRun {
  override readonly cast = new RehearsalCast(this.bench, this.session.codec, () => STAND_IN);

  /** For a step that is not taken, such as one of the user's own: it may have given any role, or captured any value. */
  passOver(): void {
    this.cast.presuming = { mni: this.bench.mni };
  }

  /** Returns what is wrong with the step, if anything. */
  async take(step: Step, written: CaseStep): Promise<string | undefined> {
    const { cast, inbox } = this;
    if (cast.presuming && !step.checks) this.capture(written);
    this.beginStep(written);
    try {
      await step.rehearse(this, written.table);
      return undefined;
    } catch (error) {
      if (isNoFault(error) || (error instanceof CodecError && this.restsOnIut(error, written))) return undefined;
      if (written.kind === 'given') this.passOver();
      if (error instanceof UnableError) return `this step is not for a @${this.bench.role} case: ${error.message}`;
      return aboutRow((error as Error).message, written);
    } finally {
      if (step.checks) this.capture(written);
      inbox.takeAbort();
      inbox.liftBans();
    }
  }

  /** A PDU may fail to encode for want of a captured value, or of a party that a neighbour takes from the IUT's call. */
  private restsOnIut({ problem }: CodecError, written: CaseStep): boolean {
    const followsCall = written.text.startsWith('neighbour') && this.inbox.unmet !== undefined;
    return (
      (followsCall && problem.startsWith('is missing')) || namesIn(written).some((name) => this.cast.captured.has(name))
    );
  }

  private capture(written: CaseStep): void {
    for (const name of namesIn(written)) this.cast.captured.set(name, STAND_IN);
  }
}
