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
import { choice, register, type RegisteredCoding, table } from './coding-registry';
import { isiCodings } from './isi-codings';
import { tnp1Codings } from './tnp1-codings';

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
  ...tnp1Codings,
  ...isiCodings,
};
