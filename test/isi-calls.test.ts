import { describe, expect, it } from 'vitest';
import { CAUSE, ISI_CAUSE } from '../support/pdus';
import { onReceived, onSent, replace } from '../support/reference/faults/kit';
import { type Habits, runWith, scenario, sentInCalls, shipped } from './isi-proxy';

const ORIGINATES = `And neighbour N1 sends ISI-ORIGINATING SETUP:
  | Called party  | G |
  | Calling party | R |
  And neighbour N1 gets ISI-SETUP INITIATE`;
const PARTICIPATES = 'And user A calls group G\nAnd neighbour N1 gets ISI-SETUP INITIATE';
const CONTROLS = 'And user A calls group H\nAnd neighbour N1 gets ISI-ORIGINATING SETUP';
const ACKNOWLEDGES = 'And neighbour N1 sends ISI-SETUP ACKNOWLEDGE\nAnd neighbour N1 gets ISI-CONNECT';
const INITIATES = 'And neighbour N1 sends ISI-SETUP INITIATE\nAnd neighbour N1 gets ISI-SETUP ACKNOWLEDGE';

async function sentIn(steps: string, habits: Habits = {}) {
  const [result] = await runWith(habits, scenario(steps));
  expect([result!.verdict, result!.reason]).toEqual(['PASS', 'every expectation was observed']);
  return sentInCalls(result!);
}

describe('the group attachment indicator', () => {
  it('lets the neighbour call through a SwMI that turns a stranger to the group away', async () => {
    const strict = onReceived(
      ['ISI-ORIGINATING SETUP', 'ISI-SETUP ACKNOWLEDGE'],
      (value, scene) => value.groupAttachmentIndicator === 1 && scene.drop(),
    );
    const sent = await sentIn(`${ORIGINATES}\n${ACKNOWLEDGES}`, { defects: [strict] });
    expect(sent.slice(0, 2)).toMatchObject([{ groupAttachmentIndicator: 0 }, { groupAttachmentIndicator: 0 }]);
  });

  it('is "attached" in what the reference sends', async () => {
    const row = ':\n| Group attachment indicator | Attached |';
    expect(await sentIn(`${CONTROLS}${row}\n${INITIATES}${row}`)).toHaveLength(2);
  });
});

describe('the neighbour leaves a group call', () => {
  // The caller hangs up first at the end of a case. This SwMI lets the call go on without them.
  const keepsCall = onReceived('U-DISCONNECT', ({ callIdentifier, disconnectCause }, scene) => {
    scene.drop();
    scene.send({ pdu: 'D-RELEASE', callIdentifier, disconnectCause });
  });
  const neverConnects = { defects: [onSent('ISI-CONNECT', (_, scene) => scene.drop())] };
  const makesOwner = { defects: [onSent('ISI-CONNECT', { callOwnership: 1 })] };

  it.each<[string, string, object, Habits?]>([
    [
      'as its originator, before it has acknowledged',
      ORIGINATES,
      { pdu: 'ISI-REJECT', rejectCause: CAUSE.userRequested },
    ],
    [
      'as a participant, before it has acknowledged',
      PARTICIPATES,
      { pdu: 'ISI-REJECT', rejectCause: ISI_CAUSE.rejectedBySwmi },
    ],
    ['as its controller, before it has accepted', CONTROLS, { pdu: 'ISI-REJECT' }],
    ['as its controller, afterwards', `${CONTROLS}\n${INITIATES}`, { pdu: 'ISI-RELEASE', disconnectType: 0 }],
    [
      'with a cause of the ISI before it is connected',
      `${ORIGINATES}\nAnd neighbour N1 sends ISI-SETUP ACKNOWLEDGE`,
      { pdu: 'ISI-DISCONNECT', disconnectCause: ISI_CAUSE.noParticipants },
      neverConnects,
    ],
    ['with no claim to own it', `${ORIGINATES}\n${ACKNOWLEDGES}`, { pdu: 'ISI-DISCONNECT', callOwnerRequest: 0 }],
    [
      'as its owner, if it was made that',
      `${ORIGINATES}\n${ACKNOWLEDGES}`,
      { pdu: 'ISI-DISCONNECT', callOwnerRequest: 1 },
      makesOwner,
    ],
    [
      'never as the owner of the call of another',
      `${PARTICIPATES}\n${ACKNOWLEDGES}`,
      { pdu: 'ISI-DISCONNECT', callOwnerRequest: 0 },
      makesOwner,
    ],
  ])('%s', async (_, steps, last, habits) => {
    const defects = [keepsCall, ...(habits?.defects ?? [])];
    expect((await sentIn(steps, { defects })).at(-1)).toMatchObject({ in: 'DISCONNECT', ...last });
  });
});

