import type { CaseRun } from '../support/testers/case-run';
import { cellsOf } from '../support/language/cells';
import type { Needs, Table } from '../support/suite/needs';
import type { StepForm } from '../support/testers/vocabulary';
import { letRefusalPass } from '../support/testers/copies';
import { BASIC_SERVICE } from '../support/pdus';
import { checkMembership } from './roles';
import {
  isSapUser,
  MESSAGE,
  needsCall,
  needsLink,
  needsPrimitive,
  PARTY,
  pattern,
  ROLE,
  ROLES,
  rolesIn,
  SAP_USER,
} from './words';

const CALLER = `(?<who>${SAP_USER}|user ${ROLE})`;
/** Picks one of several calls by its other party. */
const THE_CALL_WITH = `the call with (?<party>${PARTY})`;

const BY_REFERENCE: Table = [['Call reference', 'any']];

function needsToDo(needs: Needs, who: string, primitive: string, table: Table = []): void {
  needsLink(needs, who);
  if (isSapUser(who)) needsPrimitive(needs, who, primitive, false, table);
}

async function call(
  test: CaseRun,
  who: string,
  party: string,
  ssNames: string[] = [],
  table: Table = [],
): Promise<void> {
  const called = test.cast.get(party);
  if (!isSapUser(who)) await letRefusalPass(test, test.cast.get(who));
  if (!isSapUser(who))
    return test.subscribers.send(
      test.cast.get(who),
      'U-SETUP',
      ssNames,
      cellsOf(table),
      test.subscribers.callTo(called),
    );
  return test.application(who).issue('TNCC-SETUP request', cellsOf(table), {
    calledParty: test.cast.glossary('send').lookup('address', party),
    ...(called.number && { externalSubscriberNumber: called.number }),
    basicServiceInformation: called.group ? BASIC_SERVICE.groupSpeech : BASIC_SERVICE.speech,
    hookMethodSelection: Number(!called.group),
  });
}

async function answer(test: CaseRun, who: string, ssNames: string[] = [], table: Table = []): Promise<void> {
  if (who === 'the user') return test.network.answer();
  if (!isSapUser(who)) return test.subscribers.answer(test.cast.get(who), ssNames, cellsOf(table));
  const radio = test.application(who);
  const since = radio.idleSince;
  await radio.reach('TNCC-SETUP indication', since);
  if (!radio.heard('TNCC-SETUP confirm', since)) await radio.issue('TNCC-SETUP response');
}

const listed = (names?: string): string[] => names?.split(' and ') ?? [];

/** The basic call, which the services need but which is not under test. */
export const callSteps: StepForm[] = [
  {
    pattern: pattern(`${CALLER} calls (?<party>${PARTY})(?: with (?<names>${MESSAGE}))?`),
    table: 'optional',
    needs(needs, { who = '', party = '' }, table) {
      needsToDo(needs, who, 'TNCC-SETUP request', table);
      needsCall(needs, party.startsWith('group'), table);
      if (party.startsWith('external')) needs.options.add('gateway');
    },
    run: (test, { who = '', party = '', names }, table) => call(test, who, party, listed(names), table),
  },
  {
    pattern: pattern(`${CALLER} answers(?: with (?<names>${MESSAGE}))?`),
    table: 'optional',
    needs(needs, { who = '' }) {
      needsToDo(needs, who, 'TNCC-SETUP response');
      if (!isSapUser(who)) needsCall(needs, false);
    },
    run: (test, { who = '', names }, table) => answer(test, who, listed(names), table),
  },
  {
    pattern: pattern(`${CALLER} hangs up`),
    needs: (needs, { who = '' }) => needsToDo(needs, who, 'TNCC-RELEASE request'),
    run: (test, { who = '' }) =>
      isSapUser(who)
        ? test.application(who).issue('TNCC-RELEASE request')
        : test.subscribers.hangUp(test.cast.get(who)),
  },
  {
    pattern: pattern(`the user answers ${THE_CALL_WITH}`),
    needs(needs) {
      needs.air = true;
      needsToDo(needs, 'the user', 'TNCC-SETUP response', BY_REFERENCE);
    },
    run: ({ network, cast }, { party = '' }) => network.answer(cast.get(party)),
  },
  {
    pattern: pattern(`(?<who>the user|user ${ROLE}) hangs up ${THE_CALL_WITH}`),
    needs(needs, { who = '' }) {
      needs.air = true;
      needsToDo(needs, who, 'TNCC-RELEASE request', BY_REFERENCE);
    },
    run: (test, { who = '', party = '' }) =>
      isSapUser(who)
        ? test.network.hangUp(test.cast.get(party))
        : test.subscribers.hangUp(test.cast.get(who), test.cast.get(party)),
  },
  {
    pattern: pattern(`(?:the call|${THE_CALL_WITH}) is connected`),
    needs(needs, { party }) {
      needs.air = true;
      needsPrimitive(needs, 'the user', 'TNCC-SETUP response', false, party ? BY_REFERENCE : []);
    },
    run: ({ network, cast }, { party }) => network.connect(party ? cast.get(party) : undefined),
  },
  {
    pattern: pattern(`(?<kind>user|group|radio)s? (?<roles>${ROLES}) (?:is|are) connected`),
    needs: (needs, { kind = '' }) => needsLink(needs, kind),
    async run(test, { kind, roles = '' }) {
      const members = rolesIn(roles).map((role) => test.cast.get(role));
      for (const member of members) {
        const { role } = member;
        if (kind !== 'radio')
          await test.subscribers.connected(
            member,
            members.find((other) => other !== member),
          );
        else
          await test
            .application(`radio ${role}`)
            .reach('TNCC-SETUP confirm', test.application(`radio ${role}`).idleSince);
      }
    },
  },
  {
    pattern: pattern(`the terminal is in (?<kind>an incoming|an outgoing|a group) call`),
    needs(needs, { kind }) {
      needs.air = true;
      needsCall(needs, kind === 'a group');
      needsPrimitive(needs, 'the user', kind === 'an outgoing' ? 'TNCC-SETUP request' : 'TNCC-SETUP response', false);
    },
    async run(test, { kind }) {
      if (kind === 'a group') checkMembership(test, 'G');
      if (kind === 'an outgoing') await call(test, 'the user', 'B');
      else (kind === 'a group' ? test.network.toGroup(test.cast.get('G')) : test.network).send('D-SETUP', [], []);
      await test.network.connect();
    },
  },
  {
    pattern: pattern(`(?<who>user ${ROLE}) is in a call with (?<party>user ${ROLE})`),
    needs(needs, { who = '' }) {
      needsLink(needs, who);
      needsCall(needs, false);
    },
    async run(test, { who = '', party = '' }) {
      await call(test, who, party);
      await answer(test, party);
      for (const role of [who, party]) await test.subscribers.connected(test.cast.get(role));
    },
  },
  {
    pattern: pattern(`(?<who>user ${ROLE}) enters the call of (?<group>group ${ROLE}) late`),
    needs(needs, { who = '' }) {
      needsLink(needs, who);
      needsCall(needs, true);
    },
    run: ({ subscribers, cast }, { who = '', group = '' }) => subscribers.enterLate(cast.get(who), cast.get(group)),
  },
];
