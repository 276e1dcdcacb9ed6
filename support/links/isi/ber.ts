/** The BER (X.690) that a Facility element needs. asn1js reads it; the writer is here for its choice of length forms. */
import type * as Asn1 from 'asn1js' with { 'resolution-mode': 'import' };
import type { FacilityElement } from './types';

// asn1js is an ES module. Node can require one from 20.19 on, which TypeScript's node16 mode does not know.
// It is loaded when first needed, since most commands read no BER.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const asn1 = (): typeof Asn1 => require('asn1js') as typeof Asn1;

export const MAX_BER_DEPTH = 16;

export const TAG = { integer: 0x02, octets: 0x04, null: 0x05, oid: 0x06, enumerated: 0x0a, sequence: 0x30 } as const;
const CONSTRUCTED = 0x20;

export interface Tlv {
  /** The first identifier octet. */
  tag: number;
  /** Counted from the start of the enclosing message. */
  offset: number;
  /** The whole encoding. */
  bytes: Buffer;
  content: Buffer;
  children: Tlv[];
}

export class BerError extends Error {
  constructor(what: string, offset: number) {
    super(`${what} at octet ${offset}`);
  }
}

/** Also checks the lengths, since asn1js lets a member run past the end of the value that holds it. */
function toTlv(node: Asn1.AsnType, offset: number): Tlv {
  const view = node.valueBeforeDecodeView;
  const bytes = Buffer.from(view.buffer, view.byteOffset, view.length);
  const headerLength = node.idBlock.blockLength + node.lenBlock.blockLength;
  const indefinite = node.lenBlock.isIndefiniteForm;
  const content = bytes.subarray(headerLength, indefinite ? -2 : undefined);
  const sound = indefinite ? bytes.readUInt16BE(bytes.length - 2) === 0 : content.length === node.lenBlock.length;
  if (!sound) throw new BerError('length that does not match the contents', offset);
  const children: Tlv[] = [];
  const members: unknown = (node.valueBlock as { value?: unknown }).value;
  let at = offset + headerLength;
  for (const member of node.idBlock.isConstructed && Array.isArray(members) ? (members as Asn1.AsnType[]) : []) {
    const child = toTlv(member, at);
    children.push(child);
    at += child.bytes.length;
  }
  return { tag: bytes.readUInt8(0), offset, bytes, content, children };
}

/** Reads any value, and words what is wrong with one that is unsound. */
export function readAnyTlv(bytes: Buffer, offset: number): Tlv {
  try {
    const { offset: end, result } = asn1().fromBER(bytes, {
      maxDepth: MAX_BER_DEPTH,
      parseEmbedded: false,
      copyInput: false,
    });
    if (end <= 0) throw new Error(result.error);
    return toTlv(result, offset);
  } catch (error) {
    if (error instanceof BerError) throw error;
    throw new BerError(`unreadable BER (${(error as Error).message})`, offset);
  }
}

const CLASS = 0xc0;
const LONG_TAG = 0x1f;
const LONG_LENGTH = 0x80;
const MORE_OCTETS = 0x80;
const PLAIN_TYPES: readonly number[] = [TAG.integer, TAG.octets, TAG.enumerated, TAG.sequence];

/** Whether a value with this tag has no rules for its contents, or is an object identifier that ends properly. */
function isPlain(tag: number, lastOctet: number): boolean {
  if (tag & CLASS) return (tag & LONG_TAG) !== LONG_TAG;
  return tag === TAG.oid ? !(lastOctet & MORE_OCTETS) : PLAIN_TYPES.includes(tag);
}

/** A sound value with short tags and lengths, as nearly all are. asn1js would take ten times as long over it. */
function readPlainTlv(within: Buffer, at: number, offset: number, depth: number): Tlv | undefined {
  const tag = within[at] ?? 0;
  const length = within[at + 1] ?? 0;
  const end = at + 2 + length;
  if (length === 0 || length >= LONG_LENGTH || end > within.length || depth >= MAX_BER_DEPTH) return undefined;
  if (!isPlain(tag, within[end - 1] ?? 0)) return undefined;
  const bytes = within.subarray(at, end);
  const children: Tlv[] = [];
  for (let next = 2; tag & CONSTRUCTED && next < bytes.length;) {
    const child = readPlainTlv(bytes, next, offset + next, depth + 1);
    if (!child) return undefined;
    children.push(child);
    next += child.bytes.length;
  }
  return { tag, offset, bytes, content: bytes.subarray(2), children };
}

