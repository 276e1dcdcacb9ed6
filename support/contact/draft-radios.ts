import type { Role } from '../bench/bench';
import { InputError } from '../bench/text-file';
import { LinkError } from '../links/channel';
import { PPP_MODES } from '../links/ppp/dial';
import { type SerialSettings, tcpAddressOf } from '../links/serial';
import { parseMni } from '../pdus';
import { columns } from '../report/text';
import { ok, showFinding } from './finding';
import type { Interview } from './interview';
import { listPorts } from './ports';
import { alternatives, type Contact, probeRadio } from './probe';
import { type Flags, portQuestion, QUESTIONS } from './questions';
import { checkLock, checkService, describeContact } from './radio-checks';
import type { RadioState } from './radio-state';
import type { RadioDraft } from './templates';

const RESPONSE_MS = 5000;

/** Prints the ports, and returns their paths in that order. */
export async function showPorts(interview: Interview): Promise<string[]> {
  const ports = await listPorts();
  const rows = ports.map(({ path, description }, i) => [`  ${i + 1}`, path, description]);
  interview.say(rows.length > 0 ? `Serial ports:\n${columns(rows)}` : 'No serial port was found. Is the cable in?');
  return ports.map(({ path }) => path);
}

/** What a flag fixes is not searched for. */
async function contactRadio(first: SerialSettings, flags: Flags, interview: Interview): Promise<Contact | undefined> {
  const others = alternatives(first).filter(({ baudRate }) => !flags.baud || baudRate === first.baudRate);
  const candidates = flags.flow
    ? [...new Set([first, ...others].map(({ baudRate }) => baudRate))].map((baudRate) => ({ ...first, baudRate }))
    : [first, ...others];
  const options = { responseMs: RESPONSE_MS, mni: flags.network ? parseMni(flags.network) : undefined };
  interview.say(`Asking the radio on ${first.path} about itself...`);
  const contact = await probeRadio(candidates, options);
  if ('status' in contact) {
    if (!interview.interactive)
      throw new LinkError(`${contact.finding}. Try: ${contact.advice}. With --no-probe, init needs no radio`);
    interview.say(showFinding(first.path, contact));
    return undefined;
  }
  const { settings, state } = contact;
  interview.say(showFinding(first.path, ok(describeContact(contact))));
  interview.say(showFinding(first.path, checkLock(state) ?? checkService(state)));
  if (state.pppModes?.some((mode) => mode === PPP_MODES.local || mode === PPP_MODES.wide) && !flags.driver)
    interview.say(
      showFinding(first.path, ok('it offers PPP, so the tnp1 driver may work, which reaches far more than at')),
    );
  const wantsRtsCts = state.flowControl === 'rtscts' && settings.flowControl !== 'rtscts';
  if (flags.flow || !wantsRtsCts || tcpAddressOf(first.path)) return contact;
  // The radio asks for RTS/CTS, which is of use only if the cable carries those lines.
  const again = await probeRadio([{ ...settings, flowControl: 'rtscts' }], options);
  return 'status' in again ? contact : again;
}

async function draftRadio(
  path: string,
  ssi: string | undefined,
  flags: Flags,
  interview: Interview,
): Promise<RadioDraft & { state?: RadioState }> {
  const line = async (baud?: string, flow?: string): Promise<SerialSettings> => ({
    path,
    baudRate: await interview.required(QUESTIONS.baud, baud, '9600'),
    flowControl: await interview.required(QUESTIONS.flow, flow, 'none'),
  });
  const overTcp = tcpAddressOf(path) !== undefined;
  if (overTcp && (flags.baud ?? flags.flow) && (flags.port?.length ?? 0) < 2)
    throw new InputError(`--${flags.baud ? 'baud' : 'flow'} has no use with ${path}: set it on the serial server`);
  const first = await line(flags.baud ?? '9600', flags.flow ?? 'none');
  const { settings, state } = (flags.probe ? await contactRadio(first, flags, interview) : undefined) ?? {};
  const port = settings ?? (overTcp ? first : await line(flags.baud, flags.flow));
  const own = await interview.settle(QUESTIONS.ssi, ssi, state?.identity?.ssi);
  const driver = await interview.required(
    QUESTIONS.driver,
    flags.role === 'live' ? (flags.driver ?? 'at') : flags.driver,
    'at',
  );
  const wideOnly = state?.pppModes?.includes(PPP_MODES.wide) && !state.pppModes.includes(PPP_MODES.local);
  return {
    ssi: own,
    port,
    drivers: driver.split('+'),
    mode: driver === 'tnp1' && wideOnly ? 'wide' : undefined,
    state,
  };
}

export async function draftRadios(
  role: Role,
  flags: Flags,
  interview: Interview,
): Promise<(RadioDraft & { state?: RadioState })[]> {
  const names = { terminal: ['the radio'], live: ['radio A', 'radio B'], swmi: [] }[role];
  const { port: paths = [], ssi: ssis = [] } = flags;
  if (Math.max(paths.length, ssis.length) > names.length)
    throw new InputError(`a ${role} bench has ${names.length} radio(s), so --port or --ssi is given too often`);
  const listed = paths.length < names.length ? await showPorts(interview) : [];
  const radios = [];
  for (const [index, name] of names.entries()) {
    const path = await interview.required(portQuestion(name, listed), paths[index]);
    radios.push(await draftRadio(path, ssis[index], { ...flags, role }, interview));
  }
  return radios;
}
