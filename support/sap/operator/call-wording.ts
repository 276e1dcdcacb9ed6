import { BASIC_SERVICE, circuitMode, circuitModeType, communicationType, isEncrypted, slotsOrCodec } from '../../pdus';
import { type ParameterWording, renaming, type Request, type Wording } from './wording';

const REACH = ['One radio', 'A group', 'A group, acknowledged', 'A group, as a broadcast'];

export const callSettings = {
  hookMethodSelection: {
    label: 'Answering',
    rename: renaming({ Hook: 'Rings first (hook)', Direct: 'Connects at once (direct)' }),
  },
  simplexDuplexSelection: { label: 'Simplex or duplex' },
  requestToTransmit: {
    label: 'First to talk',
    rename: renaming({ 'Request to transmit': 'You', 'Others may transmit': 'The other party' }),
  },
  callPriority: { label: 'Priority', hint: 'a number' },
  areaSelection: { label: 'Area', hint: 'a number' },
} satisfies Record<string, ParameterWording>;

/** Nothing for plain speech to one radio or one group. */
function kindOfCall(service: number): string[] {
  const mode = circuitMode(service);
  const variant = slotsOrCodec(service);
  const lines = [
    mode > 0 && `Speech or data: ${circuitModeType.show?.(mode, {}).replace(/ \(\d\)$/, '')}`,
    communicationType(service) > communicationType(BASIC_SERVICE.groupSpeech) &&
      `Reaches: ${REACH[communicationType(service)]}`,
    isEncrypted(service) && 'End-to-end encryption: On',
    variant > 0 && (mode > 0 ? `Slots: ${variant + 1}` : `Speech codec: ${variant}`),
  ];
  return lines.filter((line) => line !== false);
}

function sayCall({ parameters, stated, words }: Request): string[] {
  const service = Number(parameters.basicServiceInformation);
  const toGroup = communicationType(service) !== 0;
  const whom = parameters.externalSubscriberNumber
    ? `the external number ${words('externalSubscriberNumber')}`
    : `${toGroup ? 'group ' : ''}${words('calledParty')}`;
  const leftToRadio = !stated.includes('hookMethodSelection') && parameters.hookMethodSelection === Number(!toGroup);
  const answering = leftToRadio ? [] : [`${callSettings.hookMethodSelection.label}: ${words('hookMethodSelection')}`];
  return [`Call ${whom}`, ...kindOfCall(service), ...answering];
}

const NOTICES = renaming({
  'LE broadcast': 'Late entry, by broadcast',
  'LE acknowledgement': 'Late entry, with acknowledgement',
  'LE paging': 'Late entry, by paging',
  'AL operation': 'Ambience listening',
  'Call barred by SS-BIC': 'Incoming calls are barred',
  'Call barred by SS-BOC': 'Outgoing calls are barred',
  'Identity presentation restricted': 'Number withheld',
  'Presentation restriction overridden': 'Hidden number revealed',
  'LSC invoked': 'List search call',
  'Call rejected due to SS-AS': 'Call rejected by area selection',
  'SS-AS not invoked/supported': 'Area selection not applied',
  'SS-CFU invoked': 'Forwarded always',
  'SS-CFB invoked': 'Forwarded on busy',
  'SS-CFNRy invoked': 'Forwarded on no reply',
  'SS-CFNRc invoked': 'Forwarded on not reachable',
  'AL-call or speech item': 'Ambience listening call or speech',
});

/** The basic call, and the notifications of EN 300 392-9. */
export const callWording: Wording = {
  questions: {
    TNCC: { question: 'What does the display show about the state of the latest call?', ofState: true },
    'TNSS-NOTIFICATION': { question: 'What notice about the call does the display show?' },
  },
  requests: {
    'TNCC-SETUP request': {
      say: sayCall,
      spoken: ['calledParty', 'externalSubscriberNumber', 'basicServiceInformation', 'hookMethodSelection'],
      parameters: callSettings,
    },
    'TNCC-SETUP response': { say: ({ party }) => (party ? `Answer the call from ${party}` : 'Answer the call') },
    'TNCC-RELEASE request': { say: ({ party }) => (party ? `End the call with ${party}` : 'End the call') },
  },
  indications: {
    'TNCC-SETUP indication': { label: 'Incoming call, which may be a group call that the radio has joined' },
    'TNCC-SETUP confirm': { label: 'Call connected' },
    'TNCC-RELEASE indication': {
      label: 'Call ended',
      parameters: {
        disconnectCause: {
          label: 'Reason',
          rename: renaming({
            'SwMI requested': 'Ended by the network',
            'SS-specific disconnection': 'Ended by a service',
            'No idle CC entity': 'No room for another call',
          }),
        },
      },
    },
    'TNSS-NOTIFICATION indication': {
      label: 'Notice from the network',
      parameters: { notificationIndicator: { label: 'Notice', rename: NOTICES } },
    },
  },
};
