import { describe, expect, it } from 'vitest';
import { loadBench } from '../support/bench/bench-file';
import { checkRadio } from '../support/contact/radio-checks';
import { type Channel, LinkError, pipe } from '../support/links/channel';
import { VirtualClock } from '../support/links/clock';
import { PppLink } from '../support/links/ppp/link';
import type { SerialSettings } from '../support/links/serial';
import { answerFrom, CALL_OR_SETTING, HEALTHY, notQuestions, type Script, terminalBench } from './contact-rig';

type Device = (far: Channel, settings: SerialSettings, clock: VirtualClock) => (bytes: Buffer) => void;

const radio =
  (changes: Script = {}): Device =>
  (far) =>
    answerFrom({ ...HEALTHY, ...changes }, far.write);
const silent: Device = () => () => undefined;
const noisy: Device = (far) => () => far.write(Buffer.from([0xfe, 0x80, 0x00, 0xf8]));

/** What doctor has against a device, on simulated time. Whatever the device does, it is only asked questions. */
async function troubles(device: Device, pei = '', more = 'group: 5000') {
  const bench = loadBench(terminalBench(`path: PORT, ${pei}`, more));
  const clock = new VirtualClock();
  let received = '';
  const open = async (settings: SerialSettings) => {
    const [near, far] = pipe(clock);
    const serve = device(far, settings, clock);
    far.onData = (bytes) => ((received += bytes.toString('latin1')), serve(bytes));
    return near;
  };
  const findings = await checkRadio(bench.radios[0]!, bench, { open, clock });
  expect(notQuestions(received)).toEqual([]);
  expect(received).not.toMatch(CALL_OR_SETTING);
  return findings
    .filter(({ status }) => status !== 'ok')
    .map(({ status, finding, advice }) => `${status}: ${finding} -> ${advice}`);
}

const only = (pattern: RegExp) => [expect.stringMatching(pattern)];

