const CAD = 'CAD is activated';
const BY_DISPATCHER = 'The "dispatcher" authorizes, after a request.';

/**
 * What a case can ask of a SwMI's subscriber, and what to provision for it. Unless its profile says otherwise, a user
 * is registered and authenticated, has CLIP and no other service, and may call every group and the gateway.
 */
export const PROFILES: Readonly<Record<string, string>> = {
  ordinary: 'A user with nothing special, and without CCBS.',
  'no CLIP': 'CLIP is not provided.',
  'CLIR permanent': 'CLIR in permanent mode.',
  'CLIR temporary, default restricted': 'CLIR in temporary mode; the identity is restricted by default.',
  'CLIR temporary, default allowed': 'CLIR in temporary mode; the identity is shown by default.',
  'override privilege': 'May override CLIR.',
  COLP: 'COLP is provided.',
  'COLP with override': 'COLP is provided, and the user may override COLR.',
  'COLR permanent': 'COLR in permanent mode.',
  'COLR temporary, default restricted': 'COLR in temporary mode; the identity is restricted by default.',
  'COLR temporary, default allowed': 'COLR in temporary mode; the identity is shown by default.',

  dispatcher:
    'A CAD dispatcher, who may also activate, deactivate and interrogate CAD for the "CAD managed" users only.',
  'second dispatcher': 'Another CAD dispatcher.',
  'authorized user': 'May define, activate, deactivate and interrogate CAD for the "CAD managed" users only.',
  'unauthenticated user': 'Has the rights of the "authorized user", but is registered without authentication.',
  'remote dispatcher': 'A user of neighbour N1, registered there, whom the SwMI knows as a CAD dispatcher.',
  'remote authorized user': 'A user of neighbour N1, registered there, with the rights of the "authorized user".',
  'CAD managed':
    'CAD is subscribed, deactivated and without restrictions or dispatchers. These users need consecutive SSIs, in rising order.',
  'listed party': 'An ordinary user, named in the restrictions of "CAD destination" and "CAD source".',
  'CAD outgoing speech': `${CAD} for outgoing speech calls. ${BY_DISPATCHER}`,
  'CAD outgoing data': `${CAD} for outgoing circuit mode data calls. ${BY_DISPATCHER}`,
  'CAD incoming speech': `${CAD} for incoming speech calls. ${BY_DISPATCHER}`,
  'CAD incoming speech, second dispatcher': `${CAD} for incoming speech calls. The "second dispatcher" authorizes, after a request.`,
  'CAD immediate': `${CAD} for outgoing speech calls, with immediate set-up to the "dispatcher".`,
  'CAD destination': `${CAD} for calls to the "listed party". ${BY_DISPATCHER}`,
  'CAD source': `${CAD} for calls from the "listed party". ${BY_DISPATCHER}`,
  'CAD area': `${CAD} for calls with area selection 3. ${BY_DISPATCHER}`,
  'CAD remote dispatcher': `${CAD} for outgoing speech calls. The "remote dispatcher" authorizes, after a request.`,
  'CAD destination with CLIR': 'Both "CAD destination" and "CLIR permanent".',
  'listed party with COLR': 'COLR in permanent mode; named in the restrictions of "CAD destination with a COLR party".',
  'CAD destination with a COLR party': `${CAD} for calls to the "listed party with COLR". ${BY_DISPATCHER}`,
  'CAD incoming with COLR': 'Both "CAD incoming speech" and "COLR permanent".',
  'CAD outgoing and barred': 'Both "CAD outgoing speech" and "barred outgoing".',
  'CAD incoming and barred': 'Both "CAD incoming speech" and "barred incoming".',

  CCBS: 'CCBS is provided. Calls keep a priority up to 5, and any area selection.',
  'CCBS with CLIR': 'Both "CCBS" and "CLIR temporary, default allowed".',

  'barred incoming': 'All incoming calls are barred (SS-BIC).',
  'barred outgoing': 'All outgoing calls are barred (SS-BOC).',
  'forwarded-to': 'An ordinary user, to whom "forwarding" forwards.',
  'forwarded-to with COLR': 'COLR in permanent mode; "forwarding to COLR" forwards here.',
  forwarding: 'All calls are forwarded to "forwarded-to" (SS-CFU).',
  'forwarding to COLR': 'All calls are forwarded to "forwarded-to with COLR" (SS-CFU).',
  'barred incoming and forwarding': 'Both "barred incoming" and "forwarding".',

  unreachable: 'Subscribed, but not registered anywhere.',
  migrated: 'A user of the SwMI who is registered in neighbour N1, with the rights of the "authorized user".',
  visitor: 'A user of neighbour N1 who is registered in the SwMI, and whom the air link addresses by that SSI.',

  group: 'A group of the SwMI, attached there only.',
  'group with COLR': 'Like "group", with COLR for the group.',
  'group with override': 'Like "group", with an "override privilege" user attached.',
  'group spanning N1': 'A group of the SwMI, attached there and in neighbour N1.',
  'group spanning N1 with COLR': 'Like "group spanning N1", with COLR for the group.',
  'group spanning N1 and N2': 'A group of the SwMI, attached there and in neighbours N1 and N2.',
  'CAD group': `Like "group spanning N1". ${CAD} for incoming speech calls. ${BY_DISPATCHER}`,
  "neighbour's group": 'A group of neighbour N1, attached in the SwMI.',

  'external party':
    'A number behind the gateway that answers by itself and presents that number, in a numbering plan that the SwMI does not discard.',
  'external party, restricted':
    'A number behind the gateway that answers by itself and restricts its number, in a numbering plan that the SwMI does not discard.',
  'external party, unidentified':
    'A number behind the gateway that answers by itself, in a network that gives no connected number.',
};

/** Profiles whose subscribers belong to neighbour N1. */
export const NEIGHBOUR_PROFILES = ['remote dispatcher', 'remote authorized user', 'visitor', "neighbour's group"];

export function isExternalProfile(profile: string): boolean {
  return profile.startsWith('external party');
}
