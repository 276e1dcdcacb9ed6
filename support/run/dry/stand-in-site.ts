import type { Bench, Neighbour, Subscriber } from '../../bench/bench';
import { isExternalProfile } from '../../bench/profiles';
import { AirLink } from '../../links/air';
import { type Channel, pipe } from '../../links/channel';
import { VirtualClock } from '../../links/clock';
import type { SapDriver } from '../../sap/driver';
import { serviceTimers } from '../../services';
import type { Needs } from '../../suite/needs';
import { countProfiles } from '../../suite/plan';
import type { Site, Wiring } from '../wiring';

/** A bench that has all that a case can need, and an IUT that never says anything. */

const FIRST_STAND_IN = 900_001;

const nothing = async (): Promise<undefined> => undefined;
const DRIVER: SapDriver = { name: 'stand-in', can: () => true, open: nothing, issue: nothing, close: nothing };

function subscribersFor({ profiles }: Needs, { subscribers, mni, gateway }: Bench): Bench['subscribers'] {
  let next = FIRST_STAND_IN;
  const standIn = (profile: string): Subscriber =>
    isExternalProfile(profile) ? { ssi: gateway, mni, number: String(next++) } : { ssi: next++, mni };
  const lists = [...countProfiles(profiles)].map(([profile, length]) => [
    profile,
    Array.from({ length }, (_, i) => subscribers[profile]?.[i] ?? standIn(profile)),
  ]);
  return Object.fromEntries(lists);
}

function neighboursFor(needs: Needs, known: readonly Neighbour[]): Neighbour[] {
  const lacking = [...needs.neighbours].filter((name) => !known.some((one) => one.name === name));
  return [...known, ...lacking.map((name, i) => ({ name, mni: FIRST_STAND_IN + i, number: `9${i}` }))];
}

/** `reference` is the reference's bench of the same role, which has every link. `given` decides how PDUs are coded. */
export function standInSite(reference: Bench, given: Bench, needs: Needs): Site {
  const { isi, timers } = reference;
  const bench: Bench = {
    ...reference,
    edition: given.edition,
    codings: given.codings,
    isi: isi && { ...isi, neighbours: neighboursFor(needs, isi.neighbours) },
    subscribers: subscribersFor(needs, reference),
    timers: { ...Object.fromEntries(serviceTimers().map(({ key }) => [key, timers.response])), ...timers },
  };
  const clock = new VirtualClock();
  const deaf = async (): Promise<Channel> => pipe(clock)[0];
  const air = async (): Promise<Channel> => {
    const [near, far] = pipe(clock);
    const bridge = new AirLink(far);
    bridge.onHello = () => bridge.hello({ name: DRIVER.name });
    return near;
  };
  const wiring: Wiring = { air, serial: deaf, isi: deaf, tap: async () => ({ close: nothing }) };
  return { bench, clock, wire: () => wiring, driver: () => () => DRIVER };
}
