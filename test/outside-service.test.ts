import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { answersOnlyWhatWasAsked } from '../examples/roll-call/monitor';
import { node, ROOT, run, scratch, tnss } from './cli';

const EXAMPLE = join('examples', 'roll-call');
const BENCH = join(EXAMPLE, 'bench.yaml');
const CHECK = '110011 11111111 00001 00000111 0'.replaceAll(' ', '');

/** A user's project with a copy of the example in `roll`, with one change to one of its files. */
function changed(file: string, from: string | RegExp, to: string) {
  const project = scratch();
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(ROOT, join(project, 'node_modules', 'tetra-ss-conformance'), 'junction');
  cpSync(join(ROOT, EXAMPLE), join(project, 'roll'), { recursive: true });
  const path = join(project, 'roll', file);
  const text = readFileSync(path, 'utf8');
  expect(text).toMatch(from);
  writeFileSync(path, text.replace(from, to));
  return project;
}

const verdicts = (cases: any[]) => Object.fromEntries(cases.map(({ id, verdict }) => [id, verdict]));

describe('the example service', () => {
  it.each([
    ['--service', EXAMPLE],
    ['--bench', BENCH],
  ])('is decoded, encoded and covered with %s', async (...flag) => {
    const { stdout } = await tnss(['decode', '--as', 'ss', '--json', CHECK, ...flag]);
    expect(JSON.parse(stdout)).toMatchObject({ pdu: 'CHECK', fields: { service: 'ROLL', round: 7 } });
    const encoded = execFileSync(process.execPath, [join('bin', 'tnss.js'), 'encode', ...flag], {
      cwd: ROOT,
      input: stdout,
    });
    expect(String(encoded)).toBe(`${CHECK}\n`);
    const { requirements } = JSON.parse((await tnss(['coverage', '--json', ...flag])).stdout);
    expect(requirements.find(({ id }: any) => id === 'ROLL-2.2-1').testCases).toEqual(['ROLL-02']);
  });

  it('is a proprietary PDU like any other when it is not named', async () => {
    expect((await tnss(['decode', '--as', 'ss', CHECK])).stdout).toMatch(/^PROPRIETARY SS PDU\n/);
  });

  it('is planned by its options and its primitives, also when it is named twice', async () => {
    const project = changed('bench.yaml', ', roll.battery: yes', '');
    const { stdout } = await tnss(
      ['plan', '--bench', 'roll/bench.yaml', '--service', 'roll', '--tags', '@roll', '--json'],
      project,
    );
    expect(JSON.parse(stdout).testCases).toMatchObject([
      { id: 'ROLL-01', runs: true },
      { id: 'ROLL-02', reason: 'the PICS answers no to roll.battery' },
      { id: 'ROLL-03', reason: 'the bench has no PEI link' },
    ]);
  });

  it('is not claimed by the reference, which says yes to all else', async () => {
    const { cases } = await run(['--service', EXAMPLE, '--case', 'ROLL-01', '--case', 'CI-MS-CLIR-01']);
    expect(cases.filter(({ id }) => id === 'ROLL-01')).toMatchObject([{ verdict: 'NOT_APPLICABLE' }]);
    expect(cases.filter(({ verdict }) => verdict === 'PASS').length).toBeGreaterThan(0);
  });

  it('passes its terminal, and fails one that answers wrongly', async () => {
    const sound = await run(['--bench', BENCH, '--tags', '@roll']);
    expect(verdicts(sound.cases)).toEqual({ 'ROLL-01': 'PASS', 'ROLL-02': 'PASS', 'ROLL-03': 'NOT_RUN' });
    const project = changed('terminal.js', 'round + BATTERY_FULL', "round + '0'");
    const faulty = await run(['--bench', 'roll/bench.yaml', '--tags', '@roll'], project);
    expect(verdicts(faulty.cases)).toMatchObject({ 'ROLL-01': 'PASS', 'ROLL-02': 'FAIL' });
  });

  it('keeps its statement and options in a report that is written without it', async () => {
    const { out } = await run(['--bench', BENCH, '--case', 'ROLL-01']);
    rmSync(join(out, 'conformance.html'));
    expect(await tnss(['report', out, '--no-allure'])).toMatchObject({ code: 0 });
    const page = readFileSync(join(out, 'conformance.html'), 'utf8').replace(/<[^>]*>/g, ' ');
    expect(page).toMatch(/ROLL\s+Roll call\s+incomplete/i);
    expect(page).toMatch(/roll\.battery\s+The answer gives the battery level/);
  });

  it('has primitives that the TNP1 driver turns into its PDUs and back', async () => {
    const program = `
      require('./dist/support/bench/outside-service').loadOutsideService(${JSON.stringify(EXAMPLE)});
      const { fromTess, toTess } = require('./dist/support/pdus');
      const { toPrimitive, toSsPdu } = require('./dist/support/sap/ss-mapping');
      const carried = (value) => fromTess(toTess(value, {}), {}).value;
      const up = toPrimitive(carried({ pdu: 'ROLL CHECK', round: 9 }), {}, {});
      const down = carried(toSsPdu({ name: 'TNSS-ROLL-PRESENT response', parameters: { round: 9, battery: 1 } }));
      console.log(JSON.stringify([up, down]));`;
    expect(JSON.parse((await node(['-e', program])).stdout)).toEqual([
      { name: 'TNSS-ROLL-CHECK indication', parameters: { round: 9 } },
      { pdu: 'ROLL PRESENT', round: 9, battery: 1 },
    ]);
  });
});

