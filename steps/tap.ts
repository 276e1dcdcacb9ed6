import { expectOnTap } from '../support/testers/expecting';
import { noting } from '../support/testers/vocabulary';
import type { Keywords } from './keywords';

const tapping = noting({ checks: 'always', needs: (needs) => (needs.tap = true) });

/** What a live bench's tap shows of the air. No step can ask it for an absence. */
export function tapSteps({ Then }: Keywords): void {
  Then('the tap shows {message} from {radio}', tapping, function (message, radio) {
    return expectOnTap(this.tnss, message, 'from', radio);
  });
  Then('the tap shows {message} from {radio}:', tapping, function (message, radio, table) {
    return expectOnTap(this.tnss, message, 'from', radio, table.raw());
  });

  Then('the tap shows {message} to {listener}', tapping, function (message, listener) {
    return expectOnTap(this.tnss, message, 'to', listener);
  });
  Then('the tap shows {message} to {listener}:', tapping, function (message, listener, table) {
    return expectOnTap(this.tnss, message, 'to', listener, table.raw());
  });
}
