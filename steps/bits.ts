import { shippedVectorFiles } from '../support/bench/vectors';
import { bitsOfVector, checkBits, fillBits, findVector } from '../support/testers/bit-check';
import type { StepForm } from '../support/testers/vocabulary';
import { SENDER, senderOf } from './messages';
import { MESSAGE, needsLink, pattern } from './words';

const BITS = '(?:the bits "(?<bits>[^"]*)"|the vector "(?<id>[^"]+)"(?: of "(?<file>[^"]+)")?)';

/** Exact bits, from the feature or from a vector. */
export const bitSteps: StepForm[] = [
  {
    pattern: pattern(`its bits are (?:"(?<bits>[^"]*)"|the vector "(?<id>[^"]+)"(?: of "(?<file>[^"]+)")?)`),
    run: (test, { bits, id = '', file }) =>
      checkBits(test, bits ?? bitsOfVector(test, findVector(id, file ? [file] : shippedVectorFiles()))),
  },
  {
    pattern: pattern(`${SENDER} (?:(?<carrier>${MESSAGE}) holding )?${BITS}`),
    needs: (needs, { who = '' }) => needsLink(needs, who),
    run(test, { who, group, carrier, bits, id = '', file }) {
      const vector = bits === undefined ? findVector(id, file ? [file] : shippedVectorFiles()) : undefined;
      const text = vector ? bitsOfVector(test, vector) : fillBits(test, bits ?? '');
      const sender = senderOf(test, who, group);
      if (carrier || vector?.as === 'ss') sender.send(carrier, ['RAW SS PDU'], [{ name: 'Bits', text }]);
      else sender.sendBits(text);
    },
  },
];
