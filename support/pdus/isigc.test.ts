import { describe, expect, it } from 'vitest';
import { CodecError, decode, encode, parseWord } from '../codec';
import { codingRegistry } from './coding-registry';
import { isigc, UNREADABLE_PROFILES } from './isigc';

const bits = (text) => text.replace(/\s/g, '');
const ID = 'isi.numberParameters';
const form = (value) => ({ codings: { [ID]: value } });
const TSI = '0'.repeat(47) + '1';
/** An ISI-CONNECT from the number 7, with SS-CLIR invoked: plan 1, type 2, and then `screening`. */
const connect = (screening) => bits(`100100 0 00 0 0 00 00000100 0000 0 1 ${TSI} 00001 0111 0001 010 ${screening} 1 0`);
const FORMS = [
  [9, '01'],
  [12, '1 1 01 0'],
  ['9 and 3 zeros', '01 000'],
];

function outcome(input, options) {
  try {
    return decode(isigc, input, options, true);
  } catch (error) {
    if (error instanceof CodecError) return error;
    throw error;
  }
}

describe('external number parameters', () => {
  it.each(FORMS)('are read and written in the form %s', (value, screening) => {
    const coded = decode(isigc, connect(screening), form(value));
    expect(coded.value).toMatchObject({
      numberingPlanIdentification: 1,
      typeOfNumber: 2,
      screeningIndicator: 1,
      clirInvoked: 1,
    });
    expect(encode(isigc, coded.value, form(value))).toMatchObject({ bits: connect(screening), codings: [ID] });
  });

  it('may lack the screening indicator where it is a type 2 element', () => {
    const { value } = decode(isigc, connect('0'), form(12));
    expect(value).not.toHaveProperty('screeningIndicator');
    expect(encode(isigc, value, form(12)).bits).toBe(connect('0'));
    expect(() => encode(isigc, value)).toThrow('is missing');
  });

  it('name their coding whether another form decodes or not, and no sound message bears it out', () => {
    // This one decodes in 9 bits too, with another screening indicator.
    const misread = bits(`${connect('1 1 00 0').slice(0, -2)} 0 0`);
    for (const input of [misread, ...FORMS.map(([, screening]) => connect(screening)), connect('01').slice(0, -8)]) {
      expect(outcome(input, {}).codings).toEqual([ID]);
    }
    expect(codingRegistry.get(ID)!.kind).toBe('value');
  });

  it('rest on no coding when the number has no digits', () => {
    expect(decode(isigc, bits(`100100 0 00 0 0 00 00000100 0000 0 1 ${TSI} 00000 1 0`)).codings).toEqual([]);
  });

  it('are not taken for group profiles until the coding is set', () => {
    const zeros = (count) => '0'.repeat(count);
    const head = `100010 ${zeros(57)} 0000 00000100 000 00 0000 0 0 ${TSI} 0000 0 ${TSI} 00001 0111 0001 010`;
    const initiate = bits(`${head} 1 1 11 0 0 0 0 0000 0001 0`);
    expect(outcome(initiate, {})).toMatchObject({ codings: [ID], problem: expect.stringContaining(ID) });
    expect(outcome(initiate, form(9))).toMatchObject({ problem: UNREADABLE_PROFILES });
    expect(outcome(initiate, form(12))).toMatchObject({ value: { screeningIndicator: 3, profilesPresent: 0 } });
  });
});

it.each([
  ['ISI-ORIGINATING SETUP', 'groupAttachmentIndicator', 'Attached', 'Not attached'],
  ['ISI-SETUP ACKNOWLEDGE', 'groupAttachmentIndicator', 'Attached', 'Not attached'],
  ['ISI-SETUP ACKNOWLEDGE', 'resourceAllocation', 'Permanent', 'Temporary'],
  ['ISI-SETUP ACKNOWLEDGE', 'speechServicesSupported', 'None', 'TETRA codec'],
  ['ISI-SETUP INITIATE', 'callOwnership', 'Not a call owner', 'A call owner'],
  ['ISI-SETUP INITIATE', 'dispatcherAcceptance', 'SS-CAD not invoked', 'Accepted'],
  ['ISI-SETUP INITIATE', 'callAmalgamation', 'Not amalgamated', 'Amalgamated'],
  ['ISI-CONNECT', 'setUpType', 'Complete', 'Partial'],
  ['ISI-CONNECT', 'callDivertedToDispatcher', 'Not diverted', 'Diverted'],
  ['ISI-DISCONNECT', 'callOwnerRequest', 'Not requested', 'Requested'],
])('%s takes %s by name and by number', (name, key, zero, one) => {
  const element = isigc.members.get(name)!.elements[key]!;
  const glossary = { options: {}, lookup: () => undefined };
  expect([zero, one, '0', '1'].map((text) => parseWord(element, text, glossary))).toEqual([0, 1, 0, 1]);
});

it('explains every one-bit element of a PDU', () => {
  const { layout } = decode(isigc, connect('01'));
  const unexplained = layout.filter((leaf) => leaf.bits.length === 1 && !leaf.meaning);
  expect(unexplained.map(({ name }) => name)).toEqual(['O-bit']);
});
