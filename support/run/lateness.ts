import type { Cast } from '../language/cast';
import { Failure } from '../judge/failure';
import type { Inbox } from '../testers/inbox';
import type { Observation } from '../language/observation';
import type { Recorder } from '../testers/recorder';
import type { TraceEntry } from '../judge/results';
import type { Session } from './session';

/** How many later cases watch for the answer that a case waited for in vain. */
const MEMORY = 3;
const ENDS_CALL = /^D-(RELEASE|DISCONNECT)/;
const INTRODUCES_CALL = /^D-(SETUP|CALL PROCEEDING|ALERT|CONNECT(?! ACK))/;

type Filter = (observation: Observation) => boolean;

/** Tells an answer that is late, in its own case or in a later one, from one that is missing or uncalled for. */
export class Lateness {
  /** An earlier case whose answer turned up in this one. */
  earlierCase: string | undefined;
  /** It came for a user or group with no part in this case, and so did no harm here. */
  private passedOver = false;
  /** An earlier case whose calls or clean-up explain a message too many. */
  private aftermathOf: string | undefined;
  private late = false;
  private afterTheEnd: Observation | undefined;

  constructor(
    private readonly id: string,
    private readonly inbox: Inbox,
    private readonly recorder: Recorder,
    private readonly session: Session,
    private readonly cast: Cast,
  ) {}

  get doubts(): string[] {
    return [
      this.earlierCase &&
        !this.passedOver &&
        `what ${this.earlierCase} was waiting for seems to have come in this case`,
      this.aftermathOf && `a message that ${this.aftermathOf} set off seems to have come in this case`,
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

  /** A message too many, or one that has led the case astray, may be what an earlier case was waiting for or set off. */
  lookForEarlier(cause: unknown): void {
    const detail = cause instanceof Failure ? cause.detail : undefined;
    const astray = this.recorder.deviations.length > 0;
    if (!detail && !astray) return;
    const { observations } = this.inbox;
    const blamed = observations.filter(({ entry }) => entry.seq === detail?.entry && detail.kind !== 'timeout');
    const surplus = detail?.kind === 'unexpected' || detail?.kind === 'forbidden' ? blamed : [];
    const own = callsIn(this.recorder.entries.filter(({ name }) => INTRODUCES_CALL.test(name)));
    // A stale release looks like the refusal of a new call, until that call goes on.
    const goesOn = ({ point, entry }: Observation): boolean =>
      observations.some((one) => one.point === point && one.entry.seq > entry.seq && INTRODUCES_CALL.test(one.name));
    const falseEnds = observations.filter((one) => ENDS_CALL.test(one.name) && goesOn(one));
    for (const { id, template, calls, undone } of this.session.overdue) {
      const ofItsCall = ({ entry }: Observation): boolean => callsIn([entry]).some((call) => calls.includes(call));
      const suspects = observations.filter((one) => astray || blamed.includes(one) || ofItsCall(one));
      const awaited =
        surplus.some((one) => template?.wanted.names.includes(one.name) && (one.state === 'open' || one.carrier)) ||
        suspects.some((one) => !one.passable && template?.matches(one));
      if (awaited) this.earlierCase ??= id;
      const setOff = (one: Observation): boolean =>
        undone.includes(one.name) || (ofItsCall(one) && !callsIn([one.entry]).some((call) => own.includes(call)));
      if ([...surplus, ...falseEnds].some(setOff)) this.aftermathOf ??= id;
    }
  }

  /** Leaves word for the next cases of what may still come. */
  handOn(probeUnanswered: boolean): void {
    const { session, id, inbox, recorder } = this;
    const cleaning = (inbound: boolean): string[] =>
      recorder.entries
        .filter((entry) => entry.phase === 'postamble' && entry.inbound === inbound)
        .flatMap(({ name }) => name.split(' + ').slice(1));
    const undone = cleaning(false).map((name) => `${name} ACK`);
    for (const name of cleaning(true)) if (undone.includes(name)) undone.splice(undone.indexOf(name), 1);
    if (probeUnanswered) undone.push('ReturnError', 'Reject');
    const template = this.late ? undefined : inbox.overdue;
    const ssi = template && this.cast.find(template.wanted.point)?.ssi;
    const own = { id, template, ssi, calls: callsIn(recorder.entries), undone };
    this.lookAmongBystanders();
    session.overdue = [...session.overdue.filter((one) => one.id !== this.earlierCase), own].slice(-MEMORY);
  }

  private lookAmongBystanders(): void {
    if (this.earlierCase) return;
    this.earlierCase = this.session.overdue.find(
      ({ template, ssi }) =>
        template &&
        this.recorder.entries.some(
          ({ link, party, name }) =>
            link === 'air' &&
            (party === `SSI ${ssi}` || party === `group ${ssi}`) &&
            name.split(' + ').some((one) => template.wanted.names.includes(one)),
        ),
    )?.id;
    this.passedOver = true;
  }
}

function callsIn(entries: readonly TraceEntry[]): number[] {
  const fields = entries.flatMap(({ link, pdus = [] }) => (link === 'air' ? pdus.map((pdu) => pdu.fields) : []));
  return fields.flatMap((one) => ('callIdentifier' in one && one.callIdentifier ? [Number(one.callIdentifier)] : []));
}
