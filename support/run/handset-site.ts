import { type Channel, LinkError } from '../links/channel';
import { VirtualClock } from '../links/clock';
import { HANDSET_SERVICES } from '../reference/services/handsets';
import { SimulatedHandset } from '../reference/terminal/handset/handset';
import type { Handset } from '../reference/terminal/handset/keys';
import { PeiPort } from '../reference/terminal/pei-port';
import { serveAir, type World } from '../reference/world';
import { benchOf, joined, referenceBenchFile, type ReferenceOptions, worldFor } from './reference-bench';
import type { Site, Wiring } from './wiring';

export type HandsetOptions = Pick<ReferenceOptions, 'pics' | 'edition' | 'codings' | 'fault'> & {
  /** An AT cable takes what it can, as with the drivers [at, operator]. */
  withAt?: boolean;
};

const noSuchLink = (): Promise<never> => Promise.reject(new LinkError('the simulated radio has no such link'));

/**
 * The reference terminal with a handset: a person works its keys and reads its display, as the operator driver asks.
 * Time is simulated, and stands still while they do.
 */
export function handsetSite({ pics, edition, codings, fault, withAt }: HandsetOptions = {}): Site & {
  handset: Handset;
} {
  const pei = withAt ? { path: 'memory', driver: ['at', 'operator'] } : { driver: 'operator' };
  const bench = benchOf({ ...referenceBenchFile('terminal', { pics, edition, codings }), pei });
  const clock = new VirtualClock();
  const handset = new SimulatedHandset(HANDSET_SERVICES, withAt);
  let world: World | undefined;
  const wire = (): Wiring => {
    clock.reset();
    world = worldFor(bench, clock, { fault });
    const terminal = world.terminal();
    handset.fitTo(terminal);
    const air = (): Promise<Channel> => joined(clock, (far) => serveAir(far, terminal));
    const cable = (): Promise<Channel> => joined(clock, (far) => new PeiPort(far, terminal));
    return { air, serial: withAt ? cable : noSuchLink, isi: noSuchLink };
  };
  const onCase = (): void => {
    world?.resetFaults();
    handset.clear();
  };
  return { bench, clock, wire, onCase, handset };
}
