import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as kit from '../../test/recordings-kit';
import { block, blocksOf, DOWNLINK, essence, read, resource, SAMPLE, SHARED, tmSdu } from '../../test/recordings-kit';
import { toBits } from '../codec';
import { MAX_RECORDED_LINE } from './text-lines';

const OFFER = DOWNLINK[1]!;

describe("other programs' recordings", () => {
  const expected = kit.hasShared ? JSON.parse(readFileSync(join(SHARED, 'expected.json'), 'utf8')) : {};
  if (!kit.hasShared) it.skip('need ../shared/data/recordings');

  it.each(Object.keys(expected))('%s gives every PDU, in order, and no other', async (name) => {
    expect(essence((await read(readFileSync(join(SHARED, name)), 1001)).pdus)).toEqual(essence(expected[name]));
  });

  const withoutBlocks = (name: string) =>
    read(readFileSync(join(SHARED, name), 'latin1').replace(/^.* type1: .*\n/gm, ''));

  it.each(Object.keys(expected).filter((name) => /^osmo.*txt$/.test(name)))(
    '%s gives the same without the lines of its blocks',
    async (name) => {
      expect(essence((await withoutBlocks(name)).pdus)).toEqual(essence(expected[name]));
    },
  );

  it.runIf(kit.hasShared)("the fork's own lines give each block's first PDU, cut at its end", async () => {
    const { pdus, lost } = await withoutBlocks('sq5bpf-testnet.txt');
    expect([pdus.length, new Set(essence(pdus))]).toEqual([35, new Set(essence(expected['sq5bpf-testnet.txt']))]);
    expect(lost).toContain('block of which only the first PDU is printed');
  });

  it.runIf(kit.hasShared)('keep the same time in both receivers, though one counts its multiframes late', async () => {
    const lengthOf = async (name: string) => (await read(readFileSync(join(SHARED, name)))).pdus.at(-1)!.time;
    expect(await lengthOf('sq5bpf-testnet.txt')).toBe(await lengthOf('osmo-tetra-testnet.txt'));
  });
});

describe("a base station's log", () => {
  const log = kit.stationLog(SAMPLE);

  it.each<[string, string | Buffer]>([
    ["in FlowStation's form", log],
    ["in BlueStation's form", kit.stationLog(SAMPLE, 'blue')],
    ['without colours', log.replace(/\x1b\[\d+m/g, '')],
    ['from a journal', log.replace(/^(?=.)/gm, 'Mar 03 10:00:00 pi station[71]: ')],
    ['from syslog', log.replaceAll('\x1b', '#033')],
    ['with CR LF and a byte order mark', `\ufeff${log.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${log}`, 'utf16le')],
    ["after another program's output", 'starting up\n'.repeat(20_000) + log],
    ['without its last line end', log.trimEnd()],
  ])('is read %s', async (_, contents) => {
    const { pdus, lost, restarts } = await read(contents, 4001);
    expect([essence(pdus), lost, restarts]).toEqual([essence(SAMPLE), [], 0]);
    expect(pdus.map(({ group }) => group)).toEqual(SAMPLE.map(({ group }) => group));
    expect(Math.abs(pdus.at(-1)!.time! - SAMPLE.at(-1)!.time)).toBeLessThan(15);
  });

  it("passes over other layers' copies and other protocols", async () => {
    const line = kit.stationLine(OFFER);
    const others = [
      line.replaceAll('TlaTlUnitdataReqBl', 'LcmcMleUnitdataReq'),
      line.replace('^010', '^001'),
      line.replace('/llc', '/mle'),
    ];
    expect(await read(others.join(''))).toMatchObject({ pdus: [], lost: [] });
  });

  it('counts a line that is cut anywhere in its bits, and reads the line glued to it', async () => {
    const line = kit.stationLine(OFFER);
    for (let end = line.indexOf('TlaTl') + 5; end < line.indexOf(' }, fcs'); end += 7) {
      const { pdus, lost } = await read(line.slice(0, end) + kit.stationLine(SAMPLE[3]!));
      expect([essence(pdus), lost]).toEqual([essence([SAMPLE[3]!]), ['cut or garbled line']]);
    }
  });

  it('counts missing bits, binary data and an endless line', async () => {
    const line = kit.stationLine(OFFER);
    const { pdus, lost } = await read(
      `${line.replace('^0100', '^010')}\0\0\0\n${'x'.repeat(2 * MAX_RECORDED_LINE)}\n${line}`,
      65_536,
    );
    expect([pdus.length, lost]).toEqual([1, ['cut or garbled line', 'line with binary data in it', 'overlong line']]);
  });

  it("goes on past midnight, and sees where an older run's tail begins", async () => {
    const late = await read(kit.stationLog(SAMPLE.map((pdu) => ({ ...pdu, time: pdu.time + 86_390_000 }))));
    expect([late.restarts, late.pdus.at(-1)!.time]).toEqual([0, SAMPLE.at(-1)!.time]);
    expect((await read(log + log)).restarts).toBe(1);
    const [newer, older] = [kit.stationLog(SAMPLE.slice(0, 3), 'blue'), kit.stationLog(SAMPLE.slice(20), 'blue')];
    expect((await read(newer + older.slice(older.indexOf('fcs_flag')))).restarts).toBe(1);
  });
});

