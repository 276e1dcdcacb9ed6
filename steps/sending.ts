import type { Table } from '../support/suite/needs';
import { needsToIssue, needsToSend } from '../support/suite/step-needs';
import { issue, send } from '../support/testers/sending';
import { noting } from '../support/testers/vocabulary';
import type { Keywords } from './keywords';

const sending = noting({ needs: needsToSend });
const sendingToGroup = noting({
  needs: (needs, sender: string, _group: string, message: string, table?: Table) =>
    needsToSend(needs, sender, message, table, true),
});
const issuing = noting({ needs: needsToIssue });

/** The PDUs and primitives that the harness sends. */
export function sendingSteps({ When }: Keywords): void {
  When('{sender} sends {message}', sending, function (sender, message) {
    send(this.tnss, sender, message);
  });
  When('{sender} sends {message}:', sending, function (sender, message, table) {
    send(this.tnss, sender, message, table.raw());
  });

  When('{sender} sends to {group} {message}', sendingToGroup, function (sender, group, message) {
    send(this.tnss, sender, message, [], group);
  });
  When('{sender} sends to {group} {message}:', sendingToGroup, function (sender, group, message, table) {
    send(this.tnss, sender, message, table.raw(), group);
  });

  When('{application} issues {primitive}', issuing, function (application, primitive) {
    return issue(this.tnss, application, primitive);
  });
  When('{application} issues {primitive}:', issuing, function (application, primitive, table) {
    return issue(this.tnss, application, primitive, table.raw());
  });
}
