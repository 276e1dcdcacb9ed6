/** Message bodies: QSIG (RFC 3204), SDP (RFC 3264) and the multipart that holds both (RFC 2046). */
import { type Extras, token } from './message';

export const MAX_BODY_PARTS = 16;
const MAX_MULTIPART_DEPTH = 2;
const MAX_MEDIA_LINES = 16;

const QSIG = 'application/QSIG';
const SDP = 'application/sdp';
const DISPOSITION = 'signal; handling=required';
/** No speech is ever carried. */
const DISCARD_PORT = 9;

export interface Body {
  qsig: Buffer[];
  sdp?: string;
}

export function writeBody(qsig: Buffer | undefined, sdp?: string): Extras {
  const signal = qsig?.toString('latin1');
  if (signal === undefined) return sdp === undefined ? {} : { headers: { 'content-type': SDP }, content: sdp };
  if (sdp === undefined) {
    return { headers: { 'content-type': QSIG, 'content-disposition': DISPOSITION }, content: signal };
  }
  const boundary = token();
  const lines = [
    ...[`--${boundary}`, `Content-Type: ${SDP}`, '', sdp],
    ...[`--${boundary}`, `Content-Type: ${QSIG}`, `Content-Disposition: ${DISPOSITION}`, '', signal],
    `--${boundary}--\r\n`,
  ];
  return { headers: { 'content-type': `multipart/mixed;boundary=${boundary}` }, content: lines.join('\r\n') };
}

function collect(contentType: string, content: string, depth: number, body: Body): void {
  const type = contentType.split(';', 1)[0]?.trim().toLowerCase() ?? '';
  if (type === QSIG.toLowerCase() && content && body.qsig.length < MAX_BODY_PARTS) {
    body.qsig.push(Buffer.from(content, 'latin1'));
  }
  if (type === SDP && content) body.sdp ??= content;
  const boundary = /;\s*boundary\s*=\s*(?:"([^"]+)"|([^\s;]+))/i.exec(contentType);
  if (!type.startsWith('multipart/') || !boundary || depth === MAX_MULTIPART_DEPTH) return;
  const parts = `\r\n${content}`.split(`\r\n--${boundary[1] ?? boundary[2]}`, MAX_BODY_PARTS + 1).slice(1);
  for (const part of parts) {
    if (part.startsWith('--')) return;
    const end = part.indexOf('\r\n\r\n');
    const head = part.slice(0, Math.max(end, 0)).replace(/\r\n[ \t]/g, ' ');
    collect(/^content-type[ \t]*:(.*)$/im.exec(head)?.[1] ?? '', part.slice(end + 4), depth + 1, body);
  }
}

/** Parts of other types are passed over. */
export function readBody({ headers, content }: Extras): Body {
  const body: Body = { qsig: [] };
  collect(headers?.['content-type'] ?? '', content ?? '', 0, body);
  return body;
}

function session(host: string, version: number, media: string[]): string {
  return ['v=0', `o=- 1 ${version} IN IP4 ${host}`, 's=-', `c=IN IP4 ${host}`, 't=0 0', ...media, ''].join('\r\n');
}

/** An inactive A-law stream for a call, and no stream for a call-independent connection. */
export function sdpOffer(host: string, version: number, call: boolean): string {
  const audio = [`m=audio ${DISCARD_PORT} RTP/AVP 8`, 'a=rtpmap:8 PCMA/8000', 'a=inactive'];
  return session(host, version, call ? audio : []);
}

/** Takes the first format of each plain audio stream, inactive, and declines other streams. */
export function sdpAnswer(host: string, version: number, offer: string): string {
  const media = offer
    .split(/^m=/m, MAX_MEDIA_LINES + 1)
    .slice(1)
    .flatMap((section) => {
      const [first = '', ...attributes] = section.split(/\r?\n/);
      const [kind, port, protocol = 'RTP/AVP', format = '0'] = first.trim().split(/\s+/);
      if (kind !== 'audio' || port === '0' || protocol !== 'RTP/AVP') return [`m=${kind} 0 ${protocol} ${format}`];
      const map = attributes.find((line) => line.startsWith(`a=rtpmap:${format} `));
      return [`m=audio ${DISCARD_PORT} ${protocol} ${format}`, ...(map ? [map] : []), 'a=inactive'];
    });
  return session(host, version, media);
}
