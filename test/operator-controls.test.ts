import { describe, expect, it } from 'vitest';
import { sleep } from '../support/links/clock';
import { mergeResults } from '../support/report/merge';
import { documents } from '../support/report/outputs';
import { loadRun, loadTrace } from '../support/report/store';
import { judgeAgain } from '../support/run/again/judge-again';
import type { Reply, Screen } from '../support/sap/operator/person';
import { scratch } from './cli';
import { attend, inTurn, type Meddler, once } from './operator-kit';

/** A request is shown, and the dispatcher allows the call. */
const ALLOW = 'CAD-MS-FE7-01-lowest';
const NEXT = 'CAD-MS-FE7-02';
const PHOTO = { name: 'display.png', mediaType: 'image/png', base64: 'iVBORw0KGgo=' } as const;

const isQuestion = ({ fields }: Screen) => fields.length > 0;
const isConfirmation = ({ kind }: Screen) => kind === 'confirmation';
const isDecision = ({ instructions }: Screen) => instructions.some(({ text }) => text.startsWith('As the dispatcher'));
const control = (action: 'back' | 'repeat') => (): Reply => ({ action });
const wrongChoice: Meddler = async (_, truthful) => (await truthful(), { action: 'answer', answers: { shown: '1' } });
const putThrough: Meddler = (_, __, { handset }) => {
  for (const key of ['ok', 'down', 'ok'] as const) handset.press(key);
  return { action: 'answer', answers: {} };
};

