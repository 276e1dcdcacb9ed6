import { rest, uint } from '../codec';
import * as p from '../pdus';
import { primitive, type PrimitiveSpec } from './primitive';

/** The terminal's own number for a call. A request or response without it is for the latest call. */
const ofCall = { optional: { callReference: uint(16) }, undisplayed: ['callReference'] };

/** The basic call, as far as the services need it. "TNCC-SETUP confirm" is through-connection in either direction. */
const basicCall = [
  primitive('TNCC-SETUP request', {
    mandatory: {
      calledParty: p.address,
      basicServiceInformation: p.basicServiceInformation,
      hookMethodSelection: p.hookMethodSelection,
    },
    optional: {
      externalSubscriberNumber: p.externalNumber,
      simplexDuplexSelection: p.simplexDuplexSelection,
      requestToTransmit: p.requestToTransmit,
      callPriority: p.callPriority,
      areaSelection: p.areaSelection,
    },
  }),
  primitive('TNCC-SETUP indication', ofCall),
  primitive('TNCC-SETUP response', ofCall),
  primitive('TNCC-SETUP confirm', ofCall),
  primitive('TNCC-RELEASE request', ofCall),
  primitive('TNCC-RELEASE indication', {
    ...ofCall,
    optional: { disconnectCause: p.disconnectCause, ...ofCall.optional },
  }),
];

const general = [
  /** EN 300 392-9 clause 5.2. */
  primitive('TNSS-NOTIFICATION indication', { mandatory: { notificationIndicator: p.notificationIndicator } }),
  /** EN 300 392-5 clause 8.4.8: a call unrelated SS PDU that has no primitive of its own. */
  primitive('TNSS-FACILITY request', { pdu: 'RAW SS PDU', mandatory: { bits: rest } }),
  primitive('TNSS-FACILITY indication', {
    mandatory: { ssType: p.ssType, ssPduType: uint(5), bits: rest },
    optional: { requestedSsPduType: uint(5) },
  }),
  /** The harness's own pair: hands the terminal the pending CLIR choice and reads back what it holds. */
  primitive('PEI-CALL-SETTINGS request'),
  primitive('PEI-CALL-SETTINGS confirm', { mandatory: { clirControl: p.clirControl } }),
];

const primitives = new Map([...basicCall, ...general].map((spec) => [spec.name, spec]));

/** The primitives of the basic call and of part 9, and those of each service once it is registered. */
export const PRIMITIVES: ReadonlyMap<string, PrimitiveSpec> = primitives;

export function registerPrimitives(specs: readonly PrimitiveSpec[]): void {
  for (const spec of specs) primitives.set(spec.name, spec);
}
