import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { pack, tail, unpack } from '../stranger/bits';
import { type AirPdu, blueStation, flowStation, seeded, serveStation, type Station, type StationEnv } from '.';

type Make = (env: StationEnv) => Station;
type Timed = AirPdu & { ms: number };

/** A station on a simulated clock. */
function simulate(make: Make, random = () => 0) {
  let now = 0;
  const timers = new Set<{ due: number; action: () => void }>();
  const sent: Timed[] = [];
  const station = make({
    send: (pdu) => sent.push({ ...pdu, ms: now }),
    after(ms, action) {
      const timer = { due: now + ms, action };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    random,
  });
  const runTo = (ms: number) => {
    for (;;) {
      const [next] = [...timers].sort((a, b) => a.due - b.due);
      if (!next || next.due > ms) break;
      timers.delete(next);
      now = next.due;
      next.action();
    }
    now = ms;
  };
  /** What the station sends in the time to come, in words. */
  const wait = (ms: number) => {
    const before = sent.length;
    runTo(now + ms);
    return sent.slice(before).map(inWords);
  };
  const tell = (ssi: number, bits: string) => {
    station.receive({ ssi, group: false, bits });
    return wait(0);
  };
  return { station, sent, timers, runTo, wait, tell };
}

function inWords({ ssi, bits }: AirPdu) {
  const { type, fields, caller } = unpack(bits)!;
  const cause = fields.cause === undefined ? '' : ` cause ${fields.cause}`;
  const grant = type === 'granted' || type === 'setup' ? ` grant ${fields.grant} of ${caller?.ssi}` : '';
  return `${ssi} ${type} ${fields.id}${cause}${grant}`;
}

const RECORDINGS = join(__dirname, '../../../shared/data/recordings');

/** The station was started anew for each greeting, so each begins a dialogue. */
function dialogues(file: string) {
  const all: { tnss: Timed[]; bs: Timed[] }[] = [];
  for (const text of readFileSync(join(RECORDINGS, file), 'utf8').trim().split('\n')) {
    const { ms, from, line } = JSON.parse(text);
    if (line.type === 'hello' && from === 'tnss') all.push({ tnss: [], bs: [] });
    if (line.type === 'pdu')
      all.at(-1)![from as 'tnss' | 'bs'].push({ ssi: line.ssi, group: line.group, bits: line.bits, ms });
  }
  return all;
}

function replay(make: Make, uplink: Timed[], random?: () => number) {
  const { station, sent, runTo } = simulate(make, random);
  for (const pdu of uplink) {
    runTo(pdu.ms);
    station.receive(pdu);
  }
  runTo(uplink.at(-1)!.ms + 2000);
  return sent;
}

const untimed = (pdus: Timed[]) => pdus.map(({ ms, ...pdu }) => pdu);

describe.skipIf(!existsSync(RECORDINGS))('the recorded dialogues (need ../shared/data/recordings)', () => {
  it.each([
    ['air-link-flowstation-1.jsonl', flowStation, 184],
    ['air-link-flowstation-2.jsonl', flowStation, 184],
    ['air-link-bluestation.jsonl', blueStation, 5],
  ])('%s is answered bit for bit, in order and on time', (file, make, answers) => {
    const recorded = dialogues(file);
    expect(recorded.flatMap(({ bs }) => bs)).toHaveLength(answers);
    for (const { tnss, bs } of recorded) {
      const sent = replay(make, tnss);
      expect(untimed(sent)).toEqual(untimed(bs));
      sent.forEach(({ ms }, i) => expect(Math.abs(ms - bs[i]!.ms)).toBeLessThanOrEqual(20));
    }
  });

  it.each([1, 2, 3, 4, 5])('seed %i delays the answers, and changes neither them nor their order', (seed) => {
    const { tnss, bs } = dialogues('air-link-flowstation-1.jsonl')[0]!;
    // Whether a group's D-SETUP is repeated before the call ends depends on the slot in which it began.
    const toUsers = (pdus: Timed[]) => pdus.filter(({ group }) => !group);
    const sent = replay(flowStation, tnss, seeded(seed));
    expect(untimed(toUsers(sent))).toEqual(untimed(toUsers(bs)));
    expect(sent).not.toEqual(replay(flowStation, tnss));
  });
});

function uSetup(
  called: number,
  { hook = 0, duplex = 0, priority = 0, clir = 0, group = called < 1000 } = {},
  end = '0',
) {
  const service = group ? 0b100 : 0;
  const call = pack([7, 5], [0, 4], [hook, 1], [duplex, 1], [service, 8], [0, 1], [priority, 4], [clir, 2]);
  return call + pack([1, 2], [called, 24]) + end;
}
const uAlert = (id: number) => pack([0, 5], [id, 14], [0b100, 3]);
const uConnect = (id: number) => pack([2, 5], [id, 14], [0, 3]);
const uDisconnect = (id: number, cause = 1) => pack([4, 5], [id, 14], [cause, 5], [0, 1]);
const uInfo = (id: number, end = '0') => pack([5, 5], [id, 14], [0, 1]) + end;
const uTxCeased = (id: number) => pack([9, 5], [id, 14], [0, 1]);
const uTxDemand = (id: number) => pack([10, 5], [id, 14], [0, 5]);
const FACILITY: [number, string] = [3, '00101111001010'];

describe.each([
  ['FlowStation', flowStation],
  ['BlueStation', blueStation],
])('%s, beyond the recordings', (_name, make) => {
  it('names a caller who asks for restriction, and ignores a Facility element', () => {
    expect(simulate(make).tell(1001, uSetup(91, { clir: 3 }, tail(0, [FACILITY])))).toEqual([
      '1001 proceeding 4',
      '1001 connect 4',
      '91 setup 4 grant 3 of 1001',
    ]);
  });

  it('drops a PDU with two Facility elements, one cut short, and a call to an unknown group', () => {
    const { tell, wait } = simulate(make);
    for (const bits of [uSetup(91, {}, tail(0, [FACILITY, FACILITY])), uSetup(91, {}, ''), uSetup(92)])
      expect(tell(1001, bits)).toEqual([]);
    expect(wait(60_000)).toEqual([]);
  });

  it('gives a busy group a second call', () => {
    const { tell } = simulate(make);
    tell(1001, uSetup(91));
    expect(tell(1002, uSetup(91))).toEqual(['1002 proceeding 5', '1002 connect 5', '91 setup 5 grant 3 of 1002']);
  });

  it('lets only the last talker end a group call, and tells the group alone', () => {
    const { tell, wait } = simulate(make);
    tell(1001, uSetup(91));
    expect(tell(1002, uDisconnect(4))).toEqual(['1002 release 4 cause 8']);
    expect(tell(1001, uTxCeased(4))).toEqual(['91 ceased 4']);
    expect(tell(1002, uTxDemand(4))).toEqual(['1002 granted 4 grant 0 of 1002', '91 granted 4 grant 3 of 1002']);
    expect(wait(11_000)).toEqual(Array(3).fill('91 setup 4 grant 3 of 1001'));
    expect(tell(1001, uDisconnect(4))).toEqual(['1001 release 4 cause 8']);
    expect(tell(1002, uDisconnect(4, 0))).toEqual(['91 release 4 cause 1']);
    expect(wait(600_000)).toEqual([]);
  });

  it('leaves no timer behind when it stops', () => {
    const { station, timers, tell } = simulate(make, seeded(1));
    tell(1001, uSetup(91));
    tell(1002, uSetup(1003));
    station.stop();
    tell(1001, uSetup(91));
    expect(timers.size).toBe(0);
  });
});

describe('FlowStation alone', () => {
  it('spaces copies by none, one or two frames', () => {
    const gaps = new Set<number>();
    for (let seed = 1; seed <= 20; seed++) {
      const { sent, tell, wait } = simulate(flowStation, seeded(seed));
      tell(1001, uSetup(1002));
      wait(1000);
      tell(1001, uDisconnect(4));
      wait(1000);
      const [first, second, third] = sent.filter(({ ssi }) => ssi === 1002).slice(1);
      gaps.add(second!.ms - first!.ms).add(third!.ms - second!.ms);
    }
    expect(gaps).toEqual(new Set([0, 57, 113]));
  });

  it('stops paging at U-ALERT, and gives up a minute later', () => {
    const { tell, wait } = simulate(flowStation);
    tell(1001, uSetup(1002, { hook: 1 }));
    expect(tell(1002, uAlert(4))).toEqual(['1001 alert 4']);
    expect(wait(59_000)).toEqual([]);
    expect(wait(2000)).toEqual(Array(3).fill(['1001 release 4 cause 13', '1002 release 4 cause 13']).flat());
  });

  it('refuses a busy caller and a full cell, each under a new identifier, unless the call pre-empts', () => {
    const { tell } = simulate(flowStation);
    tell(1001, uSetup(1002, { duplex: 1 }));
    expect(tell(1001, uSetup(1003))).toEqual(['1001 release 5 cause 21']);
    tell(1003, uSetup(91));
    expect(tell(1003, uSetup(91))).toEqual(['1003 release 7 cause 5']);
    expect(tell(1003, uSetup(91, { priority: 12 })).slice(-4, -2)).toEqual([
      '1002 release 4 cause 9',
      '1003 proceeding 8',
    ]);
  });

  it('answers U-INFO in a group call, and U-DISCONNECT for no call, with D-RELEASE', () => {
    const { tell } = simulate(flowStation);
    tell(1001, uSetup(91));
    expect(tell(1001, uInfo(4))).toEqual(['1001 release 4 cause 10']);
    expect(tell(1002, uDisconnect(0, 11))).toEqual(['1002 release 0 cause 11']);
  });

  it('passes Modify on, and queues for the floor of an individual call', () => {
    const { tell } = simulate(flowStation);
    tell(1001, uSetup(1002));
    tell(1002, uConnect(4));
    expect(tell(1001, uInfo(4, pack([0b11, 2], [0, 9], [0, 1])))).toEqual(['1002 info 4']);
    expect(tell(1002, uTxDemand(4))).toEqual(['1002 granted 4 grant 2 of 1001']);
    expect(tell(1001, uTxCeased(4))).toEqual(['1002 granted 4 grant 0 of 1002', '1001 granted 4 grant 3 of 1002']);
    expect(tell(1002, uTxCeased(4))).toEqual(['1002 ceased 4', '1001 ceased 4']);
  });

  it('announces a group call through its hang time', () => {
    const { tell, wait } = simulate(flowStation);
    tell(1001, uSetup(91));
    wait(1000);
    tell(1001, uTxCeased(4));
    expect(wait(6000)).toEqual(['91 setup 4 grant 1 of 1001', '91 release 4 cause 14']);
  });
});

describe('BlueStation alone', () => {
  it('ignores a hook call to the group, a demand for a taken floor and a fourth call', () => {
    const { tell } = simulate(blueStation);
    expect(tell(1001, uSetup(91, { hook: 1 }))).toEqual([]);
    for (const ssi of [1001, 1002, 1003]) expect(tell(ssi, uSetup(91))).toHaveLength(3);
    expect(tell(1002, uTxDemand(4))).toEqual([]);
    expect(tell(1001, uSetup(91))).toEqual([]);
  });

  it('is silent through the hang time', () => {
    const { tell, wait } = simulate(blueStation);
    tell(1001, uSetup(91));
    wait(1000);
    tell(1001, uTxCeased(4));
    expect(wait(6000)).toEqual(['91 release 4 cause 13']);
  });
});

describe('a served station', () => {
  it('greets, passes over what is no PDU, and keeps its calls over a reconnection', async () => {
    const { port, close } = await serveStation(flowStation, 1);
    onTestFinished(close);
    const ask = async (ssi: number, bits: string) => {
      const socket = connect(port, '127.0.0.1');
      const lines = createInterface({ input: socket })[Symbol.asyncIterator]();
      const next = async () => JSON.parse((await lines.next()).value);
      socket.write('{"type":"hello","version":1,"plays":"terminals"}\nnot JSON\n{"type":"pdu"}\n');
      expect(await next()).toEqual({ type: 'hello', version: 1, name: 'flowStation double' });
      socket.write(`${JSON.stringify({ type: 'pdu', ssi, group: false, bits })}\n`);
      let answer = await next();
      while (answer.ssi !== ssi) answer = await next();
      await once(socket.destroy(), 'close');
      return inWords(answer);
    };
    expect(await ask(1001, uSetup(1002))).toBe('1001 proceeding 4');
    expect(await ask(1003, uSetup(1002))).toBe('1003 release 5 cause 2');
  });
});
