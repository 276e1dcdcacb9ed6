import { cellsOf, parsePhrase } from '../language/cells';
import { StepError } from '../language/failure';
import type { Template } from '../language/template';
import { isSapUser } from '../language/words';
import { UnableError } from '../sap/driver';
import { NO_TAP, type Table } from '../suite/needs';
import type { CaseRun } from './case-run';

/** Observes the IUT at `who`. "the terminal sends" and "user B gets" are the same kind of step. */

function templatesOf(test: CaseRun, who: string, message: string, table: Table = [], isExpected = false): Template[] {
  const { carriers, items } = parsePhrase(message);
  if (items.length > 1 && table.length > 0)
    throw new StepError('a table can go with one expected PDU only: write a step for each');
  const cells = cellsOf(table);
  return items.map((names) =>
    isSapUser(who)
      ? test.application(who).template(names, cells, isExpected)
      : test.actor(who).template(names, carriers, cells),
  );
}

async function look(test: CaseRun, who: string, template: Template, isForbidden = false): Promise<void> {
  if (isSapUser(who)) await test.application(who).look(template, isForbidden);
}

async function expectEach(test: CaseRun, who: string, templates: Template[], earlier: boolean): Promise<void> {
  for (const template of templates) {
    await look(test, who, template);
    await test.inbox.expect(template, earlier);
  }
}

/** It must come after the latest stimulus. */
export async function expectNext(test: CaseRun, who: string, message: string, table?: Table): Promise<void> {
  await expectEach(test, who, templatesOf(test, who, message, table, true), false);
}

/** It may have come at any time in the case. */
export async function expectAnyTime(test: CaseRun, who: string, message: string, table?: Table): Promise<void> {
  await expectEach(test, who, templatesOf(test, who, message, table, true), true);
}

export function allow(test: CaseRun, who: string, message: string, table?: Table): void {
  // What no driver can see needs no allowance.
  if (isSapUser(who) && !test.application(who).hears(message)) return;
  for (const template of templatesOf(test, who, message, table)) test.inbox.allow(template);
}

export async function forbid(test: CaseRun, who: string, message: string, table?: Table): Promise<void> {
  for (const template of templatesOf(test, who, message, table)) {
    await test.inbox.forbid((one) => template.matches(one), `no ${template.description}`);
    await look(test, who, template, true);
  }
}

export function forbidAll(test: CaseRun, who: string): Promise<void> {
  // Naming any PDU checks the role, and counts this link among those that must prove the IUT alive.
  const { point } = test.actor(who).template(['RAW SS PDU'], [], []).wanted;
  return test.inbox.forbid((one) => one.point === point && !one.passable, 'nothing');
}

export function expectOnTap(
  { tap, cast }: CaseRun,
  message: string,
  direction: 'from' | 'to',
  party: string,
  table?: Table,
): Promise<void> {
  if (!tap) throw new UnableError(NO_TAP);
  const { carriers, items } = parsePhrase(message);
  const [names = [], ...more] = items;
  if (more.length > 0) throw new StepError('the tap is asked for one PDU at a time: write a step for each');
  return tap.expect(cast.get(party), direction === 'from', names, carriers, cellsOf(table));
}
