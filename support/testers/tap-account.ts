/** A log does not say what it has dropped. So it is held against what the radios were told, and said, on their PEI. */
import { type Bench, radioAt } from '../bench/bench';
import type { Call, Leg } from '../calls/call';
import { type AirAddress, isGroup } from '../calls/message';
import type { TraceEntry } from '../language/trace';
import type { Recorder } from './recorder';

const ssiOf = (leg: Leg | undefined): number | undefined => (leg?.place as AirAddress | undefined)?.ssi;

const has = ({ messages }: Leg, name: string): boolean => messages.some(({ fields }) => fields.pdu === name);

/** The calls of one case as the tap shows them, beside the primitives in its trace. */
export class TapAccount {
  /** Those that began with a radio's U-SETUP, in order. */
  readonly calls: Call[] = [];

  constructor(
    private readonly bench: Bench,
    private readonly recorder: Recorder,
  ) {}

  /** The calls that the radios were told to make, but for one that a radio refused. */
  get requests(): TraceEntry[] {
    return this.primitives('TNCC-SETUP request').filter((request, i, all) => {
      const since = this.recorder.entries.slice(request.seq, all[i + 1]?.seq);
      const refusal = since.findIndex(({ event }) => event === 'refusal');
      return refusal < 0 || since.slice(0, refusal).some(({ link, background }) => link === 'air' && !background);
    });
  }

  /** The call that was asked for last, once the tap shows it. */
  get latest(): Call | undefined {
    return this.calls[this.requests.length - 1];
  }

  /** Whether the tap shows the offer of another radio's latest call, or of an earlier one that is yet to ring. */
  showsOfferTo(radio: string): boolean {
    const { requests, calls } = this;
    const latest = requests.findLastIndex(({ party }) => party !== radio);
    const rings = this.primitives('TNCC-SETUP indication').filter(({ party }) => party === radio);
    const hangUps = this.primitives('TNCC-RELEASE request');
    return requests.some((request, i) => {
      const offer = calls[i] && this.offerIn(calls[i], radio);
      if (!offer || request.party === radio) return false;
      return i === latest || (offer.live && [...rings, ...hangUps].every(({ seq }) => seq < request.seq));
    });
  }

  /** A call that no radio was told to make at that point, and that must therefore be an earlier one. */
  get surplus(): string | undefined {
    const { requests, recorder, bench } = this;
    const stray = this.calls.find(({ calling }, i) => {
      const seq = calling && recorder.messages.get(calling.opening)?.seq;
      const request = requests[i];
      return !request || request.party !== radioAt(bench, ssiOf(calling)) || (seq ?? 0) < request.seq;
    });
    return stray && `a U-SETUP from ${radioAt(bench, ssiOf(stray.calling))} that this case did not ask for`;
  }

  /** The first thing that must have been on the air, and that the tap has not shown. */
  get missing(): string | undefined {
    const unseen = this.requests[this.calls.length];
    if (unseen) return `U-SETUP from ${unseen.party}`;
    for (const { party } of this.primitives('TNCC-SETUP confirm')) {
      const confirms = this.primitives('TNCC-SETUP confirm').filter((one) => one.party === party);
      if (this.calls.filter((call) => this.connects(call, party)).length < confirms.length)
        return `connection of ${party}`;
    }
    // A group call may go on after its caller has left.
    const isOver = (call: Call): boolean =>
      !call.live || (call.legs.some(({ place }) => isGroup(place)) && /clearing|ended/.test(call.calling?.state ?? ''));
    return this.calls.every(isOver) ? undefined : 'release of the call';
  }

  private primitives(name: string): TraceEntry[] {
    return this.recorder.entries.filter((one) => one.link === 'sap' && one.name === name && one.phase !== 'start-up');
  }

  private offerIn({ legs }: Call, radio: string): Leg | undefined {
    return legs.find(
      (leg) => leg.side === 'called' && (isGroup(leg.place) || radioAt(this.bench, ssiOf(leg)) === radio),
    );
  }

  private connects(call: Call, radio: string): boolean {
    const { calling } = call;
    if (calling && radioAt(this.bench, ssiOf(calling)) === radio) return has(calling, 'D-CONNECT');
    const offer = this.offerIn(call, radio);
    return !!offer && (isGroup(offer.place) || (has(offer, 'U-CONNECT') && has(offer, 'D-CONNECT ACKNOWLEDGE')));
  }
}
