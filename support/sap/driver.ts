import type { CodecOptions } from '../codec';
import type { Identification } from '../links/at/identify';
import type { Channel } from '../links/channel';
import type { Clock } from '../links/clock';
import type { Monitor } from '../links/monitor';
import type { Primitive } from './primitive';

/** The IUT turned a request down, so the test purpose was not reached. */
export class RefusedError extends Error {}

/** The IUT turns out to lack, on this interface, something that the case needs. */
export class UnableError extends Error {}

export interface Delivery {
  /** The IUT may yet send a fuller version. */
  tentative?: boolean;
  /** This is a new version of the last primitive of its name. */
  revises?: boolean;
  /** Only some of its parameters were asked for, so the conditions between them cannot be checked. */
  partial?: boolean;
}

export interface PeiSettings {
  /** Commands sent once, after the link is up. */
  init: string[];
  /** Send ATZ first. It reboots some radios. */
  reset: boolean;
  /** The TNP1 address mode of AT+WS46. */
  mode: 'local' | 'wide';
  /** Whatever the bench file gives under `pei.options`, for a driver of the user's own. */
  options: Record<string, unknown>;
}

/** What the harness gives a driver. */
export interface DriverContext extends Monitor {
  clock: Clock;
  timers: { response: number; silence: number };
  codec: CodecOptions;
  settings: PeiSettings;
  /** The SSI of the network's gateway to external numbers. */
  gateway: number;
  /** Opens the serial port of the bench file. The harness closes it. */
  openPort(): Promise<Channel>;
  /** Hands over a primitive that the IUT gave to its user. It must come from what the IUT delivered, and nothing else. */
  deliver(primitive: Primitive, delivery?: Delivery): void;
  /**
   * Reports that the IUT turned down a request after `issue` had returned.
   * With `unsupported`, it lacks an optional command, and the case is NOT_RUN.
   */
  refused(why: string, unsupported?: boolean): void;
  /** Notes that the case in hand rests on these codings. */
  restsOn(codings: readonly string[]): void;
}

/** Carries TNSS-SAP primitives to and from a terminal. */
export interface SapDriver {
  readonly name: string;
  /** Whether it can issue, or see, this primitive with these parameter keys. Asked before `open`. */
  can(primitive: string, parameters: readonly string[]): boolean;
  open(): Promise<Identification | undefined>;
  issue(primitive: Primitive): Promise<void>;
  /** For a driver that must ask: find out now what the IUT shows of this primitive's service, and deliver it. */
  observe?(primitive: string, parameters: readonly string[]): Promise<void>;
  /** A round trip that proves the IUT alive and flushes what it had sent. Throws NoAnswerError. */
  sync?(): Promise<void>;
  /** Ends what is left of a case: calls and pending choices. The network has released its calls already. */
  reset?(): Promise<void>;
  close(): Promise<void>;
}

/** The default export of a driver module. */
export type DriverFactory = (context: DriverContext) => SapDriver;
