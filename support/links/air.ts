import { type Bits, isBits } from '../codec';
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

export interface Hello {
  version?: unknown;
  plays?: unknown;
  name?: unknown;
}

/** One end of the air link: a JSON object a line. */
export class AirLink {
  onPdu: (pdu: AirPdu) => void = ignore;
  onHello: (hello: Hello) => void = ignore;
  /** A line that is no message of this protocol. */
  onNoise: (what: string) => void = ignore;

  private hasCarried = false;

  constructor(private readonly channel: Channel) {
    const lines = new LineSplitter(
      MAX_AIR_LINE,
      (line) => this.receive(line.toString()),
      () => this.onNoise(`a line longer than ${MAX_AIR_LINE} bytes`),
    );
    channel.onData = (bytes) => void lines.feed(bytes);
  }

  send({ ssi, group, bits }: AirPdu): void {
    this.write({ type: 'pdu', ssi, group, bits });
  }

  hello(fields: { plays: 'network' | 'terminals' } | { name: string }): void {
    this.write({ type: 'hello', version: AIR_VERSION, ...fields });
  }

  /** The harness's side of the greeting. Returns the name that the bridge gives. */
  async greet(plays: 'network' | 'terminals', clock: Clock, timeoutMs: number): Promise<string> {
    const signal = new Signal(clock);
    let answer: Hello | undefined;
    this.onHello = (hello) => {
      answer = hello;
      signal.notify();
    };
    let gone: string | undefined;
    const { onClose } = this.channel;
    this.channel.onClose = (reason) => {
      gone = reason;
      onClose(reason);
      signal.notify();
    };
    this.hello({ plays });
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

  private write(message: object): void {
    this.channel.write(Buffer.from(`${JSON.stringify(message)}\n`));
  }

  private receive(line: string): void {
    if (line.trim() === '') return;
    let message: Record<string, unknown> | null;
    try {
      message = JSON.parse(line.trim()) as typeof message;
    } catch {
      return this.onNoise(`a line that is not JSON: ${JSON.stringify(line.slice(0, 80))}`);
    }
    if (message?.type === 'hello') return this.onHello(message);
    if (message?.type !== 'pdu') {
      // Unknown types are ignored, but this is a PDU whose type has been damaged.
      const damaged = message?.bits !== undefined && (typeof message.type !== 'string' || line.includes('\ufffd'));
      return damaged ? this.onNoise(`a damaged line: ${JSON.stringify(line.slice(0, 80))}`) : undefined;
    }
    this.hasCarried = true;
    const { ssi, group = false, bits } = message;
    const validSsi = typeof ssi === 'number' && Number.isInteger(ssi) && ssi >= 0 && ssi < 2 ** 24;
    if (validSsi && typeof group === 'boolean' && isBits(bits)) this.onPdu({ ssi, group, bits });
    else this.onNoise(`a "pdu" line without a valid ssi, group and bits: ${JSON.stringify(line.slice(0, 80))}`);
  }
}

export interface AirBridge {
  name: string;
  /** A PDU from the harness, to be put on the air. */
  onPdu(pdu: AirPdu): void;
}

/** Serves the bridge's side on a channel. Call `send` on the result for each PDU from the air. */
export function serveAirLink(channel: Channel, bridge: AirBridge): AirLink {
  const link = new AirLink(channel);
  link.onHello = () => link.hello({ name: bridge.name });
  link.onPdu = (pdu) => bridge.onPdu(pdu);
  return link;
}
