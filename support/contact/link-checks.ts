import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { type Bench, type Carriage, type Neighbour } from '../bench/bench';
import type { Site } from '../run/wiring';
import { AirLink } from '../links/air';
import { type Channel, ignore, LinkError } from '../links/channel';
import { showEndpoint } from '../links/tcp';
import { type Finding, ok, problem, warning } from './finding';
import { IsiTrial } from './isi-trial';

const JAVA_LIMIT_MS = 30_000;

async function explaining(advice: string, check: () => Promise<Finding>): Promise<Finding> {
  try {
    return await check();
  } catch (error) {
    if (error instanceof LinkError) return problem(error.message, advice);
    throw error;
  }
}

/** The channel goes to `keep`, since a bridge may hold its cell on the air only while the harness is there. */
export function checkAir({ bench, clock, wire }: Site, keep: (channel: Channel) => void): Promise<Finding> {
  const { connect, command = [] } = bench.air ?? {};
  const advice = connect ? 'start the bridge, and check "air.connect"' : 'check "air.command", and run it by hand';
  return explaining(advice, async () => {
    const channel = await wire().air();
    keep(channel);
    const link = new AirLink(channel);
    let remark = '';
    link.onNoise = (what) => (remark ||= `; it sent ${what}`);
    channel.onClose = () => (remark += '; it closed the link');
    try {
      const name = await link.greet(bench.role === 'swmi' ? 'terminals' : 'network', clock, bench.timers.response);
      return ok(`the bridge "${name}" answers ${connect ? `at ${showEndpoint(connect)}` : `as ${command.join(' ')}`}`);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      return problem(
        error.message + remark,
        'check that this is the air link bridge, that no other harness holds it, and that it flushes each line',
      );
    }
  });
}

/** Neighbours without an address of their own share one link. */
function neighboursOn(carriage: Carriage, { isi }: Bench): Neighbour[] {
  const sharing = (one: Neighbour): boolean => carriage === isi && !(one.connect ?? one.listen);
  return isi?.neighbours.filter((one) => one === carriage || sharing(one)) ?? [];
}

/** Over SIP, opening the link has already had an answer to OPTIONS. Over TPKT a connection proves little. */
export function checkIsi({ bench, clock, wire }: Site, carriage: Carriage): Promise<Finding> {
  const { connect, listen } = carriage;
  const where = connect ? `at ${showEndpoint(connect)}` : `that came to ${listen && showEndpoint(listen)}`;
  const advice = connect
    ? 'start the SwMI or its gateway, and check "isi.connect", "isi.transport" and any firewall between'
    : 'point the SwMI or its gateway at "isi.listen"; a bare port there is reached from this computer only';
  const account = bench.isi?.account;
  const lacksPassword = account !== undefined && account.password() === undefined;
  return explaining(lacksPassword ? `set it to the password of ${account.username}` : advice, async () => {
    const noise: string[] = [];
    const channel = await wire().isi(carriage, { onNoise: (what) => noise.push(what), onPeerLost: ignore });
    try {
      const trial = new IsiTrial(channel, bench, clock, noise);
      const overTpkt = bench.isi?.transport === 'tpkt';
      if (overTpkt && !(await trial.answersEnquiry())) {
        return problem(
          [
            `the peer ${where} accepts the connection, but is silent to a PSS1 STATUS ENQUIRY`,
            ...noise.slice(0, 1),
          ].join('; '),
          'check that this port carries PSS1 over TPKT, that the ISI is in service, and that no other harness holds it',
        );
      }
      let doubt: Finding | undefined;
      for (const neighbour of neighboursOn(carriage, bench)) {
        const finding = await trial.setUp(neighbour);
        if (finding?.status === 'problem') return finding;
        doubt ??= finding;
      }
      return (
        doubt ?? ok(`the peer ${where} answers in ${overTpkt ? 'PSS1' : 'SIP'}, and takes a SETUP from each neighbour`)
      );
    } finally {
      await channel.close();
    }
  });
}

/** The command is only looked for: running it would change the SwMI. */
export function checkProvision([program = '']: readonly string[], folder: string): Finding {
  const places = /[\\/]/.test(program) ? ['.'] : (process.env.PATH ?? '').split(delimiter);
  const found = places.some((place) => ['', '.exe'].some((end) => existsSync(resolve(folder, place, program + end))));
  return found
    ? ok(`"${program}" is there; it was not run`)
    : problem(
        `there is no program "${program}"`,
        'give the program and each argument as its own item; no shell is used',
      );
}

/** Looks where Allure's start script does. */
export function checkJava(): Promise<Finding> {
  const { JAVA_HOME } = process.env;
  const java = JAVA_HOME ? join(JAVA_HOME, 'bin', 'java') : 'java';
  const missing = warning(
    `no Java ${JAVA_HOME ? 'in JAVA_HOME' : 'on the PATH'}, so a run gives every verdict and report but Allure's page`,
    'install Java 8 or later, or run with --no-allure',
  );
  return new Promise((settle) => {
    execFile(java, ['-version'], { timeout: JAVA_LIMIT_MS, windowsHide: true }, (error, _, said) =>
      settle(error ? missing : ok(/.*version.*/.exec(said)?.[0] ?? 'it starts')),
    );
  });
}
