import { describe, expect, it } from 'vitest';
import { VOCABULARY } from '../steps';
import { Executor } from '../support/run/executor';
import { plan } from '../support/suite/plan';
import type { CaseResult } from '../support/judge/results';
import { Session } from '../support/run/session';
import { loadSuite, type TestCase } from '../support/suite/suite';
import { bySetting, tryOnce } from '../support/proof/trial';
import { type ReferenceOptions, referenceSite } from '../support/run/reference-bench';
import { codingRegistry } from '../support/pdus';
import { CCBS_CAUSES, CCBS_PDUS_OF_TEXT } from '../support/services/ccbs/names';
import { NAMED_FAULTS } from '../support/reference/faults';

type Codings = Record<string, unknown>;

const countingDown = (names: readonly string[]) => Object.fromEntries(names.map((name, i) => [name, 31 - i]));
const CALL = ['areaSelection', 'callPriority', 'clirControl', 'basicServiceInformation'];

/** Made-up values, as someone with the complete CCBS text might enter them. */
const ENTERED: Codings = {
  'ccbs.pduTypes': countingDown(CCBS_PDUS_OF_TEXT),
  'ccbs.rejectCauses': countingDown(CCBS_CAUSES),
  'ccbs.failureCauses': countingDown(CCBS_CAUSES),
  'ccbs.failureCauseWidth': 5,
  'ccbs.cancellationCauses': {
    Unspecified: 7,
    'Cancelled by user': 6,
    'Service duration timer expired': 5,
    'Recall timer expired': 4,
  },
  'ccbs.results': { Unsuccessful: 0, Successful: 1 },
  'ccbs.listFormats': { 'Number of requests': 3, 'List of CCBSI': 2, 'Detailed list': 1 },
  'ccbs.requestMaintained': { 'Not maintained': 1, Maintained: 0 },
  'ccbs.retainCapability': { 'Do not retain': 3, Retain: 2 },
  'ccbs.clirInvoked': { Default: 2, 'No restriction': 0, Restriction: 1 },
  'ccbs.basicServiceType': 2,
  'ccbs.request': ['callIdentifier', ...CALL, 'calledParty'],
  'ccbs.requestAck': ['result', 'rejectCause', 'ccbsi', 'calledParty'],
  'ccbs.userBFree': ['calledParty', 'ccbsi', 'basicServiceInformation'],
};

const LAYOUTS: Record<string, Codings> = {
  'further elements': {},
  'every element': {
    'ccbs.request': ['ccbsi', 'callingParty', 'calledParty', ...CALL, 'callIdentifier'],
    'ccbs.requestAck': ['callIdentifier', ...CALL, 'callingParty', 'calledParty', 'ccbsi', 'result', 'rejectCause'],
    'ccbs.userBFree': ['callIdentifier', ...CALL, 'callingParty', 'calledParty', 'ccbsi'],
  },
  'a REQUEST that names user B and not the call': { 'ccbs.request': [...CALL, 'calledParty'] },
};

const registered = [...codingRegistry.values()];
const ofCcbs = registered.filter(({ id }) => id.startsWith('ccbs.'));
const DEFAULTS: Codings = Object.fromEntries(registered.map((coding) => [coding.id, coding.default]));

