import { SS_TYPE } from '../../pdus';
import { type Fault, onReceived, onSent, type Scene, swmiFault } from './kit';

const inIndividualCall = (scene: Scene): boolean =>
  (scene.lastReceived('ISIIC-SETUP') ?? scene.lastSent('ISIIC-SETUP')) !== undefined;

/** Part 9 in individual calls over the ISI. */
export const individualIsiFaults: Fault[] = [
  swmiFault(
    'gen-isi-individual-facility-stays-home',
    'GEN-9.1-4',
    'Does not pass SS PDUs to the other SwMI of an individual call',
    onSent('OTHER SS PDU', (_, scene) => inIndividualCall(scene) && scene.drop(), 'isi'),
  ),
  swmiFault(
    'gen-isi-individual-facility-undelivered',
    'GEN-9.2.3-1',
    'Does not deliver SS PDUs from the other SwMI of an individual call',
    onReceived('CALL RELATED ANF-ISISS', (_, scene) => inIndividualCall(scene) && scene.drop()),
  ),
  swmiFault(
    'gen-isi-unreachable-wrong-service',
    'GEN-11.1.1.2-1',
    'Names no service when it rejects a call related SS PDU for an unreachable terminal',
    onSent('ISI PROBLEM', (value, scene) => inIndividualCall(scene) && (value.ssType = 0)),
  ),
  swmiFault(
    'gen-isi-listening-refusal-lost',
    'GEN-11.2.2-6',
    'Releases the caller without saying that the far SwMI lacks ambience listening',
    onSent('SS NOT SUPPORTED', ({ ssType }, scene) => ssType === SS_TYPE.AL && inIndividualCall(scene) && scene.drop()),
  ),
];
