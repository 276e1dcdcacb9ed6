import type { Bench } from '../bench/bench';
import { isExternalProfile, NEIGHBOUR_PROFILES } from '../bench/profiles';
import type { Dice } from './dice';
import type { Company } from './move';
import { explorations } from './set-up';

/** A role, and the Given step that introduces it. */
export interface Part {
  role: string;
  text: string;
}

const LETTERS = { user: 'ABCDEFJKLMPQ', group: 'GHI', 'external party': 'XYZ' };

const GENERAL: readonly Company[] = [
  { profiles: ['group'], pics: ['group'] },
  { profiles: ['group spanning N1'], pics: ['isi.group'] },
  { profiles: ["neighbour's group"], pics: ['isi.group'] },
  { profiles: ['external party'], pics: ['gateway'] },
  { profiles: ['forwarding', 'forwarded-to'], pics: ['other.forwarding'] },
  { profiles: ['barred incoming', 'barred outgoing'], pics: ['other.barring'] },
  { profiles: ['unreachable'] },
];

const countOf = (profiles: readonly string[], profile: string): number =>
  profiles.filter((one) => one === profile).length;

function isAtHand({ profiles, pics = [] }: Company, bench: Bench): boolean {
  const needsIsi = profiles.some((profile) => NEIGHBOUR_PROFILES.includes(profile) || /N\d/.test(profile));
  const listed = profiles.every((one) => (bench.subscribers[one]?.length ?? 0) >= countOf(profiles, one));
  const claimed = pics.every((option) => bench.pics[option]);
  return claimed && (listed || bench.provision !== undefined) && (!needsIsi || bench.isi !== undefined);
}

/** A company or two from each of a few services, and ordinary users. Companies share the subscribers that both name. */
function profilesFor(bench: Bench, dice: Dice): string[] {
  const sources = [GENERAL, ...explorations().map((one) => one.companies?.(bench) ?? [])]
    .map((companies) => companies.filter((company) => isAtHand(company, bench)))
    .filter((companies) => companies.length > 0);
  const ordinary = [['ordinary'], dice.pick([['ordinary'], ['ordinary', 'ordinary']])].map((profiles) => ({
    profiles,
  }));
  const chosen = dice.some(sources, 3).flatMap((companies) => dice.some(companies, 2));
  const profiles: string[] = [];
  for (const company of [...ordinary.filter((one) => isAtHand(one, bench)), ...chosen])
    for (const profile of company.profiles)
      if (countOf(profiles, profile) < countOf(company.profiles, profile)) profiles.push(profile);
  return profiles;
}

/** Who takes part in a scenario. */
export function castFor(bench: Bench, dice: Dice): Part[] {
  if (bench.role !== 'swmi') {
    const who = bench.role === 'live' ? 'both radios are members' : 'the terminal is a member';
    return bench.pics.group && bench.group !== undefined ? [{ role: 'G', text: `${who} of group G` }] : [];
  }
  const taken = { user: 0, group: 0, 'external party': 0 };
  const parts = profilesFor(bench, dice).map((profile): Part => {
    const kind = isExternalProfile(profile) ? 'external party' : /\bgroup\b/.test(profile) ? 'group' : 'user';
    const index = taken[kind]++;
    const role = LETTERS[kind][index] ?? `${LETTERS[kind][0]}${index}`;
    return { role, text: `${kind} ${role} has the profile "${profile}"` };
  });
  const neighbour = bench.isi?.neighbours[0];
  if (neighbour) parts.push({ role: 'R', text: `user R belongs to neighbour ${neighbour.name}` });
  return [...parts, { role: 'U', text: 'user U is unknown to the SwMI' }];
}
