import { type Channel, ignore, LinkError } from '../channel';
import { Signal } from '../clock';
import { connectTcp, type Endpoint, listenTcp } from '../tcp';
import { openSipTunnel } from './sip/tunnel';
import { tpkt } from './tpkt';
import type { IsiTransport, IsiTransportOptions } from './transport-types';

export type { IsiTransport, IsiTransportOptions };

/** Connections that may wait while an earlier peer is being served. */
export const MAX_WAITING_PEERS = 8;
const MAX_WAITING_MESSAGES = 64;

async function connectTpkt(endpoint: Endpoint, options: IsiTransportOptions): Promise<IsiTransport> {
  const peer = tpkt(await connectTcp(endpoint, options.timeoutMs), options.onNoise);
  let open = true;
  const transport: IsiTransport = {
    write: (bytes) => peer.write(bytes),
    close() {
      open = false;
      return peer.close();
    },
    ready: async () => open,
    heard: async () => open,
    onData: ignore,
    onClose: ignore,
  };
  peer.onData = (bytes) => transport.onData(bytes);
  peer.onClose = (reason) => {
    open = false;
    transport.onClose(reason);
  };
  return transport;
}

/** A new peer may connect before the last one's leaving has been seen, so it waits its turn and is not refused. */
async function listenTpkt(endpoint: Endpoint, { clock, onNoise }: IsiTransportOptions): Promise<IsiTransport> {
  const peers: { channel: Channel; held: Buffer[] }[] = [];
  const signal = new Signal(clock);
  const accept = (stream: Channel): void => {
    if (peers.length > MAX_WAITING_PEERS) return void stream.close();
    const peer = { channel: tpkt(stream, onNoise), held: [] as Buffer[] };
    const leave = (): void => {
      const [served] = peers;
      if (peers.includes(peer)) peers.splice(peers.indexOf(peer), 1);
      if (served !== peer) return;
      transport.onPeerLost?.();
      for (const bytes of peers[0]?.held.splice(0) ?? []) transport.onData(bytes);
    };
    peer.channel.onClose = leave;
    peer.channel.onData = (bytes) => {
      if (peers[0] === peer) return transport.onData(bytes);
      if (peer.held.push(bytes) <= MAX_WAITING_MESSAGES) return;
      void peer.channel.close();
      leave();
    };
    peers.push(peer);
    signal.notify();
  };
  const listener = await listenTcp(endpoint, accept);
  const ready = (ms: number): Promise<boolean> => signal.until(() => peers.length > 0, ms);
  const transport: IsiTransport = {
    local: listener.endpoint,
    write(bytes) {
      if (peers[0]) peers[0].channel.write(bytes);
      else onNoise?.('TPKT: a message was dropped, since no peer is connected');
    },
    async close() {
      await Promise.all([...peers.splice(0).map(({ channel }) => channel.close()), listener.close()]);
    },
    ready,
    heard: ready,
    onData: ignore,
    onClose: ignore,
  };
  return transport;
}

/** Resolves once connected, or with `listen` alone once bound. Throws LinkError. */
export async function openIsiTransport(options: IsiTransportOptions): Promise<IsiTransport> {
  const { transport, connect, listen } = options;
  if (transport !== 'tpkt' && (connect ?? listen)) return openSipTunnel(options);
  if (connect && listen) throw new LinkError('ISI over TPKT takes connect or listen, not both');
  if (connect) return connectTpkt(connect, options);
  if (listen) return listenTpkt(listen, options);
  throw new LinkError('ISI needs an address to connect to or to listen on');
}
