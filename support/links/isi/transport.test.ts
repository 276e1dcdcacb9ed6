import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { describe, expect, it, onTestFinished } from 'vitest';
import { hex } from '../../../test/tools';
import { LinkError } from '../channel';
import { realClock } from '../clock';
import { connectTcp, listenTcp } from '../tcp';
import { Pss1Endpoint } from './endpoint';
import { openIsiTransport } from './transport';

const anyPort = { host: '127.0.0.1', port: 0 };
const PATIENCE_MS = 60_000;
const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS, interval: 5 });
const result = (invokeId) => [{ apdus: [{ kind: 'result', invokeId }] }];

async function open(options) {
  const seen = { ids: [], noise: [], events: [] };
  const onNoise = (what) => seen.noise.push(what);
  const transport = await openIsiTransport({ timeoutMs: PATIENCE_MS, clock: realClock, onNoise, ...options });
  onTestFinished(() => transport.close());
  transport.onClose = () => seen.events.push('closed');
  transport.onPeerLost = () => seen.events.push('peer lost');
  const endpoint = new Pss1Endpoint(transport, {
    codings: { operation: 1, argumentTags: 'implicit' },
    onConnection: () => undefined,
    onMessage: (_, { facilities }) => seen.ids.push(...facilities.map(({ apdus }) => apdus[0].invokeId)),
    onNoise,
  });
  return { transport, endpoint, ...seen };
}

async function converse(caller, callee, bearer) {
  const connection = caller.endpoint.open({ bearer, calling: '1', called: '2', facilities: result(1) });
  for (const id of [2, 3, 4]) connection.send(result(id));
  await eventually(() => callee.ids).toEqual([1, 2, 3, 4]);
  const [answer] = callee.endpoint.connections;
  answer.send(result(5));
  answer.clear(result(6));
  await eventually(() => [connection.state, answer.state]).toEqual(['released', 'released']);
  expect([caller.ids.splice(0), callee.ids.splice(0).length, caller.noise, callee.noise]).toEqual([[5, 6], 4, [], []]);
}

const tpkt = { transport: 'tpkt' };
const sipUdp = { transport: 'sip' };
const sipTcp = { transport: 'sip', protocol: 'tcp' };

const bare = { transport: 'sip-apdu', protocol: 'tcp', mediaType: 'application/tetra_isi' };

describe.each([tpkt, sipUdp, sipTcp, bare])('%o', (kind) => {
  it('carries connections opened from either side, for one peer after another', async () => {
    const server = await open({ ...kind, listen: anyPort });
    expect(await server.transport.ready(0)).toBe(false);
    for (const bearer of ['independent', 'call']) {
      const client = await open({ ...kind, connect: server.transport.local });
      expect(await client.transport.ready(0)).toBe(true);
      expect(await client.transport.heard(PATIENCE_MS)).toBe(true);
      await converse(client, server, bearer);
      await converse(server, client, bearer);
      await client.transport.close();
      expect(client.events).toEqual([]);
      await eventually(() => server.events.splice(0)).toEqual(kind === sipUdp ? [] : ['peer lost']);
    }
  });

  it('says that a port is in use', async () => {
    const { transport } = await open({ ...kind, listen: anyPort });
    await expect(open({ ...kind, listen: transport.local })).rejects.toThrow('the port is in use');
  });
});

describe.each([tpkt, sipTcp])('%o', (kind) => {
  it('throws LinkError when the connection is refused', async () => {
    const listener = await listenTcp(anyPort, () => undefined);
    await listener.close();
    await expect(open({ ...kind, connect: listener.endpoint })).rejects.toThrow(LinkError);
  });

  it('calls onClose when the peer that it connected to leaves', async () => {
    const server = await open({ ...kind, listen: anyPort });
    const client = await open({ ...kind, connect: server.transport.local });
    await server.transport.ready(PATIENCE_MS);
    await server.transport.close();
    await eventually(() => client.events).toEqual(['closed']);
    expect(await client.transport.ready(0)).toBe(false);
  });

  it('drops a peer that loses framing, and serves the next', async () => {
    const server = await open({ ...kind, listen: anyPort });
    (await connectTcp(server.transport.local, PATIENCE_MS)).write(Buffer.from('hello\r\n\r\n'));
    await eventually(() => server.noise.splice(0)).toHaveLength(1);
    await converse(await open({ ...kind, connect: server.transport.local }), server, 'call');
  });
});

it('lets a second TPKT peer wait for the first to leave', async () => {
  const server = await open({ ...tpkt, listen: anyPort });
  const first = await open({ ...tpkt, connect: server.transport.local });
  const second = await open({ ...tpkt, connect: server.transport.local });
  const waiting = second.endpoint.open({ bearer: 'independent', calling: '1', called: '2', facilities: result(9) });
  await converse(first, server, 'call');
  await first.transport.close();
  await eventually(() => [waiting.state, server.ids]).toEqual(['active', [9]]);
});

it('clears what is open when a SIP transport closes', async () => {
  const server = await open({ ...sipUdp, listen: anyPort });
  const client = await open({ ...sipUdp, connect: server.transport.local });
  const connection = client.endpoint.open({ bearer: 'independent', calling: '1', called: '2', facilities: [] });
  await eventually(() => connection.state).toBe('active');
  void client.transport.close();
  await eventually(() => server.endpoint.connections.size).toBe(0);
});

it('releases a SETUP at once when SIP has no peer yet', async () => {
  const { transport, noise } = await open({ ...sipUdp, listen: anyPort });
  const answer = new Promise((resolve) => (transport.onData = resolve));
  transport.write(hex('08 02 0001 05 0402a880'));
  expect([await answer, noise]).toEqual([hex('08 02 8001 5a 080281a9'), [expect.stringContaining('no peer')]]);
});

it.each([
  [tpkt, 'needs an address'],
  [{ ...tpkt, connect: anyPort, listen: anyPort }, 'not both'],
  [{ ...sipUdp, listen: { host: '::1', port: 0 } }, 'only IPv4'],
])('refuses %o', async (options, message) => {
  await expect(open(options)).rejects.toThrow(message);
});

it('keeps order over UDP through a relay that loses the first copy of everything and doubles the rest', async () => {
  const hurried = { ...realClock, after: (ms, action) => realClock.after(ms <= 4000 ? ms / 25 : ms, action) };
  const server = await open({ ...sipUdp, listen: anyPort, clock: hurried });
  const relay = createSocket('udp4').bind(0, '127.0.0.1');
  await once(relay, 'listening');
  onTestFinished(() => void relay.close());
  const client = await open({ ...sipUdp, connect: { ...anyPort, port: relay.address().port }, clock: hurried });
  const lost = new Set();
  relay.on('message', (bytes, { port }) => {
    const text = bytes.toString('latin1');
    const to = port === server.transport.local.port ? client : server;
    for (let copy = 0; copy < 2 && lost.has(text); copy++) relay.send(bytes, to.transport.local.port, '127.0.0.1');
    lost.add(text);
  });
  await converse(client, server, 'call');
  await converse(server, client, 'independent');
  expect(lost.size).toBeGreaterThan(30);
});
