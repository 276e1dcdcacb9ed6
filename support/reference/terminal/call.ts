import type { Down, Te, UplinkPdu } from '../../pdus';

/** A call as the terminal's CMCE knows it. */
export interface Call {
  callHandle: number;
  /** Undefined until the network has answered U-SETUP. */
  id?: number;
  setUp: Down<'D-SETUP'> | Te<'TECC-SETUP REQ'>;
  group: boolean;
  leaving?: boolean;
  /** The terminal's latest step, until the network sends anything in the call. */
  unanswered?: UplinkPdu;
}
