import type { Ss, SsPdu } from '../../../pdus';
import { action, type Item, leadsTo, Menu, type Page } from '../../terminal/handset/pages';
import { type HandsetPart, type Message, numberText, type Radio } from '../../terminal/handset/part';
import { form, Ticks } from '../../terminal/handset/settings';
import { managementItems } from './handset-forms';
import { cadMessage, CAUSES, NO_CAUSE, ofRequest } from './handset-messages';

/** The dispatcher's decisions, the authorized user's forms, and what a restricted user is told. */
export class CadHandset implements HandsetPart {
  /** The requests that wait for a decision, the latest first. */
  private waiting: Ss<'CAD REQUEST'>[] = [];
  readonly menu = leadsTo('Call authorization', () => this.mainPage());

  constructor(private readonly radio: Radio) {}

  received(ssPdu: SsPdu): Message | undefined {
    if (ssPdu.pdu === 'CAD CANCEL' || ssPdu.pdu === 'CAD REQUEST') this.forget(ssPdu.interceptedCall);
    if (ssPdu.pdu !== 'CAD REQUEST') return cadMessage(ssPdu);
    this.waiting.unshift(ssPdu);
    return { ...ofRequest(ssPdu), options: () => this.decision(ssPdu) };
  }

  private mainPage(): Page {
    const item = (request: Ss<'CAD REQUEST'>): Item =>
      leadsTo(`Call from ${numberText(request.callingParty) ?? 'an unknown number'}`, () => this.decision(request));
    const intercepted = leadsTo('Intercepted calls', () => new Menu('Intercepted calls', () => this.waiting.map(item)));
    return new Menu('Call authorization', () => [intercepted, ...managementItems(this.radio)]);
  }

  /** A call that is put through to the dispatcher still waits to be allowed or refused. */
  private decision(request: Ss<'CAD REQUEST'>): Page {
    const { interceptedCall } = request;
    const decide = (answer: SsPdu): void => {
      this.forget(interceptedCall);
      this.radio.send(answer, 'response');
    };
    const refusal = (): Page => {
      const reason = new Ticks('Reason', NO_CAUSE, CAUSES);
      const act = (): void => decide({ pdu: 'CAD REJECT', interceptedCall, rejectionCause: reason.value });
      return form('Refuse', [reason], { label: 'Send', act });
    };
    const items = [
      action('Allow', () => decide({ pdu: 'CAD ACCEPT', interceptedCall })),
      action('Put through to me', () => this.radio.send({ pdu: 'CAD DIVERT', interceptedCall }, 'response')),
      leadsTo('Refuse', refusal),
    ];
    return new Menu('Intercepted call', () => (this.waiting.includes(request) ? items : []));
  }

  private forget(call: number): void {
    this.waiting = this.waiting.filter(({ interceptedCall }) => interceptedCall !== call);
  }
}
