import type { Call, Leg } from '../calls/call';
import { isGroup, onAir, samePlace } from '../calls/message';
import type { CallName, Member } from '../language/cast';
import { namesParty } from './call-defaults';
import type { Stage } from './tester';

/** Where the users and groups that the harness plays stand in one case's calls. */
export class CaseLegs {
  private readonly calls = new Set<Call>();
  /** Offers that the tester turned down by itself, as a busy terminal would. */
  private readonly declined = new Set<Leg>();
  /** The group call that each user has entered late. */
  private readonly entered = new Map<Member, Leg>();

  constructor(private readonly stage: Stage) {}

  add(call: Call): void {
    this.calls.add(call);
  }

  decline(leg: Leg): void {
    this.declined.add(leg);
  }

  enter(member: Member, leg: Leg): void {
    this.entered.set(member, leg);
  }

  /** Of one member, or of all, in the order of their beginning. With `party`, only of the calls with that party. */
  of(member: Member | undefined, party?: Member): Leg[] {
    const legs: Leg[] = [];
    for (const call of this.calls) {
      for (const leg of call.legs)
        if (this.isOf(leg, member) && !this.declined.has(leg) && (!party || this.isWith(leg, party))) legs.push(leg);
    }
    return legs.length > 1 ? legs.sort((a, b) => this.beginningOf(a) - this.beginningOf(b)) : legs;
  }

  current(member: Member, party?: Member): Leg | undefined {
    return this.of(member, party).findLast(({ live }) => live);
  }

  get liveOfUsers(): Leg[] {
    return this.of(undefined).filter(({ live, place }) => live && !isGroup(place));
  }

  /** The calls in which a user can send, the likeliest last: those of the case's groups, and its own. */
  openTo(member: Member): Leg[] {
    const ofGroups = this.of(undefined).filter(({ place }) => isGroup(place));
    const entered = this.entered.get(member);
    return [...ofGroups, ...(entered ? [entered] : []), ...this.of(member)].filter(({ live }) => live);
  }

  /** The call identifier of a member's latest call, or of the case's. */
  identifierOf({ of: member, with: party }: CallName): number | undefined {
    const latest = this.of(member ?? party, member && party).findLast(({ id }) => id !== undefined);
    return (latest ?? (member && !party ? this.entered.get(member) : undefined))?.id;
  }

  /** The trace entry of its first message. */
  beginningOf({ opening }: Leg): number {
    const { recorder } = this.stage;
    return recorder.messages.get(opening)?.seq ?? recorder.nextSeq;
  }

  private isOf({ place }: Leg, member: Member | undefined): boolean {
    return member ? samePlace(place, member) : onAir(place) && this.stage.cast.at(place) !== undefined;
  }

  private isWith(leg: Leg, party: Member): boolean {
    return namesParty(leg, party, this.stage.bench.mni) || (party.onAir && leg.call.legAt(party) !== undefined);
  }
}
