import { type Fault, onSent, terminalFault } from './kit';

export const clipFaults: Fault[] = [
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
];
