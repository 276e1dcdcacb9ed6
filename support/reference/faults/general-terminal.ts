import { CAUSE, ROUTEING, type SsPdu } from '../../pdus';
import {
  type Defect,
  dropReceived,
  dropSent,
  type Fault,
  onReceived,
  onSent,
  onSentBits,
  replace,
  terminalFault,
} from './kit';

/** Answers a group addressed PDU of an unknown kind as if it had been sent to the terminal alone. */
function answersGroup(answer: (types: { ssType: number; ssPduType: number }) => SsPdu): Defect {
  return onReceived('OTHER SS PDU', (value, { envelope, directory, send }) => {
    const ssi = directory.withProfile('ordinary')[0]?.ssi;
    if (envelope.group)
      send({ pdu: 'U-FACILITY', routeing: ROUTEING.same, ssPdus: [answer(value)] }, { ssi, group: false });
  });
}

export const terminalFaults: Fault[] = [
  terminalFault(
    'gen-notification-only-at-set-up',
    'GEN-5.2-1',
    'Ignores a notification that comes during a call',
    onReceived('D-INFO', { notificationIndicator: undefined }),
  ),
  terminalFault(
    'gen-reads-one-facility',
    'GEN-7.2.1-1',
    'Reads only the first Facility element of a PDU',
    onReceived('D-CALL PROCEEDING', ({ facility }) => facility?.splice(1)),
  ),
  terminalFault(
    'gen-reads-one-ss-pdu',
    'GEN-7.3-3',
    'Reads only the first SS PDU of a D-FACILITY',
    onReceived('D-FACILITY', ({ ssPdus }) => ssPdus.splice(1)),
  ),
  terminalFault(
    'gen-always-same-swmi',
    'GEN-7.3-1',
    'Routes every U-FACILITY to the SwMI where it is registered',
    onSent('U-FACILITY', { routeing: ROUTEING.same, mni: undefined }),
  ),
  terminalFault(
    'gen-drops-pdu-with-unknown-element',
    'GEN-8.0-1',
    'Discards an SS PDU that has a type 3 element which it does not know',
    onReceived('CAD INTERCEPTED', (value, scene) => 'unknownElements' in value && scene.drop()),
  ),
  terminalFault(
    'gen-terminal-ignores-unknown-service',
    'GEN-8.2-6',
    'Leaves a PDU of an unknown service unanswered',
    dropSent('SS NOT SUPPORTED'),
  ),
  terminalFault(
    'gen-terminal-omits-o-bit',
    'GEN-8.2-6',
    'Ends a reject PDU without its O-bit',
    onSentBits('SS NOT SUPPORTED', (bits) => bits.slice(0, -1)),
  ),
  terminalFault(
    'gen-answers-group-service',
    'GEN-8.2-7',
    'Refuses an unknown service that was sent to a group',
    answersGroup(({ ssType }) => ({ pdu: 'SS NOT SUPPORTED', ssType })),
  ),
  terminalFault(
    'gen-terminal-refuses-whole-service',
    'GEN-8.2-8',
    'Answers an unknown action as if it lacked the whole service',
    onSent('ACTION NOT SUPPORTED', (value) => replace(value, { pdu: 'SS NOT SUPPORTED', ssType: value.ssType })),
  ),
  terminalFault(
    'gen-answers-group-action',
    'GEN-8.2-9',
    'Refuses an unknown action that was sent to a group',
    answersGroup(({ ssType, ssPduType }) => ({ pdu: 'ACTION NOT SUPPORTED', ssType, requestedSsPduType: ssPduType })),
  ),
  terminalFault(
    'gen-clears-on-unknown-service',
    'GEN-8.2-10',
    'Clears the call after refusing an SS PDU in it',
    onSent('U-INFO', ({ callIdentifier }, { send }) =>
      send({ pdu: 'U-DISCONNECT', callIdentifier, disconnectCause: CAUSE.ssSpecific }),
    ),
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
      Object.assign(value, { routeing: ROUTEING.same, mni: undefined });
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
    'gen-management-to-own-home',
    'GEN98-D.3.1.1-1',
    "Routes a management request to its own home, not the managed user's",
    onSent('U-FACILITY', { routeing: ROUTEING.home, mni: undefined }),
    { edition: '1998' },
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
