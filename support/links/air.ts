import { type Bits, isBits } from '../codec';
import {
  because,
  Deliveries,
  deliveryIn,
  type DeliveryReport,
  isSsi,
  type Promises,
  type Registration,
  registrationIn,
  Registrations,
} from './air-reports';
import { type Channel, ignore, LinkError } from './channel';
import { type Clock, Signal } from './clock';
import { LineSplitter } from './lines';

export const AIR_VERSION = 1;
export const MAX_AIR_LINE = 131_072;
const MAX_NAME = 200;

/** A CMCE PDU from its PDU type on. `ssi` is the terminal or the group. */
export interface AirPdu {
  ssi: number;
  group: boolean;
  bits: Bits;
}

/** What a PDU of the harness needs of the layers below CMCE. Only the downlink has more than `id`. */
export interface Below {
  /** For the delivery report. */
  id?: number;
  /** The same for all PDUs of a call, whatever its call identifier is, and never used again. */
  call?: number;
  /** The addressee goes to the call's traffic channel with this PDU, or leaves it afterwards. */
  channel?: 'assign' | 'release';
  /** The addressee is on a traffic channel. */
  steal?: boolean;
  acknowledged?: boolean;
}

/** The SSIs that must be registered and attached. */
export interface Roster {
  users: number[];
  groups: number[];
}

export interface Hello {
  version?: unknown;
  plays?: unknown;
  name?: unknown;
  deliveries?: unknown;
  registrations?: unknown;
  users?: unknown;
  groups?: unknown;
}

/** One end of the air link: a JSON object a line. */
export class AirLink {
  onPdu: (pdu: AirPdu, below: Below) => void = ignore;
  onRegistration: (registration: Registration) => void = ignore;
  /** At the bridge's end: the harness has more users or groups than its hello named. */
  onRegister: (roster: Roster) => void = ignore;
  onHello: (hello: Hello) => void = ignore;
  /** A line that is no message of this protocol. */
  onNoise: (what: string) => void = ignore;

  readonly deliveries = new Deliveries();
  readonly registrations = new Registrations();
  promises: Promises = {};

  private hasCarried = false;
  private readonly named: Roster = { users: [], groups: [] };
  private registered: Signal | undefined;

  constructor(private readonly channel: Channel) {
    const lines = new LineSplitter(
      MAX_AIR_LINE,
      (line) => this.receive(line.toString()),
      () => this.onNoise(`a line longer than ${MAX_AIR_LINE} bytes`),
    );
    channel.onData = (bytes) => void lines.feed(bytes);
  }

  send({ ssi, group, bits, id, call, channel, steal, acknowledged }: AirPdu & Below): void {
    this.write({ type: 'pdu', ssi, group, bits, id, call, channel, steal, acknowledged });
  }

  reportDelivery(report: DeliveryReport): void {
    this.write({ type: 'delivery', ...report });
  }

  reportRegistration(registration: Registration): void {
    this.write({ type: 'registration', ...registration });
  }

  /** Names those whom the bridge has not been told of, and waits for the users' registrations if it promised them. */
  async register(roster: Roster, clock: Clock, timeoutMs: number): Promise<void> {
    const users = roster.users.filter((ssi) => !this.named.users.includes(ssi));
    const groups = roster.groups.filter((ssi) => !this.named.groups.includes(ssi));
    this.noteNamed({ users, groups });
    if (users.length + groups.length > 0) this.write({ type: 'register', users, groups });
    await this.awaitRegistrations(users, clock, timeoutMs);
  }

  /** Returns at once unless the bridge has promised to report them. */
  async awaitRegistrations(users: readonly number[], clock: Clock, timeoutMs: number): Promise<void> {
    if (!this.promises.registrations) return;
    this.registered ??= new Signal(clock);
    await this.registered.until(() => users.every((ssi) => this.registrations.of({ ssi })), timeoutMs);
  }

  hello(fields: ({ plays: 'network' | 'terminals' } & Partial<Roster>) | ({ name: string } & Promises)): void {
    this.write({ type: 'hello', version: AIR_VERSION, ...fields });
  }

