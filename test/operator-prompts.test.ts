import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { labelOf, named } from '../support/codec';
import { runCampaign } from '../support/run/campaign';
import { handsetSite } from '../support/run/handset-site';
import { referenceSite } from '../support/run/reference-bench';
import { instructionFor, requestOf } from '../support/sap/operator/instruction';
import { visibleFields } from '../support/sap/operator/person';
import { parameterWording, requestWording, topicOf } from '../support/sap/operator/phrasebook';
import { isDisplayed, Question } from '../support/sap/operator/question';
import { readForm } from '../support/sap/operator/text-form';
import { TextPerson } from '../support/sap/operator/text-person';
import { TypedLines } from '../support/sap/operator/typed-lines';
import { primitive } from '../support/sap/primitive';
import { PRIMITIVES, registerPrimitives } from '../support/sap/primitives';
import { scratch } from './cli';
import { attend, feature, type Meddler } from './operator-kit';

const JARGON = /TNSS|TNCC|\b(PDU|SwMI|SS|SSI|TSI|MNI|CLI[PR]|COL[PR]|CAD|CCBSI?|INFORM\d)\b|\b(indication|primitive)\b/;

/** Every 22nd terminal case that needs a person, with its prompts when each instruction, choice and parameter has its own. */
const ONE_AT_A_TIME = {
  'CAD-MS-FE1-01-undefined': 4,
  'CAD-MS-ACT-04-accepted': 4,
  'CAD-MS-DEF-02-all-calls': 1,
  'CAD-MS-END-01-full-list': 1,
  'CAD-MS-KIND-01-data': 5,
  'CAD-MS-INT-05': 7,
  'CAD-MS-FE7-02': 3,
  'CAD-MS-SEQ-09': 5,
  'CCBS-MS-CANCEL-07-duration': 8,
  'CCBS-MS-RECALL-04-dropped': 10,
  'CCBS-MS-SETUP-02-encrypted': 7,
  'CI-MS-CLIP-01-nothing': 4,
  'CI-MS-CLIP-18-acknowledged': 3,
  'CI-MS-CLIR-08-local': 5,
  'CI-MS-COLP-01-another-ssi': 6,
  'CI-MS-COLP-15': 7,
  'GEN-MS-NOT-02-barred': 3,
  'GEN-MS-CAR-04-alert': 1,
  'GEN-MS-REJ-12': 1,
  'GEN-MS-EXT-02-symbols': 1,
};
const SHARE = Object.keys(ONE_AT_A_TIME);
const BEFORE = Object.values(ONE_AT_A_TIME).reduce((sum, prompts) => sum + prompts);

describe('the prompts', () => {
  it('take a person through cases of every service in at most half as many screens', async () => {
    const { verdicts, screens } = await attend(SHARE);
    expect(verdicts).toEqual(SHARE.map(() => 'PASS'));
    expect(new Set(screens.map(({ number }) => number)).size).toBeLessThanOrEqual(BEFORE / 2);
    for (const {
      case: { purpose },
      instructions,
    } of screens)
      expect([purpose, ...instructions.map(({ text }) => text)].join(' ')).not.toMatch(JARGON);
  });

  it('come one thing at a time for a script, so that its lines keep their places', async () => {
    let lines = 0;
    const meddle: Meddler = async ({ fields }, truthful) => {
      const reply = await truthful();
      lines += Math.max(1, visibleFields(fields, 'answers' in reply ? (reply.answers ?? {}) : {}).length);
      return reply;
    };
    const { verdicts } = await attend(SHARE, { scripted: true, meddle });
    expect(verdicts).toEqual(SHARE.map(() => 'PASS'));
    expect(lines).toBe(BEFORE);
  });

  it('join a choice to its call, and an instruction to the question after it', async () => {
    const { screens } = await attend(['CCBS-MS-SETUP-03-restriction']);
    expect(screens[0]).toMatchObject({ listening: true, fields: [] });
    expect(screens[1]).toMatchObject({
      number: screens[0].number,
      instructions: [{ text: expect.stringMatching(/^Call \d+ with your number hidden[.,]/), done: true }],
      question: 'What does the display show about call-back?',
    });
  });

  it('name the radio on a bench with two', async () => {
    const site = referenceSite('live');
    for (const radio of site.bench.radios) radio.drivers = ['operator'];
    const paths = feature(`@live
      Feature: Own
        Scenario: Own
          When radio B issues TNSS-CLIR-INVOCATION request:
            | CLIR invocation | No restriction |
          And radio B calls radio A`);
    const meddle: Meddler = ({ controls }) =>
      controls.length > 0 ? { action: 'skip', reason: 'seen' } : { action: 'answer', answers: {} };
    const { screens } = await attend([], { sites: [site], paths, meddle });
    expect(screens[0]).toMatchObject({ radio: 'radio B', listening: false });
    expect(screens[0].instructions[0].text).toMatch(/^Call \d+ with your number shown\.$/);
  });

  it('are the same whatever a case expects, and whatever its title and row say', async () => {
    const paths = feature(`@cad
      Feature: Own
        @id:OWN
        Scenario Outline: The radio shows <shown>
          When the network sends D-FACILITY with CAD CANCEL:
            | SS-CAD intercepting SwMI call identifier | 1 |
          Then the user <shown>:
            | <parameter> | <value> |
          Examples:
            | row | shown | parameter | value |
            | area | gets TNSS-CAD-REQUEST indication | Interception cause | Restricted area |
            | data | gets TNSS-CAD-REQUEST indication | Circuit mode type | Data 7.2 |
            | on | gets TNSS-CAD-ACTIVATE indication | Activation result | Activated |
            | none | gets no TNSS-CAD-REJECTED indication | Rejection cause | Restricted area |`);
    const { screens } = await attend([], { paths, meddle: () => ({ action: 'skip', reason: 'seen' }) });
    const shown = screens.map(({ number, controls, case: { label, purpose }, ...rest }) => ({
      label,
      purpose,
      ...rest,
    }));
    expect(shown).toEqual(Array(4).fill(shown[0]));
    expect(shown[0]).toMatchObject({ label: 'OWN', purpose: expect.stringMatching(/^Call authorized by dispatcher/) });
  });

  it('have words of their own for every primitive and parameter that a person can be asked about', () => {
    const specs = [...PRIMITIVES.values()].filter(({ name }) => !/^(TNSS-FACILITY|TNSS-ROLL|PEI-)/.test(name));
    for (const spec of specs.filter(({ upward }) => upward)) {
      const { text, fields } = new Question(topicOf(spec.name), {}, '1-1');
      const words = fields.flatMap(({ label, hint, choices = [] }) => [
        label,
        hint,
        ...choices.map((one) => one.label),
      ]);
      expect([text, ...words].join('\n')).not.toMatch(JARGON);
      expect(text).not.toContain('"');
    }
    for (const spec of specs) {
      const spoken = spec.upward ? [] : (requestWording(spec).spoken ?? []);
      const keys = Object.keys(spec.parameters).filter((key) => isDisplayed(spec, key) && !spoken.includes(key));
      const unworded = keys.filter((key) => parameterWording(spec, key).label === labelOf(key, spec.parameters[key]));
      expect(unworded.filter((key) => !['dispatcher'].includes(key))).toEqual([]);
    }
  });

  it('are made from the names for a service without wording', () => {
    const battery = named(1, ['Low', 'Good, or charging']);
    const spec = primitive('TNSS-ROLL-PRESENT response', { mandatory: { batteryState: battery } });
    expect(instructionFor(spec, requestOf(spec, { batteryState: 1 }, {}))).toBe(
      'On the radio, give the answer "roll present", as follows.\nBattery state: Good, or charging',
    );
    registerPrimitives([primitive('TNSS-ROLL-CHECK indication', { mandatory: { batteryState: battery } })]);
    const question = new Question('TNSS-ROLL', {}, '1-1');
    expect(question.fields.map(({ choices }) => choices?.map(({ label }) => label))).toEqual([
      ['Nothing new', 'Roll check'],
      ['Low', 'Good, or charging'],
    ]);
    expect(question.read({ shown: '1', '1.batteryState': '1' }).primitive?.parameters).toEqual({ batteryState: 1 });
  });
});

