const CAD = 'CAD is activated';
const BY_DISPATCHER = 'The "dispatcher" authorizes, after a request.';

export const cadSubscribers: Record<string, string> = {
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
  'CAD group': `Like "group spanning N1". ${CAD} for incoming speech calls. ${BY_DISPATCHER}`,
};

/** All of them hang on the same dispatchers and managed users, as does the "migrated" user with its rights. */
export const cadFamily: Record<string, number> = {
  ...Object.fromEntries([...Object.keys(cadSubscribers), 'migrated'].map((profile) => [profile, 1])),
  'CAD managed': 4,
};
