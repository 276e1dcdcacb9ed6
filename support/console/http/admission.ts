import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Refusal, STATUS } from './refusal';

const LOOPBACK_NAMES = ['127.0.0.1', 'localhost'];

function isToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** A name of someone else's that resolves to loopback arrives in Host, and another site's script in Origin. */
function checkSource({ headers, method, socket }: IncomingMessage): void {
  // A browser leaves the default port out of both headers.
  const hosts = LOOPBACK_NAMES.map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  const host = headers.host?.toLowerCase() ?? '';
  if (!hosts.includes(host)) throw new Refusal(STATUS.forbidden, `The console answers only as ${hosts.join(' or ')}.`);
  const needsOrigin = method !== 'GET' || headers.origin !== undefined;
  if (needsOrigin && headers.origin !== `http://${host}`)
    throw new Refusal(STATUS.forbidden, 'The console takes requests only from its own page.');
}

/**
 * Checks a request, and returns what it asks for. The page is /?token=TOKEN, and all else lies below /TOKEN/. A cookie
 * would not do, since a browser sends it to every port of the computer.
 */
export function admit(request: IncomingMessage, token: string): { path: string; query: URLSearchParams } {
  checkSource(request);
  const url = URL.parse(request.url ?? '', 'http://localhost');
  const [, first = '', ...rest] = url?.pathname.split('/') ?? [];
  const given = url?.pathname === '/' ? (url.searchParams.get('token') ?? '') : first;
  if (!url || !isToken(given, token))
    throw new Refusal(STATUS.forbidden, 'Open the whole address that "tnss console" printed, with its token.');
  return { path: rest.join('/'), query: url.searchParams };
}
