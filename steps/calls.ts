import type { Parties } from '../support/language/words';
import type { Table } from '../support/suite/needs';
import {
  needsLink,
  needsSubscriberCall,
  needsTerminalCall,
  needsToAnswer,
  needsToCall,
  needsToConnect,
  needsToHangUp,
} from '../support/suite/step-needs';
import {
  answer,
  awaitConnected,
  call,
  hangUp,
  putTerminalInCall,
  putUsersInCall,
  rehearseAnswer,
  rehearseParties,
} from '../support/testers/basic-call';
import type { CaseRun } from '../support/testers/case-run';
import { noting } from '../support/testers/vocabulary';
import type { Keywords } from './keywords';

const ofTerminal = (test: CaseRun, party?: string): void => rehearseParties(test, 'the terminal', party);

const calling = noting({ needs: needsToCall });
const callingWith = noting({
  needs: (needs, person: string, party: string, _ssPdus: string, table?: Table) =>
    needsToCall(needs, person, party, table),
});
const answering = noting<[string, Table?]>({
  needs: needsToAnswer,
  rehearse: (test, person, table) => rehearseAnswer(test, person, undefined, table),
});
const answeringWith = noting<[string, string, Table?]>({ needs: needsToAnswer, rehearse: rehearseAnswer });
const hangingUp = noting({ needs: needsToHangUp, rehearse: rehearseParties });
const userHangingUp = noting({
  needs: (needs, party: string) => needsToHangUp(needs, 'the user', party),
  rehearse: ofTerminal,
});
const picking = noting({ needs: needsToConnect, rehearse: ofTerminal });
const connecting = noting({ checks: 'under Then', needs: needsToConnect, rehearse: ofTerminal });
const connected = noting({ checks: 'under Then', needs: (needs, { kind }: Parties) => needsLink(needs, kind) });
const incoming = noting({ needs: (needs) => needsTerminalCall(needs, 'incoming') });
const outgoing = noting({ needs: (needs) => needsTerminalCall(needs, 'outgoing') });
const ofGroup = noting({ needs: (needs) => needsTerminalCall(needs, 'group') });
const betweenUsers = noting({ needs: (needs) => needsSubscriberCall(needs, 'individual') });
const enteringLate = noting({ needs: (needs) => needsSubscriberCall(needs, 'group') });

/** The basic call, which the services need but which is not under test. */
export function callSteps({ Given, When, Then }: Keywords): void {
  When('{person} calls {party}', calling, function (person, party) {
    return call(this.tnss, person, party);
  });
  When('{person} calls {party}:', calling, function (person, party, table) {
    return call(this.tnss, person, party, undefined, table.raw());
  });
  When('{person} calls {party} with {message}', callingWith, function (person, party, ssPdus) {
    return call(this.tnss, person, party, ssPdus);
  });
  When('{person} calls {party} with {message}:', callingWith, function (person, party, ssPdus, table) {
    return call(this.tnss, person, party, ssPdus, table.raw());
  });

  When('{person} answers', answering, function (person) {
    return answer(this.tnss, person);
  });
  When('{person} answers:', answering, function (person, table) {
    return answer(this.tnss, person, undefined, table.raw());
  });
  When('{person} answers with {message}', answeringWith, function (person, ssPdus) {
    return answer(this.tnss, person, ssPdus);
  });
  When('{person} answers with {message}:', answeringWith, function (person, ssPdus, table) {
    return answer(this.tnss, person, ssPdus, table.raw());
  });
  When('the user answers the call with {party}', picking, function (party) {
    return this.tnss.network.answer(this.tnss.cast.get(party));
  });

  When('{person} hangs up', hangingUp, function (person) {
    return hangUp(this.tnss, person);
  });
  When('the user hangs up the call with {party}', userHangingUp, function (party) {
    return hangUp(this.tnss, 'the user', party);
  });
  When('{user} hangs up the call with {party}', hangingUp, function (user, party) {
    return hangUp(this.tnss, user, party);
  });

  Given('{user} does not answer D-DISCONNECT by itself', noting({ needs: needsLink }), function (user) {
    this.tnss.subscribers.withholdRelease(this.tnss.cast.get(user));
  });

  Then('the call is connected', connecting, function () {
    return this.tnss.network.connect();
  });
  Then('the call with {party} is connected', connecting, function (party) {
    return this.tnss.network.connect(this.tnss.cast.get(party));
  });
  Then('{members} is/are connected', connected, function (members) {
    return awaitConnected(this.tnss, members);
  });

  Given('the terminal is in an incoming call', incoming, function () {
    return putTerminalInCall(this.tnss, 'incoming');
  });
  Given('the terminal is in an outgoing call', outgoing, function () {
    return putTerminalInCall(this.tnss, 'outgoing');
  });
  Given('the terminal is in a group call', ofGroup, function () {
    return putTerminalInCall(this.tnss, 'group');
  });
  Given('{user} is in a call with {user}', betweenUsers, function (caller, called) {
    return putUsersInCall(this.tnss, caller, called);
  });

  When('{user} enters the call of {group} late', enteringLate, function (user, group) {
    const { subscribers, cast } = this.tnss;
    return subscribers.enterLate(cast.get(user), cast.get(group));
  });
}
