import type { TrackedMessage } from '../../calls/call';
import { onAir } from '../../calls/message';
import { type Address, carried, type Ss, type SsPdu } from '../../pdus';
import { CCBSI } from './pdus';

/** Each user's CCBS requests, as far as the air link shows them. One made before the traffic began is unknown. */

export type Retention = Ss<'CCBS CALL-INFORMATION-RETENTION'>;

/** A call that met a busy user. */
export interface Retained {
  details: Retention;
  /** The message that held the details. */
  notice: TrackedMessage;
  /** Missing if the call's set-up was not seen. */
  setUp?: TrackedMessage;
}

export interface Request {
  ccbsi: number;
  /** Missing where the traffic does not say which call the request is for. */
  retained?: Retained;
  /**
   * A "repeated" request's user has called user B again, so another may have taken its place. A "cancelling" one awaits
   * its CANCEL ACK. Of a "doubtful" one the traffic no longer says whether it stands.
   */
  state: 'waiting' | 'repeated' | 'recalled' | 'cancelling' | 'cancelled' | 'doubtful';
  /** A network may repeat a RECALL at any later time. */
  wasRecalled?: boolean;
}

export interface Account {
  retained: readonly Retained[];
  /** For each REQUEST that awaits its answer, the call that it names. */
  asked: readonly (Retained | undefined)[];
  /** In the order in which they were accepted. */
  requests: readonly Request[];
}

/** A CCBS PDU to or from a user, and how that user's requests stood before it. */
export interface Event {
  message: TrackedMessage;
  ssPdu: SsPdu;
  user: number;
  before: Account;
}

export interface History {
  events: Event[];
  /** By SSI, as they stand at the end. */
  accounts: Map<number, Account>;
}

export const NO_ACCOUNT: Account = { retained: [], asked: [], requests: [] };

export const requestOf = ({ requests }: Account, ccbsi: number | undefined): Request | undefined =>
  requests.find((one) => one.ccbsi === ccbsi);

function changed(account: Account, affects: (request: Request) => boolean, change: Partial<Request>): Account {
  return { ...account, requests: account.requests.map((one) => (affects(one) ? { ...one, ...change } : one)) };
}

const doubting = (account: Account, affects: (request: Request) => boolean): Account =>
  changed(account, affects, { state: 'doubtful' });

const names = (ccbsi: number) => (request: Request) => ccbsi === CCBSI.all || ccbsi === request.ccbsi;

/** A request for an unknown user B may be for any. */
const mayBeFor = (ssi: number | undefined) => (request: Request) =>
  ssi === undefined || (request.retained?.details.calledParty.ssi ?? ssi) === ssi;

const repeating = (account: Account, ssi: number | undefined): Account =>
  changed(account, (one) => one.state === 'waiting' && mayBeFor(ssi)(one), { state: 'repeated' });

/** The details may come outside the call, so it is found by its identifier. */
export function setUpOf(
  { callIdentifier }: Retention,
  earlier: readonly TrackedMessage[],
  user: number,
): TrackedMessage | undefined {
  const setUp = earlier.findLast(
    ({ fields, place, leg, copy }) =>
      fields.pdu === 'U-SETUP' && !copy && onAir(place) && place.ssi === user && leg?.id === callIdentifier,
  );
  return setUp?.coded && !setUp.call?.mayBeMixedUp ? setUp : undefined;
}

function afterRetention(account: Account, retained: Retained): Account {
  const others = account.retained.filter((one) => one.details.callIdentifier !== retained.details.callIdentifier);
  return { ...account, retained: [...others, retained] };
}

/** The new request may take an identifier that a cancellation has freed. */
function afterRequest(account: Account, { callIdentifier }: Ss<'CCBS REQUEST'>): Account {
  const call = account.retained.find(({ details }) => details.callIdentifier === callIdentifier);
  const requests = account.requests.filter(({ state }) => state !== 'cancelled');
  const freed = doubting({ ...account, requests }, ({ state }) => state === 'cancelling');
  return { ...repeating(freed, call?.details.calledParty.ssi), asked: [...account.asked, call] };
}

/** No text says that answers keep the order of their requests, so with two outstanding neither call is known. */
function afterAnswer(account: Account, { ccbsi, result }: Ss<'CCBS REQUEST ACK'>): Account {
  if (account.asked.length === 0) return account;
  const retained = account.asked.length === 1 ? account.asked[0] : undefined;
  const asked = account.asked.slice(1).map(() => undefined);
  if (result === 'Unsuccessful') return { ...account, asked };
  if (ccbsi === undefined || result === undefined) return { ...doubting(account, () => true), asked };
  const others = account.requests.filter((one) => one.ccbsi !== ccbsi);
  const hasTwin = account.requests.some(mayBeFor(retained?.details.calledParty.ssi));
  const state = !retained ? 'doubtful' : hasTwin ? 'repeated' : 'waiting';
  return { ...account, asked, requests: [...others, { ccbsi, retained, state }] };
}

