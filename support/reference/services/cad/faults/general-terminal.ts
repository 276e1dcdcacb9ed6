import { ROUTEING } from '../../../../pdus';
import { dropReceived, type Fault, onReceived, onSent, terminalFault } from '../../../faults/kit';

/** A terminal's breaches of EN 300 392-9 that need a service to show in, and show in this one. */
export const generalTerminalFaults: Fault[] = [
  terminalFault(
    'gen-drops-pdu-with-unknown-element',
    'GEN-8.0-1',
    'Discards an SS PDU that has a type 3 element which it does not know',
    onReceived('CAD INTERCEPTED', (value, scene) => 'unknownElements' in value && scene.drop()),
  ),
  terminalFault(
    'gen-range-as-list',
    'GEN-8.3.1-1',
    'Sends the bounds of a range as a list of two',
    onSent('CAD DEACTIVATE', (value) => {
      if ('from' in value.restrictedUser) value.restrictedUser = [value.restrictedUser.from, value.restrictedUser.to];
    }),
  ),
  terminalFault(
    'gen-terminal-reverses-mask',
    'GEN-8.3.2-4',
    'Reads the first bit of a mask as the first user',
    onReceived('CAD ACTIVATE ACK', (value) => {
      value.multipleUserMask &&= [...value.multipleUserMask].reverse().join('');
    }),
  ),
  terminalFault(
    'gen-terminal-drops-extension',
    'GEN-8.4.1-3',
    'Names a user of another network by SSI alone, in a request for the SwMI where it is registered',
    onSent('U-FACILITY', (value) => {
      value.routeing = ROUTEING.same;
      value.mni = undefined;
      for (const ssPdu of value.ssPdus) if (ssPdu.pdu === 'CAD INTERROGATE') delete ssPdu.restrictedUser.mni;
    }),
  ),
  terminalFault(
    'gen-terminal-sends-ssi-abroad',
    'GEN-8.4.1-4',
    "Names a user by SSI alone in a request that it routes to that user's network",
    onSent('CAD INTERROGATE', ({ restrictedUser }) => delete restrictedUser.mni, 'air'),
  ),
  terminalFault(
    'gen-no-definition-indication',
    'GEN-12.1-1',
    'Never tells its user the outcome of a definition',
    dropReceived('CAD DEFINE ACK'),
  ),
  terminalFault(
    'gen-bare-ssi-in-network-zero',
    'GEN98-D.3.1.1-2',
    'Completes a bare SSI in an answer with an MNI of zeros',
    onReceived('CAD DEACTIVATE ACK', ({ restrictedUser }) => {
      if (Array.isArray(restrictedUser)) for (const user of restrictedUser) user.mni ??= 0;
    }),
    { edition: '1998' },
  ),
];
