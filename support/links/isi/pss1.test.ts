import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasTool, hex, tshark, tsharkComplaints } from '../../../test/tools';
import { pcapng } from '../../report/pcapng';
import { decodePss1, encodePss1, MAX_PSS1_OCTETS, Pss1Error } from './pss1';

const codings = { operation: '0.4.0.392.0', argumentTags: 'implicit' };
const nfe = { source: 'endPINX', destination: 'endPINX' };
const invoke = { kind: 'invoke', invokeId: 1, source: 1, destination: 1, message: hex('abcd') };
const INVOKE = 'a1 16 020101 0605 0400830800 30 0a 800101 810101 8202abcd';
const NFE = 'aa 06 800100 820100';
const message = (type, more) => ({ type, callReference: 0x123, toOriginator: false, facilities: [], ...more });
const facility = (contents) => Buffer.concat([hex('08 02 0123 62 1c'), Buffer.of(hex(contents).length), hex(contents)]);

const vectors = [
  [
    message('SETUP', { bearer: 'independent', calling: '12', called: '34', facilities: [{ nfe, apdus: [invoke] }] }),
    `08 02 0123 05 a1 0402a880 1801ac 1c21 9f ${NFE} ${INVOKE} 6c03 803132 7003 803334`,
  ],
  [
    message('SETUP', {
      bearer: 'call',
      channel: 17,
      facilities: [{ nfe, interpretation: 'clearCall', apdus: [invoke] }],
    }),
    `08 02 0123 05 a1 04028890 1803a98391 1c24 9f ${NFE} 8b0101 ${INVOKE}`,
  ],
  [message('CALL PROCEEDING', { toOriginator: true, channel: 1 }), '08 02 8123 02 1803a98381'],
  [message('CONNECT', { toOriginator: true, callReference: 5, shortReference: true }), '08 01 85 07'],
  [message('CONNECT', { toOriginator: true, dChannel: true }), '08 02 8123 07 1801ac'],
  [
    message('RESTART ACKNOWLEDGE', { callReference: 0, channel: 5, restart: { scope: 0, channels: hex('a98385') } }),
    '08 02 0000 4e 1803a98385 790180',
  ],
  [message('STATUS', { cause: 30, callState: 10 }), '08 02 0123 7d 0802819e 14010a'],
  [
    message('RELEASE', {
      cause: 16,
      facilities: [
        { nfe, apdus: [{ kind: 'error', invokeId: 1, error: 0 }] },
        { nfe, apdus: [{ kind: 'reject', invokeId: 2, problemType: 'invoke', problem: 1 }, invoke] },
      ],
    }),
    `08 02 0123 4d 08028190 1c11 9f ${NFE} a306 020101 020100 1c29 9f ${NFE} a406 020102 810101 ${INVOKE}`,
  ],
];

it.each(vectors)('codes vector %#', (value, octets) => {
  expect(encodePss1(value, codings)).toEqual(hex(octets));
  expect(decodePss1(hex(octets), codings)).toEqual(value);
});

describe('encodePss1', () => {
  const holding = (octets) =>
    message('FACILITY', { facilities: [{ apdus: [{ ...invoke, message: Buffer.alloc(octets) }] }] });

  it('fills a Facility element to 255 octets and no further', () => {
    expect(encodePss1(holding(221), codings)[6]).toBe(255);
    expect(() => encodePss1(holding(222), codings)).toThrow('facility element of 256 octets (the most is 255)');
  });

  it('refuses a call reference that does not fit', () => {
    expect(() => encodePss1(message('CONNECT', { callReference: 0x8000 }), codings)).toThrow(Pss1Error);
  });
});

