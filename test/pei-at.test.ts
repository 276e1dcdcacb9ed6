import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadBench } from '../support/bench/bench-file';
import { tcpAddressOf } from '../support/links/serial';
import { listenTcp } from '../support/links/tcp';
import { loadSuite } from '../support/suite/suite';
import { run, scratch, tnss } from './cli';
import { terminalBench } from './contact-rig';
import { execute } from './executing';
import { strangerInMemory, strangerOnTcp } from './stranger/bench';
import type { Trait } from './stranger/habits';

const { cases } = loadSuite();
const named = (...ids: string[]) => cases.filter(({ summary }) => ids.includes(summary.id));
const [OUTGOING, INCOMING] = ['CI-MS-CLIR-01-restriction', 'CI-MS-CLIP-01-an-ssi'];

/** What a radio does with a command in place of the usual: gives these lines, or with `undefined` nothing special. */
type Quirk = (command: string, now: number) => string[] | undefined;

/** Runs cases against a stranger with a quirk, on simulated time. */
async function withQuirk(quirk: Quirk, ids: string[], { pei = {}, traits = [] as Trait[], more = {} } = {}) {
  const { site, radio, clock } = strangerInMemory(traits, { pei: { path: 'memory', ...pei }, ...more });
  const commands: string[] = [];
  const usual = radio.fromSerial.bind(radio);
  radio.fromSerial = (bytes) => {
    const command = bytes.toString('latin1').trim();
    const lines = command.startsWith('AT') ? (commands.push(command), quirk(command, clock.now())) : undefined;
    if (lines) radio.toSerial(Buffer.from(lines.map((line) => `\r\n${line}\r\n`).join('')));
    else usual(bytes);
  };
  const { results, stopped } = await execute(site, named(...ids));
  return { verdicts: results.map(({ verdict }) => verdict), said: `${stopped ?? ''}${results[0]?.reason}`, commands };
}

const answering =
  (pattern: RegExp, ...lines: string[]): Quirk =>
  (command) =>
    pattern.test(command) ? lines : undefined;

