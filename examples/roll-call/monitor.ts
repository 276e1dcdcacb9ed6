import { type Breach, carried, type Monitor } from 'tetra-ss-conformance';

export const answersOnlyWhatWasAsked: Monitor = {
  id: 'ROLL-MON-01',
  requirement: 'ROLL-2.3-1',
  statement: 'roll',
  role: 'terminal',
  pics: ['roll'],
  watch({ messages }) {
    const called = new Set<unknown>();
    const breaches: Breach[] = [];
    for (const message of messages) {
      for (const { pdu, round } of carried(message.fields) as { pdu: string; round?: number }[]) {
        if (pdu === 'ROLL CHECK') called.add(round);
        if (pdu === 'ROLL PRESENT' && message.fromIut && !called.has(round))
          breaches.push({
            evidence: message,
            seen: `an answer to round ${round}`,
            allowed: 'an answer to a round that was called',
          });
      }
    }
    return breaches;
  },
};
