import { circuitMode, communicationType, type Down, GRANT, type Up } from '../../../../pdus';
import { type Defect, type Fault, onReceived, onSent, type Scene, swmiFault } from '../../../faults/kit';

/** Faults that show only in some kinds of call, or with two calls or two dispatchers. */

/** Makes the provisioned restrictions of one party miss the calls that pass this test. */
const escapes = (side: 'calling' | 'called', test: (setUp: Up<'U-SETUP'>) => boolean): Defect =>
  onReceived('U-SETUP', (setUp, { directory, envelope }) => {
    const user = directory.onAir((side === 'calling' ? envelope.ssi : setUp.calledParty.ssi) ?? 0);
    if (user?.cad && !user.managed) user.cad = { ...user.cad, activationType: Number(!test(setUp)) };
  });

/** Changes the set-up that follows an ACCEPT. A dispatcher who has been brought into the call accepts in U-INFO. */
const resumes = (after: 'waiting' | 'diversion', change: (setUp: Down<'D-SETUP'>, scene: Scene) => unknown): Defect =>
  onSent('D-SETUP', (setUp, scene) => {
    const accept = scene.lastReceived('CAD ACCEPT');
    const carrier = after === 'diversion' ? 'U-INFO' : 'U-FACILITY';
    if (accept?.value.interceptedCall === setUp.callIdentifier && accept.envelope.value.pdu === carrier)
      change(setUp, scene);
  });

const latestRequest = (scene: Scene): number | undefined => scene.lastSent('CAD REQUEST')?.value.interceptedCall;

const kindsOfCall: Fault[] = [
  swmiFault(
    'cad-rings-while-asking',
    'CAD-6.5.3.1-1',
    'Tells the caller and asks the dispatcher, but offers the call without waiting for the answer',
    onSent(
      'CAD REQUEST',
      ({ interceptedCall }, scene) => {
        const { value: asked, envelope } = scene.lastReceived('U-SETUP') ?? {};
        if (!asked || communicationType(asked.basicServiceInformation) !== 0) return;
        const offer: Down<'D-SETUP'> = {
          pdu: 'D-SETUP',
          callIdentifier: interceptedCall,
          callTimeOut: 0,
          hookMethodSelection: asked.hookMethodSelection,
          simplexDuplexSelection: asked.simplexDuplexSelection,
          basicServiceInformation: asked.basicServiceInformation,
          transmissionGrant: GRANT.another,
          transmissionRequestPermission: 0,
          callPriority: asked.callPriority,
          callingParty: { ssi: envelope?.ssi },
        };
        scene.send(offer, { ssi: asked.calledParty.ssi });
      },
      'air',
    ),
  ),
  swmiFault(
    'cad-protected-data-escapes',
    'CAD-6.5.3.1-1',
    'Takes only the unprotected mode for data',
    escapes('calling', (setUp) => circuitMode(setUp.basicServiceInformation) > 1),
  ),
  swmiFault(
    'cad-broadcast-escapes',
    'CAD-6.5.3.1-1',
    'Does not check a broadcast or an acknowledged group call',
    escapes('calling', (setUp) => communicationType(setUp.basicServiceInformation) > 1),
  ),
  swmiFault(
    'cad-priority-escapes',
    'CAD-6.5.3.1-1',
    'Treats a call of high priority as an emergency call, and lets it through',
    escapes('calling', (setUp) => setUp.callPriority >= 10),
  ),
  swmiFault(
    'cad-duplex-escapes',
    'CAD-6.5.3.1-2',
    "Does not check a duplex call against the called user's restrictions",
    escapes('called', (setUp) => setUp.simplexDuplexSelection === 1),
  ),
  swmiFault(
    'cad-request-one-data-mode',
    'CAD-6.1.18-1',
    'Reports every data call to the dispatcher as unprotected',
    onSent('CAD REQUEST', (value) => (value.circuitModeType &&= 1)),
  ),
];

const resumption: Fault[] = [
  swmiFault(
    'cad-resumes-as-simplex',
    'CAD-6.5.3.2-6',
    'Resumes a duplex call as simplex',
    resumes('waiting', (setUp) => (setUp.simplexDuplexSelection = 0)),
  ),
  swmiFault(
    'cad-resumes-without-priority',
    'CAD-6.5.3.2-6',
    'Forgets the priority while the call waits',
    resumes('waiting', (setUp) => (setUp.callPriority = 0)),
  ),
  swmiFault(
    'cad-diversion-loses-priority',
    'CAD-6.5.3.2-9',
    'Forgets the priority of a call that was diverted',
    resumes('diversion', (setUp) => (setUp.callPriority = 0)),
  ),
  swmiFault(
    'cad-resumes-as-dispatcher-answered',
    'CAD-6.5.3.2-9',
    'Keeps a duplex call simplex because the dispatcher took it so',
    resumes('diversion', (setUp, scene) => {
      setUp.simplexDuplexSelection = scene.lastReceived('U-CONNECT')?.value.simplexDuplexSelection ?? 0;
    }),
  ),
  swmiFault(
    'cad-diversion-loses-clir',
    'CAD-6.5.3.2-9',
    'Shows a caller with CLIR to the called user once the call has been diverted',
    resumes('diversion', (setUp, scene) => (setUp.callingParty = { ssi: scene.lastReceived('U-SETUP')?.envelope.ssi })),
  ),
];

const twoAtOnce: Fault[] = [
  swmiFault(
    'cad-resumes-to-latest-destination',
    'CAD-6.5.3.2-6',
    'Remembers one destination, so an accepted call goes where the latest caller wanted',
    resumes('waiting', (_, scene) => {
      scene.envelope.ssi = scene.lastReceived('U-SETUP')?.value.calledParty.ssi ?? scene.envelope.ssi;
    }),
  ),
  swmiFault(
    'cad-rejects-latest',
    'CAD-6.5.3.2-8',
    'Applies REJECT to the latest request',
    onReceived('CAD REJECT', (value, scene) => (value.interceptedCall = latestRequest(scene) ?? value.interceptedCall)),
  ),
  swmiFault(
    'cad-diverts-latest',
    'CAD-6.5.3.2-7',
    'Applies DIVERT to the latest request',
    onReceived('CAD DIVERT', (value, scene) => (value.interceptedCall = latestRequest(scene) ?? value.interceptedCall)),
  ),
  swmiFault(
    'cad-cancels-latest',
    'CAD-6.5.3.2-10',
    'Names the latest request in CANCEL, whichever caller gave up',
    onSent('CAD CANCEL', (value, scene) => (value.interceptedCall = latestRequest(scene) ?? value.interceptedCall)),
  ),
  swmiFault(
    'cad-diversion-skips-second-dispatcher',
    'CAD-6.5.3.2-5',
    'Asks no second dispatcher once the first has spoken to the caller',
    onReceived('CAD ACCEPT', (_, { directory, envelope }) => {
      for (const user of directory.withProfile('CAD incoming speech, second dispatcher'))
        user.cad &&= { ...user.cad, activationType: Number(envelope.value.pdu !== 'U-INFO') };
    }),
  ),
];

export const cadUnusualCallFaults: Fault[] = [...kindsOfCall, ...resumption, ...twoAtOnce];
