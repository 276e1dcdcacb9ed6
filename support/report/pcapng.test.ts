import { describe, expect, it } from 'vitest';
import { hasTool, hex, tshark, tsharkComplaints } from '../../test/tools';
import { pcapng } from './pcapng';

it('writes a section header, and a packet block with comment and direction', () => {
  const empty = pcapng([]);
  expect(empty.subarray(0, 28)).toEqual(hex('0a0d0d0a 0000001c 1a2b3c4d 0001 0000 ffffffffffffffff 0000001c'));
  const capture = pcapng([{ timeMs: 2 ** 32, kind: 'ppp', inbound: true, bytes: hex('ff03c02105'), comment: 'hi' }]);
  expect(capture.subarray(empty.length)).toEqual(
    hex(`00000006 0000004c 00000001 000003e8 00000000 00000015 00000015
         000c 0008 7070705f68646c63 00000000 ff03c02105000000
         0001 0002 68690000 0002 0004 00000001 00000000 0000004c`),
  );
});

describe.skipIf(!hasTool('tshark'))('read by tshark', () => {
  it('is valid with no packets', () => {
    expect(tshark(pcapng([]), ['frame.number'])).toEqual([]);
  });

  it('gives each kind to its dissector, with time, direction and comment', () => {
    const timeMs = 1_700_000_000_123.5;
    const capture = pcapng([
      { timeMs, kind: 'pss1', inbound: true, bytes: hex('08 02 8001 07'), comment: 'CONNECT' },
      { timeMs, kind: 'ppp', inbound: false, bytes: hex('ff03 c021 05 01 0004'), comment: '' },
      { timeMs, kind: 'data', inbound: true, bytes: hex('414243'), comment: 'für' },
    ]);
    const fields = ['frame.protocols', 'frame.time_epoch', 'frame.packet_flags_direction', 'frame.comment'];
    expect(tshark(capture, fields).map(Object.values)).toEqual([
      ['exported_pdu:q931', '1700000000.123500000', '0x00000001', 'CONNECT'],
      ['exported_pdu:ppp:lcp', '1700000000.123500000', '0x00000002', ''],
      ['exported_pdu:data', '1700000000.123500000', '0x00000001', 'für'],
    ]);
    expect(tsharkComplaints(capture)).toEqual([]);
  });

  it('stays readable when a comment is too long for its option', () => {
    const packet = { timeMs: 0, kind: 'data', inbound: true, bytes: hex('41'), comment: '€'.repeat(30_000) };
    expect(tshark(pcapng([packet, packet]), ['data.data'])).toEqual(Array(2).fill({ 'data.data': '41' }));
  });
});
