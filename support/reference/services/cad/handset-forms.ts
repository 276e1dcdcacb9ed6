import type { Address, Ranged } from '../../../pdus';
import { CHANGE } from '../../../services/cad/pdus';
import { Entry, externalNumber, listOf, radioNumber, wholeNumber } from '../../terminal/handset/entry';
import { type Item, leadsTo, Menu, type Page, type Pages } from '../../terminal/handset/pages';
import { listText, type Radio } from '../../terminal/handset/part';
import { Choice, form, Keyed } from '../../terminal/handset/settings';
import { DISPATCHER_CALLED, KINDS } from './handset-messages';

const NUMBERS = listOf(radioNumber);
const CHANGES = [
  'No modification',
  'Delete specified restrictions',
  'Delete all restrictions',
  'Add specified restrictions',
  'Add restrictions to all elements',
];
/** EN 300 392-9 table 22. Those from the fourth on have digits. */
const RULES = [
  'All calls',
  'Only international calls restricted',
  'Only emergency calls allowed',
  'Specific number restricted',
  'Number prefix restricted',
  'Specific number allowed',
  'Number prefix allowed',
];
const FIRST_WITH_DIGITS = 3;

/** A list that may mix numbers with rules for external numbers, or one range. */
class Destinations implements Item {
  value: Ranged<Address> | undefined;

  get label(): string {
    return `Restricted destinations: ${listText(this.value) ?? '-'}`;
  }

  choose(pages: Pages): void {
    pages.open(
      new Menu('Restricted destinations', () => [
        leadsTo('Add numbers', () => new Entry('Numbers', NUMBERS, (numbers = []) => this.add(numbers))),
        leadsTo('Add a rule for external numbers', () => this.rules()),
        { label: 'Clear', choose: () => (this.value = undefined) },
        { label: `Done: ${listText(this.value) ?? '-'}`, choose: () => pages.close() },
      ]),
    );
  }

  private add(more: Ranged<Address>): void {
    this.value = Array.isArray(more) && Array.isArray(this.value) ? [...this.value, ...more] : more;
  }

  private rules(): Page {
    const item = (label: string, numberType: number): Item => ({
      label,
      choose: (pages) => {
        pages.close();
        if (numberType < FIRST_WITH_DIGITS) return this.add([{ external: { numberType } }]);
        pages.open(new Entry(label, externalNumber, (_, digits) => this.add([{ external: { numberType, digits } }])));
      },
    });
    return new Menu('Rule', () => RULES.map(item));
  }
}

function forUsers<T>(title: string, users: Keyed<T>, rows: Item[], act: (restrictedUser: T) => void): Page {
  return form(title, [users, ...rows], {
    label: 'Send',
    lacks: () => (users.value ? undefined : 'Give the users'),
    act: () => act(users.value as T),
  });
}

function switchOn(radio: Radio, title: string): Page {
  const dispatchers = new Keyed('Dispatchers', NUMBERS);
  return forUsers(title, new Keyed('Users', NUMBERS), [dispatchers], (restrictedUser) =>
    radio.send({ pdu: 'CAD ACTIVATE', restrictedUser, dispatcher: dispatchers.value }),
  );
}

function switchOff(radio: Radio, title: string): Page {
  return forUsers(title, new Keyed('Users', NUMBERS), [], (restrictedUser) =>
    radio.send({ pdu: 'CAD DEACTIVATE', restrictedUser }),
  );
}

function lookUp(radio: Radio, title: string): Page {
  return forUsers(title, new Keyed('Users', radioNumber), [], (restrictedUser) =>
    radio.send({ pdu: 'CAD INTERROGATE', restrictedUser }),
  );
}

function change(radio: Radio, title: string): Page {
  const activation = new Choice('Call authorization', ['Off', 'On'], 1);
  const kind = new Choice('Change', CHANGES, CHANGE.add);
  const dispatchers = new Keyed('Dispatchers', NUMBERS);
  const incoming = new Choice('Incoming calls restricted', KINDS);
  const outgoing = new Choice('Outgoing calls restricted', KINDS);
  const callers = new Keyed('Restricted callers', NUMBERS);
  const destinations = new Destinations();
  const areas = new Keyed('Restricted areas', listOf(wholeNumber(15)));
  const called = new Choice('Dispatcher is called', DISPATCHER_CALLED, 1);
  const rows = [activation, kind, dispatchers, incoming, outgoing, callers, destinations, areas, called];
  return forUsers(title, new Keyed('Users', NUMBERS), rows, (restrictedUser) =>
    radio.send({
      pdu: 'CAD DEFINE',
      restrictedUser,
      typeOfRestrictionChange: kind.value,
      activationType: activation.value,
      interceptionType: called.value,
      calledRestriction: incoming.value,
      callingRestriction: outgoing.value,
      dispatcher: dispatchers.value,
      restrictedSource: callers.value,
      restrictedDestination: destinations.value,
      restrictedArea: areas.value,
    }),
  );
}

/** What an authorized user can ask of the network. */
export function managementItems(radio: Radio): Item[] {
  const forms = {
    'Switch on': switchOn,
    'Switch off': switchOff,
    'Change restrictions': change,
    'Look up restrictions': lookUp,
  };
  return Object.entries(forms).map(([title, open]) => leadsTo(title, () => open(radio, title)));
}
