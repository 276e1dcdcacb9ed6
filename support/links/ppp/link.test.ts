import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasTool, hex, tshark, tsharkComplaints } from '../../../test/tools';
import { pcapng } from '../../report/pcapng';
import { sleep, VirtualClock } from '../clock';
import { encodePacket } from './control';
import { frameOf, toWire } from './framing';
import { PppLink, terminateRequestFrame } from './link';
import { encodeDatagram, MAX_DATAGRAM_OCTETS } from './udp';

function end(role, clock = new VirtualClock(), write = (_bytes) => undefined) {
  const seen = { sent: [], names: [], wire: [], datagrams: [], noise: [], events: [] };
  const link = new PppLink({
    role,
    clock,
    write(bytes) {
      seen.wire.push(bytes);
      write(bytes);
    },
    onDatagram: (payload) => seen.datagrams.push(payload),
    onFrame(direction, frame, name) {
      if (direction === 'received') return;
      seen.sent.push(frame);
      seen.names.push(name);
    },
    onNoise: (what) => seen.noise.push(what),
    onUp: () => seen.events.push('up'),
    onDown: (reason) => seen.events.push(reason),
  });
  link.start();
  /** Plays the peer: takes a frame from its protocol field on, and returns what the link sends in answer. */
  const give = (frame) => {
    const before = seen.sent.length;
    link.feed(toWire(hex(`ff03 ${frame}`)));
    return seen.sent.slice(before).map((answer) => answer.subarray(2));
  };
  const ack = (name) => {
    const request = seen.sent[seen.names.lastIndexOf(`${name} Configure-Request`)].toString('hex');
    return give(`${request.slice(4, 8)} 02 ${request.slice(10)}`);
  };
  return { link, clock, give, ack, ...seen };
}

function openLcp(role) {
  const side = end(role);
  side.give('c021 01 01 0004');
  side.ack('LCP');
  return side;
}

function opened(role) {
  const side = openLcp(role);
  side.give('8021 01 01 0004');
  side.ack('IPCP');
  return side;
}

async function pair(lose = (_count) => false) {
  const clock = new VirtualClock();
  let count = 0;
  const to = (other) => (bytes) => {
    if (!lose(count++)) clock.after(1, () => bytes.forEach((octet) => other().link.feed(Buffer.of(octet))));
  };
  const te = end(
    'te',
    clock,
    to(() => mt),
  );
  const mt = end(
    'mt',
    clock,
    to(() => te),
  );
  await sleep(clock, 20_000);
  return { te, mt, clock };
}

describe('two links', () => {
  it('come up, carry datagrams both ways and terminate', async () => {
    const { te, mt, clock } = await pair();
    const largest = Buffer.alloc(MAX_DATAGRAM_OCTETS, 0x7e);
    te.link.send(hex('1402'));
    mt.link.send(largest);
    await sleep(clock, 10);
    te.link.terminate();
    expect(te.link.up).toBe(false);
    await sleep(clock, 10);
    expect(mt).toMatchObject({ datagrams: [hex('1402')], events: ['up', 'terminated by the peer'], noise: [] });
    expect(te).toMatchObject({ datagrams: [largest], events: ['up', 'terminated by this end'], noise: [] });
    expect(() => te.link.send(Buffer.alloc(MAX_DATAGRAM_OCTETS + 1))).toThrow('cannot carry 1473 octets');
  });

  it.each([0, 1, 2, 3, 4, 5, 6, 7])('come up when frame %i is lost', async (lost) => {
    const { te, mt } = await pair((count) => count === lost);
    expect([te.events, mt.events]).toEqual([['up'], ['up']]);
  });
});

