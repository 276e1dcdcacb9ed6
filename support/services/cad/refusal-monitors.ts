import type { TrackedMessage } from '../../calls/call';
import type { Knowledge, Monitor, Outcome } from '../../judge/monitor';
import { type Address, carried, type Ranged, type SsPdu, userCount } from '../../pdus';
import { ACTIVATION_FAILURES, DEFINITION_FAILURES } from './pdus';
import { isUnreadable } from './restrictions';

/** A refusal's reason may be incomplete, but not false (EN 300 392-12-6 tables 32 and 38, EN 300 392-9 clause 8.4.5). */

/** No text says how wide a range a SwMI must take. One that has ranges at all has room for this many. */
const NARROW_RANGE = 3;
const LISTS = ['restrictedUser', 'dispatcher', 'restrictedSource', 'restrictedDestination', 'restrictedArea'];

const isPlainItem = (item: Address | number): boolean => typeof item === 'number' || item.ssi !== undefined;

/** INTERROGATE has one address in the place of a list. */
function isPlainList(list: Ranged<Address | number> | Address, { pics }: Knowledge): boolean {
  const hasLists = pics['cad.lists'] === true;
  if (Array.isArray(list)) return (hasLists || list.length <= 1) && list.every(isPlainItem);
  if (!('from' in list)) return isPlainItem(list);
  const { from, to } = list;
  if (!hasLists || typeof from === 'number' || typeof to === 'number' || from.mni !== to.mni) return false;
  const count = userCount({ from, to });
  return count > 0 && count <= NARROW_RANGE;
}

/** A request that the SwMI, by its PICS, can read whole. */
function isPlain(request: SsPdu, known: Knowledge): boolean {
  const lists = Object.entries(request).filter(([key, list]) => LISTS.includes(key) && list !== undefined);
  return lists.every(([, list]) => isPlainList(list as Ranged<Address | number> | Address, known));
}

const isOdd = (message: TrackedMessage): boolean =>
  isUnreadable(message) || (message.toNetwork && (message.coded?.flags.length ?? 0) > 0);

/** An answer does not name its request, so each that came before it must be plain. A neighbour's answer may be relayed. */
function answersPlainRequest(answer: string, earlier: readonly TrackedMessage[], known: Knowledge): boolean {
  const received = earlier.filter(({ toNetwork }) => toNetwork).flatMap(({ fields }) => carried(fields));
  const requests = received.filter(({ pdu }) => `${pdu} ACK` === answer);
  const mayBeRelayed = received.some(({ pdu }) => pdu === answer);
  return requests.length > 0 && !mayBeRelayed && !earlier.some(isOdd) && requests.every((one) => isPlain(one, known));
}

/** `falseIn` gives the reason, in a value of the element, that no plain request can have earned. */
function watchRefusals(answers: RegExp, falseIn: (reason: number) => string | undefined): Monitor['watch'] {
  return ({ messages }, known) =>
    messages.flatMap((message, i) =>
      (message.toNetwork ? [] : carried(message.fields)).flatMap((ssPdu): Outcome[] => {
        const reason = answers.test(ssPdu.pdu) && 'failureReason' in ssPdu ? ssPdu.failureReason : undefined;
        if (reason === undefined || !answersPlainRequest(ssPdu.pdu, messages.slice(0, i), known)) return [];
        const wrong = falseIn(reason);
        const seen = `${ssPdu.pdu} gives "${wrong}" for a sound request that is within the PICS`;
        return [wrong ? { evidence: message, seen, allowed: 'a reason that is true, or none' } : { held: message }];
      }),
    );
}

const ABOUT_THE_PDU: readonly string[] = ['Undecodeable PDU', 'Range not supported'];
/** Clause 8.4.5 of part 9. Its "Invalid PDU contents" may also be said of an identity. */
const RANGE_NOT_SUPPORTED = 3;

const falseBitIn =
  (names: readonly string[]) =>
  (reason: number): string | undefined =>
    names.find((name, bit) => reason & (1 << bit) && ABOUT_THE_PDU.includes(name));

/** The request that was refused may be one that a recording lacks. */
const COMMON = { statement: 'cad', role: 'swmi', pics: ['cad'], mindsGaps: false } as const;

export const refusalMonitors: Monitor[] = [
  {
    ...COMMON,
    id: 'activation-refusal-is-true',
    title: 'A sound ACTIVATE or DEACTIVATE is not refused as undecodable, or for its range',
    exercisedBy: 'a refused request for CAD activation or deactivation',
    requirement: 'CAD-6.5.3.3-3',
    watch: watchRefusals(/^CAD (DE)?ACTIVATE ACK$/, falseBitIn(ACTIVATION_FAILURES)),
  },
  {
    ...COMMON,
    id: 'definition-refusal-is-true',
    title: 'A sound DEFINE is not refused as undecodable, or for its range',
    exercisedBy: 'a refused request for CAD definition',
    requirement: 'CAD-6.5.3.4-3',
    watch: watchRefusals(/^CAD DEFINE ACK$/, falseBitIn(DEFINITION_FAILURES)),
  },
  {
    ...COMMON,
    id: 'interrogation-refusal-is-true',
    title: 'A sound INTERROGATE is not refused for its range',
    exercisedBy: 'a refused request for CAD interrogation',
    requirement: 'CAD-6.2.14-1',
    watch: watchRefusals(/^CAD INTERROGATE ACK$/, (reason) =>
      reason === RANGE_NOT_SUPPORTED ? 'Range not supported' : undefined,
    ),
  },
];
