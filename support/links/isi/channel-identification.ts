/** The contents of the Channel identification element (Q.931 4.5.13), on a primary rate interface. */

export const D_CHANNEL = Buffer.of(0xac);
/** Exactly the B-channel whose number follows. */
export const B_CHANNEL = [0xa9, 0x83] as const;

const INTERFACE_NAMED = 0x40;
const D_CHANNEL_INDICATOR = 0x04;
const BY_MAP = 0x10;
const LAST = 0x80;

export function namesDChannel([first = 0]: Buffer): boolean {
  return (first & D_CHANNEL_INDICATOR) !== 0;
}

/** The B-channels named, by number or by slot map. "Any channel" names none. */
export function channelNumbers(contents: Buffer): number[] {
  const [first = 0, ...rest] = contents;
  const interfaceOctets = first & INTERFACE_NAMED ? rest.findIndex((octet) => octet >= LAST) + 1 : 0;
  const [form = 0, ...octets] = rest.slice(interfaceOctets);
  if (!(form & BY_MAP)) return octets.map((octet) => octet & 0x7f);
  // The lowest bit of an E1 map is time slot 0.
  return octets
    .toReversed()
    .flatMap((octet, index) =>
      [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => octet & (1 << bit)).map((bit) => index * 8 + bit),
    );
}
