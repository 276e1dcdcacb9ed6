import { CHANGE } from '../../../../services/cad/pdus';
import { type Fault, onReceived, onSent, terminalFault } from '../../../faults/kit';

/** A terminal's faults that show only in some kinds of call, at the ends of a range, or with a second request. */
export const cadUnusualTerminalFaults: Fault[] = [
  terminalFault(
    'cad-definition-deletes',
    'CAD-5.2.9-1',
    "Sends the user's definition as one that deletes its restrictions",
    onSent(
      'CAD DEFINE',
      (value) => value.typeOfRestrictionChange === CHANGE.add && (value.typeOfRestrictionChange = CHANGE.delete),
      'air',
    ),
  ),
  terminalFault(
    'cad-silent-in-duplex',
    'CAD-5.2.12-1',
    'Gives no INTERCEPTED indication in a duplex call',
    onReceived(
      'CAD INTERCEPTED',
      (_, scene) => scene.lastSent('U-SETUP')?.value.simplexDuplexSelection && scene.drop(),
    ),
  ),
  terminalFault(
    'cad-stale-dispatcher',
    'CAD-5.2.12-1',
    'Shows the dispatcher of the previous interception when INTERCEPTED names none',
    onReceived('CAD INTERCEPTED', (value, scene) => {
      value.dispatcher ??= scene.lastReceived('CAD INTERCEPTED')?.value.dispatcher;
    }),
  ),
  terminalFault(
    'cad-request-drops-symbols',
    'CAD-5.2.17-1',
    'Leaves *, # and + out of the external numbers in REQUEST indication',
    onReceived('CAD REQUEST', (value) => {
      value.calledExternalSubscriberNumber &&= value.calledExternalSubscriberNumber.replace(/\D/g, '');
    }),
  ),
  terminalFault(
    'cad-answers-latest-swmi',
    'CAD-6.5.5.1-2',
    'Routes every answer to the SwMI that sent the latest REQUEST',
    onSent('U-FACILITY', (value, scene) => {
      if (value.mni !== undefined) value.mni = scene.lastReceived('CAD REQUEST')?.value.mni ?? value.mni;
    }),
  ),
  terminalFault(
    'cad-answers-with-own-call',
    'CAD-6.5.5.1-2',
    "Names the dispatcher's own leg of a diverted call in place of the intercepted call",
    onSent(['CAD ACCEPT', 'CAD REJECT'], (value, scene) => {
      if (scene.envelope.value.pdu === 'U-INFO') value.interceptedCall = scene.envelope.value.callIdentifier;
    }),
  ),
  terminalFault(
    'cad-short-lists',
    'CAD-5.2.9-1',
    'Sends only the first eight restricted destinations',
    onSent('CAD DEFINE', ({ restrictedDestination }) => {
      if (Array.isArray(restrictedDestination)) restrictedDestination.splice(8);
    }),
  ),
  terminalFault(
    'cad-mask-of-32-bits',
    'CAD-6.1.4-2',
    'Reads only the first 32 users of a mask',
    onReceived('CAD ACTIVATE ACK', (value) => {
      value.multipleUserMask &&= value.multipleUserMask.slice(-32).padStart(value.multipleUserMask.length, '0');
    }),
  ),
];
