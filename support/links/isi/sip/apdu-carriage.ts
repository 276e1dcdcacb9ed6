/**
 * Bare ROSE APDUs as bodies, with no PSS1 on the wire. Unconfirmed: XPro Ltd's PDU generators of 2016 show the INVITE,
 * with its media type and `Recv-Info: ISI`. The rest of the mapping is the project's own, after RFC 6086 and RFC 3326.
 * The PSS1 messages that go upward are made here, so their types, NFEs and interpretations say nothing of the peer.
 */
import { LinkError } from '../../channel';
import { CAUSE } from '../causes';
import { apdusIn, MAX_APDU_OCTETS } from '../facility';
import { type CallReference, elementsOf, encodePss1, IE } from '../pss1';
import { destinationOf } from '../rose';
import { ENTITY, type FacilityElement, type Pss1Message, type Pss1Type, type RoseCodings } from '../types';
import type { BodyType } from './body';
import type { Carriage } from './carriage';
import { isChallenge } from './digest';
import type { Address, Message, Request } from './message';

export const DEFAULT_MEDIA_TYPE = 'application/ISI';
const INFO_PACKAGE = 'ISI';
const CLEARING: readonly Pss1Type[] = ['DISCONNECT', 'RELEASE', 'RELEASE COMPLETE'];
const CALL_ENTITIES: readonly unknown[] = [ENTITY.anfIsiic, ENTITY.anfIsigc];
/** More of a user part than this is no party number. */
const MAX_NUMBER_LENGTH = 64;
/** APDUs pass as octets, so no coding has a say. */
const ANY_CODINGS: RoseCodings = { operation: 0, argumentTags: 'implicit' };

function userOf(uri: Address['uri']): string | undefined {
  const [, user] = /^(?:sips?:(?=[^@]*@)|tel:)([^@;:]+)/i.exec(String(uri)) ?? [];
  const unescaped = user?.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return unescaped?.slice(0, MAX_NUMBER_LENGTH);
}

function causeIn({ headers }: Message): number | undefined {
  const cause = Number(/Q\.850\s*;(?:[^,]*;)?\s*cause\s*=\s*(\d+)/i.exec(headers.reason ?? '')?.[1]);
  return cause < 0x80 ? cause : undefined;
}

export class ApduCarriage implements Carriage {
  readonly bodyType: BodyType;
  readonly headers = {
    invite: { 'recv-info': INFO_PACKAGE },
    info: { 'info-package': INFO_PACKAGE, 'content-disposition': 'Info-Package' },
  };
  private lastReference = 0;

  constructor(
    mediaType: string,
    private readonly onNoise: (what: string) => void,
  ) {
    if (!/^[\w.+-]+\/[\w.+-]+$/.test(mediaType)) {
      throw new LinkError(`${JSON.stringify(mediaType)} is not a media type such as ${DEFAULT_MEDIA_TYPE}`);
    }
    this.bodyType = { mediaType };
  }

  offersSdp(bearer: Pss1Message['bearer']): boolean {
    return bearer === 'call';
  }

  wrap(bytes: Buffer, { type, cause }: Omit<Pss1Message, 'facilities'>): ReturnType<Carriage['wrap']> {
    const parts = elementsOf(bytes, IE.facility).flatMap(apdusIn);
    if (type === 'SETUP') return { method: 'INVITE', parts };
    if (CLEARING.includes(type)) return { method: 'BYE', parts, cause };
    return parts.length > 0 ? { method: 'INFO', parts } : undefined;
  }

  unwrapInvite({ uri, headers }: Request, parts: Buffer[], sdp: string | undefined): Buffer[] {
    const isCall = /^m=/m.test(sdp ?? '') || parts.some((apdu) => CALL_ENTITIES.includes(destinationOf(apdu)));
    const facilities = this.facilities(parts);
    // As EN 300 392-3-3 clause 6.3.3 has it in PSS1.
    if (isCall && facilities[0]) facilities[0].interpretation = 'clearCall';
    this.lastReference = (this.lastReference % 0x7fff) + 1;
    const setup: Pss1Message = {
      type: 'SETUP',
      callReference: this.lastReference,
      toOriginator: false,
      bearer: isCall ? 'call' : 'independent',
      calling: userOf(headers.from.uri),
      called: userOf(uri),
      facilities,
    };
    return [encodePss1(setup, ANY_CODINGS)];
  }

  unwrap(message: Message, parts: Buffer[], reference: CallReference): Buffer[] {
    const content = this.meaningOf(message, parts.length > 0);
    return content ? [encodePss1({ ...reference, ...content, facilities: this.facilities(parts) }, ANY_CODINGS)] : [];
  }

  private meaningOf(message: Message, hasApdus: boolean): Pick<Pss1Message, 'type' | 'cause'> | undefined {
    const { method } = message.headers.cseq;
    const status = 'status' in message ? message.status : undefined;
    const final = status === undefined || status >= 200;
    const cause = causeIn(message);
    // A BYE that is refused for want of credentials has cleared nothing, which the dialog reports.
    if ('status' in message && isChallenge(message)) return undefined;
    if (method === 'BYE' && final) return { type: 'RELEASE COMPLETE', cause: cause ?? CAUSE.normalClearing };
    if (method === 'INVITE' && status !== undefined && final) {
      if (status < 300) return { type: 'CONNECT' };
      // A refusal that says nothing of the ISI is the dialog's to report.
      return hasApdus || cause !== undefined ? { type: 'RELEASE COMPLETE', cause } : undefined;
    }
    return hasApdus ? { type: 'FACILITY' } : undefined;
  }

  private facilities(parts: Buffer[]): FacilityElement[] {
    const fitting = parts.filter(({ length }) => length <= MAX_APDU_OCTETS);
    if (fitting.length < parts.length) this.onNoise(`SIP: an APDU of more than ${MAX_APDU_OCTETS} octets was dropped`);
    return fitting.map((bytes) => ({ apdus: [{ kind: 'other', bytes }] }));
  }
}
