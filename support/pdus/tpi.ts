/** Talking Party Identification, EN 300 392-12-3 V1.3.1. It is not under test, but it can give an identity away. */
import {
  type Bits,
  type Declaration,
  type Element,
  type Elements,
  group,
  labelled,
  named,
  type None,
  type Pdu,
  pdu,
  repeated,
  type Values,
  when,
} from '../codec';
import { failureReason } from './general';
import { type Address, address, addressOf } from './identity';
import { externalNumber } from './numbers';
import { multipleUserMask, type Ranged, ranged, userCount } from './ranges';
import { mnemonicName } from './text';

const is = (key: string, value: number) => (scope: Values) => scope[key] === value;

const sent = named(1, ['Not sent', 'Sent']);

/** The options of an activation for speech calls or for data calls. */
const optionsOf = (calls: string): Elements => ({
  name: when(is('activation', 1), labelled(`${calls}: mnemonic name`, sent)),
  priority: when(is('activation', 1), labelled(`${calls}: priority level`, sent)),
});

/** Table 24. */
const requestFor = (calls: string): Elements => ({
  activation: labelled(`${calls} activation`, named(2, ['Deactivate', 'Activate', 'No change'])),
  ...optionsOf(calls),
});
const activationRequest = group({ speech: group(requestFor('Speech call')), data: group(requestFor('Data call')) });

/** Table 26. */
const stateFor = (calls: string): Elements => ({
  subscription: labelled(`${calls} subscription`, named(1, ['Not subscribed', 'Subscribed'])),
  activation: when(is('subscription', 1), labelled(`${calls} activation`, named(1, ['Deactivated', 'Activated']))),
  ...optionsOf(calls),
});
const activationState = when(
  is('result', 1),
  group({ speech: group(stateFor('Speech call')), data: group(stateFor('Data call')) }),
);

/** Tables 25, 28 and 31. */
const result = named(1, ['Unsuccessful', 'Successful']);

/** Table 29, and with the further values tables 27 and 30. */
const FAILURES = [
  'Rejected for any reason',
  'User not authorized',
  'Range not supported',
  undefined,
  'Unknown TETRA identity',
  'Invalid PDU contents',
];
const NAME_FAILURES = [...FAILURES, 'Text encoding scheme not supported', 'Number of characters larger than 15'];
const failure = (cause: Element<number>): Element => when(is('result', 0), cause);

/** Table 34. */
const txDemandPriority = named(2, ['Low', 'High', 'Pre-emptive', 'Emergency pre-emptive']);

const anyAddress = addressOf({ sna: true });

/** How many of the parties or names under `key` an answer applies to. */
const answered = (key: string) => (scope: Values) =>
  scope.mask === undefined ? userCount(scope[key] as Ranged<Address>) : (scope.mask as Bits).replaceAll('0', '').length;
const mask = (key: string): Element => labelled('Multiple user mask', multipleUserMask(key));

const contents = (declaration: Declaration<Elements, Elements, None>): Pdu => pdu('TPI', [], declaration);

/** What follows the PDU type, by the PDU's name. */
export const TPI_CONTENTS: Readonly<Record<string, Pdu>> = {
  /** Table 10. */
  'TPI ACTIVATE': contents({ type1: { activatedParty: ranged(anyAddress), activationRequest } }),
  /** Table 11. */
  'TPI ACTIVATE ACK': contents({
    type1: {
      activatedParty: ranged(address),
      mask: mask('activatedParty'),
      result,
      activationState,
      failureCause: failure(failureReason),
    },
  }),
  /** Table 12. */
  'TPI DEFINE': contents({ type1: { definedParties: ranged(group({ definedParty: anyAddress, mnemonicName })) } }),
  /** Table 13. */
  'TPI DEFINE ACK': contents({
    type1: {
      definedParty: ranged(address),
      mask: mask('definedParty'),
      result,
      activationState,
      failureCause: failure(named(3, NAME_FAILURES)),
    },
  }),
  /** Table 14. */
  'TPI INFORM': contents({
    type1: {
      clirInvoked: labelled('SS-CLIR invoked for talking/sending party', named(1, ['Not invoked', 'Invoked'])),
      mnemonicName: when(is('clirInvoked', 0), mnemonicName),
    },
    type2: {
      party: labelled('Talking/sending party', address),
      txDemandPriority,
      number: labelled('External talking/sending party number', externalNumber),
    },
  }),
  /** Table 15. */
  'TPI INTERROGATE': contents({ type1: { interrogatedParty: ranged(anyAddress) } }),
  /** Table 16. */
  'TPI INTERROGATE ACK': contents({
    type1: {
      interrogatedParty: ranged(address),
      result,
      mask: mask('interrogatedParty'),
      mnemonicName: when(is('result', 1), repeated(mnemonicName, answered('interrogatedParty'))),
      activationState,
      failureCause: failure(named(3, FAILURES)),
    },
  }),
  /** Table 17. */
  'TPI INTERROGATE BY NAME': contents({ type1: { mnemonicName: ranged(mnemonicName) } }),
  /** Table 18, which ties the activation state to the mask's note. Here it goes with success, as in the other ACKs. */
  'TPI INTERROGATE BY NAME ACK': contents({
    type1: {
      mnemonicName: ranged(mnemonicName),
      result,
      mask: mask('mnemonicName'),
      interrogatedParty: when(is('result', 1), repeated(address, answered('mnemonicName'))),
      activationState,
      failureCause: failure(named(3, { ...NAME_FAILURES, 4: 'Unknown mnemonic name' })),
    },
  }),
  /** Table 19. */
  'TPI NAME REQ': contents({}),
  /** Table 20. */
  'TPI NAME ACK': contents({ type1: { mnemonicName } }),
  /** Table 21. */
  'TPI NAME REQ BIS': contents({}),
  /** Table 22. */
  'TPI TX PRIORITY REQUEST': contents({}),
  /** Table 23, as printed: it has no element for the priority itself. */
  'TPI TX DEMAND PRIORITY': contents({}),
};
