import { NEIGHBOUR_PROFILES } from '../bench/profiles';
import { cellsOf, parsePhrase } from '../language/cells';
import { isSapUser, type Parties } from '../language/words';
import { optionsOfCall } from './call-options';
import type { Needs, Table } from './needs';

/** What each kind of step needs of a bench. */

/** The row that a driver must be able to set, to pick one of several calls. */
const BY_REFERENCE: Table = [['Call reference', 'any']];
const SET_UP = /^(\S+-SETUP|ISI-ORIGINATING SETUP)\b(?! ACKNOWLEDGE)/;

/** Notes the link by which the harness plays `who`. */
export function needsLink(needs: Needs, who: string): void {
  if (who.startsWith('neighbour')) needs.neighbours.add(who.slice('neighbour '.length));
  else if (!isSapUser(who)) needs.air = true;
}

/** Notes the PICS options of a set-up with these rows. */
function needsCall(needs: Needs, toGroup: boolean, table: Table = []): void {
  for (const option of optionsOfCall(cellsOf(table), toGroup)) needs.options.add(option);
}

function needsPrimitive(needs: Needs, point: string, name: string, upward: boolean, table: Table = []): void {
  needs.primitives.push({ point, name, upward, cells: cellsOf(table), byParty: table === BY_REFERENCE });
}

function needsToDo(needs: Needs, who: string, primitive: string, table?: Table): void {
  needsLink(needs, who);
  if (isSapUser(who)) needsPrimitive(needs, who, primitive, false, table);
}

export function needsProfile(needs: Needs, { roles }: Parties, profile: string): void {
  needs.profiles.push(...roles.map(() => profile));
  if (NEIGHBOUR_PROFILES.includes(profile) || profile === 'migrated') needs.neighbours.add('N1');
  for (const name of profile.match(/N\d/g) ?? []) needs.neighbours.add(name);
}

export function needsHome(needs: Needs, _parties: Parties, home: string): void {
  if (home.startsWith('neighbour')) needsLink(needs, home);
}

export function needsToHearGroup(needs: Needs): void {
  needs.air = true;
  needsPrimitive(needs, 'the user', 'TNCC-SETUP indication', true);
}

export function needsToSend(needs: Needs, who: string, message: string, table?: Table, toGroup = false): void {
  needsLink(needs, who);
  if (SET_UP.test(message)) needsCall(needs, toGroup || message.startsWith('ISI-'), table);
}

export function needsToIssue(needs: Needs, who: string, name: string, table?: Table): void {
  needsPrimitive(needs, who, name, false, table);
  if (name === 'TNCC-SETUP request') needsCall(needs, false, table);
}

export function needsToObserve(needs: Needs, who: string, message: string, table?: Table): void {
  needsLink(needs, who);
  if (!isSapUser(who)) return;
  for (const name of parsePhrase(message).items.flat()) needsPrimitive(needs, who, name, true, table);
}

export function needsToOverhear(needs: Needs, party: string, who: string): void {
  // Among radios, only a tap hears what is sent to a group.
  if (party.startsWith('radio') && who.startsWith('group')) needs.tap = true;
  else needsLink(needs, who);
}

export function needsToCall(needs: Needs, who: string, party: string, table?: Table): void {
  needsToDo(needs, who, 'TNCC-SETUP request', table);
  needsCall(needs, party.startsWith('group'), table);
  if (party.startsWith('external')) needs.options.add('gateway');
}

export function needsToAnswer(needs: Needs, who: string): void {
  needsToDo(needs, who, 'TNCC-SETUP response');
  if (!isSapUser(who)) needsCall(needs, false);
}

/** `party` picks one of several calls. */
export function needsToHangUp(needs: Needs, who: string, party?: string): void {
  if (party) needs.air = true;
  needsToDo(needs, who, 'TNCC-RELEASE request', party ? BY_REFERENCE : []);
}

/** For a call of the terminal. `party` picks one of several. */
export function needsToConnect(needs: Needs, party?: string): void {
  needs.air = true;
  needsToDo(needs, 'the user', 'TNCC-SETUP response', party ? BY_REFERENCE : []);
}

export function needsTerminalCall(needs: Needs, kind: 'incoming' | 'outgoing' | 'group'): void {
  needs.air = true;
  needsCall(needs, kind === 'group');
  needsToDo(needs, 'the user', kind === 'outgoing' ? 'TNCC-SETUP request' : 'TNCC-SETUP response');
}

export function needsSubscriberCall(needs: Needs, kind: 'individual' | 'group'): void {
  needs.air = true;
  needsCall(needs, kind === 'group');
}
