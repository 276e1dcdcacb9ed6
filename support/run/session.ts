import { type Bench, codecOptions, type Neighbour, type Radio } from '../bench/bench';
import { InputError } from '../bench/text-file';
import { loadUserModule } from '../bench/user-module';
import type { CodecOptions } from '../codec';
import { AirLink, type AirPdu } from '../links/air';
import type { Identification } from '../links/at/identify';
import { type Channel, LinkError } from '../links/channel';
import type { Clock } from '../links/clock';
import { roseCodings } from '../links/isi/anf';
import type { Pss1Connection, Pss1Endpoint } from '../links/isi/endpoint';
import type { Pss1Message } from '../links/isi/types';
import { NoAnswerError, type Traffic } from '../links/monitor';
import type { Identity } from '../pdus';
import { type Delivery, type DriverFactory, RefusedError, type SapDriver, UnableError } from '../sap/driver';
import { AtDriver } from '../sap/drivers/at';
import type { BuiltInContext, BuiltInDriver } from '../sap/drivers/built-in';
import { OperatorDriver } from '../sap/drivers/operator';
import { Tnp1Driver } from '../sap/drivers/tnp1';
import type { Primitive } from '../sap/primitive';
import type { Template } from '../language/template';
import type { Site, Wiring } from './wiring';

export interface Pss1Event {
  endpoint: Pss1Endpoint;
  inbound: boolean;
  bytes: Buffer;
  message: Pss1Message | undefined;
  connection: Pss1Connection | undefined;
}

/** What may still come of a case that has ended. */
interface RecentCase {
  id: string;
  /** What it waited for in vain, and at which user or group of a SwMI. */
  template?: Template;
  ssi?: number;
  calls: number[];
  /** The answers that its clean-up and its probes are still owed. */
  undone: string[];
}

/** Whoever hears the links: the case in hand. `radio` is an index into the bench's radios. */
export interface Listener {
  radioTraffic(radio: number, traffic: Traffic): void;
  primitive(radio: number, driver: SapDriver, primitive: Primitive, delivery: Delivery): void;
  airPdu(pdu: AirPdu): void;
  pss1(event: Pss1Event): void;
  /** A PSS1 connection has moved to the state that its last message leads to. */
  linksChanged(): void;
  restsOn(codings: readonly string[]): void;
  /** Whether this user or group has a part in the case. */
  knows?(identity: Identity): boolean;
  disturbed(what: string): void;
  /** The case cannot go on: a link is lost, or the IUT refused a request. */
  interrupted(cause: Error): void;
}

const BUILT_IN: Record<string, DriverFactory> = {
  at: (context) => new AtDriver(context),
  tnp1: (context) => new Tnp1Driver(context),
  operator: (context) => new OperatorDriver(context),
};

function factoryOf(name: string): DriverFactory {
  const exported = BUILT_IN[name] ?? loadUserModule(name);
  const factory = typeof exported === 'function' ? exported : exported.default;
  if (typeof factory !== 'function')
    throw new InputError(`${name}: its default export must be a function that returns a driver`);
  return factory as DriverFactory;
}

export function radioName(bench: Bench, index: number): string {
  return bench.role === 'live' ? `radio ${String.fromCharCode(65 + index)}` : 'the user';
}

/** The open links of one bench, which outlast its cases. */
export class Session {
  readonly bench: Bench;
  readonly clock: Clock;
  readonly codec: CodecOptions;
  listener: Listener | undefined;

  /** By radio. They exist before the links are open, so that a plan can ask what they can do. */
  drivers: BuiltInDriver[][];
  air: AirLink | undefined;
  readonly endpoints = new Map<Neighbour, Pss1Endpoint>();
  readonly identified: Record<string, Identification | string> = {};

  isOpen = false;
  everOpened = false;
  /** The links are in doubt, and are opened afresh before the next case. */
  broken = false;
  /** The links are up, but the IUT has let probes go unanswered and has said nothing since. */
  mute = false;
  /** Codings that the IUT has been seen to share. */
  readonly demonstrated = new Set<string>();
  /** What earlier cases found out about this IUT, such as whether it answers a probe. */
  readonly learnt = new Map<string, boolean>();
  overdue: RecentCase[] = [];
  /** The identifiers of the latest calls that the harness has released. */
  pastCalls: number[] = [];

  private wiring: Wiring | undefined;
  private channels: Channel[] = [];
  private calls = 0;
  private loss: LinkError | undefined;

  constructor(private readonly site: Site) {
    ({ bench: this.bench, clock: this.clock } = site);
    this.codec = codecOptions(site.bench);
    this.drivers = this.createDrivers();
  }

  /** No two recent calls share an identifier, so a late PDU cannot pass for a new one. */
  nextCallIdentifier(): number {
    return 101 + (this.calls++ % 4000);
  }

