import type { Bits, CodecError, Coded, Message, Values } from '../codec';

/** A PDU's name and elements. */
export type Fields = Message & Values;

/** A terminal or a group on the air interface. */
export interface AirAddress {
  ssi: number;
  group: boolean;
}

/** A neighbouring SwMI's end of one PSS1 connection. `connection` only tells one from another. */
export interface IsiAddress {
  mni: number;
  connection: object | undefined;
}

export type Place = (AirAddress & { connection?: never }) | (IsiAddress & { ssi?: never; group?: never });

export const onAir = (place: Place): place is AirAddress => place.ssi !== undefined;

export const isGroup = (place: Place): boolean => onAir(place) && place.group;

export function samePlace(a: Place, b: Place): boolean {
  return a.ssi === b.ssi && a.group === b.group && a.connection === b.connection;
}

/** A CMCE or ANF-ISI PDU as it passed between the network and one of the parties around it. */
export interface Sighting {
  /** The party's end. */
  place: Place;
  /** On the air, the uplink. */
  toNetwork: boolean;
  /** The harness's own PDUs are all meant, so none of them is a copy. */
  fromIut: boolean;
  /** In milliseconds. */
  time: number;
  bits: Bits;
  coded?: Coded;
  /** Why the bits do not decode. */
  error?: CodecError;
  /** Why the harness sent it, where no step did. */
  purpose?: 'probe' | 'clean-up';
}

export function sameBits(a: Sighting, b: Sighting): boolean {
  return a.bits === b.bits && a.toNetwork === b.toNetwork && samePlace(a.place, b.place);
}

/** Of a PDU that does not decode, its name and the call identifier, if it got that far. */
export function fieldsOf({ coded, error }: Pick<Sighting, 'coded' | 'error'>): Fields {
  if (coded) return coded.value as Fields;
  const identifier = error?.layout.find(({ key }) => key === 'callIdentifier');
  return { pdu: error?.layout[0]?.pdu ?? '', ...(identifier && { callIdentifier: parseInt(identifier.bits, 2) }) };
}

/** A reserved SS type, with which the harness asks a SwMI for a sign of life. Cases leave it alone. */
export const PROBE_SS_TYPE = 47;

/** What a PDU does to its call, on the air or on the ISI. */
export const setsUp = (name: string): boolean => /[- ]SETUP( INITIATE)?$/.test(name);
export const asksToClear = (name: string): boolean => /^(\w|ISI)-DISCONNECT$/.test(name);
export const releases = (name: string): boolean => /^(\w-RELEASE|ISI-(RELEASE|REJECT)|ISIIC-DISCONNECT)$/.test(name);
export const endsCall = (name: string): boolean => asksToClear(name) || releases(name);

/** The answers to U-SETUP that give the call its identifier (EN 300 392-2 clause 14.5.1.1.2). */
export const acceptsSetUp = (name: string): boolean => /^D-(CALL PROCEEDING|ALERT|CONNECT)$/.test(name);

/** A step of the set-up or the clearing, which a party needs only once in a call. */
export function comesOnce(name: string): boolean {
  return setsUp(name) || endsCall(name) || /[- ](CALL PROCEEDING|ALERT(ING)?|CONNECT|ACKNOWLEDGE)$/.test(name);
}
