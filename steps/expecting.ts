import { needsLink, needsToObserve } from '../support/suite/step-needs';
import { allow, expectAnyTime, expectNext, forbid, forbidAll } from '../support/testers/expecting';
import { noting } from '../support/testers/vocabulary';
import type { Keywords } from './keywords';

const TERMINAL = 'the terminal';

const observing = noting({ checks: 'always', needs: needsToObserve });
const observingTerminal = noting({ checks: 'always', needs: (needs) => needsLink(needs, TERMINAL) });
const allowing = noting({ needs: needsLink });
const allowingTerminal = noting({ needs: (needs) => needsLink(needs, TERMINAL) });

/** What the IUT must, may and must not send. */
export function expectingSteps({ Then }: Keywords): void {
  Then('the terminal sends {message}', observingTerminal, function (message) {
    return expectNext(this.tnss, TERMINAL, message);
  });
  Then('the terminal sends {message}:', observingTerminal, function (message, table) {
    return expectNext(this.tnss, TERMINAL, message, table.raw());
  });
  Then('{receiver} gets {message}', observing, function (receiver, message) {
    return expectNext(this.tnss, receiver, message);
  });
  Then('{receiver} gets {message}:', observing, function (receiver, message, table) {
    return expectNext(this.tnss, receiver, message, table.raw());
  });

  Then('the terminal has sent {message}', observingTerminal, function (message) {
    return expectAnyTime(this.tnss, TERMINAL, message);
  });
  Then('the terminal has sent {message}:', observingTerminal, function (message, table) {
    return expectAnyTime(this.tnss, TERMINAL, message, table.raw());
  });
  Then('{receiver} has got {message}', observing, function (receiver, message) {
    return expectAnyTime(this.tnss, receiver, message);
  });
  Then('{receiver} has got {message}:', observing, function (receiver, message, table) {
    return expectAnyTime(this.tnss, receiver, message, table.raw());
  });

  Then('the terminal may send {message}', allowingTerminal, function (message) {
    allow(this.tnss, TERMINAL, message);
  });
  Then('the terminal may send {message}:', allowingTerminal, function (message, table) {
    allow(this.tnss, TERMINAL, message, table.raw());
  });
  Then('{receiver} may get {message}', allowing, function (receiver, message) {
    allow(this.tnss, receiver, message);
  });
  Then('{receiver} may get {message}:', allowing, function (receiver, message, table) {
    allow(this.tnss, receiver, message, table.raw());
  });

  Then('the terminal sends no {message}', observingTerminal, function (message) {
    return forbid(this.tnss, TERMINAL, message);
  });
  Then('the terminal sends no {message}:', observingTerminal, function (message, table) {
    return forbid(this.tnss, TERMINAL, message, table.raw());
  });
  Then('{receiver} gets no {message}', observing, function (receiver, message) {
    return forbid(this.tnss, receiver, message);
  });
  Then('{receiver} gets no {message}:', observing, function (receiver, message, table) {
    return forbid(this.tnss, receiver, message, table.raw());
  });

  Then('the terminal sends nothing', observingTerminal, function () {
    return forbidAll(this.tnss, TERMINAL);
  });
  Then('{peer} gets nothing', noting({ checks: 'always', needs: needsLink }), function (peer) {
    return forbidAll(this.tnss, peer);
  });
}
