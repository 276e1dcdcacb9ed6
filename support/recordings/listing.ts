/** A recording's PDUs and calls in words, a line each. */
import type { Call } from '../calls/call';
import type { AirAddress } from '../calls/message';
import type { CodecOptions, Coded, Leaf } from '../codec';
import { type Address, carried, showAddress, ssPduName } from '../pdus';
import { identifierOf, partyAt, type RecordedMessage } from './traffic';

/** The basic call's elements that a supplementary service has a say in. */
const TELLING = new Set([
  ...['calledParty', 'callingParty', 'transmittingParty', 'externalSubscriberNumber', 'clirControl'],
  ...['notificationIndicator', 'disconnectCause', 'notSupportedPduType'],
]);
const FRAMING = /^[OPM]-bit$|^SS PDU type$|address type$|^Length|length$|^Type 3\/4| present$/;
const WIDEST_NUMBER = 24;

function inWords({ name, bits, meaning }: Leaf): string {
  const isNumber = bits.length <= WIDEST_NUMBER && !/contents$/i.test(name);
  return `${name}: ${meaning ?? (isNumber ? parseInt(bits, 2) : bits)}`;
}

function withElements(name: string, leaves: Leaf[]): string {
  const shown = leaves.filter((leaf) => !FRAMING.test(leaf.name));
  return shown.length > 0 ? `${name} (${shown.map(inWords).join('; ')})` : name;
}

function spelt({ value, layout, flags }: Coded, codec: CodecOptions): string {
  const own = layout.filter(({ owner, key }) => owner === value && TELLING.has(key));
  const ssPdus = carried(value).map((ssPdu) =>
    withElements(
      ssPduName(ssPdu, codec),
      layout.filter(({ owner, key }) => owner === ssPdu && key !== ''),
    ),
  );
  const flagged = flags.map(({ element, problem }) => `  [${element}: ${problem}]`);
  return [withElements(value.pdu, own), ...ssPdus].join(' + ') + flagged.join('');
}

export function messageLine(message: RecordedMessage, codec: CodecOptions): string {
  const { stamp, time, toNetwork, place, coded, error, copy, bits } = message;
  const pdu = coded ? spelt(coded, codec) : `does not decode: ${error?.message}: ${bits}`;
  const party = `${toNetwork ? 'from' : 'to  '} ${partyAt(place)}`;
  return `${(stamp ?? `${time} ms`).padEnd(12)}  ${party.padEnd(19)}  ${copy ? `${message.fields.pdu}, again` : pdu}`;
}

export function callHeading(call: Call): string {
  const offer = call.legs.find(({ side }) => side === 'called');
  const named = offer?.setUp.callingParty as Address | undefined;
  const caller = call.calling ? partyAt(call.calling.place as AirAddress) : named && `user ${showAddress(named)}`;
  const wasOffered = offer?.setUp.pdu === 'D-SETUP';
  const called = wasOffered ? partyAt(offer.place as AirAddress) : call.dialled && showAddress(call.dialled);
  const parties = [caller && ` from ${caller}`, called && ` to ${called}`].filter(Boolean).join('');
  return `Call ${identifierOf(call) ?? 'with no identifier'}${parties}${call.live ? ' (its end is not recorded)' : ''}`;
}
