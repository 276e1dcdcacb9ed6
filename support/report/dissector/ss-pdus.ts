/**
 * A trace leaves two kinds of SS PDU as bits: one that a step gave as bits, and one that a TESS PDU carries in three
 * elements. They are decoded as the trace is stored, since that takes the run's codings and outside services, which
 * whoever makes a capture of the trace later may not have.
 */
import { CodecError, type CodecOptions, type Coded, decode } from '../../codec';
import type { Trace, TraceEntry } from '../../judge/results';
import { tryDecode } from '../../links/monitor';
import { carried, fromTess, rawSsPdu, ss, type SsPdu, ssPduName, type Tess } from '../../pdus';
import type { DecodedSsPdu, StoredEntry } from './outline';

function decoded(read: () => Coded<SsPdu>, options: CodecOptions): DecodedSsPdu {
  const coded = tryDecode(read);
  if (coded instanceof CodecError) return { error: coded.message };
  // A lenient reading has kept the bits but not the reason.
  if (coded.value.pdu === rawSsPdu.name) return decoded(() => decode(ss, coded.bits, options), options);
  const layout = coded.layout.map(({ name, offset, bits, meaning }) => ({ name, offset, bits, meaning }));
  return { name: ssPduName(coded.value, options), layout };
}

function withDecoded(entry: TraceEntry, options: CodecOptions): StoredEntry {
  const { link, name, pdus = [] } = entry;
  const tess = pdus[0]?.fields as Tess | undefined;
  if (link === 'tnp1' && tess?.pdu?.startsWith('TESS-FACILITY'))
    return { ...entry, tessSsPdu: decoded(() => fromTess(tess, options), options) };
  if (!name.includes(rawSsPdu.name)) return entry;
  const raw = pdus.flatMap(({ fields }) => carried(fields)).filter((one) => one.pdu === 'RAW SS PDU');
  return { ...entry, rawSsPdus: raw.map(({ bits }) => decoded(() => decode(ss, bits, options), options)) };
}

export function withSsPdus(trace: Trace, options: CodecOptions): Trace {
  return { ...trace, entries: trace.entries.map((entry) => withDecoded(entry, options)) };
}
