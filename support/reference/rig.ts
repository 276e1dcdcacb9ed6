import {
  type Bits,
  CodecError,
  type CodecOptions,
  type Coded,
  type Leaf,
  type Message,
  toBits,
  toNumber,
} from '../codec';
import type { Clock } from '../links/clock';
import { tryDecode } from '../links/monitor';
import { carried } from '../pdus';
import type { Habits } from './habits';
import type { Latitude } from './latitude';

/** A message at the edge of a reference implementation, with its address. */
export interface Envelope<T extends Message = Message> {
  link: 'air' | 'pei' | 'isi';
  value: T;
  /** On the air: the terminal or group. */
  ssi?: number;
  group?: boolean;
  /** On the ISI: the neighbour's MNI, and what is to be said of the carriage. */
  peer?: number;
  interpretation?: 'discard' | 'clearCall' | 'reject';
  entity?: number;
}

/** An element that is narrow enough to be tried with other values. */
export interface Field<T = unknown> {
  width: number;
  /** The sound value, and the one that the change puts in its place. */
  sent: number;
  changed: number;
  nameOf(value: number): string | undefined;
  payloadWith(value: number): T;
}

/** A message with one element changed. */
export interface Change<T> {
  pdu: string;
  element: string;
  payload: T;
  field?: Field<T>;
}

/** An encoded message, and the ways to damage it. */
export interface Wire<T> {
  /** The PDU and those in it. */
  names: string[];
  payload: T;
  cut(): T;
  changes(): Change<T>[];
}

/** The only place where faults reach a reference implementation. Without one, everything passes unchanged. */
export interface Tap {
  /** `send` is the way out for anything that the tap adds by itself. */
  received?(envelope: Envelope, send: (envelope: Envelope) => void): Envelope[];
  sent?(envelope: Envelope): Envelope[];
  wire?<T>(wire: Wire<T>): T[];
  /** Forgets the PDUs that have passed. */
  forget?(): void;
}

/** What a reference implementation runs on. */
export interface Rig {
  clock: Clock;
  codec: CodecOptions;
  latitude: Latitude;
  habits: Habits;
  /** The PICS that it implements. */
  supports(option: string): boolean;
  /** The bench's timers by name, in milliseconds. */
  timers: Readonly<Record<string, number | undefined>>;
  /** How long a conforming variant may take over a message. */
  slowestMs: number;
  tap: Tap;
}

/** A change in a low bit of an identity could make it the next subscriber's, so wide elements change higher up. */
function flip(bits: Bits, { offset, bits: own }: Leaf): Bits {
  const at = offset + own.length - (own.length >= 16 ? 12 : 1);
  return `${bits.slice(0, at)}${bits[at] === '1' ? '0' : '1'}${bits.slice(at + 1)}`;
}

const WIDEST_FIELD = 8;

type Reread = (bits: Bits) => Coded;

function fieldOf(bits: Bits, { offset, bits: own }: Leaf, reread?: Reread): Field<Bits> | undefined {
  const width = own.length;
  if (width > WIDEST_FIELD) return undefined;
  const payloadWith = (value: number): Bits =>
    bits.slice(0, offset) + toBits(value, width) + bits.slice(offset + width);
  function nameOf(value: number): string | undefined {
    // A decoding that fails further on has still read this element.
    const read = reread && tryDecode(() => reread(payloadWith(value)));
    return read?.layout.find((leaf) => leaf.offset === offset)?.meaning;
  }
  const sent = toNumber(own);
  return { width, sent, changed: sent ^ 1, nameOf, payloadWith };
}

/** `unit` is the least that the link can lose: a bit, or an octet. With `reread`, changed values have their names. */
export function bitWire(coded: Coded, unit: 1 | 8, reread?: Reread): Wire<Bits> {
  const { bits } = coded;
  return {
    names: [coded.value.pdu, ...carried(coded.value).map(({ pdu }) => pdu)],
    payload: bits,
    cut: () => bits.slice(0, (Math.ceil(bits.length / unit) - 1) * unit),
    changes: () =>
      coded.layout.map((leaf) => ({
        pdu: leaf.pdu,
        element: leaf.name,
        payload: flip(bits, leaf),
        field: fieldOf(bits, leaf, reread),
      })),
  };
}

/** The way out by one link. Messages may be slow, but they keep their order. */
export class Outlet {
  private freeAt = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly rig: Rig) {}

  emit<T>(wire: Wire<T>, send: (payload: T) => void): void {
    for (const payload of this.rig.tap.wire?.(wire) ?? [wire.payload]) this.later(() => send(payload));
  }

  later(action: () => void): void {
    const { clock, latitude, slowestMs } = this.rig;
    if (slowestMs === 0) return action();
    this.freeAt = Math.max(this.freeAt, clock.now() + (latitude.sometimes(0.3) ? latitude.below(slowestMs) : 0));
    this.waiting.push(action);
    // Real timers that are due within a millisecond of one another may fire in either order.
    clock.after(this.freeAt - clock.now(), () => this.waiting.shift()?.());
  }
}

/** What cannot be decoded is dropped, and so is an answer that it leads to and that cannot be encoded. */
export function unlessUndecodable(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
  }
}