describe('a call that the radio does not make', () => {
  it.each([
    ['NO CARRIER', 'out of coverage'],
    ['BUSY', 'engaged'],
    ['NO DIAL TONE', 'out of service'],
    ['NO DIALTONE', 'out of service'],
    ['NO ANSWER', 'did not answer'],
    ['+CME ERROR: 30', 'no network'],
    ['+CME ERROR: 3', 'not allowed'],
  ])('is INCONC when ATD gets %s', async (final, meaning) => {
    const { verdicts, said } = await withQuirk(answering(/^ATD/, final), [OUTGOING]);
    expect(verdicts).toEqual(['INCONC']);
    expect(said).toContain(`with ${final} (`);
    expect(said).toContain(meaning);
  });

  it('is INCONC when NO CARRIER follows the OK of ATD, or answers ATA', async () => {
    for (const [quirk, id] of [
      [answering(/^ATD/, 'OK', 'NO CARRIER'), OUTGOING],
      [answering(/^ATA/, 'NO CARRIER'), INCOMING],
    ] as const) {
      const { verdicts, said } = await withQuirk(quirk, [id]);
      expect([verdicts, said]).toEqual([['INCONC'], expect.stringMatching(/NO CARRIER \(no connection/)]);
    }
  });
});

describe('a radio that refuses a setting', () => {
  it('has the refusal named when it then reports no call', async () => {
    const { verdicts, said } = await withQuirk(answering(/CTSP/, '+CME ERROR: 3'), [INCOMING], {
      traits: ['teOnlyProfile'],
    });
    expect([verdicts, said]).toEqual([['INCONC'], expect.stringContaining('AT+CTSP=1,0,0 with +CME ERROR: 3')]);
  });

  it('is never called without the CLIR choice that the case needs, but takes calls that need none', async () => {
    const tenFields = answering(/^AT\+CTSDC=([^,]*,){10}/, '+CME ERROR: 35');
    const restricted = await withQuirk(tenFields, [OUTGOING]);
    expect(restricted.verdicts).toEqual(['INCONC']);
    expect(restricted.said).toMatch(/AT\+CTSDC=[\d,]+,3 with \+CME ERROR: 35 \(syntax error\)/);
    expect(restricted.commands.filter((command) => command.startsWith('ATD'))).toEqual([]);
    expect((await withQuirk(tenFields, ['CI-MS-CLIR-01-default'])).verdicts).toEqual(['PASS']);
  });

  it('can call an SSI without +CTSDC', async () => {
    const { verdicts } = await withQuirk(answering(/CTSDC/, '+CME ERROR: 4'), ['CI-MS-CLIR-01-default']);
    expect(verdicts).toEqual(['PASS']);
  });

  it('stops the run with the refusal if it keeps calls from the PEI', async () => {
    const quirk: Quirk = (command) =>
      command === 'AT+CTSP?' ? ['+CTSP: 0,0,0', 'OK'] : /CTSP/.test(command) ? ['+CME ERROR: 3'] : undefined;
    const { verdicts, said } = await withQuirk(quirk, [INCOMING], { traits: ['teOnlyProfile'] });
    expect(verdicts).not.toContain('FAIL');
    expect(said).toMatch(/AT\+CTSP=1,0,0 with \+CME ERROR: 3 \(not allowed\), and its service profile keeps calls/);
  });

  it('gives "pei.init" the last word', async () => {
    const init = ['AT+CTSP=1,0,0', 'AT+CTSDC=0,0,,0,0,,0,,,7', 'ATE1'];
    const pei = { init };
    const { verdicts, commands } = await withQuirk(answering(/^ATE1/, 'OK'), [OUTGOING], {
      pei,
      traits: ['echoStays'],
    });
    expect(verdicts).toEqual(['PASS']);
    expect(commands.filter((command) => command.startsWith('AT+CTSP='))).toEqual(['AT+CTSP=1,0,0']);
    expect(commands[commands.findIndex((command) => command.startsWith('ATD')) - 1]).toBe('AT+CTSDC=0,0,,0,0,,0,,,7,3');
  });

  it('names the PIN that it wants, and takes it from "pei.init"', async () => {
    const locked = (): Quirk => {
      let open = false;
      return (command) => (open ? undefined : (open = command === 'AT+CPIN="1234"') ? ['OK'] : ['+CME ERROR: 5']);
    };
    expect((await withQuirk(locked(), [INCOMING])).said).toMatch(/5 \(the radio needs its PIN\); unlock the radio/);
    const given = { pei: { init: ['AT+CPIN="1234"'] }, traits: ['teOnlyProfile'] as Trait[] };
    expect((await withQuirk(locked(), [INCOMING], given)).verdicts).toEqual(['PASS']);
  });

  it("dials an external number as a PABX number if the bench's gateway is that one", async () => {
    const quirk = answering(/CNUMF/, '+CNUMF: 0,1001', '2,600', '3,16777184', 'OK');
    const external = cases.filter(
      ({ summary }) => summary.role === 'terminal' && summary.tags.includes('@pics:gateway'),
    );
    const { verdicts, commands } = await withQuirk(
      quirk,
      external.map(({ summary }) => summary.id),
    );
    expect(new Set(verdicts)).toEqual(new Set(['PASS']));
    expect(commands.filter((command) => /^AT\+CTSDC=0,[34]/.test(command))[0]).toMatch(/^AT\+CTSDC=0,3,,0,0/);
  });
});

describe('a radio that is deaf for a while', () => {
  /** Deaf for `ms`, from `delay` after the first `trigger`. */
  function deaf(trigger: string, ms: number, { delay = 0, answer = ['OK'] } = {}): Quirk {
    let from = Infinity;
    return (command, now) => {
      if (command !== trigger || from < Infinity) return now >= from && now < from + ms ? [] : undefined;
      from = now + delay;
      return answer;
    };
  }

  it.each<[string, Quirk, object]>([
    ['12 s after ATZ', deaf('ATZ', 12_000), { reset: true }],
    ['45 s after an ATZ that gets no OK', deaf('ATZ', 45_000, { answer: [] }), { reset: true }],
    ['12 s, from a second after ATZ', deaf('ATZ', 12_000, { delay: 1000 }), { reset: true }],
    ['12 s after an ATZ of "pei.init"', deaf('ATZ', 12_000), { init: ['ATZ', 'AT+CMEE=1'] }],
    ["12 s after a maker's command", deaf('AT+XMODE=1', 12_000), { init: ['AT+XMODE=1'] }],
    ['12 s in the midst of the start-up', deaf('AT+GMM', 12_000, { answer: [] }), {}],
    ['the first 12 s', deaf('AT', 12_000, { answer: [] }), {}],
    ['a command that it does not know', answering(/^AT\+GMR$/), {}],
  ])('is waited for: %s', async (_, quirk, pei) => {
    const repeats: Quirk = (command, now) => quirk(command, now) ?? (command.includes('XMODE') ? ['OK'] : undefined);
    const { verdicts, commands } = await withQuirk(repeats, [OUTGOING, INCOMING], { pei });
    expect(verdicts).toEqual(['PASS', 'PASS']);
    expect(commands.filter((command) => command === 'ATZ').length).toBeLessThan(2);
    expect(commands.lastIndexOf('ATE0')).toBeGreaterThan(commands.indexOf('ATZ'));
  });

  it('is not blamed on the baud rate if it never comes back', async () => {
    const { said } = await withQuirk(deaf('ATZ', Infinity), [OUTGOING], { pei: { reset: true } });
    expect(said).toContain('no OK to AT in the 60 s after it was restarted by ATZ');
    expect(said).not.toContain('baud');
  });
});

describe('a PEI on a TCP address', () => {
  it.each<[string, object | undefined]>([
    ['tcp://moxa.example:4001', { host: 'moxa.example', port: 4001 }],
    ['192.0.2.7:4001', { host: '192.0.2.7', port: 4001 }],
    ['TCP://[::1]:23/', { host: '::1', port: 23 }],
    ['/dev/serial/by-path/pci-0000:00:14.0-usb-0:1:1', undefined],
    ['COM3', undefined],
    ['4001', undefined],
  ])('is told from a device: %s', (path, address) => expect(tcpAddressOf(path)).toEqual(address));

  it.each(['tcp://', ''])('serves init, doctor and run as "%sHOST:PORT"', async (scheme) => {
    const { bench, path } = await strangerOnTcp(scheme);
    const folder = scratch();
    expect((await tnss(['init', '--port', path], folder)).code).toBe(0);
    expect(loadBench(join(folder, 'bench.yaml'))).toMatchObject({ iut: { ssi: 1001 }, radios: [{ port: { path } }] });
    const doctor = await tnss(['doctor', '--bench', 'bench.yaml'], folder);
    expect([doctor.code, doctor.stdout]).toEqual([0, expect.stringContaining(`answers on ${path} over raw TCP`)]);
    const { code, having } = await run(['--bench', bench, '--case', OUTGOING, '--case', INCOMING]);
    expect([code, having('PASS').length]).toEqual([0, 2]);
  });

  it('is explained by doctor when it is wrong, silent or closed', async () => {
    const server = await listenTcp({ host: '127.0.0.1', port: 0 }, () => undefined);
    const address = `127.0.0.1:${server.endpoint.port}`;
    const doctor = async (path: string) => {
      const { stdout, stderr } = await tnss([
        'doctor',
        '--bench',
        terminalBench(`path: '${path}'`, 'timers: { response: 200ms }'),
      ]);
      return stdout + stderr;
    };
    const silent = await doctor(address).finally(() => server.close());
    expect(silent).toMatch(/PROBLEM .*accepts the connection, but nothing answers AT\n.*raw mode/);
    expect(await doctor(address)).toMatch(/PROBLEM .*connection refused.*\n.*serial server is on/);
    expect(await doctor(`rfc2217://${address}`)).toContain('neither a serial port nor a raw TCP address');
  });
});
