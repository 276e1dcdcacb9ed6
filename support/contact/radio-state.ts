import { type Identification, identify } from '../links/at/identify';
import type { AtLink } from '../links/at/link';
import { AtSyntaxError, fieldsOf, parseAtIdentity } from '../links/at/results';
import { NoAnswerError } from '../links/monitor';
import type { SerialSettings } from '../links/serial';
import { parseMni } from '../pdus';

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
  /** The questions that got no final result at all. */
  unanswered: string[];
}

export const VISITING = 5;
const SELECTED = '1';

const numberIn = (field = ''): number | undefined => (/^\d+$/.test(field) ? Number(field) : undefined);

/** The MCC has three digits and the MNC four or five; in the extended form they have four and five. */
function networkIn(field = ''): number | undefined {
  const cut = field.length === 9 ? 4 : 3;
  return /^\d{7,9}$/.test(field) ? parseMni(`${field.slice(0, cut)}-${field.slice(cut)}`) : undefined;
}

function groupsIn(rows: string[][]): number[] {
  const attached = rows.filter(([type]) => type !== '0');
  return attached
    .sort(([a], [b]) => Number(b === SELECTED) - Number(a === SELECTED))
    .flatMap(([, digits = '']) => {
      try {
        return [parseAtIdentity(digits, 'ssi').ssi];
      } catch (error) {
        if (error instanceof AtSyntaxError) return [];
        throw error;
      }
    });
}

/** A V.250 list of values, such as (14,252) or (12-14). */
function valuesIn(fields: string[]): number[] {
  return fields.flatMap((field) => {
    const [, low, high = low] = /(\d{1,3})(?:-(\d{1,3}))?/.exec(field) ?? [];
    return Array.from({ length: low ? Number(high) - Number(low) + 1 : 0 }, (_, i) => Number(low) + i);
  });
}

/** Sends read and test commands only, so the radio is left exactly as it was. */
export async function readState(at: AtLink): Promise<RadioState> {
  const unanswered: string[] = [];
  const tolerate = async <T>(what: string, question: () => Promise<T>): Promise<T | undefined> => {
    try {
      return await question();
    } catch (error) {
      if (!(error instanceof NoAnswerError)) throw error;
      unanswered.push(what);
      // A radio may ignore what it does not know. One that ignores this too has gone, and the caller hears of it.
      await at.command('AT');
      return undefined;
    }
  };
  const ask = async (command: string): Promise<string[][] | undefined> => {
    const answer = await tolerate(command, () => at.command(command));
    return answer?.ok ? answer.rows.map(fieldsOf).filter(([first = '']) => /^[\d(]|^$/.test(first)) : undefined;
  };

  const identification = await tolerate('the identification commands', () => identify(at));
  const [status, , network] = (await ask('AT+CREG?'))?.at(-1) ?? [];
  const registration = numberIn(status);
  const mode = numberIn((await ask('AT+CTOM?'))?.at(-1)?.[0]);
  const groups = await ask('AT+CTGS?');
  const flow = numberIn((await ask('AT+IFC?'))?.[0]?.[0]);
  const pppModes = valuesIn((await ask('AT+WS46=?'))?.flat() ?? []);
  return {
    ...identification,
    registration,
    // Clause 6.17.36 makes +CREG's MNI valid only for a visitor, but some radios give it at home too.
    mni: (registration === VISITING ? undefined : identification?.identity?.mni) ?? networkIn(network),
    mode,
    groups: groups && groupsIn(groups),
    flowControl: flow === undefined ? undefined : (['none', 'xonxoff', 'rtscts'] as const)[flow],
    pppModes: pppModes.length > 0 ? pppModes : undefined,
    unanswered,
  };
}

export function describeRadio({ manufacturer, model, revision }: Identification): string {
  return [manufacturer, model, revision].filter(Boolean).join(' ');
}
