import { showAddress } from '../../pdus';
import { UnableError } from '../../sap/driver';
import {
  externalNumber,
  type ParameterWording,
  radioNumber,
  renaming,
  type Request,
  type Wording,
} from '../../sap/operator/wording';

const numbers = (label: string): ParameterWording => ({
  label,
  hint: 'numbers with commas between them, FIRST to LAST for a range, or "none"',
});
const cause: ParameterWording = {
  label: 'Reason',
  rename: renaming({
    'Reason not defined': 'No reason given',
    'Restricted basic service': 'Restricted kind of call',
    'Restricted destination address': 'Restricted called number',
    'Restricted source address': 'Restricted calling number',
  }),
};
const result: ParameterWording = {
  label: 'Result',
  rename: renaming({
    Activated: 'Switched on',
    Deactivated: 'Switched off',
    'Not activated': 'Switched off',
    Defined: 'Saved',
    'Rejected for undefined reason': 'Refused, no reason given',
    'Not authorized restricted user': 'Not allowed for this user',
    'Not valid restricted user': 'No such user',
    'Not authorized dispatcher': 'Dispatcher not allowed',
    'Not valid dispatcher': 'No such dispatcher',
    'Not authorized identity': 'Number not allowed',
    'Invalid identity': 'No such number',
    'Not authorized basic service': 'Kind of call not allowed',
    'Undecodeable PDU': 'Request not understood',
    'Not accepted': 'Refused',
  }),
};
const kinds = renaming({
  'No restrictions': 'None',
  'Speech service': 'Speech',
  'Data service': 'Data',
  'Speech and data service': 'Speech and data',
});
const restrictedCalls = {
  calledRestriction: { label: 'Incoming calls restricted', rename: kinds },
  callingRestriction: { label: 'Outgoing calls restricted', rename: kinds },
};
const restrictions = {
  restrictedUser: numbers('Users'),
  dispatcher: numbers('Dispatchers'),
  ...restrictedCalls,
  restrictedSource: numbers('Restricted callers'),
  restrictedDestination: {
    label: 'Restricted destinations',
    hint: `${numbers('').hint}; a rule for external numbers as "external: RULE" or "external: RULE = DIGITS", with ${[
      'All calls',
      'Only international calls restricted',
      'Only emergency calls allowed',
      'Specific number restricted',
      'Specific number allowed',
      'Number prefix restricted',
      'or Number prefix allowed',
    ].join(', ')}`,
  },
  restrictedArea: numbers('Restricted areas'),
  interceptionType: {
    label: 'Dispatcher is called',
    rename: renaming({ 'Immediate set-up': 'At once', 'Dispatcher requested set-up': 'On request' }),
  },
};
const dispatcher = radioNumber('Dispatcher');
const answered = { outcome: result, restrictedUser: restrictions.restrictedUser };
const ofUsers = { spoken: ['restrictedUser'], parameters: restrictions };

/** No display shows the call identifier, so one of several requests is named by its caller. */
function interceptedCall({ parameters, ssPdus }: Request): string {
  const requests = ssPdus.filter((ssPdu) => ssPdu.pdu === 'CAD REQUEST');
  const others = requests.filter((one) => one.interceptedCall !== parameters.interceptedCall);
  if (parameters.interceptedCall === undefined || others.length === 0) return 'the intercepted call';
  const caller = requests.findLast((one) => !others.includes(one))?.callingParty;
  if (!caller || others.some(({ callingParty }) => callingParty?.ssi === caller.ssi))
    throw new UnableError('the operator cannot tell the intercepted calls apart without a caller of its own for each');
  return `the intercepted call from ${showAddress(caller)}`;
}

export const cadWording: Wording = {
  purposes: {
    'cad.restricted': 'making a call that may need the consent of a dispatcher',
    'cad.dispatcher': "a dispatcher's handling of intercepted calls",
    'cad.activation': 'switching the interception of calls on and off',
    'cad.definition': "changing a user's restrictions",
    'cad.interrogation': "looking up a user's restrictions",
  },
  questions: { 'TNSS-CAD': { question: 'What does the display show about call authorization?' } },
  requests: {
    'TNSS-CAD-ACCEPT response': { say: (request) => `As the dispatcher, allow ${interceptedCall(request)}` },
    'TNSS-CAD-DIVERT response': {
      say: (request) => `As the dispatcher, have ${interceptedCall(request)} put through to you`,
    },
    'TNSS-CAD-REJECT response': {
      say: (request) => `As the dispatcher, refuse ${interceptedCall(request)}`,
      parameters: { rejectionCause: cause },
    },
    'TNSS-CAD-ACTIVATE request': {
      say: ({ words }) => `Switch call authorization on for ${words('restrictedUser')}`,
      ...ofUsers,
    },
    'TNSS-CAD-DEACTIVATE request': {
      say: ({ words }) => `Switch call authorization off for ${words('restrictedUser')}`,
      ...ofUsers,
    },
    'TNSS-CAD-DEFINE request': {
      say: ({ words }) => `Change the call restrictions of ${words('restrictedUser')}`,
      ...ofUsers,
      parameters: {
        ...restrictions,
        activationType: { label: 'Call authorization', rename: renaming({ Activate: 'On', Deactivate: 'Off' }) },
        typeOfRestrictionChange: { label: 'Change' },
      },
    },
    'TNSS-CAD-INTERROGATE request': {
      say: ({ words }) => `Look up the call restrictions of ${words('restrictedUser')}`,
      ...ofUsers,
    },
  },
  indications: {
    'TNSS-CAD-ACCEPTED indication': { label: 'Your call is allowed' },
    'TNSS-CAD-ACTIVATE indication': { label: 'Answer to switching on', parameters: answered },
    'TNSS-CAD-CANCEL indication': { label: 'The intercepted call no longer waits' },
    'TNSS-CAD-DEACTIVATE indication': { label: 'Answer to switching off', parameters: answered },
    'TNSS-CAD-DEFINE indication': { label: 'Answer to changing restrictions', parameters: answered },
    'TNSS-CAD-DIVERTED indication': {
      label: 'Your call is put through to a dispatcher',
      parameters: { interceptionCause: cause, dispatcher },
    },
    'TNSS-CAD-INTERCEPTED indication': {
      label: 'Your call waits for a dispatcher',
      parameters: { interceptionCause: cause, dispatcher },
    },
    'TNSS-CAD-INTERROGATE indication': {
      label: 'Answer to looking up restrictions',
      parameters: {
        ...restrictions,
        status: result,
        failureReason: {
          label: 'Reason for refusal',
          rename: renaming({
            'Unknown TETRA identity': 'No such number',
            'Invalid PDU contents': 'Request not understood',
            'SS not subscribed for user addressed': 'The user lacks the service',
          }),
        },
      },
    },
    'TNSS-CAD-REJECTED indication': {
      label: 'Your call is refused',
      parameters: { rejectionCause: cause, dispatcher },
    },
    'TNSS-CAD-REQUEST indication': {
      label: 'An intercepted call waits for your decision',
      parameters: {
        interceptionCause: cause,
        circuitModeType: { label: 'Speech or data' },
        callingParty: radioNumber('From'),
        callingExternalSubscriberNumber: externalNumber('From external number'),
        calledParty: radioNumber('To'),
        calledExternalSubscriberNumber: externalNumber('To external number'),
        callingArea: { label: "Caller's area", hint: 'a number' },
        calledArea: { label: 'Called area', hint: 'a number' },
        ...restrictedCalls,
      },
    },
  },
};
