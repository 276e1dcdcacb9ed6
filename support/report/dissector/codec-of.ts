import type { CodecOptions } from '../../codec';
import type { BenchRecord } from '../../judge/results';

/** The codec indexes its PDUs for each object of codings, so a bench keeps one. */
const known = new WeakMap<BenchRecord, CodecOptions>();

/** The edition and the codings that a bench ran with. */
export function codecOf(bench: BenchRecord): CodecOptions {
  const { edition, codings = [] } = bench;
  const options = known.get(bench) ?? {
    edition,
    codings: Object.fromEntries(codings.map(({ id, value }) => [id, value])),
  };
  known.set(bench, options);
  return options;
}
