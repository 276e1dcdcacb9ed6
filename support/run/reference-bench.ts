import { type Bench, codecOptions, type Role } from '../bench/bench';
import { type BenchFile, resolveBench } from '../bench/bench-file';
import { claimingAllBut, optionsFor } from '../bench/pics';
import { isExternalProfile, NEIGHBOUR_PROFILES } from '../bench/profiles';
import { InputError } from '../bench/text-file';
import type { Site, Wiring } from './wiring';
import { type Channel, pipe } from '../links/channel';
import { type Clock, VirtualClock } from '../links/clock';
import { type Edition, showAddress, splitMni } from '../pdus';
import type { Fault } from '../reference/faults/kit';
import type { Tap } from '../reference/rig';
import type { Directory } from '../reference/swmi/directory';
import { PeiPort } from '../reference/terminal/pei-port';
import { provisioned, radioIdentities, referenceTimers, serveAir, World } from '../reference/world';
import { overhear } from './simulated-air';

export interface ReferenceOptions {
  /** Answers that differ from the reference's own PICS, which is "yes" to all that it can do. */
  pics?: Readonly<Record<string, boolean>>;
  edition?: Edition;
  /** The terminal's driver. Without it TNP1 is used, and the live radios always use AT. */
  driver?: 'at' | 'tnp1';
  codings?: Record<string, unknown>;
  seed?: number;
  /** The SwMI has subscribers for this many cases at once. */
  jobs?: number;
  fault?: Fault;
  wire?: Tap['wire'];
}

const NAMES: Record<Role, string> = {
  terminal: 'Reference terminal',
  swmi: 'Reference SwMI',
  live: 'Reference SwMI with two reference terminals',
};

function subscribersOf(directory: Directory): Record<string, string[]> {
  const listed: Record<string, string[]> = {};
  for (const one of directory.all) {
    const text = isExternalProfile(one.profile)
      ? (one.number ?? '')
      : NEIGHBOUR_PROFILES.includes(one.profile)
        ? showAddress(one)
        : String(one.ssi);
    (listed[one.profile] ??= []).push(text);
  }
  return listed;
}

/** The bench file of a reference implementation. Its addresses are placeholders, for `tnss simulate` to replace. */
export function referenceBenchFile(
  role: Role,
  { pics = {}, edition, driver = 'tnp1', codings, seed, jobs }: ReferenceOptions,
): BenchFile {
  const directory = provisioned(seed, jobs);
  const { mni, neighbours } = directory.plan;
  const { ssis, group } = radioIdentities(directory, role === 'live');
  const asked = optionsFor(role).map(([name]) => name);
  const refused = asked.filter((name) => pics[name] === false || name === 'other.al');
  const air = { connect: '127.0.0.1:0' };
  const links: Record<Role, Partial<BenchFile>> = {
    terminal: { pei: { path: 'memory', driver }, air, group },
    swmi: {
      air,
      isi: { transport: 'tpkt', connect: air.connect, neighbours: neighbours.map(splitMni) },
      subscribers: subscribersOf(directory),
    },
    live: { radios: ssis.map((ssi) => ({ ssi, pei: { path: 'memory', driver: 'at' } })), group },
  };
  return {
    version: 1,
    iut: { role, name: NAMES[role], ...(role === 'terminal' && { ssi: ssis[0] }), reference: true },
    network: splitMni(mni),
    ...(edition && { edition }),
    pics: claimingAllBut(refused, role),
    timers: referenceTimers('simulated'),
    ...(codings && { codings }),
    allowEmergency: true,
    ...links[role],
  };
}

/** With a tap, the network's monitors need to know what a live bench's radios subscribe to. */
export function withRadioProfiles(file: BenchFile, seed: number | undefined): BenchFile {
  const radios = provisioned(seed).all.filter(({ ssi }) => file.radios?.some((radio) => radio.ssi === ssi));
  return { ...file, subscribers: Object.fromEntries(radios.map(({ profile, ssi }) => [profile, String(ssi)])) };
}

export function benchOf(data: BenchFile): Bench {
  const fail = (path: readonly unknown[], problem: string): never => {
    throw new InputError(`${path.join('.')}: ${problem}`);
  };
  return resolveBench({ data, fail }, process.cwd());
}

export function worldFor(bench: Bench, clock: Clock, { seed, jobs, fault, wire }: ReferenceOptions): World {
  const { pics, timers } = bench;
  // A live call passes three devices in turn, and each may be slow.
  const slowestMs = Math.min(timers.response / 4, 1250);
  return new World({
    clock,
    codec: codecOptions(bench),
    pics,
    timers: { ...timers },
    seed,
    jobs,
    slowestMs,
    fault,
    wire,
  });
}

/** The near end of a pipe whose far end is served. */
export async function joined(clock: Clock, serve: (far: Channel) => unknown): Promise<Channel> {
  const [near, far] = pipe(clock);
  serve(far);
  return near;
}

/** Reference implementations in this process, on byte pipes and simulated time. */
export function referenceSite(role: Role, options: ReferenceOptions = {}, clock = new VirtualClock()): Site {
  const file = referenceBenchFile(role, options);
  const bench = role === 'live' ? { ...benchOf(withRadioProfiles(file, options.seed)), tap: {} } : benchOf(file);
  let current: World | undefined;
  const wire = (): Wiring => {
    clock.reset();
    const world = (current = worldFor(bench, clock, options));
    const swmi = role === 'swmi' ? world.swmi() : undefined;
    const radios = role === 'live' ? world.liveRadios() : role === 'terminal' ? [world.terminal()] : [];
    const terminal = (index: number): (typeof radios)[0] => radios[index] as (typeof radios)[0];
    return {
      serial: (radio) => joined(clock, (far) => new PeiPort(far, terminal(bench.radios.indexOf(radio)))),
      air: () => joined(clock, (far) => serveAir(far, swmi ?? terminal(0))),
      async tap(listener) {
        overhear(radios, listener.pdu);
        return { close: async () => undefined };
      },
      isi: () => joined(clock, (far) => swmi?.isi.attach(far)),
    };
  };
  return { bench, clock, wire, onCase: () => current?.resetFaults() };
}
