/** PSS1 (QSIG) messages, in the format of Q.931 clause 4. */
import { B_CHANNEL, channelNumbers, D_CHANNEL, namesDChannel } from './channel-identification';
import { decodeFacility, encodeFacility } from './facility';
import type { Pss1Message, Pss1Type, RoseCodings } from './types';

/** An information element has one length octet. */
export const MAX_ELEMENT_OCTETS = 255;
/** Far above the 260 octets of a D-channel frame, since IP carriage does not segment. */
export const MAX_PSS1_OCTETS = 8192;

export class Pss1Error extends Error {
  constructor(
    what: string,
    /** Counted from 0, the protocol discriminator. */
    readonly offset: number,
  ) {
    super(`${what} at octet ${offset}`);
  }
}

const DISCRIMINATOR = 0x08;
export const IE = {
  bearer: 0x04,
  cause: 0x08,
  callState: 0x14,
  channel: 0x18,
  facility: 0x1c,
  progress: 0x1e,
  connected: 0x4c,
  calling: 0x6c,
  called: 0x70,
  restart: 0x79,
} as const;
const SENDING_COMPLETE = 0xa1;
const SHIFT = 0x90;
const NON_LOCKING = 0x08;
/** Marks the last octet of a group. */
const LAST = 0x80;

const typeCodes: Record<Pss1Type, number> = {
  ALERTING: 0x01,
  'CALL PROCEEDING': 0x02,
  PROGRESS: 0x03,
  SETUP: 0x05,
  CONNECT: 0x07,
  'SETUP ACKNOWLEDGE': 0x0d,
  'CONNECT ACKNOWLEDGE': 0x0f,
  DISCONNECT: 0x45,
  RESTART: 0x46,
  RELEASE: 0x4d,
  'RESTART ACKNOWLEDGE': 0x4e,
  'RELEASE COMPLETE': 0x5a,
  SEGMENT: 0x60,
  FACILITY: 0x62,
  NOTIFY: 0x6e,
  'STATUS ENQUIRY': 0x75,
  INFORMATION: 0x7b,
  STATUS: 0x7d,
  // Sent as a value that Q.931 does not assign.
  OTHER: 0x7f,
};
const typesByCode = new Map(Object.entries(typeCodes).map(([type, code]) => [code, type as Pss1Type]));

const bearers = { independent: Buffer.of(0xa8, 0x80), call: Buffer.of(0x88, 0x90) };
const LOCAL_PRIVATE_NETWORK = 0x81;
/** The progress description "in-band information is now available". PROGRESS must have one. */
const IN_BAND = 8;

export type CallReference = Pick<Pss1Message, 'callReference' | 'toOriginator' | 'shortReference'>;
type Pss1Header = CallReference & Pick<Pss1Message, 'type' | 'dummyReference'>;

function encodeHeader({ type, callReference, toOriginator, shortReference }: Pss1Header): Buffer {
  if (!Number.isInteger(callReference) || callReference < 0 || callReference > (shortReference ? 0x7f : 0x7fff)) {
    throw new Pss1Error(`call reference ${callReference} out of range`, 2);
  }
  const flag = toOriginator ? 0x80 : 0;
  const reference = shortReference ? [flag | callReference] : [flag | (callReference >> 8), callReference & 0xff];
  return Buffer.from([DISCRIMINATOR, reference.length, ...reference, typeCodes[type]]);
}

export function encodePss1(message: Pss1Message, codings: RoseCodings): Buffer {
  const parts = [encodeHeader(message)];
  const size = (): number => parts.reduce((sum, part) => sum + part.length, 0);
  const add = (name: keyof typeof IE, contents: Buffer): void => {
    if (contents.length > MAX_ELEMENT_OCTETS) {
      throw new Pss1Error(`${name} element of ${contents.length} octets (the most is ${MAX_ELEMENT_OCTETS})`, size());
    }
    parts.push(Buffer.from([IE[name], contents.length]), contents);
  };
  const { type, bearer, cause, callState, calling, called, connected, restart } = message;
  const channel = message.channel ?? (bearer === 'call' ? 1 : undefined);
  if (type === 'SETUP') parts.push(Buffer.of(SENDING_COMPLETE));
  if (bearer) add('bearer', bearers[bearer]);
  if (cause !== undefined) add('cause', Buffer.of(LOCAL_PRIVATE_NETWORK, LAST | cause));
  if (callState !== undefined) add('callState', Buffer.of(callState));
  if (bearer === 'independent' || message.dChannel) add('channel', D_CHANNEL);
  else if (restart?.channels) add('channel', restart.channels);
  else if (channel !== undefined) add('channel', Buffer.of(...B_CHANNEL, LAST | channel));
  for (const facility of message.facilities) add('facility', encodeFacility(facility, codings));
  if (type === 'PROGRESS') add('progress', Buffer.of(LOCAL_PRIVATE_NETWORK, LAST | IN_BAND));
  // Type of number and numbering plan are both "unknown".
  if (connected !== undefined) add('connected', Buffer.from(`\x80${connected}`, 'latin1'));
  if (calling !== undefined) add('calling', Buffer.from(`\x80${calling}`, 'latin1'));
  if (called !== undefined) add('called', Buffer.from(`\x80${called}`, 'latin1'));
  if (restart) add('restart', Buffer.of(LAST | restart.scope));
  if (size() > MAX_PSS1_OCTETS) throw new Pss1Error('message too long', MAX_PSS1_OCTETS);
  return Buffer.concat(parts);
}

/** A RELEASE COMPLETE with only a cause. */
export function releaseComplete(reference: CallReference, cause: number): Buffer {
  const head = encodeHeader({ ...reference, type: 'RELEASE COMPLETE' });
  return Buffer.concat([head, Buffer.of(IE.cause, 2, LOCAL_PRIVATE_NETWORK, LAST | cause)]);
}

