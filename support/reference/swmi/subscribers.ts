import type { Provision } from './directory';

/** The subscribers who have none of the services under test. */
export const basicSubscribers: Provision = (enrol, { neighbours: [n1, n2], gateway }) => {
  enrol(0, 'ordinary', {}, 14);

  enrol(53, 'barred incoming', { barredIncoming: true });
  enrol(54, 'barred outgoing', { barredOutgoing: true });
  const forwardTo = enrol(55, 'forwarded-to');
  enrol(56, 'forwarding', { forwardTo });
  enrol(59, 'barred incoming and forwarding', { barredIncoming: true, forwardTo });

  enrol(60, 'unreachable', { location: 'nowhere' });
  enrol(61, 'migrated', { location: n1, rights: 'authorized user' });
  enrol(62, 'visitor', { mni: n1 });

  enrol(63, 'group', { attachedIn: [] });
  enrol(66, 'group spanning N1', { attachedIn: [n1] });
  enrol(68, 'group spanning N1 and N2', { attachedIn: [n1, n2] });
  enrol(70, "neighbour's group", { attachedIn: [], mni: n1 });

  enrol(71, 'external party', { ssi: gateway, number: '0123456789' });
};
