import { describe, expect, it } from 'vitest';
import { loadSuite } from '../support/suite/suite';
import { run } from './cli';
import { execute } from './executing';
import { strangerInMemory, strangerOnPty } from './stranger/bench';
import { type Habit, HABITS, type Trait } from './stranger/habits';
import { HOME, OTHER_GROUP } from './stranger/radio';

const terminal = loadSuite().cases.filter(({ summary }) => summary.role === 'terminal');
const tagged = (...tags: string[]) => terminal.filter(({ summary }) => tags.some((tag) => summary.tags.includes(tag)));
const identification = tagged('@clip', '@clir');
/** The first row of each scenario, and a withheld caller. */
const sample = identification.filter(
  ({ summary: { id, tags } }, i) =>
    id.endsWith('nothing') || tags.join() !== identification[i - 1]?.summary.tags.join(),
);
const CLIP_OR_CLIR = ['--tags', '@clip or @clir'];

/** Between them, these radios have every habit. */
const RADIOS: Record<string, Habit[]> = {
  plain: [],
  talkative: [
    ...['staleErrors', 'echoStays', 'identifiesOnQuery', 'vendorError', 'splitWrites', 'unprefixedRows'],
    ...['preEmptsAnswers', 'tsi16', 'shortData', 'lateOk', 'noCarrier', 'repeatsNotification', 'transmissionControl'],
    ...['txDemand', 'ambientCalls', 'autoAnswer'],
  ] as Habit[],
  sparing: [
    ...['greeting', 'refusesWithError', 'noHangUp', 'callerComesLater', 'terse', 'instanceZero', 'shortTsi'],
    ...['noProgress', 'neverOk', 'noAlert', 'directNeedsAta'],
  ] as Habit[],
  particular: ['bareSsiAsTsi', 'earlyLayout', 'teOnlyProfile', 'duplexExternal', 'wantsEveryField', 'busyAtFirst'],
  plainSpoken: ['unpaddedTsi', 'zerosForWithheld', 'duplexOnDial', 'noPriority', 'leftRestricted', 'connectAlone'],
  slow: ['slow', 'numericResults', 'refusesWithCme', 'extendedTsi', 'otherGroup', 'lateOk', 'noProgress'],
};

/** A radio that takes no priority cannot reach the purpose of the rows that ask for one, and the reason says so. */
const unexpected = (troubles: string[], habits: string[]) =>
  troubles.filter(
    (one) =>
      !(habits.includes('noPriority') && /^CI-MS-CLIR-16-(data|priority) INCONC: .*AT\+CTSDC.*ERROR: 34/.test(one)),
  );

describe('a conforming stranger, on simulated time', () => {
  it('is tried with every habit', () => {
    expect(new Set(Object.values(RADIOS).flat())).toEqual(new Set(Object.keys(HABITS)));
  });

  it.each(Object.entries(HABITS))('has no trouble with CLIP and CLIR when %s: %s', async (habit) => {
    const { site, radio } = strangerInMemory([habit as Habit]);
    const { troubles, having, session } = await execute(site, sample);
    expect(unexpected(troubles, [habit])).toEqual([]);
    expect(having('PASS').length).toBeGreaterThan(12);
    if (habit !== 'otherGroup' && habit !== 'noHangUp') expect(having('NOT_RUN')).toEqual([]);
    expect(session.identified.terminal).toMatchObject({ identity: { ssi: HOME.ssi, mni: (901 << 14) + 9999 } });
    expect(radio.calls).toEqual([]);
    expect(radio.commands).not.toContain('ATZ');
  });

  it.each(Object.entries(RADIOS))(
    'has no trouble in the whole terminal campaign as the %s radio',
    async (_, habits) => {
      const { troubles, having } = await execute(strangerInMemory(habits).site, terminal);
      expect(unexpected(troubles, habits)).toEqual([]);
      expect(having('PASS').length).toBeGreaterThan(30);
    },
  );

  it('runs the group cases once the bench file names its group', async () => {
    const groups = identification.filter(({ steps }) => steps.some(({ text }) => text.includes('member of group')));
    const unnamed = await execute(strangerInMemory(['otherGroup']).site, groups);
    expect(new Set(unnamed.results.map(({ verdict, reason }) => `${verdict}: ${reason}`))).toEqual(
      new Set(['NOT_RUN: the bench file names no group, and the terminal is not known to hear group 5000']),
    );
    const named = await execute(strangerInMemory(['otherGroup'], { group: OTHER_GROUP }).site, groups);
    expect(named.having('PASS')).toHaveLength(unnamed.results.length);
  });

  it('is NOT_RUN where a case needs the optional ATH that it lacks', async () => {
    const { having } = await execute(strangerInMemory(['noHangUp']).site, sample);
    expect(having('NOT_RUN').length).toBeGreaterThan(0);
    for (const { reason } of having('NOT_RUN')) expect(reason).toMatch(/ATH with \+CME ERROR: 4 .*optional/);
  });

  it('waits for a final result that never comes only once for each command', async () => {
    const elapsed = async (traits: Trait[]) => {
      const { site, clock } = strangerInMemory(traits);
      await execute(site, sample);
      return clock.now();
    };
    expect((await elapsed(['neverOk'])) - (await elapsed([]))).toBeLessThan(4 * 5000);
  });
});

