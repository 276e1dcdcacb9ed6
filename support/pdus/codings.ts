import type { Coding } from '../codec';
import {
  CCBS_PDUS,
  CCBS_CAUSES,
  FAILURES_AFTER_RECALL,
  CCBS_CANCELLATION_CAUSES,
  CCBS_RESULTS,
  CCBS_LIST_FORMATS,
  CCBS_MAINTAINED,
  CCBS_RETAIN,
  CCBS_CLIR,
  CCBS_PARTS,
  type CcbsPart,
} from './ccbs-names';

/** An entry of the registry of wire values that no text at hand fixes. A bench file confirms one by setting it. */
export interface RegisteredCoding<T = unknown> extends Coding<T> {
  /**
   * A well-formed message from the IUT shows that it shares a "framing" coding.
   * Nothing on the wire can show that it gives a "value" the same meaning.
   */
  kind: 'framing' | 'value';
  reason: string;
  /** JSON Schema of the values that a bench file may give. */
  schema: object;
  /** What is wrong with a value that the schema lets through. */
  check?(value: T): string | undefined;
  /** The text settles this one; it is here only so that a bench can switch it. */
  settled?: boolean;
}

export const codingRegistry = new Map<string, RegisteredCoding>();

function register<T>(coding: RegisteredCoding<T>): RegisteredCoding<T> {
  codingRegistry.set(coding.id, coding);
  return coding;
}

/** The first choice is the default. */
function choice<const T>(
  id: string,
  kind: RegisteredCoding['kind'],
  choices: readonly [T, ...T[]],
  reason: string,
): RegisteredCoding<T> {
  return register({ id, kind, reason, default: choices[0], schema: { enum: choices } });
}

/** By default the first `count` names take consecutive values, unless `values` lists them. */
function table<N extends string>(
  id: string,
  names: readonly N[],
  { first = 0, max, count, values: given }: { first?: number; max: number; count?: number; values?: number[] },
  reason: string,
): RegisteredCoding<Partial<Record<N, number>>> {
  const values = Object.fromEntries(names.slice(0, count).map((name, i) => [name, given?.[i] ?? first + i]));
  const properties = Object.fromEntries(names.map((name) => [name, { type: 'integer', minimum: 0, maximum: max }]));
  const required = count === undefined ? names : [];
  const schema = { type: 'object', properties, required, additionalProperties: false };
  return register({ id, kind: 'value', reason, default: values as Partial<Record<N, number>>, schema });
}

export const ISI_ERRORS = [
  'incompleteTetraPdu',
  'itsiNotRegistered',
  'itsiNotReachable',
  'requestNotSupported',
] as const;

function ccbsLayout(id: string, parts: CcbsPart[], primitive: string): RegisteredCoding<CcbsPart[]> {
  const reason = `The text at hand ends before this PDU's table. The default has the parameters of clause ${primitive}.`;
  const schema = { type: 'array', items: { enum: CCBS_PARTS }, uniqueItems: true };
  const check = (given: CcbsPart[]): string | undefined =>
    given.includes('rejectCause') && !given.slice(0, given.indexOf('rejectCause')).includes('result')
      ? 'rejectCause depends on result, which must come before it'
      : undefined;
  return register({ id, kind: 'value', reason, default: parts, schema, check });
}

const CCBS_CUT = 'The CCBS text at hand ends before the element codings.';

