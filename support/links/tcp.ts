import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { type Channel, LinkError, streamChannel } from './channel';

export interface Endpoint {
  host: string;
  port: number;
}

/** Reads "host:port", "[v6]:port" or a bare port, which means loopback. */
export function parseEndpoint(text: string): Endpoint | undefined {
  const match = /^(?:(?:\[([^\]]+)\]|([^:\s]+)):)?(\d{1,5})$/.exec(text.trim());
  if (!match || Number(match[3]) > 65535) return undefined;
  return { host: match[1] ?? match[2] ?? '127.0.0.1', port: Number(match[3]) };
}

export function showEndpoint({ host, port }: Endpoint): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

const explanations: Record<string, string> = {
  ECONNREFUSED: 'connection refused; check that the peer is running and listens there',
  ENOTFOUND: 'no such host',
  EADDRINUSE: 'the port is in use',
  EADDRNOTAVAIL: 'this computer has no such address',
  EACCES: 'permission denied',
};

export function explainSocketError(error: NodeJS.ErrnoException): string {
  return explanations[error.code ?? ''] ?? error.message;
}

function socketChannel(socket: Socket): Channel {
  socket.setNoDelay(true);
  return streamChannel(socket, async () => {
    socket.destroySoon();
    socket.unref();
  });
}

export function connectTcp(endpoint: Endpoint, timeoutMs: number): Promise<Channel> {
  return new Promise((resolve, reject) => {
    const socket = connect({ ...endpoint, timeout: timeoutMs });
    const fail = (cause: string): void => {
      socket.destroy();
      reject(new LinkError(`cannot connect to ${showEndpoint(endpoint)}: ${cause}`));
    };
    socket.once('error', (error) => fail(explainSocketError(error)));
    socket.once('timeout', () => fail(`no answer in ${timeoutMs} ms`));
    socket.once('connect', () => resolve(socketChannel(socket.setTimeout(0))));
  });
}

export interface Listener {
  /** Where it listens, with the port that the system chose if 0 was asked for. */
  endpoint: Endpoint;
  /** Stops listening and closes every accepted channel. */
  close(): Promise<void>;
}

export function listenTcp(endpoint: Endpoint, accept: (channel: Channel) => void): Promise<Listener> {
  const channels = new Set<Channel>();
  const server = createServer((socket) => {
    const channel = socketChannel(socket);
    channels.add(channel);
    socket.once('close', () => channels.delete(channel));
    accept(channel);
  });
  const close = async (): Promise<void> => {
    server.close();
    await Promise.all([...channels].map((channel) => channel.close()));
  };
  return new Promise((resolve, reject) => {
    server.on('error', (error) =>
      reject(new LinkError(`cannot listen on ${showEndpoint(endpoint)}: ${explainSocketError(error)}`)),
    );
    server.listen(endpoint, () =>
      resolve({ endpoint: { host: endpoint.host, port: (server.address() as AddressInfo).port }, close }),
    );
  });
}
