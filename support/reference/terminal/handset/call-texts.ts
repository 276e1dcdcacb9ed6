import { CAUSE, DISCONNECT_CAUSES } from '../../../pdus';

/** By the notification indicator of EN 300 392-9 table 3. */
const NOTICES = [
  'Late entry, by broadcast',
  'Late entry, with acknowledgement',
  'Late entry, by paging',
  'Ambience listening',
  'Incoming calls are barred',
  'Outgoing calls are barred',
  'Call is forwarded',
  'Forwarding activated',
  'Number withheld',
  'Hidden number revealed',
  'Call waiting invoked',
  'Call put on hold',
  'Call on hold retrieved',
  'Include call',
  'Multiparty call',
  'List search call',
  'Call rejected by area selection',
  'Area selection not applied',
  'Called user alerted',
  'Called user connected',
  'Call proceeding',
  'Forwarded always',
  'Forwarded on busy',
  'Forwarded on no reply',
  'Forwarded on not reachable',
  'Ambience listening call or speech',
  'Notice of imminent call disconnection',
  'Limited group coverage',
];

const ENDINGS: Record<number, string> = {
  12: 'No room for another call',
  [CAUSE.swmiRequested]: 'Ended by the network',
  [CAUSE.ssSpecific]: 'Ended by a service',
};

export const noticeText = (indicator: number): string | undefined => NOTICES[indicator];
export const endingText = (cause: number): string | undefined => ENDINGS[cause] ?? DISCONNECT_CAUSES[cause];
