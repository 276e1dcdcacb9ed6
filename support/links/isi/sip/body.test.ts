import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hex } from '../../../../test/tools';
import { MAX_BODY_PARTS, readBody, sdpAnswer, sdpOffer, writeBody } from './body';

const QSIG = { mediaType: 'application/QSIG', disposition: 'signal' };
const read = (type, content) => readBody(QSIG, { headers: { 'content-type': type }, content });

it('reads back any messages, alone or beside SDP', () => {
  const message = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(13, 10, 45)), { minLength: 1 }).map(Buffer.from);
  const property = fc.property(
    fc.array(message, { maxLength: 3 }),
    fc.constantFrom(undefined, sdpOffer('127.0.0.1', 1, true)),
    (parts, sdp) => {
      expect(readBody(QSIG, writeBody(QSIG, parts, sdp))).toEqual({ parts, sdp });
    },
  );
  fc.assert(property, { seed: 7, numRuns: 500 });
});

it('reads a multipart with a quoted boundary, a preamble, other parts and an epilogue', () => {
  const content = [
    ...['preamble', '--a b', '', 'no headers', '--a b ', 'content-type:', ' application/qsig; version=iso', ''],
    ...['\x08\r\n', '--a b', 'Content-Type: application/ISUP', '', 'x', '--a b--', 'Content-Type: application/QSIG'],
    ...['', 'epilogue'],
  ].join('\r\n');
  expect(read('Multipart/Mixed; boundary="a b"', content)).toEqual({ parts: [hex('080d0a')] });
});

it('bounds the parts of any multipart', () => {
  const pieces = ['\r\n--b', '\r\n', '--', 'x', '\r\n--b\r\nContent-Type: application/QSIG\r\n\r\n'];
  const piece = fc.constantFrom(...pieces, '\r\n--b\r\nContent-Type: multipart/mixed;boundary=b\r\n\r\n');
  const property = fc.property(fc.array(piece, { maxLength: 300, size: 'max' }), (parts) => {
    expect(read('multipart/mixed;boundary=b', parts.join('')).parts.length).toBeLessThanOrEqual(MAX_BODY_PARTS);
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});

it('answers each offered stream in order', () => {
  const offer = 'v=0\nm=video 4000 RTP/AVP 31\nm=audio 4002 RTP/AVP 97 8\na=rtpmap:97 CLEARMODE/8000\na=sendrecv\n';
  expect(sdpAnswer('127.0.0.1', 2, offer).split('\r\n')).toEqual([
    ...['v=0', 'o=- 1 2 IN IP4 127.0.0.1', 's=-', 'c=IN IP4 127.0.0.1', 't=0 0', 'm=video 0 RTP/AVP 31'],
    ...['m=audio 9 RTP/AVP 97', 'a=rtpmap:97 CLEARMODE/8000', 'a=inactive', ''],
  ]);
});
