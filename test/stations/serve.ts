import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { Station, StationEnv } from './cell';

export interface ServedStation {
  port: number;
  close(): Promise<void>;
}

/** A generator of numbers from 0 up to 1: a counter, hashed so that neighbouring seeds have nothing in common. */
export function seeded(seed: number) {
  let counter = Math.imul(seed, 0x2545f491);
  return () => {
    let hash = (counter = (counter + 0x9e3779b9) | 0);
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
  };
}

function parse(line: string) {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/**
 * Serves the air link (docs/air-link.md) on a free loopback port, in real time. The station outlives its connections:
 * it talks to the one that greeted it last, and what it sends while there is none is lost.
 */
export async function serveStation(make: (env: StationEnv) => Station, seed: number): Promise<ServedStation> {
  const sockets = new Set<Socket>();
  let greeted: Socket | undefined;
  const write = (line: object) => {
    if (greeted?.writable) greeted.write(`${JSON.stringify(line)}\n`);
  };
  const station = make({
    send: (pdu) => write({ type: 'pdu', ...pdu }),
    after(ms, action) {
      const timer = setTimeout(action, ms);
      return () => clearTimeout(timer);
    },
    random: seeded(seed),
  });
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    const lines = createInterface({ input: socket });
    lines.on('error', () => socket.destroy());
    socket.on('error', () => socket.destroy());
    lines.on('line', (text) => {
      const line = parse(text);
      if (line?.type === 'hello') {
        greeted = socket;
        write({ type: 'hello', version: 1, name: `${make.name} double` });
      } else if (line?.type === 'pdu' && Number.isInteger(line.ssi) && /^[01]+$/.test(line.bits)) {
        station.receive({ ssi: line.ssi, group: line.group === true, bits: String(line.bits) });
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      station.stop();
      for (const socket of sockets) socket.destroy();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}
