/** A trace as its file has it. */
import type { BenchRecord, Trace } from '../judge/results';
import { codecOf } from './dissector/codec-of';
import { withSsPdus } from './dissector/ss-pdus';

/** The traces that came as the text of their files, so that it need not be made again. */
const texts = new WeakMap<Trace, string>();

/** `bench` says how to decode what the trace holds as bits. */
export function storedForm(trace: Trace, bench: BenchRecord | undefined): { stored: Trace; text: string } {
  const text = texts.get(trace);
  if (text !== undefined) return { stored: trace, text };
  const stored = bench ? withSsPdus(trace, codecOf(bench)) : trace;
  return { stored, text: JSON.stringify(stored) };
}

/** Nobody may change what this gives. */
export function traceFromText(text: string): Trace {
  const trace = JSON.parse(text) as Trace;
  texts.set(trace, text);
  return trace;
}