describe('decodePss1', () => {
  it('skips unknown elements and other codesets', () => {
    // Progress, a non-locking shift over a false cause, the cause with octet 3a, then a locking shift.
    const bytes = hex('08 02 0123 45 1e028188 9c 080281ff 0803018091 6c04 0083 3132 95 1c0100 a1 7002 8039');
    expect(decodePss1(bytes, codings)).toEqual(message('DISCONNECT', { cause: 17, calling: '12' }));
  });

  it('gives an unknown message type as OTHER', () => {
    expect(decodePss1(hex('08 02 0123 71'), codings)).toEqual(message('OTHER'));
  });

  it('reads a Facility element with no NFE, and an NFE with an address', () => {
    expect(decodePss1(facility(`9f ${INVOKE}`), codings).facilities).toStrictEqual([{ apdus: [invoke] }]);
    expect(decodePss1(facility('9f aa0b 800100 820101 a303 800139'), codings).facilities).toEqual([
      { nfe: { source: 'endPINX', destination: 'anyTypeOfPINX' }, apdus: [] },
    ]);
  });

  it.each([
    ['9f aa03 800100', 'NFE destination entity at octet 8'],
    [`9f ${NFE} 8b0103`, 'interpretation at octet 16'],
    [`9f ${NFE} ${INVOKE} a105 0201`, 'at octet 40'],
  ])('turns the unreadable part of %s into an APDU that says so', (contents, detail) => {
    const last = decodePss1(facility(contents), codings).facilities[0].apdus.at(-1);
    expect(last).toMatchObject({ kind: 'other', fault: 'badlyStructured', detail: expect.stringContaining(detail) });
  });

  it.each([
    ['', 0],
    ['09 02 0001 05', 0],
    ['08 03 000001 62', 1],
    ['08 02 0001', 4],
    ['08 02 0001 62 1c', 5],
    ['08 02 0001 62 a1 1c03 9f', 6],
    [`08 02 0001 62 ${'a1'.repeat(MAX_PSS1_OCTETS)}`, MAX_PSS1_OCTETS],
  ])('throws with the offset, case %#', (octets, offset) => {
    expect(() => decodePss1(hex(octets), codings)).toThrow(expect.objectContaining({ offset }));
  });

  it('throws nothing but Pss1Error on damaged messages', () => {
    const parameters = [
      'a3 1d 020107 020104 a3 15 040101 a5 10 30 06 860106 870109 30 06 860106 87010a',
      'a3 80 020107 020105 a1 80 30 09 820121 830101 840103 0000 0000',
    ];
    const seeds = [...vectors.map(([, octets]) => hex(octets)), ...parameters.map((p) => facility(`9f ${NFE} ${p}`))];
    const edits = fc.array(fc.tuple(fc.nat(80), fc.nat(255)), { minLength: 1, maxLength: 4 });
    let decoded = 0;
    const property = fc.property(fc.constantFrom(...seeds), edits, (seed, changes) => {
      const bytes = Buffer.from(seed);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      try {
        decodePss1(bytes, codings);
        decoded++;
      } catch (error) {
        expect(error).toBeInstanceOf(Pss1Error);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 10_000 });
    expect(decoded).toBeGreaterThan(2000);
  });
});

it.skipIf(!hasTool('tshark'))('is read by tshark with nothing malformed', () => {
  const forms = ['long', 'indefinite'].map((lengths) =>
    message('FACILITY', { facilities: [{ apdus: [invoke], lengths }] }),
  );
  const messages = [...vectors.map(([value]) => value), ...forms].map((value) => encodePss1(value, codings));
  const capture = pcapng(messages.map((bytes) => ({ timeMs: 0, kind: 'pss1', inbound: false, bytes, comment: '' })));
  const fields = ['q931.message_type', 'q931.called_party_number.digits', 'q931.channel.number', 'q931.cause_value'];
  const rows = tshark(capture, [...fields, 'q932.InterpretationComponent', 'q932.ros.present', 'q932.ros.global']);
  expect(rows.map((row) => Object.values(row).join('|'))).toEqual([
    '0x05|34||||1|0.4.0.392.0',
    '0x05||17||1|1|0.4.0.392.0',
    '0x02||1||||',
    '0x07||||||',
    '0x07||||||',
    '0x4e||5||||',
    '0x7d|||30|||',
    '0x4d|||16||1,2,1|0.4.0.392.0',
    ...Array(2).fill('0x62|||||1|0.4.0.392.0'),
  ]);
  // It has no dissector for the operation's argument, and warns of that alone.
  expect(tsharkComplaints(capture).filter((complaint) => !/^\d+: Undecoded [^,]*$/.test(complaint))).toEqual([]);
});
