import type { Bench, Neighbour } from '../bench/bench';
import { suggest } from '../bench/suggest';
import type { Owner } from '../calls/call';
import type { CallTracker } from '../calls/tracker';
import type { CodecOptions, Coded, Elements, Pdu, Values } from '../codec';
import type { Calibration } from '../judge/results';
import type { Cast } from '../language/cast';
import type { Cell, Layer } from '../language/cells';
import { StepError } from '../language/failure';
import { type Observation, reservedValue, serviceFlags } from '../language/observation';
import { Template } from '../language/template';
import type { TraceEntry } from '../language/trace';
import type { AirLink } from '../links/air';
import type { Identification } from '../links/at/identify';
import type { Clock } from '../links/clock';
import type { Pss1Connection, Pss1Endpoint } from '../links/isi/endpoint';
import type { Pss1Message } from '../links/isi/types';
import { type Address, carried, facilityRouteing, showAddress, ss, type SsPdu } from '../pdus';
import type { BuiltInDriver } from '../sap/drivers/built-in';
import { guardRequest } from './guard';
import type { Inbox } from './inbox';
import type { Recorder } from './recorder';
import type { TapArrears } from './tap-arrears';

/** What outlasts a case of a live bench's tap. */
export interface TapState {
  /** Why it has stopped, if it has. */
  readonly ended: string | undefined;
  readonly arrears: TapArrears;
}

/** What numbers a case's PSS1 connections and invokes. */
export type IsiCaller = Pick<Pss1Endpoint, 'open' | 'nextInvokeId'>;

/** A bench's open links and what is known of them, which outlast its cases. */
export interface Ports {
  readonly bench: Bench;
  readonly clock: Clock;
  readonly codec: CodecOptions;
  readonly tracker: CallTracker;
  /** By radio. */
  readonly drivers: readonly BuiltInDriver[][];
  readonly air: AirLink | undefined;
  readonly tap: TapState;
  readonly endpoints: ReadonlyMap<Neighbour, Pss1Endpoint>;
  readonly identified: Record<string, Identification | string>;
  readonly calibration: Calibration | undefined;
  /** Added to the SSIs of users of other networks, so that cases in hand together have different ones. */
  readonly strangersFrom: number;
  callerOf(neighbour: Neighbour): IsiCaller | undefined;
  nextCallIdentifier(): number;
}

export interface Pss1Event {
  endpoint: Pss1Endpoint;
  inbound: boolean;
  bytes: Buffer;
  message: Pss1Message | undefined;
  connection: Pss1Connection | undefined;
}

/** What the testers of one case share. It owns the case's calls. */
export interface Stage extends Owner {
  readonly session: Ports;
  readonly bench: Bench;
  readonly cast: Cast;
  readonly inbox: Inbox;
  readonly recorder: Recorder;
}

/** Someone whom the harness plays, as a step sees them. */
export interface Actor {
  /** Sends a carrier with these SS PDUs. Without a carrier, they go call unrelated. */
  send(carrier: string | undefined, ssNames: string[], cells: Cell[]): void;
  /** Sends a whole PDU exactly as given. */
  sendBits(bits: string): void;
  template(names: string[], carriers: string[], cells: Cell[]): Template;
}

/** The harness's side of one link: the upper tester at a terminal's user, or a lower tester on the air or the ISI. */
export interface Tester {
  /** The link on which the IUT must show itself alive, if it has a part in the case there. */
  readonly link: TraceEntry['link'] | undefined;
  /** A round trip after which all that the IUT had to say has arrived. Throws NoAnswerError. */
  flush?(): Promise<void>;
  /** Brings the IUT back to idle, and undoes what the case changed. */
  cleanUp(): Promise<void>;
  /** Asks the IUT for a sign of life. Throws NoAnswerError if it ignores a probe that it is known to answer. */
  probe(): Promise<void>;
  /** On links that have been opened anew: ends the calls that the IUT may still have. */
  recover?(): Promise<void> | void;
}

export interface Vocabulary {
  point: string;
  /** What can arrive at this point, besides SS PDUs. */
  pdus: ReadonlyMap<string, Pick<Pdu, 'name' | 'elements'>>;
  /** Rows about the carriage that any of them may have. */
  outer?: Elements;
  routed?: boolean;
  /** The network that a bare SSI stands for here. */
  implied?: number;
}

export function pduTemplate(
  { cast }: Stage,
  vocabulary: Vocabulary,
  names: string[],
  carriers: string[],
  cells: Cell[],
): Template {
  const { point, pdus, outer, routed, implied } = vocabulary;
  const find = (name: string, among: Vocabulary['pdus'][]): Layer => {
    const found = among.map((known) => known.get(name)).find((one) => one !== undefined);
    if (found) return found;
    const known = among.flatMap((one) => [...one.keys()]);
    throw new StepError(`${point} has nothing to do with "${name}"${suggest(name, known)}`);
  };
  const layers = names.map((name) => find(name, [pdus, ss.members]));
  if (names.some((name) => ss.members.has(name))) {
    if (routed) layers.push({ name: 'Facility', elements: facilityRouteing });
    layers.push(...(carriers.length > 0 ? carriers.map((name) => find(name, [pdus])) : pdus.values()));
  }
  if (outer) layers.push({ name: 'PSS1', elements: outer });
  return new Template({ point, names, carriers, cells }, layers, cast, cast.glossary('expect', implied));
}

const PARTY_KEY =
  /^((calling|called|connected|transmitting)(Party|User|LineIdentity)|gatewayIdentity|source|destination)$/;

function identitiesIn(values: object): Address[] {
  const identities: Address[] = [];
  for (const key of Object.keys(values)) {
    const one = (values as Record<string, Address | undefined>)[key];
    if (typeof one === 'object' && one?.ssi !== undefined && PARTY_KEY.test(key)) identities.push(one);
  }
  return identities;
}

/** Puts what the IUT sent in the inbox. Whatever a step checks, a party that it names must have a part in the case. */
export function deliver({ cast, recorder, inbox }: Stage, observations: Observation[], coded?: Coded): void {
  const ofServices = coded ? serviceFlags(coded) : [];
  for (const flag of coded?.flags ?? []) {
    const judged = ofServices.includes(flag) || flag.key === 'ssType' || flag.pdu === 'OTHER SS PDU';
    if (!judged) recorder.warnings.add(reservedValue(flag).message);
  }
  for (const { name, parts, point, carrier, entry } of observations) {
    const values: Values = parts[0]?.values ?? {};
    if (carrier) cast.ssPdus.push({ ssPdu: values as SsPdu, to: cast.find(point) });
    const stranger = identitiesIn(values).find((identity) => !cast.knows(identity));
    if (stranger) recorder.deviates(`${name} names ${showAddress(stranger)}, who has no part in this case`, entry);
  }
  inbox.add(...observations);
}

/** Checks and notes what the harness is about to send. */
export function prepare({ session, cast }: Stage, value: object): void {
  guardRequest(session, value);
  for (const ssPdu of carried(value)) cast.ssPdus.push({ ssPdu, to: cast.find('terminal') });
  for (const pdu of [value, ...carried(value)])
    for (const { ssi = 0, mni } of identitiesIn(pdu)) cast.mention({ ssi, mni });
}
