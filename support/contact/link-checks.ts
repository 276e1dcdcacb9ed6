import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { type Carriage, codecOptions } from '../bench/bench';
import type { Site } from '../run/wiring';
import { AirLink } from '../links/air';
import { type Channel, ignore, LinkError } from '../links/channel';
import { Signal } from '../links/clock';
import { roseCodings } from '../links/isi/anf';
import { encodePss1, peekPss1 } from '../links/isi/pss1';
import { showEndpoint } from '../links/tcp';
import { type Finding, ok, problem, warning } from './finding';

/** The last that a run would take, and so the least likely to be in use. */
const SPARE_CALL_REFERENCE = 0x7fff;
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

/**
 * Over SIP, opening the link has already had an answer to OPTIONS. Over TPKT a connection proves little, so the peer is
 * asked for the status of a call that does not exist, which PSS1 must answer and which sets nothing up.
 */
export function checkIsi({ bench, clock, wire }: Site, carriage: Carriage): Promise<Finding> {
  const { connect, listen } = carriage;
  const where = connect ? `at ${showEndpoint(connect)}` : `that came to ${listen && showEndpoint(listen)}`;
  const advice = connect
    ? 'start the SwMI or its gateway, and check "isi.connect", "isi.transport" and any firewall between'
    : 'point the SwMI or its gateway at "isi.listen"; a bare port there is reached from this computer only';
  return explaining(advice, async () => {
    let remark = '';
    const onNoise = (what: string): void => void (remark ||= `; ${what}`);
    const channel = await wire().isi(carriage, { onNoise, onPeerLost: ignore });
    try {
      if (bench.isi?.transport === 'sip') return ok(`a SIP peer ${where} answers; the SwMI behind it was not asked`);
      const signal = new Signal(clock);
      let [answered, closed] = [false, false];
      channel.onData = (bytes) => ((answered ||= Boolean(peekPss1(bytes)?.toOriginator)), signal.notify());
      channel.onClose = (reason) => ((closed = true), onNoise(reason), signal.notify());
      const enquiry = { callReference: SPARE_CALL_REFERENCE, toOriginator: false, facilities: [] };
      channel.write(encodePss1({ type: 'STATUS ENQUIRY', ...enquiry }, roseCodings(codecOptions(bench))));
      await signal.until(() => answered || closed, bench.timers.response);
      if (answered) return ok(`the peer ${where} answers in PSS1`);
      return problem(
        `the peer ${where} accepts the connection, but is silent to a PSS1 STATUS ENQUIRY${remark}`,
        'check that this port carries PSS1 over TPKT, that the ISI is in service, and that no other harness holds it',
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
