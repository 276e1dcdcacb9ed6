import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { loadSuite } from '../support/suite/suite';
import { benchOf, referenceBenchFile, worldFor } from '../support/run/reference-bench';
import { loadResults } from '../support/report/store';
import type { Channel } from '../support/links/channel';
import { realClock } from '../support/links/clock';
import { openPty } from '../support/links/pty';
import { listenTcp, showEndpoint } from '../support/links/tcp';
import { PeiPort } from '../support/reference/terminal/pei-port';
import { serveAir } from '../support/reference/world';
import { percentile, row, runArguments, SCRATCH, usageOf } from './measure';

const LOOPBACK = { host: '127.0.0.1', port: 0 };
const SAMPLES = 2000;
const SILENCE_MS = 200;
const DELAY_MS = 50;
/** Before each timed message. The air's is longer, so that U-SETUP does not arrive while ATD's OK is being read. */
const IDLE_MS = { pty: 1, socket: 5 };

const CALL_STEPS = 'When the terminal is in an outgoing call\nThen the user gets TNCC-SETUP confirm';

type Instrument = (channel: Channel, link: 'pty' | 'socket') => Channel;

/** Runs the harness, in another process, against a reference terminal whose channels are instrumented. */
async function against(driver: 'at' | 'tnp1', instrument: Instrument, selection: string[]): Promise<string> {
  const file = referenceBenchFile('terminal', { driver });
  const terminal = worldFor(benchOf(file), realClock, {}).terminal();
  const { path, channel } = openPty();
  const port = new PeiPort(instrument(channel, 'pty'), terminal);
  const listener = await listenTcp(LOOPBACK, (socket) => serveAir(instrument(socket, 'socket'), terminal));
  const bench = {
    ...file,
    pei: { path, driver },
    air: { connect: showEndpoint(listener.endpoint) },
    timers: { silence: `${SILENCE_MS}ms` },
  };
  writeFileSync(join(SCRATCH, 'bench.json'), JSON.stringify(bench));
  const args = runArguments('--bench', 'bench.json', ...selection);
  await usageOf(args);
  port.stop();
  await Promise.all([listener.close(), channel.close()]);
  return args.at(-1) ?? '';
}

function wrap(channel: Channel, onData: (bytes: Buffer) => void, write: (bytes: Buffer) => void): Channel {
  const outer = { ...channel, write };
  channel.onData = (bytes) => {
    onData(bytes);
    outer.onData(bytes);
  };
  return outer;
}

async function echoTimes(): Promise<Record<'pty' | 'socket', number[]>> {
  const { path, channel: pty } = openPty();
  let accept: (channel: Channel) => void = () => undefined;
  const accepted = new Promise<Channel>((resolve) => (accept = resolve));
  const listener = await listenTcp(LOOPBACK, accept);
  const child = spawn(process.execPath, [join(__dirname, 'echo.js'), path, String(listener.endpoint.port)], {
    stdio: 'ignore',
  });
  const channels = { pty, socket: await accepted };
  await delay(500);
  const times = { pty: [] as number[], socket: [] as number[] };
  for (let i = 0; i < SAMPLES; i++) {
    for (const link of ['pty', 'socket'] as const) {
      // The echo idles between messages, as the harness does.
      await delay(IDLE_MS[link]);
      const began = performance.now();
      await new Promise((resolve) =>
        Object.assign(channels[link], { onData: resolve }).write(Buffer.from('\r\nOK\r\n')),
      );
      times[link].push(performance.now() - began);
    }
  }
  child.kill();
  await Promise.all([listener.close(), pty.close()]);
  return times;
}

/** On the pty, from the OK of AT+CTSDC to ATD. On the socket, from U-SETUP to D-CALL PROCEEDING. */
export async function answerTimeRows(): Promise<string[][]> {
  const times = { pty: [] as number[], socket: [] as number[] };
  const answers = { pty: /^ATD/, socket: /"bits":"00001/ };
  const timing: Instrument = (channel, link) => {
    let sent = 0;
    const heard = (bytes: Buffer): void =>
      void (answers[link].test(bytes.toString()) && times[link].push(performance.now() - sent));
    return wrap(channel, heard, (bytes) => {
      setTimeout(() => {
        sent = performance.now();
        channel.write(bytes);
      }, IDLE_MS[link]);
    });
  };
  const rows = Array.from({ length: SAMPLES }, (_, i) => `| ${i} |\n`).join('');
  writeFileSync(
    join(SCRATCH, 'calls.feature'),
    `Feature: calls\nScenario Outline: <n>\n${CALL_STEPS}\nExamples:\n| n |\n${rows}`,
  );
  await against('at', timing, ['calls.feature']);
  const echo = await echoTimes();
  return (['pty', 'socket'] as const).flatMap((link) =>
    [0.5, 0.99].map((share) =>
      row(
        `Answer on a ${link} against a bare echo: ${share === 0.5 ? 'median' : '99th percentile'}`,
        percentile(times[link], share),
        percentile(echo[link], share),
        'ms',
        2,
      ),
    ),
  );
}

/** Every message of the terminal is held back by a known time. What the harness takes beyond that is its own. */
export async function sleepRows(): Promise<string[][]> {
  let [first, last, busy, busyUntil] = [Infinity, 0, 0, 0];
  const slow: Instrument = (channel) =>
    wrap(
      channel,
      () => (first = Math.min(first, performance.now())),
      (bytes) => {
        const now = performance.now();
        busy += now + DELAY_MS - Math.max(now, busyUntil);
        busyUntil = last = now + DELAY_MS;
        setTimeout(() => channel.write(bytes), DELAY_MS);
      },
    );
  const { testCases } = loadResults(await against('tnp1', slow, ['--tags', '@ci or @general', '--shard', '1/2']));
  const ran = new Set(testCases.filter(({ verdict }) => verdict === 'PASS').map(({ id }) => id));
  const periods = loadSuite()
    .cases.filter(({ summary }) => ran.has(summary.id))
    .flatMap(({ steps }) =>
      steps.map(({ text }, i) => {
        const silent = (one = ''): boolean => /(gets|sends) no(thing| )|appears in nothing/.test(one);
        return Number(/^(\d+) silence period/.exec(text)?.[1] ?? (silent(text) && !silent(steps[i - 1]?.text)));
      }),
    );
  const demanded = busy + periods.reduce((sum, count) => sum + count, 0) * SILENCE_MS;
  return [
    row(
      `${ran.size} cases against a terminal with ${DELAY_MS} ms delays, and those delays plus silences`,
      (last - first) / 1000,
      demanded / 1000,
      's',
      1.1,
    ),
  ];
}
