import { type Bits, CodecError, type CodecOptions, type Coded, type Message } from '../codec';
import type { Clock } from '../links/clock';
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

/** An encoded message, and the ways to damage it. */
export interface Wire<T> {
  /** The PDU and those in it. */
  names: string[];
  payload: T;
  cut(): T;
  changes(): { pdu: string; element: string; payload: T }[];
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
function flip(bits: Bits, { offset, bits: own }: Coded['layout'][0]): Bits {
  const at = offset + own.length - (own.length >= 16 ? 12 : 1);
  return `${bits.slice(0, at)}${bits[at] === '1' ? '0' : '1'}${bits.slice(at + 1)}`;
}

/** `unit` is the least that the link can lose: a bit, or an octet. */
export function bitWire(coded: Coded, unit: 1 | 8): Wire<Bits> {
  const { bits } = coded;
  return {
    names: [coded.value.pdu, ...carried(coded.value).map(({ pdu }) => pdu)],
    payload: bits,
    cut: () => bits.slice(0, (Math.ceil(bits.length / unit) - 1) * unit),
    changes: () => coded.layout.map((leaf) => ({ pdu: leaf.pdu, element: leaf.name, payload: flip(bits, leaf) })),
  };
}

/** The way out by one link. Messages may be slow, but they keep their order. */
export class Outlet {
  private freeAt = 0;

  constructor(private readonly rig: Rig) {}

  emit<T>(wire: Wire<T>, send: (payload: T) => void): void {
    for (const payload of this.rig.tap.wire?.(wire) ?? [wire.payload]) this.later(() => send(payload));
  }

  later(action: () => void): void {
    const { clock, latitude, slowestMs } = this.rig;
    if (slowestMs === 0) return action();
    this.freeAt = Math.max(this.freeAt, clock.now() + (latitude.sometimes(0.3) ? latitude.below(slowestMs) : 0));
    clock.after(this.freeAt - clock.now(), action);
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
