import { CLIR, type Down, NOTIFICATION, type SsPdu, type Te, type Up } from '../../../pdus';
import type { Caller } from '../../terminal/indications';
import type { TerminalCore, TerminalPart } from '../../terminal/part';

/** The user's choices, and what the user is shown of a caller. */
export class CiTerminal implements TerminalPart {
  constructor(private readonly core: TerminalCore) {}

  calling({ clirControl = CLIR.default }: Te<'TECC-SETUP REQ'>): Partial<Up<'U-SETUP'>> {
    return this.core.rig.supports('clir.temporary') ? { clirControl } : {};
  }

  /** Table 1. TNP1 may state the caller's CLIR as well as leave it to be inferred. */
  offered({ callingParty, externalSubscriberNumber = '', notificationIndicator }: Down<'D-SETUP'>): Partial<Caller> {
    const { rig } = this.core;
    if (!rig.supports('clip')) return {};
    const named = callingParty?.ssi !== undefined;
    const stated = named && notificationIndicator !== NOTIFICATION.restricted ? CLIR.default : CLIR.restricted;
    return {
      callingParty: named ? this.core.eitherForm(callingParty) : undefined,
      externalSubscriberNumber,
      clirControl: rig.latitude.pick(undefined, stated),
    };
  }

  /** Asking for the default says no more than asking for nothing (table 19). */
  answering(): SsPdu[] {
    const { rig } = this.core;
    const asks = rig.supports('colr') && rig.latitude.sometimes(0.3);
    return asks ? [{ pdu: 'CI INVOKE COLR', colrRequested: CLIR.default }] : [];
  }
}
