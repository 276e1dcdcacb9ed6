import { writeFileSync } from 'node:fs';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import type { BenchFile } from '../../support/bench/bench-file';
import type { Site } from '../../support/run/wiring';
import { benchOf } from '../../support/run/reference-bench';
import { type Channel, pipe } from '../../support/links/channel';
import { VirtualClock } from '../../support/links/clock';
import { openPty } from '../../support/links/pty';
import { listenTcp } from '../../support/links/tcp';
import { scratch } from '../cli';
import type { Trait } from './habits';
import { HOME, Stranger } from './radio';

/** The smallest terminal bench file. */
const smallest = (path: string, connect: string): BenchFile => ({
  version: 1,
  iut: { role: 'terminal', name: 'Bench radio 3', ssi: HOME.ssi },
  network: { mcc: HOME.mcc, mnc: HOME.mnc },
  pei: { path, baudRate: 9600, flowControl: 'none', driver: 'at' },
  air: { connect },
  pics: 'all',
  timers: { response: '5s', silence: '1s' },
});

/** A stranger on byte pipes and simulated time. It outlasts the harness's connections, as a real radio does. */
export function strangerInMemory(traits: Trait[], changes: Partial<BenchFile> = {}) {
  const clock = new VirtualClock();
  const radio = new Stranger(traits, (action) => clock.after(1500, action));
  const serial = async () => {
    const [near, far] = pipe(clock);
    far.onData = (bytes) => radio.fromSerial(bytes);
    radio.toSerial = (bytes) => far.write(bytes);
    return near;
  };
  const air = async () => {
    const [near, far] = pipe(clock);
    far.onData = (bytes) => radio.fromAir(bytes);
    radio.toAir = (line) => far.write(Buffer.from(line));
    return near;
  };
  const site: Site = {
    bench: benchOf({ ...smallest('memory', '127.0.0.1:1'), ...changes }),
    clock,
    wire: () => ({ serial, air, isi: () => Promise.reject(new Error('a radio has no ISI')) }),
  };
  return { site, radio, clock };
}

const closers: (() => Promise<void>)[] = [];
afterAll(() => Promise.all(closers.map((close) => close())));

function plugIn(radio: Stranger, channel: Channel) {
  channel.onData = (bytes) => radio.fromSerial(bytes);
  radio.toSerial = (bytes) => channel.write(bytes);
}

/** A stranger on a pty and a loopback socket, until the tests end. Returns the path of its bench file. */
export function strangerOnPty(traits: Trait[], changes: Partial<BenchFile> = {}) {
  const radio = new Stranger(traits, (action) => setTimeout(action, 15));
  const { path, channel } = openPty();
  plugIn(radio, channel);
  closers.push(() => channel.close());
  return benchAround(radio, path, changes);
}

/** The same behind a serial server. `scheme` stands before its address. */
export async function strangerOnTcp(scheme: string) {
  const radio = new Stranger([], (action) => action());
  const server = await listenTcp({ host: '127.0.0.1', port: 0 }, (channel) => plugIn(radio, channel));
  closers.push(() => server.close());
  const path = `${scheme}127.0.0.1:${server.endpoint.port}`;
  return { ...(await benchAround(radio, path, {})), path };
}

async function benchAround(radio: Stranger, path: string, changes: Partial<BenchFile>) {
  const sockets: Socket[] = [];
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.push(socket);
    socket.on('data', (bytes) => radio.fromAir(bytes)).on('error', () => undefined);
    radio.toAir = (line) => socket.write(line);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  closers.push(async () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const bench = join(scratch(), 'bench.json');
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const timers = { response: '4s', silence: '50ms' };
  writeFileSync(bench, JSON.stringify({ ...smallest(path, address), timers, ...changes }));
  return { bench, radio };
}
