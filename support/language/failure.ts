import type { CodecError } from '../codec';

/** A row of the side by side view. `expected` is absent where the case leaves the element free. */
export interface ComparedRow {
  name: string;
  offset?: number;
  /** Bits, or words for a primitive. Empty for an absent element. */
  received: string;
  expected?: string;
  meaning?: string;
  differs: boolean;
}

export interface FailureDetail {
  kind: 'mismatch' | 'timeout' | 'unexpected' | 'forbidden' | 'malformed';
  message: string;
  /** What the standard allowed at this point. */
  allowed: string;
  /** Everything that came from the IUT in the case, less background traffic. */
  received: string[];
  /** The `seq` of the trace entry at fault. For a time-out, of the last entry before it. */
  entry?: number;
  difference?: { pdu: string; element: string; expected: string; actual: string; bit?: number };
  comparison?: ComparedRow[];
}

/** A failure as a step or a monitor finds it. */
export type Finding = Omit<FailureDetail, 'received'>;

/** The IUT did something that the case does not allow. Whether that is a FAIL is for the verdict to say. */
export class Failure extends Error {
  constructor(readonly detail: Finding) {
    super(detail.message);
  }
}

/** A step cannot be carried out as it is written. */
export class StepError extends Error {}

/** A step needs something of the IUT that has not come, such as a call to send in. */
export class OutOfTurnError extends StepError {}

/** A PDU that does not decode, in the trace entry `entry`. */
export function malformed(error: CodecError, entry: number): Finding {
  const { pdu, element, offset, problem, layout, message } = error;
  const read = layout.map(({ name, offset: at, bits, meaning }) => ({
    name,
    offset: at,
    received: bits,
    meaning,
    differs: at === offset,
  }));
  return {
    kind: 'malformed',
    message,
    allowed: 'a PDU that decodes to its last bit',
    entry,
    difference: { pdu, element, expected: 'a valid encoding', actual: problem, bit: offset },
    comparison: [...read, { name: element, offset, received: '', meaning: problem, differs: true }],
  };
}
