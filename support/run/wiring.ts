import type { Bench, Carriage, IsiAccount, IsiSettings, Radio } from '../bench/bench';
import { type Channel, LinkError } from '../links/channel';
import { spawnChannel } from '../links/child';
import { type Clock, realClock } from '../links/clock';
import type { SipCredentials } from '../links/isi/sip/digest';
import { openSerial } from '../links/serial';
import type { OpenTap, TapListener } from '../links/tap';
import { connectTcp, showEndpoint } from '../links/tcp';
import type { DriverFactory } from '../sap/driver';

export interface IsiHandlers {
  onNoise(what: string): void;
  onPeerLost(): void;
}

/** How a bench's links are opened: on real ports, or on pipes to the reference. */
export interface Wiring {
  serial(radio: Radio): Promise<Channel>;
  air(): Promise<Channel>;
  /** Absent where a stored run's PDUs are played back. */
  tap?(listener: TapListener): Promise<OpenTap>;
  /** A channel of whole PSS1 messages. */
  isi(carriage: Carriage, handlers: IsiHandlers): Promise<Channel>;
}

/** A bench and the way to it. Each call of `wire` starts afresh. */
export interface Site {
  bench: Bench;
  clock: Clock;
  wire(): Wiring;
  /** Called as each case begins. */
  onCase?(): void;
  /** Takes the place of a radio's driver. */
  driver?(name: string, radio: number): DriverFactory;
}

/** How many response times a SwMI gets to connect to a listening harness. */
const LISTEN_PATIENCE = 6;

function credentialsOf({ username, password: read, passwordEnv }: IsiAccount): SipCredentials {
  const password = read();
  if (password === undefined)
    throw new LinkError(`the environment variable ${passwordEnv}, which "isi.passwordEnv" names, is not set`);
  return { username, password };
}

async function openIsi(
  bench: Bench,
  isi: IsiSettings,
  { connect, listen }: Carriage,
  handlers: IsiHandlers,
): Promise<Channel> {
  const { openIsiTransport } = await import('../links/isi/transport.js');
  const { transport, protocol, mediaType, account } = isi;
  const { response } = bench.timers;
  const link = await openIsiTransport({
    transport,
    protocol,
    mediaType,
    credentials: account && credentialsOf(account),
    connect,
    listen,
    timeoutMs: response,
    clock: realClock,
    onNoise: handlers.onNoise,
  });
  link.onPeerLost = handlers.onPeerLost;
  const patience = connect ? response : response * LISTEN_PATIENCE;
  if (await link.heard(patience)) return link;
  await link.close();
  const where = connect
    ? `nothing answers at ${showEndpoint(connect)}`
    : `no SwMI came to ${showEndpoint(link.local ?? { host: '', port: 0 })}`;
  throw new LinkError(`${where} within ${patience} ms`);
}

export function realSite(bench: Bench): Site {
  const wiring: Wiring = {
    async serial({ port }) {
      if (!port) throw new LinkError('the bench file gives no pei.path');
      return openSerial(port);
    },
    air: () =>
      bench.air?.connect
        ? connectTcp(bench.air.connect, bench.timers.response)
        : spawnChannel(bench.air?.command ?? [], bench.folder),
    tap: async (listener) => (await import('./tap-source.js')).openTap(bench, listener),
    isi: (carriage, handlers) => openIsi(bench, bench.isi as IsiSettings, carriage, handlers),
  };
  return { bench, clock: realClock, wire: () => wiring };
}
