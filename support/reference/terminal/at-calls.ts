import { AtSyntaxError } from '../../links/at/fields';
import { formatAtIdentity, parseAtIdentity } from '../../links/at/identities';
import { PARTY_TYPES } from '../../links/at/results';
import {
  type Address,
  CAUSE,
  circuitMode,
  communicationType,
  DEFAULT_GATEWAY,
  type Te,
  type Tnp1Pdu,
} from '../../pdus';
import type { Terminal } from './terminal';

/** The largest value of each field of +CTSDC. */
const LIMITS = [13, 5, 15, 1, 1, 1, 3, 4, 1, 15, 3];
const CLIR_FIELD = 10;

export const CME = { notAllowed: 3, notSupported: 4, badDialString: 27, outOfRange: 34, syntax: 35 };

/** The call commands and results of EN 300 392-5, as a face on the terminal's primitives. */
export class AtCalls {
  private settings = [0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0];
  private offer: Te<'TECC-SETUP IND'> | undefined;
  /** A notification held back until the call is connected, as some radios do with the caller's identity. */
  private afterConnect: string | undefined;

  constructor(
    private readonly terminal: Terminal,
    private readonly say: (line: string) => void,
  ) {}

  get currentSettings(): string {
    return `+CTSDC: ${this.settings.slice(0, this.terminal.rig.supports('clir.readback') ? undefined : CLIR_FIELD).join(',')}`;
  }

  /** Each of these commands returns a +CME ERROR code, or undefined for success. An omitted field keeps its value. */
  set(fields: string[]): number | undefined {
    if (fields.length > LIMITS.length || fields.some((field) => !/^\d*$/.test(field))) return CME.syntax;
    if (fields.some((field, i) => Number(field) > (LIMITS[i] ?? 0))) return CME.outOfRange;
    this.settings = this.settings.map((old, i) => (fields[i] ? Number(fields[i]) : old));
    return undefined;
  }

  dial(digits: string): number | undefined {
    const [
      mode = 0,
      type = 0,
      areaSelection = 0,
      direct,
      simplex,
      encrypted = 0,
      communication = 0,
      slots = 0,
      requestToTransmit = 0,
      callPriority = 0,
      clirControl,
    ] = this.settings;
    const form = PARTY_TYPES[type] ?? 'ssi';
    const external = form === 'pabx' || form === 'pstn';
    let calledParty: Address;
    try {
      calledParty = external
        ? { type: DEFAULT_GATEWAY }
        : form === 'sna'
          ? { sna: Number(digits) }
          : parseAtIdentity(digits, form);
    } catch (error) {
      if (error instanceof AtSyntaxError) return CME.badDialString;
      throw error;
    }
    this.terminal.fromUser({
      pdu: 'TECC-SETUP REQ',
      hookMethodSelection: Number(!direct),
      simplexDuplexSelection: Number(!simplex),
      basicServiceInformation:
        (mode << 5) | (encrypted << 4) | (communication << 2) | (mode === 0 ? Math.max(0, slots - 1) : slots & 3),
      requestToTransmit,
      callPriority,
      calledParty,
      externalSubscriberNumber: external ? digits : '',
      areaSelection,
      clirControl,
    });
    return undefined;
  }

  answer(): number | undefined {
    if (!this.offer) return CME.notAllowed;
    const { callHandle, hookMethodSelection, simplexDuplexSelection } = this.offer;
    this.offer = undefined;
    this.terminal.fromUser({ pdu: 'TECC-COMPLETE REQ', callHandle, hookMethodSelection, simplexDuplexSelection });
    return undefined;
  }

  hangUp(): undefined {
    this.terminal.fromUser({
      pdu: 'TECC-RELEASE REQ',
      callHandle: 0,
      disconnectCause: CAUSE.userRequested,
      disconnectType: 0,
    });
    return undefined;
  }

  indicate(value: Tnp1Pdu): void {
    if (value.pdu === 'TECC-SETUP IND') this.ring(value);
    else if (value.pdu === 'TECC-PROCEED IND' || value.pdu === 'TECC-ALERT IND') {
      this.say(`+CTOCP: ${value.callHandle},${value.pdu === 'TECC-ALERT IND' ? 2 : 0},${this.settings[0]}`);
    } else if (
      value.pdu === 'TECC-SETUP CON' ||
      value.pdu === 'TECC-COMPLETE CON' ||
      value.pdu === 'TECC-COMPLETE IND'
    ) {
      this.say(`+CTCC: ${value.callHandle},,1`);
      if (this.afterConnect) this.say(this.afterConnect);
      this.afterConnect = undefined;
    } else if (value.pdu === 'TECC-RELEASE IND' || value.pdu === 'TECC-RELEASE CON') {
      this.offer = this.afterConnect = undefined;
      this.say(`+CTCR: ${value.callHandle},${value.disconnectCause}`);
    }
  }

  private party({ ssi, mni }: Address = {}, number = ''): string {
    if (number) return `${PARTY_TYPES.indexOf('pstn')},${number}`;
    if (ssi === undefined) return ',';
    const { form, digits } = formatAtIdentity({ ssi, mni });
    return `${PARTY_TYPES.indexOf(form)},${digits}`;
  }

  private ring(offer: Te<'TECC-SETUP IND'>): void {
    const {
      callHandle,
      basicServiceInformation: service,
      hookMethodSelection,
      simplexDuplexSelection,
      callPriority,
    } = offer;
    const { latitude } = this.terminal.rig;
    const mode = [
      Number(!hookMethodSelection),
      Number(!simplexDuplexSelection),
      (service >> 4) & 1,
      communicationType(service),
      (service & 3) + Number(circuitMode(service) === 0),
    ];
    const line = (caller: string): string =>
      `+CTICN: ${[callHandle, 0, circuitMode(service), caller, ...mode, this.party(offer.calledParty), callPriority].join(',')}`;
    const full = line(this.party(offer.callingParty, offer.externalSubscriberNumber));
    const late = communicationType(service) !== 0 && latitude.sometimes(0.3);
    this.afterConnect = late ? full : undefined;
    this.say(late ? line(',') : full);
    if (!late && latitude.sometimes(0.3)) this.say(full);
    this.offer = offer;
    this.terminal.fromUser({ pdu: 'TECC-SETUP RES', callHandle, hookMethodSelection });
  }
}
