import type { Role } from '../bench/bench';
import { optionsFor, PICS_OPTIONS } from '../bench/pics';
import { suggest } from '../bench/suggest';
import { InputError } from '../bench/text-file';
import { LinkError } from '../links/channel';
import type { SerialSettings } from '../links/serial';
import { showMni } from '../pdus';
import { columns } from '../report/text';
import { ok, showFinding } from './finding';
import type { Interview, Question } from './interview';
import { listPorts } from './ports';
import { alternatives, type Contact, probeRadio, showSettings } from './probe';
import { portQuestion, QUESTIONS, yesOrNo } from './questions';
import { checkService, PPP_MODES } from './radio-checks';
import { describeRadio, type RadioState } from './radio-state';
import type { BenchDraft, PicsDraft, RadioDraft } from './templates';

export type Flags = Partial<Record<Exclude<keyof typeof QUESTIONS, 'ssi'>, string>> & {
  port?: string[];
  ssi?: string[];
  probe: boolean;
  without?: string[];
  pics?: string;
};

const RESPONSE_MS = 5000;

/** Prints the ports, and returns their paths in that order. */
export async function showPorts(): Promise<string[]> {
  const ports = await listPorts();
  const rows = ports.map(({ path, description }, i) => [`  ${i + 1}`, path, description]);
  console.log(rows.length > 0 ? `Serial ports:\n${columns(rows)}` : 'No serial port was found. Is the cable in?');
  return ports.map(({ path }) => path);
}

/** What a flag fixes is not searched for. */
async function contactRadio(first: SerialSettings, flags: Flags, interview: Interview): Promise<Contact | undefined> {
  const others = alternatives(first).filter(({ baudRate }) => !flags.baud || baudRate === first.baudRate);
  const candidates = flags.flow
    ? [...new Set([first, ...others].map(({ baudRate }) => baudRate))].map((baudRate) => ({ ...first, baudRate }))
    : [first, ...others];
  console.log(`Asking the radio on ${first.path} about itself...`);
  const contact = await probeRadio(candidates, RESPONSE_MS);
  if ('status' in contact) {
    if (!interview.interactive)
      throw new LinkError(`${contact.finding}. Try: ${contact.advice}. With --no-probe, init needs no radio`);
    console.log(showFinding(first.path, contact));
    return undefined;
  }
  const { settings, state } = contact;
  console.log(showFinding(first.path, ok(`${describeRadio(state) || 'a radio'} answers at ${showSettings(settings)}`)));
  console.log(showFinding(first.path, checkService(state)));
  if (state.pppModes?.some((mode) => mode === PPP_MODES.local || mode === PPP_MODES.wide) && !flags.driver)
    console.log(
      showFinding(first.path, ok('it offers PPP, so the tnp1 driver may work, which reaches far more than at')),
    );
  if (flags.flow || state.flowControl !== 'rtscts' || settings.flowControl === 'rtscts') return contact;
  // The radio asks for RTS/CTS, which is of use only if the cable carries those lines.
  const again = await probeRadio([{ ...settings, flowControl: 'rtscts' }], RESPONSE_MS);
  return 'status' in again ? contact : again;
}

