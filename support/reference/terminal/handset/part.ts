import type { CodecOptions } from '../../../codec';
import { type Address, type Ranged, showAddress, type SsPdu, type Te } from '../../../pdus';
import type { TerminalIdentity } from '../terminal';
import type { Item, Page } from './pages';

/** Something that the display tells the user. A detail without a value is left out, and `true` shows its name alone. */
export interface Message {
  title: string;
  details?: Details;
  /** What OK opens while this is the latest message. */
  options?(): Page;
}

export type Details = Record<string, string | number | boolean | undefined>;

export type CallRequest = Omit<Te<'TECC-SETUP REQ'>, 'pdu' | 'facility'>;

/** What a service's menus may use of the radio. */
export interface Radio {
  identity: TerminalIdentity;
  codec: CodecOptions;
  send(ssPdu: SsPdu, as?: 'request' | 'response'): void;
  call(request: CallRequest, ssPdus: SsPdu[]): void;
}

/** What the terminal has told its user in one step of a call. */
export interface CallEvent {
  offer?: Te<'TECC-SETUP IND'>;
  notificationIndicator?: number;
  ssPdus: SsPdu[];
}

/** A service's menus and messages. It lasts for one case. */
export interface HandsetPart {
  readonly menu: Item;
  received?(ssPdu: SsPdu, inCall?: CallEvent): Message | undefined;
  /** What the display shows from now on beside the state of that call. */
  callDetails?(event: CallEvent): Details | undefined;
  /** What it adds to the call that the user dials, or answers. */
  calling?(): Partial<CallRequest>;
  answering?(): SsPdu[];
}

export type HandsetService = (radio: Radio) => HandsetPart;

export function detailLines(details: Details = {}): string[] {
  const shown = Object.entries(details).filter(([, value]) => value !== undefined && value !== false && value !== '');
  return shown.map(([name, value]) => (value === true ? `  ${name}` : `  ${name}: ${value}`));
}

export function numberText(address: Address | undefined): string | undefined {
  return address && address.type === undefined ? showAddress(address) : undefined;
}

export function listText(list: Ranged<Address | number> | undefined): string | undefined {
  const text = (one: Address | number): string => (typeof one === 'number' ? String(one) : showAddress(one));
  if (!list) return undefined;
  return Array.isArray(list) ? list.map(text).join(', ') || 'none' : `${text(list.from)} to ${text(list.to)}`;
}
