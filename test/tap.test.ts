import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { VOCABULARY } from '../steps';
import { type BenchFile, loadBench } from '../support/bench/bench-file';
import { ignore } from '../support/links/channel';
import type { TappedPdu, TapListener } from '../support/links/tap';
import { benchOf, referenceBenchFile, referenceSite } from '../support/run/reference-bench';
import { Session } from '../support/run/session';
import { referenceOptions } from '../support/run/setup';
import { startSimulation } from '../support/run/simulation';
import { realSite, type Site } from '../support/run/wiring';
import { plan } from '../support/suite/plan';
import { loadSuite } from '../support/suite/suite';
import { casesWhere, named } from './air-proxy';
import { run, scratch, tnss } from './cli';
import { execute } from './executing';

const LIVE = casesWhere('live', () => true);
const [U_SETUP, HIDDEN, SHOWN] = ['CI-LIVE-TAP-01-restriction', 'CI-LIVE-02-hook', 'CI-LIVE-01-hook'];
const said = ({ results }: Awaited<ReturnType<typeof execute>>) =>
  results.map(({ verdict, reason }) => `${verdict}: ${reason}`);
const faulty = (fault?: string) => referenceOptions({ fault });
const like = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));
const typeOf = ({ uplink, bits }: TappedPdu) => `${uplink ? 'U' : 'D'}${parseInt(bits.slice(0, 5), 2)}`;

describe.skipIf(process.platform === 'win32')('radios on pseudo-terminals, and a station log', () => {
  async function served(fault?: string, change: (log: string) => Partial<BenchFile> = () => ({})) {
    const log = join(scratch(), 'station.log');
    const simulation = await startSimulation({ ...(await faulty(fault)), role: 'live', tap: log });
    onTestFinished(() => simulation.close());
    return { log, site: realSite(benchOf({ ...simulation.bench, ...change(log) })) };
  }

  it.each<[string | undefined, RegExp, RegExp]>([
    [undefined, /^PASS/, /^PASS/],
    ['ignores-clir-choice', /^FAIL.*first difference at bit 24.*fault in radio A/, /^FAIL.*fault in radio A/],
    ['ci-leaks-restricted-caller', /^FAIL.*CI-4.5.2.2-1.*fault in the network$/, /^FAIL.*fault in the network/],
  ])('with the fault %s', async (fault, ...reasons) => {
    const { site, log } = await served(fault);
    expect(said(await execute(site, named(U_SETUP, HIDDEN)))).toEqual(like(...reasons));
    expect(readFileSync(log, 'utf8')).toContain('TlaTlDataIndBl');
  });

  const TAIL = `let at = 0;
    setInterval(() => {
      const all = require('fs').readFileSync(process.argv[1]);
      process.stdout.write(all.subarray(at));
      at = all.length;
    }, 20);`;

  it.each([
    ['prints the log', TAIL, /^PASS/],
    ['ends', '0', /^INCONC: tap: it has stopped: the output of .* is empty/],
  ])('with a command that %s', async (_, script, reason) => {
    const { site } = await served(undefined, (log) => ({ tap: { command: [process.execPath, '-e', script, log] } }));
    expect(said(await execute(site, named(U_SETUP)))).toEqual(like(reason));
  });

  it('is INCONC on a garbled line, though the SwMI is at fault', async () => {
    const { site, log } = await served('ci-leaks-restricted-caller');
    const garble = () => appendFileSync(log, '[entities/mle] a.rs:1:  rx_prim: SapMsg { msg: TlaTlDataIndBl(TlaTl\n');
    expect(said(await execute(site, named(HIDDEN), garble))).toEqual(like(/^INCONC: tap: .*cut or garbled line/));
  });

  it('stops the run with the name of a log that is not there', async () => {
    const { site } = await served(undefined, (log) => ({ tap: { follow: `${log}.old` } }));
    expect((await execute(site, named(HIDDEN))).stopped).toMatch(/^tap: cannot read .*station\.log\.old/);
  });
});

/** The built-in live bench, with a hand on what its tap shows. */
async function tapped(fault: string | undefined, pass: (pdu: TappedPdu, to: TapListener, site: Site) => unknown) {
  const site = referenceSite('live', await faulty(fault));
  const wiring = site.wire();
  let listener: TapListener;
  await wiring.tap!({ pdu: (pdu) => pass(pdu, listener, site), gap: ignore, ended: ignore });
  const tap = async (to: TapListener) => {
    listener = to;
    return { close: async () => undefined };
  };
  const lasting = { ...wiring, tap };
  return { ...site, wire: () => lasting };
}
const lagging = (fault: string | undefined, ms: number) =>
  tapped(fault, (pdu, to, { clock }) => clock.after(ms, () => to.pdu(pdu)));

