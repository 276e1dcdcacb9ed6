import { expectOutcomes } from '../support/testers/outcomes';
import { lateEntryTime } from '../support/bench/bench';
import { suggest } from '../support/bench/suggest';
import { StepError } from '../support/language/failure';
import { serviceTimers } from '../support/services';
import { keepPrivate } from '../support/testers/privacy';
import type { StepForm } from '../support/testers/vocabulary';
import { UnableError } from '../support/sap/driver';
import { MESSAGE, NEIGHBOUR, needsLink, PARTY, pattern, ROLE } from './words';

function timerNamed(name = ''): string {
  const timers = serviceTimers();
  const found = timers.find((timer) => timer.name === name);
  if (!found)
    throw new StepError(
      `no service has a ${name} timer${suggest(
        name,
        timers.map((timer) => timer.name),
      )}`,
    );
  return found.key;
}

/** Rules that span several messages, and the passing of time. */
export const ruleSteps: StepForm[] = [
  {
    pattern: pattern(`(?<who>user ${ROLE}|${NEIGHBOUR}) is answered by outcome with (?<name>${MESSAGE})`),
    table: 'required',
    needs: (needs, { who = '' }) => needsLink(needs, who),
    run: (test, { who = '', name = '' }, table) => expectOutcomes(test, who, name, table),
  },
  {
    pattern: pattern(`the (?<what>identity|number) of (?<party>${PARTY}) appears in nothing sent to (?<who>${PARTY})`),
    needs(needs, { party = '', who = '' }) {
      // Among radios, only a tap hears what is sent to a group.
      if (party.startsWith('radio') && who.startsWith('group')) needs.tap = true;
      else needsLink(needs, who);
    },
    run: (test, { what, party = '', who = '' }) => keepPrivate(test, test.cast.get(party), what === 'number', who),
  },
  {
    pattern: pattern('the (?<timer>[A-Z].+) timer runs out'),
    needs: (needs, { timer }) => void needs.timers.add(timerNamed(timer)),
    run({ bench, inbox }, { timer }) {
      const ms = new Map(Object.entries(bench.timers)).get(timerNamed(timer));
      if (ms === undefined) throw new UnableError(`the bench file does not give timers.${timerNamed(timer)}`);
      // What comes in the first half is too early; the next step waits out the second.
      return inbox.pass(ms / 2, ms / 2);
    },
  },
  {
    pattern: pattern('the late entry time passes'),
    run: ({ bench, inbox }) => inbox.pass(lateEntryTime(bench)),
  },
  {
    pattern: pattern('(?<count>\\d+) silence periods? pass(?:es)?'),
    run: ({ bench, inbox }, { count }) => inbox.pass(Number(count) * bench.timers.silence),
  },
];
