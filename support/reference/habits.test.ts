import { describe, expect, it } from 'vitest';
import { decode, encode } from '../codec';
import { sleep, VirtualClock } from '../links/clock';
import { CAUSE, downlink, uplink } from '../pdus';
import { Habits, ONCE } from './habits';
import { Latitude } from './latitude';
import { SERVICES } from './services';
import { Swmi } from './swmi/swmi';
import { Terminal } from './terminal/terminal';
import { provisioned } from './world';

const [A, B, GROUP, NOBODY] = [1001, 1002, 1064, 9_000_000];
const MODE = { hookMethodSelection: 1, simplexDuplexSelection: 0 };
const CALL = { ...MODE, areaSelection: 0, basicServiceInformation: 0, requestToTransmit: 0, callPriority: 0 };
const setUp = (ssi: number, more = {}) => ({ pdu: 'U-SETUP', ...CALL, clirControl: 0, calledParty: { ssi }, ...more });
const groupSetUp = setUp(GROUP, { basicServiceInformation: 0b100 });
const disconnect = (callIdentifier: number) => ({ pdu: 'U-DISCONNECT', callIdentifier, disconnectCause: 1 });
const repeating = (name: string, copies: number, gapMs: number) => ({
  repeats: (pdu: string) => (pdu === name ? { copies, gapMs } : ONCE),
});

/** A device with these habits and no others, and all that it transmits. */
function bench(role: 'swmi' | 'terminal', chosen: Partial<Habits> = {}, lacks = '') {
  const clock = new VirtualClock();
  const habits = Object.defineProperties(new Habits(undefined), Object.getOwnPropertyDescriptors(chosen));
  const supports = (option: string) => option !== lacks;
  const rig = { clock, codec: {}, latitude: new Latitude(), habits, supports, timers: {}, slowestMs: 0, tap: {} };
  const directory = provisioned(undefined);
  const terminal = new Terminal({ ssi: A, mni: directory.plan.mni, groups: [GROUP], gateway: 0 }, rig, SERVICES);
  const { air } = role === 'swmi' ? new Swmi(directory, rig, SERVICES) : terminal;
  const [inward, outward]: any[] = role === 'swmi' ? [uplink, downlink] : [downlink, uplink];
  const sent: any[] = [];
  const told: string[] = [];
  air.transmit = ({ ssi, bits }) => sent.push({ at: clock.now(), ssi, ...(decode(outward, bits, {}).value as object) });
  terminal.toUser = ({ value }) => told.push(value.pdu);
  return {
    terminal,
    sent,
    told,
    hears: (ssi: number, value: any) =>
      air.receive({ ssi, group: ssi === GROUP, bits: encode(inward, value, {}).bits }),
    wait: (ms: number) => sleep(clock, ms),
    all: (pdu: string, key = 'at') => sent.filter((one) => one.pdu === pdu).map((one) => one[key]),
  };
}

describe('the SwMI', () => {
  const connect = { pdu: 'U-CONNECT', callIdentifier: 1, ...MODE };

  it('repeats a step until the call takes its next one', async () => {
    const { hears, wait, all } = bench('swmi', repeating('D-CONNECT', 3, 113));
    hears(A, setUp(B));
    hears(B, connect);
    await wait(300);
    hears(A, disconnect(1));
    await wait(1000);
    expect(all('D-CONNECT')).toEqual([0, 113, 226]);
  });

  it('pages until the user alerts', async () => {
    const { hears, wait, all } = bench('swmi', { paging: { copies: 9, gapMs: 2550 } });
    hears(A, setUp(B));
    await wait(6000);
    hears(B, { pdu: 'U-ALERT', callIdentifier: 1, reserved: 1, simplexDuplexSelection: 0 });
    await wait(6000);
    expect(all('D-SETUP')).toEqual([0, 2550, 5100]);
  });

  it('announces a group call while it lasts, and may tell only the group of its end', async () => {
    const { hears, wait, all } = bench('swmi', { lateEntry: { copies: 9, gapMs: 2040 }, releasesGroupOnly: true });
    hears(A, groupSetUp);
    await wait(5000);
    hears(A, disconnect(1));
    await wait(5000);
    expect([all('D-SETUP'), all('D-RELEASE', 'ssi')]).toEqual([[0, 2040, 4080], [GROUP]]);
  });

  it('repeats no refusal that has the dummy identifier', async () => {
    const { hears, wait, all } = bench('swmi', repeating('D-RELEASE', 5, 57));
    hears(A, setUp(NOBODY));
    await wait(1000);
    expect(all('D-RELEASE', 'callIdentifier')).toEqual([0]);
  });

  it('uses an identifier again only once the copies of its release are over', async () => {
    const { hears, wait, all } = bench('swmi', { refusesWithIdentifier: true, reusesIdentifiers: true });
    for (const pause of [300, 1000, 0]) {
      hears(A, setUp(NOBODY));
      await wait(pause);
    }
    expect(all('D-RELEASE', 'callIdentifier')).toEqual([1, 2, 1]);
  });

  it('takes a repeated step as a copy', async () => {
    const { hears, wait, sent } = bench('swmi');
    const alert = { pdu: 'U-ALERT', callIdentifier: 1, reserved: 1, simplexDuplexSelection: 0 };
    for (const [ssi, value] of [
      [A, setUp(B)],
      [B, alert],
      [B, connect],
    ] as const) {
      hears(ssi, value);
      await wait(700);
      hears(ssi, value);
    }
    expect(sent.map(({ pdu }) => pdu).join()).toBe('D-CALL PROCEEDING,D-SETUP,D-ALERT,D-CONNECT,D-CONNECT ACKNOWLEDGE');
  });

  it.each([
    ['function not supported', ['CMCE FUNCTION NOT SUPPORTED', 'D-FACILITY']],
    ['nothing', ['D-FACILITY']],
  ] as const)('answers the reserved SS type, and no other, with %s', (answerToReservedType, expected) => {
    const { hears, sent } = bench('swmi', { answerToReservedType });
    for (const ssType of [47, 30])
      hears(A, {
        pdu: 'U-FACILITY',
        routeing: 0,
        ssPdus: [{ pdu: 'OTHER SS PDU', ssType, ssPduType: 5, contents: '0' }],
      });
    expect(sent.map(({ pdu }) => pdu)).toEqual(expected);
  });

  it.each([
    [false, [CAUSE.notAvailable]],
    [true, []],
  ])('without individual calls, and ignoring them: %s', (ignoresIndividualCalls, causes) => {
    const { hears, all } = bench('swmi', { ignoresIndividualCalls }, 'individual');
    hears(A, setUp(B));
    hears(A, groupSetUp);
    expect([all('D-RELEASE', 'disconnectCause'), all('D-SETUP', 'ssi')]).toEqual([causes, [GROUP]]);
  });
});

