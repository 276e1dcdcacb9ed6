import { circuitMode, CLIR, splitMni } from '../../../../pdus';
import { dropReceived, type Fault, onReceived, onSent, terminalFault } from '../../../faults/kit';
import { INFORM4 } from './parts';

const INFORM2 = 'CI INFORM2 CLIR OVERRIDE';

/** Faults of a terminal that show only in unusual calls, with unusual values or under a PICS with a "no". */
export const unusualTerminalFaults: Fault[] = [
  terminalFault(
    'ci-data-caller-not-shown',
    'CI-4.1.1.3-1',
    'Does not show the caller of a data call',
    onSent('TECC-SETUP IND', (pdu) => circuitMode(pdu.basicServiceInformation) !== 0 && delete pdu.callingParty),
  ),
  terminalFault(
    'ci-caller-abroad-shown-as-local',
    'CI-4.1.1.1-1',
    'Shows a caller of another country with the same MNC as a local SSI',
    onSent('TECC-SETUP IND', ({ callingParty }, { directory }) => {
      const sameMnc = splitMni(callingParty?.mni ?? 0).mnc === splitMni(directory.plan.mni).mnc;
      if (sameMnc) delete callingParty?.mni;
    }),
  ),
  terminalFault(
    'ci-shown-caller-loses-symbols',
    'CI-4.1.1.1-1',
    "Drops * and # from an external caller's number",
    onSent('TECC-SETUP IND', (pdu) => {
      pdu.externalSubscriberNumber = pdu.externalSubscriberNumber.replace(/[*#]/g, '');
    }),
  ),
  terminalFault(
    'ci-shown-connected-number-cut',
    'CI-5.1.1.1-1',
    'Keeps only 20 digits of a connected number',
    onSent(INFORM4, (pdu) => (pdu.externalSubscriberNumber &&= pdu.externalSubscriberNumber.slice(0, 20))),
  ),
  terminalFault(
    'ci-clir-not-for-duplex',
    'CI-4.1.3.2.1-1',
    'Forgets the CLIR choice in a duplex call',
    onSent('U-SETUP', (pdu) => pdu.simplexDuplexSelection && (pdu.clirControl = CLIR.default)),
  ),
  terminalFault(
    'ci-colr-not-for-duplex',
    'CI-5.5.2.1-1',
    'Forgets the COLR choice in a duplex call',
    onSent('U-CONNECT', (pdu) => pdu.simplexDuplexSelection && (pdu.facility = [])),
  ),
  terminalFault(
    'ci-inform2-for-latest-call',
    'CI-4.1.3.2.2-1',
    'Reports an override under the reference of the call that came in last',
    onSent('TECC-NOTIFY IND', (pdu, scene) => {
      pdu.callHandle = scene.lastSent('TECC-SETUP IND')?.value.callHandle ?? pdu.callHandle;
    }),
  ),
  terminalFault(
    'ci-inform4-only-first',
    'CI-5.1.1.3-1',
    'Reads INFORM4 only as the first SS PDU of D-INFO',
    onReceived('D-INFO', ({ facility }) => facility?.splice(1)),
  ),
  terminalFault(
    'ci-inform2-needs-override',
    'CI-4.1.3.2.2-1',
    "Cannot override CLIR, and so does not report another's override",
    dropReceived(INFORM2),
    { pics: { 'clir.override': false } },
  ),
];
