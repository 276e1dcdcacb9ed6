import { CAUSE, ROUTEING, type SsPdu } from '../../pdus';
import { type Defect, dropSent, type Fault, onReceived, onSent, onSentBits, replace, terminalFault } from './kit';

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
    'gen-management-to-own-home',
    'GEN98-D.3.1.1-1',
    "Routes a management request to its own home, not the managed user's",
    onSent('U-FACILITY', { routeing: ROUTEING.home, mni: undefined }),
    { edition: '1998' },
  ),
];
