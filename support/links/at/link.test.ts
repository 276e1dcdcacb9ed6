import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { OK, scriptedRadio } from '../../../test/scripted-radio';
import { AtDriver } from '../../sap/drivers/at';
import { LinkError } from '../channel';
import { sleep } from '../clock';
import { NoAnswerError } from '../monitor';
import { terminateRequestFrame } from '../ppp/link';
import { AtSyntaxError } from './fields';
import { identify as identifyBy } from './identify';
import { AtLink, MAX_AT_LINE } from './link';
import CASES from './pei-cases.json';
import { type CallEvent, parseCallEvent } from './results';

const HOME = (901 << 14) + 9999;
type Script = Parameters<typeof scriptedRadio>[0];

function link(script: Script = () => undefined, chunk?: number) {
  const radio = scriptedRadio(script, chunk);
  const at = new AtLink(radio.port, radio.clock, radio.context, 5000);
  const events: CallEvent[] = [];
  at.onEvent = (event) => events.push(event);
  const hear = (...reads: string[]) => (radio.send(...reads), sleep(radio.clock, 1));
  return { ...radio, at, events, hear };
}

const identify = (at: AtLink) => identifyBy((command) => at.command(command));

async function unsolicited(sends: string[], chunk: number) {
  const { hear, events, disturbances } = link(undefined, chunk);
  await hear(...sends);
  expect(disturbances).toEqual([]);
  return events;
}

const answering = (wanted: string, sends: string[], chunk: number) =>
  link((command) => (command === wanted ? sends : undefined), chunk);

/** In the order of pei-cases.json. */
const CHECKS: ((sends: string[], chunk: number) => Promise<void>)[] = [
  async (sends, chunk) => {
    const script: Script = (command, count) => (count === 1 ? sends : command === 'AT+X' ? ['\r\nERROR\r\n'] : [OK]);
    const { at, commands, disturbances } = link(script, chunk);
    await at.start();
    expect(commands).toEqual(['AT', 'AT']);
    expect([(await at.command('AT+X')).final, (await at.command('AT')).final]).toEqual(['ERROR', 'OK']);
    expect(disturbances).toEqual([]);
  },
  async (sends, chunk) => {
    const { at, commands, traffic } = link((_, count) => (count === 1 ? sends : undefined), chunk);
    await at.start();
    expect(commands).toEqual(['AT', 'AT']);
    expect(traffic).toContainEqual(expect.objectContaining({ name: '+MCCFG', background: true }));
  },
  async (_, chunk) => {
    for (const reset of [false, true]) {
      const { context, commands } = scriptedRadio((command) => (command === 'ATZ' ? [] : undefined), chunk);
      await new AtDriver({ ...context, settings: { ...context.settings, reset } }).open();
      expect(commands.includes('ATZ')).toBe(reset);
    }
  },
  async (sends, chunk) => expect((await identify(answering('AT+GMI', sends, chunk).at)).manufacturer).toBe('ACME'),
  async (sends, chunk) => {
    const some = link((command) => (command === 'AT+GMM?' ? ['\r\nTR-1\r\n', OK] : sends), chunk);
    expect(await identify(some.at)).toEqual({ model: 'TR-1', gateways: {} });
    const { context } = scriptedRadio((command) => (command === 'AT' ? [OK] : sends), chunk);
    expect(await new AtDriver(context).open()).toEqual({});
  },
  async (sends, chunk) =>
    expect(await unsolicited(sends, chunk)).toEqual([{ kind: 'released', instance: 2, cause: 13 }]),
  async (sends, chunk) =>
    expect((await identify(answering('AT+CNUMF?', sends, chunk).at)).identity).toEqual({ ssi: 1001, mni: HOME }),
  async (sends, chunk) => {
    const { at, events } = answering('AT+CNUMF?', sends, chunk);
    expect((await at.command('AT+CNUMF?')).rows).toEqual(['+CNUMF: 0,901999900001001', '2,16777184']);
    expect(events).toEqual([{ kind: 'released', instance: 1, cause: 1 }]);
  },
  async (sends, chunk) => {
    const { context, clock, send, delivered } = scriptedRadio(() => undefined, chunk);
    await new AtDriver(context).open();
    send(...sends);
    await sleep(clock, 1);
    expect(delivered).toEqual([
      { name: 'TNCC-SETUP indication', parameters: {} },
      { name: 'TNSS-CLIP-INFORM1 indication', parameters: {}, tentative: true, revises: false },
      { name: 'TNCC-SETUP confirm', parameters: {} },
      {
        name: 'TNSS-CLIP-INFORM1 indication',
        parameters: { callingLineIdentity: { ssi: 2002 } },
        tentative: false,
        revises: true,
      },
    ]);
  },
  async (sends, chunk) => expect(await unsolicited(sends, chunk)).toEqual([{ kind: 'connected', instance: 0 }]),
  async (sends, chunk) =>
    expect(await unsolicited(sends, chunk)).toMatchObject([
      { calling: { ssi: 2002, mni: HOME }, called: { ssi: 5000, mni: HOME }, group: true },
      { talking: { ssi: 2002, mni: HOME } },
    ]),
  async (sends, chunk) => expect(await unsolicited(sends, chunk)).toMatchObject([{ calling: { ssi: 42, mni: HOME } }]),
  async (sends, chunk) => {
    const { at, traffic, events } = answering('AT+GMI', [...sends, '\r\nACME\r\n', OK], chunk);
    expect((await at.command('AT+GMI')).rows).toEqual(['ACME']);
    expect(traffic.filter(({ background }) => !background).map(({ raw }) => raw?.data)).toEqual(['AT+GMI', 'ACME']);
    expect(events).toEqual([]);
  },
  async (sends, chunk) => {
    const { context } = scriptedRadio((command) => (command.startsWith('AT+CTSDC=') ? sends : undefined), chunk);
    const driver = new AtDriver(context);
    await driver.open();
    await expect(driver.issue({ name: 'PEI-CALL-SETTINGS request', parameters: {} })).rejects.toThrow(
      /AT\+CTSDC=[\d,]+ with \+CME ERROR: 77/,
    );
  },
];

