import { CLIR } from '../../../../pdus';
import { INFORM4 } from './parts';
import { dropSent, type Fault, onReceived, onSent, onSentBits, terminalFault } from '../../../faults/kit';

export const colpTerminalFaults: Fault[] = [
  terminalFault(
    'ci-connected-without-extension',
    'CI-5.1.1.1-1',
    'Shows a foreign connected user as a local SSI',
    onSent(INFORM4, ({ connectedUser }) => delete connectedUser?.mni),
  ),
  terminalFault('ci-no-inform4', 'CI-5.1.1.2-1', 'Never tells its user who answered', dropSent(INFORM4)),
  terminalFault(
    'ci-shows-dialled-user',
    'CI-5.1.1.3-1',
    'Shows the dialled user, whoever answered',
    onSent(
      INFORM4,
      (pdu, scene) => pdu.connectedUser && (pdu.connectedUser = scene.lastSent('U-SETUP')?.value.calledParty),
    ),
  ),
  terminalFault(
    'ci-no-colr-indications',
    'CI-5.1.3.2-1',
    'Passes on neither INFORM5 nor INFORM6',
    dropSent(['CI INFORM5 COLR OVERRIDE', 'CI INFORM6 COLR OVERRIDE']),
  ),
  terminalFault(
    'ci-colr-choice-sticks',
    'CI-5.1.3.2.1-1',
    "Repeats an earlier call's COLR choice",
    onSent('U-CONNECT', (pdu, scene) => {
      if (!pdu.facility?.length) pdu.facility = scene.lastSent('U-CONNECT')?.value.facility;
    }),
  ),
  terminalFault(
    'ci-inform5-ignored',
    'CI-5.1.3.2.2-1',
    'Does not look at the Facility of D-CONNECT ACKNOWLEDGE',
    onReceived('D-CONNECT ACKNOWLEDGE', { facility: [] }),
  ),
  terminalFault(
    'ci-first-facility-only',
    'CI-5.1.3.2.3-1',
    'Reads one Facility of D-CONNECT, and so misses INFORM6',
    onReceived('D-CONNECT', ({ facility }) => facility?.splice(1)),
  ),
  terminalFault(
    'ci-invoke-colr-without-o-bit',
    'CI-5.3.3.1.1-1',
    'Ends INVOKE COLR without its O-bit',
    onSentBits('CI INVOKE COLR', (bits) => bits.slice(0, -1)),
  ),
  terminalFault(
    'ci-colr-after-connect',
    'CI-5.3.3.2-1',
    'Sends its COLR request in a U-INFO after U-CONNECT',
    onSent('U-CONNECT', (pdu, scene) => {
      const facility = pdu.facility?.splice(0) ?? [];
      if (facility.length > 0)
        scene.send({ pdu: 'U-INFO', callIdentifier: pdu.callIdentifier, pollResponse: 0, facility });
    }),
  ),
  terminalFault(
    'ci-fills-restricted-inform4',
    'CI-5.3.3.2-3',
    'Shows the dialled user when INFORM4 has no address',
    onSent(INFORM4, (pdu, scene) => (pdu.connectedUser ??= scene.lastSent('U-SETUP')?.value.calledParty)),
  ),
  terminalFault(
    'ci-names-itself',
    'CI-5.5.1-1',
    'Answers with an INFORM4 of its own',
    onSent('U-CONNECT', (pdu, { envelope }) => {
      pdu.facility = [{ routeing: 0, ssPdu: { pdu: INFORM4, connectedUser: { ssi: envelope.ssi } } }];
    }),
  ),
  terminalFault(
    'ci-colr-cannot-be-lifted',
    'CI-5.5.2.1-1',
    'Asks for the default when its user wishes to be shown',
    onSent('CI INVOKE COLR', (pdu) => pdu.colrRequested === CLIR.allowed && (pdu.colrRequested = CLIR.default)),
  ),
  terminalFault(
    'ci-late-inform4-ignored',
    'CI-5.7-1',
    'Stops waiting for INFORM4 once the call is connected',
    onReceived('D-INFO', { facility: [] }),
  ),
];
