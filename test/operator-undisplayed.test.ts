import { describe, expect, it } from 'vitest';
import { matrixSection } from '../support/report/conformance/matrix';
import { matrixCsv } from '../support/report/matrix';
import { loadRun } from '../support/report/store';
import { judgeAgain } from '../support/run/again/judge-again';
import { driverAdvice } from '../support/run/driver-advice';
import { forecast } from '../support/run/forecast';
import { handsetSite } from '../support/run/handset-site';
import { referenceSite } from '../support/run/reference-bench';
import { prepare } from '../support/run/setup';
import { markup } from '../support/report/markup';
import type { Reply } from '../support/sap/operator/person';
import { scratch } from './cli';
import { attend, feature, type Meddler } from './operator-kit';

const IDENTIFIER = 'Call identifier in TNSS-CAD-REQUEST indication';

describe('a faultless radio with every option', () => {
  it('has a case to run for all that it claims, with AT and a person', async () => {
    const setup = await prepare({}, [handsetSite({ withAt: true })]);
    expect(setup.selected.filter(({ skip }) => skip?.verdict === 'NOT_RUN')).toEqual([]);
    expect(forecast(setup).statements.map(({ statement }) => statement)).toEqual(Array(7).fill('conforms'));
  });

  it('passes the cases that need the cable, or tell calls and requests apart, and is judged the same again', async () => {
    const ids = [
      'CAD-MS-SEQ-05-earlier',
      'CAD-MS-SEQ-06',
      'CI-MS-CLIR-18',
      'CI-MS-CLIR-03-default',
      'CI-MS-COLR-08-earlier',
    ];
    const { folder, cases, verdicts } = await attend(ids, { withAt: true });
    expect(verdicts).toEqual(ids.map(() => 'PASS'));
    const { results } = await judgeAgain(folder, { out: scratch() });
    expect(results.testCases).toMatchObject(cases.map(({ verdict }) => ({ verdict })));
    expect(results.testCases.map(({ unchecked }) => unchecked)).toEqual(cases.map(({ unchecked }) => unchecked));
  });

  it('is told by the plan which drivers complete each service', async () => {
    const setup = await prepare({}, [referenceSite('terminal')]);
    expect(driverAdvice(setup, forecast(setup))).toEqual([
      { drivers: ['operator'], services: ['General', 'COLP', 'COLR', 'CAD', 'CCBS'] },
      { drivers: ['at', 'operator'], services: ['CLIR'] },
    ]);
  });
});

describe('a row that no display shows', () => {
  it('is named beside its requirement, unless the radio then sends its value', async () => {
    const { folder, cases } = await attend(['CAD-MS-EMG-02', 'CAD-MS-SEQ-01-accept']);
    expect(cases.map(({ verdict, unchecked }) => [verdict, unchecked])).toEqual([
      ['PASS', [IDENTIFIER]],
      ['PASS', undefined],
    ]);
    const { results } = loadRun(folder);
    const page = markup`${matrixSection({ folder, results, known: new Map() } as never)}`.text;
    expect(page).toMatch(new RegExp(`id="req-CAD-5.2.17-1"(?:(?!</td>).)*Not checked[^<]*${IDENTIFIER}`));
    expect(matrixCsv(results)).toMatch(new RegExp(`CAD-5.2.17-1,.*parameter unchecked.*${IDENTIFIER}`));
  });

  it('fails a radio whose notice is about the wrong one of two calls', async () => {
    let first: string | undefined;
    let latest: string | undefined;
    const ofLatestCall: Meddler = async (_, truthful) => {
      const reply = (await truthful()) as Extract<Reply, { action: 'answer' }>;
      const key = `${reply.answers.shown}.callReference`;
      const party = reply.answers[key] as string | undefined;
      first ??= party;
      if (party && party !== first) latest = party;
      return latest ? { ...reply, answers: { ...reply.answers, [key]: latest } } : reply;
    };
    const { cases } = await attend(['CI-MS-CLIR-18'], { meddle: ofLatestCall });
    expect(cases).toMatchObject([{ verdict: 'FAIL', reason: expect.stringContaining('Call reference') }]);
  });

  it('keeps a case from running where it may be the purpose, is forbidden, or picks one of two like requests', async () => {
    const scenario = (tag: string, step: string) => `
      ${tag}
      Scenario: ${step}
        When the network sends D-FACILITY with CAD REQUEST and CAD REQUEST:
          | 1: SS-CAD intercepting SwMI call identifier | 1 |
          | 2: SS-CAD intercepting SwMI call identifier | 2 |
          | Interception cause | Restricted area |
          | Circuit mode type | Speech |
        Then the user ${step}:
          | Call identifier | 1 |`;
    const paths = feature(`@cad\nFeature: Own
      ${scenario('', 'gets TNSS-CAD-REQUEST indication')}
      ${scenario('@display-suffices', 'gets no TNSS-CAD-CANCEL indication')}
      ${scenario('@display-suffices', 'issues TNSS-CAD-ACCEPT response')}
        And the terminal sends CAD ACCEPT`);
    const { cases } = await attend([], { paths });
    expect(cases.map(({ verdict, reason }) => `${verdict}: ${reason}`)).toEqual([
      `NOT_RUN: the operator driver cannot see ${IDENTIFIER}`,
      expect.stringMatching(/^NOT_RUN: .*cannot see Call identifier in TNSS-CAD-CANCEL/),
      expect.stringMatching(/^NOT_RUN: .*cannot tell the intercepted calls apart/),
    ]);
  });
});
