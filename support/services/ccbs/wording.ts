import { showAddress } from '../../pdus';
import { callSettings } from '../../sap/operator/call-wording';
import { type ParameterWording, RADIO_NUMBER, renaming, type Request, type Wording } from '../../sap/operator/wording';
import { CCBSI } from './pdus';

const ccbsi: ParameterWording = {
  label: 'Call-back',
  rename: (name) => ({ Dummy: 'None', Last: 'The last', All: 'All' })[name] ?? `Number ${name}`,
};
const callIdentifier = { label: 'Call reference', hint: 'a number' };
const result = { label: 'Result', rename: renaming({ Successful: 'Done', Unsuccessful: 'Refused' }) };
const reason: ParameterWording = {
  label: 'Reason',
  rename: renaming({
    'Incompatible basic service': 'Not for this kind of call',
    'Inter-working with a network that does not support SS-CCBS': 'The other network has no call-back',
    'Invalid CCBSI reference': 'No such call-back',
    'Invalid PDU contents': 'Request not understood',
    'Lack of resources at terminating SwMI': 'Lack of resources in the other network',
    'Lack of resources at User A MS': 'Lack of resources in your radio',
    'Maximum number of invocations exceeded locally': 'You have too many call-backs',
    'Maximum number of invocations exceeded remotely': 'The other party has too many call-backs',
    'No invoked SS-CCBS requests exist': 'No call-backs exist',
    'No outstanding CCBS request': 'No call-back is waiting',
    'SS-CCBS not provided locally': 'Call-back not provided here',
    'SS-CCBS not provided remotely': 'Call-back not provided at the other end',
    'User A MS busy': 'Your radio is busy',
    'User B busy again': 'The other party is busy again',
    'User B outside the selected area': 'The other party is outside the area',
    'Wrong TETRA call identifier': 'No such call',
  }),
};
const listRequest = {
  label: 'Kind of list',
  rename: renaming({ 'Number of requests': 'Count', 'List of CCBSI': 'Numbers', 'Detailed list': 'Details' }),
};

/** The messages hold whole identities, but a display may leave out the radio's own network. */
const withNetwork = (text: string, network: string): string =>
  text.replace(/(^|for )(\d+)(?=\s*(,|$))/g, `$1${network}-$2`);

function whichCallBack({ parameters }: Request): string {
  if (parameters.ccbsi === CCBSI.all) return 'all call-backs';
  return parameters.ccbsi === CCBSI.last ? 'the last call-back' : `call-back number ${String(parameters.ccbsi)}`;
}

/** A radio need not show the reference, so the call is named by its party too. */
function busyCall({ parameters, ssPdus, words }: Request): string {
  const offers = ssPdus.filter((ssPdu) => ssPdu.pdu === 'CCBS CALL-INFORMATION-RETENTION');
  const offer = offers.findLast((one) => one.callIdentifier === parameters.callIdentifier);
  return `the busy call${offer ? ` to ${showAddress(offer.calledParty)}` : ''} (call reference ${words('callIdentifier')})`;
}

export const ccbsWording: Wording = {
  purposes: { ccbs: 'being called back when a busy party is free' },
  questions: { 'TNSS-CCBS': { question: 'What does the display show about call-back?' } },
  requests: {
    'TNSS-CCBS-REQUEST request': {
      say: (request) => `Ask for a call-back for ${busyCall(request)}`,
      spoken: ['callIdentifier'],
    },
    'TNSS-CCBS-CANCEL request': { say: (request) => `Cancel ${whichCallBack(request)}`, spoken: ['ccbsi'] },
    'TNSS-CCBS-LIST-CCBS request': { say: () => 'Ask for the list of your call-backs', parameters: { listRequest } },
    'TNSS-CCBS-RECALL-ACCEPTED request': {
      say: (request) => `Take up ${whichCallBack(request)}`,
      spoken: ['ccbsi'],
      parameters: callSettings,
    },
  },
  indications: {
    'TNSS-CCBS-CALL-INFORMATION-RELEASE indication': {
      label: 'Call-back is no longer on offer',
      parameters: { callIdentifier },
    },
    'TNSS-CCBS-CALL-INFORMATION-RETENTION indication': {
      label: 'Call-back is on offer',
      parameters: {
        callIdentifier,
        basicServiceInformation: {
          label: 'Kind of call',
          hint: 'Speech or the data rate, then individual, group or broadcast; add "encrypted" and the slots if shown',
        },
        ...callSettings,
        clirControl: {
          label: 'Your number',
          rename: renaming({ 'No restriction': 'Shown', Restriction: 'Hidden' }),
        },
        calledParty: { label: 'Busy party', hint: RADIO_NUMBER, tidy: withNetwork },
      },
    },
    'TNSS-CCBS-CANCEL confirm': { label: 'Answer to cancelling', parameters: { result, ccbsi, rejectCause: reason } },
    'TNSS-CCBS-CANCELLED indication': {
      label: 'The network has cancelled a call-back',
      parameters: { cancellationCause: reason, ccbsi },
    },
    'TNSS-CCBS-FAILED indication': {
      label: 'A call-back has failed',
      parameters: {
        ccbsi,
        failureCause: reason,
        requestMaintained: { label: 'Still waiting', rename: renaming({ Maintained: 'Yes', 'Not maintained': 'No' }) },
      },
    },
    'TNSS-CCBS-LIST-CCBS confirm': {
      label: 'Answer to asking for the list',
      parameters: {
        result,
        rejectCause: reason,
        listRequest,
        numberOfCcbsRequests: { label: 'Count', hint: 'a number' },
        ccbsi: { label: 'Numbers', hint: 'numbers with commas between them, or "none"' },
        detailedList: {
          label: 'Details',
          hint: 'NUMBER for PARTY, with commas between the entries, or "none"',
          tidy: withNetwork,
        },
      },
    },
    'TNSS-CCBS-RECALL request': { label: 'A call-back is ready to take up', parameters: { ccbsi } },
    'TNSS-CCBS-REQUEST confirm': {
      label: 'Answer to asking for a call-back',
      parameters: { ccbsi, result, rejectCause: reason },
    },
    'TNSS-CCBS-USER-B-FREE indication': { label: 'The busy party is free', parameters: { ccbsi } },
  },
};
