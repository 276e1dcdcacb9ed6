import fc from 'fast-check';
import { PassThrough } from 'node:stream';
import { describe, expect, it, onTestFinished } from 'vitest';
import { AirLink, type AirPdu, MAX_AIR_LINE, serveAirLink } from './air';
import { type Channel, ignore, MAX_UNSENT_BYTES, pipe, streamChannel } from './channel';
import { spawnChannel } from './child';
import { realClock, VirtualClock } from './clock';
import { connectTcp, listenTcp } from './tcp';

const PDU = { ssi: 1001, group: false, bits: '00111' };
const LINE = '{"type":"pdu","ssi":1001,"group":false,"bits":"00111"}\n';
const HELLO = '{"type":"hello","version":1,"name":"Rack 2"}\n';
const LOOPBACK = { host: '127.0.0.1', port: 0 };
const PATIENT = 60_000;

function listening(
  channel: Channel = { write: ignore, close: async () => undefined, onData: ignore, onClose: ignore },
) {
  const link = new AirLink(channel);
  const [pdus, noise] = [[] as AirPdu[], [] as string[]];
  link.onPdu = (pdu) => pdus.push(pdu);
  link.onNoise = (what) => noise.push(what);
  const feed = (text: string, chunk = 4096) => {
    const bytes = Buffer.from(text, 'latin1');
    for (let at = 0; at < bytes.length; at += chunk) channel.onData(bytes.subarray(at, at + chunk));
  };
  return { link, pdus, noise, feed };
}

describe('reading', () => {
  it.each([1, 7, 4096])('takes LF and CRLF in reads of %d, and ignores unknown types and keys', (chunk) => {
    const { pdus, noise, feed } = listening();
    feed(`${LINE}\n{"type":"rssi"}\r\n[]\nnull\n{"bits":"1","x":[1],"type":"pdu","ssi":5,"group":true}\r\n`, chunk);
    expect([pdus, noise]).toEqual([[PDU, { ssi: 5, group: true, bits: '1' }], []]);
  });

  it.each([
    ['text', 'listening on 7001\n', /not JSON/],
    ['bits that are hex', LINE.replace('00111', '3f'), /without a valid/],
    ['an SSI out of range', LINE.replace('1001', '16777216'), /without a valid/],
    ['a damaged key', LINE.replace('type', 't\xffpe'), /damaged/],
    ['a damaged type', LINE.replace('pdu', 'p\xffu'), /damaged/],
    ['an endless line', `${'['.repeat(MAX_AIR_LINE * 20)}\n`, /longer than/],
  ])('reports %s, and reads on', (_, text, said) => {
    const { pdus, noise, feed } = listening();
    feed(text + LINE);
    expect([pdus, noise]).toEqual([[PDU], [expect.stringMatching(said)]]);
  });

  it('survives deep nesting', () => {
    const { pdus, feed } = listening();
    feed(LINE.replace('{', `{"x":${'['.repeat(60_000)}${']'.repeat(60_000)},`));
    expect(pdus).toEqual([PDU]);
  });

  it('survives any input, and delivers only sound PDUs', () => {
    const key = fc.constantFrom('type', 'ssi', 'group', 'bits', 'version', '__proto__');
    const value = fc.oneof(fc.constantFrom('pdu', 'hello', '0101', 1001, true), fc.jsonValue({ maxDepth: 2 }));
    const line = fc.oneof(
      fc.dictionary(key, value).map((message) => JSON.stringify({ type: 'pdu', ...PDU, ...message })),
      fc.string({ unit: 'binary-ascii' }),
      fc.nat(LINE.length).map((length) => LINE.slice(0, length)),
    );
    fc.assert(
      fc.property(fc.array(line, { maxLength: 4 }), fc.integer({ min: 20, max: 5000 }), (lines, chunk) => {
        const { pdus, feed } = listening();
        feed(`${lines.join('\n')}\n${LINE}`, chunk);
        expect(pdus.at(-1)).toEqual(PDU);
        for (const { ssi, group, bits } of pdus)
          expect(`${ssi} ${group} ${bits}`).toMatch(/^\d{1,8} (true|false) [01]*$/);
      }),
      { seed: 392, numRuns: 150 },
    );
  });
});

