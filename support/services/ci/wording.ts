import {
  externalNumber,
  type ParameterWording,
  radioNumber,
  renaming,
  type Request,
  type Wording,
} from '../../sap/operator/wording';
import { CLIR } from '../../pdus';

const hidden: ParameterWording = {
  label: 'Marked as hidden',
  required: true,
  rename: renaming({ Default: 'Marked "default"', 'No restriction': 'No', Restriction: 'Yes' }),
};
const override: ParameterWording = {
  label: 'Revealed although hidden',
  required: true,
  rename: renaming({ 'Not overridden': 'No', Overridden: 'Yes' }),
};
const external = {
  gatewayIdentity: radioNumber('Gateway'),
  externalSubscriberNumber: externalNumber('External number'),
};
const caller = { clirInvoked: hidden, callingLineIdentity: radioNumber("Caller's number"), ...external, override };
const answerer = { colrInvoked: hidden, connectedLineIdentity: radioNumber('Answered by'), ...external, override };

const CHOICES: Record<number, string> = {
  [CLIR.default]: "left to the network's default",
  [CLIR.allowed]: 'shown',
  [CLIR.restricted]: 'hidden',
};
const choiceIn = ({ parameters }: Request): string =>
  CHOICES[Number(parameters.clirInvocation ?? parameters.colrInvoked)] ?? 'set to the reserved choice';
const undo = 'If the radio has kept your choice to hide or show your number, put it back to the default';

export const ciWording: Wording = {
  purposes: {
    clip: 'what the radio tells you of a caller',
    clir: 'hiding and showing the number of a caller',
    colp: 'what the radio tells you of whoever answers your call',
    colr: 'hiding and showing the number of whoever answers a call',
  },
  questions: {
    'TNSS-CLIP': { question: 'What does the display show about the caller of the latest call?', ofState: true },
    'TNSS-CLIR': { question: "What does the display show about a caller's wish to hide their number?" },
    'TNSS-COLP': { question: 'What does the display show about who answered your latest call?', ofState: true },
    'TNSS-COLR': { question: "What does the display show about an answering party's wish to hide their number?" },
  },
  requests: {
    'TNSS-CLIR-INVOCATION request': {
      say: (request) => `Set the radio so that your number is ${choiceIn(request)} in the next call that you make`,
      withCall: (request) => `with your number ${choiceIn(request)}`,
      spoken: ['clirInvocation'],
      undo,
    },
    'TNSS-COLR-INVOCATION request': {
      say: (request) => `Set the radio so that your number is ${choiceIn(request)} in the next call that you answer`,
      spoken: ['colrInvoked'],
      undo,
    },
  },
  indications: {
    'TNSS-CLIP-INFORM1 indication': { label: 'Who is calling, or that the number is hidden', parameters: caller },
    'TNSS-CLIR-INFORM2 indication': {
      label: 'Your hidden number was revealed to the party you called',
      parameters: { clirInvoked: hidden, override },
    },
    'TNSS-CLIR-INFORM3 indication': { label: "The caller's hidden number is revealed to you", parameters: caller },
    'TNSS-COLP-INFORM4 indication': { label: 'Who answered, or that the number is hidden', parameters: answerer },
    'TNSS-COLR-INFORM5 indication': {
      label: 'Your hidden number was revealed to the caller',
      parameters: { override },
    },
    'TNSS-COLR-INFORM6 indication': {
      label: "The answering party's hidden number is revealed to you",
      parameters: answerer,
    },
  },
};