/** What the radio has told needs no asking. A flag overrules it, with a remark. */
async function settle<T>(
  interview: Interview,
  question: Question<T>,
  given: string | undefined,
  told: string | number | undefined,
): Promise<T> {
  const heard = told === undefined ? undefined : question.parse(String(told));
  if (given === undefined && heard !== undefined) return heard;
  const value = await interview.required(question, given);
  if (heard !== undefined && heard !== value)
    console.log(`${question.flag} is ${given}, though the radio says ${told}.`);
  return value;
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
  const first = await line(flags.baud ?? '9600', flags.flow ?? 'none');
  const { settings, state } = (flags.probe ? await contactRadio(first, flags, interview) : undefined) ?? {};
  const port = settings ?? (await line(flags.baud, flags.flow));
  const own = await settle(interview, QUESTIONS.ssi, ssi, state?.identity?.ssi);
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

async function draftRadios(
  role: Role,
  flags: Flags,
  interview: Interview,
): Promise<(RadioDraft & { state?: RadioState })[]> {
  const names = { terminal: ['the radio'], live: ['radio A', 'radio B'], swmi: [] }[role];
  const { port: paths = [], ssi: ssis = [] } = flags;
  if (Math.max(paths.length, ssis.length) > names.length)
    throw new InputError(`a ${role} bench has ${names.length} radio(s), so --port or --ssi is given too often`);
  const listed = paths.length < names.length ? await showPorts() : [];
  const radios = [];
  for (const [index, name] of names.entries()) {
    const path = await interview.required(portQuestion(name, listed), paths[index]);
    radios.push(await draftRadio(path, ssis[index], { ...flags, role }, interview));
  }
  return radios;
}

async function draftIsi(flags: Flags, interview: Interview): Promise<BenchDraft['isi']> {
  const connect = await interview.optional(QUESTIONS.isi, flags.isi);
  if (!connect) return undefined;
  const transport = await interview.required(QUESTIONS.transport, flags.transport, 'tpkt');
  const protocol =
    transport === 'sip' ? await interview.required(QUESTIONS.protocol, flags.protocol, 'udp') : undefined;
  return { connect, transport, protocol };
}

const FOREIGN_FLAGS: Record<Role, (keyof Flags)[]> = {
  terminal: ['isi', 'transport', 'protocol'],
  live: ['air', 'isi', 'transport', 'protocol'],
  swmi: ['port', 'ssi', 'baud', 'flow', 'driver', 'group'],
};

export async function draftBench(flags: Flags, interview: Interview): Promise<Omit<BenchDraft, 'pics'>> {
  const implied = flags.isi ? 'swmi' : flags.port?.length === 2 ? 'live' : flags.port ? 'terminal' : undefined;
  const role = await interview.required(QUESTIONS.role, flags.role ?? implied, 'terminal');
  const foreign = FOREIGN_FLAGS[role].find((flag) => flags[flag] !== undefined);
  if (foreign) throw new InputError(`--${foreign} has no use on a ${role} bench`);

  const radios = await draftRadios(role, flags, interview);
  const [state] = radios.map((radio) => radio.state);
  const mni = await settle(
    interview,
    QUESTIONS.network,
    flags.network,
    state?.mni === undefined ? undefined : showMni(state.mni),
  );
  const shared = state?.groups?.find((ssi) => radios.every((radio) => radio.state?.groups?.includes(ssi)));
  const group =
    role === 'swmi'
      ? undefined
      : await interview.optional(QUESTIONS.group, flags.group ?? (shared ? String(shared) : undefined));
  const isi = role === 'swmi' ? await draftIsi(flags, interview) : undefined;
  const air = role === 'live' ? undefined : await interview.optional(QUESTIONS.air, flags.air);
  if (role === 'swmi' && !isi && !air) throw new InputError('a swmi bench needs --isi or --air, or both');

  const { manufacturer, model, revision: version } = (role === 'terminal' && state) || {};
  const usual = { terminal: `Radio ${radios[0]?.ssi}`, swmi: `SwMI ${showMni(mni)}`, live: `Network ${showMni(mni)}` };
  const name = await interview.required(QUESTIONS.name, flags.name, model || usual[role]);
  return { role, name, manufacturer, version, mni, radios, group, air, isi };
}

/** The options that --without names. */
export function refusedOptions({ without = [] }: Flags): string[] {
  const names = without.flatMap((list) => list.split(',')).map((name) => name.trim().toLowerCase());
  const unknown = names.find((name) => !Object.hasOwn(PICS_OPTIONS, name));
  if (unknown !== undefined)
    throw new InputError(
      `--without: the PICS has no option "${unknown}"${suggest(unknown, Object.keys(PICS_OPTIONS))}`,
    );
  return names;
}

/** No probe can tell what an IUT implements. An open answer is marked, and is yes so that it hides no failure. */
export async function draftPics(role: Role, flags: Flags, interview: Interview): Promise<PicsDraft> {
  const refused = refusedOptions(flags);
  const all = flags.pics !== undefined;
  const asking =
    !all &&
    (await interview.required(
      yesOrNo('--pics', 'Answer the PICS now?'),
      undefined,
      interview.interactive ? 'yes' : 'no',
    ));
  if (asking) console.log('Does it implement these? Leave blank what you do not know.');
  const answers: PicsDraft = {};
  for (const [name, { question, requires = [] }] of optionsFor(role)) {
    if (refused.includes(name) || requires.some((other) => answers[other] === false)) answers[name] = false;
    else if (asking)
      answers[name] = (await interview.optional(yesOrNo('--pics', `  ${question}`), undefined)) ?? 'assumed';
    else answers[name] = all || 'assumed';
  }
  return answers;
}
