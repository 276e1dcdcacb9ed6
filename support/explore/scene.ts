import type { Bench } from '../bench/bench';
import type { Call, Leg, TrackedMessage } from '../calls/call';
import { onAir, samePlace } from '../calls/message';
import { type Member, pointOf } from '../language/cast';
import type { Observation } from '../language/observation';
import type { TraceEntry } from '../language/trace';
import { FIRST_PRE_EMPTIVE_PRIORITY, splitMni } from '../pdus';
import type { CaseRun } from '../testers/case-run';
import type { Dice } from './dice';

const HIGHEST_SSI = 2 ** 24 - 2;

/** The traffic up to a trace entry, less copies, probes and clean-up. */
interface Traffic {
  upTo: number;
  messages: TrackedMessage[];
  calls: Call[];
  liveLegs: Leg[];
}

/** How things stand in the scenario in hand. Moves are chosen by it, so a call that the IUT has refused is never answered. */
export class Scene {
  readonly bench: Bench;
  private cast: Member[] | undefined;
  private latest: Traffic | undefined;

  constructor(
    private readonly run: CaseRun,
    readonly dice: Dice,
    /** The SwMI has been seen to give all parties of a call one identifier. */
    private readonly sharesIdentifiers: () => boolean,
  ) {
    this.bench = run.bench;
  }

  claims(...options: string[]): boolean {
    return options.every((option) => this.bench.pics[option] === true);
  }

  /** Those who have a role. Read it only once they have all been cast. */
  get members(): Member[] {
    return (this.cast ??= this.run.cast.all.filter(({ role }) => /^[A-Z]\d*$/.test(role)));
  }

  /** The users whom the harness plays on a SwMI's air link. */
  get users(): Member[] {
    return this.members.filter((member) => member.onAir && !member.group);
  }

  having(profile: RegExp): Member[] {
    return this.members.filter((member) => profile.test(member.profile ?? ''));
  }

  /** As a step names it. */
  nameOf(member: Member): string {
    return member.number ? `external party ${member.role}` : pointOf(member);
  }

  member(name: string): Member | undefined {
    return this.run.cast.find(name);
  }

  memberAt({ place }: Pick<Leg, 'place'>): Member | undefined {
    return onAir(place) ? this.run.cast.at(place) : undefined;
  }

  get messages(): readonly TrackedMessage[] {
    return this.traffic.messages;
  }

  get calls(): readonly Call[] {
    return this.traffic.calls;
  }

  get liveLegs(): readonly Leg[] {
    return this.traffic.liveLegs;
  }

  /** The member's part in its latest call that has not ended. */
  legOf(member: Member | undefined): Leg | undefined {
    return member?.onAir ? this.liveLegs.findLast(({ place }) => samePlace(place, member)) : undefined;
  }

  /**
   * An offer is matched to its call by an identifier that both parties share, or else by who was dialled. That is guesswork
   * while an earlier call has no such identifier and has not reached the party dialled, so no call is placed then.
   */
  get mayPlaceCall(): boolean {
    const reachedDialled = ({ legs, dialled }: Call): boolean =>
      legs.some(({ side, place }) => side === 'called' && onAir(place) && place.ssi === dialled?.ssi);
    const isIdentified = ({ calling }: Call): boolean => this.sharesIdentifiers() && calling?.id !== undefined;
    return this.calls.every((call) => !call.live || isIdentified(call) || reachedDialled(call));
  }

  /** The PDUs or primitives of this name that the IUT has sent, less the copies. */
  received(name: string): Observation[] {
    return this.run.inbox.observations.filter((one) => one.name === name && !one.message?.copy);
  }

  /** The primitives of a radio's user, in both directions. */
  primitivesOf(who: string): TraceEntry[] {
    return this.run.recorder.entries.filter(({ link, party }) => link === 'sap' && party === who.replace(/^the /, ''));
  }

  /** The same, since its last call ended. */
  sinceIdle(who: string): TraceEntry[] {
    const entries = this.primitivesOf(who);
    return entries.slice(entries.findLastIndex(({ name }) => name.startsWith('TNCC-RELEASE')) + 1);
  }

  /** The names that steps have captured, such as "$call1", with their values. */
  get captured(): ReadonlyMap<string, unknown> {
    return this.run.cast.captured;
  }

  /** The ends of the range, as far as the emergency guard allows. */
  priority(): number {
    const highest = this.bench.allowEmergency ? [FIRST_PRE_EMPTIVE_PRIORITY, 15] : [];
    return this.dice.pick([0, 1, 5, FIRST_PRE_EMPTIVE_PRIORITY - 1, ...highest]);
  }

  /** For a terminal bench, where nobody real is reached: the ends of each range, and foreigners who resemble a local user. */
  identity(): string {
    const { mcc, mnc } = splitMni(this.bench.mni);
    const local = this.run.cast.get('B').ssi;
    const foreign = [`${mcc ^ 1}-${mnc}`, `${mcc}-${mnc ^ 1}`, '1-0', '999-16382'].filter(
      (network) => network !== `${mcc}-${mnc}`,
    );
    const ends = [1, HIGHEST_SSI].filter((ssi) => ssi !== this.bench.gateway && ssi !== this.bench.iut.ssi);
    const tsi = `${this.dice.pick(foreign)}-${this.dice.pick([local, ...ends])}`;
    return this.dice.pick(['B', 'C', 'V', 'TSI of B', ...ends.map(String), tsi, tsi, tsi]);
  }

  /** For a terminal bench: the shortest and the longest external number, and each symbol. */
  digits(): string {
    return this.dice.pick(['7', '0', '0044', '+4930901820', '*21#', '#31#0123', '012345678901234567890123']);
  }

  private get traffic(): Traffic {
    const { recorder } = this.run;
    if (this.latest?.upTo === recorder.nextSeq) return this.latest;
    const messages = [...recorder.messages.keys()].filter(
      ({ belongs, copy }) => !copy && belongs !== 'probe' && belongs !== 'clean-up',
    );
    const calls = [...new Set(messages.map(({ call }) => call))].filter((call) => call !== undefined);
    const liveLegs = calls.flatMap(({ legs }) => legs).filter(({ live }) => live);
    return (this.latest = { upTo: recorder.nextSeq, messages, calls, liveLegs });
  }
}
