import { ROUTEING } from '../../../../pdus';
import { holds, isInCall, memory, watchCalls } from '../../../faults/blind-kit';
import { type Fault, onReceived, onSent, terminalFault } from '../../../faults/kit';

const NOT_SUBSCRIBED = 5;

/** The calls in which the user has been told of an interception. */
const intercepted = memory<Set<number>>(() => new Set());

export const blindCadTerminalFaults: Fault[] = [
  terminalFault(
    'blind-answer-routed-as-latest-request',
    'CAD-6.5.5.1-2',
    'Routes every answer to the SwMI of the latest REQUEST',
    onSent('U-FACILITY', (value, scene) => {
      const request = scene.lastReceived('CAD REQUEST')?.value;
      if (!request || !value.ssPdus.some((one) => 'interceptedCall' in one)) return;
      Object.assign(value, { routeing: request.mni === undefined ? ROUTEING.same : ROUTEING.other, mni: request.mni });
    }),
  ),
  terminalFault(
    'blind-divert-stays-at-home',
    'CAD-6.5.5.1-2',
    'Routes ACCEPT and REJECT to the intercepting SwMI, but DIVERT to its own',
    onSent('U-FACILITY', (value) => {
      if (holds(value, 'CAD DIVERT')) Object.assign(value, { routeing: ROUTEING.same, mni: undefined });
    }),
  ),
  terminalFault(
    'blind-cancel-only-for-latest-request',
    'CAD-6.5.5.2-1',
    'Indicates CANCEL only for the latest of its open requests',
    onReceived('CAD CANCEL', ({ interceptedCall }, scene) => {
      const request = scene.lastReceived('CAD REQUEST')?.value;
      if (request && request.interceptedCall !== interceptedCall) scene.drop();
    }),
  ),
  terminalFault(
    'blind-request-lost-during-call',
    'CAD-6.5.5.1-1',
    'Does not indicate a call unrelated REQUEST while the dispatcher is in a call',
    [
      ...watchCalls,
      onReceived(
        'CAD REQUEST',
        (_, scene) => scene.envelope.value.pdu === 'D-FACILITY' && isInCall(scene) && scene.drop(),
      ),
    ],
  ),
  terminalFault(
    'blind-second-interception-unseen',
    'CAD-5.2.12-1',
    "Indicates INTERCEPTED once in a call, and not again for the second dispatcher's authorization",
    [
      onSent('U-SETUP', (_, scene) => intercepted(scene).clear()),
      onReceived('CAD INTERCEPTED', (_, scene) => {
        const { value } = scene.envelope;
        if (!('callIdentifier' in value) || value.callIdentifier === undefined) return;
        if (intercepted(scene).has(value.callIdentifier)) scene.drop();
        intercepted(scene).add(value.callIdentifier);
      }),
    ],
  ),
  terminalFault(
    'blind-rejected-needs-a-cause',
    'CAD-5.2.15-1',
    'Gives no REJECTED indication when no bit of the rejection cause is set',
    onReceived('CAD REJECTED', ({ rejectionCause }, scene) => rejectionCause === 0 && scene.drop()),
  ),
  terminalFault(
    'blind-define-cannot-deactivate',
    'CAD-5.2.9-1',
    'Marks every DEFINE as activated',
    onSent('CAD DEFINE', { activationType: 1 }),
  ),
  terminalFault(
    'blind-one-address-type-for-a-list',
    'CAD-5.2.9-1',
    'Sends all the sources or destinations of a DEFINE as SSIs if the first is one',
    onSent('CAD DEFINE', ({ restrictedSource, restrictedDestination }) => {
      for (const list of [restrictedSource, restrictedDestination])
        if (Array.isArray(list) && list[0]?.ssi !== undefined && list[0].mni === undefined)
          for (const one of list) delete one.mni;
    }),
  ),
  terminalFault(
    'blind-restricted-prefix-as-number',
    'GEN-8.4.4-1',
    'Codes a restricted or allowed prefix as a whole external number',
    onSent('CAD DEFINE', ({ restrictedDestination }) => {
      for (const { external } of Array.isArray(restrictedDestination) ? restrictedDestination : [])
        if (external?.numberType === 4 || external?.numberType === 6) external.numberType -= 1;
    }),
  ),
  terminalFault(
    'blind-newest-failure-reason-discarded',
    'GEN-8.4.5-2',
    'Discards an INTERROGATE ACK that says the user has no subscription, as if the value were reserved',
    onReceived('CAD INTERROGATE ACK', ({ failureReason }, scene) => failureReason === NOT_SUBSCRIBED && scene.drop()),
  ),
];
