/** Subscribers as people type, paste and export them. */
import { parseIdentity, parseMni, showMni, splitMni } from '../pdus';
import type { Bench, Subscriber } from './bench';
import { isExternalProfile, NEIGHBOUR_PROFILES } from './profiles';

export type Networks = Pick<Bench, 'mni' | 'gateway' | 'isi'>;
type Fail = (problem: string) => never;

export const MAX_SSI_RANGE = 10_000;
const SSI_DIGITS = 8;
const ITSI_DIGITS = 15;
const AS_TEXT = 'format the column as text, and type it again';

/** The network that a profile's subscribers belong to, if the bench has it. */
export function homeOf(profile: string, { mni, isi }: Networks): number | undefined {
  return NEIGHBOUR_PROFILES.includes(profile) ? isi?.neighbours[0]?.mni : mni;
}

/** The MCC in three digits, the MNC in four and the SSI in eight. A spreadsheet drops the MCC's leading zeros. */
function parseItsi(digits: string, profile: string, bench: Networks): Subscriber | string {
  const identity = parseIdentity(digits.padStart(ITSI_DIGITS, '0').replace(/^(\d{3})(\d{4})(\d{8})$/, '$1-$2-$3'));
  const home = homeOf(profile, bench);
  const isWhole = digits.length === ITSI_DIGITS;
  if (identity?.mni === undefined || !(isWhole || identity.mni === home))
    return `"${digits}" is neither an SSI, which is at most 16777215, nor an ITSI of 15 digits`;
  if (home !== undefined && identity.mni !== home)
    return `the ITSI ${digits} is of the network ${showMni(identity.mni)}, but a subscriber with the profile "${profile}" belongs to ${showMni(home)}; correct it, or the bench file's network`;
  return { ssi: identity.ssi, mni: identity.mni };
}

