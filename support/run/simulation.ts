import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Role } from '../bench/bench';
import type { BenchFile } from '../bench/bench-file';
import { MEDIA_TYPE } from '../bench/schema';
import { explainFileError, InputError } from '../bench/text-file';
import type { Channel } from '../links/channel';
import { realClock } from '../links/clock';
import { openIsiTransport } from '../links/isi/transport';
import type { IsiTransportName } from '../links/isi/transport-types';
import { openPty } from '../links/pty';
import { openSerial } from '../links/serial';
import { type Endpoint, listenTcp, showEndpoint } from '../links/tcp';
import type { Swmi } from '../reference/swmi/swmi';
import { PeiPort } from '../reference/terminal/pei-port';
import type { Terminal } from '../reference/terminal/terminal';
import { referenceTimers, serveAir } from '../reference/world';
import { benchOf, referenceBenchFile, type ReferenceOptions, withRadioProfiles, worldFor } from './reference-bench';
import { overhear, stationLogLine } from './simulated-air';

export interface SimulationOptions extends ReferenceOptions {
  role: Role;
  /** A serial device for each radio, and the device at the other end of each cable. Without them, ptys are made. */
  serial?: string[];
  peer?: string[];
  air?: Endpoint;
  isi?: Endpoint;
  /** A file to which the live radios' air is logged. */
  tap?: string;
  transport?: IsiTransportName;
  mediaType?: string;
  protocol?: 'udp' | 'tcp';
}

export interface Simulation {
  /** A bench file with which the harness reaches it. */
  bench: BenchFile;
  close(): Promise<void>;
}

const ANY_PORT = { host: '127.0.0.1', port: 0 };
const BAUD_RATE = 115_200;

/** Returns the log's absolute path. */
function logAir(radios: readonly Terminal[], file: string): string {
  const path = resolve(file);
  try {
    appendFileSync(path, '');
  } catch (error) {
    throw new InputError(`--tap: cannot write ${file}: ${explainFileError(error)}`);
  }
  overhear(radios, (pdu) => appendFileSync(path, stationLogLine(pdu, new Date())));
  return path;
}

/** Serves reference implementations on serial devices and sockets, in real time. */
export async function startSimulation(options: SimulationOptions): Promise<Simulation> {
  const { role, serial = [], peer = [], transport = 'tpkt', protocol = 'udp', mediaType } = options;
  if (mediaType !== undefined && transport !== 'sip-apdu')
    throw new InputError('--media-type has a use only with --transport sip-apdu');
  if (mediaType !== undefined && !MEDIA_TYPE.test(mediaType))
    throw new InputError(`--media-type: "${mediaType}" is not a media type, such as application/ISI`);
  if (options.tap !== undefined && role !== 'live') throw new InputError('--tap has a use only with --role live');
  if (options.jobs !== undefined && role !== 'swmi') throw new InputError('--jobs has a use only with --role swmi');
  const file = referenceBenchFile(role, { driver: 'tnp1', ...options });
  if (options.seed === undefined) file.timers = { ...referenceTimers('real'), lateEntry: '300ms' };
  const world = worldFor(benchOf(file), realClock, options);
  const resources: { close(): Promise<void> }[] = [];
  const close = async (): Promise<void> => void (await Promise.all(resources.map((one) => one.close())));

  const plugIn = async (terminal: Terminal, index: number): Promise<{ path: string; baudRate: number }> => {
    const device = serial[index];
    const { path, channel }: { path: string; channel: Channel } = device
      ? {
          path: peer[index] ?? `the other end of ${device}`,
          channel: await openSerial({ path: device, baudRate: BAUD_RATE, flowControl: 'none' }),
        }
      : openPty();
    const port = new PeiPort(channel, terminal);
    resources.push(channel, { close: async () => port.stop() });
    return { path, baudRate: BAUD_RATE };
  };
  const listenAir = async (device: Terminal | Swmi): Promise<void> => {
    const listener = await listenTcp(options.air ?? ANY_PORT, (channel) => serveAir(channel, device));
    resources.push(listener);
    file.air = { connect: showEndpoint(listener.endpoint) };
  };

  try {
    if (role === 'swmi') {
      if (serial.length > 0) throw new InputError('--serial has no use with --role swmi');
      const swmi = world.swmi();
      await listenAir(swmi);
      const link = await openIsiTransport({
        transport,
        protocol,
        mediaType,
        listen: options.isi ?? ANY_PORT,
        timeoutMs: 5000,
        clock: realClock,
      });
      resources.push(link);
      swmi.isi.attach(link);
      link.onPeerLost = () => swmi.isi.detach();
      file.isi = {
        ...file.isi,
        transport,
        ...(transport !== 'tpkt' && { protocol }),
        ...(mediaType && { mediaType }),
        connect: showEndpoint(link.local ?? ANY_PORT),
      };
    } else if (role === 'terminal') {
      const terminal = world.terminal();
      file.pei = { ...file.pei, ...(await plugIn(terminal, 0)) };
      await listenAir(terminal);
    } else {
      const terminals = world.liveRadios();
      if (options.tap !== undefined) {
        file.tap = { follow: logAir(terminals, options.tap) };
        file.subscribers = withRadioProfiles(file, options.seed).subscribers;
      }
      for (const [index, radio] of (file.radios ?? []).entries())
        radio.pei = { ...radio.pei, ...(await plugIn(terminals[index] as Terminal, index)) };
    }
  } catch (error) {
    await close();
    throw error;
  }
  return { bench: file, close };
}
