import type { AirPdu } from './air';

/** A PDU that a tap has seen pass between a live bench's radios and its network, or between others. */
export interface TappedPdu extends AirPdu {
  uplink: boolean;
}

export interface TapListener {
  pdu(pdu: TappedPdu): void;
  /** Something is missing from what it shows. */
  gap(what: string): void;
  /** It will show no more. */
  ended(why: string): void;
}

export interface OpenTap {
  close(): Promise<void>;
}