describe.each([Infinity, 1, 3])('what real radios do, in reads of at most %d bytes', (chunk) => {
  it.each(CASES.map((one, i) => ({ ...one, i })))('$case: $expected', ({ radioSends, i }) =>
    CHECKS[i](radioSends, chunk),
  );
});

describe('start-up', () => {
  it.each([300, 450, 1500, 4500])('keeps answers paired with a radio that takes %d ms over each', async (delay) => {
    const radio = link((command) => (radio.clock.after(delay, () => radio.send(`\r\n${command}.\r\n`, OK)), []));
    await radio.at.start();
    expect((await radio.at.command('AT+A')).rows).toEqual(['AT+A.']);
    await radio.at.begin('ATD1');
    await radio.at.start();
    expect((await radio.at.command('AT+B')).rows).toEqual(['AT+B.']);
  });

  it('ends a PPP session that was left open', async () => {
    let inPpp = true;
    const { at, far, commands } = link(() => (inPpp ? [] : undefined));
    const { onData } = far;
    far.onData = (bytes) => ((inPpp &&= !bytes.includes(terminateRequestFrame())), onData(bytes));
    await at.start();
    expect(commands).toEqual(['AT', 'AT', 'AT']);
  });

  it('says what came back when there is no clean OK', async () => {
    await expect(link(() => []).at.start()).rejects.toThrow(/nothing came back.*baud rate/);
    await expect(link(() => ['\r\nERROR\r\n']).at.start()).rejects.toThrow(/it answered ERROR/);
  });
});

