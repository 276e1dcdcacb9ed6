import { type Fault, onReceived, onSent, swmiFault, terminalFault } from '../../../faults/kit';

const EMERGENCY = 15;

/** In calls of the highest priority. */
export const emergencyFaults: Fault[] = [
  swmiFault(
    'cad-emergency-goes-to-dispatcher',
    'CAD-6.5.3.1-3',
    'Offers each emergency call to the dispatcher, in place of the user who was called',
    onSent('D-SETUP', ({ callPriority }, { envelope, directory }) => {
      if (callPriority === EMERGENCY) envelope.ssi = directory.withProfile('dispatcher')[0]?.ssi;
    }),
  ),
  terminalFault(
    'cad-silent-in-emergency',
    'CAD-5.2.12-1',
    'Does not tell its user that an emergency call is intercepted',
    onReceived(
      'CAD INTERCEPTED',
      (_, scene) => scene.lastSent('U-SETUP')?.value.callPriority === EMERGENCY && scene.drop(),
      'air',
    ),
  ),
  terminalFault(
    'cad-no-request-in-emergency',
    'CAD-5.2.17-1',
    'Does not read the Facility elements of the D-SETUP of an emergency call',
    onReceived('D-SETUP', (value) => value.callPriority === EMERGENCY && (value.facility = undefined)),
  ),
];
