import { describe, expect, it } from 'vitest';
import type { Pss1Message } from '../support/links/isi/types';
import { DEFAULT_CODINGS, type Habits, reply, runWith, scenario, shipped } from './isi-proxy';

const [INVOKE, GROUP_CALL, INDIVIDUAL_CALL] = ['GEN-SW-XB-01-26', 'CI-SW-GROUP-07', 'CI-SW-ISI-21'];
const SAMPLE = shipped(INVOKE, GROUP_CALL, INDIVIDUAL_CALL);
const verdicts = (results: { verdict: string }[]) => results.map(({ verdict }) => verdict);
const hasApdu = ({ facilities }: Pss1Message) => facilities.length > 0;
const without = (id: string) => Object.fromEntries(Object.entries(DEFAULT_CODINGS).filter(([key]) => key !== id));

describe('another QSIG operation beside ours', () => {
  const connectedName = Buffer.from('1c1a9faa068001008201008b0100a10c020101020102800453774d49', 'hex');

  it('is named in the trace, and changes no verdict', async () => {
    const fromSwmi: Habits['fromSwmi'] = ({ type }, line, bytes) => {
      line.toHarness(type === 'CONNECT' ? Buffer.concat([bytes, connectedName]) : bytes);
      return true;
    };
    const results = await runWith({ fromSwmi }, SAMPLE);
    expect(verdicts(results)).toEqual(['PASS', 'PASS', 'PASS']);
    for (const { entries } of results)
      expect(entries.map(({ name }) => name).join('\n')).toContain('CONNECT [connectedName (operation 2), discarded]');
  });

  it('makes a case INCONC if it asks for the call to be cleared', async () => {
    const essential = Buffer.from(connectedName.toString('hex').replace('8b0100', '8b0101'), 'hex');
    const fromSwmi: Habits['fromSwmi'] = ({ type, connected }, line, bytes) => {
      line.toHarness(type === 'CONNECT' && connected ? Buffer.concat([bytes, essential]) : bytes);
      return true;
    };
    const [result] = await runWith({ fromSwmi }, shipped(GROUP_CALL));
    expect(result).toMatchObject({ verdict: 'INCONC', reason: expect.stringMatching(/cause 29 .*connectedName/) });
  });
});

describe('a slow ISI-SETUP ACKNOWLEDGE', () => {
  it.each([
    [8000, 'PASS'],
    [40_000, 'FAIL'],
  ])('after %i ms gives %s, since the neighbour announces 15 s', async (ms, verdict) => {
    const fromSwmi: Habits['fromSwmi'] = ({ type, connected }, line, bytes) => {
      line.toHarness(bytes, type === 'CONNECT' && connected ? ms : 0);
      return true;
    };
    expect(verdicts(await runWith({ fromSwmi }, shipped(GROUP_CALL)))).toEqual([verdict]);
  });
});

describe('a refused SETUP', () => {
  const refusing = (cause: number, when: (message: Pss1Message) => boolean): Habits => ({
    fromHarness(message, line) {
      if (message.type !== 'SETUP' || !when(message)) return false;
      line.toHarness(reply(message, { type: 'RELEASE COMPLETE', cause }));
      return true;
    },
  });

  it.each([
    [1, 'unallocated number'],
    [69, 'requested facility not implemented'],
  ])('with cause %i is INCONC at once, with the cause in words', async (cause, words) => {
    const results = await runWith(
      refusing(cause, () => true),
      SAMPLE,
    );
    expect(results).toHaveLength(3);
    for (const { verdict, reason, entries } of results) {
      expect([verdict, reason]).toEqual([
        'INCONC',
        `on the ISI with neighbour N1, the peer refused the SETUP by RELEASE COMPLETE with cause ${cause} (${words})`,
      ]);
      expect(entries.findLast(({ phase }) => phase === 'body' || phase === 'preamble')!.time).toBeLessThan(2000);
    }
  });

  it('spoils only the cases that need that kind of connection', async () => {
    const results = await runWith(
      refusing(34, ({ bearer }) => bearer === 'call'),
      SAMPLE,
    );
    expect(verdicts(results)).toEqual(['PASS', 'INCONC', 'INCONC']);
  });

  it('is named as the reason when the SwMI begins to refuse after the calibration', async () => {
    let setUps = 0;
    const [result] = await runWith(
      refusing(1, () => ++setUps > 2),
      shipped(INVOKE),
    );
    expect(result).toMatchObject({ verdict: 'INCONC', reason: expect.stringMatching(/^on the ISI .* cause 1 /) });
  });
});

