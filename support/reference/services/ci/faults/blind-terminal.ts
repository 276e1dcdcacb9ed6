import { CLIR, communicationType } from '../../../../pdus';
import { isInCall, watchCalls } from '../../../faults/blind-kit';
import { type Fault, onReceived, onSent, terminalFault } from '../../../faults/kit';

const EMERGENCY = 15;

export const blindCiTerminalFaults: Fault[] = [
  terminalFault(
    'blind-emergency-call-without-clir-choice',
    'CI-4.1.3.2.1-1',
    "Leaves the user's CLIR choice out of an emergency call",
    onSent('U-SETUP', (value) => {
      if (value.callPriority === EMERGENCY) value.clirControl = CLIR.default;
    }),
  ),
  terminalFault(
    'blind-early-inform2-in-info-lost',
    'CI-4.1.3.2.2-1',
    'Overlooks INFORM2 in a D-INFO that comes before the call is connected',
    [
      ...watchCalls,
      onReceived('CI INFORM2 CLIR OVERRIDE', (_, scene) => {
        if (scene.envelope.value.pdu === 'D-INFO' && !isInCall(scene)) scene.drop();
      }),
    ],
  ),
  terminalFault(
    'blind-other-notification-hides-caller',
    'CI-4.1.1.3-1',
    'Shows no caller when D-SETUP has a notification, whatever its value',
    onReceived('D-SETUP', (value) => {
      if (value.notificationIndicator !== undefined) value.callingParty = undefined;
    }),
  ),
  terminalFault(
    'blind-no-colr-choice-when-direct',
    'CI-5.5.2.1-1',
    'Leaves INVOKE COLR out of the U-CONNECT of a call with direct set-up',
    onSent('CI INVOKE COLR', (_, scene) => {
      const { value } = scene.envelope;
      if (value.pdu === 'U-CONNECT' && value.hookMethodSelection === 0) scene.drop();
    }),
  ),
  terminalFault(
    'blind-no-inform4-in-group-call',
    'CI-5.1.1.3-1',
    'Does not indicate INFORM4 in a group call',
    onReceived('CI INFORM4 COLP PRESENTATION', (_, scene) => {
      if (communicationType(scene.lastSent('U-SETUP')?.value.basicServiceInformation ?? 0) !== 0) scene.drop();
    }),
  ),
  terminalFault(
    'blind-group-call-without-external-number',
    'CI-4.1.1.3-1',
    'Shows only the gateway when an external party calls a group',
    onReceived('D-SETUP', (value, { envelope }) => {
      if (envelope.group) value.externalSubscriberNumber = undefined;
    }),
  ),
  terminalFault(
    'blind-connected-number-without-signs',
    'GEN-8.4.3-1',
    'Drops the plus, star and hash signs of a connected external number',
    onReceived('CI INFORM4 COLP PRESENTATION', (value) => {
      value.externalSubscriberNumber &&= value.externalSubscriberNumber.replace(/\D/g, '');
    }),
  ),
];
