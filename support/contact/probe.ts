import { AtLink } from '../links/at/link';
import { type Channel, ignore, LinkError } from '../links/channel';
import { type Clock, realClock, Signal, sleep } from '../links/clock';
import { NoAnswerError } from '../links/monitor';
import { terminateRequestFrame } from '../links/ppp/link';
import { openSerial, type SerialSettings } from '../links/serial';
import { type Finding, problem } from './finding';
import { type RadioState, readState } from './radio-state';

/** The standard's default, then those common in the field. */
const BAUD_RATES = [9600, 38_400, 115_200, 19_200, 57_600, 4800];
/** A port raises RTS when it opens, so few radios answer only with RTS/CTS. */
const RTSCTS_RATES = BAUD_RATES.slice(0, 3);
const KEPT_BYTES = 4096;
/** How long to listen after an OK for the answer to an earlier AT. */
const QUIET_MS = 100;
/** The start of an LCP frame, with its control octets escaped or not. */
const LCP_FRAME = /\x7e(\xff(\x7d\x23|\x03))?\xc0\x21/;

export interface SerialAccess {
  open(settings: SerialSettings): Promise<Channel>;
  clock: Clock;
}

export const REAL_PORTS: SerialAccess = { open: openSerial, clock: realClock };

/** What came back where no OK did, the most telling first. */
const SYMPTOMS = ['ppp', 'error', 'echo', 'noise', 'nothing'] as const;
type Symptom = (typeof SYMPTOMS)[number];

export interface Contact {
  /** The settings at which the radio answered. */
  settings: SerialSettings;
  state: RadioState;
  /** It answered only once it had been asked to leave PPP. */
  wasInPpp: boolean;
}

function symptomOf(heard: string): Symptom {
  if (LCP_FRAME.test(heard.replaceAll(terminateRequestFrame().toString('latin1'), ''))) return 'ppp';
  if (/ERROR/.test(heard)) return 'error';
  if (heard.includes('AT\r')) return 'echo';
  return heard.trim() === '' ? 'nothing' : 'noise';
}

async function attempt(
  settings: SerialSettings,
  patience: number,
  responseMs: number,
  { open, clock }: SerialAccess,
): Promise<Contact | Symptom> {
  const port = await open(settings);
  const signal = new Signal(clock);
  let heard = '';
  let lost: string | undefined;
  port.onClose = (reason) => ((lost = reason), signal.notify());
  port.onData = (bytes) => {
    heard = (heard + bytes.toString('latin1')).slice(-KEPT_BYTES);
    signal.notify();
  };
  const answered = (): boolean => /(^|[\r\n])OK[\r\n]/.test(heard);
  const greet = async (ms: number): Promise<boolean> => {
    port.write(Buffer.from('\rAT\r'));
    await signal.until(() => answered() || lost !== undefined, ms);
    if (lost) throw new LinkError(`${settings.path} was lost: ${lost}`);
    return answered();
  };
  try {
    let wasInPpp = false;
    if (!(await greet(patience))) {
      port.write(terminateRequestFrame());
      await signal.until(() => heard.includes('NO CARRIER'), patience / 4);
      // A radio may pause after it has acknowledged the end of PPP.
      let tries = symptomOf(heard) === 'ppp' ? 4 : 1;
      while (tries-- > 0 && !(await greet(patience / 2)));
      if (!answered()) return symptomOf(heard);
      wasInPpp = symptomOf(heard) === 'ppp' || heard.includes('NO CARRIER');
      await sleep(clock, patience / 2);
    }
    await sleep(clock, QUIET_MS);
    const at = new AtLink(port, clock, { traffic: ignore, disturbed: ignore }, responseMs);
    return { settings, wasInPpp, state: await readState(at) };
  } catch (error) {
    throw lost && error instanceof NoAnswerError ? new LinkError(`${settings.path} was lost: ${lost}`) : error;
  } finally {
    await port.close();
  }
}

export function showSettings({ baudRate, flowControl }: SerialSettings): string {
  return `${baudRate} baud with ${flowControl === 'none' ? 'no' : flowControl} flow control`;
}

/** The settings to try after `first`, nearest first. */
export function alternatives(first: SerialSettings): SerialSettings[] {
  const at = (flowControl: SerialSettings['flowControl'], rates: number[]): SerialSettings[] =>
    [...new Set([first.baudRate, ...rates])].map((baudRate) => ({ path: first.path, baudRate, flowControl }));
  return [...at('none', BAUD_RATES), ...at('rtscts', RTSCTS_RATES)].filter(
    (other) => showSettings(other) !== showSettings(first),
  );
}

function explainSilence(symptom: Symptom, tried: readonly SerialSettings[]): Finding {
  const path = tried[0]?.path;
  const rates = `${[...new Set(tried.map(({ baudRate }) => baudRate))].join(', ')} baud`;
  const findings: Record<Symptom, Finding> = {
    ppp: problem(
      `the radio on ${path} is in PPP, and does not leave it when asked`,
      'end the data session that uses it, or switch the radio off and on',
    ),
    error: problem(
      `the device on ${path} answers a plain AT with ERROR`,
      'switch the radio off and on, and check that it waits for no PIN',
    ),
    echo: problem(
      `${path} echoes what is sent, but gives no OK`,
      'check that this is the PEI and not a console or a loopback plug, and that result codes are on and in words (ATQ0V1)',
    ),
    noise: problem(
      `only unreadable bytes come from ${path} at ${rates}`,
      "set the baud rate that the radio is programmed for, and the radio's framing to 8N1",
    ),
    nothing: problem(
      `nothing answers AT on ${path} at ${rates}`,
      "check that the radio is on with its PEI enabled, the cable, the baud rate and the flow control; of a USB radio's two ports, the higher is usually the PEI",
    ),
  };
  return findings[symptom];
}

/** Tries each of the settings until a radio answers, and asks it about itself. Otherwise says what is wrong. */
export async function probeRadio(
  candidates: readonly SerialSettings[],
  responseMs: number,
  access: SerialAccess = REAL_PORTS,
): Promise<Contact | Finding> {
  const symptoms = new Set<Symptom>();
  for (const [index, settings] of candidates.entries()) {
    // The first are the likeliest, so they get the most time.
    const patience = Math.max(responseMs / (index === 0 ? 2.5 : 12.5), Math.min(responseMs, 100));
    try {
      const outcome = await attempt(settings, patience, responseMs, access);
      if (typeof outcome !== 'string') return outcome;
      symptoms.add(outcome);
      if (outcome === 'ppp' || outcome === 'error') break;
    } catch (error) {
      if (error instanceof NoAnswerError)
        return problem(`the radio on ${settings.path} stopped answering`, 'check the cable and the flow control');
      if (!(error instanceof LinkError)) throw error;
      // An adapter may refuse one of the other rates.
      if (index === 0) return explainPort(error.message);
    }
  }
  return explainSilence(SYMPTOMS.find((symptom) => symptoms.has(symptom)) ?? 'nothing', candidates);
}

const PORT_ADVICE: [RegExp, string][] = [
  [/no such port|not a serial port/, 'check the cable and the path; "tnss init --list" names the ports'],
  [
    /permission denied/,
    'on Linux, "ls -l" shows the group that owns the port (often dialout): join it and log in again',
  ],
  [/in use/, "close the program that holds it: another tnss, a terminal program, the radio's tools or ModemManager"],
];

function explainPort(message: string): Finding {
  const advice = PORT_ADVICE.find(([cause]) => cause.test(message))?.[1];
  return advice ? problem(message.replace(/; .*/, ''), advice) : problem(message, 'check the cable and the adapter');
}
