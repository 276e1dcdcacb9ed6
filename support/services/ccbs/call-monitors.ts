import type { Call, Leg, TrackedMessage } from '../../calls/call';
import { endsCall, onAir } from '../../calls/message';
import type { Knowledge, Monitor, Watched } from '../../judge/monitor';
import {
  type Address,
  carried,
  circuitMode,
  CLIR,
  complete,
  sameTsi,
  showAddress,
  showBasicService,
  type Tsi,
} from '../../pdus';
import { requestOf, type Retention, setUpOf } from './requests';
import { compared, type Comparison, onEach, SWMI } from './watching';

/** The call that is retained, recalled and made again (EN 300 392-12-13 clause 4.3, tables 15, 27 and 28). */

const kindOf = (service: unknown): string => (circuitMode(Number(service)) === 0 ? 'speech' : 'data');
const restriction = (control: unknown): string => (control === CLIR.restricted ? 'a restriction' : 'no restriction');

/** The profile "CCBS" promises this much. */
const HIGHEST_PRIORITY_KEPT = 5;

const isProvided = (user: Tsi, known: Knowledge): boolean =>
  known.profilesOf(user).some((profile) => profile.startsWith('CCBS'));

const keepsPriority = (user: Tsi, priority: unknown, known: Knowledge): boolean =>
  isProvided(user, known) && Number(priority) <= HIGHEST_PRIORITY_KEPT;

/** A SwMI may lower a data rate, and it retains the present address of a user B who is forwarded or diverted. */
function retainedOf(details: Retention, { fields, call }: TrackedMessage, user: Tsi, known: Knowledge): Comparison[] {
  const dialled = complete(fields.calledParty as Address | undefined, known.mni);
  const theirs = dialled ? known.profilesOf(dialled) : [];
  const wasDiverted = call?.messages.some((one) => carried(one.fields).some(({ pdu }) => pdu.startsWith('CAD ')));
  const isPlain = theirs.length > 0 && !wasDiverted && !theirs.some((one) => /forwarding|visitor|migrated/.test(one));
  const restricts = known.profilesOf(user).includes('CCBS with CLIR') && known.pics['clir.temporary'] === true;
  const all: [applies: boolean, ...Comparison][] = [
    [
      true,
      'Basic service information',
      kindOf(fields.basicServiceInformation),
      kindOf(details.basicServiceInformation),
    ],
    [isPlain, 'Called party', dialled && showAddress(dialled), showAddress(details.calledParty)],
    [isProvided(user, known), 'Area selection', fields.areaSelection, details.areaSelection],
    [keepsPriority(user, fields.callPriority, known), 'Call priority', fields.callPriority, details.callPriority],
    [restricts, 'SS-CLIR/COLR invoked', restriction(fields.clirControl), restriction(details.clirControl)],
  ];
  return all.filter(([applies]) => applies).map(([, ...comparison]) => comparison);
}

const retainsTheCall: Monitor = {
  ...SWMI,
  id: 'retained-call-is-the-one-made',
  title: 'The retained call information is that of the call that met the busy user',
  exercisedBy: 'a call to a busy user, with its U-SETUP, for which the SwMI offers CCBS',
  requirement: 'CCBS-5.2.1.2-1',
  pics: ['ccbs'],
  watch: onEach(['CCBS CALL-INFORMATION-RETENTION'], ({ ssPdu, message, user }, { messages }, known) => {
    const setUp = setUpOf(ssPdu, messages.slice(0, messages.indexOf(message)), user);
    if (!setUp || carried(setUp.fields).length > 0) return [];
    return compared(
      message,
      ssPdu.pdu,
      "the call's U-SETUP",
      retainedOf(ssPdu, setUp, { ssi: user, mni: known.mni }, known),
    );
  }),
};

/**
 * Whether a user was in a connected individual call at `from`, and no call that it then had began to end before `to`.
 * Undefined if it was in none.
 */
function staysBusy(
  user: Tsi,
  from: TrackedMessage,
  to: TrackedMessage,
  traffic: Watched,
  known: Knowledge,
): boolean | undefined {
  const { messages } = traffic;
  const [start, end] = [messages.indexOf(from), messages.indexOf(to)];
  const isAtUser = ({ place }: TrackedMessage): boolean =>
    onAir(place) && !place.group && sameTsi(user, { ssi: place.ssi, mni: known.mni });
  const isConnection = (one: TrackedMessage): boolean => isAtUser(one) && one.fields.pdu.startsWith('D-CONNECT');
  const mayEnd = (one: TrackedMessage): boolean => endsCall(one.fields.pdu) || one.error !== undefined;
  const hasEnded = (call: Call, until: number): boolean =>
    messages.slice(0, until).some((one) => one.call === call && mayEnd(one));
  const calls = messages
    .slice(0, Math.max(start, 0))
    .filter(isConnection)
    .flatMap(({ call }) => (call && !hasEnded(call, start) ? [call] : []));
  const isIndividual = ({ legs, mayBeMixedUp }: Call): boolean =>
    !mayBeMixedUp && legs.length === 2 && legs.every(({ place }) => onAir(place) && !place.group);
  return calls.some(isIndividual) ? !calls.some((call) => hasEnded(call, end)) : undefined;
}

