import { PRESENTATION } from '../../../../pdus';
import { dropReceived, dropSent, type Fault, onReceived, onSent, swmiFault } from '../../../faults/kit';
import { INFORM2, INFORM4, INFORM5 } from './parts';

const PARAMETERS = 'CI EXTERNAL NUMBER PARAMETERS COLP';
const ALLOWED = { presentationIndicator: PRESENTATION.allowed };
const RESTRICTED = { presentationIndicator: PRESENTATION.restricted };
const NO_DIGITS = {
  externalSubscriberNumber: '',
  msisdn: undefined,
  numberingPlanIdentification: undefined,
  typeOfNumber: undefined,
  screeningIndicator: undefined,
};

function anyIndicatorRestricts(value: { presentationIndicator: number }): void {
  if (value.presentationIndicator !== PRESENTATION.allowed) value.presentationIndicator = PRESENTATION.restricted;
}

/** In individual calls over the ISI. */
export const individualIsiFaults: Fault[] = [
  swmiFault(
    'ci-isi-caller-in-wrong-network',
    'CI-4.2.1.2-1',
    "Gives its caller the called user's MNI in an individual set-up",
    onSent('ISIIC-SETUP', ({ callingParty, calledParty }) => (callingParty.mni = calledParty.mni)),
  ),
  swmiFault(
    'ci-isi-clir-stays-home',
    'CI-4.2.2.2-3',
    'Marks every caller of an individual call as one who may be shown',
    onSent('ISIIC-SETUP', ALLOWED),
  ),
  swmiFault(
    'ci-isi-inform2-not-relayed',
    'CI-4.5.2.1.1-5',
    'Does not tell its caller of an override in another SwMI',
    dropReceived(INFORM2, 'isi'),
  ),
  swmiFault(
    'ci-isi-caller-from-originating-mni',
    'CI-4.5.1.3-1',
    "Takes the originating SwMI's MNI for the caller's own",
    onReceived('ISIIC-SETUP', ({ callingParty, originatingMni }) => (callingParty.mni = originatingMni)),
  ),
  swmiFault(
    'ci-isi-ignores-restricted-caller',
    'CI-4.2.2.4-3',
    'Does not read the presentation indicator of an individual set-up',
    onReceived('ISIIC-SETUP', ALLOWED),
  ),
  swmiFault(
    'ci-isi-caller-without-clip',
    'CI-4.5.1.3-3',
    'Shows a caller from another SwMI to a user without CLIP',
    onSent('D-SETUP', (value, scene) => {
      const setUp = scene.lastReceived('ISIIC-SETUP')?.value;
      if (setUp?.presentationIndicator === PRESENTATION.allowed) value.callingParty = setUp.callingParty;
    }),
  ),
  swmiFault(
    'ci-isi-inform2-stays-home',
    'CI-4.5.2.2-3',
    'Overrides the CLIR of a caller in another SwMI, and does not say so',
    dropSent(INFORM2, 'isi'),
  ),
  swmiFault(
    'ci-isi-every-caller-restricted',
    'CI-4.5.2.2-3',
    'Takes every caller from another SwMI for a restricted one',
    onReceived('ISIIC-SETUP', RESTRICTED),
  ),
  swmiFault(
    'ci-isi-caller-symbols-lost',
    'CI-4.5.3.1-1',
    "Drops *, # and + from an external caller's number",
    onReceived(
      'ISIIC-SETUP',
      (value) => (value.externalSubscriberNumber = value.externalSubscriberNumber.replace(/\D/g, '')),
    ),
  ),
  swmiFault(
    'ci-isi-unavailable-caller-restricted',
    'CI-4.5.3.1-7',
    'Takes a calling number that is not available for a restricted one',
    onReceived('ISIIC-SETUP', anyIndicatorRestricts),
  ),
  swmiFault(
    'ci-isi-shows-dialled-user',
    'CI-5.2.1.2-3',
    'Presents the user who was dialled, whoever answers in the other SwMI',
    onReceived('ISIIC-CONNECT', (value, scene) =>
      Object.assign(value.connectedParty, scene.lastSent('ISIIC-SETUP')?.value.calledParty),
    ),
  ),
  swmiFault(
    'ci-isi-inform4-without-colp',
    'CI-5.5.1.1.1-2',
    'Presents a user who answers in another SwMI to every caller',
    onSent('D-CONNECT', (value, scene) => {
      const connectedUser = scene.lastReceived('ISIIC-CONNECT')?.value.connectedParty;
      if (connectedUser && !value.facility?.length) value.facility = [{ ssPdu: { pdu: INFORM4, connectedUser } }];
    }),
  ),
  swmiFault(
    'ci-isi-ignores-restricted-answer',
    'CI-5.2.2.2-3',
    'Does not read the presentation indicator of an answer over the ISI',
    onReceived('ISIIC-CONNECT', ALLOWED),
  ),
  swmiFault(
    'ci-isi-inform5-stays-home',
    'CI-5.5.2.2-3',
    'Overrides the COLR of a user in another SwMI, and does not say so',
    dropSent(INFORM5, 'isi'),
  ),
  swmiFault(
    'ci-isi-every-answer-restricted',
    'CI-5.5.2.2-3',
    'Takes every user who answers in another SwMI for a restricted one',
    onReceived('ISIIC-CONNECT', RESTRICTED),
  ),
  swmiFault(
    'ci-isi-connected-number-cut',
    'CI-5.5.3.1-1',
    'Keeps only 15 digits of a connected number from another SwMI',
    onReceived(
      'ISIIC-CONNECT',
      (value) => (value.externalSubscriberNumber = value.externalSubscriberNumber.slice(0, 15)),
    ),
  ),
  swmiFault(
    'ci-isi-unavailable-answer-restricted',
    'CI-5.5.3.2-3',
    'Takes a connected number that is not available for a restricted one',
    onReceived('ISIIC-CONNECT', anyIndicatorRestricts),
  ),
  swmiFault(
    'ci-isi-answer-names-caller',
    'CI-5.2.1.3-3',
    'Names the caller as the connected party',
    onSent('ISIIC-CONNECT', (value, scene) =>
      Object.assign(value.connectedParty, scene.lastReceived('ISIIC-SETUP')?.value.callingParty),
    ),
  ),
  swmiFault(
    'ci-isi-answer-names-called-user',
    'CI-5.5.1.3.1-2',
    'Names the called user as the connected party after forwarding',
    onSent('ISIIC-CONNECT', (value, scene) =>
      Object.assign(value.connectedParty, scene.lastReceived('ISIIC-SETUP')?.value.calledParty),
    ),
  ),
  swmiFault(
    'ci-isi-colr-stays-home',
    'CI-5.2.2.3-2',
    'Marks every user who answers as one who may be shown',
    onSent('ISIIC-CONNECT', ALLOWED),
  ),
  swmiFault(
    'ci-isi-colr-as-unavailable',
    'CI-5.3.3.2-2',
    'Marks a restricted connected user as not available',
    onSent('ISIIC-CONNECT', (value) => (value.presentationIndicator &&= PRESENTATION.notAvailable)),
  ),
  swmiFault(
    'ci-isi-inform5-not-relayed',
    'CI-5.5.2.4.1-6',
    'Does not tell its user of an override in another SwMI',
    dropReceived(INFORM5, 'isi'),
  ),
  swmiFault(
    'ci-isi-connected-number-stays-home',
    'CI-5.5.3.1-3',
    'Does not pass the number that answered at its gateway over the ISI',
    onSent('ISIIC-CONNECT', NO_DIGITS),
  ),
  swmiFault(
    'ci-isi-missing-number-screened',
    'CI-5.5.3.1-4',
    'Tells another SwMI that the network provided a number that is missing',
    onSent(PARAMETERS, { screeningIndicator: 1 }, 'isi'),
  ),
  swmiFault(
    'ci-isi-parameters-stay-home',
    'CI-A.2-1',
    "Does not pass a connected number's parameters over the ISI",
    dropSent(PARAMETERS, 'isi'),
  ),
];
