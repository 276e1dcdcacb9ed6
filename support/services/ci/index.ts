import { SS_TYPE } from '../../pdus';
import type { Service } from '../service';
import { CiApplication } from './application';
import { ciConduct } from './conduct';
import { ciExploration } from './exploration';
import { ciMonitors } from './monitors';
import { ciPdus, ciProfiles } from './pdus';
import { ciPics } from './pics';
import { presentationMonitors } from './presentation-monitors';
import { ciPrimitives } from './primitives';
import { ciFamilies, ciSubscribers } from './profiles';
import { terminalMonitors } from './terminal-monitors';
import { ciWording } from './wording';

const standard = '392-12-1';

/** Call Identification, EN 300 392-12-1: four services that share one SS type. */
export const ci: Service<typeof ciPdus, never> = {
  name: 'CI',
  ssType: SS_TYPE.CI,
  pdus: ciPdus,
  elements: ciProfiles,
  acronyms: ['CLIP', 'COLP', 'COLR'],
  primitives: ciPrimitives,
  application: (context) => new CiApplication(context),
  pics: ciPics,
  profiles: ciSubscribers,
  profileFamilies: ciFamilies,
  neighbourProfiles: ['visitor with CLIR and COLR'],
  conduct: ciConduct,
  wording: ciWording,
  monitors: [...ciMonitors, ...presentationMonitors, ...terminalMonitors],
  exploration: ciExploration,
  statements: [
    { tag: 'clip', name: 'CLIP', title: 'Calling line identification presentation', standard },
    { tag: 'clir', name: 'CLIR', title: 'Calling line identification restriction', standard },
    { tag: 'colp', name: 'COLP', title: 'Connected line identification presentation', standard },
    { tag: 'colr', name: 'COLR', title: 'Connected line identification restriction', standard },
  ],
};
