import type { Breach, Monitor, Watched } from '../../judge/monitor';
import { showAddress, type Ss } from '../../pdus';
import { type Event, historyOf, type Request } from './requests';
import { compared, type Comparison, type EventOf, onEach, SWMI } from './watching';

/** Which requests a SwMI accepts, keeps and lists (EN 300 392-12-13 clauses 4.2.11 and 4.3, tables 16 and 24). */

const repeatIsAccepted: Monitor = {
  ...SWMI,
  id: 'repeated-request-is-accepted',
  title: 'A CCBS request with the parameters of one that stands is accepted',
  exercisedBy: 'two CCBS requests of one user for calls with the same U-SETUP',
  requirement: 'CCBS-4.2.11-2',
  pics: ['ccbs'],
  watch: onEach(['CCBS REQUEST ACK'], ({ ssPdu, message, user, before }, _, known) => {
    const [call, ...others] = before.asked;
    if (!call?.setUp || others.length > 0) return [];
    const twin = before.requests.find(
      (one) => one.state === 'repeated' && one.retained?.setUp?.bits === call.setUp?.bits,
    );
    // The SwMI need not say when it stops retaining a call.
    if (!twin || message.time - call.notice.time > known.responseMs) return [];
    if (ssPdu.result !== 'Unsuccessful') return [{ held: message }];
    const seen = `the SwMI refused a request of ${user} that repeats its request ${twin.ccbsi}`;
    return [{ evidence: message, seen, allowed: 'CCBS REQUEST ACK with "Successful"' }];
  }),
};

/** The identifiers of a list, in its order. Undefined if it is only a number. A refusal lists nothing. */
function listed({ result, ccbsi, detailedList }: Ss<'CCBS LIST ACK'>): readonly number[] | undefined {
  return result === 'Unsuccessful' ? [] : (detailedList?.map((one) => one.ccbsi) ?? ccbsi);
}

/** The requests whose state has not changed since the LIST that this answers. A list may tell of any moment since then. */
function settledSinceAsked({ message, user, before }: Event, { messages }: Watched): Request[] {
  const { events } = historyOf(messages);
  const place = events.findIndex((one) => one.message === message);
  const earlier = events.slice(0, place).filter((one) => one.user === user);
  const count = (name: string): number => earlier.filter(({ ssPdu }) => ssPdu.pdu === name).length;
  const question = earlier.findLast(({ ssPdu }) => ssPdu.pdu === 'CCBS LIST');
  if (!question || count('CCBS LIST') !== count('CCBS LIST ACK') + 1) return [];
  return before.requests.filter((one) => question.before.requests.includes(one));
}

const waitingSinceAsked = (event: Event, traffic: Watched): Request[] =>
  settledSinceAsked(event, traffic).filter(({ state }) => state === 'waiting');

const cancelledIsGone: Monitor = {
  ...SWMI,
  id: 'cancelled-request-is-gone',
  title: 'A CCBS request whose cancellation was confirmed is neither recalled nor listed',
  exercisedBy: 'a recall or a list for a user who has made and cancelled a request',
  requirement: 'CCBS-5.2.1.3-2',
  pics: ['ccbs.cancel'],
  watch: onEach(['CCBS RECALL', 'CCBS LIST ACK'], (event, traffic) => {
    const { ssPdu, message, user, before } = event;
    const isRecall = ssPdu.pdu === 'CCBS RECALL';
    const named = isRecall ? [ssPdu.ccbsi] : listed(ssPdu);
    const known = isRecall ? before.requests.filter((one) => !one.wasRecalled) : settledSinceAsked(event, traffic);
    const gone = known.filter(({ state }) => state === 'cancelled');
    if (!named || gone.length === 0) return [];
    const ghost = gone.find(({ ccbsi }) => named.includes(ccbsi));
    const seen = `${ssPdu.pdu} names request ${ghost?.ccbsi} of ${user}, whose cancellation the SwMI had confirmed`;
    return [ghost ? { evidence: message, seen, allowed: 'no word of a cancelled request' } : { held: message }];
  }),
};

/** Only a SwMI that tells of each request it ends can be held to the others. Its word may come after the list. */
function omission(event: EventOf<'CCBS LIST ACK'>, waiting: Request[], { messages }: Watched): Breach | undefined {
  const { ssPdu, message, user } = event;
  const { events } = historyOf(messages);
  const later = events.slice(events.indexOf(event));
  if (later.some((one) => one.user === user && one.ssPdu.pdu === 'CCBS CANCELLED')) return undefined;
  const allowed = 'a list of every outstanding request';
  const { numberOfCcbsRequests: number = Infinity } = ssPdu;
  if (number < waiting.length)
    return {
      evidence: message,
      seen: `CCBS LIST ACK counts ${number} requests, but ${user} has ${waiting.length}`,
      allowed,
    };
  const missing = waiting.find(({ ccbsi }) => listed(ssPdu)?.includes(ccbsi) === false);
  return (
    missing && { evidence: message, seen: `CCBS LIST ACK leaves out request ${missing.ccbsi} of ${user}`, allowed }
  );
}

/** Clause 4.3 lets a list be refused for any reason, and only this one says that it is empty. */
const NOTHING_OUTSTANDING = ['No outstanding CCBS request', 'No invoked SS-CCBS requests exist'];

const listIsTrue: Monitor = {
  ...SWMI,
  id: 'list-shows-the-requests-made',
  title: "A CCBS list has the user's outstanding requests, each with its user B",
  exercisedBy: 'a list for a user who has made a request',
  requirement: 'CCBS-5.2.1.11-1',
  pics: ['ccbs.list'],
  watch: onEach(['CCBS LIST ACK'], (event, traffic, known) => {
    const { result, rejectCause, detailedList = [] } = event.ssPdu;
    const waiting = waitingSinceAsked(event, traffic);
    if (waiting.length === 0) return [];
    if (result === 'Unsuccessful' && !NOTHING_OUTSTANDING.includes(String(rejectCause))) return [];
    const omitted = known.pics['ccbs.cancelled'] === true ? omission(event, waiting, traffic) : undefined;
    if (omitted) return [omitted];
    const parties = detailedList.flatMap(({ ccbsi, calledParty }): Comparison[] => {
      const retained = waiting.find((one) => one.ccbsi === ccbsi)?.retained?.details.calledParty;
      return retained ? [[`Called party of request ${ccbsi}`, showAddress(retained), showAddress(calledParty)]] : [];
    });
    return compared(event.message, event.ssPdu.pdu, 'the retained call', parties);
  }),
};

const listIsInOrder: Monitor = {
  ...SWMI,
  id: 'list-is-in-order-of-time',
  title: 'A CCBS list has the requests in the order in which they were made',
  exercisedBy: 'a list for a user who has made two requests',
  requirement: 'CCBS-4.3-4',
  pics: ['ccbs.list'],
  watch: onEach(['CCBS LIST ACK'], (event, traffic) => {
    const made = waitingSinceAsked(event, traffic).map(({ ccbsi }) => ccbsi);
    const actual = [...new Set(listed(event.ssPdu))].filter((ccbsi) => made.includes(ccbsi));
    const expected = made.filter((ccbsi) => actual.includes(ccbsi));
    if (actual.length < 2) return [];
    return compared(event.message, event.ssPdu.pdu, 'the requests', [
      ['CCBSI', expected.join(', '), actual.join(', ')],
    ]);
  }),
};

export const requestMonitors = [repeatIsAccepted, cancelledIsGone, listIsTrue, listIsInOrder];