  /** Throws LinkError, with the name of the link. */
  async open(): Promise<void> {
    const wiring = (this.wiring = this.site.wire());
    this.loss = undefined;
    try {
      if (this.bench.air) await labelled('air link', () => this.openAir(wiring));
      if (this.bench.isi) await labelled('ISI link', () => this.openIsi(wiring));
      for (const [index, drivers] of this.drivers.entries()) {
        const name = this.bench.role === 'live' ? radioName(this.bench, index) : 'terminal';
        for (const driver of drivers) {
          const identification = await labelled(`PEI link${name === 'terminal' ? '' : ` of ${name}`}`, () =>
            driver.open(),
          );
          if (identification) this.identified[name] = identification;
        }
      }
      if (this.loss) throw this.loss;
    } catch (error) {
      await this.close();
      throw error;
    }
    Object.assign(this, { isOpen: true, everOpened: true, broken: false });
  }

  /** Leaves each radio in AT mode where it still answers, and releases every port. */
  async close(): Promise<void> {
    if (!this.wiring) return;
    const { listener } = this;
    this.listener = undefined;
    for (const driver of this.drivers.flat()) await driver.close().catch(() => undefined);
    await Promise.all(this.channels.map((channel) => channel.close()));
    for (const endpoint of this.endpoints.values()) endpoint.reset();
    this.endpoints.clear();
    Object.assign(this, {
      listener,
      isOpen: false,
      wiring: undefined,
      channels: [],
      air: undefined,
      drivers: this.createDrivers(),
    });
  }

  private watch(channel: Channel, name: string): Channel {
    this.channels.push(channel);
    channel.onClose = (reason) => this.lost(name, reason);
    return channel;
  }

  private lost(name: string, reason: string): void {
    this.broken = true;
    this.loss = new LinkError(`the ${name} was lost: ${reason}`);
    this.listener?.interrupted(this.loss);
  }

  private disturbed(what: string): void {
    if (this.listener) this.listener.disturbed(what);
    else this.broken = true;
  }

  private async openAir(wiring: Wiring): Promise<void> {
    const air = (this.air = new AirLink(this.watch(await wiring.air(), 'air link')));
    air.onPdu = (pdu) => this.listener?.airPdu(pdu);
    air.onNoise = (what) => this.disturbed(`air link: ${what}`);
    this.identified.bridge = await air.greet(
      this.bench.role === 'swmi' ? 'terminals' : 'network',
      this.clock,
      this.bench.timers.response,
    );
  }

  /** Neighbours without an address of their own share one link, and differ by their PISN numbers. */
  private async openIsi(wiring: Wiring): Promise<void> {
    const { Pss1Endpoint: Endpoint } = await import('../links/isi/endpoint.js');
    const onNoise = (what: string): void => this.disturbed(`ISI link: ${what}`);
    const open = async (carriage: Parameters<Wiring['isi']>[0]): Promise<Pss1Endpoint> => {
      const channel = await wiring.isi(carriage, { onNoise, onPeerLost: () => this.lost('ISI link', 'the SwMI left') });
      const endpoint: Pss1Endpoint = new Endpoint(this.watch(channel, 'ISI link'), {
        codings: roseCodings(this.codec),
        onConnection: () => undefined,
        onMessage: () => this.listener?.linksChanged(),
        onWire: (direction, bytes, message, connection) =>
          this.listener?.pss1({ endpoint, inbound: direction === 'received', bytes, message, connection }),
        onNoise,
      });
      return endpoint;
    };
    let shared: Pss1Endpoint | undefined;
    for (const neighbour of this.bench.isi?.neighbours ?? []) {
      const own = neighbour.connect ?? neighbour.listen;
      this.endpoints.set(neighbour, own ? await open(neighbour) : (shared ??= await open(this.bench.isi ?? {})));
    }
  }

  private createDrivers(): SapDriver[][] {
    return this.bench.radios.map((radio, index) => radio.drivers.map((name) => this.createDriver(name, radio, index)));
  }

  private createDriver(name: string, radio: Radio, index: number): SapDriver {
    const context: BuiltInContext = {
      clock: this.clock,
      timers: this.bench.timers,
      codec: this.codec,
      settings: radio.settings,
      gateway: this.bench.gateway,
      identity: { ssi: radio.ssi, mni: this.bench.mni },
      openPort: async () => this.watch(await (this.wiring as Wiring).serial(radio), 'serial link'),
      deliver: (primitive, delivery = {}) => this.listener?.primitive(index, driver, primitive, delivery),
      refused: (why, unsupported) =>
        this.listener?.interrupted(unsupported ? new UnableError(why) : new RefusedError(why)),
      restsOn: (codings) => this.listener?.restsOn(codings),
      traffic: (traffic) => this.listener?.radioTraffic(index, traffic),
      disturbed: (what) => this.disturbed(what),
      knows: (identity) => this.listener?.knows?.(identity) ?? true,
    };
    const driver = factoryOf(name)(context);
    return driver;
  }
}

async function labelled<T>(link: string, open: () => Promise<T>): Promise<T> {
  try {
    return await open();
  } catch (error) {
    const known = [LinkError, NoAnswerError, RefusedError].some((kind) => error instanceof kind);
    throw new LinkError(`${link}: ${known ? (error as Error).message : String(error)}`);
  }
}
