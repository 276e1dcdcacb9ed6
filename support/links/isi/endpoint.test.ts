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

function side(channel, react = (_connection, _message) => undefined, options = {}) {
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
    ...options,
  });
  return { endpoint, ...seen };
}

function pair(react) {
  const clock = new VirtualClock();
  const [near, far] = pipe(clock);
  return { a: side(near), b: side(far, react), settle: () => sleep(clock, 1) };
}

/** An endpoint whose peer is the test: `give` returns the answers. */
function alone(react?, options?) {
  const written = [];
  const channel = { write: (bytes) => written.push(bytes) };
  const give = (octets) => {
    written.length = 0;
    channel.onData(hex(octets));
    return [...written];
  };
  return { ...side(channel, react, options), give };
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
    ['FACILITY on the global call reference', '08 02 0000 62', []],
    ['FACILITY on the dummy call reference', '08 00 62 1c09 91 a106020101020150', []],
    ['STATUS ENQUIRY on the global call reference', '08 02 0000 75', ['08 02 8000 7d 0802819e 140100']],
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

const INDEPENDENT = '08 02 0009 05 0402a880 1801ac';
const CALL = '08 02 0009 05 04028890 1803a98385';
const NFE = '9f aa06 800100 820100';
const facility = (contents) => `1c ${hex(contents).length.toString(16).padStart(2, '0')} ${contents}`;
const OURS = 'a1 12 020107 020101 30 0a 800101 810101 8202abcd';
const NAME = 'a1 0c 020101 020102 8004 53774d49';
const REJECT = facility(`${NFE} a4 06 020101 810101`);

describe('other operations and protocols', () => {
  function receiving(setup, octets) {
    const messages = [];
    const link = alone((_, message) => messages.push(message));
    if (setup) link.give(setup);
    const answers = link.give(octets);
    const { facilities } = messages.at(-1);
    const [ours, foreign] = ['apdus', 'foreign'].map((key) => facilities.flatMap((one) => one[key] ?? []));
    return { ...link, answers, kinds: ours.map(({ kind }) => kind), foreign };
  }

  it.each([
    ['discard', '8b0100', []],
    ['reject', '8b0102', [`08 02 8009 62 ${REJECT}`]],
    ['reject', '', [`08 02 8009 62 ${REJECT}`]],
    ['clearCall', '8b0101', [`08 02 8009 4d 0802819d ${REJECT}`]],
  ])('treats one as "%s" under the interpretation "%s", and passes ours on', (treatment, header, expected) => {
    const { answers, kinds, foreign, noise } = receiving(
      INDEPENDENT,
      `08 02 0009 62 ${facility(`${NFE} ${header} ${NAME} ${OURS}`)}`,
    );
    expect([answers, kinds, noise]).toEqual([expected.map(hex), ['invoke'], []]);
    expect(foreign).toMatchObject([{ kind: 'foreign', name: 'connectedName (operation 2)', treatment }]);
  });

  it('rejects one in a SETUP after the first answer, without connecting a call', () => {
    const { answers, incoming } = receiving('', `${CALL} ${facility(`${NFE} ${NAME}`)}`);
    expect(answers).toEqual(['08 02 8009 02 1803a98385', `08 02 8009 62 ${REJECT}`].map(hex));
    expect(incoming[0].state).toBe('opening');
  });

  it('refuses a SETUP that depends on one, and says why', () => {
    const { answers, incoming, events } = receiving('', `${CALL} ${facility(`${NFE} 8b0101 ${NAME}`)}`);
    expect([answers, events]).toEqual([[hex(`08 02 8009 5a 0802819d ${REJECT}`)], ['SETUP: released']]);
    expect(incoming[0].ending.text).toMatch(/cause 29 \(facility rejected\), since .* connectedName/);
  });

  it('answers nothing but the clearing when one comes in RELEASE', () => {
    const { answers, incoming } = receiving(INDEPENDENT, `08 02 0009 4d ${facility(`${NFE} ${NAME}`)}`);
    expect([answers, incoming[0].unsent]).toEqual([[hex('08 02 8009 5a')], 0]);
  });

  it.each([
    ['protocol profile 92', facility('92 ffff')],
    ['an empty element', '1c00'],
    ['network protocol profile 19', facility(`${NFE} 920113 ffff`)],
    ['connectedName (operation 2)', facility(`91 ${NAME}`)],
  ])('discards %s', (name, element) => {
    const { answers, kinds, foreign, noise } = receiving(
      INDEPENDENT,
      `08 02 0009 62 ${element} ${facility(`91 ${OURS}`)}`,
    );
    expect([answers, kinds, noise]).toEqual([[], ['invoke'], []]);
    expect(foreign).toMatchObject([{ name, treatment: 'discard' }]);
  });

  it('leaves a tetraIsiMessage under another operation value to its owner', () => {
    const other = OURS.replace('020101', '020109');
    const { answers, kinds, foreign } = receiving(INDEPENDENT, `08 02 0009 62 ${facility(`${NFE} ${other}`)}`);
    expect([answers, kinds, foreign]).toEqual([[], ['other'], []]);
  });

  it.each([`62 ${facility(`${NFE} 920127 00`)}`, '60 00028162 1c20'])('reports the segment %s as noise', (octets) => {
    expect(receiving(INDEPENDENT, `08 02 0009 ${octets}`).noise).toEqual([expect.stringContaining('not reassembled')]);
  });

  it('passes over NOTIFY and INFORMATION, and answers an unknown message with STATUS', () => {
    const { endpoint, give } = alone();
    endpoint.open({ bearer: 'call', ...parties }).send(result(1));
    expect(['6e 270180', '7b', '71'].flatMap((type) => give(`08 02 8001 ${type}`))).toEqual([
      hex('08 02 0001 7d 080281e1 140101'),
    ]);
  });
});

describe('the first answer to a SETUP', () => {
  it.each([
    ['the D-channel', INDEPENDENT, '07 1801ac'],
    ['the D-channel, whatever the bearer says', '08 02 0009 05 04028890 1801ac', '07 1801ac'],
    ['a free channel when any will do', '08 02 0009 05 04028890 1801a3', '02 1803a98381'],
    ['the channel offered on a named interface', '08 02 0009 05 04028890 1804e9818387', '02 1803a98387'],
  ])('names %s', (_, setup, answer) => {
    expect(alone().give(setup)).toEqual([hex(`08 02 8009 ${answer}`)]);
  });

  it('may be followed by ALERTING and FACILITY before CONNECT', () => {
    const { give, sent } = alone((connection) => {
      connection.sendEarly(result(1), 'ALERTING');
      connection.sendEarly(result(2), 'ALERTING');
      connection.send(result(3));
    });
    give(CALL);
    expect(sent).toEqual(['CALL PROCEEDING', 'ALERTING 1', 'FACILITY 2', 'CONNECT 3']);
  });
});

describe('the ending of a connection', () => {
  const ERROR = facility(`${NFE} a3 06 020101 020100`);

  it.each([
    [['5a 08028181'], true, 'the peer refused the SETUP by RELEASE COMPLETE with cause 1 (unallocated number)'],
    [['02', '45 080281c5', '5a'], true, 'by DISCONNECT with cause 69 (requested facility not implemented)'],
    [['5a'], true, 'with no cause'],
    [['4d 080281a8'], true, 'cause 40 (of the class "resource unavailable")'],
    [['7d 080281e5 140100'], true, 'by STATUS with cause 101'],
    [['5a 08028190'], false, 'the peer cleared the connection by RELEASE COMPLETE with cause 16'],
    [[`5a 0802819d ${ERROR}`], false, 'cause 29 (facility rejected)'],
    [['07', '4d 080281a9'], false, 'by RELEASE with cause 41 (temporary failure)'],
  ])('after %j is a refusal: %s', (answers, refused, text) => {
    const { endpoint, give } = alone();
    const connection = endpoint.open({ bearer: 'call', ...parties });
    expect(connection.ending).toBeUndefined();
    for (const answer of answers) give(`08 02 8001 ${answer}`);
    expect(connection).toMatchObject({
      state: 'released',
      ending: { by: 'peer', refused, text: expect.stringContaining(text) },
    });
  });

  it('is that of whoever began it', () => {
    const { endpoint, give } = alone();
    const [cleared, lost] = [1, 2].map(() => endpoint.open({ bearer: 'call', ...parties }));
    cleared.clear();
    give('08 02 8001 4d 08028181');
    endpoint.reset();
    expect([cleared.ending, lost.ending]).toMatchObject([{ by: 'this end', cause: 16 }, { by: 'link' }]);
  });

  it.each(['45 08028181', '4d', '5a'])('by %s counts what was waiting and what is sent too late', (clearing) => {
    const { endpoint, give, sent } = alone();
    const connection = endpoint.open({ bearer: 'call', ...parties });
    connection.send(result(1));
    give(`08 02 8001 ${clearing}`);
    connection.send(result(2));
    connection.sendEarly(result(3));
    connection.clear(result(4));
    connection.clear();
    expect([connection.unsent, sent.filter((name) => /\d/.test(name))]).toEqual([4, []]);
  });
});

describe('STATUS', () => {
  it.each([
    ['080281e0', 'PSS1: the peer complains by STATUS with cause 96 (mandatory information element is missing)'],
    ['080381e31c', expect.stringContaining('not implemented), diagnostic 1c')],
    ['080381e3a1', undefined],
    ['0802819e', undefined],
  ])('with %s is noise if something was lost', (cause, text) => {
    const { give, noise } = alone();
    give(INDEPENDENT);
    expect([give(`08 02 0009 7d ${cause} 140101`), noise]).toEqual([[], text ? [text] : []]);
  });

  it('goes to the handler of complaints, if there is one', () => {
    const complaints = [];
    const { give, noise, incoming } = alone(undefined, { onComplaint: (...args) => complaints.push(args) });
    give(INDEPENDENT);
    give('08 02 0009 7d 080281e5 14010a');
    incoming[0].clear();
    give('08 02 0009 7d 080281e5 14010a');
    expect(complaints).toMatchObject([false, true].map((harmless) => [{ cause: 101, harmless }, incoming[0]]));
    expect(noise).toEqual([]);
  });
});

describe('RESTART', () => {
  it.each([
    ['all interfaces', '790187', 'released,released,released'],
    ['this interface', '790186', 'released,released,released'],
    ['one channel', '1803a98385 790180', 'released,opening,active'],
    ['the channel that the peer chose, among others', '1804a9830287 790180', 'opening,released,active'],
    ['a slot map', '1806a993000000a0 790180', 'released,released,active'],
    ['an idle channel', '1803a98381 790180', 'opening,opening,active'],
  ])('of %s is acknowledged, and releases what it names', (_, elements, states) => {
    const { endpoint, give, events, noise } = alone();
    give(CALL);
    endpoint.open({ bearer: 'call', ...parties });
    give('08 02 8001 02 1803a98387');
    give(INDEPENDENT.replace('0009', '000a'));
    const connections = [...endpoint.connections];
    events.length = 0;
    expect(give(`08 02 0000 46 ${elements}`)).toEqual([hex(`08 02 8000 4e ${elements}`)]);
    expect([connections.map(({ state }) => state).join(), noise]).toEqual([states, []]);
    const released = connections.filter(({ ending }) => ending?.message === 'RESTART');
    expect(events).toEqual(released.map(() => 'RESTART: released'));
    expect(released).toHaveLength(states.split('released').length - 1);
  });

  it.each(['', '790180'])('without a mandatory element gets STATUS', (elements) => {
    expect(alone().give(`08 02 0000 46 ${elements}`)).toEqual([hex('08 02 8000 7d 080281e0 140100')]);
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