describe('the terminal', () => {
  const request: any = { pdu: 'TECC-SETUP REQ', ...CALL, calledParty: { ssi: B } };
  const through = {
    callIdentifier: 7,
    callTimeOut: 0,
    ...MODE,
    transmissionGrant: 0,
    transmissionRequestPermission: 0,
  };
  const offer = (basicServiceInformation: number) => ({
    pdu: 'D-SETUP',
    ...through,
    basicServiceInformation,
    callPriority: 0,
  });
  const release = { pdu: 'D-RELEASE', callIdentifier: 7, disconnectCause: 1 };

  it('sends U-SETUP again until it is answered', async () => {
    const { terminal, hears, wait, all } = bench('terminal', { resending: { copies: 2, gapMs: 700 } });
    terminal.fromUser(request);
    await wait(1000);
    hears(A, { pdu: 'D-CALL PROCEEDING', callIdentifier: 7, setUpTimeOut: 0, ...MODE });
    await wait(1000);
    expect(all('U-SETUP')).toEqual([0, 700]);
  });

  it('tells its user of each step once, and keeps a late release from the next call', async () => {
    const { terminal, hears, wait, told } = bench('terminal');
    const connect = { pdu: 'D-CONNECT', ...through, callOwnership: 0 };
    terminal.fromUser(request);
    for (const value of [connect, connect, release]) hears(A, value);
    terminal.fromUser(request);
    await wait(285);
    hears(A, release);
    await wait(200);
    hears(A, connect);
    expect(told).toEqual(['TECC-SETUP CON', 'TECC-RELEASE IND', 'TECC-SETUP CON']);
  });

  it('does not take the answer to its second U-DISCONNECT for the refusal of its next call', async () => {
    const { terminal, hears, wait, told } = bench('terminal');
    hears(A, offer(0));
    terminal.fromUser({ pdu: 'TECC-RELEASE REQ', callHandle: 1, disconnectCause: 1 } as any);
    hears(A, release);
    terminal.fromUser(request);
    await wait(900);
    hears(A, { ...release, disconnectCause: CAUSE.invalidCall });
    expect(told).toEqual(['TECC-SETUP IND', 'TECC-RELEASE CON']);
  });

  it('does not offer again a group call that its user has left', () => {
    const { terminal, hears, told } = bench('terminal');
    hears(GROUP, offer(0b100));
    terminal.fromUser({ pdu: 'TECC-RELEASE REQ', callHandle: 1, disconnectCause: 1 } as any);
    for (const value of [offer(0b100), release, offer(0b100)]) hears(GROUP, value);
    expect(told).toEqual(['TECC-SETUP IND', 'TECC-RELEASE CON', 'TECC-SETUP IND']);
  });

  it('neither makes nor takes an individual call if its PICS has none', () => {
    const { terminal, hears, sent, told } = bench('terminal', {}, 'individual');
    terminal.fromUser(request);
    hears(A, offer(0));
    expect([told, sent.map(({ pdu }) => pdu)]).toEqual([['TECC-RELEASE IND'], ['U-DISCONNECT']]);
  });
});
