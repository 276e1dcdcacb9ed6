/** Writes traffic in each recorded format, from the formats' descriptions, and reads it back. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HOME } from '../support/bench/home';
import { bitsToBytes, toBits } from '../support/codec';
import type { FoundPdu, RecordingEvent } from '../support/recordings/reader';
import { Recording } from '../support/recordings/recording';

export const EXAMPLE = join(HOME, 'examples', 'recording');
export const SHARED = join(HOME, '..', 'shared', 'data', 'recordings');
export const hasShared = existsSync(join(SHARED, 'expected.json'));

export interface Pdu {
  direction: 'uplink' | 'downlink';
  ssi: number;
  group?: boolean;
  bits: string;
  time: number;
}

export const SAMPLE: Pdu[] = readFileSync(join(EXAMPLE, 'calls.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
export const DOWNLINK = SAMPLE.filter(({ direction }) => direction === 'downlink');

export const essence = (pdus: Partial<Pdu>[]) => pdus.map(({ direction, ssi, bits }) => `${direction} ${ssi} ${bits}`);

export async function read(contents: string | Buffer, pieceBytes = 4096) {
  const bytes = Buffer.from(contents);
  const pieces = Array.from({ length: Math.ceil(bytes.length / pieceBytes) }, (_, i) =>
    bytes.subarray(i * pieceBytes, (i + 1) * pieceBytes),
  );
  const events: RecordingEvent[] = [];
  for await (const some of new Recording('file').read(pieces)) events.push(...some);
  return {
    pdus: events.filter((event): event is FoundPdu => event.kind === 'pdu'),
    lost: events.flatMap((event) => (event.kind === 'lost' ? [event.what] : [])),
    restarts: events.filter(({ kind }) => kind === 'restart').length,
  };
}

export const jsonLines = (pdus: unknown[]) => pdus.map((pdu) => `${JSON.stringify(pdu)}\n`).join('');

const tdma = (ms: number) => {
  const slots = Math.round((ms * 6) / 85);
  return [
    Math.floor(slots / 4320),
    (Math.floor(slots / 72) % 60) + 1,
    (Math.floor(slots / 4) % 18) + 1,
    (slots % 4) + 1,
  ];
};
const two = (value: number) => String(value).padStart(2, '0');

/** FlowStation's line has a clock, and BlueStation's the TDMA time and other fields in its address. */
export function stationLine({ direction, ssi, group, bits, time }: Pdu, station: 'flow' | 'blue' = 'flow') {
  const up = direction === 'uplink';
  const [entity, name] = up ? ['mle', 'TlaTlDataIndBl'] : ['llc', 'TlaTlUnitdataReqBl'];
  const buffer = `BitBuffer { <${up ? 5 : 0} ^${up ? 5 : 0} >${bits.length + (up ? 8 : 3)} ^010${bits} }`;
  const [h, m, f, t] = tdma(time) as [number, number, number, number];
  const type = `ssi_type: ${group ? 'Gssi' : 'Issi'}`;
  const [clock, dltime, address] =
    station === 'flow'
      ? [`${new Date(time).toISOString().slice(11, 23)} `, '', `ssi: ${ssi}, ${type}`]
      : ['', `dltime: ${String(h).padStart(5)}/${two(m)}/${two(f)}/${t}, `, `encrypted: false, ${type}, ssi: ${ssi}`];
  const fields = `main_address: TetraAddress { ${address} }, link_id: 0, tl_sdu: ${up ? `Some(${buffer})` : buffer}, fcs_flag: false`;
  return `${clock}\x1b[34mDEBUG\x1b[0m     [entities/${entity}] ${entity}_bs.rs:70:   rx_prim: SapMsg { sap: TlaSap, ${dltime}msg: ${name}(${name} { ${fields} }) }\n`;
}

export const stationLog = (pdus: Pdu[], station?: 'flow' | 'blue') =>
  pdus.map((pdu) => stationLine(pdu, station)).join('');

/** BL-UDATA with a CMCE PDU. */
export const tmSdu = (bits: string) => `0010010${bits}`;

function filledTo(octets: number, bits: string, marker: string) {
  return (bits + marker).padEnd(octets * 8, '0');
}

