import { fieldsOf, listedValues } from '../links/at/fields';
import { isLocked } from '../links/at/finals';
import { type Ask, type Gateways, type Identification, identify } from '../links/at/identify';
import { listedIdentities, type Numbering } from '../links/at/identities';
import type { Answer, AtLink } from '../links/at/link';
import { NoAnswerError } from '../links/monitor';
import type { SerialSettings } from '../links/serial';
import { parseMni } from '../pdus';
import type { Finding } from './finding';
import { checkVoiceProfile } from './profile-check';

/** What a radio says of itself. Whatever it does not answer is undefined. */
export interface RadioState extends Identification {
  /** Reg stat, EN 300 392-5 clause 6.17.46. */
  registration?: number;
  /** The network that it is registered in, or failing that its own. */
  mni?: number;
  /** AI mode, clause 6.17.4. */
  mode?: number;
  /** The selected group first. */
  groups?: number[];
  flowControl?: SerialSettings['flowControl'];
  /** The values that AT+WS46 takes: the address modes of PPP. */
  pppModes?: number[];
  gateways: Gateways;
  /** The answer that shows that it waits for a PIN or a SIM. */
  locked?: Answer;
  /** It refused every question about its identity and its service, and this was the first. */
  refusesAll?: Answer;
  /** Whether it will report calls on the PEI, if that was asked. */
  voiceProfile?: Finding;
  /** The questions that got no final result at all. */
  unanswered: string[];
}

/** What the caller knows, and wants to know. */
export interface Enquiry extends Numbering {
  voiceProfile?: boolean;
}

export const VISITING = 5;
const [DETACHED, SELECTED] = [0, 1];
/** A radio must have one of the first two, and none that works refuses all four. */
const BASIC_QUESTIONS = ['AT+CNUMF?', 'AT+CNUM?', 'AT+CREG?', 'AT+CTOM?'];

const numberIn = (field = ''): number | undefined => (/^\d+$/.test(field) ? Number(field) : undefined);

/** The MCC has three digits and the MNC four or five; in the extended form they have four and five. */
function networkIn(field = ''): number | undefined {
  const cut = field.length === 9 ? 4 : 3;
  return /^\d{7,9}$/.test(field) ? parseMni(`${field.slice(0, cut)}-${field.slice(cut)}`) : undefined;
}

function groupsIn(rows: string[], numbering: Numbering): number[] {
  return listedIdentities(rows, numbering)
    .filter(({ type }) => type !== DETACHED)
    .sort((a, b) => Number(b.type === SELECTED) - Number(a.type === SELECTED))
    .map(({ ssi }) => ssi);
}

/** The fields of the rows that hold numbers or lists, which leaves out a vendor's chatter. */
function valueRows({ ok, rows }: Answer): string[][] {
  return ok ? rows.map(fieldsOf).filter(([first = '']) => /^[\d(]|^$/.test(first)) : [];
}

/** AT+CPIN? names the password that the radio waits for, or says READY (clause 6.9). */
function awaitsPassword(answer: Answer): Answer | undefined {
  const row = answer.rows.find((one) => /^\+CPIN:.*\b(PIN|PUK)\b/.test(one));
  return row === undefined ? undefined : { ...answer, final: row };
}

/** Sends read and test commands, and leaves the radio as it was. */
export async function readState(at: AtLink, enquiry: Enquiry = {}): Promise<RadioState> {
  const answers: Answer[] = [];
  const ask: Ask = async (command) => {
    const answer = await at.command(command).catch(async (error: unknown): Promise<Answer> => {
      if (!(error instanceof NoAnswerError)) throw error;
      // A radio may ignore what it does not know. One that ignores this too has gone, and the caller hears of it.
      await at.command('AT');
      return { command, ok: false, rows: [] };
    });
    answers.push(answer);
    return answer;
  };

  const identification = await identify(ask, enquiry);
  const password = awaitsPassword(await ask('AT+CPIN?'));
  const [status, , network] = valueRows(await ask('AT+CREG?')).at(-1) ?? [];
  const registration = numberIn(status);
  const mode = numberIn(valueRows(await ask('AT+CTOM?')).at(-1)?.[0]);
  const groups = await ask('AT+CTGS?');
  const flow = numberIn(valueRows(await ask('AT+IFC?'))[0]?.[0]);
  const pppModes = listedValues(valueRows(await ask('AT+WS46=?')).join());
  // Clause 6.17.36 makes +CREG's MNI valid only for a visitor, but some radios give it at home too.
  const mni = (registration === VISITING ? undefined : identification.identity?.mni) ?? networkIn(network);
  const basic = answers.filter(({ command }) => BASIC_QUESTIONS.includes(command));
  const refusesAll = basic.every(({ ok, final }) => !ok && final !== undefined) ? basic[0] : undefined;
  // A radio without a SIM says so to AT+CPIN?, and may need none.
  const locked = password ?? answers.find(({ command, final }) => command !== 'AT+CPIN?' && isLocked(final));
  return {
    ...identification,
    registration,
    mni,
    mode,
    groups: groups.ok ? groupsIn(groups.rows, { mni: mni ?? enquiry.mni }) : undefined,
    flowControl: flow === undefined ? undefined : (['none', 'xonxoff', 'rtscts'] as const)[flow],
    pppModes: pppModes.length > 0 ? pppModes : undefined,
    locked,
    refusesAll,
    voiceProfile: enquiry.voiceProfile && !locked && !refusesAll ? await checkVoiceProfile(ask) : undefined,
    unanswered: answers
      .filter(({ command, final }) => final === undefined && command !== 'AT+CPIN?')
      .map(({ command }) => command),
  };
}

export function describeRadio({ manufacturer, model, revision }: Identification): string {
  return [manufacturer, model, revision].filter(Boolean).join(' ');
}
