import { get, type IncomingMessage, request } from 'node:http';
import { createInterface } from 'node:readline';
import { expect, onTestFinished } from 'vitest';
import { Desk, type DeskOptions } from '../support/console/desk';
import { serve } from '../support/console/server';
import type { View } from '../support/console/view';

interface Asking {
  method?: string;
  headers?: Record<string, string | undefined>;
  body?: string | Buffer;
}

/** A console in this process, and a client that speaks to it as its page does. */
export async function openConsole(options: Partial<DeskOptions>) {
  const desk = await Desk.open({ allure: false, ...options });
  const server = await serve(desk, 0);
  onTestFinished(() => desk.stop().then(server.close));
  const { origin, port, searchParams } = new URL(server.address);
  const base = `/${searchParams.get('token')}/`;

  const ask = (path: string, { method = 'GET', headers = {}, body }: Asking = {}) =>
    new Promise<{ status: number; text: string; headers: IncomingMessage['headers'] }>((resolve, reject) => {
      const given = Object.fromEntries(Object.entries(headers).filter(([, value]) => value !== undefined));
      request({ host: '127.0.0.1', port, path, method, headers: given }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode!, text, headers: response.headers });
      })
        .on('error', reject)
        .end(body);
    });
  const post = (path: string, body: string | Buffer, headers: Asking['headers'] = {}) =>
    ask(base + path, { method: 'POST', body, headers: { origin, 'content-type': 'application/json', ...headers } });
  const command = (name: string, fields = {}) => post(name, JSON.stringify(fields));

  /** The view of a tab that has just been opened. */
  const newTab = async () => {
    const response = await new Promise<IncomingMessage>((resolve) => get(`${origin}${base}events`, resolve));
    for await (const line of createInterface({ input: response })) {
      if (!line.startsWith('data: ')) continue;
      response.destroy();
      return JSON.parse(line.slice('data: '.length)) as View;
    }
    throw new Error('the console sent no view');
  };
  const until = async (condition: (view: View) => unknown) => {
    await expect.poll(() => condition(desk.view), { timeout: 120_000, interval: 10 }).toBeTruthy();
    return newTab();
  };
  const idle = () => until(({ activity }) => activity === 'idle');
  return { desk, address: server.address, port: Number(port), base, ask, post, command, newTab, until, idle };
}
