import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { header, open, response, SETUP } from '../../../../test/sip-peer';
import { LinkError } from '../../channel';
import { MAX_CHALLENGES } from './client';
import { DigestClient } from './digest';

const credentials = { username: 'bench', password: 'sésame: "open"' };
const www = (params) => ({ more: `WWW-Authenticate: Digest realm="gw", ${params}\r\n` });
const proxy = (params) => ({ more: `Proxy-Authenticate: Digest realm="edge", ${params}\r\n` });

/** Checks a request's credentials as a server would, and returns their parameters. */
function verified(request, name = 'Authorization') {
  const pairs = [...header(request, name).matchAll(/(\w+)=(?:"([^"]*)"|([^,]*))/g)];
  const given = Object.fromEntries(pairs.map(([, key, quoted, bare]) => [key, quoted ?? bare]));
  const hash = (text) =>
    createHash(/256/.test(given.algorithm) ? 'sha256' : 'md5')
      .update(text)
      .digest('hex');
  const [method, uri] = request.split(' ');
  const body = Buffer.from(request.slice(request.indexOf('\r\n\r\n') + 4), 'latin1');
  let ha1 = hash(`bench:${given.realm}:${credentials.password}`);
  if (/sess/.test(given.algorithm)) ha1 = hash(`${ha1}:${given.nonce}:${given.cnonce}`);
  const ha2 = hash(`${method}:${uri}${given.qop === 'auth-int' ? `:${hash(body)}` : ''}`);
  const middle = given.qop ? `${given.nc}:${given.cnonce}:${given.qop}:` : '';
  expect(given).toMatchObject({ username: 'bench', uri, response: hash(`${ha1}:${given.nonce}:${middle}${ha2}`) });
  return given;
}

it.each([
  ['MD5', '8ca523f5e9506fed4657c9700eebdbec'],
  ['SHA-256', '753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1'],
])('gives the response of RFC 7616 section 3.9.1 with %s', (algorithm, expected) => {
  const client = new DigestClient(
    { username: 'Mufasa', password: 'Circle of Life' },
    () => 'f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ',
  );
  const nonce = '"7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v"';
  const challenge = { scheme: 'Digest', realm: '"http-auth@example.org"', qop: '"auth, auth-int"', algorithm, nonce };
  client.learn({ status: 401, headers: { 'www-authenticate': [challenge] } }, { headers: {}, fresh: [] });
  const { headers } = client.prove({ method: 'GET', uri: '/dir/index.html' });
  expect(headers.authorization).toMatchObject([{ response: `"${expected}"`, nc: '00000001', qop: 'auth' }]);
});

describe('a challenged dialog', () => {
  it.each([
    ['nonce="n"', { nonce: 'n' }],
    ['NONCE="a,b", opaque="", qop="auth-int,auth"', { nonce: 'a,b', opaque: '', qop: 'auth' }],
    ['nonce="n", algorithm=SHA-256, qop=auth-int', { algorithm: 'SHA-256', qop: 'auth-int' }],
    ['nonce="n", algorithm=MD5-sess, qop="auth"', { algorithm: 'MD5-sess' }],
    [
      `nonce="x", algorithm=AKAv1-MD5\r\n${www('nonce="n", algorithm=SHA-256').more}${www('nonce="y"').more.trim()}`,
      { nonce: 'n' },
    ],
  ])('answers %j in a new INVITE', (params, expected) => {
    const { write, give, noise } = open('UDP', { credentials });
    const [first] = write(SETUP);
    const [ack, second] = give(response(first, '401 Unauthorized', www(params)));
    expect([header(ack, 'CSeq'), header(second, 'CSeq'), noise]).toEqual(['1 ACK', '2 INVITE', []]);
    for (const name of ['Call-ID', 'From', 'To']) expect(header(second, name)).toBe(header(first, name));
    expect(header(second, 'Via')).not.toBe(header(first, 'Via'));
    expect(verified(second)).toMatchObject(expected);
  });

  it('satisfies a proxy and a gateway on every request, through stale and used-up nonces', () => {
    const { write, give, noise, received } = open('UDP', { credentials });
    const [, second] = give(response(write(SETUP)[0], '407 Proxy', proxy('nonce="p", qop="auth"')));
    const [, third] = give(response(second, '401 Unauthorized', www('nonce="g", qop="auth"')));
    expect([verified(third, 'Proxy-Authorization').nc, verified(third).nc]).toEqual(['00000002', '00000001']);
    const [ack] = give(response(third, '200 OK'));
    expect([header(ack, 'CSeq'), header(ack, 'Authorization')]).toEqual(['3 ACK', header(third, 'Authorization')]);
    const [info] = write('08 02 0001 62');
    expect([verified(info).nc, write('08 02 0001 5a')]).toEqual(['00000002', []]);
    const [again] = give(response(info, '401 Unauthorized', www('nonce="h", qop="auth"')));
    const [last] = give(response(again, '401 Unauthorized', www('nonce="i", qop="auth", stale=TRUE')));
    expect([header(last, 'CSeq'), verified(last).nonce]).toEqual(['6 INFO', 'i']);
    const [bye] = give(response(give(response(last, '200 OK'))[0], '407 Proxy', proxy('nonce="q"')));
    expect([header(bye, 'CSeq'), verified(bye, 'Proxy-Authorization').nonce]).toEqual(['8 BYE', 'q']);
    expect([noise, received]).toEqual([[], []]);
  });

  it.each([
    [undefined, 'nonce="n"', 1, 'asks for credentials, and none are set'],
    [credentials, 'nonce="n"', 2, 'refuses the name or password of "bench" for the realm "gw"'],
    [credentials, 'nonce="n", algorithm=AKAv1-MD5', 1, 'offers no digest with MD5'],
    [credentials, 'nonce="n", stale=true', MAX_CHALLENGES + 1, 'the challenges do not end'],
  ])('gives up with the reason, and never shows the password: case %#', (given, params, invites, reason) => {
    const { tunnel, write, give, noise, received, sent } = open('UDP', { credentials: given });
    for (let [invite] = write(SETUP); invite;) [, invite] = give(response(invite, '401 Unauthorized', www(params)));
    expect([sent.filter((text) => text.startsWith('INVITE')).length, received.length]).toEqual([invites, 1]);
    expect(noise).toEqual([expect.stringContaining(reason)]);
    expect([...sent, ...noise, inspect(tunnel, { depth: 12, showHidden: true })].join()).not.toContain('same: ');
  });
});

it('refuses a user name that would break its header', () => {
  expect(() => new DigestClient({ username: 'a\r\nb', password: '' })).toThrow(LinkError);
});
