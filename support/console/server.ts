import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../bench/text-file';
import { explainSocketError } from '../links/tcp';
import { type Desk, inWords } from './desk';
import { admit } from './http/admission';
import { Feed } from './http/feed';
import { pageShell } from './http/page-files';
import { Refusal, STATUS } from './http/refusal';
import { type Resource, TEXT } from './http/resource';
import { get, post } from './routes';

export interface ConsoleServer {
  /** The page's address, with the token. */
  address: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const BASE_POLICY = "default-src 'none'; form-action 'none'; frame-ancestors 'none'";
const HEADERS = new Map([
  ['Cache-Control', 'no-store'],
  ['Cross-Origin-Opener-Policy', 'same-origin'],
  ['Cross-Origin-Resource-Policy', 'same-origin'],
  ['Referrer-Policy', 'same-origin'],
  ['X-Content-Type-Options', 'nosniff'],
]);

function send(response: ServerResponse, { type, body, policy }: Resource, status = 200): void {
  const whole = policy === undefined ? BASE_POLICY : `${BASE_POLICY}; ${policy}`;
  response.writeHead(status, { 'Content-Type': type, 'Content-Security-Policy': whole }).end(body);
}

function statusOf(error: unknown): number {
  if (error instanceof Refusal) return error.status;
  return error instanceof InputError ? STATUS.malformed : 500;
}

/** Serves the desk on loopback. Port 0 is any that is free. */
export async function serve(desk: Desk, port: number): Promise<ConsoleServer> {
  const token = randomBytes(24).toString('hex');
  const feed = new Feed(() => desk.view);
  desk.onChange = () => feed.send();

  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { path, query } = admit(request, token);
    if (request.method === 'POST') {
      await post(desk, path, query, request);
      feed.send();
      return send(response, { type: TEXT, body: '' });
    }
    if (request.method !== 'GET') throw new Refusal(STATUS.wrongMethod, 'The console takes only GET and POST.');
    if (path === 'events') return feed.add(response);
    send(response, path === '' ? pageShell(token) : await get(desk, path, query));
  };
  const server = createServer((request, response) => {
    response.setHeaders(HEADERS);
    answer(request, response).catch((error: unknown) =>
      send(response, { type: TEXT, body: inWords(error) }, statusOf(error)),
    );
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    throw new InputError(`--port: cannot listen on ${LOOPBACK}:${port}: ${explainSocketError(error as Error)}`);
  }
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
