import { type Defect, misprovision, type PduOf, type Scene } from '../../../faults/kit';

/** What several files of faults have in common. */

export const INFORM2 = 'CI INFORM2 CLIR OVERRIDE';
export const INFORM4 = 'CI INFORM4 COLP PRESENTATION';
export const INFORM5 = 'CI INFORM5 COLR OVERRIDE';
export const INFORM6 = 'CI INFORM6 COLR OVERRIDE';

export const dialled = (scene: Scene): PduOf<'U-SETUP'> | undefined => scene.lastReceived('U-SETUP')?.value;

export const losesColr = (profile: string): Defect =>
  misprovision((party) => party.profile === profile && delete party.colr);
