import { type Address, type Ranged, sameTsi, type Tsi } from '../../pdus';

/** Permanent, or temporary with this default. */
export type RestrictionMode = 'permanent' | 'restricted' | 'allowed';

/** A user's CAD definition, in the elements of DEFINE. Identities are whole TSIs. */
export interface CadDefinition {
  activationType: number;
  interceptionType: number;
  calledRestriction: number;
  callingRestriction: number;
  dispatcher?: Ranged<Address>;
  restrictedSource?: Ranged<Address>;
  restrictedDestination?: Ranged<Address>;
  restrictedArea?: Ranged<number>;
}

export interface Subscriber extends Tsi {
  /** The name under which a bench file lists it. */
  profile: string;
  /** Registered here, nowhere, or in the SwMI with this MNI. */
  location: 'here' | 'nowhere' | number;
  authenticated: boolean;
  clip: boolean;
  clir?: RestrictionMode;
  clirOverride?: boolean;
  colp?: boolean;
  colr?: RestrictionMode;
  colrOverride?: boolean;
  cad?: CadDefinition;
  /** Dispatchers and authorized users may manage its CAD. */
  managed?: boolean;
  rights?: 'dispatcher' | 'authorized user';
  ccbs?: boolean;
  barredIncoming?: boolean;
  barredOutgoing?: boolean;
  forwardTo?: Tsi;
  /** Set for a group: the other SwMIs where it is attached. */
  attachedIn?: number[];
  /** Set for a party behind the gateway. */
  number?: string;
  unidentified?: boolean;
}

export interface NetworkPlan {
  mni: number;
  /** N1 and N2. */
  neighbours: [number, number];
  gateway: number;
  firstSsi: number;
}

export const NO_RESTRICTIONS: CadDefinition = {
  activationType: 0,
  interceptionType: 1,
  calledRestriction: 0,
  callingRestriction: 0,
};
const [SPEECH, DATA] = [1, 2];

function populate({ mni, neighbours: [n1, n2], gateway, firstSsi }: NetworkPlan): Subscriber[] {
  const all: Subscriber[] = [];
  const add = (profile: string, traits: Partial<Subscriber> = {}, count = 1): Tsi => {
    for (let i = 0; i < count; i++) {
      all.push({
        profile,
        ssi: firstSsi + all.length,
        mni,
        location: 'here',
        authenticated: true,
        clip: true,
        ...structuredClone(traits),
      });
    }
    const { ssi, mni: home } = all.at(-1) as Subscriber;
    return { ssi, mni: home };
  };

  add('ordinary', {}, 14);
  add('no CLIP', { clip: false });
  add('CLIR permanent', { clir: 'permanent' });
  add('CLIR temporary, default restricted', { clir: 'restricted' });
  add('CLIR temporary, default allowed', { clir: 'allowed' });
  add('override privilege', { clirOverride: true });
  add('COLP', { colp: true });
  add('COLP with override', { colp: true, colrOverride: true });
  add('COLR permanent', { colr: 'permanent' });
  add('COLR temporary, default restricted', { colr: 'restricted' });
  add('COLR temporary, default allowed', { colr: 'allowed' });

  const dispatcher = add('dispatcher', { rights: 'dispatcher' });
  const second = add('second dispatcher', { rights: 'dispatcher' });
  const remote = add('remote dispatcher', { rights: 'dispatcher', mni: n1, location: n1 });
  add('authorized user', { rights: 'authorized user' });
  add('unauthenticated user', { rights: 'authorized user', authenticated: false });
  add('remote authorized user', { rights: 'authorized user', mni: n1, location: n1 });
  add('CAD managed', { managed: true, cad: NO_RESTRICTIONS }, 4);
  const listed = add('listed party');
  const cad = (definition: Partial<CadDefinition>): Partial<Subscriber> => ({
    cad: { ...NO_RESTRICTIONS, activationType: 1, dispatcher: [dispatcher], ...definition },
  });
  const outgoing = cad({ callingRestriction: SPEECH });
  const incoming = cad({ calledRestriction: SPEECH });
  const destination = cad({ restrictedDestination: [listed] });
  add('CAD outgoing speech', outgoing);
  add('CAD outgoing data', cad({ callingRestriction: DATA }));
  add('CAD incoming speech', incoming);
  add('CAD incoming speech, second dispatcher', cad({ calledRestriction: SPEECH, dispatcher: [second] }));
  add('CAD immediate', cad({ callingRestriction: SPEECH, interceptionType: 0 }));
  add('CAD destination', destination);
  add('CAD source', cad({ restrictedSource: [listed] }));
  add('CAD area', cad({ restrictedArea: [3] }));
  add('CAD remote dispatcher', cad({ callingRestriction: SPEECH, dispatcher: [remote] }));
  add('CAD destination with CLIR', { ...destination, clir: 'permanent' });
  const listedWithColr = add('listed party with COLR', { colr: 'permanent' });
  add('CAD destination with a COLR party', cad({ restrictedDestination: [listedWithColr] }));
  add('CAD incoming with COLR', { ...incoming, colr: 'permanent' });
  add('CAD outgoing and barred', { ...outgoing, barredOutgoing: true });
  add('CAD incoming and barred', { ...incoming, barredIncoming: true });

  add('CCBS', { ccbs: true }, 2);
  add('CCBS with CLIR', { ccbs: true, clir: 'allowed' });

  add('barred incoming', { barredIncoming: true });
  add('barred outgoing', { barredOutgoing: true });
  const forwardTo = add('forwarded-to');
  add('forwarding', { forwardTo });
  add('forwarding to COLR', { forwardTo: add('forwarded-to with COLR', { colr: 'permanent' }) });
  add('barred incoming and forwarding', { barredIncoming: true, forwardTo });

  add('unreachable', { location: 'nowhere' });
  add('migrated', { location: n1, rights: 'authorized user' });
  add('visitor', { mni: n1 });

  add('group', { attachedIn: [] });
  add('group with COLR', { attachedIn: [], colr: 'permanent' });
  add('group with override', { attachedIn: [] });
  add('group spanning N1', { attachedIn: [n1] });
  add('group spanning N1 with COLR', { attachedIn: [n1], colr: 'permanent' });
  add('group spanning N1 and N2', { attachedIn: [n1, n2] });
  add('CAD group', { attachedIn: [n1], ...incoming });
  add("neighbour's group", { attachedIn: [], mni: n1 });

  add('external party', { ssi: gateway, number: '0123456789' });
  add('external party, restricted', { ssi: gateway, number: '0123456790', colr: 'permanent' });
  add('external party, unidentified', { ssi: gateway, number: '0123456791', unidentified: true });
  return all;
}

/** The subscriber database. */
export class Directory {
  readonly all: Subscriber[];

  constructor(readonly plan: NetworkPlan) {
    this.all = populate(plan);
  }

  find(tsi: Tsi | undefined, number?: string): Subscriber | undefined {
    return this.all.find((one) => sameTsi(one, tsi) && one.number === number);
  }

  /** The user who has this address on the air interface. */
  onAir(ssi: number): Subscriber | undefined {
    return this.all.find((one) => one.ssi === ssi && one.location === 'here' && !one.attachedIn && !one.number);
  }

  withProfile(profile: string): Subscriber[] {
    return this.all.filter((one) => one.profile === profile);
  }
}

export function tsiOf({ ssi, mni }: Tsi): Tsi {
  return { ssi, mni };
}
