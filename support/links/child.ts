import { spawn } from 'node:child_process';
import { Duplex } from 'node:stream';
import { type Channel, LinkError, streamChannel } from './channel';

const GRACE_MS = 2000;

/** Starts a program, without a shell, and talks to it on its standard streams. Its standard error is ours. */
export function spawnChannel([program = '', ...args]: readonly string[], cwd: string): Promise<Channel> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, stdio: ['pipe', 'pipe', 'inherit'], windowsHide: true });
    const exited = new Promise((done) => child.once('exit', done));
    const stop = async (): Promise<void> => {
      child.stdin.end();
      child.kill();
      const timer = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
      await exited;
      clearTimeout(timer);
    };
    child.on('error', (error: NodeJS.ErrnoException) =>
      reject(
        new LinkError(`cannot start "${program}": ${error.code === 'ENOENT' ? 'no such program' : error.message}`),
      ),
    );
    child.once('spawn', () =>
      resolve(streamChannel(Duplex.from({ readable: child.stdout, writable: child.stdin }), stop)),
    );
  });
}