describe('a faulty stranger, on simulated time', () => {
  const failures = async (traits: Trait[]) => {
    const cases = identification.filter(({ summary }) => /^CI-MS-CLI[PR]-01-/.test(summary.id));
    const { having } = await execute(strangerInMemory(traits).site, cases);
    expect(having('ERROR')).toEqual([]);
    return Object.fromEntries(having('FAIL').map(({ id, reason }) => [id, reason]));
  };

  describe.each(Object.entries(RADIOS))('as the %s radio', (_, habits) => {
    it('fails with the clause and the element if it ignores the CLIR choice', async () => {
      const failed = await failures([...habits, 'ignoresClir']);
      expect(failed['CI-MS-CLIR-01-restriction']).toMatch(/392-12-1 clause 4\.3\.3\.1 .*U-SETUP: CLIR control is/);
      expect(failed).not.toHaveProperty('CI-MS-CLIR-01-default');
    });

    it.each<[Trait, string]>([
      ['wrongCaller', 'an-ssi'],
      ['staleCallerLater', 'an-ssi'],
      ['staleCallerAtRelease', 'an-ssi'],
      ['revealsWithheldCaller', 'nothing'],
    ])('fails with the clause and the element for %s', async (defect, row) => {
      const failed = await failures([...habits, defect]);
      expect(failed[`CI-MS-CLIP-01-${row}`]).toMatch(/392-12-1 clause 4\.1\.1\.3 .*Calling line identity is .*200[36]/);
    });
  });

  it('passes nothing if it only answers OK, and is not probed in every case', async () => {
    const { site, clock } = strangerInMemory(['onlyOk']);
    const { results, having, stopped } = await execute(site, terminal);
    expect([stopped, having('PASS', 'FAIL', 'ERROR')]).toEqual([undefined, []]);
    expect(results.length).toBeGreaterThan(40);
    expect(clock.now() / results.length).toBeLessThan(1.3 * 5000);
  });
});

describe.concurrent('a stranger on a real pty and socket', () => {
  it('passes CLIP and CLIR as the sparing radio', async () => {
    const { bench } = await strangerOnPty(RADIOS.sparing);
    const { code, troubles, having } = await run(['--bench', bench, ...CLIP_OR_CLIR]);
    expect(troubles).toEqual([]);
    expect(code).toBe(0);
    expect(having('PASS').length).toBeGreaterThan(30);
  });

  it('has no trouble in half of the terminal campaign as the talkative radio', async () => {
    const { bench } = await strangerOnPty(RADIOS.talkative);
    const { code, troubles, having } = await run(['--bench', bench, '--shard', '1/2']);
    expect(troubles).toEqual([]);
    expect(code).toBe(0);
    expect(having('PASS').length).toBeGreaterThan(30);
    expect(having('NOT_RUN').some(({ reason }) => reason.startsWith('the at driver cannot'))).toBe(true);
  });

  it('fails, with exit code 1, if it ignores the CLIR choice and shows the wrong caller', async () => {
    const { bench } = await strangerOnPty(['ignoresClir', 'wrongCaller']);
    const cases = ['--case', 'CI-MS-CLIP-01-an-ssi', '--case', 'CI-MS-CLIR-01-restriction'];
    const { code, stdout } = await run(['--bench', bench, ...cases]);
    expect(code).toBe(1);
    expect(stdout).toMatch(/FAIL +CI-MS-CLIP-01-an-ssi.*\n.*clause 4\.1\.1\.3 .*Calling line identity/);
    expect(stdout).toMatch(/FAIL +CI-MS-CLIR-01-restriction.*\n.*clause 4\.3\.3\.1 .*CLIR control/);
  });

  it('gets a useful run on AT alone', async () => {
    const { code, having } = await run(['--bench', (await strangerOnPty([], { air: undefined })).bench]);
    expect(code).toBe(0);
    expect(having('PASS').length).toBeGreaterThanOrEqual(5);
    expect(having('NOT_RUN').map(({ reason }) => reason)).toContain('the bench has no air link');
  });

  it('passes nothing on AT alone if it only answers OK', async () => {
    const { code, having } = await run(['--bench', (await strangerOnPty(['onlyOk'], { air: undefined })).bench]);
    expect([code, having('PASS')]).toEqual([3, []]);
  });
});
