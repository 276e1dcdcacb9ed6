import { beforeAll, describe, expect, it } from 'vitest';
import { type Channel, pipe } from '../support/links/channel';
import { realClock } from '../support/links/clock';
import { Pss1Endpoint } from '../support/links/isi/endpoint';
import { decodePss1 } from '../support/links/isi/pss1';
import { scratch } from './cli';
import { runIsiCasesThrough } from './isi-relay';
import { compileExchange, startExchange } from './libpri/exchange';
import { hasHeader, hex } from './tools';

const codings = { operation: '0.4.0.392.0', argumentTags: 'implicit' } as const;
const parties = { calling: '1', called: '2', facilities: [] };
const eventually = (read: () => unknown) => expect.poll(read, { timeout: 60_000, interval: 5 });

describe.skipIf(!hasHeader('libpri.h'))('with libpri as an exchange (needs gcc and libpri-dev)', () => {
  let program: string;
  beforeAll(() => void (program = compileExchange(scratch())));

  /** Two endpoints with the exchange between them. `damage` changes what the second one sends. */
  function endpoints(damage = (bytes: Buffer) => bytes) {
    const [[a, toA], [b, toB]] = [pipe(realClock), pipe(realClock)];
    const noise: string[] = [];
    const options = { codings, onConnection() {}, onMessage() {}, onNoise: (what: string) => noise.push(what) };
    const damaged: Channel = { ...b, write: (bytes) => b.write(damage(bytes)) };
    b.onData = (bytes) => damaged.onData(bytes);
    const [caller, callee] = [a, damaged].map((channel) => new Pss1Endpoint(channel, options));
    return { caller, callee, noise, exchange: startExchange(program, [toA, toB]) };
  }

  it('every ISI case passes, and libpri finds no fault', async () => {
    const { between, troubles, having } = await runIsiCasesThrough((...links) => startExchange(program, links));
    expect([troubles, between.errors]).toEqual([[], []]);
    expect(having('PASS').length).toBeGreaterThan(150);

    const [given, made] = [between.toLibpri, between.fromLibpri].map((all) =>
      all.map((bytes) => decodePss1(bytes, codings)),
    );
    // Where a call is cleared as soon as it is answered, the caller's CONNECT ACKNOWLEDGE crosses the DISCONNECT.
    const isOfCrossing = ({ cause, callState, callReference }: any) =>
      cause === 101 &&
      callState === 11 &&
      given.some((one) => one.type === 'CONNECT ACKNOWLEDGE' && one.callReference === callReference);
    expect(given.filter(({ type }) => type === 'STATUS')).toEqual([]);
    expect(made.filter((one) => one.type === 'STATUS' && !isOfCrossing(one))).toEqual([]);
    const invokes = given.flatMap(({ facilities }) => facilities.flatMap(({ apdus }) => apdus));
    const readable = invokes.filter(
      (apdu) => apdu.kind === 'invoke' || (apdu.kind === 'other' && apdu.fault !== 'badlyStructured'),
    );
    expect(between.invokes).toBe(readable.length);
    const foreign = made.flatMap(({ facilities }) => facilities.flatMap((one) => one.foreign ?? []));
    expect(new Set(foreign.map(({ name }) => name))).toEqual(
      new Set(['callingName (operation 0)', 'connectedName (operation 2)']),
    );
  });

  it('a CONNECT without its channel draws a STATUS, which is reported', async () => {
    const { caller, noise, exchange } = endpoints((bytes) => hex(bytes.toString('hex').replace(/071801ac$/, '07')));
    caller.open({ bearer: 'independent', ...parties });
    await eventually(() => noise).toEqual([expect.stringContaining('STATUS with cause 96')]);
    expect(exchange.errors).toEqual([expect.stringContaining('Missing mandatory IE')]);
  });

  it("libpri takes the acknowledgement of its RESTART, which releases that channel's call", async () => {
    const { caller, callee, noise, exchange } = endpoints();
    const calls = [1, 2].map(() => caller.open({ bearer: 'call', ...parties }));
    await eventually(() => callee.connections.size).toBe(2);
    exchange.restart(0, 2);
    await eventually(() => exchange.restarted).toBe(1);
    expect([calls.map(({ ending }) => ending?.message), noise, exchange.errors]).toEqual([
      [undefined, 'RESTART'],
      [],
      [],
    ]);
  });
});
