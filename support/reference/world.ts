import type { CodecOptions } from '../codec';
import { serveAirLink } from '../links/air';
import type { Channel } from '../links/channel';
import type { Clock } from '../links/clock';
import { toMni } from '../pdus';
import { faultyTap } from './faults/faulty-tap';
import type { Fault } from './faults/kit';
import { Habits } from './habits';
import { Latitude } from './latitude';
import type { Rig, Tap } from './rig';
import type { TimerValues } from './service';
import { SERVICES } from './services';
import { Directory, type NetworkPlan, type Provision } from './swmi/directory';
import { basicSubscribers } from './swmi/subscribers';
import { Swmi } from './swmi/swmi';
import { Terminal } from './terminal/terminal';

export interface WorldOptions {
  clock: Clock;
  codec: CodecOptions;
  pics: Readonly<Record<string, boolean>>;
  timers: Rig['timers'];
  /** Picks a conforming variant, and its identities. */
  seed?: number;
  /** The SwMI has subscribers for this many cases at once. */
  jobs?: number;
  /** How long a variant may take over a message. */
  slowestMs: number;
  fault?: Fault;
  /** Damages what goes to the harness. */
  wire?: Tap['wire'];
}

function networkPlan(seed: number | undefined): NetworkPlan {
  const latitude = new Latitude(seed);
  const [mcc, mnc] = seed === undefined ? [901, 9999] : [1 + latitude.below(1022), 3 + latitude.below(16_380)];
  const firstSsi = 1001 + latitude.below(15_000_000);
  return {
    mni: toMni(mcc, mnc),
    neighbours: [toMni(mcc, mnc - 1), toMni(mcc, mnc - 2)],
    gateway: 16_777_184,
    firstSsi,
  };
}

/** The further sets lie well away from the SSIs that features write out. */
const FURTHER_SETS = { from: 100_000, apart: 1000 };

/** The same subscribers once more, with SSIs and external numbers of their own. */
function inSet(provision: Provision, set: number): Provision {
  if (set === 0) return provision;
  const offset = FURTHER_SETS.from + set * FURTHER_SETS.apart;
  return (enrol, plan) =>
    provision((place, profile, traits, count) => {
      const own = traits?.number === undefined ? traits : { ...traits, number: `${traits.number}${set}` };
      return enrol(place + offset, profile, { ...own, set }, count);
    }, plan);
}

/** The subscribers of the network that a seed picks, with enough for `sets` cases at once. */
export function provisioned(seed: number | undefined, sets: number = 1): Directory {
  const oneSet = [basicSubscribers, ...SERVICES.map(({ subscribers }) => subscribers)];
  const all = Array.from({ length: sets }, (_, set) => oneSet.map((provision) => inSet(provision, set)));
  return new Directory(networkPlan(seed), all.flat());
}

/** The bench timers with which the reference implementations keep pace. In real time they still far outlast a case's steps. */
export function referenceTimers(time: keyof TimerValues): Record<string, string> {
  const ofServices = SERVICES.flatMap(({ timers = {} }) => Object.entries(timers));
  return {
    response: '5s',
    silence: time === 'real' ? '100ms' : '1s',
    ...Object.fromEntries(ofServices.map(([name, values]) => [name, values[time]])),
  };
}

/** The one radio of a terminal bench or the two of a live bench, and their group. */
export function radioIdentities(directory: Directory, live: boolean): { ssis: number[]; group: number } {
  const [ordinary] = directory.withProfile('ordinary');
  const radios = live ? [directory.all.find(({ firstRadio }) => firstRadio), ordinary] : [ordinary];
  return { ssis: radios.map((one) => one?.ssi ?? 0), group: directory.withProfile('group')[0]?.ssi ?? 0 };
}

/** The reference implementations, built from one set of options and ready to be joined to channels. */
export class World {
  private readonly taps: Tap[] = [];
  readonly directory: Directory;
  private readonly latitude: Latitude;

  constructor(private readonly options: WorldOptions) {
    this.directory = provisioned(options.seed, options.jobs);
    this.latitude = new Latitude(options.seed);
    for (const defect of options.fault?.defects ?? [])
      for (const one of this.directory.all) defect.subscriber?.(one, this.directory);
  }

  /** Some faults act on an earlier PDU. This keeps them from taking one of another case for it. */
  resetFaults(): void {
    for (const tap of this.taps) tap.forget?.();
  }

  private rig(device: Fault['device'], wire: Tap['wire']): Rig {
    const { clock, codec, pics, timers, fault, seed, slowestMs } = this.options;
    const own = fault?.device === device ? fault : undefined;
    const answers = (own?.defects ?? []).reduce((all, { options }) => ({ ...all, ...options }), pics);
    const tap = { ...(own && faultyTap(own, this.directory, codec, clock)), wire };
    this.taps.push(tap);
    return {
      clock,
      codec,
      latitude: this.latitude,
      habits: new Habits(seed),
      supports: (option) => answers[option] ?? true,
      timers,
      slowestMs: seed === undefined ? 0 : slowestMs,
      tap,
    };
  }

  private terminalWith(ssi: number, group: number, wire: Tap['wire']): Terminal {
    const { mni, gateway } = this.directory.plan;
    return new Terminal({ ssi, mni, gateway, groups: [group] }, this.rig('terminal', wire), SERVICES);
  }

  terminal(): Terminal {
    const { ssis, group } = radioIdentities(this.directory, false);
    return this.terminalWith(ssis[0] ?? 0, group, this.options.wire);
  }

  swmi(): Swmi {
    return new Swmi(this.directory, this.rig('swmi', this.options.wire), SERVICES);
  }

  /** Two terminals registered in the SwMI. Only their PEI lines reach the harness. */
  liveRadios(): Terminal[] {
    const { clock, wire } = this.options;
    const swmi = new Swmi(this.directory, this.rig('swmi', undefined), SERVICES);
    const { ssis, group } = radioIdentities(this.directory, true);
    const peiOnly: Tap['wire'] = wire && ((one) => (one.names[0]?.startsWith('+') ? wire(one) : [one.payload]));
    const radios = ssis.map((ssi) => this.terminalWith(ssi, group, peiOnly));
    for (const radio of radios) radio.air.transmit = (pdu) => clock.after(0, () => swmi.air.receive(pdu));
    swmi.air.transmit = (pdu) => clock.after(0, () => radios.forEach((radio) => radio.air.receive(pdu)));
    return radios;
  }
}

export function serveAir(channel: Channel, device: Terminal | Swmi): void {
  const name = `tnss reference ${device instanceof Swmi ? 'SwMI' : 'terminal'}`;
  const link = serveAirLink(channel, { name, onPdu: (pdu) => device.air.receive(pdu) });
  device.air.transmit = (pdu) => link.send(pdu);
}
