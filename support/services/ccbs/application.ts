import type { Ss, SsPdu } from '../../pdus';
import { RefusedError } from '../../sap/driver';
import type { Primitive } from '../../sap/primitive';
import type { ApplicationContext, ServiceApplication } from '../../sap/service-application';
import { trimToLayout } from './layouts';

type Retained = Ss<'CCBS CALL-INFORMATION-RETENTION'>;

/** A bench's coding of CCBS REQUEST may hold elements that the primitive lacks. */
const NEUTRAL_REQUEST = {
  ccbsi: 0,
  callIdentifier: 0,
  areaSelection: 0,
  callPriority: 0,
  clirControl: 0,
  basicServiceInformation: 0,
};

/** Follows retained call information from its call identifier to its CCBSI, so that a recall can set that call up. */
export class CcbsApplication implements ServiceApplication {
  private readonly retained = new Map<number | undefined, Retained>();
  /** The requests that await their ACK, oldest first. */
  private readonly requested: (Retained | undefined)[] = [];
  private readonly byCcbsi = new Map<number | undefined, Retained | undefined>();

  constructor(private readonly context: ApplicationContext) {}

  issue({ name, parameters }: Primitive): boolean {
    if (name !== 'TNSS-CCBS-RECALL-ACCEPTED request') return false;
    const ccbsi = Number(parameters.ccbsi);
    const retained = this.byCcbsi.get(ccbsi);
    if (!retained) throw new RefusedError(`the terminal delivered no retained call information for CCBSI ${ccbsi}`);
    this.context.call({ ...retained, ...parameters }, { pdu: 'CCBS CCBSI', ccbsi });
    return true;
  }

  sending(ssPdu: SsPdu): SsPdu {
    if (ssPdu.pdu !== 'CCBS REQUEST') return ssPdu;
    const retained = this.retained.get(ssPdu.callIdentifier);
    this.requested.push(retained);
    const { identity, codec } = this.context;
    const own = identity && { ssi: identity.ssi, mni: identity.mni ?? 0 };
    return trimToLayout({ ...NEUTRAL_REQUEST, callingParty: own, calledParty: own, ...retained, ...ssPdu }, codec);
  }

  received(ssPdu: SsPdu): undefined {
    if (ssPdu.pdu === 'CCBS CALL-INFORMATION-RETENTION') this.retained.set(ssPdu.callIdentifier, ssPdu);
    if (ssPdu.pdu === 'CCBS REQUEST ACK') this.answered(ssPdu);
  }

  /** An answer that names none of the calls is for the oldest request. */
  private answered({ callIdentifier, ccbsi, result }: Ss<'CCBS REQUEST ACK'>): void {
    if (this.requested.length === 0) return;
    const named = this.requested.findIndex((retained) => retained && retained.callIdentifier === callIdentifier);
    const [retained] = this.requested.splice(Math.max(named, 0), 1);
    if (result !== 'Unsuccessful') this.byCcbsi.set(ccbsi, retained);
  }
}