describe('the greeting', () => {
  function greet(answer: (far: Channel) => unknown) {
    const clock = new VirtualClock();
    const [near, far] = pipe(clock);
    far.onData = () => answer(far);
    const air = listening(near);
    return { ...air, name: air.link.greet('network', clock, 5000) };
  }
  const saying = (text: string) => greet((far) => far.write(Buffer.from(text)));

  it('fails with the cause', async () => {
    await expect(greet(ignore).name).rejects.toThrow('the bridge sent no hello within 5000 ms');
    await expect(greet((far) => far.close()).name).rejects.toThrow(/left before its hello/);
    await expect(saying(HELLO.replace(':1', ':2')).name).rejects.toThrow('the bridge speaks version 2, not 1');
  });

  it('takes no name but text', async () => {
    expect(await saying(HELLO.replace('"Rack 2"', '{"toString":1}')).name).toBe('unnamed bridge');
  });

  it('takes a hello in the midst of traffic for a restart', async () => {
    const { name, noise, feed } = saying(HELLO);
    expect(await name).toBe('Rack 2');
    feed(HELLO);
    expect(noise).toEqual([]);
    feed(LINE + HELLO);
    expect(noise).toEqual([expect.stringMatching(/restarted/)]);
  });
});

const next = (link: AirLink) => new Promise((resolve) => (link.onPdu = resolve));
const closing = (channel: Channel) => new Promise((resolve) => (channel.onClose = resolve));

describe('over TCP', () => {
  it('greets, carries PDUs both ways, and tells when the bridge has gone', async () => {
    const listener = await listenTcp(LOOPBACK, (channel) => {
      const bridge = serveAirLink(channel, { name: 'Mirror', onPdu: (pdu) => bridge.send({ ...pdu, group: true }) });
    });
    onTestFinished(listener.close);
    const channel = await connectTcp(listener.endpoint, PATIENT);
    const link = new AirLink(channel);
    expect(await link.greet('network', realClock, PATIENT)).toBe('Mirror');
    link.send(PDU);
    expect(await next(link)).toEqual({ ...PDU, group: true });
    const closed = closing(channel);
    await listener.close();
    expect(await closed).toBe('closed by the far end');
    await expect(connectTcp(listener.endpoint, PATIENT)).rejects.toThrow(/127\.0\.0\.1:\d+: connection refused/);
  });

  it('gives up on a peer that has stopped reading', () => {
    const stream = new PassThrough();
    const channel = streamChannel(stream, async () => undefined);
    const reasons: string[] = [];
    channel.onClose = (reason) => reasons.push(reason);
    stream.cork();
    for (let i = 0; i < 100; i++) channel.write(Buffer.alloc(2 ** 20));
    expect(reasons).toEqual(['the far end has stopped reading']);
    expect(stream.writableLength).toBeLessThanOrEqual(MAX_UNSENT_BYTES + 2 ** 20);
  });
});

describe('over a child process', () => {
  const BRIDGE = `
    require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
      const message = JSON.parse(line);
      if (message.ssi === 0) process.exit(1);
      console.log(JSON.stringify(message.type === 'hello' ? { ...message, name: process.pid + process.argv[1] } : message));
    });`;
  const start = async (source: string) => {
    const channel = await spawnChannel([process.execPath, '-e', source, ' a b; $HOME'], process.cwd());
    onTestFinished(channel.close);
    const link = new AirLink(channel);
    return { channel, link, name: await link.greet('terminals', realClock, PATIENT) };
  };

  it('passes arguments without a shell, carries PDUs, and tells when the child has ended', async () => {
    const { channel, link, name } = await start(BRIDGE);
    expect(name).toMatch(/^\d+ a b; \$HOME$/);
    link.send(PDU);
    expect(await next(link)).toEqual(PDU);
    link.send({ ...PDU, ssi: 0 });
    expect(await closing(channel)).toMatch(/closed by the far end/);
  });

  it('ends a child that will not end by itself', async () => {
    const { channel, name } = await start(`process.on('SIGTERM', () => {}); setInterval(() => {}, 1000); ${BRIDGE}`);
    await channel.close();
    expect(() => process.kill(parseInt(name), 0)).toThrow(/ESRCH/);
  });

  it('names a program that is not there', async () => {
    await expect(spawnChannel(['./no-such-bridge'], process.cwd())).rejects.toThrow(
      'cannot start "./no-such-bridge": no such program',
    );
  });
});