const cases = loadSuite().cases.filter(({ summary }) => summary.id.startsWith('CCBS-'));
/** A share of the cases, so that the tests which run many stay quick and still differ. */
const third = (n: number) => cases.filter((_, i) => i % 3 === n);
const only = (id: string) => cases.filter(({ summary }) => summary.id === id);
const unless = (results: CaseResult[], ...verdicts: string[]) =>
  results
    .filter(({ verdict }) => !verdicts.includes(verdict))
    .map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`);

/** Runs against a reference that the bench file presents as real equipment, with codings of its own. */
async function onRealBench(selected: TestCase[], iut: ReferenceOptions, codings: Codings): Promise<CaseResult[]> {
  const sessions = [...new Set(selected.map(({ summary }) => summary.role))].map((role) => {
    const { bench, ...site } = referenceSite(role, iut);
    return new Session({ ...site, bench: { ...bench, iut: { ...bench.iut, reference: false }, codings } });
  });
  const results: CaseResult[] = [];
  const executor = new Executor({
    vocabulary: VOCABULARY,
    sessions,
    strict: true,
    isolate: true,
    onResult: (result) => results.push(result),
  });
  try {
    await executor.run(plan(selected, sessions, VOCABULARY).filter(({ skip }) => !skip));
  } finally {
    await executor.close();
  }
  expect(results.length).toBeGreaterThan(0);
  return results;
}

describe('CCBS values entered in a bench file', () => {
  it('differ here from the default of every CCBS coding', () => {
    expect(Object.keys(ENTERED).sort()).toEqual(ofCcbs.map(({ id }) => id).sort());
    for (const { id, default: value } of ofCcbs) expect(ENTERED[id], id).not.toEqual(value);
  });

  it.each(Object.keys(LAYOUTS))('let the cases pass, with %s in the missing tables', async (name) => {
    const share = third(Object.keys(LAYOUTS).indexOf(name));
    const codings = { ...ENTERED, ...LAYOUTS[name] };
    const results: CaseResult[] = [];
    for (const group of bySetting(share)) results.push(...(await tryOnce(group.cases, { ...group.setting, codings })));
    expect(unless(results, 'PASS')).toEqual([]);
    expect(results).toHaveLength(share.length);
  });

  it('may leave out a cancellation cause that the SwMI uses', async () => {
    const codings = { ...DEFAULTS, 'ccbs.cancellationCauses': { Unspecified: 0 } };
    expect(await onRealBench(only('CCBS-SW-TIMER-01'), {}, codings)).toMatchObject([{ verdict: 'PASS' }]);
  });
});

describe('the verdict on equipment that is not the reference', () => {
  const fault = (id: string) => NAMED_FAULTS.find((one) => one.id === id);

  it('is a provisional pass while the codings are unconfirmed', async () => {
    const results = await onRealBench([...only('CCBS-MS-RECALL-01'), ...only('CCBS-SW-LIST-02')], {}, {});
    expect(results.map(({ verdict }) => verdict)).toEqual(['PASS', 'PASS']);
    for (const { provisional, reason } of results) {
      expect(provisional).toContain('ccbs.pduTypes');
      expect(reason).toMatch(/^provisional/);
    }
  });

  it('stays provisional on just the codings that the bench has not set', async () => {
    const { 'ccbs.listFormats': _, ...others } = DEFAULTS;
    expect(await onRealBench(only('CCBS-SW-LIST-02'), {}, others)).toMatchObject([
      { verdict: 'PASS', provisional: ['ccbs.listFormats'] },
    ]);
  });

  it.each([
    ['ccbs.pduTypes', 'CCBS-SW-LIST-02'],
    ['ccbs.rejectCauses', 'CCBS-SW-PARAM-03-subscribed'],
    ['ccbs.results', 'CCBS-SW-MONITOR-01'],
    ['ccbs.listFormats', 'CCBS-SW-LIST-03'],
    ['ccbs.requestMaintained', 'CCBS-SW-FAILED-02'],
    ['ccbs.retainCapability', 'CCBS-SW-MONITOR-01'],
    ['ccbs.clirInvoked', 'CCBS-SW-INFO-02'],
    ['ccbs.failureCauseWidth', 'CCBS-SW-FAILED-01'],
    ['ccbs.basicServiceType', 'CCBS-SW-INFO-01'],
    ['ccbs.requestAck', 'CCBS-SW-REQUEST-01'],
    ['ccbs.userBFree', 'CCBS-SW-BUSY-01'],
  ])('is INCONC, and names the coding, where only %s is unset and the equipment differs', async (id, test) => {
    const { [id]: _, ...confirmed } = DEFAULTS;
    const [result] = await onRealBench(only(test), { codings: { [id]: ENTERED[id] } }, confirmed);
    expect(result.verdict, result.reason).toBe('INCONC');
    expect(result.provisional).toEqual([id]);
  });

  it('is never FAIL on sound equipment that codes everything otherwise', async () => {
    const results = await onRealBench(third(1), { codings: ENTERED }, {});
    expect(unless(results, 'PASS', 'INCONC')).toEqual([]);
    expect(unless(results, 'PASS').length).toBeGreaterThan(results.length / 2);
  });

  it('is a plain pass once the bench sets what the equipment uses', async () => {
    const results = await onRealBench(third(2), { codings: ENTERED }, { ...DEFAULTS, ...ENTERED });
    expect(unless(results, 'PASS')).toEqual([]);
    expect(results.flatMap(({ provisional }) => provisional)).toEqual([]);
  });

  it.each([
    ['ccbs-always-cancels-all', 'CCBS-MS-CANCEL-01-one'],
    ['ccbs-swaps-parties', 'CCBS-SW-FREE-01'],
  ])('on the fault %s is INCONC until the bench sets the codings, and then FAIL', async (id, test) => {
    const iut = { fault: fault(id) };
    expect(await onRealBench(only(test), iut, {})).toMatchObject([
      { verdict: 'INCONC', reason: expect.stringMatching(/rests on the unconfirmed coding of .*ccbs\.pduTypes/) },
    ]);
    expect(await onRealBench(only(test), iut, DEFAULTS)).toMatchObject([{ verdict: 'FAIL', provisional: [] }]);
  });
});
