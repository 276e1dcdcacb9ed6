import { type Bench, codecOptions, type Neighbour, type Radio, radioName } from '../bench/bench';
import { CallTracker } from '../calls/tracker';
import type { CodecOptions } from '../codec';
import type { Calibration } from '../judge/results';
import type { Choices } from '../language/trace';
import { AirLink } from '../links/air';
import type { Identification } from '../links/at/identify';
import { type Channel, LinkError } from '../links/channel';
import type { Clock } from '../links/clock';
import { roseCodings } from '../links/isi/anf';
import type { Pss1Endpoint } from '../links/isi/endpoint';
import { NoAnswerError } from '../links/monitor';
import { RefusedError, type SapDriver, UnableError } from '../sap/driver';
import type { BuiltInContext, BuiltInDriver } from '../sap/drivers/built-in';
import type { CaseRun } from '../testers/case-run';
import { rosterOf } from '../testers/roster';
import type { IsiCaller, Ports } from '../testers/tester';
import { type Audience, soleAudience } from './audience';
import { factoryOf } from './driver-factory';
import { SessionTap } from './session-tap';
import type { Site, Wiring } from './wiring';

/** How many response times the users get to register, once the bridge is up. */
const REGISTRATION_PATIENCE = 6;

/** The open links of one bench, which outlast its cases. */
export class Session implements Ports {
  readonly bench: Bench;
  readonly clock: Clock;
  readonly codec: CodecOptions;
  tracker: CallTracker;
  /** The case that has the links to itself. */
  inHand: CaseRun | undefined;
  audience: Audience = soleAudience(undefined);
  strangersFrom = 0;
  /** By radio. They exist before the links are open, so that a plan can ask what they can do. */
  drivers: BuiltInDriver[][];
  air: AirLink | undefined;
  readonly tap = new SessionTap(() => this.inHand?.tap);
  readonly endpoints = new Map<Neighbour, Pss1Endpoint>();
  readonly identified: Record<string, Identification | string> = {};
  calibration: Calibration | undefined;
  /** What the drivers found out as they opened. */
  readonly startUp: { caveats: Set<string>; acceptedCodings: Record<string, unknown> } = {
    caveats: new Set(),
    acceptedCodings: {},
  };

  isOpen = false;
  everOpened = false;
  /** The links are in doubt, and are opened afresh before the next case. */
  broken = false;

  private wiring: Wiring | undefined;
  private channels: Channel[] = [];
  private calls = 0;
  private loss: LinkError | undefined;

  constructor(readonly site: Site) {
    ({ bench: this.bench, clock: this.clock } = site);
    this.codec = codecOptions(site.bench);
    this.tracker = this.newTracker();
    this.drivers = this.createDrivers();
  }

  get counters(): Pick<Choices, 'calls' | 'isi'> {
    return { calls: this.calls, isi: [...new Set(this.endpoints.values())].map(({ counters }) => counters) };
  }

  /** Goes on counting where a recorded case began. */
  countFrom({ calls, isi, strangersFrom = 0 }: Choices): void {
    this.calls = calls;
    this.strangersFrom = strangersFrom;
    [...new Set(this.endpoints.values())].forEach((endpoint, i) => isi[i] && endpoint.countFrom(isi[i]));
  }

  /** `ownsCalls` is false while the case is only starting up. */
  handTo(run: CaseRun | undefined, ownsCalls = true): void {
    this.inHand = run;
    this.audience = soleAudience(run);
    this.tracker.handTo(ownsCalls ? run : undefined);
  }

  /** Lends the links to several cases, until the next `handTo`. */
  shareAmong(audience: Audience): void {
    this.audience = audience;
  }

  callerOf(neighbour: Neighbour): IsiCaller | undefined {
    return this.endpoints.get(neighbour);
  }

  calibrated(calibration: Calibration): void {
    this.calibration = calibration;
  }

  /** Takes over what was found out about this bench's IUT elsewhere. */
  learn(identified: Session['identified'], calibration: Calibration | undefined): void {
    Object.assign(this.identified, identified);
    this.calibration = calibration;
  }

  distrust(): void {
    this.broken = true;
  }

  /** Opens the links, unless they are open and sound. Throws LinkError, with the name of the link. */
  async reopen(): Promise<void> {
    if (this.broken) await this.closeLinks();
    if (!this.isOpen) await this.open();
    else await this.openTap(this.wiring as Wiring);
  }

  /** For an IUT that begins anew with its links, as the built-in reference does. */
  async startAfresh(): Promise<void> {
    await this.close();
    this.tracker = this.newTracker();
  }

  /** No two recent calls share an identifier, so a late PDU cannot pass for a new one. */
  nextCallIdentifier(): number {
    return 101 + (this.calls++ % 4000);
  }