describe('MAC blocks', () => {
  const heard = (...blocks: string[]) => read(kit.osmoText(blocks.map((bits, i) => ({ bits, time: (i * 170) / 3 }))));
  const sdu = tmSdu(OFFER.bits);
  const first = (encryption = 0) => resource(OFFER.ssi, sdu.slice(0, 20), { length: 63, encryption });

  it('may hold several PDUs, with grants and allocations before them', async () => {
    const grants = `1${'0101'}1${'1'.repeat(8)}1${'1'.repeat(22)}1${'0'.repeat(10)}0011`;
    const { pdus } = await heard(block(resource(7, tmSdu(DOWNLINK[0]!.bits), { grants }) + resource(OFFER.ssi, sdu)));
    expect(essence(pdus)).toEqual(essence([{ ...DOWNLINK[0]!, ssi: 7 }, OFFER]));
  });

  it('are joined by timeslot, under the address of the first fragment', async () => {
    const long = tmSdu(`01111${'10'.repeat(150)}`);
    const start = resource(5, long.slice(0, 81), { length: 63 });
    const between = block(resource(6, tmSdu(DOWNLINK[0]!.bits)), 124);
    const { pdus, lost } = await heard(
      start,
      between,
      block(kit.fragment(long.slice(81, 200)), 124),
      block(kit.macEnd(long.slice(200))),
    );
    expect([pdus.map(({ ssi, bits }) => [ssi, bits]), lost]).toEqual([
      [
        [6, DOWNLINK[0]!.bits],
        [5, long.slice(7)],
      ],
      [],
    ]);
    expect(pdus.map(({ doubtful }) => doubtful)).toEqual([false, true]);
  });

  it('count what is encrypted or lacks a fragment once, and give no PDU for it', async () => {
    const end = block(kit.macEnd(sdu.slice(20)));
    expect(await heard(block(first(2)), end, block(resource(9, sdu, { encryption: 3 })))).toMatchObject({
      pdus: [],
      lost: ['encrypted PDU', 'encrypted PDU'],
    });
    expect(await heard(end, block(first()))).toMatchObject({
      pdus: [],
      lost: ['PDU that lacks a fragment', 'PDU that lacks a fragment'],
    });
  });

  it('give an event label the SSI that it came with', async () => {
    const label = toBits(5, 10);
    const { pdus } = await heard(
      ...[`010${label}`, `101${toBits(77, 24)}${label}`, `010${label}`].map((address) => block(resource(address, sdu))),
    );
    expect(pdus.map(({ ssi }) => ssi)).toEqual([undefined, 77, 77]);
  });

  it('are mended where fill bits lack their leading 1', async () => {
    const { pdus } = await heard(
      ...DOWNLINK.map(({ ssi, bits }) => block(resource(ssi, tmSdu(bits), { marker: '0' }))),
    );
    expect(essence(pdus)).toEqual(essence(DOWNLINK));
  });

  it('have their FCS checked', async () => {
    // The check value of this CRC, for the characters "123456789", is 0xfc891918. Those begin with MM's discriminator.
    const checked = [...Buffer.from('123456789')].map((octet) => toBits(octet, 8)).join('');
    const withFcs = (fcs: number) => block(resource(1, `0110${checked}${toBits(fcs, 32)}`));
    expect((await heard(withFcs(0xfc891918), withFcs(0xfc891919))).lost).toEqual(['PDU with a bad FCS']);
  });
});

describe("a receiver's own decoding", () => {
  const printed = (encryption: number, more = '') =>
    `RESOURCE Encr=${encryption} len_field=16 Addr=SSI(${OFFER.ssi}): 0010\nTM-SDU(BL-UDATA) l3len=${OFFER.bits.length + 3}${more}\nTL-SDU(CMCE): 010${OFFER.bits} D-SETUP\n`;
  const [sound] = blocksOf([OFFER]);

  it('is not counted beside its block, but stands in for a block whose line was split', async () => {
    const text = kit.osmoBlock(sound!) + printed(0);
    expect(essence((await read(text)).pdus)).toEqual(essence([OFFER]));
    expect(essence((await read(text.replace(/(type1: \d{50})/, '$1an error\n'))).pdus)).toEqual(essence([OFFER]));
  });

  it('gives what it has decrypted', async () => {
    const secret = kit.osmoBlock({ bits: block(resource(OFFER.ssi, '1'.repeat(78), { encryption: 2 })), time: 0 });
    const { pdus, lost } = await read(secret + printed(2));
    expect([essence(pdus), lost]).toEqual([essence([OFFER]), []]);
  });

  it('is refused after a bad FCS, and when its line is cut', async () => {
    expect(await read(printed(0, ' fcs=BAD') + printed(0).slice(0, -20))).toMatchObject({
      pdus: [],
      lost: ['PDU with a bad FCS', 'cut or garbled line'],
    });
  });
});

