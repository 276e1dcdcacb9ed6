/** Spells out each {128 times 1011}, so that a long PDU fits on a line of a feature. */
export function spellRepeats(text: string): string {
  return text.replace(/\{(\d{1,4}) times ([01 ]+)\}/g, (_, count: string, bits: string) => bits.repeat(Number(count)));
}
