import { explainFinal, isError, isLocked } from '../links/at/finals';
import { AtLink } from '../links/at/link';
import { type Channel, ignore, LinkError } from '../links/channel';
import { type Clock, realClock, Signal, sleep } from '../links/clock';
import { NoAnswerError } from '../links/monitor';
import { LINGER_MS, terminateRequestFrame } from '../links/ppp/link';
import { openSerial, type SerialSettings, showSettings, tcpAddressOf } from '../links/serial';
import { type Finding, problem } from './finding';
import { type Enquiry, type RadioState, readState } from './radio-state';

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

interface Silence {
  symptom: Symptom;
  /** The last error result, if any came. */
  error?: string;
}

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

export interface ProbeOptions extends Enquiry {
  responseMs: number;
  access?: SerialAccess;
}

async function attempt(settings: SerialSettings, patience: number, options: ProbeOptions): Promise<Contact | Silence> {
  const { open, clock } = options.access ?? REAL_PORTS;
  const port = await open(settings);
  const signal = new Signal(clock);
  let heard = '';
  let lost: string | undefined;
  port.onClose = (reason) => ((lost = reason), signal.notify());
  port.onData = (bytes) => {
    heard = (heard + bytes.toString('latin1')).slice(-KEPT_BYTES);
    signal.notify();
  };
  const lines = (): string[] => heard.split(/[\r\n]/).slice(0, -1);
  const answered = (): boolean => lines().some((line) => line === 'OK' || isLocked(line));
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
      const giveUp = clock.now() + (symptomOf(heard) === 'ppp' ? LINGER_MS : 0);
      while (!(await greet(patience / 2)) && clock.now() < giveUp);
      if (!answered()) return { symptom: symptomOf(heard), error: lines().findLast(isError) };
      wasInPpp = symptomOf(heard) === 'ppp' || heard.includes('NO CARRIER');
      await sleep(clock, patience / 2);
    }
    await sleep(clock, QUIET_MS);
    const at = new AtLink(port, clock, { traffic: ignore, disturbed: ignore }, options.responseMs);
    return { settings, wasInPpp, state: await readState(at, options) };
  } catch (error) {
    throw lost && error instanceof NoAnswerError ? new LinkError(`${settings.path} was lost: ${lost}`) : error;
  } finally {
    await port.close();
  }
}

/** The settings to try after `first`, nearest first. */
export function alternatives(first: SerialSettings): SerialSettings[] {
  if (tcpAddressOf(first.path)) return [];
  const at = (flowControl: SerialSettings['flowControl'], rates: number[]): SerialSettings[] =>
    [...new Set([first.baudRate, ...rates])].map((baudRate) => ({ path: first.path, baudRate, flowControl }));
  return [...at('none', BAUD_RATES), ...at('rtscts', RTSCTS_RATES)].filter(
    (other) => showSettings(other) !== showSettings(first),
  );
}

function explainSilence({ symptom, error = 'ERROR' }: Silence, tried: readonly SerialSettings[]): Finding {
  const path = tried[0]?.path ?? '';
  if (tcpAddressOf(path) && (symptom === 'noise' || symptom === 'nothing')) {
    return problem(
      `${path} accepts the connection, but ${symptom === 'noise' ? 'only unreadable bytes come' : 'nothing answers AT'}`,
      "check that the radio is on with its PEI enabled, and that the server's port is in raw mode (not Telnet or RFC 2217) at the radio's baud rate",
    );
  }
  const rates = `${[...new Set(tried.map(({ baudRate }) => baudRate))].join(', ')} baud`;
  const findings: Record<Symptom, Finding> = {
    ppp: problem(
      `the radio on ${path} is in PPP, and does not leave it when asked`,
      'end the data session that uses it, or switch the radio off and on',
    ),
    error: problem(
      `the device on ${path} answers a plain AT with ${explainFinal(error)}`,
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
  options: ProbeOptions,
): Promise<Contact | Finding> {
  const { responseMs } = options;
  const silences: Silence[] = [];
  const [first] = candidates as [SerialSettings];
  // The first are the likeliest, so they get the most time, and a second turn in case the radio was only starting.
  const turns = [...candidates, first];
  for (const [index, settings] of turns.entries()) {
    const patience = Math.max(responseMs / (settings === first ? 2.5 : 12.5), Math.min(responseMs, 100));
    try {
      const outcome = await attempt(settings, patience, options);
      if ('state' in outcome) return settings === first ? outcome : await preferFirst(first, outcome, options);
      silences.push(outcome);
      if (outcome.symptom === 'ppp' || outcome.symptom === 'error') break;
    } catch (error) {
      if (error instanceof NoAnswerError)
        return problem(`the radio on ${settings.path} stopped answering`, 'check the cable and the flow control');
      if (!(error instanceof LinkError)) throw error;
      // An adapter may refuse one of the other rates.
      if (index === 0) return explainPort(error.message, settings);
    }
  }
  silences.sort((a, b) => SYMPTOMS.indexOf(a.symptom) - SYMPTOMS.indexOf(b.symptom));
  return explainSilence(silences[0] ?? { symptom: 'nothing' }, candidates);
}

/** A USB radio answers at any rate, so one that woke up during the search may not need the settings that found it. */
async function preferFirst(first: SerialSettings, found: Contact, options: ProbeOptions): Promise<Contact> {
  const again = await attempt(first, options.responseMs / 5, options);
  return 'state' in again ? { ...again, wasInPpp: found.wasInPpp } : found;
}

const PORT_ADVICE: [RegExp, string][] = [
  [/neither a serial port/, 'give "path" as a device, as HOST:PORT or as tcp://HOST:PORT'],
  [/no such port|not a serial port/, 'check the cable and the path; "tnss init --list" names the ports'],
  [
    /permission denied/,
    'on Linux, "ls -l" shows the group that owns the port (often dialout): join it and log in again',
  ],
  [/in use/, "close the program that holds it: another tnss, a terminal program, the radio's tools or ModemManager"],
];

function explainPort(message: string, { path }: SerialSettings): Finding {
  if (tcpAddressOf(path))
    return problem(
      message,
      'check the address, that the serial server is on, and that no other program holds its port',
    );
  const advice = PORT_ADVICE.find(([cause]) => cause.test(message))?.[1];
  return advice ? problem(message.replace(/; .*/, ''), advice) : problem(message, 'check the cable and the adapter');
}
