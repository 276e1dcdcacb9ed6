import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hex } from '../../../test/tools';
import { LinkError, pipe } from '../channel';
import { sleep, VirtualClock } from '../clock';
import { MAX_CONNECTIONS, Pss1Endpoint } from './endpoint';
import { Pss1Error } from './pss1';

const codings = { operation: 1, argumentTags: 'implicit' };
const result = (invokeId) => [{ apdus: [{ kind: 'result', invokeId }] }];
const tooLong = [{ apdus: [{ kind: 'other', bytes: Buffer.alloc(255) }] }];
const parties = { calling: '1', called: '2', facilities: [] };

function side(channel, react = (_connection, _message) => undefined) {
  const seen = { sent: [], events: [], noise: [], incoming: [] };
  const endpoint = new Pss1Endpoint(channel, {
    codings,
    onConnection: (connection) => seen.incoming.push(connection),
    onMessage(connection, message) {
      seen.events.push(`${message.type}: ${connection.state}`);
      react(connection, message);
    },
    onWire(direction, _, message) {
      const ids = message?.facilities.flatMap(({ apdus }) => apdus.map(({ invokeId }) => invokeId));
      if (direction === 'sent') seen.sent.push([message.type, ...ids].join(' '));
    },
    onNoise: (what) => seen.noise.push(what),
  });
  return { endpoint, ...seen };
}

function pair(react) {
  const clock = new VirtualClock();
  const [near, far] = pipe(clock);
  return { a: side(near), b: side(far, react), settle: () => sleep(clock, 1) };
}

/** An endpoint whose peer is the test: `give` returns the answers. */
function alone() {
  const written = [];
  const channel = { write: (bytes) => written.push(bytes) };
  const give = (octets) => {
    written.length = 0;
    channel.onData(hex(octets));
    return [...written];
  };
  return { ...side(channel), give };
}

describe('between two endpoints', () => {
  it('runs a call-independent connection', async () => {
    const { a, b, settle } = pair();
    const connection = a.endpoint.open({ bearer: 'independent', ...parties, facilities: result(1) });
    connection.send(result(2));
    expect(a.sent).toEqual(['SETUP 1']);
    await settle();
    expect(b.incoming).toMatchObject([{ bearer: 'independent', outgoing: false, localNumber: '2', remoteNumber: '1' }]);
    connection.clear(result(3));
    await settle();
    expect(a.sent).toEqual(['SETUP 1', 'CONNECT ACKNOWLEDGE', 'FACILITY 2', 'RELEASE 3']);
    expect(b.sent).toEqual(['CONNECT', 'RELEASE COMPLETE']);
    expect(a.events).toEqual(['CONNECT: active', 'RELEASE COMPLETE: released']);
    expect(b.events).toEqual([
      'SETUP: opening',
      'CONNECT ACKNOWLEDGE: active',
      'FACILITY: active',
      'RELEASE: released',
    ]);
    expect(a.endpoint.connections.size + b.endpoint.connections.size).toBe(0);
  });

  it('runs a call', async () => {
    const { a, b, settle } = pair();
    a.endpoint.open({ bearer: 'call', ...parties }).send(result(1));
    await settle();
    b.incoming[0].send(result(2));
    b.incoming[0].send(result(3));
    await settle();
    b.incoming[0].clear(result(4));
    b.incoming[0].send(result(5));
    await settle();
    expect(a.sent).toEqual(['SETUP', 'FACILITY 1', 'CONNECT ACKNOWLEDGE', 'RELEASE']);
    expect(b.sent).toEqual(['CALL PROCEEDING', 'CONNECT 2', 'FACILITY 3', 'DISCONNECT 4', 'RELEASE COMPLETE']);
    expect(a.endpoint.connections.size + b.endpoint.connections.size).toBe(0);
  });

  it.each([
    ['send', 'CONNECT 1', 'active'],
    ['clear', 'RELEASE COMPLETE 1', 'released'],
  ])('lets %s answer a SETUP', async (method, answer, state) => {
    const { a, b, settle } = pair((connection, { type }) => type === 'SETUP' && connection[method](result(1)));
    const connection = a.endpoint.open({ bearer: 'call', ...parties });
    await settle();
    expect([b.sent, connection.state]).toEqual([[answer], state]);
  });

  it.each(['independent', 'call'])('ends a %s bearer that both sides clear at once', async (bearer) => {
    const { a, b, settle } = pair();
    const connection = a.endpoint.open({ bearer, ...parties });
    await settle();
    connection.clear();
    b.incoming[0].clear();
    await settle();
    expect([connection.state, b.incoming[0].state]).toEqual(['released', 'released']);
    expect([...a.sent, ...b.sent]).not.toContain('RELEASE COMPLETE');
  });

  it('keeps apart the same call reference from either side', async () => {
    const { a, b, settle } = pair();
    const [first, second] = [a, b].map(({ endpoint }) => endpoint.open({ bearer: 'independent', ...parties }));
    await settle();
    first.clear();
    await settle();
    expect([first, b.incoming[0], second, a.incoming[0]].map(({ state }) => state).join()).toBe(
      'released,released,active,active',
    );
  });
});

