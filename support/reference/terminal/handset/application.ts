import { CodecError } from '../../../codec';
import { carried, fromTess, type SsPdu, type Tnp1Pdu, toTess } from '../../../pdus';
import { unlessUndecodable } from '../../rig';
import type { Terminal } from '../terminal';
import { callForm, plainCall } from './call-form';
import { noticeText } from './call-texts';
import { type CallIndication, Calls } from './calls';
import { isDigitKey, radioNumber, shortened } from './entry';
import type { Display, Key } from './keys';
import { MessageLog } from './message-log';
import { leadsTo, Menu, type Page, Pages } from './pages';
import type { CallEvent, CallRequest, HandsetPart, HandsetService, Message } from './part';

const IDLE = ['Key in a number, then Call for a radio', 'or PTT for a group. Menu has the rest.'];

/** The reference terminal's user application: what its keys do, and what its display makes of the indications. */
export class Application {
  private readonly pages = new Pages();
  private readonly parts: HandsetPart[];
  private readonly calls: Calls;
  private readonly messages: MessageLog;
  private dialled = '';

  constructor(
    private readonly terminal: Terminal,
    services: readonly HandsetService[],
    hasCable: boolean,
  ) {
    const { identity, rig } = terminal;
    const answering = (): SsPdu[] => this.parts.flatMap((part) => part.answering?.() ?? []);
    this.calls = new Calls((value) => terminal.fromUser(value), answering, hasCable);
    this.messages = new MessageLog(rig.clock);
    this.parts = services.map((start) =>
      start({
        identity,
        codec: rig.codec,
        send: (ssPdu, as) => this.send(ssPdu, as),
        call: (request, ssPdus) => this.calls.make(request, ssPdus),
      }),
    );
  }

  get display(): Display {
    const status = `${this.terminal.identity.ssi}  ${this.calls.status}`;
    const { top } = this.pages;
    if (top) return { status, lines: top.lines, softKeys: { menu: 'Exit', ...top.softKeys } };
    if (this.dialled) {
      const lines = [`${this.dialled}_`, `(${radioNumber.help})`, 'Call: a radio. PTT: a group.'];
      return { status, lines, softKeys: { menu: 'Menu', ok: 'Options', back: 'Delete' } };
    }
    const lines = [...this.calls.lines, ...this.messages.lines];
    const ok = this.messages.options ? 'Options' : this.calls.isRinging ? 'Answer' : '';
    return { status, lines: lines.length > 0 ? lines : IDLE, softKeys: { menu: 'Menu', ok, back: '' } };
  }

  press(key: Key): void {
    const { pages } = this;
    const { top } = pages;
    if (!top) this.pressOutsideMenus(key);
    else if (key === 'menu' || key === 'end') pages.closeAll();
    else if (!top.press(key, pages) && key === 'back') pages.close();
  }

  indicate(value: Tnp1Pdu): void {
    if (value.pdu === 'TESS-FACILITY IND' || value.pdu === 'TESS-FACILITY CON')
      unlessUndecodable(() => this.tell(fromTess(value, this.terminal.rig.codec).value));
    else if ('callHandle' in value) this.followCall(value);
  }

  overhear(request: Tnp1Pdu): Tnp1Pdu {
    return this.calls.overhear(request);
  }

  private pressOutsideMenus(key: Key): void {
    const { calls, dialled, messages } = this;
    if (isDigitKey(key)) this.dialled = radioNumber.append(dialled, key);
    else if (key === 'menu') this.open(this.mainMenu());
    else if (dialled) this.pressWhileDialling(key);
    else if (key === 'end') calls.hangUp();
    else if (key === 'up' || key === 'down') messages.scroll(key === 'up' ? -1 : 1);
    else if (key === 'ok' && messages.options) this.open(messages.options());
    else if (key !== 'back') calls.answer();
  }

  private pressWhileDialling(key: Key): void {
    const { dialled } = this;
    const party = radioNumber.read(dialled);
    if (key === 'back') this.dialled = shortened(dialled);
    else if (key === 'end') this.dialled = '';
    else if (key === 'ok') this.open(callForm(party ? dialled : '', (request) => this.dial(request)));
    else if (party && (key === 'call' || key === 'ptt')) this.dial(plainCall(party, key === 'ptt'));
  }

  private open(page: Page): void {
    this.dialled = '';
    this.pages.open(page);
  }

  private mainMenu(): Page {
    const newCall = leadsTo('New call', () => callForm('', (request) => this.dial(request)));
    return new Menu('Menu', () => [newCall, ...this.parts.map(({ menu }) => menu), this.calls.menu]);
  }

  private dial(request: CallRequest): void {
    this.dialled = '';
    this.calls.make(
      this.parts.reduce((all, part) => ({ ...all, ...part.calling?.() }), request),
      [],
    );
  }

  private send(ssPdu: SsPdu, as: 'request' | 'response' = 'request'): void {
    const pdu = as === 'request' ? 'TESS-FACILITY REQ' : 'TESS-FACILITY RES';
    try {
      this.terminal.fromUser({ pdu, ...toTess(ssPdu, this.terminal.rig.codec) });
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      this.show({ title: 'Not sent', details: { Reason: error.message } });
    }
  }

  private followCall(indication: CallIndication): void {
    const event: CallEvent = {
      offer: indication.pdu === 'TECC-SETUP IND' ? indication : undefined,
      notificationIndicator: 'notificationIndicator' in indication ? indication.notificationIndicator : undefined,
      ssPdus: carried(indication),
    };
    const details = this.parts.reduce((all, part) => ({ ...all, ...part.callDetails?.(event) }), {});
    const notice = event.notificationIndicator === undefined ? undefined : noticeText(event.notificationIndicator);
    if (notice) this.show({ title: 'Notice from the network', details: { Notice: notice } });
    for (const ssPdu of event.ssPdus) this.tell(ssPdu, event, this.calls.partyAmongSeveral(indication));
    if (event.offer) this.pages.closeAll();
    this.calls.follow(indication, details);
  }

  private tell(ssPdu: SsPdu, inCall?: CallEvent, party?: string): void {
    for (const part of this.parts) {
      const message = part.received?.(ssPdu, inCall);
      if (message) this.show({ ...message, details: { ...message.details, 'Call with': party } });
    }
  }

  private show(message: Message): void {
    this.pages.closeAll();
    this.dialled = '';
    this.messages.add(message);
  }
}
