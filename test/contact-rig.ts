import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Channel } from '../support/links/channel';
import { openPty } from '../support/links/pty';
import { scratch } from './cli';

export function save(name: string, contents: string | Buffer, folder = scratch()) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

/** Rows for each command. A string is a final result, `null` is no answer at all, and a command that is not listed gets ERROR. */
export type Script = Record<string, string[] | string | null | undefined>;

export const HEALTHY: Script = {
  AT: [],
  'AT+GMI': ['+GMI: ACME'],
  'AT+GMM': ['+GMM: R7: mobile #2'],
  'AT+GMR': ['+GMR: 5.10'],
  'AT+CNUMF?': ['+CNUMF: 0,9010999900001001', '2,16777184'],
  'AT+CREG?': ['+CREG: 1,7'],
  'AT+CTOM?': ['+CTOM: 0'],
  'AT+CTGS?': ['+CTGS: 2,901999900005001', '1,901999900005000'],
  'AT+WS46=?': ['+WS46: (14,252)'],
};

/** A radio with its echo on, which answers from a script. */
export function answerFrom(script: Script, write: Channel['write']) {
  let held = '';
  return (bytes: Buffer) => {
    const lines = (held + bytes.toString('latin1')).split('\r');
    held = lines.pop()!;
    for (const line of lines.filter((one) => one.startsWith('AT') && script[one] !== null)) {
      const answer = script[line] ?? 'ERROR';
      const rows = typeof answer === 'string' ? [answer] : [...answer, 'OK'];
      write(Buffer.from(`${line}\r${rows.map((row) => `\r\n${row}\r\n`).join('')}`));
    }
  };
}

/** Such a radio on a pty, which keeps every byte that it gets. */
export function mockRadio(changes: Script = {}) {
  const { path, channel } = openPty();
  const radio = { path, received: '' };
  const answer = answerFrom({ ...HEALTHY, ...changes }, channel.write);
  channel.onData = (bytes) => {
    radio.received += bytes.toString('latin1');
    answer(bytes);
  };
  onTestFinished(() => channel.close());
  return radio;
}

/** The commands among received bytes that are anything but a plain AT, an identification, a read or a test. */
export function notQuestions(received: string) {
  return (received.match(/AT[^\r]*/gi) ?? []).filter((line) => !/^AT(\+GM[IMR]|\+\w+=?\?)?$/.test(line));
}

export const CALL_OR_SETTING = /ATD|ATA|ATZ|AT&W|\+CTSP=|\+CTSDC=|\+CTOM=|\+CTGS=/i;

export function terminalBench(pei: string, more = '') {
  return save(
    'bench.yaml',
    `version: 1
iut: { role: terminal, ssi: 1001 }
network: { mcc: 901, mnc: 9999 }
pei: { ${pei} }
pics: all
${more}`,
  );
}
