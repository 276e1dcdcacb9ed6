import { INVOKE_PROBLEM } from '../../links/isi/anf';
import { carried, CAUSE } from '../../pdus';
import { isRetriable, isUnrecognized, MISTYPED, UNRECOGNIZED } from '../swmi/refusals';
import { dropReceived, dropSent, type Fault, onReceived, onSent, onSentBits, replace, swmiFault } from './kit';

const WITHOUT_AL = { pics: { 'other.al': false } };

/** Clauses 8.2 and 11. */
export const exceptionFaults: Fault[] = [
  swmiFault(
    'gen-reject-with-five-bit-type',
    'GEN-8.2-2',
    'Keeps only five bits of the SS type that it refuses',
    onSent('SS NOT SUPPORTED', (value) => (value.ssType &= 0b11111)),
  ),
  swmiFault(
    'gen-swmi-refuses-whole-service',
    'GEN-8.2-3',
    'Answers an unknown action as if it lacked the whole service',
    onSent('ACTION NOT SUPPORTED', (value) => replace(value, { pdu: 'SS NOT SUPPORTED', ssType: value.ssType })),
  ),
  swmiFault(
    'gen-action-refused-as-in-1998',
    'GEN-8.2-5',
    'Leaves the requested PDU type out of ACTION NOT SUPPORTED',
    onSentBits('ACTION NOT SUPPORTED', (bits) => `${bits.slice(0, 11)}0`),
  ),
  swmiFault(
    'gen-isi-problem-kept-quiet',
    'GEN-8.2-4',
    'Never tells a terminal of an ISI problem',
    dropSent('ISI PROBLEM', 'air'),
  ),
  swmiFault(
    'gen-notification-rejected',
    'GEN-11.1.0-1',
    'Rejects a group call set-up that has a notification indicator, as if it invoked a service',
    onSent('ISI-SETUP ACKNOWLEDGE', (_, { lastReceived, send }) => {
      if (lastReceived('ISI-SETUP INITIATE')?.value.notificationIndicator !== undefined) send(UNRECOGNIZED);
    }),
  ),
  swmiFault(
    'gen-cases-a-and-b-both-reported',
    'GEN-11.1.0-3',
    'Reports an absent user and an unsupported service separately',
    onSent('ReturnError', ({ unsupported }, { lastReceived, send }) => {
      const [ssType] = unsupported?.services ?? [];
      if (ssType !== undefined && lastReceived('ANF-ISISS')?.value.destination)
        send({ pdu: 'ANF-ISISS', routeing: 'SwMI to SwMI', ssPdus: [{ pdu: 'ISI PROBLEM', ssType }] });
    }),
  ),
  swmiFault(
    'gen-absent-user-kept-quiet',
    'GEN-11.1.0-4',
    'Discards an SS PDU for an absent user without a word',
    dropSent('ISI PROBLEM', 'isi'),
  ),
  swmiFault(
    'gen-absent-user-unspecified',
    'GEN98-11.1.1-1',
    'Reports an absent user as an unspecified error',
    onSent('ReturnError', (value) => String(value.error).startsWith('itsi') && (value.error = 'unspecified')),
    { edition: '1998' },
  ),
  swmiFault(
    'gen-actions-listed-as-services',
    'GEN-11.1.2-1',
    'Lists an unsupported action as an unsupported service',
    onSent('ReturnError', ({ unsupported }) =>
      unsupported?.services.push(...unsupported.actions.splice(0).map(({ ssType }) => ssType)),
    ),
  ),
  swmiFault(
    'gen-lists-one-service',
    'GEN-11.1.2-1',
    'Lists only the first of several unsupported services',
    onSent('ReturnError', ({ unsupported }) => unsupported?.services.splice(1)),
  ),
  swmiFault(
    'gen-al-cleared-without-error',
    'GEN-11.1.2-2',
    'Clears a call for ambience listening without saying that it lacks the service',
    onSent('ReturnError', (value) => {
      if (value.clearing)
        replace(value, { pdu: 'ISI-DISCONNECT', callOwnerRequest: 0, disconnectCause: CAUSE.ssSpecific });
    }),
    WITHOUT_AL,
  ),
  swmiFault(
    'gen-no-entity-as-mistyped',
    'GEN-11.1.3.1-1',
    'Rejects an invoke for an entity that it lacks as mistyped',
    onSent('Reject', { problem: INVOKE_PROBLEM.mistypedArgument }),
    { pics: { 'isi.isiss': false } },
  ),
  swmiFault(
    'gen-reject-clears-call',
    'GEN-11.1.3.1-3',
    'Releases the caller when the neighbour rejects an SS PDU',
    onSent('D-INFO', (value, { send }) => {
      if (carried(value).some(({ pdu }) => pdu === 'SS NOT SUPPORTED'))
        send({ pdu: 'D-RELEASE', callIdentifier: value.callIdentifier, disconnectCause: CAUSE.ssSpecific });
    }),
  ),
  swmiFault(
    'gen-broken-pdu-kept-quiet',
    'GEN-11.1.4.1-1',
    'Discards an invalid SS PDU from the ISI without a word',
    dropReceived('RAW SS PDU', 'isi'),
  ),
  swmiFault(
    'gen-reserved-routeing-served',
    'GEN-11.1.4.1-1',
    'Reads a reserved routeing value as 0',
    onReceived('ANF-ISISS', (value) => typeof value.routeing === 'number' && (value.routeing = 'SwMI to SwMI')),
  ),
  swmiFault(
    'gen-no-retry-after-error',
    'GEN-11.1.4.1-2',
    'Does not send an invoke again after an error',
    onReceived('ReturnError', (value, scene) => isRetriable(value) && scene.drop()),
  ),
  swmiFault(
    'gen-one-problem-for-all',
    'GEN-11.1.4.2-1',
    'Rejects every invalid invoke as an unrecognized operation',
    onSent('Reject', { problemType: 'invoke', problem: INVOKE_PROBLEM.unrecognizedOperation }),
  ),
  swmiFault(
    'gen-no-retry-after-reject',
    'GEN-11.1.4.2-2',
    'Takes every reject for the lack of ANF-ISISS, and so never tries again',
    onReceived('Reject', { problemType: 'invoke', problem: INVOKE_PROBLEM.unrecognizedOperation }),
  ),
  swmiFault(
    'gen-refuses-first-only',
    'GEN-11.2.1-1',
    'Stops reading a U-FACILITY at its first unsupported SS PDU',
    onReceived('U-FACILITY', ({ ssPdus }) => ssPdus[0]?.pdu === 'OTHER SS PDU' && ssPdus.splice(1)),
  ),
  swmiFault(
    'gen-al-call-goes-ahead',
    'GEN-11.2.1-2',
    'Sets up an ambience listening call as an ordinary one',
    dropReceived('OTHER SS PDU', 'air'),
    WITHOUT_AL,
  ),
  swmiFault(
    'gen-error-parameter-ignored',
    'GEN-11.2.2-2',
    'Reports an unsupported service of the neighbour as an ISI problem',
    onReceived('ReturnError', { unsupported: undefined }),
  ),
  swmiFault(
    'gen-case-c-as-isi-problem',
    'GEN-11.2.2-3',
    'Reports a neighbour without ANF-ISISS as an ISI problem',
    onReceived('Reject', (value) => isUnrecognized(value) && replace(value, MISTYPED)),
  ),
  swmiFault(
    'gen-remote-action-as-service',
    'GEN-11.2.2-4',
    'Tells a terminal that the neighbour lacks the service, when it lacks one action',
    onReceived('ReturnError', ({ unsupported }) =>
      unsupported?.services.push(...unsupported.actions.map(({ ssType }) => ssType)),
    ),
  ),
  swmiFault(
    'gen-isi-problem-as-unsupported',
    'GEN-11.2.2-7',
    'Reports an SS PDU that was lost on the ISI as an unsupported service',
    onSent('ISI PROBLEM', (value) => replace(value, { pdu: 'SS NOT SUPPORTED', ssType: value.ssType }), 'air'),
  ),
];
