import { circuitMode, PRESENTATION } from '../../../../pdus';
import { type Fault, misprovision, onReceived, onSent, swmiFault } from '../../../faults/kit';

const EMERGENCY = 15;
/** Longer than any wait of a case but that for late entry. */
const LATE_ENTRY_AFTER_MS = 10_000;

/** A restriction that is lost in one kind of individual call over the ISI. */
const isiFaults: Fault[] = [
  swmiFault(
    'ci-isi-no-clir-in-data-calls',
    'CI-4.5.2.1.1-4',
    'Marks the caller of an individual data call as one who may be shown',
    onSent('ISIIC-SETUP', (value) => {
      if (circuitMode(value.basicServiceInformation) !== 0) value.presentationIndicator = PRESENTATION.allowed;
    }),
  ),
  swmiFault(
    'ci-isi-shows-emergency-caller',
    'CI-4.5.2.2-1',
    'Shows the restricted caller of an emergency call from another SwMI',
    onReceived('ISIIC-SETUP', (value) => {
      if (value.callPriority === EMERGENCY) value.presentationIndicator = PRESENTATION.allowed;
    }),
  ),
  swmiFault(
    'ci-isi-ignores-colr-in-duplex-calls',
    'CI-5.5.2.2-2',
    'Shows the restricted user who answers a duplex call in another SwMI',
    onReceived('ISIIC-CONNECT', (value) => {
      if (value.simplexDuplexSelection) value.presentationIndicator = PRESENTATION.allowed;
    }),
  ),
  swmiFault(
    'ci-isi-no-colr-when-direct',
    'CI-5.1.3.1-1',
    'Marks the user who takes a direct call from another SwMI as one who may be shown',
    onSent('ISIIC-CONNECT', (value, scene) => {
      if (scene.lastReceived('ISIIC-SETUP')?.value.hookMethodSelection === 0)
        value.presentationIndicator = PRESENTATION.allowed;
    }),
  ),
];

const visitorFaults: Fault[] = [
  swmiFault(
    'ci-no-clir-for-visitors',
    'CI-4.5.2.1.1-1',
    "Applies only its own users' CLIR",
    misprovision((user, { plan }) => user.mni !== plan.mni && delete user.clir),
  ),
  swmiFault(
    'ci-no-colr-for-visitors',
    'CI-5.5.2.2-2',
    "Applies only its own users' COLR",
    misprovision((user, { plan }) => user.mni !== plan.mni && delete user.colr),
  ),
];

const namesCallerLate = onReceived('U-SETUP', (_, { envelope, clock, lastSent, send }) => {
  const earlierRelease = lastSent('D-RELEASE');
  clock.after(LATE_ENTRY_AFTER_MS, () => {
    const offer = lastSent('D-SETUP');
    if (!offer?.envelope.group || lastSent('D-RELEASE') !== earlierRelease) return;
    send({ ...offer.value, callingParty: { ssi: envelope.ssi } }, { ssi: offer.envelope.ssi, group: true });
  });
});

/** Restrictions that are lost far from the caller's home, or long after the set-up. */
export const farAndLateFaults: Fault[] = [
  ...isiFaults,
  ...visitorFaults,
  swmiFault(
    'ci-slow-late-entry-names-caller',
    'CI-4.7-1',
    'Announces a group call again after ten seconds, and then names its restricted caller',
    namesCallerLate,
  ),
];
