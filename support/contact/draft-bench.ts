import type { Role } from '../bench/bench';
import { InputError } from '../bench/text-file';
import { showMni } from '../pdus';
import { draftRadios } from './draft-radios';
import type { Interview } from './interview';
import { type Flags, QUESTIONS } from './questions';
import type { BenchDraft } from './templates';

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
  const mni = await interview.settle(
    QUESTIONS.network,
    flags.network,
    state?.mni === undefined ? undefined : showMni(state.mni),
  );
  const shared = state?.groups?.find((ssi) => radios.every((radio) => radio.state?.groups?.includes(ssi)));
  const group =
    role === 'swmi'
      ? undefined
      : await interview.optional(QUESTIONS.group, flags.group ?? (shared ? String(shared) : undefined));
  const toldGateway = state?.gateways.pstn ?? state?.gateways.pabx;
  const gateway =
    flags.gateway !== undefined || toldGateway
      ? await interview.settle(QUESTIONS.gateway, flags.gateway, toldGateway)
      : undefined;
  const isi = role === 'swmi' ? await draftIsi(flags, interview) : undefined;
  const air = role === 'live' ? undefined : await interview.optional(QUESTIONS.air, flags.air);
  if (role === 'swmi' && !isi && !air) throw new InputError('a swmi bench needs --isi or --air, or both');

  const { manufacturer, model, revision: version } = (role === 'terminal' && state) || {};
  const usual = { terminal: `Radio ${radios[0]?.ssi}`, swmi: `SwMI ${showMni(mni)}`, live: `Network ${showMni(mni)}` };
  const name = await interview.required(QUESTIONS.name, flags.name, model || usual[role]);
  return { role, name, manufacturer, version, mni, radios, group, gateway, air, isi };
}
