import type { ComparedRow } from '../judge/results';
import { showMni } from '../pdus';

const NETWORK = /(MNI|extension)$/i;
const NUMBER = /(SSI|MCC|MNC|short number address|call identifier)$/i;
const MNI_BITS = 24;

/** The identity that an element's bits stand for, as an engineer knows it: 2002, or 901-9999 for a network. */
export function identityIn({ name, offset }: ComparedRow, bits: string | undefined): string | undefined {
  if (offset === undefined || bits === undefined || !/^[01]{1,24}$/.test(bits)) return undefined;
  const value = parseInt(bits, 2);
  if (NETWORK.test(name) && bits.length === MNI_BITS) return showMni(value);
  return NUMBER.test(name) ? String(value) : undefined;
}

/** "000000000000011111010010 (2002)". */
export function withIdentity(row: ComparedRow, bits: string | undefined): string | undefined {
  const identity = identityIn(row, bits);
  return identity === undefined ? bits : `${bits} (${identity})`;
}
