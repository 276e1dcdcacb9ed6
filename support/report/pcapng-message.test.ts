import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hex } from '../../test/tools';
import type { TraceEntry } from '../judge/results';
import { capturedMessage } from './pcapng-message';
import { captureOf } from './pcapng-trace';

/** The data of the only packet of a capture of this entry. */
function packetOf(entry: Partial<TraceEntry>) {
  const entries = [{ seq: 0, time: 0, phase: 'body', name: '', ...entry } as TraceEntry];
  const trace = { version: 1, id: 'CASE-1', startedAt: '2020-01-01T00:00:00Z' } as const;
  const block = captureOf({ ...trace, entries }).subarray(captureOf({ ...trace, entries: [] }).length);
  return { linkType: 252, data: block.subarray(28, 28 + block.readUInt32BE(20)) };
}

const air = { link: 'air', raw: { format: 'bits', data: '0011000000' }, address: { ssi: 9, group: true } } as const;

it.each([
  ['network', true, true],
  ['network', false, false],
  ['user A', true, false],
  ['user A', false, true],
])('gives back the exact bits, address and direction of %s (inbound: %s)', (party, inbound, uplink) => {
  expect(capturedMessage(packetOf({ ...air, party, inbound }))).toEqual({
    ...{ link: 'air', party, inbound, caseId: 'CASE-1', bytes: hex('3000') },
    air: { uplink, bits: '0011000000', padded: false, address: { ssi: 9, group: true } },
  });
});

it.each([true, false])('gives back an AT line without its line ends (inbound: %s)', (inbound) => {
  const packet = packetOf({ link: 'at', party: 'user', inbound, raw: { format: 'text', data: 'ATä' } });
  expect(capturedMessage(packet)?.bytes.toString()).toBe('ATä');
});

it('is not misled by text that looks like a line of the legend', () => {
  const packet = packetOf({ ...air, party: 'user A', inbound: true, error: 'x\nssi\t666\nbits\t9' });
  expect(capturedMessage(packet)?.air).toMatchObject({ bits: '0011000000', address: { ssi: 9 } });
});

it('reads the packets of release 0.1 by their comments', () => {
  const data = hex('000c 0004 64617461 00000000 3000');
  expect(capturedMessage({ linkType: 252, data, comment: 'air to user B: D-RELEASE {"a":1}' })).toEqual({
    ...{ link: 'air', party: 'user B', inbound: true, bytes: hex('3000') },
    air: { uplink: false, bits: '0011000000000000', padded: true },
  });
  expect(capturedMessage({ linkType: 9, data: hex('ff03'), comment: 'ppp from user: LCP' })?.link).toBe('ppp');
  expect(capturedMessage({ linkType: 252, data })).toBeUndefined();
});

it('takes no cut packet for a whole one', () => {
  const { data } = packetOf({ ...air, party: 'user A', inbound: true });
  const cut = fc.nat(data.length - 1).map((length) => ({ linkType: 252, data: data.subarray(0, length) }));
  fc.assert(
    fc.property(cut, (packet) => capturedMessage(packet) === undefined),
    { seed: 1, numRuns: 300 },
  );
});
