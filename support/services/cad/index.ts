import { SS_TYPE } from '../../pdus';
import type { Service } from '../service';
import { CadApplication } from './application';
import { cadElements, cadPdus } from './pdus';
import { cadConduct } from './conduct';
import { cadExploration } from './exploration';
import { cadMonitors } from './monitors';
import { cadPics } from './pics';
import { cadPrimitives } from './primitives';
import { cadFamily, cadSubscribers } from './profiles';
import { refusalMonitors } from './refusal-monitors';
import { restrictionMonitors } from './restriction-monitors';
import { cadWording } from './wording';

/** Call Authorized by Dispatcher, EN 300 392-12-6. */
export const cad: Service<typeof cadPdus, never> = {
  name: 'CAD',
  ssType: SS_TYPE.CAD,
  pdus: cadPdus,
  elements: cadElements,
  primitives: cadPrimitives,
  application: () => new CadApplication(),
  pics: cadPics,
  profiles: cadSubscribers,
  neighbourProfiles: ['remote dispatcher', 'remote authorized user'],
  consecutiveProfiles: { 'CAD managed': 4 },
  profileFamilies: [cadFamily],
  conduct: cadConduct,
  wording: cadWording,
  monitors: [...cadMonitors, ...restrictionMonitors, ...refusalMonitors],
  exploration: cadExploration,
  statements: [{ tag: 'cad', name: 'CAD', title: 'Call authorized by dispatcher', standard: '392-12-6' }],
};
