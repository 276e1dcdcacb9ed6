import { type Element, group, labelled, memoized, named, plain, rest, uint, WordError } from '../codec';

/** The elements of EN 300 392-2 clause 14.8 that the air interface, the ISI, TNP1 and the services share. */

export const callIdentifier = uint(14, 'call');
export const DUMMY_CALL = 0;
export const areaSelection = uint(4);
export const callPriority = uint(4);
export const FIRST_PRE_EMPTIVE_PRIORITY = 12;

export const CLIR = { default: 0, allowed: 2, restricted: 3 } as const;
export const clirControl = named(2, ['Default', undefined, 'No restriction', 'Restriction']);

export const hookMethodSelection = named(1, ['Direct', 'Hook']);
export const simplexDuplexSelection = labelled('Simplex/duplex selection', named(1, ['Simplex', 'Duplex']));
export const requestToTransmit = named(1, ['Request to transmit', 'Others may transmit']);
export const transmissionRequestPermission = named(1, ['Allowed', 'Not allowed']);

export const GRANT = { granted: 0, notGranted: 1, queued: 2, another: 3 } as const;
export const transmissionGrant = named(2, ['Granted', 'Not granted', 'Queued', 'Granted to another user']);

export const callTimeOut = labelled(
  'Call time-out',
  named(4, [
    'Infinite',
    '30 s',
    '45 s',
    '60 s',
    ...[2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30].map((minutes) => `${minutes} min`),
  ]),
);
export const setUpTimeOut = labelled(
  'Call time-out, set-up phase',
  named(3, ['Predefined', ...[1, 2, 5, 10, 20, 30, 60].map((seconds) => `${seconds} s`)]),
);
export const callStatus = named(3, ['Proceeding', 'Queued', 'Subscriber paged', 'Call continue', 'Hang time expired']);

export const pollResponsePercentage = named(
  6,
  Array.from({ length: 51 }, (_, value) => `${value * 2} per cent`),
);

export const CAUSE = {
  userRequested: 1,
  busy: 2,
  notReachable: 3,
  congestion: 5,
  notAvailable: 8,
  preEmpted: 9,
  invalidCall: 10,
  rejected: 11,
  noIdleEntity: 12,
  swmiRequested: 14,
  unknownIdentity: 16,
  ssSpecific: 17,
  unknownExternal: 18,
} as const;
export const DISCONNECT_CAUSES = [
  'Not defined',
  'User requested',
  'Called party busy',
  'Called party not reachable',
  'Called party does not support encryption',
  'Congestion in infrastructure',
  'Not allowed traffic case',
  'Incompatible traffic case',
  'Requested service not available',
  'Pre-emptive use of resource',
  'Invalid call identifier',
  'Call rejected by the called party',
  'No idle CC entity',
  'Expiry of timer',
  'SwMI requested',
  'Acknowledged service not completed',
  'Unknown TETRA identity',
  'SS-specific disconnection',
  'Unknown external subscriber identity',
  'Call restoration of the other user failed',
  'Called party requires encryption',
  'Concurrent set-up not supported',
  'Called party is under the same DM-GATE',
  'Non-call owner requested',
];
export const disconnectCause = named(5, DISCONNECT_CAUSES);

const MODES = ['Speech', 'Data 7.2', ...['4.8', '2.4'].flatMap((rate) => [1, 4, 8].map((n) => `Data ${rate} N=${n}`))];
export const circuitModeType = named(3, MODES);

const COMMUNICATION_TYPES = ['individual', 'group', 'acknowledged group', 'broadcast'];
export const BASIC_SERVICE = { speech: 0, groupSpeech: 0b100 } as const;

export function circuitMode(basicService: number): number {
  return basicService >> 5;
}

export function communicationType(basicService: number): number {
  return (basicService >> 2) & 3;
}

export function isEncrypted(basicService: number): boolean {
  return (basicService & 16) !== 0;
}

/** For data, one less than the number of slots. For speech, the codec. */
export function slotsOrCodec(basicService: number): number {
  return basicService & 3;
}

const RESERVED_SPEECH_SERVICES = [1, 2];
const CODECS = ['', 'reserved codec 1', 'reserved codec 2', 'proprietary codec'];
const SLOTS = ['', '2 slots', '3 slots', '4 slots'];

function basicServiceInWords(value: number, lastPart: readonly string[]): string {
  const kind = `${MODES[circuitMode(value)]} ${COMMUNICATION_TYPES[communicationType(value)]}`;
  return [kind, isEncrypted(value) && 'encrypted', lastPart[slotsOrCodec(value)]].filter(Boolean).join(', ');
}

const BASIC_SERVICES = Array.from({ length: 256 }, (_, value) =>
  basicServiceInWords(value, circuitMode(value) === 0 ? CODECS : SLOTS),
);
const BY_NUMBER = ['', 'slots/codec 1', 'slots/codec 2', 'slots/codec 3'];
export const showBasicService = (value: number): string => BASIC_SERVICES[value] ?? 'out of range';

const basicServiceNamed = memoized((wanted) =>
  BASIC_SERVICES.findIndex(
    (words, value) => plain(words) === wanted || plain(basicServiceInWords(value, BY_NUMBER)) === wanted,
  ),
);

/** One leaf of 8 bits. A feature writes a number, or words such as "Speech group" and "Data 7.2 individual". */
export const basicServiceInformation: Element<number> = {
  read(reader, name) {
    const value = reader.uint(name, 8);
    reader.explain(showBasicService(value));
    if (circuitMode(value) === 0 && RESERVED_SPEECH_SERVICES.includes(slotsOrCodec(value))) {
      reader.flag(`the speech service ${slotsOrCodec(value)} is reserved`);
    }
    return value;
  },
  write(writer, value, name) {
    writer.uint(name, 8, value);
    writer.explain(showBasicService(value));
  },
  parse(text) {
    if (/^(\d+|0b[01]+)$/.test(text)) return Number(text);
    const found = basicServiceNamed(plain(text));
    if (found >= 0) return found;
    throw new WordError(
      `"${text}" is not a basic service such as "Speech individual" or "Data 4.8 N=1 group, encrypted, 2 slots"`,
    );
  },
  show: (value) => `${showBasicService(value)} (${value})`,
};

export const proprietary = group({
  owner: labelled('Proprietary element owner', uint(8)),
  contents: labelled('Proprietary contents', rest),
});