describe('a slip', () => {
  it('in an answer is queried at once, and put right without running the case again', async () => {
    const meddle = inTurn(once(isQuestion, wrongChoice), once(isConfirmation, control('back')));
    const { cases, screens } = await attend([ALLOW], { meddle });
    expect(screens.map(({ kind }) => kind)).toEqual(['task', 'confirmation', 'task', 'task']);
    expect(screens[1].recap).toEqual([expect.stringContaining('You answered: Your call is allowed')]);
    expect(JSON.stringify(screens[1])).not.toContain('waits for your decision');
    expect(screens[2]).toMatchObject({ answers: { shown: '1' }, case: { attempt: 1 } });
    expect(cases[0]).toMatchObject({ verdict: 'PASS', operator: true, warnings: [] });
    expect(cases[0].testimony?.corrections).toEqual([
      expect.stringMatching(/changed "Your call is allowed" to "An int/),
    ]);
  });

  it('that was queried stays in sight when the case is then repeated', async () => {
    const isAskedAgain = ({ answers }: Screen) => 'shown' in answers;
    const meddle = inTurn(
      once(isQuestion, wrongChoice),
      once(isConfirmation, control('back')),
      once(isAskedAgain, control('repeat')),
    );
    const { cases } = await attend([ALLOW], { meddle });
    expect(cases[0]).toMatchObject({ verdict: 'PASS', warnings: [expect.stringContaining('Your call is allowed')] });
  });

  it('on the keys is queried after the case, and the failure that is set aside stays in sight', async () => {
    const meddle = inTurn(once(isDecision, putThrough), once(isConfirmation, control('back')));
    const { folder, cases, screens } = await attend([ALLOW], { meddle });
    expect(screens.find(isConfirmation)?.recap[1]).toContain('allow the intercepted call');
    expect(cases[0].verdict).toBe('PASS');
    expect(cases[0].warnings).toEqual([expect.stringMatching(/gave up attempt 1, which was FAIL: .*CAD DIVERT/)]);
    const [givenUp] = cases[0].otherAttempts ?? [];
    expect(givenUp).toMatchObject({ verdict: 'FAIL', givenUp: 'the operator chose "back"' });
    expect(JSON.stringify(loadTrace(folder, givenUp))).toContain('CAD DIVERT');
    const run = loadRun(folder);
    const page = documents(folder, run.results).get('conformance.html');
    for (const words of ['replaced the FAIL of 1 case', 'Given up: the operator chose', givenUp.trace])
      expect(page).toContain(words);
    expect(mergeResults([run, run]).testCases).toMatchObject([
      { verdict: 'PASS', otherAttempts: [{ verdict: 'FAIL' }] },
    ]);
  });

  it('in the last case is taken back on a closing screen, and its confirmed FAIL is kept', async () => {
    const meddle = inTurn(
      once(isDecision, putThrough),
      once(({ closing }) => closing === true, control('back')),
    );
    const { cases, screens } = await attend([ALLOW], { meddle, closesRun: true });
    expect(screens.filter(({ closing }) => closing).map(({ controls }) => controls)).toEqual([['back'], ['back']]);
    expect(cases).toMatchObject([{ verdict: 'PASS', otherAttempts: [{ verdict: 'FAIL' }] }]);
  });

  it('leaves its FAIL on record when the run is interrupted at the confirmation, and resumed', async () => {
    const stop = new AbortController();
    const leave: Meddler = () => (stop.abort(), new Promise(() => undefined));
    const meddle = inTurn(once(isDecision, putThrough), once(isConfirmation, leave));
    const { folder } = await attend([ALLOW], { meddle, signal: stop.signal });
    const { cases } = await attend([], { out: folder, resume: true });
    expect(cases).toMatchObject([
      { verdict: 'PASS', otherAttempts: [{ verdict: 'FAIL', givenUp: 'the run was interrupted' }] },
    ]);
  });

  it('in an answer that passed its step is undone by back, which runs the case again', async () => {
    const { verdicts, screens } = await attend([ALLOW, NEXT], { meddle: once(isDecision, control('back')) });
    const questions = screens.filter(isQuestion).map(({ case: { number, attempt } }) => [number, attempt]);
    expect(questions).toEqual([
      [1, 1],
      [1, 2],
      [2, 1],
    ]);
    expect(verdicts).toEqual(['PASS', 'PASS']);
  });

  it('in a case that has passed is undone from the first screen of the next', async () => {
    const heard: string[] = [];
    const meddle = inTurn(
      once((screen) => screen.case.id === NEXT, control('back')),
      once((screen) => screen.case.attempt === 2, wrongChoice),
    );
    const onResult = ({ id, verdict }: { id: string; verdict: string }, amended: boolean) =>
      void heard.push(`${id} ${verdict} ${amended}`);
    const { cases, screens } = await attend([ALLOW, NEXT], { meddle, onResult });
    expect(screens[0].controls).toEqual(['repeat', 'skip']);
    expect(heard).toEqual([
      `${ALLOW} PASS false`,
      `${ALLOW} NOT_RUN true`,
      `${ALLOW} INCONC true`,
      `${NEXT} PASS false`,
    ]);
    expect(cases[0].testimony).toMatchObject({ confirmed: true, corrections: [expect.stringContaining('was PASS')] });
  });

  it('leaves no PASS behind when the run stops before the earlier case is done again', async () => {
    const stop = new AbortController();
    const leave: Meddler = () => (stop.abort(), new Promise(() => undefined));
    const meddle = inTurn(
      once((screen) => screen.case.id === NEXT, control('back')),
      once((screen) => screen.case.attempt === 2, leave),
    );
    const { cases } = await attend([ALLOW, NEXT], { meddle, signal: stop.signal });
    expect(cases).toMatchObject(Array(2).fill({ verdict: 'NOT_RUN', pending: true }));
  });

  it('that cannot be read is asked for again, with the problem beside its field', async () => {
    const mistype: Meddler = async (_, truthful) => {
      const { answers } = (await truthful()) as Extract<Reply, { action: 'answer' }>;
      return { action: 'answer', answers: { ...answers, [`${answers.shown}.callingParty`]: 'Bob' } };
    };
    const { verdicts, screens } = await attend([ALLOW], { meddle: once(isQuestion, mistype) });
    expect(screens[1].fields.filter(({ problem }) => problem)).toMatchObject([
      { label: 'From', problem: expect.stringMatching(/^"Bob" cannot be read. Type digits/) },
    ]);
    expect(verdicts).toEqual(['PASS']);
  });
});

describe('the other controls', () => {
  it('keep the notes and photos of every attempt under --repeat', async () => {
    const keep = (name: string) =>
      once(isQuestion, () => ({ action: 'keep', note: name, photos: [{ ...PHOTO, name }] }));
    const byTurn = [keep('first'), undefined, keep('second')];
    let turn = -1;
    const onStart = () => void turn++;
    const { folder, cases } = await attend([ALLOW, NEXT], {
      repeat: 3,
      onStart,
      meddle: (...args) => byTurn[turn]?.(...args),
    });
    const both = ['first', 'second'];
    expect(cases[0]).toMatchObject({ attempts: ['PASS', 'PASS', 'PASS'], testimony: { notes: both, photos: both } });
    expect(loadTrace(folder, cases[0])?.photos?.map(({ name }) => name)).toEqual(both);
  });

  it('skip a case, but only with a reason', async () => {
    const skip = (reason: string) => once(isDecision, () => ({ action: 'skip', reason }));
    const { cases } = await attend([ALLOW, NEXT], { meddle: inTurn(skip(' '), skip('no such menu')) });
    expect(cases).toMatchObject([
      { verdict: 'NOT_RUN', reason: 'the operator skipped it: no such menu' },
      { verdict: 'PASS' },
    ]);
  });

  it('still have a choice undone when they are used on the screen that asks for that', async () => {
    const isUndo = ({ instructions }: Screen) => instructions.some(({ text }) => text.includes('put it back'));
    const meddle = once(isUndo, () => ({ action: 'skip', reason: 'wrong radio' }));
    const { screens, verdicts } = await attend(['CI-MS-COLR-02'], { meddle });
    expect(screens.filter(isUndo).map(({ controls }) => controls.length)).toEqual([3, 0]);
    expect(verdicts).toEqual(['NOT_RUN']);
  });

  it('keep notes and photos over a repeat, and when the run is judged again', async () => {
    const keep = once(isQuestion, () => ({ action: 'keep', note: 'dim display', photos: [PHOTO] }));
    const { folder, cases, screens } = await attend([ALLOW], {
      meddle: inTurn(keep, once(isDecision, control('repeat'))),
    });
    expect(screens.at(-1)?.kept).toEqual({ notes: ['dim display'], photos: ['display.png'] });
    const again = await judgeAgain(folder, { out: scratch() });
    for (const [place, [result]] of [
      [folder, cases],
      [again.folder, again.results.testCases],
    ] as const) {
      expect(result).toMatchObject({ verdict: 'PASS', testimony: { notes: ['dim display'], photos: ['display.png'] } });
      expect(loadTrace(place, result)?.photos).toEqual([PHOTO]);
    }
  });
});

describe('a person', () => {
  it('may take an hour over every screen', async () => {
    const dawdle: Meddler = (_, truthful, { clock }) => sleep(clock, 3_600_000).then(truthful);
    const ids = [NEXT, 'CCBS-MS-RECALL-08', 'CI-MS-CLIR-05', 'CI-MS-COLR-02'];
    const { folder, verdicts } = await attend(ids, { meddle: dawdle });
    expect(verdicts).toEqual(Array(4).fill('PASS'));
    const { results } = await judgeAgain(folder, { out: scratch() });
    expect(results.testCases.map(({ verdict }) => verdict)).toEqual(verdicts);
  });

  it.each([
    ['cad-one-cause-only', 'CAD-MS-FE1-01', 'the display'],
    ['cad-divert-accepts', NEXT, 'the air'],
  ])('confirms once what the fault %s causes in %s on %s, and it is judged the same again', async (fault, id) => {
    const { folder, cases, screens, verdicts } = await attend([id], { fault });
    const failed = cases.filter(({ verdict }) => verdict === 'FAIL');
    expect(failed.map(({ testimony }) => testimony?.confirmed)).toContain(true);
    expect(screens.filter(isConfirmation)).toHaveLength(failed.length);
    const { results } = await judgeAgain(folder, { out: scratch() });
    expect(results.testCases.map(({ verdict }) => verdict)).toEqual(verdicts);
  });
});
