import { type Address, CLIR, NOTIFICATION, type SsPdu } from '../../../pdus';
import { leadsTo, Menu } from '../../terminal/handset/pages';
import {
  type CallEvent,
  type CallRequest,
  type Details,
  type HandsetPart,
  type Message,
  numberText,
  type Radio,
} from '../../terminal/handset/part';
import { Choice } from '../../terminal/handset/settings';

/** By the value of the CLIR control. */
const CHOICES = ['Default', undefined, 'Shown', 'Hidden'];
const REVEALED = { 'Marked as hidden': true, 'Revealed although hidden': true };

interface Party {
  /** What the display calls a TETRA number. */
  name: string;
  address?: Address;
  external?: string;
  /** The SS PDU which says that its restriction is overridden. */
  override: SsPdu['pdu'];
}

/** The choice to hide one's number, and the other party's number beside the call. */
export class CiHandset implements HandsetPart {
  private readonly whenCalling = new Choice('In the next call that I make', CHOICES);
  private readonly whenAnswering = new Choice('In the next call that I answer', CHOICES);
  readonly menu = leadsTo('My number', () => new Menu('My number', () => [this.whenCalling, this.whenAnswering]));

  constructor(private readonly radio: Radio) {}

  calling(): Partial<CallRequest> {
    const clirControl = this.whenCalling.value;
    this.whenCalling.value = CLIR.default;
    return { clirControl };
  }

  answering(): SsPdu[] {
    const colrRequested = this.whenAnswering.value;
    this.whenAnswering.value = CLIR.default;
    return colrRequested === CLIR.default ? [] : [{ pdu: 'CI INVOKE COLR', colrRequested }];
  }

  callDetails(event: CallEvent): Details | undefined {
    return event.offer ? this.caller(event) : this.answerer(event);
  }

  received({ pdu }: SsPdu, event: CallEvent = { ssPdus: [] }): Message | undefined {
    switch (pdu) {
      case 'CI INFORM2 CLIR OVERRIDE':
        return { title: 'Your hidden number was revealed to the party you called', details: REVEALED };
      case 'CI INFORM3 CLIR OVERRIDE':
        return {
          title: "The caller's hidden number is revealed to you",
          details: { ...this.caller(event), ...REVEALED },
        };
      case 'CI INFORM5 COLR OVERRIDE':
        return { title: 'Your hidden number was revealed to the caller', details: REVEALED };
      case 'CI INFORM6 COLR OVERRIDE':
        return {
          title: "The answering party's hidden number is revealed to you",
          details: { ...this.answerer(event), ...REVEALED },
        };
      default:
        return undefined;
    }
  }

  private caller(event: CallEvent): Details {
    const { callingParty: address, externalSubscriberNumber: external } = event.offer ?? {};
    return this.party({ name: "Caller's number", address, external, override: 'CI INFORM3 CLIR OVERRIDE' }, event);
  }

  private answerer(event: CallEvent): Details | undefined {
    const presented = event.ssPdus.find((ssPdu) => ssPdu.pdu === 'CI INFORM4 COLP PRESENTATION');
    if (!presented) return undefined;
    const { connectedUser: address, externalSubscriberNumber: external } = presented;
    return this.party({ name: 'Answered by', address, external, override: 'CI INFORM6 COLR OVERRIDE' }, event);
  }

  private party(
    { name, address, external, override }: Party,
    { offer, ssPdus, notificationIndicator }: CallEvent,
  ): Details {
    const number = numberText(address);
    const isGateway = Boolean(external) || address?.ssi === this.radio.identity.gateway;
    const isRevealed = notificationIndicator === NOTIFICATION.overridden || ssPdus.some(({ pdu }) => pdu === override);
    const isWithheld = notificationIndicator === NOTIFICATION.restricted || offer?.clirControl === CLIR.restricted;
    return {
      [name]: isGateway ? undefined : number,
      'External number': external,
      Gateway: isGateway ? number : undefined,
      'Marked as hidden': isRevealed || isWithheld || !(number ?? external),
      'Revealed although hidden': isRevealed,
    };
  }
}
