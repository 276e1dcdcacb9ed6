import { CAUSE, communicationType, type Facility, type SsPdu, type Te, type Tnp1Pdu } from '../../../pdus';
import { endingText } from './call-texts';
import { action, type Item, leadsTo, Menu } from './pages';
import { type CallRequest, detailLines, type Details, numberText } from './part';

export type CallIndication = Extract<Tnp1Pdu, { callHandle: number }>;

interface Call {
  /** Undefined until the terminal has told of a call that the user made. */
  handle?: number;
  state: 'Calling' | 'Incoming call' | 'Call connected' | 'Call ended';
  details: Details;
  /** The other party, where the radio knows it. */
  party?: string;
  /** Until it is answered. */
  offer?: Te<'TECC-SETUP IND'>;
  inGroup?: boolean;
}

const carrying = (ssPdus: SsPdu[]): Facility[] | undefined =>
  ssPdus.length > 0 ? ssPdus.map((ssPdu) => ({ ssPdu })) : undefined;

/** The calls as the user knows them. The display shows the latest. */
export class Calls {
  private readonly calls: Call[] = [];
  readonly menu = leadsTo('Calls', () => new Menu('Calls', () => this.allLive.flatMap((call) => this.itemsFor(call))));

  constructor(
    private readonly request: (value: Tnp1Pdu) => void,
    private readonly answering: () => SsPdu[],
    private readonly hasCable: boolean,
  ) {}

  get lines(): string[] {
    const call = this.calls.at(-1);
    return call ? [call.state, ...detailLines(call.details)] : [];
  }

  get status(): string {
    return this.live?.state ?? 'Ready';
  }

  get isRinging(): boolean {
    return this.live?.offer !== undefined;
  }

  /** The party of the call that this is about, if the user has another call too. */
  partyAmongSeveral(indication: CallIndication): string | undefined {
    return this.allLive.length > 1 ? this.callOf(indication)?.party : undefined;
  }

  make(request: CallRequest, ssPdus: SsPdu[]): void {
    this.request({ pdu: 'TECC-SETUP REQ', ...request, facility: carrying(ssPdus) });
  }

  answer(call = this.live): void {
    if (!call?.offer) return;
    const { callHandle, hookMethodSelection, simplexDuplexSelection } = call.offer;
    const answer = { callHandle, hookMethodSelection, simplexDuplexSelection };
    this.request({ pdu: hookMethodSelection ? 'TECC-COMPLETE REQ' : 'TECC-SETUP RES', ...answer });
  }

  /** Follows a request from the keys or from the PEI. An answer takes along what the user has chosen for it. */
  overhear(request: Tnp1Pdu): Tnp1Pdu {
    if (request.pdu === 'TECC-SETUP REQ') {
      const party = request.externalSubscriberNumber || numberText(request.calledParty);
      this.calls.push({ state: 'Calling', details: { To: party }, party });
    }
    if (request.pdu !== 'TECC-COMPLETE REQ' && request.pdu !== 'TECC-SETUP RES') return request;
    const call = this.allLive.find(({ handle }) => handle === request.callHandle);
    const onlyAlerts = request.pdu === 'TECC-SETUP RES' && call?.offer?.hookMethodSelection && !call.inGroup;
    if (!call?.offer || onlyAlerts) return request;
    call.offer = undefined;
    return { ...request, facility: carrying(this.answering()) };
  }

  /** With no call to end, it clears the last one from the display. */
  hangUp(call = this.live): void {
    if (!call) return void this.calls.splice(0);
    const callHandle = call.handle ?? 0;
    this.request({ pdu: 'TECC-RELEASE REQ', callHandle, disconnectCause: CAUSE.userRequested, disconnectType: 0 });
  }

  follow(indication: CallIndication, details: Details): void {
    const call = indication.pdu === 'TECC-SETUP IND' ? this.offered(indication) : this.callOf(indication);
    if (!call) return;
    call.handle = indication.callHandle;
    call.details = { ...call.details, ...details };
    if ('disconnectCause' in indication) {
      call.state = 'Call ended';
      call.details.Reason = endingText(indication.disconnectCause);
    } else if (indication.pdu === 'TECC-SETUP IND') this.ring(call, indication);
    else if (/^TECC-(SETUP CON|COMPLETE)/.test(indication.pdu) && !call.inGroup) call.state = 'Call connected';
  }

  private get live(): Call | undefined {
    return this.allLive.at(-1);
  }

  private get allLive(): Call[] {
    return this.calls.filter(({ state }) => state !== 'Call ended');
  }

  private itemsFor(call: Call): Item[] {
    const { party = 'an unknown number', offer } = call;
    const answer = offer ? [action(`Answer ${party}`, () => this.answer(call))] : [];
    return [...answer, action(`End the call with ${party}`, () => this.hangUp(call))];
  }

  private callOf({ callHandle }: CallIndication): Call | undefined {
    const live = this.allLive;
    return live.find(({ handle }) => handle === callHandle) ?? live.find(({ handle }) => handle === undefined);
  }

  private offered(offer: Te<'TECC-SETUP IND'>): Call {
    const inGroup = communicationType(offer.basicServiceInformation) !== 0;
    const details = { Group: inGroup && numberText(offer.calledParty) };
    const party = offer.externalSubscriberNumber || numberText(offer.callingParty);
    const call: Call = { state: 'Incoming call', details, party, offer, inGroup };
    this.calls.push(call);
    return call;
  }

  /** Only an individual call with hook signalling waits for the user. */
  private ring(call: Call, { callHandle, hookMethodSelection }: Te<'TECC-SETUP IND'>): void {
    if (this.hasCable) return;
    if (hookMethodSelection && !call.inGroup) this.request({ pdu: 'TECC-SETUP RES', callHandle, hookMethodSelection });
    else this.answer(call);
  }
}
