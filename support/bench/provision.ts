import { execFile, type ExecFileException } from 'node:child_process';
import { LinkError } from '../links/channel';
import { showAddress } from '../pdus';
import { UnableError } from '../sap/driver';
import type { Bench, Subscriber } from './bench';
import { parseSubscriber } from './identities';
import { problemWithSubscriber } from './subscribers';

/** The exit code with which a provisioning command says that it has no such profile. */
const CANNOT_PROVIDE = 3;
const TIME_LIMIT_MS = 120_000;

function explain({ code, killed, signal, message }: ExecFileException): string {
  if (code === 'ENOENT') return 'no such program';
  if (typeof code === 'string') return message;
  if (killed) return `it did not end within ${TIME_LIMIT_MS / 1000} s`;
  return signal ? `it was ended by ${signal}` : `exit code ${code}`;
}

function call({ provision: [program = '', ...fixed] = [], folder }: Bench, args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd: folder, timeout: TIME_LIMIT_MS, windowsHide: true };
    const child = execFile(program, [...fixed, ...args], options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout.trim().split('\n').at(-1)?.trim() ?? '');
      const said = stderr.trim() && `: ${stderr.trim().slice(0, 300)}`;
      if (error.code === CANNOT_PROVIDE && args[0] === 'add')
        return reject(new UnableError(`the provisioning command cannot provide "${args[1]}"${said}`));
      reject(new LinkError(`the provisioning command failed on ${args.join(' ')} (${explain(error)})${said}`));
    });
    // A command that asks a question would otherwise wait out the time limit.
    child.stdin?.end();
  });
}

export function wrongAnswer(profile: string, problem: string): LinkError {
  return new LinkError(`the provisioning command's answer for "${profile}" is wrong: ${problem}`);
}

/** Runs `COMMAND add PROFILE`, whose last line of output is the new subscriber. */
export async function provision(bench: Bench, profile: string): Promise<Subscriber> {
  const subscriber = parseSubscriber(await call(bench, ['add', profile]), profile, bench);
  if (typeof subscriber === 'string') throw wrongAnswer(profile, subscriber);
  const problem = problemWithSubscriber(subscriber, profile, bench);
  if (problem) throw wrongAnswer(profile, problem);
  return subscriber;
}

/** Runs `COMMAND remove PROFILE IDENTITY`. */
export async function withdraw(bench: Bench, profile: string, subscriber: Subscriber): Promise<void> {
  await call(bench, ['remove', profile, subscriber.number ?? showAddress(subscriber)]);
}
