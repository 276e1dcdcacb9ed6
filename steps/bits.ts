import type { VectorName } from '../support/language/words';
import { needsLink } from '../support/suite/step-needs';
import { bitsOfVector, checkBits, choicesOfBits } from '../support/testers/bit-check';
import { sendBits, vectorNamed } from '../support/testers/sending';
import { noting } from '../support/testers/vocabulary';
import type { Keywords } from './keywords';

const sending = noting({ needs: needsLink });
const checkingBits = noting({ checks: 'always', rehearse: (test, bits: string) => void choicesOfBits(test, bits) });
const checkingVector = noting({ checks: 'always', rehearse: (_test, name: VectorName) => void vectorNamed(name) });

/** Exact bits, from the feature or from a vector. */
export function bitSteps({ When, Then }: Keywords): void {
  When('{sender} sends {payload}', sending, function (sender, payload) {
    sendBits(this.tnss, sender, payload);
  });
  When('{sender} sends to {group} {payload}', sending, function (sender, group, payload) {
    sendBits(this.tnss, sender, payload, undefined, group);
  });

  When('{sender} sends {message} holding {payload}', sending, function (sender, carrier, payload) {
    sendBits(this.tnss, sender, payload, carrier);
  });
  When('{sender} sends to {group} {message} holding {payload}', sending, function (sender, group, carrier, payload) {
    sendBits(this.tnss, sender, payload, carrier, group);
  });

  Then('its bits are {bits}', checkingBits, function (bits) {
    checkBits(this.tnss, bits);
  });
  Then('its bits are the vector {vector}', checkingVector, function (vector) {
    checkBits(this.tnss, bitsOfVector(this.tnss, vectorNamed(vector)));
  });
}
