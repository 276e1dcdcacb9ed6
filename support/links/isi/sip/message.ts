/** SIP messages (RFC 3261 section 7). Bodies are latin1 strings, one character an octet. */
import { randomBytes } from 'node:crypto';
import { parse, stringify } from 'sip';

export const MAX_SIP_HEADER_OCTETS = 8192;
export const MAX_SIP_BODY_OCTETS = 16384;

export interface Address {
  name?: string;
  /** Parsed into parts in Record-Route. */
  uri: string | object;
  params?: Record<string, string | null>;
}

export interface Via {
  protocol: string;
  host: string;
  port?: number;
  params: Record<string, string | null>;
}

/** A challenge or its answer. Quoted values keep their quotes. */
export type AuthParams = Record<string, string | undefined>;

export interface Headers {
  via: [Via, ...Via[]];
  from: Address;
  to: Address;
  'call-id': string;
  cseq: { seq: number; method: string };
  contact?: Address[] | '*';
  route?: Address[];
  'record-route'?: Address[];
  'content-type'?: string;
  'content-disposition'?: string;
  'content-length'?: number;
  'max-forwards'?: string;
  accept?: string;
  allow?: string;
  require?: string;
  unsupported?: string;
  reason?: string;
  'recv-info'?: string;
  'info-package'?: string;
  'www-authenticate'?: AuthParams[];
  'proxy-authenticate'?: AuthParams[];
  authorization?: AuthParams[];
  'proxy-authorization'?: AuthParams[];
}

export interface Request {
  method: string;
  uri: Address['uri'];
  headers: Headers;
  content?: string;
}

export interface Response {
  status: number;
  reason: string;
  headers: Headers;
  content?: string;
}

export type Message = Request | Response;

/** A body, or none, with the headers that go with it. */
export interface Extras {
  headers?: Partial<Headers>;
  content?: string;
}

const reasons = {
  200: 'OK',
  400: 'Bad Request',
  405: 'Method Not Allowed',
  415: 'Unsupported Media Type',
  420: 'Bad Extension',
  481: 'Call/Transaction Does Not Exist',
  500: 'Server Internal Error',
  503: 'Service Unavailable',
};
export type Status = keyof typeof reasons;

export const METHODS = ['INVITE', 'ACK', 'BYE', 'CANCEL', 'INFO', 'OPTIONS'];

export function capabilities(mediaType: string): Partial<Headers> {
  return { allow: METHODS.join(', '), accept: `${mediaType}, application/sdp, multipart/mixed` };
}

export function token(): string {
  return randomBytes(8).toString('hex');
}

export function encodeMessage(message: Message): Buffer {
  return Buffer.from(stringify({ ...message, headers: { ...message.headers } }), 'latin1');
}

/** `tag` is this end's, used if the request's To has none. */
export function responseTo(request: Request, status: Status, extras: Extras = {}, tag = token()): Response {
  const { via, from, to, cseq, 'call-id': callId } = request.headers;
  const tagged = { ...to, params: { ...to.params, tag: to.params?.tag ?? tag } };
  const headers = { via, from, to: tagged, 'call-id': callId, cseq, ...extras.headers };
  return { status, reason: reasons[status], headers, content: extras.content };
}

function parseHead(head: string): Message | undefined {
  // Long runs of white space, and bare line ends, would make the library's patterns backtrack for minutes.
  const tidy = head.replace(/\r\n[ \t]/g, ' ').replace(/[ \t\v\f\xa0]+/g, ' ');
  if (/\r(?!\n)|(?<!\r)\n/.test(tidy)) return undefined;
  const message = parse(`${tidy.replaceAll(' \r\n', '\r\n').trimEnd()}\r\n\r\n`) as Message | undefined;
  const headers: Partial<Headers> = message?.headers ?? {};
  if (!message || !headers.via?.[0] || !headers.from || !headers.to || !headers['call-id'] || !headers.cseq) {
    return undefined;
  }
  if ((headers.via[0].port ?? 0) > 0xffff || headers.cseq.seq >= 2 ** 31) return undefined;
  if (headers['record-route']?.some(({ uri }) => !uri)) return undefined;
  const sound = 'method' in message ? message.method === headers.cseq.method : /^[1-6]\d\d$/.test(`${message.status}`);
  return sound ? message : undefined;
}

/**
 * Reads the message at the start of `bytes`. Gives a fault in words, or undefined if more octets are needed.
 * `whole` says that no more will come, as in a datagram.
 */
export function readMessage(bytes: Buffer, whole: boolean): { message: Message; length: number } | string | undefined {
  const end = bytes.subarray(0, MAX_SIP_HEADER_OCTETS).indexOf('\r\n\r\n');
  if (end < 0 && bytes.length >= MAX_SIP_HEADER_OCTETS) return `headers of more than ${MAX_SIP_HEADER_OCTETS} octets`;
  if (end < 0) return whole ? 'a message without an end of headers' : undefined;
  const message = parseHead(bytes.toString('latin1', 0, end));
  if (!message) return 'a message with unreadable or missing headers';
  const start = end + 4;
  const size = message.headers['content-length'] ?? (whole ? bytes.length - start : 0);
  if (!Number.isInteger(size) || size < 0) return 'a bad Content-Length';
  if (size > MAX_SIP_BODY_OCTETS) return `a body of more than ${MAX_SIP_BODY_OCTETS} octets`;
  if (start + size > bytes.length) return whole ? 'a body shorter than its Content-Length' : undefined;
  message.content = bytes.toString('latin1', start, start + size);
  return { message, length: start + size };
}

/** Drops the line ends that peers send between messages as keep-alives. */
export function skipKeepAlive(bytes: Buffer): Buffer {
  const start = bytes.findIndex((octet) => octet !== 0x0d && octet !== 0x0a);
  return bytes.subarray(start < 0 ? bytes.length : start);
}

/** Cuts a TCP stream into messages. After a fault there is no telling where the next one starts, so it stops. */
export function streamReader(
  onMessage: (message: Message) => void,
  onFault: (what: string) => void,
): (bytes: Buffer) => void {
  let pending: Buffer | undefined = Buffer.alloc(0);
  return (bytes) => {
    if (!pending) return;
    pending = Buffer.concat([pending, bytes]);
    while (pending) {
      pending = skipKeepAlive(pending);
      const read = readMessage(pending, false);
      if (read === undefined) return;
      if (typeof read === 'string') {
        pending = undefined;
        return onFault(read);
      }
      pending = pending.subarray(read.length);
      onMessage(read.message);
    }
  };
}