/** Reads "1001", "901-9998-1001", an ITSI or, for an external party, its digits. Returns the problem otherwise. */
export function parseSubscriber(text: string, profile: string, bench: Networks): Subscriber | string {
  if (isExternalProfile(profile)) {
    return /^[0-9*#+]{1,24}$/.test(text)
      ? { ssi: bench.gateway, mni: bench.mni, number: text }
      : `"${text}" is not an external number, which has up to 24 digits, *, # and +, and no spaces`;
  }
  const bare = text.replace(/^0+(?=\d+$)/, '');
  if (/^\d+$/.test(bare) && bare.length > SSI_DIGITS) return parseItsi(text, profile, bench);
  const identity = parseIdentity(bare);
  if (!identity) return `"${text}" is not an SSI or a TSI such as 901-9998-1001`;
  const mni = identity.mni ?? homeOf(profile, bench);
  return mni === undefined ? `"${text}" needs its network, as in 901-9998-${text}` : { ssi: identity.ssi, mni };
}

export function thousandsQuestion(typed: string): string {
  const groups = typed.split(/[, ]/);
  return `is "${typed}" one SSI or ${groups.length}? Write ${groups.join('')} for one, or ${groups.join(', ')} for ${groups.length}`;
}

/** A spreadsheet shows a long number with an exponent, and saves only the digits that it shows. */
function withoutExponent(text: string, fail: Fail): string {
  return text.replace(/\b(\d)[.,](\d+)E\+?(\d+)\b/gi, (typed, first: string, rest: string, exponent: string) =>
    rest.length === Number(exponent) ? first + rest : fail(`"${typed}" has lost digits in a spreadsheet; ${AS_TEXT}`),
  );
}

/** Removes what a number format adds, and asks where that may as well part two SSIs. */
function withoutFormat(text: string, bench: Networks, fail: Fail): string {
  const bare = withoutExponent(text, fail).replace(/(?<=\d)[.,]00?(?![\d.])/g, '');
  const spacedTsi = [bench, ...(bench.isi?.neighbours ?? [])]
    .map(({ mni }) => splitMni(mni))
    .map(({ mcc, mnc }) => new RegExp(`\\b0*${mcc} +0*${mnc} +\\d+`).exec(bare)?.[0])
    .find(Boolean);
  if (spacedTsi) fail(`is "${spacedTsi}" one TSI? Then write ${spacedTsi.replace(/ +/g, '-')}`);
  const [grouped] = /(?<![\d.])\d{1,3}([, ]\d{3})+(?!\d)/.exec(bare) ?? [];
  if (grouped) fail(thousandsQuestion(grouped));
  const [thousand] = /\b\d{1,3}\.000(?![\d.])/.exec(bare) ?? [];
  if (thousand)
    fail(`is "${thousand}" ${parseInt(thousand)} or ${thousand.replace('.', '')}? Write it without the point`);
  return bare.replace(/\b\d{1,3}([.'’]\d{3})+\b/g, (number) => number.replace(/\D/g, ''));
}

function rangeOf(word: string, one: (text: string) => Subscriber, bench: Networks, fail: Fail): Subscriber[] {
  const [, from, to] = /^(.+)\.\.(.+)$/.exec(word) ?? /^(\d+(?:-\d+-\d+)?)-(\d+(?:-\d+-\d+)?)$/.exec(word) ?? [];
  if (from === undefined || to === undefined) return [one(word)];
  const mni = parseMni(word);
  if ([bench, ...(bench.isi?.neighbours ?? [])].some((network) => network.mni === mni))
    fail(`"${word}" is a network; add the SSI, as in ${word}-1001`);
  const first = one(from);
  const last = one(/^\d{1,8}$/.test(to) ? `${showMni(first.mni)}-${to}` : to);
  const count = last.ssi - first.ssi + 1;
  if (first.mni !== last.mni) fail(`the range "${word}" begins and ends in different networks`);
  if (count < 1) fail(`the range "${word}" ends below its start; write both ends in full, as in 1001-1010`);
  if (count > MAX_SSI_RANGE) fail(`the range "${word}" has more than the limit of ${MAX_SSI_RANGE} SSIs`);
  return Array.from({ length: count }, (_, i) => ({ ssi: first.ssi + i, mni: first.mni }));
}

/** The subscribers in one value or cell: a single one, a range, or a pasted column or list of these. */
export function parseSubscribers(text: string, profile: string, bench: Networks, fail: Fail): Subscriber[] {
  const one = (word: string): Subscriber => {
    const subscriber = parseSubscriber(word, profile, bench);
    return typeof subscriber === 'string' ? fail(subscriber) : subscriber;
  };
  if (isExternalProfile(profile)) {
    const [shortened] = /\d[.,]\d+E\+?\d+/i.exec(text) ?? [];
    if (shortened) fail(`"${shortened}" has lost digits in a spreadsheet; ${AS_TEXT}`);
    return text.split(/\s*(?:[\n;]|, )\s*/).flatMap((word) => (word ? [one(word)] : []));
  }
  const words = withoutFormat(text, bench, fail)
    .replace(/ *(\.{2,3}|…|\bto\b) */gi, '..')
    .replace(/ *[-‐-―−] */g, '-')
    .split(/[\s,;]+/);
  return words.flatMap((word) => (word ? rangeOf(word, one, bench, fail) : []));
}

/** In `[1,201, 2,302]` YAML sees four items. Returns the digits of such a list that look like one number. */
export function thousandsIn(list: string): string | undefined {
  const source = list.replace(/#.*/g, '');
  const isSpaced = /,\s/.test(source);
  const runs = source.match(/(?<!\d)\d{1,3}(,\d{3}(?!\d))+/g) ?? [];
  return runs.find((run) => {
    const [first = '', second = ''] = run.split(',');
    const counts = Number(second) === Number(first) + 1;
    return run.includes(',0') || (!counts && (isSpaced || first.length < 3));
  });
}