describe('a tap that fails', () => {
  it('passes every case while it lags a little', async () => {
    const { results, troubles } = await execute(await lagging(undefined, 900), LIVE);
    expect([results.length, troubles]).toEqual([LIVE.length, []]);
  });

  it.each([3000, 9000, 14_000, 16_500, 40_000])(
    'neither passes nor fails a case while it lags by %d ms',
    async (ms) => {
      const outcome = await execute(await lagging(undefined, ms), LIVE.slice(0, 7));
      expect(said(outcome)).toEqual(Array(7).fill(expect.stringMatching(/^INCONC: tap: /)));
    },
  );

  it.each([
    ['U7', /no U-SETUP from radio A|no offer/],
    ['D7', /no offer of the call to radio B/],
    ['U2', /no connection of radio B/],
    ['D2', /no connection of radio A/],
    ['D3', /no connection of radio B/],
    ['D6', /no release/],
  ])('is INCONC if it drops %s, and the next case is sound again', async (type, reason) => {
    let cases = 0;
    const site = await tapped(
      'ci-leaks-restricted-caller',
      (pdu, to) => (cases === 1 && typeOf(pdu) === type) || to.pdu(pdu),
    );
    const [first, second] = said(await execute(site, named(U_SETUP, SHOWN), () => cases++));
    expect([first, second]).toEqual(like(/^INCONC: tap: /, /^PASS/));
    expect(first).toMatch(reason);
  });

  it('is started again after it has ended', async () => {
    let pdus = 0;
    const site = await tapped(undefined, (pdu, to) => (++pdus === 3 ? to.ended('the pipe broke') : to.pdu(pdu)));
    const outcome = await execute(site, named(U_SETUP, SHOWN));
    expect(said(outcome)).toEqual(like(/^INCONC: tap: it has stopped: the pipe broke/, /^PASS/));
  });

  it('keeps other subscribers out of the trace', async () => {
    const site = await tapped(undefined, (pdu, to) => [{ ...pdu, ssi: 77 }, pdu].forEach(to.pdu));
    const [{ verdict, entries }] = (await execute(site, named(SHOWN))).results as [any];
    expect([verdict, entries.filter(({ address }: any) => address?.ssi === 77)]).toEqual(['PASS', []]);
  });
});

it('takes a call that is dialled while another is about to ring for no lag', async () => {
  const feature = join(scratch(), 'twice.feature');
  const steps = ['When radio A calls radio B', 'And 1 silence period passes', 'And radio A calls radio B'];
  writeFileSync(feature, ['@live', 'Feature: F', 'Scenario: S', ...steps, 'And 5 silence periods pass'].join('\n'));
  const cases = loadSuite([feature]).cases.filter(({ source }) => source.path.endsWith('twice.feature'));
  const reasons = [];
  for (const seed of [1, 2, 3, 4, 5, 6]) reasons.push(...said(await execute(referenceSite('live', { seed }), cases)));
  expect([reasons.length, reasons.filter((reason) => reason.includes('no offer'))]).toEqual([6, []]);
});

describe('whose fault it is', () => {
  it.each([
    ['ignores-clir-choice', HIDDEN, 'radio A'],
    ['wrong-caller', SHOWN, 'radio B'],
    ['wrong-caller', 'CI-LIVE-04', 'radio B'],
    ['ci-leaks-restricted-caller', HIDDEN, 'the network'],
    ['ci-clir-control-ignored', 'CI-LIVE-05', 'the network'],
    ['ci-no-caller-when-direct', 'CI-LIVE-01-direct', 'the network'],
    ['ci-no-caller-when-direct', 'CI-LIVE-04', 'the network'],
  ])('%s in %s: %s, with or without the profiles', async (fault, id, who) => {
    const site = referenceSite('live', await faulty(fault));
    for (const subscribers of [site.bench.subscribers, {}]) {
      const outcome = await execute({ ...site, bench: { ...site.bench, subscribers } }, named(id));
      expect(said(outcome)).toEqual(like(new RegExp(`^FAIL.*the tap shows the fault in ${who}( \\(.*\\))?$`)));
      expect(said(outcome)[0]).not.toContain(' and in ');
    }
  });

  it('is the same when a stored run is judged again', async () => {
    const { out, cases } = await run([
      '--fault',
      'ignores-clir-choice',
      '--case',
      U_SETUP,
      '--case',
      HIDDEN,
      '--case',
      'CI-LIVE-TAP-01-default',
    ]);
    const again = join(scratch(), 'again');
    await tnss(['judge', out, '--out', again, '--no-allure']);
    const verdicts = (list: any[]) => list.map(({ verdict, reason }) => `${verdict}: ${reason}`);
    expect(verdicts(cases)).toEqual(like(/^PASS/, /^FAIL.*radio A/, /^FAIL.*radio A/));
    expect(verdicts(JSON.parse(readFileSync(join(again, 'results.json'), 'utf8')).testCases)).toEqual(verdicts(cases));
  });
});

describe('the bench file', () => {
  it('without a tap runs the other live cases, and says why these do not', async () => {
    const site = referenceSite('live');
    const untapped = { ...site, bench: { ...site.bench, tap: undefined } };
    const skipped = plan(LIVE, [new Session(untapped)], VOCABULARY).filter(({ skip }) => skip);
    expect(skipped.map(({ test }) => test)).toEqual(LIVE.filter(({ summary }) => summary.id.includes('-TAP-')));
    expect(skipped[0]!.skip).toEqual({ verdict: 'NOT_RUN', reason: 'the bench has no tap on the air' });
    expect(new Set(said(await execute(untapped, LIVE)))).toEqual(new Set(['PASS: every expectation was observed']));
  });

  it.each([
    ['live', {}, /tap.*needs either "follow" or "command"/],
    ['live', { follow: 'a.log', command: ['cat'] }, /tap.*needs either/],
    ['live', { folow: 'a.log' }, /folow/],
    ['swmi', { follow: 'a.log' }, /tap.*only a live bench/],
  ] as const)('of a %s bench refuses the tap %j', (role, tap, problem) => {
    const file = join(scratch(), 'bench.json');
    writeFileSync(file, JSON.stringify({ ...referenceBenchFile(role, {}), tap }));
    expect(() => loadBench(file)).toThrow(problem);
  });
});
