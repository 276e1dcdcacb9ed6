import { LinkError, pipe } from '../links/channel';
import { VirtualClock } from '../links/clock';
import { HANDSET_SERVICES } from '../reference/services/handsets';
import { SimulatedHandset } from '../reference/terminal/handset/handset';
import type { Handset } from '../reference/terminal/handset/keys';
import { serveAir, type World } from '../reference/world';
import { benchOf, referenceBenchFile, type ReferenceOptions, worldFor } from './reference-bench';
import type { Site, Wiring } from './wiring';

export type HandsetOptions = Pick<ReferenceOptions, 'pics' | 'edition' | 'codings' | 'fault'>;

const noSuchLink = (): Promise<never> => Promise.reject(new LinkError('the simulated radio has only an air link'));

/**
 * The reference terminal with no cable: a person works its keys and reads its display, as the operator driver asks.
 * Time is simulated, and stands still while they do.
 */
export function handsetSite({ pics, edition, codings, fault }: HandsetOptions = {}): Site & { handset: Handset } {
  const bench = benchOf({ ...referenceBenchFile('terminal', { pics, edition, codings }), pei: { driver: 'operator' } });
  const clock = new VirtualClock();
  const handset = new SimulatedHandset(HANDSET_SERVICES);
  let world: World | undefined;
  const wire = (): Wiring => {
    clock.reset();
    world = worldFor(bench, clock, { fault });
    const terminal = world.terminal();
    handset.fitTo(terminal);
    const air: Wiring['air'] = async () => {
      const [near, far] = pipe(clock);
      serveAir(far, terminal);
      return near;
    };
    return { air, serial: noSuchLink, isi: noSuchLink };
  };
  const onCase = (): void => {
    world?.resetFaults();
    handset.clear();
  };
  return { bench, clock, wire, onCase, handset };
}
