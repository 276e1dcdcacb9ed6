import { BASIC_SERVICE, communicationType, showAddress, type Ss, type SsPdu } from '../../../pdus';
import { trimToLayout } from '../../../services/ccbs/layouts';
import { CCBSI } from '../../../services/ccbs/pdus';
import { SetUpRows } from '../../terminal/handset/call-form';
import { action, type Item, leadsTo, Menu, type Page } from '../../terminal/handset/pages';
import type { HandsetPart, Message, Radio } from '../../terminal/handset/part';
import { form } from '../../terminal/handset/settings';
import { CALL_BACKS, ccbsMessage, LISTS } from './handset-messages';

type Offer = Ss<'CCBS CALL-INFORMATION-RETENTION'>;

/** Asking for a call-back, taking it up, cancelling it and listing them. */
export class CcbsHandset implements HandsetPart {
  /** By call identifier. */
  private readonly offers = new Map<number, Offer>();
  /** The calls whose request has no answer yet, the oldest first. */
  private readonly asked: Offer[] = [];
  /** By CCBSI. */
  private readonly booked = new Map<number, Offer>();
  readonly menu = leadsTo('Call-back', () => this.mainPage());

  constructor(private readonly radio: Radio) {}

  received(ssPdu: SsPdu): Message | undefined {
    if (ssPdu.pdu === 'CCBS CALL-INFORMATION-RETENTION') this.offers.set(ssPdu.callIdentifier, ssPdu);
    if (ssPdu.pdu === 'CCBS CALL-INFORMATION-RELEASE') this.offers.delete(ssPdu.callIdentifier);
    if (ssPdu.pdu === 'CCBS REQUEST ACK') this.answered(ssPdu);
    if (ssPdu.pdu === 'CCBS CANCELLED') this.booked.delete(ssPdu.ccbsi);
    const message = ccbsMessage(ssPdu);
    return message && { ...message, options: () => this.mainPage() };
  }

  private mainPage(): Page {
    const pages: Record<string, () => Item[]> = {
      'Ask for a call-back': () => [...this.offers.values()].map((offer) => this.asking(offer)),
      'Take up': () => [...this.booked].map(([ccbsi, offer]) => this.takingUp(ccbsi, offer)),
      Cancel: () => this.cancellations(),
      List: () => this.lists(),
    };
    const items = Object.entries(pages).map(([title, own]) => leadsTo(title, () => new Menu(title, own)));
    return new Menu('Call-back', () => items);
  }

  private asking(offer: Offer): Item {
    const { identity, codec } = this.radio;
    return action(`${showAddress(offer.calledParty)} (call reference ${offer.callIdentifier})`, () => {
      const callingParty = { ssi: identity.ssi, mni: identity.mni };
      const known = { ...offer, callingParty, ccbsi: CCBSI.dummy };
      this.asked.push(offer);
      this.radio.send(trimToLayout({ ...known, pdu: 'CCBS REQUEST' }, codec));
    });
  }

  /** An answer that names no call is for the oldest request. */
  private answered({ callIdentifier, ccbsi, result }: Ss<'CCBS REQUEST ACK'>): void {
    const named = this.asked.findIndex((offer) => offer.callIdentifier === callIdentifier);
    const [offer] = this.asked.splice(Math.max(named, 0), 1);
    if (offer && ccbsi !== undefined && result !== 'Unsuccessful') this.booked.set(ccbsi, offer);
  }

  private takingUp(ccbsi: number, offer: Offer): Item {
    const {
      calledParty,
      callPriority,
      areaSelection,
      clirControl,
      basicServiceInformation = BASIC_SERVICE.speech,
    } = offer;
    const retained = { calledParty, callPriority, areaSelection, clirControl, basicServiceInformation };
    const label = `${CALL_BACKS[ccbsi]}, to ${showAddress(calledParty)}`;
    return leadsTo(label, () => {
      const setUp = new SetUpRows();
      const act = (): void => {
        const chosen = setUp.chosen(communicationType(basicServiceInformation) !== 0);
        this.radio.call({ ...retained, ...chosen, externalSubscriberNumber: '' }, [{ pdu: 'CCBS CCBSI', ccbsi }]);
      };
      return form(label, setUp.rows, { label: 'Call', act });
    });
  }

  private cancellations(): Item[] {
    const items = CALL_BACKS.map((label, ccbsi) => action(label, () => this.radio.send({ pdu: 'CCBS CANCEL', ccbsi })));
    return items.slice(CCBSI.dummy + 1);
  }

  private lists(): Item[] {
    const formats = Object.keys(LISTS) as (keyof typeof LISTS)[];
    return formats.map((listRequest) =>
      action(LISTS[listRequest], () => this.radio.send({ pdu: 'CCBS LIST', listRequest })),
    );
  }
}
