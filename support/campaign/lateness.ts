import { Failure } from './failure';
import type { Inbox } from './inbox';
import type { Observation } from './observation';
import type { Session } from './session';
import type { Template } from './template';

/** How many later cases watch for the answer that a case waited for in vain. */
const MEMORY = 3;

type Filter = (observation: Observation) => boolean;

/** Tells an answer that is late, in its own case or in a later one, from one that is missing or uncalled for. */
export class Lateness {
  /** An earlier case whose answer turned up in this one. */
  earlierCase: string | undefined;
  private late = false;
  private afterTheEnd: Observation | undefined;

  constructor(
    private readonly id: string,
    private readonly inbox: Inbox,
    private readonly session: Session,
  ) {}

  get doubts(): string[] {
    return [
      this.earlierCase && `what ${this.earlierCase} was waiting for seems to have come in this case`,
      this.late && 'the answer came after timers.response had run out; raise it if the IUT is slow',
      this.afterTheEnd && `${this.afterTheEnd.name} came after the case had ended`,
    ].filter((doubt) => typeof doubt === 'string');
  }

  /** Whether what the steps waited for in vain has come since. */
  look(among: Filter = () => true): boolean {
    const { unmet, observations } = this.inbox;
    const since = ({ entry: { phase } }: Observation): boolean => phase === 'check' || phase === 'postamble';
    return (this.late ||= observations.some(
      (one) => one.state === 'open' && since(one) && among(one) && unmet?.matches(one),
    ));
  }

  /** A stalled link lets go of what it held just ahead of the probe, the call that began at trace entry `from`. */
  lookBehindProbe(from: number, among: Filter): void {
    const since = this.inbox.observations.filter(({ entry }) => entry.seq >= from);
    const offered = since.findLast(({ name }) => name === 'TNCC-SETUP indication')?.entry.seq ?? from;
    const ofProbe: Filter = ({ name, entry }) => entry.seq >= offered && /^TNCC-|-INFORM1 /.test(name);
    this.look((one) => among(one) && !ofProbe(one));
    this.afterTheEnd = since.find((one) => !one.passable || (one.name === 'TNCC-SETUP indication' && !ofProbe(one)));
  }

  /** A message too many, or one that has led the case astray, may be what an earlier case was waiting for. */
  lookForEarlier(cause: unknown, astray: boolean): void {
    const detail = cause instanceof Failure ? cause.detail : undefined;
    if (!detail && !astray) return;
    const surplus = detail?.kind === 'unexpected' || detail?.kind === 'forbidden';
    const belongsTo = (template: Template, one: Observation): boolean => {
      const blamed = one.entry.seq === detail?.entry && detail.kind !== 'timeout';
      if (blamed && surplus && template.wanted.names.includes(one.name) && (one.state === 'open' || one.carrier)) return true;
      return (blamed || astray) && !one.passable && template.matches(one);
    };
    this.earlierCase ??= this.session.overdue.find(
      ({ template }) => template && this.inbox.observations.some((one) => belongsTo(template, one)),
    )?.id;
  }

  /** Leaves word for the next cases of what is still to come. */
  handOn(): void {
    const { session, id } = this;
    const own = { id, template: this.late ? undefined : this.inbox.overdue };
    session.overdue = [...session.overdue.filter((one) => one.id !== this.earlierCase), own].slice(-MEMORY);
  }
}
