import { execFile } from 'node:child_process';
import { LinkError } from '../links/channel';
import { showAddress } from '../pdus';
import { UnableError } from '../sap/driver';
import type { Bench, Subscriber } from './bench';
import { parseSubscriber } from './bench-file';

/** The exit code with which a provisioning command says that it has no such profile. */
const CANNOT_PROVIDE = 3;
const TIME_LIMIT_MS = 120_000;

function call({ provision: [program = '', ...fixed] = [], folder }: Bench, args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(
      program,
      [...fixed, ...args],
      { cwd: folder, timeout: TIME_LIMIT_MS, windowsHide: true },
      (error, stdout, stderr) => {
        const said = stderr.trim().slice(0, 300);
        if (!error) resolve(stdout.trim().split(/\r?\n/).at(-1) ?? '');
        else if (error.code === CANNOT_PROVIDE)
          reject(new UnableError(`the provisioning command cannot provide "${args[1]}". ${said}`.trim()));
        else reject(new LinkError(`the provisioning command failed on ${args.join(' ')}: ${said || error.message}`));
      },
    );
  });
}

/** Runs `COMMAND add PROFILE`, whose last line of output is the new subscriber. */
export async function provision(bench: Bench, profile: string): Promise<Subscriber> {
  const subscriber = parseSubscriber(await call(bench, ['add', profile]), profile, bench);
  if (typeof subscriber === 'string')
    throw new LinkError(`the provisioning command's answer for "${profile}" is wrong: ${subscriber}`);
  return subscriber;
}

/** Runs `COMMAND remove PROFILE IDENTITY`. */
export async function withdraw(bench: Bench, profile: string, subscriber: Subscriber): Promise<void> {
  await call(bench, ['remove', profile, subscriber.number ?? showAddress(subscriber)]);
}
