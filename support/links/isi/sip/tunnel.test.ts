import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bodyOf, firstLine, header, latin1, open, request, response, SETUP } from '../../../../test/sip-peer';
import { hex } from '../../../../test/tools';
import { sleep } from '../../clock';
import { MAX_DIALOGS } from './tunnel';

function answered() {
  const side = open();
  const [ok] = side.give(request('INVITE', 1, { body: SETUP }));
  return { ...side, ok, to: header(ok, 'To') };
}

describe('an outgoing dialog', () => {
  it('sends SETUP in INVITE, then one INFO at a time, then RELEASE COMPLETE in BYE', () => {
    const { write, give, received } = open();
    const [invite] = write(SETUP);
    expect(invite).toMatch(/^INVITE sip:7@127.0.0.1:2 SIP\/2.0\r\n/);
    expect(invite).toContain('Content-Type: application/QSIG\r\nContent-Disposition: signal; handling=required\r\n');
    expect(invite).toContain(`\r\n\r\n${latin1(SETUP)}\r\n--`);
    expect([...write('08 02 0001 62'), ...write('08 02 0001 5a')]).toEqual([]);
    const more = 'Contact: <sip:gw@127.0.0.1:3>\r\nRecord-Route: <sip:p2;lr>, <sip:p1;lr>\r\n';
    const [ack, info, ...rest] = give(response(invite, '200 OK', { more }));
    expect([firstLine(ack), header(ack, 'CSeq'), rest]).toEqual(['ACK sip:gw@127.0.0.1:3 SIP/2.0', '1 ACK', []]);
    expect(header(info, 'Route')).toMatch(/p1;lr.*p2;lr/);
    expect([header(info, 'CSeq'), bodyOf(info)]).toEqual(['2 INFO', hex('08 02 0001 62')]);
    expect(give(response(invite, '200 OK', { more }))).toEqual([ack]);
    const [bye] = give(response(info, '200 OK'));
    expect([header(bye, 'CSeq'), bodyOf(bye), received]).toEqual(['3 BYE', hex('08 02 0001 5a'), []]);
  });

  it('offers inactive audio with a call', () => {
    expect(open().write('08 02 0001 05 04028890')[0]).toMatch(/multipart\/mixed.*m=audio 9 RTP\/AVP 8.*a=inactive/s);
  });

  it('offers a session without media with a call-independent connection', () => {
    const { write, give } = open();
    const [invite] = write(SETUP);
    expect(invite).toMatch(/multipart\/mixed.*application\/sdp.*\r\nt=0 0\r\n\r\n--/s);
    const [ack] = give(`${response(invite, '200 OK', { more: 'Content-Type: application/sdp\r\n' })}v=0\r\n`);
    expect(bodyOf(ack)).toHaveLength(0);
  });

  it('takes each message in a response once', () => {
    const { write, give, received } = open();
    const [invite] = write(SETUP);
    for (const [status, type] of Object.entries({ 180: '02', 183: '02', 200: '07' })) {
      give(response(invite, status, { body: `08 02 8001 ${type}` }));
    }
    expect(received).toEqual([hex('08 02 8001 02'), hex('08 02 8001 07')]);
  });

  it('acknowledges a refusal, and releases the connection with noise', () => {
    const { write, give, received, noise } = open();
    const [invite] = write(SETUP);
    const [ack] = give(response(invite, '404 Not Found'));
    expect([header(ack, 'Via'), header(ack, 'CSeq')]).toEqual([header(invite, 'Via'), '1 ACK']);
    expect(received).toEqual([hex('08 02 8001 5a 080281a9')]);
    expect(noise).toEqual(['SIP: INVITE answered 404 Not Found; PSS1 call reference 1 is released locally']);
  });

  it.each([
    ['UDP', [0, 500, 1500, 3500, 7500, 15500, 31500]],
    ['TCP', [0]],
  ])('repeats INVITE over %s as timers A and B say', async (protocol, expected) => {
    const { write, clock, times, noise, received } = open(protocol);
    write(SETUP);
    await sleep(clock, 100_000);
    expect([times, received.length]).toEqual([expected, 1]);
    expect(noise).toEqual([expect.stringContaining('no answer to INVITE')]);
  });

  it('stops repeating at a provisional response, and cancels at the time limit', async () => {
    const { write, give, clock, sent } = open();
    give(response(write(SETUP)[0], '100 Trying'));
    await sleep(clock, 100_000);
    expect(sent.map((text) => header(text, 'CSeq'))).toEqual(['1 INVITE', '1 CANCEL']);
  });

  it('repeats INFO as timers E and F say, then hangs up', async () => {
    const { write, give, clock, sent, times, noise } = open();
    give(response(write(SETUP)[0], '200 OK'));
    write('08 02 0001 62');
    await sleep(clock, 32_001);
    expect(times.slice(2)).toEqual([0, 500, 1500, 3500, 7500, 11500, 15500, 19500, 23500, 27500, 31500, 32000]);
    expect([sent.at(-1).slice(0, 3), noise]).toEqual(['BYE', [expect.stringContaining('no answer to INFO')]]);
  });
});

