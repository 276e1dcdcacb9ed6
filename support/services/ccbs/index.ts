import { SS_TYPE } from '../../pdus';
import type { Service } from '../service';
import { CcbsApplication } from './application';
import { callMonitors } from './call-monitors';
import { ccbsCodings } from './codings';
import { ccbsExploration } from './exploration';
import { ccbsPdus } from './pdus';
import { ccbsConduct } from './conduct';
import { ccbsPics } from './pics';
import { ccbsPrimitives } from './primitives';
import { ccbsSubscribers } from './profiles';
import { requestMonitors } from './request-monitors';
import { ccbsWording } from './wording';

const timers = {
  ccbsRetention: 'CCBS retention',
  ccbsRecall: 'CCBS recall',
  ccbsServiceDuration: 'CCBS service duration',
};

/** Call Completion to Busy Subscriber, EN 300 392-12-13. */
export const ccbs: Service<typeof ccbsPdus, keyof typeof timers> = {
  name: 'CCBS',
  ssType: SS_TYPE.CCBS,
  pdus: ccbsPdus,
  pduTypeCoding: ccbsCodings.pduTypes,
  acronyms: ['CCBS', 'CCBSI'],
  primitives: ccbsPrimitives,
  application: (context) => new CcbsApplication(context),
  pics: ccbsPics,
  profiles: ccbsSubscribers,
  timers,
  conduct: ccbsConduct,
  wording: ccbsWording,
  monitors: [...callMonitors, ...requestMonitors],
  exploration: ccbsExploration,
  statements: [{ tag: 'ccbs', name: 'CCBS', title: 'Call completion to busy subscriber', standard: '392-12-13' }],
};
