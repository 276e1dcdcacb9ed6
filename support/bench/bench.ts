import type { CodecOptions } from '../codec';
import type { IsiTransportName } from '../links/isi/transport-types';
import type { SerialSettings } from '../links/serial';
import type { Endpoint } from '../links/tcp';
import { codings, type Edition, type Tsi } from '../pdus';
import type { PeiSettings } from '../sap/driver';
import type { BuiltInTimer } from '../services';
import type { Pics } from './pics';

export const ROLES = ['terminal', 'swmi', 'live'] as const;
export type Role = (typeof ROLES)[number];

export interface Radio {
  ssi: number;
  /** Absent where only an operator or a driver of the user's own reaches the radio. */
  port?: SerialSettings;
  /** Built-in names, or absolute paths of modules. */
  drivers: string[];
  settings: PeiSettings;
}

export interface Carriage {
  connect?: Endpoint;
  listen?: Endpoint;
}

export interface Neighbour extends Carriage {
  name: string;
  mni: number;
  number: string;
}

/** What answers a SIP peer's digest challenge. */
export interface IsiAccount {
  username: string;
  /** The environment variable that holds the password, unless the bench file does. */
  passwordEnv?: string;
  /** A function, so that no record of the bench can hold it. Undefined while the variable is not set. */
  password(): string | undefined;
}

export interface IsiSettings extends Carriage {
  transport: IsiTransportName;
  protocol: 'udp' | 'tcp';
  mediaType?: string;
  account?: IsiAccount;
  number: string;
  neighbours: Neighbour[];
}

/** Where a live bench reads its network's log: a file, by its absolute path, or a command's output. */
export interface TapSettings {
  follow?: string;
  command?: string[];
}

/** A user or group, or an external number behind the gateway. */
export interface Subscriber extends Tsi {
  number?: string;
}

/** The harness's own limits, and those of the services' timers that the bench file gives. */
export type Timers = { response: number; silence: number; lateEntry?: number } & Partial<Record<BuiltInTimer, number>> &
  Record<string, number>;

/** A file that a bench file names, with the SHA-256 digest of its bytes. */
export interface BenchInput {
  key: 'pics' | 'subscribers';
  file: string;
  digest: string;
}

/** A bench file with its defaults filled in. Times are in milliseconds. */
export interface Bench {
  /** Absent for a bench that was not read from a file. */
  file?: string;
  /** Where relative paths and commands start. */
  folder: string;
  role: Role;
  iut: {
    name: string;
    ssi?: number;
    manufacturer?: string;
    version?: string;
    serialNumber?: string;
    reference: boolean;
  };
  laboratory: { name?: string; address?: string; engineer?: string; client?: string; remarks?: string };
  mni: number;
  edition: Edition;
  /** The terminal, or the radios of a live bench. */
  radios: Radio[];
  air?: { connect?: Endpoint; command?: string[] };
  tap?: TapSettings;
  isi?: IsiSettings;
  group?: number;
  gateway: number;
  unknownSsi: number;
  subscribers: Record<string, Subscriber[]>;
  provision?: string[];
  pics: Pics;
  /** The options whose answer `tnss init` assumed, and nobody has confirmed. Absent if there are none. */
  assumed?: string[];
  /** Absent if the bench file names neither a PICS file nor a sheet of subscribers. */
  inputs?: BenchInput[];
  timers: Timers;
  /** The codings that the bench file sets, and so confirms. */
  codings: Record<string, unknown>;
  allowEmergency: boolean;
  /** The network's own, beside the well-known ones. */
  emergencyNumbers?: string[];
  steps: string[];
}

export function radioAt(bench: Bench, ssi: number | undefined): string | undefined {
  const index = bench.radios.findIndex((radio) => radio.ssi === ssi);
  return index < 0 ? undefined : radioName(bench, index);
}

export function radioName({ role }: Pick<Bench, 'role'>, index: number): string {
  return role === 'live' ? `radio ${String.fromCharCode(65 + index)}` : 'the user';
}

/** Networks announce a group call about every 5 s, so this takes in two announcements. */
const LATE_ENTRY_MS = 12_000;

/** How long a call is watched after its start. */
export function lateEntryTime({ timers }: Pick<Bench, 'timers'>): number {
  return timers.lateEntry ?? LATE_ENTRY_MS;
}

export function codecOptions({ edition, codings: given }: Pick<Bench, 'edition' | 'codings'>): CodecOptions {
  return { edition, codings: edition === '1998' ? { [codings.isiOperation.id]: 1, ...given } : given };
}
