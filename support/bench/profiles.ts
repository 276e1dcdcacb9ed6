import { eachService } from '../services';

const profiles: Record<string, string> = {
  ordinary: 'A user with nothing special, and without call completion.',
};

/** The profiles that belong to no service under test. */
const GENERAL: Record<string, string> = {
  'barred incoming': 'All incoming calls are barred (SS-BIC).',
  'barred outgoing': 'All outgoing calls are barred (SS-BOC).',
  'forwarded-to': 'An ordinary user, to whom "forwarding" forwards.',
  forwarding: 'All calls are forwarded to "forwarded-to" (SS-CFU).',
  'barred incoming and forwarding': 'Both "barred incoming" and "forwarding".',

  unreachable: 'Subscribed, but not registered anywhere.',
  migrated: 'A user of the SwMI who is registered in neighbour N1, with the rights of the "authorized user".',
  visitor: 'A user of neighbour N1 who is registered in the SwMI, and whom the air link addresses by that SSI.',

  group: 'A group of the SwMI, attached there only.',
  'group spanning N1': 'A group of the SwMI, attached there and in neighbour N1.',
  'group spanning N1 and N2': 'A group of the SwMI, attached there and in neighbours N1 and N2.',
  "neighbour's group": 'A group of neighbour N1, attached in the SwMI.',

  'external party':
    'A number behind the gateway that answers by itself and presents that number, in a numbering plan that the SwMI does not discard.',
  'external party, restricted':
    'A number behind the gateway that answers by itself and restricts its number, in a numbering plan that the SwMI does not discard.',
  'external party, unidentified':
    'A number behind the gateway that answers by itself, in a network that gives no connected number.',
};

const ofNeighbour = ['visitor', "neighbour's group"];
const consecutive: Record<string, number> = {};

eachService((service) => {
  Object.assign(profiles, service.profiles);
  ofNeighbour.push(...(service.neighbourProfiles ?? []));
  Object.assign(consecutive, service.consecutiveProfiles);
});
Object.assign(profiles, GENERAL);

/**
 * What a case can ask of a SwMI's subscriber, and what to provision for it. Unless its profile says otherwise, a user
 * is registered and authenticated, has CLIP and no other service, and may call every group and the gateway.
 */
export const PROFILES: Readonly<Record<string, string>> = profiles;

export const USUAL_PROVISION =
  'Unless its profile says otherwise, a user is registered and has CLIP and no other service.';

/** Profiles whose subscribers belong to neighbour N1. */
export const NEIGHBOUR_PROFILES: readonly string[] = ofNeighbour;

/** For the profiles whose subscribers a case names by a range: how many in a row need consecutive SSIs. */
export const CONSECUTIVE_PROFILES: Readonly<Record<string, number>> = consecutive;

export function isExternalProfile(profile: string): boolean {
  return profile.startsWith('external party');
}
