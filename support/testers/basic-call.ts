import { cellsOf } from '../language/cells';
import { isSapUser, type Parties } from '../language/words';
import { BASIC_SERVICE } from '../pdus';
import type { Table } from '../suite/needs';
import type { CaseRun } from './case-run';
import { checkMembership } from './casting';
import { letRefusalPass } from './copies';

/** The moves of the basic call, made by whichever tester plays `who`. `ssPdus` are names joined by "and". */

const listed = (names?: string): string[] => names?.split(' and ') ?? [];

export async function call(test: CaseRun, who: string, party: string, ssPdus?: string, table?: Table): Promise<void> {
  const called = test.cast.get(party);
  if (isSapUser(who))
    return test.application(who).issue('TNCC-SETUP request', cellsOf(table), {
      calledParty: test.cast.glossary('send').lookup('address', party),
      ...(called.number && { externalSubscriberNumber: called.number }),
      basicServiceInformation: called.group ? BASIC_SERVICE.groupSpeech : BASIC_SERVICE.speech,
      hookMethodSelection: Number(!called.group),
    });
  const caller = test.cast.get(who);
  await letRefusalPass(test, caller);
  test.subscribers.send(caller, 'U-SETUP', listed(ssPdus), cellsOf(table), test.subscribers.callTo(called));
}

export async function answer(test: CaseRun, who: string, ssPdus?: string, table?: Table): Promise<void> {
  if (who === 'the user') return test.network.answer();
  if (!isSapUser(who)) return test.subscribers.answer(test.cast.get(who), listed(ssPdus), cellsOf(table));
  const radio = test.application(who);
  const since = radio.idleSince;
  await radio.reach('TNCC-SETUP indication', since);
  if (!radio.heard('TNCC-SETUP confirm', since)) await radio.issue('TNCC-SETUP response');
}

/** Sends a subscriber's answer without waiting for an offer. */
export function rehearseAnswer(test: CaseRun, who: string, ssPdus?: string, table?: Table): void {
  rehearseParties(test, who);
  if (!isSapUser(who)) test.subscribers.send(test.cast.get(who), 'U-CONNECT', listed(ssPdus), cellsOf(table));
}

/** `party` picks one of several calls. */
export function hangUp(test: CaseRun, who: string, party?: string): Promise<void> {
  const other = party === undefined ? undefined : test.cast.get(party);
  if (!isSapUser(who)) return test.subscribers.hangUp(test.cast.get(who), other);
  return other ? test.network.hangUp(other) : test.application(who).issue('TNCC-RELEASE request');
}

/** For a step that needs a call of the IUT's making: checks only that its parties have a part, on this kind of bench. */
export function rehearseParties(test: CaseRun, who: string, party?: string): void {
  if (isSapUser(who)) test.application(who);
  else test.actor(who);
  if (party) test.cast.get(party);
}

export async function awaitConnected(test: CaseRun, { kind, roles }: Parties): Promise<void> {
  const members = roles.map((role) => test.cast.get(role));
  for (const member of members) {
    const radio = kind === 'radio' ? test.application(`radio ${member.role}`) : undefined;
    const party = members.find((other) => other !== member);
    await (radio ? radio.reach('TNCC-SETUP confirm', radio.idleSince) : test.subscribers.connected(member, party));
  }
}

/** A whole set-up on a terminal bench, with user B or group G. */
export async function putTerminalInCall(test: CaseRun, kind: 'incoming' | 'outgoing' | 'group'): Promise<void> {
  if (kind === 'group') checkMembership(test, 'G');
  if (kind === 'outgoing') await call(test, 'the user', 'B');
  else (kind === 'group' ? test.network.toGroup(test.cast.get('G')) : test.network).send('D-SETUP', [], []);
  await test.network.connect();
}

/** A whole set-up on a SwMI bench. */
export async function putUsersInCall(test: CaseRun, caller: string, called: string): Promise<void> {
  await call(test, caller, called);
  await answer(test, called);
  for (const user of [caller, called]) await test.subscribers.connected(test.cast.get(user));
}
