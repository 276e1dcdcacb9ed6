/** Where a radio sends the signalling of voice calls: AT+CTSP (EN 300 392-5 clause 6.14.4). */
import { fieldsOf, listedValues } from './fields';

/** Clause 6.17.53. */
export const PROFILE = { radioOnly: 0, peiOnly: 1, both: 2, neither: 3 } as const;

/** "Both" leaves the radio's keys working, but table 6.8 guarantees only the other. */
export const REPORTING_PROFILES: readonly number[] = [PROFILE.both, PROFILE.peiOnly];

const CALL_CONTROL = 0;
const VOICE = 0;

export function voiceProfileCommand(profile: number): string {
  return `AT+CTSP=${profile},${CALL_CONTROL},${VOICE}`;
}

export function setsVoiceProfile(command: string): boolean {
  return /\+CTSP *= *\d *, *0 *(, *0? *(,|;|$)|;|$)/i.test(command);
}

/** The profile in force, from the rows of AT+CTSP?. */
export function voiceProfileIn(rows: readonly string[]): number | undefined {
  const isVoice = ([profile = '', layer1, layer2]: string[]): boolean =>
    /^\d$/.test(profile) && layer1 === `${CALL_CONTROL}` && (!layer2 || layer2 === `${VOICE}`);
  const row = rows.map(fieldsOf).findLast(isVoice);
  return row && Number(row[0]);
}

/** The profiles on offer, from the rows of AT+CTSP=?. A later row overrides an earlier one (clause 6.14.4.7). */
export function voiceProfilesOffered(rows: readonly string[]): number[] | undefined {
  const lists = rows.map((row) => (row.match(/\([^)]*\)/g) ?? []).map(listedValues)).filter((row) => row.length > 1);
  const isVoice = ([, layer1, layer2 = []]: number[][]): boolean =>
    layer1?.includes(CALL_CONTROL) === true && (layer2.length === 0 || layer2.includes(VOICE));
  return lists.length > 0 ? (lists.findLast(isVoice)?.[0] ?? []) : undefined;
}
