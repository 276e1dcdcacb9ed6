import { type Fault, onReceived, onSent, swmiFault } from '../../../faults/kit';

/** Unprotected 7.2 kbit/s, point to point. */
const DATA_CALL = 0b001_0_00_00;

/** In individual calls over the ISI. */
export const individualIsiFaults: Fault[] = [
  swmiFault(
    'cad-isi-request-names-local-user',
    'CAD-6.5.3.1-1',
    'Names a called user of another SwMI to the dispatcher by a bare SSI',
    onSent('CAD REQUEST', ({ calledParty }) => delete calledParty?.mni, 'air'),
  ),
  swmiFault(
    'cad-isi-speech-taken-for-data',
    'CAD-6.5.3.1-2',
    'Lets an individual speech call from another SwMI pass as a data call',
    onReceived('ISIIC-SETUP', { basicServiceInformation: DATA_CALL, speechService: undefined }),
  ),
  swmiFault(
    'cad-isi-resumes-as-simplex',
    'CAD-6.5.3.2-6',
    'Sends an accepted duplex call over the ISI as a simplex one',
    onSent('ISIIC-SETUP', (value, scene) => scene.lastReceived('CAD ACCEPT') && (value.simplexDuplexSelection = 0)),
  ),
  swmiFault(
    'cad-isi-resumes-without-priority',
    'CAD-6.5.3.2-6',
    'Sends an accepted call over the ISI with no priority',
    onSent('ISIIC-SETUP', (value, scene) => scene.lastReceived('CAD ACCEPT') && (value.callPriority = 0)),
  ),
  swmiFault(
    'cad-isi-offers-with-hook',
    'CAD-6.5.3.2-6',
    'Offers an accepted call from another SwMI with hook signalling, whatever its set-up had',
    onSent('D-SETUP', (value, scene) => {
      if (scene.lastReceived('ISIIC-SETUP') && scene.lastReceived('CAD ACCEPT')) value.hookMethodSelection = 1;
    }),
  ),
  swmiFault(
    'cad-isi-rejected-stays-home',
    'CAD-6.5.3.2-8',
    'Clears a rejected individual call over the ISI without REJECTED',
    onSent('CAD REJECTED', (_, scene) => scene.lastReceived('ISIIC-SETUP') && scene.drop()),
  ),
  swmiFault(
    'cad-isi-answer-not-marked-diverted',
    'CAD-6.1.11-2',
    "Does not mark a dispatcher's answer to an individual call as diverted",
    onSent('ISIIC-CONNECT', { callDivertedToDispatcher: 0 }),
  ),
  swmiFault(
    'cad-isi-no-cancel',
    'CAD-6.5.3.2-10',
    "Does not tell the dispatcher when the caller's SwMI clears an individual call",
    onSent('CAD CANCEL', (_, scene) => scene.lastReceived('ISIIC-DISCONNECT') && scene.drop()),
  ),
  swmiFault(
    'cad-isi-diverts-to-wrong-user',
    'CAD-6.5.3.2-12',
    'Keeps the dialled SSI in a set-up that it diverts to another SwMI',
    onSent(
      'ISIIC-SETUP',
      ({ calledParty }, scene) => (calledParty.ssi = scene.lastReceived('U-SETUP')?.value.calledParty.ssi ?? 0),
    ),
  ),
  swmiFault(
    'cad-isi-request-without-parties',
    'CAD-6.1.18-3',
    'Leaves the parties out of a REQUEST that goes with an ISI set-up',
    onSent('CAD REQUEST', (value, { envelope }) => {
      if (envelope.value.pdu === 'CALL RELATED ANF-ISISS') value.callingParty = value.calledParty = undefined;
    }),
  ),
  swmiFault(
    'cad-isi-accept-stays-home',
    'CAD-6.5.5.1-4',
    'Does not pass on an ACCEPT that the dispatcher sends in a call from another SwMI',
    onSent('CAD ACCEPT', (_, scene) => scene.envelope.value.pdu === 'CALL RELATED ANF-ISISS' && scene.drop()),
  ),
];
