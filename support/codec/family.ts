import { type Bits, toBits } from './bits';
import { type CodecOptions, type Flag, type Leaf, quoted, Reader, Writer } from './cursor';
import type { Element, ValueOf } from './element';
import { headerValue, type Message, type Pdu } from './pdu';

/** The PDUs that can stand in one place, told apart by their headers. */
export interface Family<T extends Message = Message> extends Element<T> {
  name: string;
  members: Map<string, Pdu>;
  /** The members that it was declared with, without those added since. */
  declared: readonly Pdu[];
  /** Adds a PDU of the user's own. */
  add(member: Pdu): void;
}

/**
 * `other` picks the PDU for bits that no header matches. Members without a header are reached only through it,
 * unless there is no `other`: a family of one needs none.
 */
export function family<P extends Pdu>(
  name: string,
  pdus: readonly P[],
  other?: (reader: Reader) => P,
): Family<Extract<ValueOf<P>, Message>> {
  type T = Extract<ValueOf<P>, Message>;
  const members = new Map<string, Pdu>(pdus.map((member) => [member.name, member]));
  let indexes = new WeakMap<object, { widths: number[]; byHeader: Map<Bits, Pdu> }>();

  function select(reader: Reader): Pdu {
    const cacheKey = reader.options.codings ?? members;
    let index = indexes.get(cacheKey);
    if (!index) {
      const scratch = new Writer(reader.options, name);
      const headers = [...members.values()]
        .filter((member) => member.header.length > 0 || !other)
        .map((member): [Bits, Pdu] => [
          member.header.map((field) => toBits(headerValue(field, scratch), field.width)).join(''),
          member,
        ]);
      const widths = [...new Set(headers.map(([bits]) => bits.length))].sort((a, b) => b - a);
      indexes.set(cacheKey, (index = { widths, byHeader: new Map(headers) }));
    }
    for (const width of index.widths) {
      const member = index.byHeader.get(reader.peek(width));
      if (member) return member;
    }
    if (other) return other(reader);
    const width = index.widths.at(-1) ?? 0;
    reader.need('PDU type', width);
    return reader.fail('PDU type', `${reader.peek(width)} is reserved or unknown`);
  }

  return {
    name,
    members,
    declared: pdus,
    add(member) {
      members.set(member.name, member);
      indexes = new WeakMap();
    },
    read: (reader, label, scope) => select(reader).read(reader, label, scope) as T,
    write(writer, value, label, scope) {
      const member = members.get(writer.object(label, value).pdu as string);
      if (!member) return writer.fail('PDU type', `there is no ${name} named ${quoted(value.pdu)}`);
      member.write(writer, value, label, scope);
    },
  };
}

/** A PDU as a value and as bits. */
export interface Coded<T extends Message = Message> {
  value: T;
  bits: Bits;
  layout: Leaf[];
  flags: Flag[];
  /** Ids of the codings that these bits rest on. */
  codings: string[];
}

type Codec<T extends Message> = Element<T> & { name: string };

/** Decodes to the last bit. With `padded`, up to seven zeros may fill the last octet. */
export function decode<T extends Message>(
  codec: Codec<T>,
  bits: Bits,
  options: CodecOptions = {},
  padded = false,
): Coded<T> {
  const reader = new Reader(bits, options, codec.name);
  const value = codec.read(reader, codec.name, {});
  if (padded && reader.remaining < 8 && !reader.peek(8).includes('1')) reader.bits('Padding', reader.remaining);
  reader.finish();
  return { value, bits, layout: reader.layout, flags: reader.flags, codings: reader.codings };
}

/** With `padded`, zeros fill the last octet. */
export function encode<T extends Message>(
  codec: Codec<T>,
  value: NoInfer<T>,
  options: CodecOptions = {},
  padded = false,
): Coded<T> {
  const writer = new Writer(options, codec.name);
  codec.write(writer, value, codec.name, {});
  if (padded) writer.uint('Padding', -writer.offset & 7, 0);
  return { value, bits: writer.output, layout: writer.layout, flags: [], codings: writer.codings };
}
