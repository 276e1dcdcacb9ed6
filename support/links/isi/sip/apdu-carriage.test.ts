import { describe, expect, it } from 'vitest';
import { bodyOf, header, latin1, open, request, response } from '../../../../test/sip-peer';
import { hex } from '../../../../test/tools';
import { ignore, LinkError } from '../../channel';
import { MAX_APDU_OCTETS } from '../facility';
import { decodePss1, encodePss1 } from '../pss1';
import { ApduCarriage } from './apdu-carriage';

const type = 'application/ISI';
const codings = { operation: 1, argumentTags: 'implicit' };
const invoke = (entity) => `a1 12 020107 020101 30 0a 80010${entity} 81010${entity} 8202abcd`;
const ERROR = 'a3 06 020107 020100';

function side() {
  const link = open('UDP', { carriage: (onNoise) => new ApduCarriage(type, onNoise) });
  const send = (kind, apdus = [], more = {}) => {
    const facilities = apdus.map((apdu) => ({
      interpretation: 'reject',
      apdus: [{ kind: 'other', bytes: hex(apdu) }],
    }));
    return link.write(encodePss1({ type: kind, callReference: 1, facilities, ...more }, codings).toString('hex'));
  };
  const messages = () => link.received.map((bytes) => decodePss1(bytes, codings));
  const summary = () =>
    messages().map((one) =>
      [one.type, one.cause, ...one.facilities.map(({ apdus }) => apdus[0].kind)].filter(Boolean).join(' '),
    );
  const dial = (bearer, ...apdus) => send('SETUP', apdus, { bearer, calling: '1', called: '7' })[0];
  return { ...link, send, messages, summary, dial };
}

describe('outgoing', () => {
  it('sends APDUs alone in INVITE, INFO and BYE, and nothing for the rest of PSS1', () => {
    const { dial, send, give, summary, noise } = side();
    const invite = dial('independent', invoke(1));
    expect([header(invite, 'Content-Type'), header(invite, 'Recv-Info'), bodyOf(invite)]).toEqual([
      type,
      'ISI',
      hex(invoke(1)),
    ]);
    give(response(invite, '183 Progress', { type, body: ERROR }));
    give(response(invite, '200 OK', { type, body: ERROR }));
    expect([...send('CONNECT ACKNOWLEDGE'), ...send('STATUS ENQUIRY')]).toEqual([]);
    const [info] = send('FACILITY', [invoke(1)]);
    expect([header(info, 'Info-Package'), bodyOf(info)]).toEqual(['ISI', hex(invoke(1))]);
    give(response(info, '200 OK', { type, body: ERROR }));
    const [bye] = send('RELEASE', [ERROR], { cause: 31 });
    expect([header(bye, 'CSeq'), header(bye, 'Reason'), bodyOf(bye)]).toEqual(['3 BYE', 'Q.850;cause=31', hex(ERROR)]);
    expect(give(response(bye, '200 OK'))).toEqual([]);
    expect([summary(), noise]).toEqual([['FACILITY error', 'CONNECT', 'FACILITY error', 'RELEASE COMPLETE 16'], []]);
  });

  it('gives each APDU of a call a part beside the SDP', () => {
    const invite = side().dial('call', invoke(4), invoke(1));
    expect(invite).toContain('m=audio 9');
    for (const entity of [4, 1])
      expect(invite).toContain(`Content-Type: ${type}\r\n\r\n${latin1(invoke(entity))}\r\n--`);
  });

  it('answers in the ACK an offer that comes in the 200', () => {
    const { dial, give } = side();
    const ok = response(dial('independent', invoke(1)), '200 OK', { more: 'Content-Type: application/sdp\r\n' });
    expect(give(`${ok}v=0\r\nm=audio 4000 RTP/AVP 0\r\n`)[0]).toContain('m=audio 9 RTP/AVP 0\r\na=inactive');
  });

  it.each([
    [{ more: 'Reason: SIP;cause=404, Q.850 ;text="no";cause=1\r\n' }, 'RELEASE COMPLETE 1', 0],
    [{ type, body: ERROR }, 'RELEASE COMPLETE error', 0],
    [{}, 'RELEASE COMPLETE 41', 1],
  ])('takes a refusal with %j for a clearing', (content, expected, noises) => {
    const { dial, give, summary, noise } = side();
    give(response(dial('call', invoke(4)), '404 Not Found', content));
    expect([summary(), noise.length]).toEqual([[expected], noises]);
  });
});

describe('incoming', () => {
  it.each([
    [1, 'independent'],
    [3, 'call'],
    [4, 'call'],
  ])('makes a SETUP of an INVITE for entity %i, and follows its dialog', (entity, bearer) => {
    const { give, messages, summary, noise } = side();
    const invite = request('INVITE', 1, { type, body: invoke(entity) });
    const [ok] = give(invite.replace('INVITE sip:', 'INVITE sip:7@').replace('From: <sip:', 'From: <sip:%2b1;npdi@'));
    const to = header(ok, 'To');
    give(request('ACK', 1, { to }));
    give(request('INFO', 2, { to, type, body: ERROR }));
    give(request('INFO', 3, { to }));
    give(request('BYE', 4, { to }));
    expect(messages()[0]).toMatchObject({ bearer, calling: '+1', called: '7' });
    expect([header(ok, 'Recv-Info'), summary(), noise]).toEqual([
      'ISI',
      ['SETUP invoke', 'FACILITY error', 'RELEASE COMPLETE 16'],
      [],
    ]);
  });

  it('reads a multipart whose closing delimiter follows the APDU at once', () => {
    const { give, messages } = side();
    const head = request('INVITE', 1, { more: 'Content-Type: multipart/mixed; boundary="b"\r\n' });
    const sdp = '--b\r\nContent-Type: application/sdp\r\n\r\nv=0\r\nm=audio 4 RTP/AVP 96\r\n';
    give(`${head}${sdp}--b\r\nContent-Type: ${type}\r\n\r\n${latin1(invoke(1))}--b--`);
    expect(messages()).toMatchObject([{ bearer: 'call', facilities: [{ apdus: [{ kind: 'invoke' }] }] }]);
  });

  it('names its media type when it refuses another', () => {
    const { give, noise } = side();
    const [refusal] = give(request('INVITE', 1, { type: 'application/tetra_isi', body: invoke(1) }));
    expect([refusal.slice(8, 11), header(refusal, 'Accept').split(',')[0]]).toEqual(['415', type]);
    expect(noise).toEqual([`SIP: INVITE refused: it has no body of the type ${type}`]);
  });

  it.each([
    [MAX_APDU_OCTETS, 1, 0],
    [MAX_APDU_OCTETS + 1, 0, 1],
  ])('passes on or reports an APDU of %i octets', (octets, facilities, noises) => {
    const { give, messages, noise } = side();
    const body = `a1 81${(octets - 3).toString(16)} 020107 020101 3081${(octets - 12).toString(16)} 800104 810104 8281${(octets - 21).toString(16)} ${'00'.repeat(octets - 21)}`;
    give(request('INVITE', 1, { type, body }));
    expect([messages()[0].facilities.length, noise.length]).toEqual([facilities, noises]);
  });
});

it('refuses a media type that would break its header', () => {
  expect(() => new ApduCarriage('application/x\r\nVia: y', ignore)).toThrow(LinkError);
});