  private async open(): Promise<void> {
    const wiring = (this.wiring = this.site.wire());
    this.loss = undefined;
    try {
      if (this.bench.air) await labelled('air link', () => this.openAir(wiring));
      if (this.bench.isi) await labelled('ISI link', () => this.openIsi(wiring));
      await this.openTap(wiring);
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
    this.isOpen = this.everOpened = true;
    this.broken = false;
  }

  /** Leaves each radio in AT mode where it still answers, and releases every port. */
  async close(): Promise<void> {
    await this.closeLinks();
    await this.tap.close();
  }

  private async closeLinks(): Promise<void> {
    if (!this.wiring) return;
    const { inHand, audience } = this;
    this.inHand = undefined;
    this.audience = soleAudience(undefined);
    for (const driver of this.drivers.flat()) await driver.close().catch(() => undefined);
    await Promise.all(this.channels.map((channel) => channel.close()));
    for (const endpoint of this.endpoints.values()) endpoint.reset();
    this.endpoints.clear();
    this.inHand = inHand;
    this.audience = audience;
    this.isOpen = false;
    this.wiring = this.air = undefined;
    this.channels = [];
    this.drivers = this.createDrivers();
  }

  /** A tap shows what a recording does: both sides are the IUT, and no PDU is the harness's own. */
  private newTracker(): CallTracker {
    return new CallTracker(this.bench.tap ? 'recording' : 'bench');
  }

  private async openTap(wiring: Wiring): Promise<void> {
    if (this.bench.tap) await labelled('tap', () => this.tap.open(wiring));
  }

  private watch(channel: Channel, name: string): Channel {
    this.channels.push(channel);
    channel.onClose = (reason) => this.lost(name, reason);
    return channel;
  }

  private lost(name: string, reason: string): void {
    this.broken = true;
    this.loss = new LinkError(`the ${name} was lost: ${reason}`);
    for (const run of this.audience.all) run.interrupted(this.loss);
  }

  private disturbed(what: string): void {
    const { all } = this.audience;
    for (const run of all) run.recorder.disturbed(what);
    if (all.length === 0) this.broken = true;
  }

  private async openAir(wiring: Wiring): Promise<void> {
    const air = (this.air = new AirLink(this.watch(await wiring.air(), 'air link')));
    air.onPdu = (pdu) => this.audience.ofAirPdu(pdu).forEach((run) => run.airPdu(pdu));
    air.onNoise = (what) => this.disturbed(`air link: ${what}`);
    air.onRegistration = (registration) =>
      this.audience.all.forEach((run) => run.airTester?.port.bridge.registration(registration));
    const { bench, clock } = this;
    const [roster, plays] = [rosterOf(bench), bench.role === 'swmi' ? 'terminals' : 'network'] as const;
    this.identified.bridge = await air.greet(plays, clock, bench.timers.response, roster);
    await air.awaitRegistrations(roster.users, clock, bench.timers.response * REGISTRATION_PATIENCE);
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
        onMessage: (connection, message) => {
          for (const { neighbours, inbox } of this.audience.all) {
            neighbours.find((one) => one.owns(connection))?.connections.received(connection, message);
            inbox.notify();
          }
        },
        onComplaint: ({ harmless, text }) => {
          if (!harmless) return onNoise(`PSS1: ${text}`);
          for (const { recorder } of this.audience.all) recorder.note(`ISI link: PSS1: ${text}`);
        },
        onWire: (direction, bytes, message, connection) => {
          const event = { endpoint, inbound: direction === 'received', bytes, message, connection };
          for (const run of this.audience.ofPss1(event)) run.pss1(event);
        },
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
      deliver: (primitive, delivery = {}) => {
        const run = this.inHand;
        if (!run || run.recorder.phase === 'start-up') return;
        const receive = (): void => run.applications[index]?.receive(driver, primitive, delivery);
        if (run.tap) run.tap.inOrder(radioName(this.bench, index), primitive.name, receive);
        else receive();
      },
      refused: (why, unsupported) =>
        this.inHand?.interrupted(unsupported ? new UnableError(why) : new RefusedError(why)),
      restsOn: (codings) => this.inHand?.recorder.restsOn(codings),
      traffic: (traffic) => this.inHand?.applications[index]?.traffic(traffic),
      disturbed: (what) => this.disturbed(what),
      caveat: (what) => void this.startUp.caveats.add(what),
      accepted: (coding, value) => void (this.startUp.acceptedCodings[coding] = value),
      knows: (identity) => this.inHand?.cast.knows(identity) ?? true,
    };
    const driver = (this.site.driver?.(name, index) ?? factoryOf(name))(context);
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
