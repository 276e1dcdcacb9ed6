/** Message bodies: signalling, SDP (RFC 3264) and the multipart that holds several (RFC 2046). */
import { type Extras, token } from './message';

export const MAX_BODY_PARTS = 16;
const MAX_MULTIPART_DEPTH = 2;
const MAX_MEDIA_LINES = 16;

const SDP = 'application/sdp';
/** No speech is ever carried. */
const DISCARD_PORT = 9;

/** The kind of body that holds the signalling. */
export interface BodyType {
  mediaType: string;
  disposition?: string;
}

export interface Body {
  parts: Buffer[];
  sdp?: string;
}

export function writeBody({ mediaType, disposition }: BodyType, parts: Buffer[], sdp?: string): Extras {
  const all = [
    ...(sdp === undefined ? [] : [{ type: SDP, disposition: undefined, content: sdp }]),
    ...parts.map((bytes) => ({ type: mediaType, disposition, content: bytes.toString('latin1') })),
  ];
  const [first] = all;
  if (!first) return {};
  if (all.length === 1) {
    const headers = {
      'content-type': first.type,
      ...(first.disposition && { 'content-disposition': first.disposition }),
    };
    return { headers, content: first.content };
  }
  const boundary = token();
  const lines = all.flatMap((part) => [
    ...[`--${boundary}`, `Content-Type: ${part.type}`],
    ...(part.disposition ? [`Content-Disposition: ${part.disposition}`] : []),
    ...['', part.content],
  ]);
  const content = [...lines, `--${boundary}--\r\n`].join('\r\n');
  return { headers: { 'content-type': `multipart/mixed;boundary=${boundary}` }, content };
}

/** XPro's generators put no line end between the last part and the closing delimiter. */
function withoutClosing(part: string, boundary: string): string {
  const closing = `--${boundary}--`;
  return part.trimEnd().endsWith(closing) ? part.slice(0, part.lastIndexOf(closing)) : part;
}

function collect(wanted: string, contentType: string, content: string, depth: number, body: Body): void {
  const type = contentType.split(';', 1)[0]?.trim().toLowerCase() ?? '';
  if (type === wanted && content && body.parts.length < MAX_BODY_PARTS) body.parts.push(Buffer.from(content, 'latin1'));
  if (type === SDP && content) body.sdp ??= content;
  const [, quoted, bare] = /;\s*boundary\s*=\s*(?:"([^"]+)"|([^\s;]+))/i.exec(contentType) ?? [];
  const boundary = quoted ?? bare;
  if (!type.startsWith('multipart/') || !boundary || depth === MAX_MULTIPART_DEPTH) return;
  for (const part of `\r\n${content}`.split(`\r\n--${boundary}`, MAX_BODY_PARTS + 1).slice(1)) {
    if (part.startsWith('--')) return;
    const end = part.indexOf('\r\n\r\n');
    const head = part.slice(0, Math.max(end, 0)).replace(/\r\n[ \t]/g, ' ');
    const partType = /^content-type[ \t]*:(.*)$/im.exec(head)?.[1] ?? '';
    collect(wanted, partType, withoutClosing(part.slice(end + 4), boundary), depth + 1, body);
  }
}

/** Parts of other types are passed over. */
export function readBody({ mediaType }: BodyType, { headers, content }: Extras): Body {
  const body: Body = { parts: [] };
  collect(mediaType.toLowerCase(), headers?.['content-type'] ?? '', content ?? '', 0, body);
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