function afterCancel(account: Account, { ccbsi }: Ss<'CCBS CANCEL'>): Account {
  const standing = account.requests.filter(({ state }) => state !== 'cancelled');
  const last = standing.at(-1);
  const lastIsKnown = last?.state === 'waiting' && standing.every(({ state }) => state !== 'repeated');
  if (account.asked.length > 0 || (ccbsi === CCBSI.last && !lastIsKnown))
    return { ...doubting(account, (one) => standing.includes(one)), asked: account.asked.map(() => undefined) };
  const isMeant = ccbsi === CCBSI.last ? (one: Request) => one === last : names(ccbsi);
  return changed(account, (one) => standing.includes(one) && isMeant(one), { state: 'cancelling' });
}

function afterCancelAck(account: Account, { ccbsi, result }: Ss<'CCBS CANCEL ACK'>): Account {
  const cancelling = account.requests.filter(({ state }) => state === 'cancelling');
  if (ccbsi === CCBSI.last && cancelling.length > 1) return doubting(account, (one) => cancelling.includes(one));
  const isAnswered = (one: Request): boolean => cancelling.includes(one) && (ccbsi === CCBSI.last || names(ccbsi)(one));
  return changed(account, isAnswered, { state: result === 'Successful' ? 'cancelled' : 'doubtful' });
}

function afterRecall(account: Account, ccbsi: number): Account {
  const recalled = changed(account, names(ccbsi), { wasRecalled: true });
  const isOpen = ({ state }: Request): boolean => state !== 'cancelling' && state !== 'cancelled';
  return changed(recalled, (one) => names(ccbsi)(one) && isOpen(one), { state: 'recalled' });
}

function after({ ssPdu, message, user, before: account }: Event, messages: readonly TrackedMessage[]): Account {
  switch (ssPdu.pdu) {
    case 'CCBS CALL-INFORMATION-RETENTION': {
      const setUp = setUpOf(ssPdu, messages.slice(0, messages.indexOf(message)), user);
      return message.copy ? account : afterRetention(account, { details: ssPdu, notice: message, setUp });
    }
    case 'CCBS CALL-INFORMATION-RELEASE': {
      const retained = account.retained.filter(({ details }) => details.callIdentifier !== ssPdu.callIdentifier);
      return { ...account, retained };
    }
    case 'CCBS REQUEST':
      return afterRequest(account, ssPdu);
    case 'CCBS REQUEST ACK':
      // A copy may as well be the answer to a repeated request, and then nothing is known of the next answer's call.
      return afterAnswer(message.copy ? { ...account, asked: account.asked.map(() => undefined) } : account, ssPdu);
    case 'CCBS CANCEL':
      return afterCancel(account, ssPdu);
    case 'CCBS CANCEL ACK':
      return message.copy ? account : afterCancelAck(account, ssPdu);
    case 'CCBS RECALL':
      return afterRecall(account, ssPdu.ccbsi);
    case 'CCBS CANCELLED':
    case 'CCBS FAILED':
      return doubting(account, (one) => one.state !== 'cancelled' && names(ssPdu.ccbsi)(one));
    case 'CCBS CCBSI':
      return message.toNetwork ? doubting(account, names(ssPdu.ccbsi)) : account;
    default:
      return account;
  }
}

const isUnreadable = ({ error, fields }: TrackedMessage): boolean =>
  error !== undefined || carried(fields).some(({ pdu }) => pdu === 'RAW SS PDU');

function follow(messages: readonly TrackedMessage[]): History {
  const history: History = { events: [], accounts: new Map() };
  for (const message of messages) {
    const { place, fields } = message;
    if (!onAir(place) || place.group) continue;
    const ssPdus = carried(fields).filter(({ pdu }) => pdu.startsWith('CCBS '));
    const user = place.ssi;
    if (ssPdus.length === 0 && !history.accounts.has(user)) continue;
    let account = isUnreadable(message) ? NO_ACCOUNT : (history.accounts.get(user) ?? NO_ACCOUNT);
    for (const ssPdu of ssPdus) {
      const event = { message, ssPdu, user, before: account };
      history.events.push(event);
      account = after(event, messages);
    }
    if (fields.pdu === 'U-SETUP') account = repeating(account, (fields.calledParty as Address | undefined)?.ssi);
    history.accounts.set(user, account);
  }
  return history;
}

const histories = new WeakMap<readonly TrackedMessage[], History>();

/** Each monitor asks about the same messages, so the answer is kept. */
export function historyOf(messages: readonly TrackedMessage[]): History {
  const history = histories.get(messages) ?? follow(messages);
  histories.set(messages, history);
  return history;
}