export const codings = {
  facilityRouteing: register<boolean>({
    id: 'air.facilityRouteing',
    kind: 'framing',
    default: true,
    settled: true,
    schema: { type: 'boolean' },
    reason:
      'Table 2 of EN 300 392-9 puts routeing in an uplink Facility element; example E.7 of EN 300 392-2 has none.',
  }),
  numberParameters: register<{ identifiers?: [number, number, number] }>({
    id: 'ci.numberParameters',
    kind: 'framing',
    default: {},
    schema: {
      type: 'object',
      additionalProperties: false,
      properties: {
        identifiers: { type: 'array', minItems: 3, maxItems: 3, items: { type: 'integer', minimum: 0, maximum: 15 } },
      },
    },
    reason:
      'Tables A.1 and A.2 mark three mandatory elements as type 3 but give no identifiers. They are type 1 unless "identifiers" lists the three.',
  }),
  profileModeWidth: choice(
    'ci.profileModeWidth',
    'framing',
    [7, 1],
    'Tables 10 and 22 give 7 bits to a mode with two values.',
  ),
  cadProfileMBit: choice(
    'cad.profileMBit',
    'framing',
    [false, true],
    'Table 28 is an element of an ANF-ISIMM PDU, whose text is not at hand. An element has no closing M-bit; a PDU has one.',
  ),
  ccbsPduTypes: table(
    'ccbs.pduTypes',
    CCBS_PDUS,
    { first: 5, max: 31 },
    `${CCBS_CUT} The default counts from 5 in clause order.`,
  ),
  ccbsRejectCauses: table(
    'ccbs.rejectCauses',
    CCBS_CAUSES,
    { max: 31, count: 28 },
    `${CCBS_CUT} The default follows the order of clause 4.3.`,
  ),
  ccbsFailureCauses: table(
    'ccbs.failureCauses',
    [...new Set([...FAILURES_AFTER_RECALL, ...CCBS_CAUSES])],
    { max: 31, count: 8 },
    `${CCBS_CUT} The default takes eight causes of clause 4.3 that can follow a recall.`,
  ),
  ccbsFailureCauseWidth: choice(
    'ccbs.failureCauseWidth',
    'framing',
    [3, 5],
    'Table 21 gives 3 bits, but clause 4.3 lists 26 causes.',
  ),
  ccbsCancellationCauses: table(
    'ccbs.cancellationCauses',
    CCBS_CANCELLATION_CAUSES,
    { max: 7, count: 4 },
    `${CCBS_CUT} It names no cancellation causes: these names are the harness's own.`,
  ),
  ccbsResults: table(
    'ccbs.results',
    CCBS_RESULTS,
    { max: 1 },
    `${CCBS_CUT} The default follows EN 300 392-9 clause 8.4.5.`,
  ),
  ccbsListFormats: table(
    'ccbs.listFormats',
    CCBS_LIST_FORMATS,
    { max: 3 },
    `${CCBS_CUT} The default follows the order of clause 4.3.`,
  ),
  ccbsMaintained: table('ccbs.requestMaintained', CCBS_MAINTAINED, { max: 1 }, CCBS_CUT),
  ccbsRetain: table('ccbs.retainCapability', CCBS_RETAIN, { max: 3 }, CCBS_CUT),
  ccbsClirInvoked: table(
    'ccbs.clirInvoked',
    CCBS_CLIR,
    { max: 3, values: [0, 2, 3] },
    `${CCBS_CUT} The default for table 15's "SS-CLIR/COLR invoked" is the CLIR control of U-SETUP.`,
  ),
  ccbsBasicService: choice(
    'ccbs.basicServiceType',
    'framing',
    [1, 2],
    'Tables 15, 25 and 26 mark Basic service information as type 2, yet mandatory and among type 1 elements.',
  ),
  ccbsRequest: ccbsLayout('ccbs.request', ['callIdentifier'], '4.2.11'),
  ccbsRequestAck: ccbsLayout('ccbs.requestAck', ['ccbsi', 'result', 'rejectCause'], '4.2.12'),
  ccbsUserBFree: ccbsLayout('ccbs.userBFree', ['ccbsi'], '4.2.13'),
  tnp1AbsentType2: choice(
    'tnp1.absentType2',
    'framing',
    ['one octet', 'full length'],
    'EN 300 392-5 clause 8.3.3 fills the whole place of an absent type 2 element with zeros; table 8.3 shows one octet.',
  ),
  tnp1OneBit: choice(
    'tnp1.oneBitAlignment',
    'framing',
    ['right', 'left'],
    'EN 300 392-5 clause 8.3.3 aligns values to the right; table 8.2 shows a one-bit value on the left.',
  ),
  tnp1Parameters: choice(
    'tnp1.ssParameters',
    'value',
    ['after the type fields', 'whole PDU'],
    'EN 300 392-5 gives no coding for the "SS facility parameters" of a TESS PDU.',
  ),
  tnp1FacilityRouteing: choice(
    'tnp1.facilityRouteing',
    'value',
    [true, false],
    'EN 300 392-5 does not say whether the Facility element of a TECC request starts with routeing, as on the air.',
  ),
  tnp1CcProfile: choice(
    'tnp1.ccProfile',
    'framing',
    ['right', 'left', 'two octets'],
    'EN 300 392-5 does not say how the two bits of the CC profile fill octets.',
  ),
  isissOBit: choice(
    'isi.closingOBit',
    'framing',
    [true, false],
    'Tables 26 and 27 of EN 300 392-9 do not say whether an O-bit closes the PDU. Zeros fill the last octet.',
  ),
  isiOperation: register<number | string>({
    id: 'isi.operation',
    kind: 'framing',
    default: '0.4.0.392.0',
    schema: { type: ['integer', 'string'], minimum: 0, pattern: '^[0-2](\\.\\d+)+$' },
    reason:
      "tetraIsiMessage's current definition is not at hand. The 1998 draft gives the local value 1, which is that edition's default.",
  }),
  isiArgumentTags: choice(
    'isi.argumentTags',
    'framing',
    ['implicit', 'universal'],
    "The tags of tetraIsiMessage's argument are not in a text at hand.",
  ),
  isiErrors: table(
    'isi.errors',
    ISI_ERRORS,
    { first: 1, max: 255 },
    'Only the error values 0 and 5 of tetraIsiMessage are in a text at hand.',
  ),
};