describe('LCP', () => {
  it('acknowledges MRU, ACCM, magic number, PFC and ACFC', () => {
    const options = '0018 0104 05dc 0206 00000000 0506 12345678 0702 0802';
    expect(end('te').give(`c021 01 07 ${options}`)).toEqual([hex(`c021 02 07 ${options}`)]);
  });

  it('rejects just the unknown options, before any Nak', () => {
    expect(end('mt').give('c021 01 01 000e 0d03 06 0305 c22305 0702')).toEqual([hex('c021 04 01 0007 0d03 06')]);
  });

  it('proposes PAP for CHAP five times, then rejects', () => {
    const te = end('te');
    const answers = Array.from({ length: 6 }, () => te.give('c021 01 01 0009 0305 c22305')[0]);
    expect(answers).toEqual([...Array(5).fill(hex('c021 03 01 0008 0304 c023')), hex('c021 04 01 0009 0305 c22305')]);
  });

  it.each([
    ['02', ['IPCP Configure-Request']],
    ['03', ['LCP Terminate-Request']],
  ])('authenticates with PAP, and acts on answer %s', (code, next) => {
    const te = end('te');
    te.give('c021 01 01 0008 0304 c023');
    expect(te.ack('LCP')).toEqual([hex('c023 01 01 0006 00 00')]);
    te.give(`c023 ${code} 01 0005 00`);
    expect(te.names.slice(3)).toEqual(next);
  });

  it('drops a rejected option', () => {
    const te = end('te');
    expect(te.give(`c021 04 01 ${te.sent[0].toString('hex', 6)}`)).toEqual([hex('c021 01 02 0004')]);
  });

  it('ignores an Ack with another identifier or other options', () => {
    const te = end('te');
    te.give('c021 01 01 0004');
    expect(te.give(`c021 02 09 ${te.sent[0].toString('hex', 6)}`)).toEqual([]);
    expect(te.give('c021 02 01 0004')).toEqual([]);
    expect(te.noise).toEqual(['LCP Configure-Ack alters options']);
  });

  it('gives up after ten requests', async () => {
    const te = end('te');
    await sleep(te.clock, 29_999);
    expect(te.events).toEqual([]);
    await sleep(te.clock, 60_000);
    expect(te.names).toEqual(Array(10).fill('LCP Configure-Request'));
    expect(te.events).toEqual(['no agreement after 10 LCP Configure-Requests']);
  });

  it('gives up on a peer that Naks for ever', () => {
    const te = end('te');
    for (let id = 1; id < 100; id++) te.give(`c021 03 ${Buffer.of(id).toString('hex')} 0008 0104 0100`);
    expect(te.events).toEqual(['LCP negotiation does not converge']);
  });

  it('does not come up against its own echo', async () => {
    const clock = new VirtualClock();
    const te = end('te', clock, (bytes) => void clock.after(1, () => te.link.feed(bytes)));
    await sleep(clock, 100);
    expect(te.events).toEqual(['the line echoes what is sent']);
  });

  it('answers an echo, an unknown protocol and an unknown code', () => {
    const te = opened('te');
    const magic = te.sent[0].toString('hex', 10);
    expect(te.give('c021 09 2a 000a 12345678 beef')).toEqual([hex(`c021 0a 2a 000a ${magic} beef`)]);
    expect(te.give('80fd 01 01 0004')).toEqual([hex('c021 08 01 000a 80fd 01 01 0004')]);
    expect(te.give('c021 0c 05 0005 41')).toEqual([hex('c021 07 02 0009 0c 05 0005 41')]);
    expect(te.link.up).toBe(true);
  });

  it('terminates when the peer rejects IPCP', () => {
    expect(openLcp('te').give('c021 08 01 0006 8021')).toEqual([hex('c021 05 01 0004')]);
  });
});

describe('IPCP', () => {
  it('as MT, rejects compression and DNS, and hands out the TE address', () => {
    const mt = openLcp('mt');
    expect(mt.sent.at(-1)).toEqual(hex('ff03 8021 01 01 000a 0306 0a000065'));
    const unwanted = '0206 002d0f01 8106 00000000';
    expect(mt.give(`8021 01 01 0016 0306 00000000 ${unwanted}`)).toEqual([hex(`8021 04 01 0010 ${unwanted}`)]);
    expect(mt.give('8021 01 02 000a 0306 00000000')).toEqual([hex('8021 03 02 000a 0306 0a000064')]);
    expect(mt.give('8021 01 03 000a 0306 0a000064')).toEqual([hex('8021 02 03 000a 0306 0a000064')]);
  });

  it('as TE, sends from the address that the MT proposes', () => {
    const te = openLcp('te');
    expect(te.give('8021 03 01 000a 0306 c0000207')).toEqual([hex('8021 01 02 000a 0306 c0000207')]);
    te.give('8021 01 01 000a 0306 c0000201');
    te.ack('IPCP');
    te.link.send(hex('1402'));
    expect(te.sent.at(-1).subarray(16, 28)).toEqual(hex('c0000207 0a000065 0fb8 0fb8'));
  });
});

