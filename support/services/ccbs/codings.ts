import { choice, register, type RegisteredCoding, table } from '../../pdus';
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
} from './names';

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

export const ccbsCodings = {
  pduTypes: table(
    'ccbs.pduTypes',
    CCBS_PDUS,
    { first: 5, max: 31 },
    `${CCBS_CUT} The default counts from 5 in clause order.`,
  ),
  rejectCauses: table(
    'ccbs.rejectCauses',
    CCBS_CAUSES,
    { max: 31, count: 28 },
    `${CCBS_CUT} The default follows the order of clause 4.3.`,
  ),
  failureCauses: table(
    'ccbs.failureCauses',
    [...new Set([...FAILURES_AFTER_RECALL, ...CCBS_CAUSES])],
    { max: 31, count: 8 },
    `${CCBS_CUT} The default takes eight causes of clause 4.3 that can follow a recall.`,
  ),
  failureCauseWidth: choice(
    'ccbs.failureCauseWidth',
    'framing',
    [3, 5],
    'Table 21 gives 3 bits, but clause 4.3 lists 26 causes.',
  ),
  cancellationCauses: table(
    'ccbs.cancellationCauses',
    CCBS_CANCELLATION_CAUSES,
    { max: 7, count: 4 },
    `${CCBS_CUT} It names no cancellation causes: these names are the harness's own.`,
  ),
  results: table(
    'ccbs.results',
    CCBS_RESULTS,
    { max: 1 },
    `${CCBS_CUT} The default follows EN 300 392-9 clause 8.4.5.`,
  ),
  listFormats: table(
    'ccbs.listFormats',
    CCBS_LIST_FORMATS,
    { max: 3 },
    `${CCBS_CUT} The default follows the order of clause 4.3.`,
  ),
  maintained: table('ccbs.requestMaintained', CCBS_MAINTAINED, { max: 1 }, CCBS_CUT),
  retain: table('ccbs.retainCapability', CCBS_RETAIN, { max: 3 }, CCBS_CUT),
  clirInvoked: table(
    'ccbs.clirInvoked',
    CCBS_CLIR,
    { max: 3, values: [0, 2, 3] },
    `${CCBS_CUT} The default for table 15's "SS-CLIR/COLR invoked" is the CLIR control of U-SETUP.`,
  ),
  basicService: choice(
    'ccbs.basicServiceType',
    'framing',
    [1, 2],
    'Tables 15, 25 and 26 mark Basic service information as type 2, yet mandatory and among type 1 elements.',
  ),
  request: ccbsLayout('ccbs.request', ['callIdentifier'], '4.2.11'),
  requestAck: ccbsLayout('ccbs.requestAck', ['ccbsi', 'result', 'rejectCause'], '4.2.12'),
  userBFree: ccbsLayout('ccbs.userBFree', ['ccbsi'], '4.2.13'),
};