describe('when the SwMI leaves a group call', () => {
  it('by ISI-DISCONNECT in PSS1 DISCONNECT, ISI-RELEASE goes in the RELEASE', async () => {
    const steps = `${CONTROLS}\n${INITIATES}\nWhen user A hangs up\nThen neighbour N1 gets ISI-DISCONNECT`;
    expect((await sentIn(steps)).slice(1)).toMatchObject([{ in: 'RELEASE', pdu: 'ISI-RELEASE', disconnectType: 1 }]);
  });

  it('by ISI-DISCONNECT in FACILITY, ISI-RELEASE clears the connection', async () => {
    const fromSwmi: Habits['fromSwmi'] = (message, line) => {
      if (message.type === 'DISCONNECT') line.toHarness({ ...message, type: 'FACILITY', cause: undefined });
      return message.type === 'DISCONNECT';
    };
    const steps = `${CONTROLS}\n${INITIATES}\nWhen user A hangs up\nThen neighbour N1 gets ISI-DISCONNECT`;
    expect((await sentIn(steps, { fromSwmi })).slice(1)).toMatchObject([{ in: 'DISCONNECT', pdu: 'ISI-RELEASE' }]);
  });

  it('by ISI-REJECT before it has acknowledged, the neighbour adds nothing', async () => {
    expect(await sentIn(`${CONTROLS}\nWhen user A hangs up\nThen neighbour N1 gets ISI-REJECT`)).toEqual([]);
  });
});

describe('a controlling SwMI that delays the set-up', () => {
  const DELAY = { pdu: 'ISI-RELEASE', disconnectType: 2 } as const;

  it('and begins it again is acknowledged again', async () => {
    let acknowledgements = 0;
    const delaysOnce = [
      onReceived('ISI-SETUP ACKNOWLEDGE', () => acknowledgements++),
      onSent('ISI-CONNECT', (value, scene) => {
        const connect = { ...value };
        replace(value, DELAY);
        scene.send(scene.lastSent('ISI-SETUP INITIATE')!.value);
        scene.send(connect);
      }),
    ];
    const sent = await sentIn(`${ORIGINATES}\n${ACKNOWLEDGES}\nThen neighbour N1 gets no ISI-RELEASE`, {
      defects: delaysOnce,
    });
    expect(acknowledgements).toBe(2);
    expect(sent[2]).toEqual(sent[1]);
    expect(sent[3]).toMatchObject({ pdu: 'ISI-DISCONNECT' });
  });

  it('for good makes the case INCONC', async () => {
    const defects = [onSent('ISI-CONNECT', (value) => replace(value, DELAY))];
    const [result] = await runWith({ defects }, shipped('CI-SW-EXT-05'));
    expect(result).toMatchObject({ verdict: 'INCONC', reason: expect.stringMatching(/still delaying the set-up/) });
  });
});

it('a call that the SwMI re-routes is INCONC', async () => {
  const defects = [
    onSent('ISI-SETUP INITIATE', (value) => replace(value, { pdu: 'ISI-REROUTE', contents: '0'.repeat(49) })),
  ];
  const [result] = await runWith({ defects }, shipped('CAD-SW-ISI-04'));
  expect(result).toMatchObject({ verdict: 'INCONC', reason: expect.stringMatching(/elsewhere, by ISI-REROUTE/) });
});

it("the neighbour's CONNECT of a call gives the number that was called", async () => {
  const numbers: unknown[] = [];
  const habits: Habits = {
    fromSwmi: ({ bearer, called }) => void (bearer === 'call' && numbers.push(called)),
    fromHarness: ({ type, connected }) => void (type === 'CONNECT' && numbers.push(connected)),
  };
  await sentIn(`${PARTICIPATES}\n${ACKNOWLEDGES}`, habits);
  expect(numbers).toEqual(['9019998', '9019998']);
});

describe('an individual call', () => {
  it('is answered in PSS1 only when its user answers, and is cleared at the end', async () => {
    const steps = `And user A calls user R
      And neighbour N1 gets ISIIC-SETUP
      And neighbour N1 sends ISIIC-ALERTING
      And user A gets D-ALERT
      When neighbour N1 sends ISIIC-CONNECT
      Then neighbour N1 gets ISIIC-CONNECT ACKNOWLEDGE
      When neighbour N1 sends ISIIC-DISCONNECT
      Then user A gets D-RELEASE or D-DISCONNECT`;
    expect(await sentIn(steps)).toMatchObject([
      { in: 'ALERTING', pdu: 'ISIIC-ALERTING' },
      { in: 'CONNECT', pdu: 'ISIIC-CONNECT', connectedParty: { ssi: 7001 } },
      { in: 'DISCONNECT', pdu: 'ISIIC-DISCONNECT' },
    ]);
  });

  it('is unknown to a reference whose PICS denies it', async () => {
    const steps = `When neighbour N1 sends ISIIC-SETUP:
      | Called party  | A |
      | Calling party | R |
      Then neighbour N1 gets Reject:
      | Problem | unrecognizedOperation |
      And user A gets nothing`;
    expect(await sentIn(steps, { pics: { 'isi.individual': false } })).toHaveLength(1);
  });
});
