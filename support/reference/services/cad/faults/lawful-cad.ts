import { CAUSE, complete, type Facility, membersOf, ROUTEING, spellOut, type Address } from '../../../../pdus';
import { dInfo, holds, memory, onReaction } from '../../../faults/blind-kit';
import { type Fault, onSent, swmiFault, terminalFault } from '../../../faults/kit';
import { PARTY_LISTS } from '../definition';
import { fitsList, mapRanged } from '../lists';

const LISTS = [...PARTY_LISTS, 'restrictedArea'] as const;
const REQUESTS = ['CAD ACTIVATE', 'CAD DEACTIVATE', 'CAD DEFINE'] as const;

/** An INTERCEPTED that waits for the REQUEST of its call. */
const unsent = memory<Map<number, { facility: Facility[]; ssi: number | undefined }>>(() => new Map());

/** The user who is offered each call, and the SS PDUs that wait for that user's release. */
const offered = memory<Map<number, { ssi: number | undefined; facility: Facility[] }>>(() => new Map());

export const lawfulCad: Fault[] = [
  swmiFault(
    'lawful-mask-over-narrower-range',
    '392-12-6 6.1.4',
    'Narrows the range of an answer to the users that its mask spans',
    onSent(['CAD ACTIVATE ACK', 'CAD DEACTIVATE ACK', 'CAD DEFINE ACK'], (value) => {
      const { restrictedUser, multipleUserMask: mask } = value;
      if (mask === undefined || Array.isArray(restrictedUser)) return;
      const [first, last] = [mask.indexOf('1'), mask.lastIndexOf('1')];
      const users = spellOut(restrictedUser)?.slice(mask.length - 1 - last, mask.length - first) ?? [];
      const [from, to, narrow] = [users[0], users.at(-1), mask.slice(first, last + 1)];
      if (!from || !to) return;
      value.restrictedUser = users.length === 1 ? [from] : { from, to };
      value.multipleUserMask = narrow.includes('0') ? narrow : undefined;
    }),
  ),
  swmiFault(
    'lawful-interrogated-user-as-tsi',
    '392-9 8.4.1',
    'Names the interrogated user by whole TSI, however the request did',
    onReaction('CAD INTERROGATE ACK', (value, input, { directory }) => {
      if (holds(input.value, 'CAD INTERROGATE'))
        value.restrictedUser = mapRanged(value.restrictedUser, (one) => complete(one, directory.plan.mni) ?? one);
    }),
  ),
  swmiFault(
    'lawful-empty-lists-reported',
    '392-9 8.3.1',
    'Reports each empty list of a definition with the range type for no element',
    onSent('CAD INTERROGATE ACK', (value) => {
      if (value.result === 1) for (const key of LISTS) value[key] ??= [];
    }),
  ),
  swmiFault(
    'lawful-lists-reported-newest-first',
    '392-12-6 6.1.14',
    'Reports the entries of a definition newest first',
    onSent('CAD INTERROGATE ACK', (value) => {
      for (const list of LISTS.map((key) => value[key])) if (Array.isArray(list)) list.reverse();
    }),
  ),
  swmiFault(
    'lawful-request-with-both-restrictions',
    '392-12-6 6.1.18',
    'States the basic service restrictions of both parties in REQUEST',
    onReaction('CAD REQUEST', (value, input, { directory }) => {
      if (holds(input.value, 'CAD REQUEST')) return;
      const [calling, called] = [value.callingParty, value.calledParty].map((party) =>
        directory.find(complete(party, directory.plan.mni)),
      );
      if (calling) value.callingRestriction = calling.cad?.activationType ? calling.cad.callingRestriction : 0;
      if (called) value.calledRestriction = called.cad?.activationType ? called.cad.calledRestriction : 0;
    }),
  ),
  swmiFault('lawful-dispatcher-asked-first', '392-12-6 6.5.3.2', 'Asks its own dispatcher before it tells the caller', [
    ...onReaction(
      'CAD INTERCEPTED',
      (ssPdu, input, scene) => {
        const { value, ssi } = scene.envelope;
        const dispatcher = scene.directory.find(complete(ssPdu.dispatcher, scene.directory.plan.mni));
        if (input.value.pdu !== 'U-SETUP' || dispatcher?.location !== 'here') return;
        if (value.pdu !== 'D-CALL PROCEEDING' && value.pdu !== 'D-INFO') return;
        unsent(scene).set(value.callIdentifier, { facility: [{ ssPdu }], ssi });
        scene.drop();
      },
      'air',
    ),
    onSent('CAD REQUEST', ({ interceptedCall }, scene) => {
      const waiting = unsent(scene).get(interceptedCall);
      unsent(scene).delete(interceptedCall);
      if (waiting) scene.send(dInfo(interceptedCall, waiting.facility), { ssi: waiting.ssi });
    }),
  ]),
  swmiFault(
    'lawful-refused-call-with-plain-cause',
    '392-12-6 6.5.3.2',
    'Clears a call that the dispatcher refused with the cause "SwMI requested"',
    onReaction(['D-RELEASE', 'D-DISCONNECT'], (value, input) => {
      if (holds(input.value, 'CAD REJECT')) value.disconnectCause = CAUSE.swmiRequested;
    }),
  ),
  swmiFault(
    'lawful-cancel-in-release',
    '392-12-6 6.5.1',
    "Puts CANCEL in the release of the dispatcher's diverted call",
    [
      onSent('D-SETUP', ({ callIdentifier }, scene) => {
        if (!scene.envelope.group) offered(scene).set(callIdentifier, { ssi: scene.envelope.ssi, facility: [] });
      }),
      ...onReaction(
        'CAD CANCEL',
        (ssPdu, input, scene) => {
          const offer = offered(scene).get(ssPdu.interceptedCall);
          if (!offer || offer.ssi !== scene.envelope.ssi || holds(input.value, 'CAD CANCEL')) return;
          offer.facility.push({ ssPdu });
          scene.drop();
        },
        'air',
      ),
      onSent(['D-RELEASE', 'D-DISCONNECT'], (value, scene) => {
        const offer = offered(scene).get(value.callIdentifier);
        if (!offer || offer.ssi !== scene.envelope.ssi) return;
        offered(scene).delete(value.callIdentifier);
        value.facility = [...(value.facility ?? []), ...offer.facility];
      }),
    ],
  ),
  terminalFault(
    'lawful-managed-users-as-tsis',
    '392-9 8.4.1',
    'Names the users whom it manages in its own network by whole TSI',
    onSent(REQUESTS, (value, { envelope: { value: carrier }, directory }) => {
      if (carrier.pdu === 'U-FACILITY' && carrier.routeing !== ROUTEING.other)
        value.restrictedUser = mapRanged(value.restrictedUser, (one) => complete(one, directory.plan.mni) ?? one);
    }),
  ),
  terminalFault(
    'lawful-activate-with-no-dispatcher',
    '392-12-6 6.1.3',
    'Asks for all defined dispatchers with the range type for no element',
    onSent('CAD ACTIVATE', (value) => (value.dispatcher ??= [])),
  ),
  terminalFault(
    'lawful-define-with-empty-lists',
    '392-9 8.3.1',
    'Sends the range type for no element for each list that a definition leaves out',
    onSent('CAD DEFINE', (value) => {
      for (const key of LISTS) value[key] ??= [];
    }),
  ),
  terminalFault(
    'lawful-short-range-as-list',
    '392-9 8.3.1',
    'Spells out a range of users that fits a list',
    onSent(REQUESTS, (value) => {
      const users = membersOf(value.restrictedUser) as Address[] | undefined;
      if (users && fitsList(users.length)) value.restrictedUser = users;
    }),
  ),
];
