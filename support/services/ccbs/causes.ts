import { isDeepStrictEqual } from 'node:util';
import {
  type CodecOptions,
  type Coding,
  codingValue,
  type Element,
  plain,
  symbolic,
  type ValueTable,
} from '../../codec';
import { ccbsCodings } from './codings';
import { type CancellationCause, CCBS_CANCELLATION_CAUSES, CCBS_CAUSES, type CcbsCause } from './names';

/** The name under which a cause goes on the wire, where the table in force has no value for its own. */
type StandIn<N extends string> = (name: N, table: ValueTable<N>) => N | undefined;

function cause<N extends string>(
  width: number | Coding<number>,
  names: readonly N[],
  coding: Coding<ValueTable<N>>,
  standIn: StandIn<N>,
): Element<N | number> {
  const element = symbolic(width, names, coding);
  const coded = (name: N | undefined, options: CodecOptions): N | undefined => {
    const table = codingValue(coding, options);
    return name && [name, standIn(name, table)].find((one) => one && table[one] !== undefined);
  };
  return {
    ...element,
    write(writer, value, label, scope) {
      const name = names.find((one) => one === value);
      element.write(writer, coded(name, writer.options) ?? value, label, scope);
    },
    parse(text, glossary) {
      const name = names.find((one) => plain(one) === plain(text));
      return coded(name, glossary.options) ?? (element.parse?.(text, glossary) as N | number);
    },
  };
}

/** Clause 4.3 words two of its causes differently where it speaks of the list. */
const LIST_CAUSES: Partial<Record<CcbsCause, CcbsCause>> = {
  'Not an authorized user': 'User not subscribed to service',
  'No outstanding CCBS request': 'No invoked SS-CCBS requests exist',
};

export const ccbsRejectCause = cause(5, CCBS_CAUSES, ccbsCodings.rejectCauses, (name) => LIST_CAUSES[name]);

/** The default table is whole, so a cause that it lacks can only go as "any reason". A bench's table may be partial. */
export const failureCause = cause(ccbsCodings.failureCauseWidth, CCBS_CAUSES, ccbsCodings.failureCauses, (_, table) =>
  isDeepStrictEqual(table, ccbsCodings.failureCauses.default) ? 'Rejected for any reason' : undefined,
);

/** The text at hand names no cancellation causes, so a value that the coding lacks is not known to be reserved. */
export const cancellationCause: Element<CancellationCause | number> = {
  ...cause(3, CCBS_CANCELLATION_CAUSES, ccbsCodings.cancellationCauses, (name) =>
    name === 'Cancelled by user' ? 'Normal clearing' : undefined,
  ),
  read(reader, name) {
    const known = reader.coding(ccbsCodings.cancellationCauses);
    const value = reader.uint(name, 3);
    const meaning = CCBS_CANCELLATION_CAUSES.find((one) => known[one] === value);
    if (meaning) reader.explain(meaning);
    return meaning ?? value;
  },
};
