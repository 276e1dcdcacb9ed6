/** SIP's transport layer (RFC 3261 section 18), over IPv4. */
import { createSocket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { type Channel, LinkError } from '../../channel';
import { connectTcp, type Endpoint, explainSocketError, listenTcp, showEndpoint } from '../../tcp';
import { type Message, readMessage, skipKeepAlive, streamReader } from './message';

export const MAX_TCP_CONNECTIONS = 32;
const ANY = '0.0.0.0';
const DEFAULT_PORT = 5060;

/** A way to one peer: a TCP connection, or a UDP address. */
export interface Flow {
  readonly protocol: 'UDP' | 'TCP';
  /** This end's address, as that peer can reach it. */
  readonly local: Endpoint;
  readonly remote: Endpoint;
  readonly closed: boolean;
  send(bytes: Buffer): void;
}

export interface SocketEvents {
  onMessage(message: Message, flow: Flow): void;
  onLost(flow: Flow, reason: string): void;
  onNoise(what: string): void;
}

export interface SipSockets {
  local: Endpoint;
  /** The flow to the configured peer. */
  outbound?: Flow;
  close(): Promise<void>;
}

export interface SocketOptions {
  protocol?: 'udp' | 'tcp';
  connect?: Endpoint;
  listen?: Endpoint;
  timeoutMs: number;
}

async function resolve({ host, port }: Endpoint): Promise<Endpoint> {
  if (host.includes(':')) throw new LinkError(`cannot use ${host} for SIP: only IPv4 is supported`);
  try {
    return { host: (await lookup(host, { family: 4 })).address, port };
  } catch (error) {
    throw new LinkError(`cannot use ${host} for SIP: ${explainSocketError(error as Error)}`);
  }
}

/** The address that the system would send from. Connecting a UDP socket sends nothing. */
function sourceToward(peer: Endpoint): Promise<string> {
  const socket = createSocket('udp4');
  return new Promise<string>((done, reject) => {
    socket.once('error', (error) =>
      reject(new LinkError(`cannot reach ${showEndpoint(peer)}: ${explainSocketError(error)}`)),
    );
    socket.once('connect', () => done(socket.address().address));
    socket.connect(peer.port, peer.host);
  }).finally(() => socket.close());
}

/** A socket bound to every address learns which one the peer used from the Request-URI. */
function reachedAt(local: Endpoint, message: Message): Endpoint {
  if (local.host !== ANY || !('method' in message)) return local;
  const host = /^sip:(?:[^@]*@)?([\w.-]+)/.exec(String(message.uri))?.[1];
  return { host: host ?? local.host, port: local.port };
}

interface Addresses {
  bind: Endpoint;
  /** The peer, and this end's host as the peer sees it. */
  route?: { peer: Endpoint; source: string };
}

async function openUdp({ bind, route }: Addresses, events: SocketEvents): Promise<SipSockets> {
  const socket = createSocket('udp4');
  await new Promise<void>((done, reject) => {
    const fail = (error: Error): void => {
      socket.close();
      reject(new LinkError(`cannot listen on ${showEndpoint(bind)}: ${explainSocketError(error)}`));
    };
    socket.once('error', fail).bind(bind.port, bind.host, () => {
      socket.off('error', fail);
      done();
    });
  });
  const local = { host: bind.host, port: socket.address().port };
  let closed = false;
  const report = (error: Error | null): void => {
    if (error && !closed) events.onNoise(explainSocketError(error));
  };
  const flowTo = (remote: Endpoint, near: Endpoint): Flow => ({
    protocol: 'UDP',
    local: near,
    remote,
    closed: false,
    send: (bytes) => void (closed || socket.send(bytes, remote.port, remote.host, report)),
  });
  socket.on('error', report).on('message', (datagram, from) => {
    const bytes = skipKeepAlive(datagram);
    const read = bytes.length > 0 && from.port > 0 ? readMessage(bytes, true) : undefined;
    if (typeof read === 'string') events.onNoise(read);
    if (typeof read !== 'object') return;
    const { message } = read;
    let port = from.port;
    if ('method' in message) {
      // Section 18.2 and RFC 3581.
      const via = message.headers.via[0];
      if ('rport' in via.params) via.params.rport = `${port}`;
      else port = via.port || DEFAULT_PORT;
      if (via.params.rport || via.host !== from.address) via.params.received = from.address;
    }
    events.onMessage(message, flowTo({ host: from.address, port }, reachedAt(local, message)));
  });
  return {
    local,
    outbound: route && flowTo(route.peer, { host: route.source, port: local.port }),
    async close() {
      if (closed) return;
      closed = true;
      // A datagram handed over in this turn has not left yet.
      await new Promise(setImmediate);
      await new Promise<void>((done) => socket.close(done));
    },
  };
}

async function openTcp({ bind, route }: Addresses, timeoutMs: number, events: SocketEvents): Promise<SipSockets> {
  const channels = new Set<Channel>();
  const attach = (channel: Channel, near: Endpoint, peer?: Endpoint): Flow => {
    const flow = {
      protocol: 'TCP' as const,
      local: near,
      remote: peer ?? near,
      closed: false,
      send: (bytes: Buffer) => channel.write(bytes),
    };
    channels.add(channel);
    channel.onClose = (reason) => {
      channels.delete(channel);
      flow.closed = true;
      events.onLost(flow, reason);
    };
    channel.onData = streamReader(
      (message) => {
        const { host, port } = message.headers.via[0];
        if (!peer && 'method' in message) flow.remote = { host, port: port || DEFAULT_PORT };
        flow.local = reachedAt(flow.local, message);
        events.onMessage(message, flow);
      },
      (what) => {
        void channel.close();
        events.onNoise(what);
        channel.onClose(`SIP framing lost: ${what}`);
      },
    );
    return flow;
  };
  const listener = await listenTcp(bind, (channel) => {
    if (channels.size < MAX_TCP_CONNECTIONS) attach(channel, listener.endpoint);
    else void channel.close();
  });
  const local = listener.endpoint;
  const close = async (): Promise<void> => {
    await Promise.all([listener.close(), ...[...channels].map((channel) => channel.close())]);
  };
  if (!route) return { local, close };
  try {
    const channel = await connectTcp(route.peer, timeoutMs);
    return { local, close, outbound: attach(channel, { host: route.source, port: local.port }, route.peer) };
  } catch (error) {
    await close();
    throw error;
  }
}

export async function openSockets(options: SocketOptions, events: SocketEvents): Promise<SipSockets> {
  if (options.connect?.port === 0) throw new LinkError(`cannot connect to ${showEndpoint(options.connect)}: port 0`);
  const peer = options.connect && (await resolve(options.connect));
  const listen = options.listen && (await resolve(options.listen));
  const route = peer && { peer, source: listen && listen.host !== ANY ? listen.host : await sourceToward(peer) };
  const addresses = { bind: listen ?? { host: route?.source ?? ANY, port: 0 }, route };
  return options.protocol === 'tcp' ? openTcp(addresses, options.timeoutMs, events) : openUdp(addresses, events);
}
