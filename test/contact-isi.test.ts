import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { realClock } from '../support/links/clock';
import { Pss1Endpoint } from '../support/links/isi/endpoint';
import { openIsiTransport } from '../support/links/isi/transport';
import { scratch, simulate, tnss } from './cli';
import { response } from './sip-peer';
import { hex } from './tools';

async function isiFinding(bench: string) {
  const { checks } = JSON.parse((await tnss(['doctor', '--bench', bench, '--json'])).stdout);
  return checks.find(({ subject }: any) => subject === 'ISI link');
}

function benchFor(transport: string, port: number) {
  const file = join(scratch(), 'bench.yaml');
  const isi = { transport, connect: `127.0.0.1:${port}` };
  const network = { mcc: 901, mnc: 9999 };
  writeFileSync(
    file,
    stringify({ version: 1, iut: { role: 'swmi' }, network, isi, pics: 'all', timers: { response: '2s' } }),
  );
  return file;
}

/** A PSS1 peer that does `react` on each SETUP. */
async function peer(transport: 'tpkt' | 'sip', react: (connection: any, message: any, link: any) => void) {
  const link = await openIsiTransport({
    transport,
    listen: { host: '127.0.0.1', port: 0 },
    timeoutMs: 60_000,
    clock: realClock,
  });
  onTestFinished(() => link.close());
  const endpoint = new Pss1Endpoint(link, {
    codings: { operation: '0.4.0.392.0', argumentTags: 'implicit' },
    onConnection: () => undefined,
    onMessage: (connection, message) => message.type === 'SETUP' && react(connection, message, link),
  });
  return { endpoint, bench: benchFor(transport, link.local!.port) };
}

const answering = (apdu: object) => (connection: any) => connection.send([{ apdus: [{ invokeId: 1, ...apdu }] }]);

describe('doctor on an ISI link', () => {
  it.each([
    ['tpkt', 1, 'unallocated number', 'isi.number'],
    ['sip', 69, 'requested facility not implemented', 'call-independent'],
  ] as const)('over %s finds a SETUP refused with cause %i', async (transport, cause, words, advice) => {
    const { bench } = await peer(transport, (connection) => connection.clear([], cause));
    expect(await isiFinding(bench)).toMatchObject({
      status: 'problem',
      finding: expect.stringContaining(
        `to 9019999 fails: the peer refused the SETUP by RELEASE COMPLETE with cause ${cause} (${words})`,
      ),
      advice: expect.stringContaining(advice),
    });
  });

  it('finds a STATUS that complains of the SETUP', async () => {
    const { bench } = await peer('tpkt', (_, __, link) => link.write(hex('08 02 8001 7d 080281e4 140106')));
    expect(await isiFinding(bench)).toMatchObject({
      status: 'problem',
      finding: expect.stringContaining('cause 100 (invalid'),
    });
  });

  it('warns of a SwMI that does not know the operation value', async () => {
    const { bench } = await peer('tpkt', answering({ kind: 'reject', problemType: 'invoke', problem: 1 }));
    expect(await isiFinding(bench)).toMatchObject({
      status: 'warning',
      advice: expect.stringContaining('isi.operation'),
    });
  });

  it('leaves no connection behind', async () => {
    const { bench, endpoint } = await peer('tpkt', answering({ kind: 'error', error: 4 }));
    expect([(await isiFinding(bench)).status, endpoint.connections.size]).toEqual(['ok', 0]);
  });

  it("gives a gateway's own refusal, and no cause that it did not send", async () => {
    const socket = createSocket('udp4').bind(0, '127.0.0.1');
    await once(socket, 'listening');
    onTestFinished(() => void socket.close());
    socket.on('message', (bytes, from) => {
      const text = bytes.toString('latin1');
      if (!text.startsWith('ACK')) socket.send(response(text, '401 Unauthorized'), from.port, from.address);
    });
    const { status, finding } = await isiFinding(benchFor('sip', socket.address().port));
    expect([status, finding]).toEqual([
      'problem',
      expect.stringContaining('401 Unauthorized: the peer asks for credentials'),
    ]);
    expect(finding).not.toContain('cause 41');
  });

  it('is content with the reference', async () => {
    expect(await isiFinding(await simulate(['--role', 'swmi']))).toMatchObject({ status: 'ok' });
  });
});