describe('the text prompts', () => {
  const calling = (id: string) => `
    @id:${id}
    Scenario: ${id}
      When the network sends D-SETUP:
        | Calling party | 2003 |
      Then the user gets TNSS-CLIP-INFORM1 indication:
        | Calling line identity            | 2003           |
        | SS-CLIR invoked for calling user | No restriction |`;

  async function typing(lines: string[], scripted: boolean, ids = ['ONE']) {
    const input = new PassThrough().end(lines.map((line) => `${line}\n`).join(''));
    let printed = '';
    const person = new TextPerson(new TypedLines(() => input), (text) => (printed += text), scripted);
    const paths = feature(`@clip\nFeature: Own${ids.map(calling).join('')}`);
    const { results } = await runCampaign({ sites: [handsetSite()], paths, person, out: scratch() });
    return { cases: results.testCases, printed };
  }

  it('take the lines of a script that knows nothing of confirmations, by name or by number', async () => {
    const lines = ['1', 'No restriction', '2004', '9', '1', 'Bob', '2', '2003', 'cannot'];
    const { cases, printed } = await typing(lines, true, ['ONE', 'TWO', 'THREE', 'FOUR']);
    expect(cases.map(({ verdict }) => verdict)).toEqual(['FAIL', 'PASS', 'NOT_RUN', 'ERROR']);
    expect(cases[0].testimony).toBeUndefined();
    expect(cases[3].reason).toBe("the operator's input has ended");
    expect(printed).toContain('== Case 2 of 4: TWO\n   Calling line identification presentation');
    expect(printed).not.toMatch(JARGON);
  });

  it('read values that hold spaces, commas and signs of equality', () => {
    const details = ['kind', 'users', 'rule'].map((key) => ({ key, label: key, kind: 'text' as const }));
    expect(readForm('c=external: Prefix = 12 a=Data 2.4 N=8 b=1, 2', details, details)).toEqual({
      kind: 'Data 2.4 N=8',
      users: '1, 2',
      rule: 'external: Prefix = 12',
    });
    expect(readForm('a=1 a=2', details, details)).toBe('Field a is given twice.');
    expect(readForm('7', details, details)).toMatch(/needs the letter/);
  });

  it('take a screen on one line, go back from its fields and its answer, and keep a note and a photo', async () => {
    const photo = join(scratch(), 'display.png');
    writeFileSync(photo, Buffer.from('89504e470d0a1a0a', 'hex'));
    const slip = ['1', 'back', '1 z=1', 'note faint', 'a=2 b=Bob', 'b=2004 e=0'];
    const again = ['maybe', 'back', 'skip', `photo ${photo}.jpg`, `photo ${photo}`, '1 a=no b=2003 e=0', ''];
    const { cases, printed } = await typing([...slip, ...again], false);
    expect(cases[0]).toMatchObject({ verdict: 'PASS', testimony: { notes: ['faint'], photos: ['display.png'] } });
    for (const words of [
      'There is no field z',
      '"Bob" cannot be read',
      'Before, you typed: 1 a=2 b=2004 e=0',
      'Type the reason after',
      'There is no file',
      'Press Enter to finish',
    ])
      expect(printed).toContain(words);
  });
});
