import type { CodecOptions, Values } from '../codec';
import type { Address, Identity, SsPdu } from '../pdus';
import type { Primitive } from './primitive';

/** What one call control message told the user application. */
export interface CallMessage {
  callHandle: number;
  notificationIndicator?: number;
  ssPdus: SsPdu[];
  /** Present in a set-up indication. */
  setUp?: { callingParty?: Address; externalSubscriberNumber?: string; clirControl?: number };
}

/** What a driver offers to a service's part of the user application. */
export interface ApplicationContext {
  codec: CodecOptions;
  /** The SSI of the network's gateway to external numbers. */
  gateway: number;
  /** The terminal's own TSI. */
  identity?: Identity;
  /** Makes a call with the parameters of a TNCC-SETUP request, and this SS PDU in its set-up. */
  call(parameters: Values, ssPdu: SsPdu): void;
}

/**
 * A service's part of the user application, for a link that carries whole SS PDUs. It lasts for one case, and is needed
 * only for what a primitive's `pdu` does not say. Every service's part sees every primitive and SS PDU.
 */
export interface ServiceApplication {
  /** Acts on a request that stands for no SS PDU. Returns whether it was this service's. */
  issue?(primitive: Primitive): boolean;
  /** Adds to an SS PDU what the primitive that it was made from lacks. */
  sending?(ssPdu: SsPdu): SsPdu;
  /** Takes note of an SS PDU, and returns the parameters of its primitive that are not simply its elements. */
  received?(ssPdu: SsPdu): Values | undefined;
  /** The parameters that it adds to the call that the user now makes. */
  calling?(): Values;
  /** The SS PDUs that it adds to the answer that the user now gives. */
  answering?(): SsPdu[];
  /** The primitives that a call control message gives rise to as a whole, and the SS PDUs that they account for. */
  indications?(message: CallMessage): { primitives: Primitive[]; ssPdus: SsPdu[] };
}

export type ApplicationFactory = (context: ApplicationContext) => ServiceApplication;

const factories: ApplicationFactory[] = [];

export function registerApplication(factory: ApplicationFactory): void {
  factories.push(factory);
}

export function startApplications(context: ApplicationContext): ServiceApplication[] {
  return factories.map((start) => start(context));
}
