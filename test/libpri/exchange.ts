import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import type { Channel } from '../../support/links/channel';

/** Compiles exchange.c into the folder, and returns the program's path. */
export function compileExchange(folder: string): string {
  const program = join(folder, 'exchange');
  execFileSync('gcc', ['-Wall', '-o', program, join(__dirname, 'exchange.c'), '-lpri']);
  return program;
}

/** Puts the exchange between two channels of PSS1 messages until the test ends, and records what passes. */
export function startExchange(program: string, links: [Channel, Channel]) {
  const child = spawn(program, { stdio: ['pipe', 'pipe', 'inherit'] });
  const seen = {
    errors: [] as string[],
    invokes: 0,
    restarted: 0,
    toLibpri: [] as Buffer[],
    fromLibpri: [] as Buffer[],
    restart: (side: number, channel: number) => child.stdin.write(`restart ${side} ${channel}\n`),
  };
  onTestFinished(() => void child.kill());
  child.on('exit', (code, signal) => seen.errors.push(`the exchange ended with ${signal ?? code}`));
  child.stdin.on('error', (error) => seen.errors.push(error.message));
  for (const [side, link] of links.entries()) {
    link.onData = (bytes) => {
      seen.toLibpri.push(bytes);
      child.stdin.write(`${side} ${bytes.toString('hex')}\n`);
    };
  }
  createInterface({ input: child.stdout }).on('line', (line) => {
    if (line === 'invoke') return void seen.invokes++;
    if (line === 'restarted') return void seen.restarted++;
    if (line.startsWith('error')) return void seen.errors.push(line);
    const bytes = Buffer.from(line.slice(2), 'hex');
    seen.fromLibpri.push(bytes);
    links[Number(line[0])]!.write(bytes);
  });
  return seen;
}