describe('a capture of GSMTAP', () => {
  const blocks = blocksOf(DOWNLINK);
  const packets = kit.packetsOf(blocks);
  const behind = (header: number[] | Buffer) => packets.map((one) => Buffer.concat([Buffer.from(header), one]));

  it.each<[string, Buffer]>([
    ['pcapng', kit.pcapng(packets)],
    ['big-endian pcap in nanoseconds', kit.pcap(packets, { bigEndian: true, magic: 0xa1b23c4d })],
    ['Ethernet with a VLAN', kit.pcap(behind([...Array(12).fill(0), 0x81, 0, 0, 1, 8, 0]), { linkType: 1 })],
    ["Linux's any device", kit.pcap(behind(Buffer.alloc(20)), { linkType: 276 })],
    ['BSD loopback', kit.pcap(behind([2, 0, 0, 0]), { linkType: 0 })],
    ['IPv6', kit.pcap(blocks.map((one) => kit.ipPacket(kit.gsmtap(one), { version: 6 })))],
    ['two joined files', Buffer.concat([kit.pcap(packets.slice(0, 9)), kit.pcapng(packets.slice(9))])],
  ])('is read from %s', async (_, contents) => {
    const { pdus, lost } = await read(contents, 37);
    expect([essence(pdus), lost]).toEqual([essence(DOWNLINK), []]);
    expect(Math.abs(pdus.at(-1)!.time! - (DOWNLINK.at(-1)!.time - DOWNLINK[0]!.time))).toBeLessThan(15);
  });

  it("takes half slots on channel 0, and neither a block's rest nor an ICMP error", async () => {
    const half = { bits: block(resource(OFFER.ssi, tmSdu(OFFER.bits)), 124), time: 0 };
    const extras = [kit.ipPacket(kit.gsmtap(half, 5)), kit.ipPacket(kit.gsmtap(half), { protocol: 1 })];
    expect(essence((await read(kit.pcap([...kit.packetsOf([half]), ...extras]))).pdus)).toEqual(essence([OFFER]));
  });

  it.each([kit.pcap, kit.pcapng])('goes on after a damaged stretch, and counts that and a cut end', async (write) => {
    const [before, whole] = [write(packets.slice(0, 5)).length, write(packets)];
    const { pdus, lost } = await read(Buffer.concat([whole.subarray(0, before), whole.subarray(before + 9, -20)]));
    expect(essence(pdus)).toEqual(essence(DOWNLINK.filter((_, i) => i !== 5).slice(0, -1)));
    expect(lost).toHaveLength(2);
  });
});

describe("the air link's lines", () => {
  const lines = SAMPLE.slice(0, 11).map(({ ssi, group, bits }) => ({ type: 'pdu', ssi, group, bits }));
  const hellos = [
    { type: 'hello', version: 1, plays: 'terminals' },
    { type: 'hello', version: 1, name: 'bridge' },
  ];

  it('have their direction from their sender, and the harness is known as the tester', async () => {
    const wrapped = lines.map((line, i) => ({ ms: i, from: SAMPLE[i]!.direction === 'uplink' ? 'h' : 'b', line }));
    const { pdus } = await read(
      kit.jsonLines([{ from: 'h', line: hellos[0] }, { from: 'b', line: hellos[1] }, ...wrapped]),
    );
    expect(essence(pdus)).toEqual(essence(SAMPLE.slice(0, 11)));
    expect(pdus.map(({ fromTester }) => fromTester)).toEqual(pdus.map(({ direction }) => direction === 'uplink'));
  });

  it('are counted, not guessed, where bare bits fit both directions', async () => {
    const { pdus, lost } = await read(kit.jsonLines([...hellos, ...lines]));
    expect(essence(pdus)).toEqual(essence(SAMPLE.slice(0, 8)));
    expect(lost).toEqual(Array(3).fill('PDU whose direction the file does not show'));
  });
});

it.each([
  ['', 'file is empty'],
  ['Dear all,\nplease find the log attached.\n', 'file is not a recording in a known format'],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'file is not a recording in a known format'],
])('refuses the foreign file %j', async (contents, message) => {
  await expect(read(contents)).rejects.toThrow(message);
});