/** MAC-RESOURCE. `address` starts with its type, and `length` is 63 for a first fragment. */
export function resource(
  address: number | string,
  data: string,
  { encryption = 0, length = 0, grants = '000', marker = '1' } = {},
) {
  const addressed = typeof address === 'number' ? `001${toBits(address, 24)}` : address;
  const header = (octets: number) =>
    `00${length ? 0 : 1}0${toBits(encryption, 2)}0${toBits(octets, 6)}${addressed}${grants}`;
  const octets = Math.ceil((header(0).length + data.length + 1) / 8);
  return length ? header(length) + data : filledTo(octets, header(octets) + data, marker);
}

export const fragment = (data: string) => `0101${data}1`;

export function macEnd(data: string) {
  const octets = Math.ceil((13 + data.length + 1) / 8);
  return filledTo(octets, `01110${toBits(octets, 6)}00${data}`, '1');
}

export const block = (bits: string, size = 268) => bits.padEnd(size, '0');

export interface Block {
  bits: string;
  time: number;
}

export const blocksOf = (pdus: Pdu[]): Block[] =>
  pdus.map(({ ssi, bits, time }) => ({ bits: block(resource(ssi, tmSdu(bits))), time }));

export function osmoBlock({ bits, time }: Block) {
  const [, m, f, t] = tdma(time) as [number, number, number, number];
  const [when, channel] = [`${two(m)}/${two(f)}/${t}/000`, bits.length === 268 ? 'SCH/F' : 'NDB'];
  return `BURST\nCRC COMP: 0x1d0f OK\n${channel} ${when} type1: ${bits}\nTMV-UNITDATA.ind ${when} ${channel} CRC=1 RESOURCE\n`;
}

export const osmoText = (blocks: Block[]) => blocks.map(osmoBlock).join('');

export function gsmtap({ bits, time }: Block, channel = bits.length === 268 ? 5 : 0) {
  const [, m, f, t] = tdma(time) as [number, number, number, number];
  const header = Buffer.from([2, 4, 5, t - 1, 0, 0, 0, 0, 0, 0, 0, 0, channel, 0, 0, 0]);
  header.writeUInt32BE(m * 18 + f, 8);
  return Buffer.concat([header, bitsToBytes(bits)]);
}

const halves = (...values: number[]) => Buffer.from(values.flatMap((value) => [value >> 8, value & 255]));

export function ipPacket(payload: Buffer, { version = 4, from = 40_000, protocol = 17 } = {}) {
  const udp = Buffer.concat([halves(from, 4729, payload.length + 8, 0), payload]);
  const header =
    version === 4
      ? halves(0x4500, udp.length + 20, 0, 0x4000, 0x4000 + protocol, 0, 0x7f00, 1, 0x7f00, 1)
      : Buffer.concat([halves(0x6000, 0, udp.length, (protocol << 8) + 64), Buffer.alloc(32)]);
  return Buffer.concat([header, udp]);
}

function words(bigEndian: boolean, ...values: number[]) {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, i) => (bigEndian ? bytes.writeUInt32BE(value, i * 4) : bytes.writeUInt32LE(value, i * 4)));
  return bytes;
}

export function pcap(packets: Buffer[], { linkType = 101, bigEndian = false, magic = 0xa1b2c3d4 } = {}) {
  const records = packets.flatMap((data) => [words(bigEndian, 1_700_000_000, 0, data.length, data.length), data]);
  return Buffer.concat([words(bigEndian, magic, bigEndian ? 0x20004 : 0x40002, 0, 0, 262_144, linkType), ...records]);
}

export function pcapng(packets: Buffer[]) {
  const framed = (type: number, body: Buffer) => {
    const length = 12 + ((body.length + 3) & ~3);
    return Buffer.concat([words(false, type, length), Buffer.concat([body], length - 12), words(false, length)]);
  };
  return Buffer.concat([
    framed(0x0a0d0d0a, words(false, 0x1a2b3c4d, 1, 0xffffffff, 0xffffffff)),
    framed(1, words(false, 101, 0)),
    ...packets.map((data) => framed(6, Buffer.concat([words(false, 0, 0, 0, data.length, data.length), data]))),
  ]);
}

export const packetsOf = (blocks: Block[]) => blocks.map((one) => ipPacket(gsmtap(one)));
