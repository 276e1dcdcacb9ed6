import type { CodecOptions } from '../codec';

/** The editions of part 9: TS 100 392-9 V1.6.1, and the draft ETS of 1998. */
export const EDITIONS = ['2018', '1998'] as const;
export type Edition = (typeof EDITIONS)[number];

export function is1998(options: CodecOptions): boolean {
  return options.edition === '1998';
}

/** Picks the table of the edition in force. */
export function byEdition<T>(current: T, draft: T): (options: CodecOptions) => T {
  return (options) => (is1998(options) ? draft : current);
}