const recallWaits: Monitor = {
  ...SWMI,
  id: 'recall-waits-for-user-b',
  title: 'User A is not recalled while user B is still in the call that made it busy',
  exercisedBy: 'a recall for a user B who was in an individual call on the air link',
  requirement: 'CCBS-5.2.1.14-1',
  pics: ['ccbs'],
  watch: onEach(['CCBS RECALL'], ({ ssPdu, message, user, before }, traffic, known) => {
    const request = requestOf(before, ssPdu.ccbsi);
    if (request?.state !== 'waiting' || !request.retained?.setUp || before.asked.length > 0) return [];
    const { details, setUp } = request.retained;
    const busy = staysBusy(details.calledParty, setUp, message, traffic, known);
    if (busy === undefined) return [];
    const seen = `${user} was recalled for ${details.calledParty.ssi}, who has been in one call since before it was found busy`;
    return [busy ? { evidence: message, seen, allowed: 'no CCBS RECALL until user B is free' } : { held: message }];
  }),
};

/** The set-up that takes a call on toward the party who was dialled. */
function onwardSetUp({ legs, dialled }: Call): TrackedMessage | undefined {
  const isOnward = ({ side, place, setUp }: Leg): boolean =>
    side === 'called' && (onAir(place) ? place.ssi === dialled?.ssi : setUp.pdu === 'ISI-ORIGINATING SETUP');
  return legs.find(isOnward)?.opening;
}

const completionKeepsPriority: Monitor = {
  ...SWMI,
  id: 'completed-call-keeps-its-priority',
  title: 'The call that completes a CCBS request has the priority of the original call',
  exercisedBy: 'an accepted recall of a listed CCBS user, with a priority up to 5',
  requirement: 'CCBS-4.3-1',
  pics: ['ccbs.recall'],
  watch: onEach(['CCBS CCBSI'], ({ ssPdu, message: { fields, call }, user, before }, _, known) => {
    const request = requestOf(before, ssPdu.ccbsi);
    const original = request?.state === 'recalled' ? request.retained?.setUp?.fields.callPriority : undefined;
    const onward = fields.pdu === 'U-SETUP' && call && !call.mayBeMixedUp ? onwardSetUp(call) : undefined;
    if (!onward?.coded || original !== fields.callPriority) return [];
    if (!keepsPriority({ ssi: user, mni: known.mni }, original, known)) return [];
    return compared(onward, onward.fields.pdu, 'the original call', [
      ['Call priority', original, onward.fields.callPriority],
    ]);
  }),
};

const showService = (service: unknown): string => showBasicService(Number(service));

const recallIsAsRetained: Monitor = {
  id: 'recall-is-accepted-as-retained',
  title: 'The U-SETUP that accepts a recall has the parameters that the network retained',
  exercisedBy: "a terminal's CCBS request, from the retained call to the accepted recall",
  requirement: 'CCBS-5.2.1.15-1',
  statement: 'ccbs',
  role: 'terminal',
  pics: ['ccbs.recall'],
  mindsGaps: false,
  watch: onEach(['CCBS CCBSI'], ({ ssPdu, message, before }, _, known) => {
    const { fields } = message;
    const request = requestOf(before, ssPdu.ccbsi);
    const called = complete(fields.calledParty as Address | undefined, known.mni);
    if (fields.pdu !== 'U-SETUP' || request?.state !== 'recalled' || !request.retained || !called) return [];
    const { details } = request.retained;
    return compared(message, fields.pdu, 'the retained call', [
      ['Called party', showAddress(details.calledParty), showAddress(called)],
      [
        'Basic service information',
        showService(details.basicServiceInformation),
        showService(fields.basicServiceInformation),
      ],
      ['Area selection', details.areaSelection, fields.areaSelection],
      ['Call priority', details.callPriority, fields.callPriority],
      ['CLIR control', restriction(details.clirControl), restriction(fields.clirControl)],
    ]);
  }),
};

export const callMonitors = [retainsTheCall, recallWaits, completionKeepsPriority, recallIsAsRetained];