/** Reads the value at the start of `bytes`, which lie at `offset` in their message. Throws only BerError. */
export function readTlv(bytes: Buffer, offset: number): Tlv {
  return readPlainTlv(bytes, 0, offset, 0) ?? readAnyTlv(bytes, offset);
}

function mismatch(name: string, found: Tlv | undefined, parent: Tlv): BerError {
  if (!found) return new BerError(`no ${name}`, parent.offset + parent.bytes.length);
  return new BerError(`tag ${found.bytes.toString('hex', 0, 1)} in place of the ${name}`, found.offset);
}

export function member(parent: Tlv, index: number, tag: number, name: string): Tlv {
  const found = parent.children[index];
  if (found?.tag !== tag) throw mismatch(name, found, parent);
  return found;
}

export function integerOf({ content, offset }: Tlv): number {
  if (content.length < 1 || content.length > 6) throw new BerError(`integer of ${content.length} octets`, offset);
  return content.readIntBE(0, content.length);
}

/** An OCTET STRING, which a sender may cut into segments. */
export function octetsOf(value: Tlv): Buffer {
  return value.tag & CONSTRUCTED ? Buffer.concat(value.children.map(octetsOf)) : value.content;
}

export function octetsMember(parent: Tlv, index: number, tag: number, name: string): Buffer {
  const segmented = parent.children[index]?.tag === (tag | CONSTRUCTED);
  return octetsOf(member(parent, index, segmented ? tag | CONSTRUCTED : tag, name));
}

function definiteLength(length: number, long: boolean): number[] {
  if (length > 0xffff) throw new RangeError(`a BER value of ${length} octets is too long`);
  if (length > 0xff) return [0x82, length >> 8, length & 0xff];
  return long || length > 0x7f ? [0x81, length] : [length];
}

export function primitive(tag: number, content: Buffer): Buffer {
  return Buffer.concat([Buffer.from([tag, ...definiteLength(content.length, false)]), content]);
}

export function constructed(tag: number, members: Buffer[], lengths?: FacilityElement['lengths']): Buffer {
  if (lengths === 'indefinite') return Buffer.concat([Buffer.from([tag, 0x80]), ...members, Buffer.alloc(2)]);
  const length = members.reduce((sum, part) => sum + part.length, 0);
  return Buffer.concat([Buffer.from([tag, ...definiteLength(length, lengths === 'long')]), ...members]);
}

export function integer(tag: number, value: number): Buffer {
  let length = 1;
  while (length < 6 && (value >= 2 ** (8 * length - 1) || value < -(2 ** (8 * length - 1)))) length++;
  const bytes = Buffer.allocUnsafe(length + 2);
  bytes[0] = tag;
  bytes[1] = length;
  bytes.writeIntBE(value, 2, length);
  return bytes;
}

const identifiers = new Map<string, Buffer>();

/** The contents octets of a dotted object identifier. */
export function oidContent(dotted: string): Buffer {
  let content = identifiers.get(dotted);
  if (!content) {
    if (!/^[0-2](\.\d+)+$/.test(dotted)) throw new RangeError(`"${dotted}" is not an object identifier`);
    content = Buffer.from(new (asn1().ObjectIdentifier)({ value: dotted }).valueBlock.toBER());
    identifiers.set(dotted, content);
  }
  return content;
}

/** An object identifier in dotted form. */
export function oidOf({ content }: Tlv): string {
  const numbers: bigint[] = [];
  let number = 0n;
  for (const octet of content) {
    number = (number << 7n) | BigInt(octet & 0x7f);
    if (octet & 0x80) continue;
    numbers.push(number);
    number = 0n;
  }
  const [first = 0n, ...rest] = numbers;
  const root = first < 80n ? first / 40n : 2n;
  return [root, first - root * 40n, ...rest].join('.');
}