describe('a bad day', () => {
  it.each([
    ['bytes that are no text', '\r\n\xff\xfe\x80\r\n', /line noise/],
    ['noise inside a result', '\r\n+CTICN: 1,0,0,0,20\x9a2\r\n', /line noise/],
    ['a result buried behind noise', 'x~+CTCR: 1,1\r\n', /line noise/],
    ['a result that is cut short', '\r\n+CTCR: 1\r\n', /cannot read "\+CTCR: 1"/],
    ['an identity out of range', '\r\n+CTICN: 1,0,0,0,99999999\r\n', /not a TETRA identity/],
    ['an error after OK', '\r\nERROR\r\n', /ERROR came with no command waiting/],
    ['an endless line', 'x'.repeat(MAX_AT_LINE * 50), /longer than 4096/],
  ])('reports %s once', async (_, text, said) => {
    const { hear, disturbances, events } = link(undefined, 1000);
    await hear(text);
    expect(disturbances).toEqual([expect.stringMatching(said)]);
    expect(events).toEqual([]);
  });

  it('passes over vendor lines, RING, NO CARRIER and the Ctrl-Z that may end a result', async () => {
    const sends = ['\r\n*XTAG: "S\xfcd"\r\nBattery low\r\nRING\r\nNO CARRIER\r\n+CTCR: 1,1\x1a\r\n\x1a\r\n'];
    expect(await unsolicited(sends, 2)).toEqual([{ kind: 'released', instance: 1, cause: 1 }]);
  });

  it('takes the return of the echo for a restart', async () => {
    const { at, disturbances } = link((command, count) => (count > 1 ? [`${command}\r`, OK] : undefined));
    await at.watchEcho();
    await at.command('AT');
    expect(disturbances).toEqual([expect.stringMatching(/restarted/)]);
  });

  it('gives up on a command after the response time, and at once when the port is lost', async () => {
    const { at, clock, far } = link(() => []);
    await expect(at.command('AT+X')).rejects.toThrow(NoAnswerError);
    expect(clock.now()).toBe(5000);
    clock.after(10, () => far.close());
    await expect(at.command('AT+Y')).rejects.toThrow(LinkError);
    expect(clock.now()).toBe(5010);
  });

  it('serves callers one at a time', async () => {
    const { at } = link((command) => [`\r\n${command}.\r\n`, OK]);
    const answers = await Promise.all(['AT+A', 'AT+B', 'AT+C'].map((command) => at.command(command)));
    expect(answers.map(({ rows }) => rows)).toEqual([['AT+A.'], ['AT+B.'], ['AT+C.']]);
  });

  it('keeps a bounded number of rows of an endless answer', async () => {
    const { at } = link(() => ['row\r\n'.repeat(10_000), OK]);
    expect((await at.command('AT+X')).rows).toHaveLength(256);
  });
});

describe('fuzzing', () => {
  const word = fc.constantFrom(
    '+CTICN:',
    '+CTCC:',
    '+CTCR:',
    '+CTXG:',
    '+CTOCP:',
    '+CTSDSR:',
    'OK',
    'ERROR',
    'CONNECT',
  );
  const field = fc.oneof(
    fc.nat(6).map(String),
    fc.bigInt(0n, 10n ** 19n).map(String),
    fc.constantFrom('', '"', '-1', ' '),
  );
  const result = fc
    .tuple(word, fc.array(field, { maxLength: 14, size: 'max' }))
    .map(([name, fields]) => name + fields.join());
  const noise = fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes).toString('latin1'));

  it('survives any input in any reads, and then reads a sound result', async () => {
    const input = fc.array(fc.oneof(result, noise, fc.constant('\r\n'), fc.constant('\r\n')), { size: 'medium' });
    await fc.assert(
      fc.asyncProperty(input, fc.integer({ min: 1, max: 64 }), async (parts, chunk) => {
        const { at, hear, events } = link(undefined, chunk);
        await hear(parts.join(''), '\r\n+CTCR: 7,3\r\n');
        expect(events.at(-1)).toEqual({ kind: 'released', instance: 7, cause: 3 });
        await at.start();
      }),
      { seed: 392, numRuns: 100 },
    );
  });

  it('reads a result as an event or refuses it, and never makes an identity out of range', () => {
    fc.assert(
      fc.property(result, (line) => {
        let event;
        try {
          event = parseCallEvent(line);
        } catch (error) {
          return void expect(error).toBeInstanceOf(AtSyntaxError);
        }
        for (const [, value] of JSON.stringify(event ?? {}).matchAll(/"(?:ssi|mni)":([^,}]+)/g))
          expect(Number(value)).toBeLessThan(2 ** 24);
      }),
      { seed: 392, numRuns: 1000 },
    );
  });
});
