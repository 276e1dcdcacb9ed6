import type { Bench } from '../bench/bench';
import { isExternalProfile, NEIGHBOUR_PROFILES } from '../bench/profiles';
import { DEFAULT_GROUP } from '../language/cast';
import type { Roster } from '../links/air';

/** Whether the SwMI has this profile's subscribers on its own air interface. */
export function isOnAir(profile: string): boolean {
  if (NEIGHBOUR_PROFILES.includes(profile)) return profile.startsWith('visitor') || profile.includes('group');
  return profile !== 'migrated' && profile !== 'unreachable';
}

export const isGroupProfile = (profile: string): boolean => /^group\b|\bgroup(,|$)/.test(profile);

/** Whom the bridge must register, or let register: the terminal and its group, or the SwMI's listed subscribers. */
export function rosterOf({ role, iut, group = DEFAULT_GROUP, subscribers }: Bench): Roster {
  if (role !== 'swmi') return { users: [iut.ssi ?? 0], groups: [group] };
  const profiles = Object.keys(subscribers).filter((profile) => isOnAir(profile) && !isExternalProfile(profile));
  const listed = (ofGroups: boolean): number[] => {
    const chosen = profiles.filter((profile) => isGroupProfile(profile) === ofGroups);
    return [...new Set(chosen.flatMap((profile) => subscribers[profile] ?? []).map(({ ssi }) => ssi))];
  };
  return { users: listed(false), groups: listed(true) };
}
