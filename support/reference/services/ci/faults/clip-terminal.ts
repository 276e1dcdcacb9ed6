import { dropSent, type Fault, onReceived, onSent, terminalFault } from '../../../faults/kit';

const GROUP_CALL = 0b100;

export const clipTerminalFaults: Fault[] = [
  terminalFault(
    'ignores-clir-choice',
    'CI-4.3.3.1-1',
    "Sends the default CLIR control, whatever the user's choice",
    onSent('U-SETUP', { clirControl: 0 }),
  ),
  terminalFault(
    'wrong-caller',
    'CI-4.1.1.3-1',
    "Shows the SSI after the caller's",
    onSent('TECC-SETUP IND', ({ callingParty }) => callingParty?.ssi !== undefined && callingParty.ssi++),
  ),
  terminalFault(
    'ci-caller-without-extension',
    'CI-4.1.1.1-1',
    'Shows a foreign caller as a local SSI',
    onSent('TECC-SETUP IND', ({ callingParty }) => delete callingParty?.mni),
  ),
  terminalFault(
    'ci-number-cut-short',
    'CI-4.1.1.1-1',
    'Keeps only 15 digits of an external number',
    onSent('TECC-SETUP IND', (pdu) => (pdu.externalSubscriberNumber = pdu.externalSubscriberNumber.slice(0, 15))),
  ),
  terminalFault(
    'ci-no-inform1',
    'CI-4.1.1.2-1',
    'Never tells its user who calls',
    onSent('TECC-SETUP IND', { callingParty: undefined, externalSubscriberNumber: '' }),
  ),
  terminalFault(
    'ci-stale-caller',
    'CI-4.1.1.3-1',
    'Shows the previous caller when the present one is withheld',
    onSent(
      'TECC-SETUP IND',
      (pdu, scene) => (pdu.callingParty ??= scene.lastSent('TECC-SETUP IND')?.value.callingParty),
    ),
  ),
  terminalFault(
    'ci-group-as-caller',
    'CI-4.1.1.3-1',
    'Shows the group as the caller of a group call',
    onSent('TECC-SETUP IND', (pdu) => pdu.basicServiceInformation & GROUP_CALL && (pdu.callingParty = pdu.calledParty)),
  ),
  terminalFault(
    'ci-no-clir-indications',
    'CI-4.1.3.2-1',
    'Passes on neither of the override PDUs',
    dropSent(['CI INFORM2 CLIR OVERRIDE', 'CI INFORM3 CLIR OVERRIDE']),
  ),
  terminalFault(
    'ci-clir-choice-sticks',
    'CI-4.1.3.2.1-1',
    "Uses the previous call's CLIR choice as its default",
    onSent('U-SETUP', (pdu, scene) => (pdu.clirControl ||= scene.lastSent('U-SETUP')?.value.clirControl ?? 0)),
  ),
  terminalFault(
    'ci-clir-not-for-groups',
    'CI-4.1.3.2.1-1',
    'Forgets the CLIR choice in a group call',
    onSent('U-SETUP', (pdu) => pdu.basicServiceInformation & GROUP_CALL && (pdu.clirControl = 0)),
  ),
  terminalFault(
    'ci-clir-not-for-gateway',
    'CI-4.1.3.2.1-1',
    'Forgets the CLIR choice in a call to an external number',
    onSent('U-SETUP', (pdu) => pdu.externalSubscriberNumber && (pdu.clirControl = 0)),
  ),
  terminalFault(
    'ci-inform2-not-in-alert',
    'CI-4.1.3.2.2-1',
    'Does not look for INFORM2 in D-ALERT',
    onReceived('D-ALERT', { facility: [] }),
  ),
  terminalFault(
    'ci-inform3-ignored',
    'CI-4.1.3.2.3-1',
    'Does not say that the caller is shown by override',
    dropSent('CI INFORM3 CLIR OVERRIDE'),
  ),
  terminalFault(
    'ci-facility-ends-call',
    'CI-4.2.2.1-1',
    'Clears a call when INFORM2 arrives',
    onReceived(['D-CONNECT', 'D-INFO'], ({ callIdentifier, facility }, scene) => {
      if (facility?.length) scene.send({ pdu: 'U-DISCONNECT', callIdentifier, disconnectCause: 0 });
    }),
  ),
];
