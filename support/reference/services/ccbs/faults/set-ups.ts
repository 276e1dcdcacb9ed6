import { carried, type Up } from '../../../../pdus';

/** Parts of Basic service information. */
export const CIRCUIT_MODE_BITS = 0b1110_0000;
export const ENCRYPTION_BIT = 0b0001_0000;

export function acceptsRecall(setUp: Up<'U-SETUP'>): boolean {
  return carried(setUp).some(({ pdu }) => pdu === 'CCBS CCBSI');
}
