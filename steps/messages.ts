import type { CaseRun } from '../support/testers/case-run';
import { cellsOf, parsePhrase } from '../support/language/cells';
import { StepError } from '../support/language/failure';
import type { Actor } from '../support/testers/tester';
import type { Template } from '../support/language/template';
import type { Table } from '../support/suite/needs';
import type { StepForm } from '../support/testers/vocabulary';
import { ss } from '../support/pdus';
import {
  isSapUser,
  MESSAGE,
  NEIGHBOUR,
  needsCall,
  needsLink,
  needsPrimitive,
  needsToObserve,
  pattern,
  ROLE,
  SAP_USER,
} from './words';

export const SENDER = `(?<who>the network|user ${ROLE}|${NEIGHBOUR}) sends(?: to (?<group>group ${ROLE}))?`;
const RECEIVER = `${SAP_USER}|(?:user|group) ${ROLE}|${NEIGHBOUR}`;

/** "the terminal sends" and "user B gets" are the same kind of step: the harness observes the IUT. */
const observed = (terminal: string, others: string): string =>
  `(?<who>the terminal(?= (?:${terminal}) )|(?:${RECEIVER})(?= (?:${others}) ))`;

export function senderOf(test: CaseRun, who = '', group?: string): Actor {
  return group ? test.network.toGroup(test.cast.get(group)) : test.actor(who);
}

function templatesOf(test: CaseRun, who: string, message: string, table: Table): Template[] {
  const { carriers, items } = parsePhrase(message);
  if (items.length > 1 && table.length > 0)
    throw new StepError('a table can go with one expected PDU only: write a step for each');
  const cells = cellsOf(table);
  return items.map((names) =>
    isSapUser(who) ? test.application(who).template(names, cells) : test.actor(who).template(names, carriers, cells),
  );
}

async function look(test: CaseRun, who: string, template: Template): Promise<void> {
  if (isSapUser(who)) await test.application(who).look(template);
}

const needs: StepForm['needs'] = (all, { who = '', message = '' }, table) => needsToObserve(all, who, message, table);

/** PDUs and primitives, sent and expected. */
export const messageSteps: StepForm[] = [
  {
    pattern: pattern(`${SENDER} (?<message>${MESSAGE})`),
    table: 'optional',
    needs(all, { who = '', group, message = '' }, table) {
      needsLink(all, who);
      if (/^(\S+-SETUP|ISI-ORIGINATING SETUP)\b(?! ACKNOWLEDGE)/.test(message))
        needsCall(all, group !== undefined || message.startsWith('ISI-'), table);
    },
    run(test, { who, group, message = '' }, table) {
      const { carriers, items } = parsePhrase(message);
      if (carriers.length > 1 || items.some((names) => names.length > 1))
        throw new StepError('the harness cannot send one PDU "or" another');
      const names = items.flat();
      const bare = carriers.length === 0 && !ss.members.has(names[0] ?? '');
      senderOf(test, who, group).send(bare ? message : carriers[0], bare ? [] : names, cellsOf(table));
    },
  },
  {
    pattern: pattern(`(?<who>${SAP_USER}) issues (?<name>${MESSAGE})`),
    table: 'optional',
    needs(all, { who = '', name = '' }, table) {
      needsPrimitive(all, who, name, false, table);
      if (name === 'TNCC-SETUP request') needsCall(all, false, table);
    },
    async run(test, { who, name = '' }, table) {
      await test.application(who).issue(name, cellsOf(table));
    },
  },
  {
    pattern: pattern(
      `${observed('sends|has sent', 'gets|has got')} (?<verb>sends|has sent|gets|has got) (?<message>${MESSAGE})`,
    ),
    table: 'optional',
    needs,
    async run(test, { who = '', verb = '', message = '' }, table) {
      for (const template of templatesOf(test, who, message, table)) {
        await look(test, who, template);
        await test.inbox.expect(template, verb.startsWith('has'));
      }
    },
  },
  {
    pattern: pattern(`${observed('may send', 'may get')} may (?:send|get) (?<message>${MESSAGE})`),
    table: 'optional',
    needs: (all, { who = '' }) => needsLink(all, who),
    run(test, { who = '', message = '' }, table) {
      // What no driver can see needs no allowance.
      if (isSapUser(who) && !test.application(who).hears(message)) return;
      for (const template of templatesOf(test, who, message, table)) test.inbox.allow(template);
    },
  },
  {
    pattern: pattern(`${observed('sends', 'gets')} (?:sends|gets) no (?<message>${MESSAGE})`),
    table: 'optional',
    needs,
    async run(test, { who = '', message = '' }, table) {
      for (const template of templatesOf(test, who, message, table)) {
        await test.inbox.forbid((one) => template.matches(one), `no ${template.description}`);
        await look(test, who, template);
      }
    },
  },
  {
    pattern: pattern(
      `(?<who>the terminal(?= sends)|(?:(?:user|group) ${ROLE}|${NEIGHBOUR})(?= gets)) (?:sends|gets) nothing`,
    ),
    needs: (all, { who = '' }) => needsLink(all, who),
    run(test, { who = '' }) {
      // Naming any PDU checks the role, and counts this link among those that must prove the IUT alive.
      const { point } = test.actor(who).template(['RAW SS PDU'], [], []).wanted;
      return test.inbox.forbid((one) => one.point === point && !one.passable, 'nothing');
    },
  },
];