describe('an open link', () => {
  const udp = (sourcePort, destinationPort) => {
    const addresses = { source: hex('0a000064'), destination: hex('0a000065') };
    return `0021 ${encodeDatagram({ ...addresses, sourcePort, destinationPort, payload: hex('1402') }, 1).toString('hex')}`;
  };

  it('takes only port 4024, and as MT answers to the port that the TE used', () => {
    const mt = opened('mt');
    mt.give(udp(50000, 4024));
    mt.give(udp(53, 53));
    mt.give(udp(53, 4024).replace(/1402$/, '1403'));
    mt.link.send(hex('1401'));
    expect(mt).toMatchObject({ datagrams: [hex('1402')], noise: ['UDP datagram with a bad checksum'] });
    expect(mt.sent.at(-1).subarray(24, 28)).toEqual(hex('0fb8 c350'));
  });

  it('acknowledges terminateRequestFrame, and then reads no more', () => {
    const mt = opened('mt');
    mt.link.feed(Buffer.concat([terminateRequestFrame(), Buffer.from('ATE0 ~ and more ~'), terminateRequestFrame()]));
    expect(mt.sent.slice(4)).toEqual([hex('ff03 c021 06 01 0004')]);
    expect(mt).toMatchObject({ events: ['up', 'terminated by the peer'], noise: [] });
  });

  it('goes down when the peer renegotiates', () => {
    const te = opened('te');
    expect(te.give('c021 01 09 0004')).toEqual([hex('c021 05 01 0004')]);
    te.give('c021 06 01 0004');
    expect(te.events).toEqual(['up', 'the peer restarted LCP negotiation']);
  });

  it('goes down when the peer renegotiates IPCP after data has flowed', () => {
    const mt = opened('mt');
    mt.give(udp(4024, 4024));
    expect(mt.give('8021 01 09 0004')).toEqual([hex('c021 05 01 0004')]);
  });

  it('goes down after two unanswered Terminate-Requests', async () => {
    const te = opened('te');
    te.link.terminate();
    await sleep(te.clock, 60_000);
    expect(te.names.slice(4)).toEqual(['LCP Terminate-Request', 'LCP Terminate-Request']);
    expect(te.events).toEqual(['up', 'terminated by this end']);
  });
});

it('is silent after stop', async () => {
  const te = end('te');
  te.link.stop();
  te.give('c021 01 01 0004');
  await sleep(te.clock, 60_000);
  expect(te).toMatchObject({ names: ['LCP Configure-Request'], events: [] });
});

it('survives any well-framed packets, sending a bounded answer to each', () => {
  const byte = (max) => fc.integer({ min: 0, max });
  const option = fc.tuple(byte(9), fc.uint8Array({ maxLength: 5 })).map(([type, v]) => [type, v.length + 2, ...v]);
  const data = fc.oneof(
    fc.uint8Array(),
    fc.array(option, { maxLength: 4 }).map((options) => options.flat()),
  );
  const packet = fc.record({ code: byte(13), id: byte(3), data: data.map(Buffer.from) }).map(encodePacket);
  const frame = fc.tuple(fc.constantFrom(0xc021, 0x8021, 0xc023, 0x21, 0x57), fc.oneof(packet, data.map(Buffer.from)));
  const property = fc.property(fc.constantFrom(end, openLcp, opened), fc.array(frame), (make, frames) => {
    const side = make('te');
    for (const [protocol, information] of frames) {
      expect(side.give(frameOf(protocol, information).toString('hex', 2)).length).toBeLessThanOrEqual(2);
    }
    expect(side.events.filter((event) => event !== 'up').length).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});

describe.skipIf(!hasTool('tshark'))('read by tshark', () => {
  async function session() {
    const { te } = await pair();
    te.link.send(hex('09 07 7e7d 11 00 00 00 00'));
    te.give('c021 09 01 0008 12345678');
    te.link.terminate();
    return te;
  }

  it('has sound LCP, IPCP and checksums', async () => {
    const { sent } = await session();
    const capture = pcapng(sent.map((bytes) => ({ timeMs: 0, kind: 'ppp', inbound: false, bytes, comment: '' })));
    const checks = ['-o', 'ip.check_checksum:TRUE', '-o', 'udp.check_checksum:TRUE'];
    const fields = ['ppp.protocol', 'ppp.code', 'ipcp.opt.ip_address', 'ip.checksum.status', 'udp.checksum.status'];
    expect(tshark(capture, fields, checks).map((row) => Object.values(row).filter(Boolean).join(' '))).toEqual([
      ...['0xc021 1', '0xc021 2', '0x8021 1 10.0.0.100', '0x8021 2 10.0.0.101'],
      ...['0x0021 1 1', '0xc021 10', '0xc021 5'],
    ]);
    expect(tsharkComplaints(capture, checks)).toEqual([]);
  });

  it('has sound escapes and FCS', async () => {
    const { wire } = await session();
    // A pppd record file, from which tshark unescapes the frames itself: the start time, then data sent.
    const records = wire.flatMap((bytes) => [Buffer.of(1, bytes.length >> 8, bytes.length), bytes]);
    const capture = Buffer.concat([hex('07 60000000'), ...records]);
    const rows = tshark(capture, ['ppp.fcs.status'], ['-o', 'ppp.fcs_type:16-Bit']);
    expect(rows).toEqual(Array(7).fill({ 'ppp.fcs.status': '1' }));
  });
});
