import { cellsOf, parsePhrase } from '../support/language/cells';
import { StepError } from '../support/language/failure';
import { UnableError } from '../support/sap/driver';
import { NO_TAP } from '../support/suite/needs';
import type { StepForm } from '../support/testers/vocabulary';
import { MESSAGE, pattern, ROLE } from './words';

/** What a live bench's tap shows of the air. No step can ask it for an absence. */
export const tapSteps: StepForm[] = [
  {
    pattern: pattern(
      `the tap shows (?<message>${MESSAGE}) (?:from (?<sender>radio ${ROLE})|to (?<receiver>(?:radio|group) ${ROLE}))`,
    ),
    table: 'optional',
    needs: (needs) => void (needs.tap = true),
    run({ tap, cast }, { message = '', sender, receiver = '' }, table) {
      if (!tap) throw new UnableError(NO_TAP);
      const { carriers, items } = parsePhrase(message);
      const [names = [], ...more] = items;
      if (more.length > 0) throw new StepError('the tap is asked for one PDU at a time: write a step for each');
      return tap.expect(cast.get(sender ?? receiver), sender !== undefined, names, carriers, cellsOf(table));
    },
  },
];
