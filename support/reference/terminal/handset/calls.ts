import { CAUSE, communicationType, type Facility, type SsPdu, type Te, type Tnp1Pdu } from '../../../pdus';
import { endingText } from './call-texts';
import { type CallRequest, detailLines, type Details, numberText } from './part';

export type CallIndication = Extract<Tnp1Pdu, { callHandle: number }>;

interface Call {
  /** Undefined until the terminal has told of a call that the user made. */
  handle?: number;
  state: 'Calling' | 'Incoming call' | 'Call connected' | 'Call ended';
  details: Details;
  /** Until it is answered. */
  offer?: Te<'TECC-SETUP IND'>;
  inGroup?: boolean;
}

const carrying = (ssPdus: SsPdu[]): Facility[] | undefined =>
  ssPdus.length > 0 ? ssPdus.map((ssPdu) => ({ ssPdu })) : undefined;

/** The calls as the user knows them. The display shows the latest. */
export class Calls {
  private readonly calls: Call[] = [];

  constructor(
    private readonly request: (value: Tnp1Pdu) => void,
    private readonly answering: () => SsPdu[],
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

  make(request: CallRequest, ssPdus: SsPdu[]): void {
    const { calledParty, externalSubscriberNumber } = request;
    this.calls.push({ state: 'Calling', details: { To: externalSubscriberNumber || numberText(calledParty) } });
    this.request({ pdu: 'TECC-SETUP REQ', ...request, facility: carrying(ssPdus) });
  }

  answer(call = this.live): void {
    if (!call?.offer) return;
    const { callHandle, hookMethodSelection, simplexDuplexSelection } = call.offer;
    call.offer = undefined;
    const answer = { callHandle, hookMethodSelection, simplexDuplexSelection, facility: carrying(this.answering()) };
    this.request({ pdu: hookMethodSelection ? 'TECC-COMPLETE REQ' : 'TECC-SETUP RES', ...answer });
  }

  /** With no call to end, it clears the last one from the display. */
  hangUp(): void {
    const { live } = this;
    if (!live) return void this.calls.splice(0);
    const callHandle = live.handle ?? 0;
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
    return this.calls.findLast(({ state }) => state !== 'Call ended');
  }

  private callOf({ callHandle }: CallIndication): Call | undefined {
    const live = this.calls.filter(({ state }) => state !== 'Call ended');
    return live.find(({ handle }) => handle === callHandle) ?? live.find(({ handle }) => handle === undefined);
  }

  private offered(offer: Te<'TECC-SETUP IND'>): Call {
    const inGroup = communicationType(offer.basicServiceInformation) !== 0;
    const details = { Group: inGroup && numberText(offer.calledParty) };
    const call: Call = { state: 'Incoming call', details, offer, inGroup };
    this.calls.push(call);
    return call;
  }

  /** Only an individual call with hook signalling waits for the user. */
  private ring(call: Call, { callHandle, hookMethodSelection }: Te<'TECC-SETUP IND'>): void {
    if (hookMethodSelection && !call.inGroup) this.request({ pdu: 'TECC-SETUP RES', callHandle, hookMethodSelection });
    else this.answer(call);
  }
}
