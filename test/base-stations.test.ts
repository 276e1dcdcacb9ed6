import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CallTracker } from '../support/calls/tracker';
import { decode } from '../support/codec';
import { serveAirLink } from '../support/links/air';
import { pipe } from '../support/links/channel';
import { VirtualClock } from '../support/links/clock';
import { downlink, uplink } from '../support/pdus';
import { benchOf } from '../support/run/reference-bench';
import { casesWhere } from './air-proxy';
import { ROOT, run, scratch } from './cli';
import { execute } from './executing';
import { blueStation, flowStation, GROUP, seeded, serveStation, USERS } from './stations';

const CLAIMED = { default: false, group: true, clip: true };
const benchFile = (pics: object, port = 0): any => ({
  version: 1,
  allowEmergency: true,
  iut: { role: 'swmi' },
  network: { mcc: 204, mnc: 1337 },
  air: { connect: `127.0.0.1:${port}` },
  subscribers: { ordinary: USERS.map(String), group: [String(GROUP)] },
  pics,
});

/** The whole campaign against a double, on simulated time with the default timers. */
function against(make: typeof flowStation, pics: object, seed: number) {
  const clock = new VirtualClock();
  let link: any;
  const station = make({
    send: (pdu) => link.send(pdu),
    after: (ms, action) => clock.after(ms, action),
    random: seeded(seed),
  });
  const air = async () => {
    const [near, far] = pipe(clock);
    link = serveAirLink(far, { name: 'double', onPdu: (pdu) => station.receive(pdu) });
    return near;
  };
  return execute(
    { bench: benchOf(benchFile(pics)), clock, wire: () => ({ air }) as any },
    casesWhere('swmi', () => true),
  );
}

const SEEDS = Array.from({ length: 20 }, (_, i) => i + 1);
const ofRejects = (id: string) => id.startsWith('GEN-') || id === 'CCBS-SW-GEN-05';

describe('a double of FlowStation', () => {
  it('passes the identification cases and fails those of rejects, in 20 runs of 20', async () => {
    for (const seed of SEEDS) {
      const { results } = await against(flowStation, CLAIMED, seed);
      const wrong = results.filter(({ id, verdict }) => verdict !== (id.startsWith('CI-') ? 'PASS' : 'FAIL'));
      expect(
        wrong.map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`),
        `seed ${seed}`,
      ).toEqual([]);
      expect(results.filter(({ id }) => id.startsWith('CI-')).length).toBeGreaterThanOrEqual(5);
      expect(results.filter(({ id }) => ofRejects(id)).length).toBeGreaterThanOrEqual(17);
    }
  });

  it('gets the same on a socket, where no breach counts against CLIP', async ({ onTestFinished }) => {
    const { port, close } = await serveStation(flowStation, 3);
    onTestFinished(close);
    const bench = join(scratch(), 'bench.json');
    writeFileSync(bench, JSON.stringify({ ...benchFile(CLAIMED, port), timers: { response: '1s', silence: '100ms' } }));
    const { code, cases, out } = await run([
      '--bench',
      bench,
      '--case',
      'CI-SW-GROUP-01',
      '--case',
      'CI-SW-CLIP-01',
      '--case',
      'GEN-SW-REJ-01-26',
    ]);
    expect([code, cases.filter(({ verdict }) => verdict !== 'PASS').map(({ id }) => id)]).toEqual([
      1,
      ['GEN-SW-REJ-01-26'],
    ]);
    expect(readFileSync(join(out, 'conformance.html'), 'utf8')).toContain(
      'on the air link it answers an SS PDU of an unknown service',
    );
  });
});

describe('a double of BlueStation, declared as having only group calls', () => {
  it('passes the group call, and is asked for no individual call, in 20 runs of 20', async () => {
    for (const seed of SEEDS) {
      const { results } = await against(blueStation, { ...CLAIMED, individual: false }, seed);
      const wrong = results.filter(({ id, verdict }) => verdict !== (id.startsWith('CI-') ? 'PASS' : 'FAIL'));
      expect(
        wrong.map(({ id, verdict, reason }) => `${id} ${verdict}: ${reason}`),
        `seed ${seed}`,
      ).toEqual([]);
      expect(results.map(({ id }) => id)).toContain('CI-SW-GROUP-01');
      const setUps = results
        .flatMap(({ entries }) => entries)
        .filter(({ name, probe }) => name.startsWith('U-SETUP') && !probe);
      expect(setUps.filter(({ pdus }) => (pdus![0].fields as any).calledParty.ssi !== GROUP)).toEqual([]);
    }
  });
});

const RECORDINGS = join(ROOT, '..', 'shared', 'data', 'recordings');

describe.skipIf(!existsSync(RECORDINGS))('the recorded dialogues', () => {
  it.each(['flowstation-1', 'flowstation-2', 'bluestation'])(
    'of %s are followed call by call, with nothing left over',
    (name) => {
      const lines = readFileSync(join(RECORDINGS, `air-link-${name}.jsonl`), 'utf8')
        .trim()
        .split('\n');
      let tracker = new CallTracker();
      const followed = [];
      for (const { ms, from, line: given } of lines.map((line) => JSON.parse(line))) {
        const { type, ssi, group, bits } = typeof given === 'string' ? JSON.parse(given) : given;
        // The station began anew at each hello.
        if (type === 'hello') (tracker = new CallTracker()).handTo({ id: 'the dialogue' });
        if (type !== 'pdu') continue;
        const toNetwork = from === 'tnss';
        const sighting = { place: { ssi, group }, toNetwork, fromIut: !toNetwork, time: ms, bits };
        try {
          followed.push(tracker.follow({ ...sighting, coded: decode(toNetwork ? uplink : (downlink as any), bits) }));
        } catch (error) {
          // Some cases send broken PDUs on purpose.
          if (!toNetwork) throw error;
        }
      }
      const answers = followed.filter(({ fromIut }) => fromIut);
      const ofCalls = answers.filter(({ fields }) => fields.callIdentifier !== undefined);
      const calls = [...new Set(ofCalls.map(({ call }) => call))];
      expect(ofCalls.length).toBeGreaterThan(4);
      expect(answers.filter(({ belongs }) => belongs === 'background').map(({ fields }) => fields)).toEqual([]);
      for (const call of calls) {
        // Each began with a U-SETUP of its own, and has the one identifier that the station gave it.
        expect(call!.messages.filter(({ fields }) => fields.pdu === 'U-SETUP')).toEqual([call!.messages[0]]);
        expect(
          new Set(call!.messages.filter(({ fromIut }) => fromIut).map(({ fields }) => fields.callIdentifier)).size,
        ).toBe(1);
        const news = call!.messages
          .filter(({ fromIut, copy }) => fromIut && !copy)
          .map(({ place, bits }) => JSON.stringify([place, bits]));
        expect(new Set(news).size).toBe(news.length);
      }
      if (name !== 'bluestation') expect(calls.filter((call) => call!.live)).toEqual([]);
    },
  );
});
