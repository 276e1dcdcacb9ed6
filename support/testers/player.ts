import type { Bench } from '../bench/bench';
import { suggest } from '../bench/suggest';
import { type CodecError, type Coded, type Elements, type Pdu, type Values } from '../codec';
import { type Address, carried, facilityRouteing, FIRST_PRE_EMPTIVE_PRIORITY, showAddress, ss } from '../pdus';
import { UnableError } from '../sap/driver';
import type { Cast } from '../language/cast';
import type { Cell, Layer } from '../language/cells';
import { Failure, StepError } from '../judge/failure';
import type { Inbox } from './inbox';
import type { Observation } from '../language/observation';
import type { Recorder } from './recorder';
import type { TraceEntry } from '../judge/results';
import type { Session } from '../run/session';
import { Template } from '../language/template';

/** What the players of one case share. */
export interface Stage {
  session: Session;
  bench: Bench;
  cast: Cast;
  inbox: Inbox;
  recorder: Recorder;
  /** The harness has begun to clear a call, so releases need no further explanation. */
  clearing: boolean;
}

/** Someone whom the harness plays, as a step sees them. */
export interface Actor {
  /** Sends a carrier with these SS PDUs. Without a carrier, they go call unrelated. */
  send(carrier: string | undefined, ssNames: string[], cells: Cell[]): void;
  /** Sends a whole PDU exactly as given. */
  sendBits(bits: string): void;
  template(names: string[], carriers: string[], cells: Cell[]): Template;
}

/** The harness's side of one link. */
export interface Player {
  /** A round trip after which all that the IUT had to say has arrived. */
  flush(): Promise<void>;
  /** Brings the IUT back to idle, and undoes what the case changed. */
  cleanUp(): Promise<void>;
  /** Throws NoAnswerError unless the IUT answers. After a silence it must be the function under test that answers. */
  prove(afterSilence: boolean): Promise<void>;
}

/** A reserved SS type, with which the harness asks a SwMI for a sign of life. Cases leave it alone. */
export const PROBE_SS_TYPE = 47;
export const PROBE = { pdu: 'OTHER SS PDU', ssType: PROBE_SS_TYPE, ssPduType: 5, contents: '0' } as const;

export function isProbeAnswer(value: object): boolean {
  const nested = carried(value);
  return nested.length > 0 && nested.every((ssPdu) => 'ssType' in ssPdu && ssPdu.ssType === PROBE_SS_TYPE);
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
    if (!found)
      throw new StepError(
        `${point} has nothing to do with "${name}"${suggest(
          name,
          among.flatMap((known) => [...known.keys()]),
        )}`,
      );
    return found;
  };
  const layers = names.map((name) => find(name, [pdus, ss.members]));
  if (names.some((name) => ss.members.has(name))) {
    if (routed) layers.push({ name: 'Facility', elements: facilityRouteing });
    layers.push(...(carriers.length > 0 ? carriers.map((name) => find(name, [pdus])) : pdus.values()));
  }
  if (outer) layers.push({ name: 'PSS1', elements: outer });
  return new Template({ point, names, carriers, cells }, layers, cast, cast.glossary('expect', implied));
}

export function malformed(error: CodecError, entry: TraceEntry): Failure {
  const difference = {
    pdu: error.pdu,
    element: error.element,
    expected: 'a valid encoding',
    actual: error.problem,
    bit: error.offset,
  };
  const comparison = [
    ...error.layout.map(({ name, offset, bits, meaning }) => ({
      name,
      offset,
      received: bits,
      meaning,
      differs: offset === error.offset,
    })),
    { name: error.element, offset: error.offset, received: '', meaning: error.problem, differs: true },
  ];
  return new Failure({
    kind: 'malformed',
    message: error.message,
    allowed: 'a PDU that decodes to its last bit',
    entry: entry.seq,
    difference,
    comparison,
  });
}

const SERVICE_ELEMENTS = ['routeing', 'clirControl', 'facility', 'ssPdus'];

/** A reserved value in a service's own PDU or element is the IUT's fault. Elsewhere it only earns a warning. */
export function checkFlags({ inbox, recorder }: Stage, { flags }: Coded, entry: TraceEntry): void {
  for (const { pdu, key, element, offset, problem } of flags) {
    const message = `${pdu}: ${element} at bit ${offset}: ${problem}`;
    // A reject PDU echoes whatever SS type it was sent, and the harness's own PDUs may be passed on as they came.
    if (key === 'ssType' || pdu === 'OTHER SS PDU') continue;
    if (!ss.members.has(pdu) && !SERVICE_ELEMENTS.includes(key) && !/FACILITY|ISISS/.test(pdu))
      recorder.warnings.add(message);
    else {
      const difference = { pdu, element, expected: 'a value that the standard defines', actual: problem, bit: offset };
      inbox.abort(
        new Failure({ kind: 'malformed', message, allowed: 'no reserved value', entry: entry.seq, difference }),
      );
    }
  }
}

const IDENTITY_KEYS = [
  'callingParty',
  'calledParty',
  'connectedParty',
  'connectedUser',
  'transmittingParty',
  'source',
  'destination',
  'callingLineIdentity',
  'connectedLineIdentity',
  'gatewayIdentity',
];

function identitiesIn(values: object): Address[] {
  return IDENTITY_KEYS.map((key) => (values as Values)[key] as Address | undefined).filter(
    (one): one is Address => one?.ssi !== undefined,
  );
}

/** Whatever a step checks, a party that the IUT names must have a part in the case. */
export function checkIdentities({ cast, recorder }: Stage, observations: readonly Observation[]): void {
  for (const { name, parts, point } of observations) {
    cast.retain(parts[0]?.values ?? {}, point);
    const stranger = identitiesIn(parts[0]?.values ?? {}).find((identity) => !cast.knows(identity));
    if (stranger) recorder.deviates(`${name} names ${showAddress(stranger)}, who has no part in this case`);
  }
}

/** Checks and notes what the harness is about to send. */
export function prepare({ bench, cast }: Stage, value: object): void {
  const { callPriority = 0, accessPriority } = value as { callPriority?: number; accessPriority?: number };
  if ((callPriority >= FIRST_PRE_EMPTIVE_PRIORITY || accessPriority === 2) && !bench.allowEmergency) {
    throw new UnableError(
      'the case needs a pre-emptive or emergency priority, and the bench file does not set allowEmergency',
    );
  }
  for (const one of [value, ...carried(value)]) {
    cast.retain(one, 'terminal');
    for (const { ssi = 0, mni } of identitiesIn(one)) cast.mention({ ssi, mni });
  }
}