  /** The harness's side of the greeting. Returns the name that the bridge gives. */
  async greet(plays: 'network' | 'terminals', clock: Clock, timeoutMs: number, roster?: Roster): Promise<string> {
    const signal = new Signal(clock);
    let answer: Hello | undefined;
    this.onHello = (hello) => {
      answer = hello;
      this.promises = { deliveries: hello.deliveries === true, registrations: hello.registrations === true };
      signal.notify();
    };
    let gone: string | undefined;
    const { onClose } = this.channel;
    this.channel.onClose = (reason) => {
      gone = reason;
      onClose(reason);
      signal.notify();
    };
    if (roster) this.noteNamed(roster);
    this.hello({ plays, ...roster });
    await signal.until(() => answer !== undefined || gone !== undefined, timeoutMs);
    if (!answer && gone !== undefined) throw new LinkError(`the bridge left before its hello: ${gone}`);
    if (!answer) throw new LinkError(`the bridge sent no hello within ${timeoutMs} ms`);
    if (answer.version !== AIR_VERSION) {
      const { version } = answer;
      const said = typeof version === 'object' ? 'an unknown version' : `version ${JSON.stringify(version)}`;
      throw new LinkError(`the bridge speaks ${said.slice(0, MAX_NAME)}, not ${AIR_VERSION}`);
    }
    // A bridge may both greet by itself and answer the greeting, but not once traffic has begun.
    this.onHello = () => this.hasCarried && this.onNoise('the bridge said hello again, so it has restarted');
    return typeof answer.name === 'string' ? answer.name.slice(0, MAX_NAME) : 'unnamed bridge';
  }

  private noteNamed({ users, groups }: Roster): void {
    this.named.users.push(...users);
    this.named.groups.push(...groups);
  }

  /** A bridge that promised none may have a type of its own by that name, which was always ignored. */
  private invalid(promised: boolean | undefined, what: string, line: string): void {
    if (promised) this.onNoise(`${what}: ${JSON.stringify(line.slice(0, 80))}`);
  }

  private delivery(report: DeliveryReport | undefined, line: string): void {
    if (!report) return this.invalid(this.promises.deliveries, 'a "delivery" line without a valid id and result', line);
    const isKnown = this.deliveries.report(report);
    if (!isKnown && report.result === 'lost') this.onNoise(`the bridge reports a PDU lost${because(report)}`);
  }

  private registration(registration: Registration | undefined, line: string): void {
    if (!registration)
      return this.invalid(
        this.promises.registrations,
        'a "registration" line without a valid ssi and registered',
        line,
      );
    this.registrations.note(registration);
    this.onRegistration(registration);
    this.registered?.notify();
  }

  private write(message: object): void {
    this.channel.write(Buffer.from(`${JSON.stringify(message)}\n`));
  }

  private receive(line: string): void {
    const text = line.trim();
    if (text === '') return;
    let message: Record<string, unknown> | null;
    try {
      message = JSON.parse(text) as typeof message;
    } catch {
      return this.onNoise(`a line that is not JSON: ${JSON.stringify(line.slice(0, 80))}`);
    }
    if (message?.type === 'hello') return this.onHello(message);
    if (message?.type === 'delivery') return this.delivery(deliveryIn(message), line);
    if (message?.type === 'registration') return this.registration(registrationIn(message), line);
    if (message?.type === 'register') return this.onRegister(rosterIn(message));
    if (message?.type !== 'pdu') {
      // Unknown types are ignored, but this is a PDU whose type has been damaged.
      const damaged = message?.bits !== undefined && (typeof message.type !== 'string' || line.includes('\ufffd'));
      return damaged ? this.onNoise(`a damaged line: ${JSON.stringify(line.slice(0, 80))}`) : undefined;
    }
    this.hasCarried = true;
    const { ssi, group = false, bits } = message;
    if (isSsi(ssi) && typeof group === 'boolean' && isBits(bits)) this.onPdu({ ssi, group, bits }, belowIn(message));
    else this.onNoise(`a "pdu" line without a valid ssi, group and bits: ${JSON.stringify(line.slice(0, 80))}`);
  }
}

function rosterIn({ users, groups }: Pick<Hello, 'users' | 'groups'>): Roster {
  const ssis = (list: unknown): number[] => (Array.isArray(list) ? list.filter(isSsi) : []);
  return { users: ssis(users), groups: ssis(groups) };
}

function belowIn({ id, call, channel, steal, acknowledged }: Record<string, unknown>): Below {
  const below: Below = {};
  if (typeof id === 'number') below.id = id;
  if (typeof call === 'number') below.call = call;
  if (channel === 'assign' || channel === 'release') below.channel = channel;
  if (typeof steal === 'boolean') below.steal = steal;
  if (typeof acknowledged === 'boolean') below.acknowledged = acknowledged;
  return below;
}

export interface AirBridge extends Promises {
  name: string;
  /** A PDU from the harness, to be put on the air. */
  onPdu(pdu: AirPdu, below: Below): void;
  /** The users and groups to register: after the hello, and whenever there are more. */
  onRegister?(roster: Roster): void;
}

/** Serves the bridge's side on a channel. Call `send` on the result for each PDU from the air. */
export function serveAirLink(channel: Channel, bridge: AirBridge): AirLink {
  const link = new AirLink(channel);
  const { name, deliveries, registrations } = bridge;
  link.onHello = (hello) => {
    link.hello({ name, deliveries, registrations });
    bridge.onRegister?.(rosterIn(hello));
  };
  link.onRegister = (roster) => bridge.onRegister?.(roster);
  link.onPdu = (pdu, below) => bridge.onPdu(pdu, below);
  return link;
}
