import type { Values } from '../../codec';
import { masked, type SsPdu } from '../../pdus';
import { RefusedError } from '../../sap/driver';
import type { ServiceApplication } from '../../sap/service-application';
import { CHANGE } from './pdus';
import { toOutcome } from './primitives';

const DEFINE_DEFAULTS = {
  typeOfRestrictionChange: CHANGE.add,
  interceptionType: 1,
  calledRestriction: 0,
  callingRestriction: 0,
};

/** Remembers the request that a dispatcher's response answers. */
export class CadApplication implements ServiceApplication {
  private interceptedCall: number | undefined;

  sending(ssPdu: SsPdu): SsPdu {
    switch (ssPdu.pdu) {
      case 'CAD DEFINE':
        return { ...DEFINE_DEFAULTS, ...ssPdu };
      case 'CAD ACCEPT':
      case 'CAD DIVERT':
      case 'CAD REJECT':
        return { ...ssPdu, interceptedCall: ssPdu.interceptedCall ?? this.lastRequest() };
      default:
        return ssPdu;
    }
  }

  received(ssPdu: SsPdu): Values | undefined {
    if (ssPdu.pdu === 'CAD REQUEST') this.interceptedCall = ssPdu.interceptedCall;
    switch (ssPdu.pdu) {
      case 'CAD ACTIVATE ACK':
      case 'CAD DEACTIVATE ACK':
      case 'CAD DEFINE ACK':
        return {
          restrictedUser: masked(ssPdu.restrictedUser, ssPdu.multipleUserMask),
          outcome: toOutcome(ssPdu.result, ssPdu.failureReason),
        };
      case 'CAD INTERROGATE ACK':
        return {
          restrictedUser: masked(ssPdu.restrictedUser, ssPdu.multipleUserMask),
          status: ssPdu.activationType ?? 2,
          dispatcher: ssPdu.dispatcher ?? [],
        };
      default:
        return undefined;
    }
  }

  private lastRequest(): number {
    if (this.interceptedCall === undefined)
      throw new RefusedError('the terminal has indicated no request that could be answered');
    return this.interceptedCall;
  }
}
