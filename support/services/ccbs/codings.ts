import { choice, register, type RegisteredCoding } from '../../pdus';
import {
  CCBS_CANCELLATION_CAUSES,
  CCBS_CAUSES,
  CCBS_CLIR,
  CCBS_LIST_FORMATS,
  CCBS_MAINTAINED,
  CCBS_PARTS,
  CCBS_PDUS,
  CCBS_PDUS_OF_TEXT,
  CCBS_RESULTS,
  CCBS_RETAIN,
  type CcbsPart,
} from './names';

const SOURCE = "The default is that of XPro Ltd's PDU generators.";
const CUT = 'The CCBS text at hand ends before the element codings.';

interface TableRules<N> {
  names: readonly N[];
  /** The names that a bench file must give a value; all, unless listed. */
  required?: readonly N[];
  max: number;
}

function valueTable<N extends string>(
  id: string,
  { names, required = names, max }: TableRules<N>,
  values: Partial<Record<NoInfer<N>, number>>,
): RegisteredCoding<Partial<Record<N, number>>> {
  const properties = Object.fromEntries(names.map((name) => [name, { type: 'integer', minimum: 0, maximum: max }]));
  const schema = { type: 'object', properties, required, additionalProperties: false };
  return register({ id, kind: 'value', reason: `${CUT} ${SOURCE}`, default: values, schema });
}

const FORMS_OF_ONE_ELEMENT: CcbsPart[][] = [
  ['rejectCause', 'fixedRejectCause'],
  ['calledParty', 'typedCalledParty'],
];

function layoutProblem(given: CcbsPart[]): string | undefined {
  const twice = FORMS_OF_ONE_ELEMENT.find((forms) => forms.every((form) => given.includes(form)));
  if (twice) return `${twice.join(' and ')} are two forms of one element`;
  const cause = given.find((part) => part === 'rejectCause' || part === 'fixedRejectCause');
  if (cause && !given.slice(0, given.indexOf(cause)).includes('result'))
    return `${cause} depends on result, which must come before it`;
  return undefined;
}

function layout(id: string, parts: CcbsPart[]): RegisteredCoding<CcbsPart[]> {
  const reason = `The text at hand ends before this PDU's table. ${SOURCE}`;
  const schema = { type: 'array', items: { enum: CCBS_PARTS }, uniqueItems: true };
  return register({ id, kind: 'value', reason, default: parts, schema, check: layoutProblem });
}

export const ccbsCodings = {
  /** The source gives 10 to RECALL-ACCEPTED, which table 28 makes a U-SETUP. */
  pduTypes: valueTable(
    'ccbs.pduTypes',
    { names: CCBS_PDUS, required: CCBS_PDUS_OF_TEXT, max: 31 },
    {
      'CALL-INFORMATION-RETENTION': 5,
      CANCEL: 6,
      LIST: 7,
      MONITOR: 8,
      RECALL: 9,
      REQUEST: 11,
      'RESUME-COMPLETION': 12,
      'CANCEL ACK': 13,
      'LIST ACK': 14,
      'MONITOR ACK': 15,
      'REQUEST ACK': 16,
      CANCELLED: 17,
      FAILED: 18,
      'FREE-NOTIFICATION': 19,
      'SUSPEND-COMPLETION': 20,
      'USER-B-FREE': 21,
      CANCELLATION: 22,
      CCBSI: 23,
      'CALL-INFORMATION-RELEASE': 24,
    },
  ),
  rejectCauses: valueTable(
    'ccbs.rejectCauses',
    { names: CCBS_CAUSES, required: [], max: 31 },
    {
      'Rejected for any reason': 0,
      'User not subscribed to service': 1,
      'No invoked SS-CCBS requests exist': 2,
      'Incompatible basic service': 3,
      'SS-CCBS not provided locally': 4,
      'Invalid PDU contents': 5,
      'Maximum number of invocations exceeded locally': 6,
      'Maximum number of invocations exceeded remotely': 7,
      'Inter-working with a network that does not support SS-CCBS': 8,
      'Network congestion': 9,
      'Call failure reason not busy': 10,
      'User B busy again': 11,
      'User A MS busy': 12,
      'Signalling connection failed': 13,
      'Wrong TETRA call identifier': 14,
      'Invalid CCBSI reference': 15,
      'SS-CCBS not provided remotely': 16,
      'Supplementary service interaction not allowed': 17,
      'Lack of resources at terminating SwMI': 18,
      'Other short term denial': 19,
      'Other long term denial': 20,
      'Not ready for call': 21,
      'Already accepted': 22,
      'Lack of resources at User A MS': 23,
      'Unrecognized operation': 24,
      'Failure to match': 25,
    },
  ),
  failureCauses: valueTable(
    'ccbs.failureCauses',
    { names: CCBS_CAUSES, required: [], max: 31 },
    {
      'Rejected for any reason': 0,
      'User B busy again': 1,
      'Network congestion': 2,
      'Signalling connection failed': 3,
      'Incompatible basic service': 4,
      'Inter-working with a network that does not support SS-CCBS': 5,
    },
  ),
  failureCauseWidth: choice(
    'ccbs.failureCauseWidth',
    'framing',
    [3, 5],
    `Table 21 gives 3 bits, but clause 4.3 lists 26 causes. ${SOURCE}`,
  ),
  cancellationCauses: valueTable(
    'ccbs.cancellationCauses',
    { names: CCBS_CANCELLATION_CAUSES, required: [], max: 7 },
    {
      Unspecified: 0,
      'Service duration timer expired': 1,
      'User B outside the selected area': 2,
      'Normal clearing': 3,
      'Incompatible class of service': 4,
      'Inter-working': 5,
      'Basic call failed': 6,
      'Recall timer expired': 7,
    },
  ),
  results: valueTable('ccbs.results', { names: CCBS_RESULTS, max: 1 }, { Successful: 0, Unsuccessful: 1 }),
  listFormats: valueTable(
    'ccbs.listFormats',
    { names: CCBS_LIST_FORMATS, max: 3 },
    { 'Number of requests': 0, 'List of CCBSI': 1, 'Detailed list': 2 },
  ),
  maintained: valueTable(
    'ccbs.requestMaintained',
    { names: CCBS_MAINTAINED, max: 1 },
    { 'Not maintained': 0, Maintained: 1 },
  ),
  retain: valueTable('ccbs.retainCapability', { names: CCBS_RETAIN, max: 3 }, { Retain: 1, 'Do not retain': 2 }),
  clirInvoked: valueTable(
    'ccbs.clirInvoked',
    { names: CCBS_CLIR, max: 3 },
    { Default: 0, 'No restriction': 2, Restriction: 3 },
  ),
  basicService: choice(
    'ccbs.basicServiceType',
    'framing',
    [1, 2],
    `Tables 15, 25 and 26 mark Basic service information as type 2, yet mandatory and among type 1 elements. ${SOURCE}`,
  ),
  request: layout('ccbs.request', ['callIdentifier']),
  requestAck: layout('ccbs.requestAck', [
    'callIdentifier',
    'ccbsi',
    'callPriority',
    'basicServiceInformation',
    'result',
    'fixedRejectCause',
    'typedCalledParty',
  ]),
  userBFree: layout('ccbs.userBFree', ['ccbsi']),
};