describe("the example's monitor", () => {
  const message = (pdu: string, round: number) => ({
    fromIut: pdu === 'ROLL PRESENT',
    fields: { ssPdus: [{ pdu, round }] },
  });

  it('objects to an answer whose round had not been called', () => {
    const messages = [
      message('ROLL PRESENT', 7),
      message('ROLL CHECK', 7),
      message('ROLL PRESENT', 7),
      message('ROLL PRESENT', 8),
    ];
    const breaches = answersOnlyWhatWasAsked.watch({ messages, calls: [] } as any, {} as any);
    expect(breaches.map(({ evidence }) => messages.indexOf(evidence as any))).toEqual([0, 3]);
  });

  it('fails a case that does not look at the round', async () => {
    const project = changed('terminal.js', 'contents.slice(5, 13)', "'11111111'");
    const { cases } = await run(['--bench', 'roll/bench.yaml', '--case', 'ROLL-02'], project);
    expect(cases).toMatchObject([{ verdict: 'FAIL', ownVerdict: 'PASS', breaches: [{ requirement: 'ROLL-2.3-1' }] }]);
  });
});

describe('a service with profiles and timers', () => {
  it('adds them to what a bench file may say', async () => {
    const project = changed(
      'service.ts',
      '  statements:',
      "  profiles: { caller: 'May call the roll.' }, timers: { rollRound: 'ROLL round' },\n  statements:",
    );
    const head =
      'version: 1\niut: { role: swmi }\nnetwork: { mcc: 901, mnc: 9999 }\nair: { connect: 7001 }\npics: all\n';
    writeFileSync(join(project, 'swmi.yaml'), `${head}timers: { rollRound: 2s }\nservices: [roll]\n`);
    const feature = '@swmi\nFeature: Ours\n  Scenario: One\n    Given user A has the profile "caller"\n';
    writeFileSync(join(project, 'own.feature'), feature);
    const { stdout, stderr } = await tnss(['plan', 'own.feature', '--bench', 'swmi.yaml', '--json'], project);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout).subscribers).toEqual([
      { profile: 'caller', needed: 1, listed: 0, provision: 'May call the roll.' },
    ]);
  });
});

describe('a broken service is refused in one line, with exit code 2', () => {
  it.each([
    [
      'service.ts',
      '    roll: {',
      "    cad: { question: 'Ours', clause: '1' },\n    roll: {",
      /service\.ts: pics: the name "cad" is taken/,
    ],
    [
      'service.ts',
      'export default',
      'throw new Error("no licence");\nexport default',
      /cannot load .*service\.ts: no licence/,
    ],
    ['service.ts', 'export default', 'export const roll =', /service\.ts: its default export must be a service/],
    [
      'monitor.ts',
      'ROLL-2.3-1',
      'ROLL-2.9-1',
      /roll: the monitor ROLL-MON-01 names the requirement ROLL-2.9-1, which no/,
    ],
    ['bench.yaml', 'services: [.]', 'services: [gone]', /bench\.yaml:5: services\.0: "gone" is no folder/],
    ['bench.yaml', 'services: [.]', 'services: .', /bench\.yaml:5: services: needs a list of folders/],
    ['bench.yaml', 'services: [.]', 'services: [..]', /a service's folder needs one of service\.ts/],
  ])('%s with %j changed (%#)', async (file, from, to, message) => {
    const { code, stderr } = await tnss(['list', '--bench', 'roll/bench.yaml'], changed(file, from, to));
    expect([code, stderr.trim().split('\n')]).toEqual([2, [expect.stringMatching(message)]]);
  });
});
