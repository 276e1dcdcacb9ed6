import { FIRST_PROPRIETARY_SS_TYPE, typesOf } from '../../pdus';
import { type Fault, onReceived, onSent, onSentBits, replace, swmiFault, terminalFault } from './kit';

const UPLINK = ['U-ALERT', 'U-CONNECT', 'U-TX DEMAND', 'U-TX CEASED', 'U-DISCONNECT'] as const;
const READ_BY_SERVICES = ['D-ALERT', 'D-CONNECT', 'D-INFO', 'D-DISCONNECT', 'D-RELEASE'] as const;
const REFUSED_ONLY = [
  'D-CONNECT ACKNOWLEDGE',
  'D-TX GRANTED',
  'D-TX CEASED',
  'D-TX INTERRUPT',
  'D-TX WAIT',
  'D-TX CONTINUE',
] as const;
/** What three bits of a count can hold. */
const MOST_READ = 7;

const slug = (carrier: string): string => carrier.toLowerCase().replaceAll(' ', '-');

/** SS PDUs in each carrier and each place, and the ends of the types in a reject (clauses 5.2, 7 and 8.2). */
export const carrierFaults: Fault[] = [
  ...UPLINK.map((carrier) =>
    swmiFault(
      `gen-no-facility-in-${slug(carrier)}`,
      'GEN-11.2.1-1',
      `Does not read the Facility elements of ${carrier}`,
      onReceived(carrier, { facility: undefined }),
    ),
  ),
  swmiFault(
    'gen-no-facility-in-u-release',
    'GEN-11.2.1-1',
    'Does not read the Facility elements of U-RELEASE',
    onReceived('U-RELEASE', { facility: undefined }),
    { pics: { 'individual.release': false } },
  ),
  ...READ_BY_SERVICES.map((carrier) =>
    terminalFault(
      `gen-first-facility-of-${slug(carrier)}`,
      'GEN-7.2.1-1',
      `Reads only the first Facility element of ${carrier}`,
      onReceived(carrier, ({ facility }) => facility?.splice(1)),
    ),
  ),
  ...REFUSED_ONLY.map((carrier) =>
    terminalFault(
      `gen-no-facility-in-${slug(carrier)}`,
      'GEN-8.2-6',
      `Does not read the Facility elements of ${carrier}`,
      onReceived(carrier, { facility: undefined }),
    ),
  ),
  swmiFault(
    'gen-first-facility-of-u-setup',
    'GEN-11.2.1-1',
    'Reads only the first Facility element of U-SETUP',
    onReceived('U-SETUP', ({ facility }) => facility?.splice(1)),
  ),
  swmiFault(
    'gen-al-only-when-first',
    'GEN-11.2.1-2',
    'Misses ambience listening behind another SS PDU',
    onReceived('U-SETUP', ({ facility }) => facility?.splice(1)),
    { pics: { 'other.al': false } },
  ),
  swmiFault(
    'gen-swmi-reads-seven-ss-pdus',
    'GEN-8.3.3-1',
    'Reads at most seven SS PDUs of a U-FACILITY',
    onReceived('U-FACILITY', ({ ssPdus }) => ssPdus.splice(MOST_READ)),
  ),
  terminalFault(
    'gen-terminal-reads-seven-ss-pdus',
    'GEN-8.3.3-1',
    'Reads at most seven SS PDUs of a D-FACILITY',
    onReceived('D-FACILITY', ({ ssPdus }) => ssPdus.splice(MOST_READ)),
  ),
  terminalFault(
    'gen-notification-zero-is-none',
    'GEN-5.2-1',
    'Takes the notification with the value 0 for no notification',
    onReceived('D-SETUP', (value) => (value.notificationIndicator ||= undefined)),
  ),
  terminalFault(
    'gen-no-notification-with-turn',
    'GEN-5.2-1',
    'Ignores a notification in transmission control',
    onReceived(['D-TX GRANTED', 'D-TX CEASED'], { notificationIndicator: undefined }),
  ),
  swmiFault(
    'gen-ss-type-zero-ignored',
    'GEN-8.2-2',
    'Leaves SS type 0 unanswered',
    onSent('SS NOT SUPPORTED', ({ ssType }, scene) => ssType === 0 && scene.drop()),
  ),
  swmiFault(
    'gen-proprietary-service-ignored',
    'GEN-8.2-2',
    'Leaves an unknown proprietary service unanswered',
    onSent('SS NOT SUPPORTED', ({ ssType }, scene) => ssType >= FIRST_PROPRIETARY_SS_TYPE && scene.drop()),
  ),
  terminalFault(
    'gen-reserved-pdu-type-taken-for-reject',
    'GEN-8.2-8',
    'Takes the reserved PDU types 3 and 4 for rejects, and leaves them unanswered',
    onReceived('OTHER SS PDU', ({ ssPduType }, scene) => ssPduType <= 4 && scene.drop()),
  ),
  swmiFault(
    'gen-one-reject-for-each-service',
    'GEN-11.2.1-1',
    'Refuses only one action of a service in each message',
    onReceived('U-FACILITY', ({ ssPdus }, { codec }) => {
      if (new Set(ssPdus.map((one) => typesOf(one, codec).ssType)).size === 1) ssPdus.splice(1);
    }),
  ),
  swmiFault(
    'gen-absent-service-as-action',
    'GEN-8.2-2',
    'Refuses only the action when it lacks the whole service',
    onSent('SS NOT SUPPORTED', (value, { lastReceived }) => {
      const requestedSsPduType = lastReceived('OTHER SS PDU')?.value.ssPduType ?? 0;
      replace(value, { pdu: 'ACTION NOT SUPPORTED', ssType: value.ssType, requestedSsPduType });
    }),
  ),
  swmiFault(
    'gen-reject-cut-short',
    'GEN-8.0-1',
    'Ends SS NOT SUPPORTED with an O-bit of 1, and nothing behind it',
    onSentBits('SS NOT SUPPORTED', (bits) => `${bits.slice(0, -1)}1`),
  ),
  swmiFault(
    'gen-no-reject-in-a-call',
    'GEN-11.2.1-1',
    'Leaves an unsupported SS PDU unanswered if it comes during a call',
    onReceived('U-INFO', { facility: undefined }),
  ),
];
