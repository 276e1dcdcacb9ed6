import { describe, expect, test } from 'vitest';
import { loadVectors, shippedVectorFiles } from '../bench/vectors';
import { ccbsCodings } from '../services/ccbs/codings';
import { carried, decodeAs, encodeAs, masked, toMni } from '.';

const vectors = new Map(
  shippedVectorFiles()
    .flatMap(loadVectors)
    .map((vector) => [vector.id, vector]),
);
const fieldsOf = (id): any => {
  const { as, bits, edition } = vectors.get(id)!;
  return decodeAs(as, bits, { edition }).fields;
};
const bits = (spaced) => spaced.replaceAll(' ', '');
const [home, far] = [toMni(901, 9999), toMni(262, 1001)];

// Boundaries alone cannot tell two neighbours of one width apart.
test.each([
  ['cad-define-fullest', { activationType: 1, interceptionType: 0, calledRestriction: 1, callingRestriction: 2 }],
  ['cad-define-fullest', { restrictedSource: { from: { ssi: 4000 }, to: { ssi: 4099 } }, restrictedArea: [1, 14] }],
  ['cad-request-fullest', { callingParty: { ssi: 2001, mni: home }, calledParty: { ssi: 2002 }, mni: far }],
  ['cad-request-fullest', { callingArea: 3, calledArea: 200, callingRestriction: 1, calledRestriction: 2 }],
  [
    'ci-external-number-parameters-clip-fullest',
    { numberingPlanIdentifier: 2, typeOfNumber: 3, screeningIndicator: 1 },
  ],
  ['ccbs-monitor-fullest', { callingParty: { ssi: 2001, mni: far }, calledParty: { ssi: 2002, mni: far } }],
  ['ccbs-call-information-retention-fullest', { areaSelection: 3, callPriority: 10 }],
  ['cmce-d-setup-fullest', { hookMethodSelection: 1, simplexDuplexSelection: 0, externalSubscriberNumber: '4930123' }],
  ['cmce-u-setup-fullest', { hookMethodSelection: 1, clirControl: 2, calledParty: { ssi: 2002, mni: home } }],
  ['isiss-fullest', { routeing: 'SwMI of MS to SwMI of MS', destination: { ssi: 2002 }, source: { ssi: 2001 } }],
  ['isiss-fullest-1998', { routeing: 'SwMI to MS', destination: { ssi: 2002, mni: far } }],
  ['isigc-originating-setup-fullest', { callingGroup: { ssi: 8002, mni: far }, clirInvoked: 1 }],
  [
    'isiic-setup-fullest',
    {
      lastForwardingMni: far,
      calledExternalNumber: '112',
      presentationIndicator: 1,
      externalSubscriberNumber: '+49*30#1',
      overrideCad: 1,
    },
  ],
  [
    'isiic-setup-boundary',
    { presentationIndicator: 2, externalSubscriberNumber: '+0123456789*#01234567890', screeningIndicator: 2 },
  ],
  [
    'isiic-connect-fullest',
    {
      callDivertedToDispatcher: 1,
      presentationIndicator: 1,
      connectedParty: { ssi: 16777184, mni: far },
      externalSubscriberNumber: '0301#',
      callPriority: 12,
    },
  ],
  ['isigc-setup-initiate-fullest', { controllingMni: home, linkingGroup: { ssi: 8002, mni: far }, colrInvoked: 1 }],
  ['general-external-number-fullest', { externalSubscriberNumber: '+4930*1#' }],
  ['general-external-number-fullest-1998', { externalSubscriberNumber: '12*#ABCD' }],
  ['general-character-string-boundary', { characterString: { scheme: 26, text: 'Ω🚒' } }],
  ['general-text-fullest-1998', { text: { scheme: 1, text: 'Zürich 7' } }],
])('%s holds %j', (id, fields) => expect(fieldsOf(id)).toMatchObject(fields));

test('the last bit of a mask is the first user', () => {
  expect(masked({ from: { ssi: 7 }, to: { ssi: 10 } }, '0011')).toEqual([{ ssi: 7 }, { ssi: 8 }]);
});

describe('Facility elements', () => {
  test('each has its own routeing and SS PDU', () => {
    expect(fieldsOf('cmce-u-connect-fullest').facility).toEqual([
      { routeing: 1, ssPdu: { pdu: 'CI INVOKE COLR', colrRequested: 3 } },
      { routeing: 3, mni: far, ssPdu: { pdu: 'CAD ACCEPT', interceptedCall: 4711 } },
    ]);
  });

  test('a raw SS PDU makes an invalid one, which only a lenient reader takes', () => {
    const raw = { pdu: 'RAW SS PDU', bits: '00000100110' };
    const fields = { callIdentifier: 4711, disconnectCause: 1, facility: [{ ssPdu: raw }] };
    const sent = encodeAs({ as: 'downlink', pdu: 'D-RELEASE', fields }).bits;
    expect(sent).toBe(vectors.get('cmce-inform2-clir-override-no-o-bit-in-facility')!.bits);
    expect(carried(decodeAs('downlink', sent, { lenient: true }).value)).toEqual([raw]);
  });
});

test.each([
  ['air.facilityRouteing', false, 'uplink', '01001 00000000000001 1 1 0011 00000001100 000110 10000 0 0'],
  ['isi.closingOBit', false, 'isiss-call', '0 0001 00000001100 000110 10000 0'],
  ['ci.profileModeWidth', 1, 'colr-profile', '000001 1 0'],
  ['ccbs.failureCauseWidth', 5, 'ss', '001101 10010 001 00001 1 0'],
  ['tnp1.absentType2', 'full length', 'tnp1', `00001001 00000111 ${'0'.repeat(16 + 3 * 16 + 16)}`],
])('%s = %j takes bits that the default refuses', (id, value, kind, spaced) => {
  expect(decodeAs(kind, bits(spaced), { codings: { [id]: value } }).codings).toContain(id);
  expect(() => decodeAs(kind, bits(spaced))).toThrow();
});

test('a one-bit value on the left is flagged, unless tnp1.oneBitAlignment says so', () => {
  const left = bits(`00001001 00000111 ${'0'.repeat(24)} 10000000 10000000 ${'0'.repeat(24)}`);
  expect(decodeAs('tnp1', left).flags.map(({ element }) => element)).toEqual(['Simplex/duplex selection']);
  expect(decodeAs('tnp1', left, { codings: { 'tnp1.oneBitAlignment': 'left' } }).flags).toEqual([]);
});

test('a coded layout cannot put an element before the one that it depends on', () => {
  expect(ccbsCodings.requestAck.check!(['rejectCause', 'result'])).toMatch('must come before');
  expect(ccbsCodings.requestAck.check!(['result', 'ccbsi', 'rejectCause'])).toBeUndefined();
});

describe('the JSON form', () => {
  test('needs the service only where two share a name', () => {
    expect(encodeAs({ as: 'ss', pdu: 'ACCEPTED', fields: {} }).bits).toBe('000110100000');
    expect(encodeAs({ as: 'ss', pdu: 'CAD ACCEPTED', fields: { service: 'CAD' } }).bits).toBe('000110100000');
    expect(() => encodeAs({ as: 'ss', pdu: 'CANCEL', fields: {} })).toThrow('CAD CANCEL or CCBS CANCEL');
  });

  test('the padding of an ISI PDU follows an edit to its fields', () => {
    const fields = { ...fieldsOf('isigc-release-padded'), disconnectType: 0, disconnectCause: 1 };
    expect(encodeAs({ as: 'isigc', pdu: 'ISI-RELEASE', fields }).bits).toBe(bits('101100 00 000001 0 0'));
  });
});