describe('one endpoint', () => {
  it.each([
    ['FACILITY', '08 02 0009 62', ['08 02 8009 5a 080281d1']],
    ['RELEASE', '08 01 89 4d', ['08 01 09 5a 080281d1']],
    ['STATUS ENQUIRY', '08 02 0009 75', ['08 02 8009 7d 0802819e 140100']],
    ['STATUS of the null state', '08 02 0009 7d 0802819e 140100', []],
    ['RELEASE COMPLETE', '08 02 0009 5a', []],
    ['SETUP with the wrong flag', '08 02 8009 05 0402a880', []],
    ['the global call reference', '08 02 0000 46', []],
    ['SETUP without a bearer', '08 02 0009 05', ['08 02 8009 5a 080281e0']],
  ])('with no connection, answers %s', (_, octets, answers) => {
    const { give, events } = alone();
    expect(give(octets)).toEqual(answers.map(hex));
    expect(events).toEqual([]);
  });

  it('names the offered channel, reports its state, and yields to a peer in the null state', () => {
    const { give, incoming } = alone();
    expect(give('08 02 0009 05 04028890 1803a18385')).toEqual([hex('08 02 8009 02 1803a98385')]);
    expect(give('08 02 0009 75')).toEqual([hex('08 02 8009 7d 0802819e 140109')]);
    give('08 02 0009 7d 0802819e 140100');
    expect(incoming[0].state).toBe('released');
  });

  it('reports undecodable octets and a repeated SETUP as noise', () => {
    const { give, noise } = alone();
    for (const octets of ['08 02', '08 02 0009 05 0402a880', '08 02 0009 05 0402a880']) give(octets);
    expect(noise).toEqual([
      'PSS1: message ends inside its header at octet 2',
      'PSS1: SETUP for call reference 9, which is in use',
    ]);
  });

  it('changes nothing when a message cannot be encoded', () => {
    const { endpoint, sent } = alone();
    expect(() => endpoint.open({ bearer: 'call', ...parties, facilities: tooLong })).toThrow(Pss1Error);
    const connection = endpoint.open({ bearer: 'call', ...parties });
    expect(() => connection.send(tooLong)).toThrow(Pss1Error);
    expect(() => connection.clear(tooLong)).toThrow(Pss1Error);
    expect([sent, [...endpoint.connections], connection.state]).toEqual([['SETUP'], [connection], 'opening']);
  });

  it('bounds its connections, giving up an unfinished clearing first', () => {
    const { endpoint, give } = alone();
    const open = () => endpoint.open({ bearer: 'call', ...parties });
    const [first] = Array.from({ length: MAX_CONNECTIONS }, open);
    expect(open).toThrow(LinkError);
    expect(give('08 02 0009 05 0402a880')).toEqual([hex('08 02 8009 5a 080281a2')]);
    first.clear();
    open();
    expect([first.state, endpoint.connections.size]).toEqual(['released', MAX_CONNECTIONS]);
    endpoint.reset();
    expect(endpoint.connections.size).toBe(0);
  });

  it('wraps invoke identifiers within two octets', () => {
    const { endpoint } = alone();
    expect(Array.from({ length: 0x8000 }, () => endpoint.nextInvokeId()).slice(-2)).toEqual([0x7fff, 1]);
  });
});

it('reaches idle on both sides after any order of sending and clearing', async () => {
  const step = fc.tuple(fc.constantFrom('a', 'b'), fc.constantFrom('call', 'independent', 'send', 'clear', 'settle'));
  const property = fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
    const link = pair();
    for (const [name, action] of steps) {
      const { endpoint } = link[name];
      if (action === 'settle') await link.settle();
      else if (action === 'send' || action === 'clear') [...endpoint.connections].at(-1)?.[action](result(1));
      else endpoint.open({ bearer: action, ...parties });
    }
    await link.settle();
    for (const connection of link.a.endpoint.connections) connection.clear();
    await link.settle();
    expect([link.a, link.b].flatMap(({ endpoint, noise }) => [...endpoint.connections, ...noise])).toEqual([]);
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
});