describe('what a radio says', () => {
  it.each<[string, Script]>([
    ['is healthy', {}],
    ['has only +CNUM', { 'AT+CNUMF?': undefined, 'AT+CNUM?': ['+CNUM: 0,1001'] }],
    ['visits the network', { 'AT+CNUMF?': ['+CNUMF: 0,262000100001001'], 'AT+CREG?': ['+CREG: 5,7,9019999'] }],
    ['watches DMO from trunked mode', { 'AT+CTOM?': ['+CTOM: 2'] }],
    ['has the gateway as its PABX', { 'AT+CNUMF?': ['+CNUMF: 0,1001', '2,600', '3,901999916777184'] }],
    ['needs no SIM', { 'AT+CPIN?': '+CME ERROR: 10' }],
    ['chatters', { 'AT+CREG?': ['+CTSDSR: 12,2002,0,1001,0,8', '01', '+CREG: 1', 'Battery low'] }],
  ])('is fine when it %s', async (_, script) => {
    expect(await troubles(radio(script), 'driver: tnp1')).toEqual([]);
  });

  it.each<[Script, RegExp]>([
    [{ 'AT+CREG?': ['+CREG: 0'] }, /^problem: the radio is not registered: it is searching/],
    [{ 'AT+CREG?': ['+CREG: 3,7'] }, /^problem: .*not registered: the network rejected it/],
    [{ 'AT+CREG?': undefined }, /^warning: .*whether it is registered/],
    [{ 'AT+CTOM?': ['+CTOM: 1'], 'AT+CREG?': ['+CREG: 2'] }, /^problem: .*direct mode \(DMO\).*trunked/],
    [{ 'AT+CTOM?': null }, /^warning: .*no answer to AT\+CTOM\?/],
    [{ 'AT+CNUMF?': ['+CNUMF: 0,901999900001002'] }, /^problem: .*SSI 1002.* says 1001.*"ssi: 1002"/],
    [{ 'AT+CNUMF?': ['+CNUMF: 0,262000100001001'] }, /^problem: .*262-1.*901-9999.*mcc: 262, mnc: 1 /],
    [{ 'AT+CREG?': ['+CREG: 5,7,026200001'] }, /^problem: the radio's network is 262-1/],
    [{ 'AT+CNUMF?': undefined }, /^warning: .*does not tell its identity/],
    [{ 'AT+CTGS?': ['+CTGS: 1,6000'] }, /^warning: .*not attached to group 5000.*"group: 6000"/],
    [{ 'AT+CNUMF?': ['+CNUMF: 0,1001', '2,600', '3,601'] }, /^problem: .*gateway is SSI 600.*16777184.*"gateway: 600"/],
    [{ 'AT+CPIN?': ['+CPIN: SIM PIN'] }, /^problem: the radio is locked: .*AT\+CPIN\? with \+CPIN: SIM PIN.*pei\.init/],
    [{ 'AT+CREG?': '+CME ERROR: 11' }, /^problem: the radio is locked: .*11 \(the SIM needs its PIN\)/],
    [{ 'AT+CREG?': '+CME ERROR: SIM CHV1 required' }, /^problem: the radio is locked/],
    [{ AT: '+CME ERROR: 5', 'AT+GMI': '+CME ERROR: 5' }, /^problem: the radio is locked: .*needs its PIN/],
    [{ 'AT+CNUMF?': undefined, 'AT+CREG?': undefined, 'AT+CTOM?': undefined }, /^problem: .*refuses to tell.*no PIN/],
    [{ 'AT+IFC?': ['+IFC: 2,2'] }, /^warning: .*"flowControl: rtscts"/],
    [{ 'AT+WS46=?': ['+WS46: (14)'] }, /^problem: TNP1 is not offered in local mode.*"mode: wide"/],
    [{ 'AT+WS46=?': ['+WS46: (0-12)'] }, /^problem: TNP1 is not offered.*"driver: at"/],
    [{ 'AT+WS46=?': undefined }, /^warning: TNP1 may not be offered/],
  ])('is reported: %j', async (script, expected) => {
    expect(await troubles(radio(script), 'driver: tnp1')).toEqual(only(expected));
  });

  it("is not changed by the bench file's own start-up commands", async () => {
    const inDmo = radio({ 'AT+CTOM?': ['+CTOM: 1'] });
    expect(await troubles(inDmo, 'reset: yes, init: [AT+CTOM=0]')).toEqual(only(/^warning: .*DMO/));
  });
});

describe('the service profile', () => {
  const MT_ONLY = { 'AT+CTSP?': ['+CTSP: 2,2,20', '0,0,0'] };

  async function check(changes: Script) {
    const bench = loadBench(terminalBench('path: PORT'));
    const clock = new VirtualClock();
    let received = '';
    const open = async () => {
      const [near, far] = pipe(clock);
      const serve = answerFrom({ ...HEALTHY, ...changes }, far.write);
      far.onData = (bytes) => ((received += bytes.toString('latin1')), serve(bytes));
      return near;
    };
    const findings = await checkRadio(bench.radios[0]!, bench, { open, clock });
    const found = findings
      .filter(({ status }) => status !== 'ok')
      .map(({ status, finding }) => `${status}: ${finding}`);
    return { found, set: notQuestions(received) };
  }

  it.each<[Script, RegExp]>([
    [{ 'AT+CTSP?': '+CME ERROR: 3' }, /^problem: the service profile is refused.*3 \(not allowed\)/],
    [{ ...MT_ONLY, 'AT+CTSP=?': ['+CTSP: (0-3),(0-2)', '(0),(0),(0,1)'] }, /^problem: no service profile on offer/],
    [{ ...MT_ONLY, 'AT+CTSP=1,0,0': '+CME ERROR: 77' }, /^problem: .*CTSP=1,0,0 with \+CME ERROR: 77 \(not a standard/],
  ])('is a problem: %j', async (script, expected) => {
    expect((await check(script)).found).toEqual(only(expected));
  });

  it('is tried only if it keeps calls from the PEI, and is then put back', async () => {
    expect(await check({ 'AT+CTSP?': ['+CTSP: 1,0'] })).toEqual({ found: [], set: [] });
    expect(await check({ ...MT_ONLY, 'AT+CTSP=1,0,0': [], 'AT+CTSP=0,0,0': [] })).toEqual({
      found: [],
      set: ['AT+CTSP=2,0,0', 'AT+CTSP=1,0,0', 'AT+CTSP=0,0,0'],
    });
  });
});

describe('a line that gives no OK', () => {
  const onlyAt =
    (wanted: Partial<SerialSettings>, otherwise: Device): Device =>
    (far, settings, clock) =>
      (Object.entries(wanted).every(([key, value]) => (settings as any)[key] === value) ? radio() : otherwise)(
        far,
        settings,
        clock,
      );

  it.each<[string, Device, string, RegExp]>([
    ['another baud rate', onlyAt({ baudRate: 38400 }, noisy), '', /change the baud rate \("baudRate: 38400"\)$/],
    ['no CTS', onlyAt({ flowControl: 'none' }, silent), 'flowControl: rtscts', /"flowControl: none"/],
    ['both', onlyAt({ baudRate: 115200, flowControl: 'rtscts' }, silent), '', /115200"\) and the flow.*rtscts/],
    ['silence', silent, '', /nothing answers AT on PORT at 9600, 38400, 115200/],
    ['noise', noisy, '', /only unreadable bytes.*baud rate/],
    ['a loopback plug', (far) => far.write, '', /echoes what is sent/],
    ['ERROR', radio({ AT: undefined }), '', /answers a plain AT with ERROR/],
    ['a pulled cable', (far) => () => void far.close(), '', /PORT was lost/],
  ])('is explained: %s', async (_, device, pei, expected) => {
    const found = await troubles(device, pei);
    expect(found).toEqual(only(expected));
    expect(found[0]).toMatch(/^problem/);
  });

  const inPpp =
    (leaves: boolean): Device =>
    (far, _, clock) => {
      let down = false;
      const commands = answerFrom(HEALTHY, far.write);
      const toHost = (bytes: Buffer) => void clock.after(0, () => host.feed(bytes));
      const toRadio = (bytes: Buffer) => void clock.after(0, () => ppp.feed(bytes));
      // An earlier program brings PPP up, and dies.
      const host: PppLink = new PppLink({ role: 'te', clock, write: toRadio, onDatagram() {} });
      const write = (bytes: Buffer) => (host.up ? far.write(bytes) : toHost(bytes));
      const ppp: PppLink = new PppLink({ role: 'mt', clock, write, onDatagram() {}, onDown: () => (down = leaves) });
      host.start();
      ppp.start();
      return (bytes) => (down ? commands(bytes) : ppp.feed(bytes));
    };

  it('is asked again at its own settings, in case the radio was starting', async () => {
    const starting: Device = (far, settings, clock) => (clock.now() < 5000 ? silent : radio())(far, settings, clock);
    expect(await troubles(starting)).toEqual([]);
  });

  it('is brought back from PPP', async () => {
    expect(await troubles(inPpp(true))).toEqual(only(/^warning: the radio had been left in PPP/));
  });

  it('is reported when it stays in PPP', async () => {
    expect(await troubles(inPpp(false))).toEqual(only(/^problem: .*is in PPP, and does not leave it/));
  });

  it('is reported when it falls silent half way', async () => {
    const failing: Device = (far) => {
      const commands = answerFrom(HEALTHY, far.write);
      let dead = false;
      return (bytes) => void ((dead ||= bytes.includes('CREG')) || commands(bytes));
    };
    expect(await troubles(failing)).toEqual(only(/^problem: .*stopped answering/));
  });

  it('names the remedy for a port that may not be opened', async () => {
    const denied: Device = () => {
      throw new LinkError('cannot open PORT: permission denied');
    };
    expect(await troubles(denied)).toEqual(only(/^problem: .*permission denied.*dialout/));
  });
});