describe('STATUS', () => {
  const complaining = (cause: number, diagnostic: number): Habits => ({
    fromHarness({ type, callReference }, line) {
      const header = [0x08, 2, 0x80 | (callReference >> 8), callReference & 0xff, 0x7d];
      if (type === 'SETUP') line.toHarness(Buffer.of(...header, 0x08, 3, 0x81, 0x80 | cause, diagnostic, 0x14, 1, 6));
    },
  });

  it('that complains makes the case INCONC, with its cause', async () => {
    const [result] = await runWith(complaining(96, 0x18), shipped(INVOKE));
    expect(result).toMatchObject({
      verdict: 'INCONC',
      reason: expect.stringMatching(/STATUS with cause 96 \(mandatory/),
    });
  });

  it('that shows no loss is only traced', async () => {
    const [result] = await runWith(complaining(99, 0x6c), shipped(INVOKE));
    expect(result!.verdict).toBe('PASS');
    expect(result!.entries.filter(({ link }) => link === 'note')[0]!.name).toMatch(/STATUS with cause 99/);
  });
});

describe('RESTART', () => {
  const restart: Pss1Message = {
    type: 'RESTART',
    callReference: 0,
    toOriginator: false,
    facilities: [],
    restart: { scope: 7 },
  };

  it('is acknowledged, so that a SwMI that waits for that passes', async () => {
    const held: Pss1Message[] = [];
    let state = 'down';
    const fromHarness: Habits['fromHarness'] = (message, line) => {
      if (message.type === 'RESTART ACKNOWLEDGE') state = 'up';
      else if (state === 'down') line.toHarness(restart);
      if (state === 'down') state = 'restarting';
      return state !== 'up' ? held.push(message) > 0 : message.type === 'RESTART ACKNOWLEDGE';
    };
    expect(verdicts(await runWith({ fromHarness }, SAMPLE))).toEqual(['PASS', 'PASS', 'PASS']);
    expect([state, held.length]).toEqual(['up', 1]);
  });

  it('that takes away the connection of a case makes it INCONC', async () => {
    const fromHarness: Habits['fromHarness'] = ({ type, bearer }, line) => {
      if (bearer === 'call') line.toHarness(restart);
      return bearer === 'call' || type === 'RESTART ACKNOWLEDGE';
    };
    const [result] = await runWith({ fromHarness }, shipped(GROUP_CALL));
    expect(result).toMatchObject({
      verdict: 'INCONC',
      reason: expect.stringMatching(/released the connection by RESTART/),
    });
  });
});

describe('a connection that the SwMI releases', () => {
  /** Releases a call-independent connection right behind a message of the SwMI's. */
  function releasingAfter(when: (message: Pss1Message) => boolean): Habits {
    const independent = new Set<string>();
    const released = new Set<string>();
    const key = ({ callReference, toOriginator }: Pss1Message, fromSwmi: boolean) =>
      `${callReference} ${toOriginator === fromSwmi}`;
    return {
      fromHarness(message) {
        if (message.bearer === 'independent') independent.add(key(message, false));
        return released.has(key(message, false));
      },
      fromSwmi(message, line, bytes) {
        const id = key(message, true);
        if (message.bearer === 'independent') independent.add(id);
        if (released.has(id)) return true;
        if (!independent.has(id) || !when(message)) return false;
        released.add(id);
        line.toHarness(bytes);
        line.toHarness({ ...reply(message, { type: 'RELEASE', cause: 16 }), toOriginator: message.toOriginator });
        line.toSwmi(reply(message, { type: 'RELEASE COMPLETE', cause: 16 }));
        return true;
      },
    };
  }

  it('after each of its APDUs is opened afresh for the next', async () => {
    const cases = shipped('GEN-SW-ISI-03-another', 'GEN-SW-XD-06', 'CAD-SW-ISI-01', INVOKE);
    expect(verdicts(await runWith(releasingAfter(hasApdu), cases))).toEqual(['PASS', 'PASS', 'PASS', 'PASS']);
  });

  it('before it could get our error gives INCONC, not FAIL', async () => {
    const [result] = await runWith(releasingAfter(hasApdu), shipped('GEN-SW-AIR-04'));
    expect(result).toMatchObject({
      verdict: 'INCONC',
      reason: expect.stringMatching(/cleared the connection by RELEASE with cause 16/),
    });
  });

  it('under a call, with no PDU that ends it, gives INCONC', async () => {
    const fromHarness: Habits['fromHarness'] = (message, line) => {
      if (message.bearer === 'call') line.toHarness(reply(message, { type: 'RELEASE COMPLETE', cause: 16 }));
      return message.bearer === 'call';
    };
    const [result] = await runWith({ fromHarness }, shipped(GROUP_CALL));
    expect(result).toMatchObject({
      verdict: 'INCONC',
      reason: expect.stringMatching(/without a PDU that ends the call/),
    });
  });

  it('ends the case when a step can no longer send on it', async () => {
    const steps = `And user A calls user R
      And neighbour N1 gets ISIIC-SETUP
      And user A hangs up
      And neighbour N1 gets ISIIC-DISCONNECT
      When neighbour N1 sends ISIIC-CONNECT
      Then user A gets no D-CONNECT`;
    const [result] = await runWith({}, scenario(steps));
    expect(result).toMatchObject({
      verdict: 'INCONC',
      reason: expect.stringMatching(/ISIIC-CONNECT could not be sent, since the peer cleared/),
    });
  });
});

it.each([
  ['isi.typeAlignment', 'left', INVOKE],
  ['isi.numberParameters', 12, 'CI-SW-EXT-01'],
  ['isi.numberParameters', 12, 'CI-SW-EXT-03-shown'],
  ['isi.numberParameters', '9 and 3 zeros', 'CI-SW-EXT-03-restricted'],
])('a SwMI with %s = %j makes %s INCONC until the bench file says so', async (id, value, name) => {
  const codings = { [id]: value };
  const [unset] = await runWith({ codings, confirmed: without(id) }, shipped(name));
  expect(unset).toMatchObject({ verdict: 'INCONC', provisional: [id] });
  const [set] = await runWith({ codings }, shipped(name));
  expect(set).toMatchObject({ verdict: 'PASS', reason: 'every expectation was observed' });
});

describe('while the individual call is unconfirmed', () => {
  const confirmed = without('isi.individualCall');

  it('a pass is provisional, and a call that never comes is no FAIL', async () => {
    const [passed] = await runWith({ confirmed }, shipped(INDIVIDUAL_CALL));
    expect(passed).toMatchObject({ verdict: 'PASS', provisional: ['isi.individualCall'] });
    const [missed] = await runWith(
      { confirmed, fromSwmi: ({ bearer }) => bearer === 'call' },
      shipped('CI-SW-ISI-01-n1'),
    );
    expect(missed).toMatchObject({ verdict: 'INCONC', reason: expect.stringContaining('isi.individualCall') });
  });
});

describe('over bare APDUs', () => {
  const habits = { transport: 'sip-apdu', confirmed: without('isi.bareApdus') };

  it('a case that names PSS1 is NOT_RUN', async () => {
    const results = await runWith(habits, shipped('GEN-SW-XB-07', 'CAD-SW-ISI-04', 'CI-SW-ISI-23'));
    expect(results.map(({ verdict, reason }) => [verdict, reason])).toEqual(
      Array(3).fill(['NOT_RUN', `the row "PSS1 message" needs PSS1, which the bench's ISI transport does not carry`]),
    );
  });

  it('any other is provisional, and its trace says that PSS1 is made up', async () => {
    const results = await runWith(habits, SAMPLE);
    expect(results).toHaveLength(3);
    for (const { verdict, provisional, entries } of results) {
      expect([verdict, provisional]).toEqual(['PASS', ['isi.bareApdus']]);
      expect(entries.filter(({ name }) => name.includes('made up'))).toHaveLength(1);
    }
  });
});