describe('an incoming dialog', () => {
  it('repeats the 200 and holds its messages until the ACK', async () => {
    const { ok, to, write, give, clock, sent, received } = answered();
    expect(write('08 02 8001 07')).toEqual([]);
    give(request('INVITE', 1, { body: SETUP }));
    await sleep(clock, 600);
    expect([sent, received]).toEqual([[ok, ok, ok], [hex(SETUP)]]);
    const [info] = give(request('ACK', 1, { to }));
    expect([header(info, 'From'), bodyOf(info)]).toEqual([to, hex('08 02 8001 07')]);
    give(response(info, '200 OK'));
    await sleep(clock, 100_000);
    expect(sent).toHaveLength(4);
  });

  it('acts once on a repeated request, and refuses an older one', () => {
    const { to, give, received, noise } = answered();
    const info = request('INFO', 3, { to, body: '08 02 0001 62' });
    const bye = request('BYE', 4, { to, body: '08 02 0001 5a' });
    const answers = [info, info, request('INFO', 2, { to }), bye, bye, request('INFO', 5, { to })].flatMap(give);
    expect(answers.map((text) => text.slice(8, 11)).join()).toBe('200,200,500,200,200,481');
    expect([received.slice(1), noise]).toEqual([[hex('08 02 0001 62'), hex('08 02 0001 5a')], []]);
  });

  it('releases the connection with noise on a bare BYE', () => {
    const { to, give, received, noise } = answered();
    give(request('BYE', 2, { to }));
    expect([received[1], noise]).toEqual([hex('08 02 0001 5a 080281a9'), [expect.stringContaining('BYE without')]]);
  });

  it('drops without noise what crosses the release', () => {
    const { to, give, write, noise } = answered();
    give(request('BYE', 2, { to, body: '08 02 0001 5a' }));
    expect([...write('08 02 8001 62'), ...write('08 02 8001 45 08028190'), ...noise]).toEqual([]);
  });

  it('hangs up when two RELEASEs cross', () => {
    const { to, write, give, noise } = answered();
    write('08 02 8001 4d');
    const [, info] = give(request('INFO', 2, { to, body: '08 02 0001 4d' }));
    expect([header(give(response(info, '200 OK'))[0], 'CSeq'), noise]).toEqual(['2 BYE', []]);
  });

  it('renumbers a call reference that another dialog uses, and restores it on the way out', () => {
    const { write, give, received } = answered();
    const [ok] = give(request('INVITE', 1, { body: SETUP, callId: 'second' }));
    give(request('ACK', 1, { to: header(ok, 'To'), callId: 'second' }));
    expect(received[1]).toEqual(hex(SETUP.replace('0001', '0002')));
    const [info] = write('08 02 8002 07');
    expect([header(info, 'Call-ID'), bodyOf(info)]).toEqual(['second', hex('08 02 8001 07')]);
  });

  it('bounds the dialogs', () => {
    const { give } = open();
    const invite = (_, index) => give(request('INVITE', 1, { body: SETUP, callId: index }))[0].slice(8, 11);
    expect(Array.from({ length: MAX_DIALOGS + 1 }, invite).slice(-2)).toEqual(['200', '503']);
  });
});

it.each([
  ['200', request('OPTIONS', 1)],
  ['405', request('REGISTER', 1)],
  ['415', request('INVITE', 1)],
  ['400', request('INVITE', 1, { body: '08 02 0001 62' })],
  ['420', request('INVITE', 1, { body: SETUP, more: 'Require: 100rel\r\n' })],
  ['481', request('CANCEL', 1)],
  ['481', request('BYE', 1)],
])('answers %s outside a dialog, case %#', (status, text) => {
  const { give, received } = open();
  expect([give(text).map((answer) => answer.slice(8, 11)), received]).toEqual([[status], []]);
});

it('survives damaged messages, and falls silent once closed', async () => {
  const insert = fc.oneof(
    fc.string({ maxLength: 2 }),
    fc.constantFrom('\r\n', '\n', '<', '"', ';', ',', '\0', '\xff', '*'),
  );
  const damage = fc.tuple(fc.nat(4), fc.array(fc.tuple(fc.nat(400), fc.nat(6), insert), { maxLength: 3 }));
  const more = 'Contact: "P" <sip:p@127.0.0.1>\r\nRecord-Route: <sip:p1;lr>\r\n';
  const property = fc.asyncProperty(fc.array(damage), async (steps) => {
    const { tunnel, to, give, write, clock, sent } = answered();
    const seeds = [
      request('INVITE', 1, { body: SETUP, callId: 'other', more }),
      ...['INVITE', 'INFO', 'BYE'].map((method, at) => request(method, at + 2, { to, more, body: '08 02 0001 62' })),
      response(write(SETUP)[0], '200 OK', { more, body: '08 02 8001 07' }),
    ];
    for (const [seed, edits] of steps) {
      give(edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), seeds[seed]));
    }
    await tunnel.close();
    const count = sent.length;
    await sleep(clock, 100_000);
    expect(sent).toHaveLength(count);
  });
  await fc.assert(property, { seed: 9, numRuns: 1000 });
});