/** The same message under another call reference. Its header must be sound. */
export function withReference(bytes: Buffer, reference: CallReference): Buffer {
  const head = encodeHeader({ ...reference, type: 'OTHER' }).subarray(0, -1);
  return Buffer.concat([head, bytes.subarray(2 + bytes.readUInt8(1))]);
}

/** Tells connections apart: each side numbers those that it opens. */
export function connectionKey(callReference: number, outgoing: boolean): number {
  return callReference * 2 + Number(outgoing);
}

function decodeHeader(bytes: Buffer): Pss1Header {
  if (bytes.length > MAX_PSS1_OCTETS) throw new Pss1Error('message too long', MAX_PSS1_OCTETS);
  if (bytes[0] !== DISCRIMINATOR) throw new Pss1Error('no PSS1 protocol discriminator', 0);
  const length = bytes[1];
  if (length === undefined || length > 2) throw new Pss1Error('call reference that is not 0 to 2 octets long', 1);
  if (bytes.length < length + 3) throw new Pss1Error('message ends inside its header', bytes.length);
  const type = typesByCode.get(bytes.readUInt8(2 + length)) ?? 'OTHER';
  if (length === 0) return { type, callReference: 0, toOriginator: false, dummyReference: true };
  return {
    type,
    callReference: bytes.readUIntBE(2, length) & (length === 1 ? 0x7f : 0x7fff),
    toOriginator: bytes.readUInt8(2) >= 0x80,
    ...(length === 1 && { shortReference: true }),
  };
}

/** Calls `visit` for each variable-length element of codeset 0, with the offset of its contents. */
function eachElement(bytes: Buffer, visit: (identifier: number, contents: Buffer, offset: number) => void): void {
  let locked = 0;
  let codeset = 0;
  for (let at = bytes.readUInt8(1) + 3; at < bytes.length;) {
    const identifier = bytes.readUInt8(at);
    if ((identifier & 0xf0) === SHIFT) {
      codeset = identifier & 0x07;
      if (!(identifier & NON_LOCKING)) locked = codeset;
      at++;
      continue;
    }
    const end = identifier & 0x80 ? at + 1 : at + 2 + (bytes[at + 1] ?? 0);
    if (end > bytes.length) throw new Pss1Error(`message ends inside element ${bytes.toString('hex', at, at + 1)}`, at);
    if (codeset === 0 && identifier < 0x80) visit(identifier, bytes.subarray(at + 2, end), at + 2);
    codeset = locked;
    at = end;
  }
}

/** What follows octet 3 and its extensions. */
function afterFirstGroup(contents: Buffer): Buffer {
  const last = contents.findIndex((octet) => octet >= LAST);
  return contents.subarray(last < 0 ? contents.length : last + 1);
}

function readCause(message: Pss1Message, fromValue: Buffer): void {
  if (fromValue[0] === undefined || message.cause !== undefined) return;
  message.cause = fromValue[0] & 0x7f;
  if (fromValue.length > 1) message.diagnostic = fromValue.subarray(1);
}

function readChannel(message: Pss1Message, contents: Buffer): void {
  const [number] = channelNumbers(contents);
  if (number !== undefined) message.channel ??= number;
  if (!namesDChannel(contents)) return;
  if (message.type !== 'SETUP') message.dChannel = true;
  else if (message.bearer) message.bearer = 'independent';
}

function readElement(message: Pss1Message, identifier: number, contents: Buffer): void {
  const first = contents[0];
  if (first === undefined) return;
  const rest = afterFirstGroup(contents);
  if (identifier === IE.bearer) message.bearer ??= first === bearers.independent[0] ? 'independent' : 'call';
  else if (identifier === IE.callState) message.callState ??= first & 0x3f;
  else if (identifier === IE.calling) message.calling ??= rest.toString('latin1');
  else if (identifier === IE.called) message.called ??= rest.toString('latin1');
  else if (identifier === IE.connected) message.connected ??= rest.toString('latin1');
  else if (identifier === IE.cause) readCause(message, rest);
  else if (identifier === IE.channel) readChannel(message, contents);
  else if (identifier === IE.restart) message.restart ??= { scope: first & 0x07 };
}

/** The contents of each element of codeset 0 with this identifier. Throws Pss1Error. */
export function elementsOf(bytes: Buffer, wanted: number): Buffer[] {
  const found: Buffer[] = [];
  eachElement(bytes, (identifier, contents) => void (identifier === wanted && found.push(contents)));
  return found;
}

export function decodePss1(bytes: Buffer, codings: RoseCodings): Pss1Message {
  const message: Pss1Message = { facilities: [], ...decodeHeader(bytes) };
  // A segment may end anywhere.
  if (message.type === 'SEGMENT') return message;
  eachElement(bytes, (identifier, contents, offset) => {
    if (identifier === IE.facility) message.facilities.push(decodeFacility(contents, offset, codings));
    else readElement(message, identifier, contents);
  });
  if (message.restart) [message.restart.channels] = elementsOf(bytes, IE.channel);
  return message;
}

/** What a transport needs to route a message, or undefined when even the header is unsound. */
export function peekPss1(bytes: Buffer): Omit<Pss1Message, 'facilities'> | undefined {
  let message: Pss1Message | undefined;
  try {
    const found = (message = { facilities: [], ...decodeHeader(bytes) });
    eachElement(bytes, (identifier, contents) => readElement(found, identifier, contents));
  } catch (error) {
    if (!(error instanceof Pss1Error)) throw error;
  }
  return message;
}
