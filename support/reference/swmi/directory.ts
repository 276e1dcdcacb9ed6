import { sameTsi, type Tsi } from '../../pdus';

/** A user, a group or a party behind the gateway. Each service declares the further fields that it provisions. */
export interface Subscriber extends Tsi {
  /** The name under which a bench file lists it. */
  profile: string;
  /** Registered here, nowhere, or in the SwMI with this MNI. */
  location: 'here' | 'nowhere' | number;
  authenticated: boolean;
  /** What it may do to other users' services. */
  rights?: 'dispatcher' | 'authorized user';
  barredIncoming?: boolean;
  barredOutgoing?: boolean;
  forwardTo?: Tsi;
  /** Set for a group: the other SwMIs where it is attached. */
  attachedIn?: number[];
  /** Set for a party behind the gateway. */
  number?: string;
  /** An external party whose network gives no connected number. */
  unidentified?: boolean;
  /** Which of the further sets it is in, where the SwMI has subscribers for several cases at once. */
  set?: number;
  /** Radio A of a live bench is this user. */
  firstRadio?: boolean;
}

export interface NetworkPlan {
  mni: number;
  /** N1 and N2. */
  neighbours: [number, number];
  gateway: number;
  firstSsi: number;
}

/**
 * Enters `count` subscribers, and returns the first. `place` is how far its SSI lies from the network's first one. Stored
 * bench files hold these SSIs, so a subscriber keeps its place and a new one takes a free place.
 */
export type Enrol = (place: number, profile: string, traits?: Partial<Subscriber>, count?: number) => Tsi;
export type Provision = (enrol: Enrol, plan: NetworkPlan) => void;

/** The subscriber database. */
export class Directory {
  readonly all: Subscriber[];
  private readonly bySsi = new Map<number | undefined, Subscriber[]>();

  constructor(
    readonly plan: NetworkPlan,
    provisions: readonly Provision[],
  ) {
    const { mni, firstSsi } = plan;
    const byPlace = new Map<number, Subscriber>();
    const enrol: Enrol = (first, profile, traits = {}, count = 1) => {
      for (let place = first; place < first + count; place++) {
        if (byPlace.has(place)) throw new Error(`the place ${place} of "${profile}" is taken`);
        const ssi = firstSsi + place;
        byPlace.set(place, { profile, ssi, mni, location: 'here', authenticated: true, ...structuredClone(traits) });
      }
      return tsiOf(byPlace.get(first) as Subscriber);
    };
    for (const provision of provisions) provision(enrol, plan);
    this.all = [...byPlace].sort(([a], [b]) => a - b).map(([, subscriber]) => subscriber);
    for (const one of this.all) this.bySsi.set(one.ssi, [...(this.bySsi.get(one.ssi) ?? []), one]);
  }

  find(tsi: Tsi | undefined, number?: string): Subscriber | undefined {
    return this.bySsi.get(tsi?.ssi)?.find((one) => sameTsi(one, tsi) && one.number === number);
  }

  /** The user who has this address on the air interface. */
  onAir(ssi: number): Subscriber | undefined {
    return this.bySsi.get(ssi)?.find((one) => one.location === 'here' && !one.attachedIn && !one.number);
  }

  withProfile(profile: string): Subscriber[] {
    return this.all.filter((one) => one.profile === profile);
  }
}

export function tsiOf({ ssi, mni }: Tsi): Tsi {
  return { ssi, mni };
}
