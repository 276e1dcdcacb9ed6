import { needsLink, needsToOverhear } from '../support/suite/step-needs';
import { expectOutcomes } from '../support/testers/outcomes';
import { keepPrivate } from '../support/testers/privacy';
import { noting } from '../support/testers/vocabulary';
import type { Keywords } from './keywords';

const collecting = noting({ checks: 'always', needs: needsLink });
const overhearing = noting({ checks: 'always', needs: needsToOverhear });

/** Rules that span several messages. */
export function ruleSteps({ Then }: Keywords): void {
  Then('{requester} is answered by outcome with {message}:', collecting, function (requester, message, table) {
    return expectOutcomes(this.tnss, requester, message, table.raw());
  });

  Then('the identity of {party} appears in nothing sent to {party}', overhearing, function (party, receiver) {
    return keepPrivate(this.tnss, this.tnss.cast.get(party), false, receiver);
  });
  Then('the number of {party} appears in nothing sent to {party}', overhearing, function (party, receiver) {
    return keepPrivate(this.tnss, this.tnss.cast.get(party), true, receiver);
  });
}
