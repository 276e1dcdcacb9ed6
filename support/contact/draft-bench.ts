import type { Role } from '../bench/bench';
import { PASSWORD_VARIABLE } from '../bench/kept-copy';
import { InputError } from '../bench/text-file';
import { showMni } from '../pdus';
import { draftRadios } from './draft-radios';
import type { Interview } from './interview';
import { type Flags, QUESTIONS } from './questions';
import type { RadioState } from './radio-state';
import type { BenchDraft } from './templates';

const ISI_FLAGS = ['isi', 'transport', 'protocol', 'mediaType', 'username', 'passwordEnv'] as const;

function refuseUnused(flags: Flags, key: 'mediaType' | 'username' | 'passwordEnv', usedWith: string): undefined {
  if (flags[key] !== undefined) throw new InputError(`${QUESTIONS[key].flag} has a use only with ${usedWith}`);
}

/** The password is never asked for, so that it reaches neither the file nor a shell's history. */
async function draftIsi(flags: Flags, interview: Interview): Promise<BenchDraft['isi']> {
  const connect = await interview.optional(QUESTIONS.isi, flags.isi);
  const transport = connect ? await interview.required(QUESTIONS.transport, flags.transport, 'tpkt') : undefined;
  const overSip = transport !== undefined && transport !== 'tpkt';
  const protocol = overSip ? await interview.required(QUESTIONS.protocol, flags.protocol, 'udp') : undefined;
  const mediaType =
    transport === 'sip-apdu'
      ? await interview.required(QUESTIONS.mediaType, flags.mediaType, 'application/ISI')
      : refuseUnused(flags, 'mediaType', '--isi and --transport sip-apdu');
  const username = overSip
    ? await interview.optional(QUESTIONS.username, flags.username)
    : refuseUnused(flags, 'username', '--isi and --transport sip or sip-apdu');
  const passwordEnv = username
    ? await interview.required(QUESTIONS.passwordEnv, flags.passwordEnv, PASSWORD_VARIABLE)
    : refuseUnused(flags, 'passwordEnv', '--username');
  return connect && transport ? { connect, transport, protocol, mediaType, username, passwordEnv } : undefined;
}

/** A radio's groups are there for its work. On a live bench a case calls the group, so only a person may choose it. */
async function draftGroup(
  role: Role,
  radios: readonly { state?: RadioState }[],
  flags: Flags,
  interview: Interview,
): Promise<number | undefined> {
  const shared =
    radios[0]?.state?.groups?.filter((ssi) => radios.every(({ state }) => state?.groups?.includes(ssi))) ?? [];
  if (role !== 'live') return interview.optional(QUESTIONS.group, flags.group ?? shared[0]?.toString());
  if (flags.group === undefined) {
    const attached = shared.length > 0 ? `Both radios are attached to ${shared.join(', ')}. ` : '';
    const how = interview.interactive ? 'name' : 'give --group with';
    interview.say(`${attached}Group cases make real calls: to run them, ${how} a group that nobody works on.`);
  }
  return interview.optional(QUESTIONS.group, flags.group);
}

const FOREIGN_FLAGS: Record<Role, readonly (keyof Flags)[]> = {
  terminal: ['tap', ...ISI_FLAGS],
  live: ['air', ...ISI_FLAGS],
  swmi: ['port', 'ssi', 'baud', 'flow', 'driver', 'group', 'tap'],
};

export async function draftBench(flags: Flags, interview: Interview): Promise<Omit<BenchDraft, 'pics'>> {
  const implied = flags.isi ? 'swmi' : flags.port?.length === 2 ? 'live' : flags.port ? 'terminal' : undefined;
  const role = await interview.required(QUESTIONS.role, flags.role ?? implied, 'terminal');
  const foreign = FOREIGN_FLAGS[role].find((flag) => flags[flag] !== undefined);
  if (foreign) throw new InputError(`--${foreign.replace(/[A-Z]/, '-$&').toLowerCase()} has no use on a ${role} bench`);

  const radios = await draftRadios(role, flags, interview);
  const [state] = radios.map((radio) => radio.state);
  const mni = await interview.settle(
    QUESTIONS.network,
    flags.network,
    state?.mni === undefined ? undefined : showMni(state.mni),
  );
  const group = role === 'swmi' ? undefined : await draftGroup(role, radios, flags, interview);
  const toldGateway = state?.gateways.pstn ?? state?.gateways.pabx;
  const gateway =
    flags.gateway !== undefined || toldGateway
      ? await interview.settle(QUESTIONS.gateway, flags.gateway, toldGateway)
      : undefined;
  const isi = role === 'swmi' ? await draftIsi(flags, interview) : undefined;
  const air = role === 'live' ? undefined : await interview.optional(QUESTIONS.air, flags.air);
  const tap = role === 'live' ? await interview.optional(QUESTIONS.tap, flags.tap) : undefined;
  if (role === 'swmi' && !isi && !air) throw new InputError('a swmi bench needs --isi or --air, or both');

  const { manufacturer, model, revision: version } = (role === 'terminal' && state) || {};
  const usual = { terminal: `Radio ${radios[0]?.ssi}`, swmi: `SwMI ${showMni(mni)}`, live: `Network ${showMni(mni)}` };
  const name = await interview.required(QUESTIONS.name, flags.name, model || usual[role]);
  return { role, name, manufacturer, version, mni, radios, group, gateway, air, isi, tap };
}
