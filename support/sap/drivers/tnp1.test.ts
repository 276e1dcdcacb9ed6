import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scriptedRadio } from '../../../test/scripted-radio';
import { sleep } from '../../links/clock';
import { PppLink } from '../../links/ppp/link';
import { PRIMITIVES } from '../primitives';
import { Tnp1Driver } from './tnp1';

/** TEMTA-REPORT IND: "unrecognized", of the PDU that `request` begins with. */
const report = (request: Buffer) => Buffer.of(0x14, 0x23, 1, request[0], request[1]);

/** A radio that enters PPP, and knows no TNP1 PDU. */
async function open() {
  const state = { ppp: undefined as PppLink | undefined, answers: true };
  const radio = scriptedRadio((command) => {
    if (command !== 'ATD*99#') return undefined;
    const ppp = (state.ppp = new PppLink({
      role: 'mt',
      clock: radio.clock,
      write: (bytes) => radio.far.write(bytes),
      onDatagram: (request) => request[0] === 0x14 && ppp.send(report(request)),
      onDown: () => (state.ppp = undefined),
    }));
    radio.clock.after(0, () => ppp.start());
    return ['\r\nCONNECT\r\n'];
  });
  const { onData } = radio.far;
  radio.far.onData = (bytes) => state.answers && (state.ppp ? state.ppp.feed(bytes) : onData(bytes));
  const caveats: string[] = [];
  const driver = new Tnp1Driver({ ...radio.context, caveat: (what) => caveats.push(what) });
  await driver.open();
  return { ...radio, driver, state, caveats };
}

describe('the tnp1 driver', () => {
  it('enters PPP by AT commands, and leaves the radio in AT mode', async () => {
    const { driver, state, commands } = await open();
    expect(commands.slice(-3)).toEqual(['AT+WS45=4', 'AT+WS46=252', 'ATD*99#']);
    expect(state.ppp?.up).toBe(true);
    await driver.close();
    expect([state.ppp, commands.at(-1)]).toEqual([undefined, 'AT']);
  });

  it('warns that a radio which knows no CC profile may not relay calls', async () => {
    expect((await open()).caveats).toEqual([
      expect.stringMatching(/CC SERVICE PROFILE SET got report reason 1 \(unrecognized PDU\), so it may not relay/),
    ]);
  });

  it('suggests the at driver to a radio without TNP1', async () => {
    const { context } = scriptedRadio((command) => (command === 'ATD*99#' ? ['\r\n+CME ERROR: 4\r\n'] : undefined));
    await expect(new Tnp1Driver(context).open()).rejects.toThrow(/not supported.*try "driver: at"/);
  });

  it('notices a radio that has gone quiet, or has left PPP', async () => {
    const { driver, state, clock, disturbances } = await open();
    await driver.sync();
    state.answers = false;
    await expect(driver.sync()).rejects.toThrow('the radio no longer answers on TNP1');
    state.answers = true;
    state.ppp?.terminate();
    await sleep(clock, 1);
    expect(disturbances).toEqual(['PPP went down: terminated by the peer']);
  });

  it('does not wait for a port that is lost', async () => {
    const { driver, far, clock } = await open();
    const began = clock.now();
    await far.close();
    await expect(driver.sync()).rejects.toThrow();
    await driver.close();
    expect(clock.now()).toBe(began);
  });

  it('survives any datagram, and delivers only primitives that a user can get', async () => {
    const { driver, state, clock, delivered, traffic } = await open();
    const octet = fc.oneof({ arbitrary: fc.constantFrom(0, 0, 0, 1, 0x80), weight: 4 }, fc.nat(255));
    const octets = fc.array(octet, { maxLength: 36, size: 'max' });
    const any = fc
      .tuple(fc.constantFrom(0x09, 0x09, 0x0b, 0x14, 0x0f), fc.nat(0x23), octets)
      .map((parts) => parts.flat());
    const release = octets.map((rest) => [0x09, 0x0c, 0, 1, 1, ...rest.slice(0, 5)]);
    // TESS-FACILITY IND with sound framing, so that the SS PDU inside is reached.
    const facility = fc
      .tuple(fc.constantFrom(0, 1, 6, 13, 48, 255), fc.nat(40), octets, fc.nat(7))
      .map(([ssType, pduType, contents, spare]) => {
        const bits = contents.length * 8 - spare;
        const parameters = bits > 0 ? [0x90 | (bits >> 8), bits & 0xff, ...contents] : [0, 0];
        return [0x0b, 0x01, ssType, 0x88, 0x08, pduType, ...parameters];
      });
    for (const payload of fc.sample(fc.oneof(any, release, facility), { seed: 392, numRuns: 3000 }))
      state.ppp?.send(Buffer.from(payload));
    await sleep(clock, 1);
    expect(traffic.filter(({ error }) => error).length).toBeGreaterThan(500);
    expect(delivered.length).toBeGreaterThan(200);
    expect(delivered.filter(({ name }) => !PRIMITIVES.get(name)?.upward)).toEqual([]);
    await driver.sync();
  });
});
