import { communicationType, complete, isEncrypted, masked, spellOut } from '../../../../pdus';
import { CHANGE } from '../../../../services/cad/pdus';
import { dInfo, holds, memory, misreading, onReaction, userOf } from '../../../faults/blind-kit';
import {
  type Defect,
  type Fault,
  onReceived,
  onSent,
  type PduOf,
  replace,
  type Scene,
  swmiFault,
} from '../../../faults/kit';
import { DATA, NO_RESTRICTIONS, SPEECH } from '../definition';

/** The caller's restrictions are not looked up for such a set-up. */
const unchecked = (applies: (setUp: PduOf<'U-SETUP'>, scene: Scene) => unknown): Defect[] =>
  misreading('U-SETUP', (value, scene) => Boolean(applies(value, scene)) && userOf(scene.envelope, scene), {
    cad: undefined,
  });

/** The dispatcher of each call that awaits a decision. */
const open = memory<Map<number, number | undefined>>(() => new Map());

/** The called SSI of each caller's call that was authorized last. */
const authorized = memory<Map<number | undefined, number | undefined>>(() => new Map());

export const blindCadSwmiFaults: Fault[] = [
  swmiFault(
    'blind-outgoing-group-call-unchecked',
    'CAD-6.5.3.1-1',
    "Does not check the caller's restrictions in a group call",
    unchecked(({ basicServiceInformation }) => communicationType(basicServiceInformation) !== 0),
  ),
  swmiFault(
    'blind-encrypted-call-unchecked',
    'CAD-6.5.3.1-1',
    "Does not match a call with end-to-end encryption against the caller's restrictions",
    unchecked(({ basicServiceInformation }) => isEncrypted(basicServiceInformation)),
  ),
  swmiFault(
    'blind-destination-as-tsi-unchecked',
    'CAD-6.5.3.1-1',
    'Misses a restricted destination of its own network that is dialled as a whole TSI',
    unchecked(
      ({ calledParty }, scene) =>
        calledParty.mni === scene.directory.plan.mni && userOf(scene.envelope, scene)?.cad?.restrictedDestination,
    ),
  ),
  swmiFault(
    'blind-authorization-serves-twice',
    'CAD-6.5.3.1-1',
    "Lets a caller's next call through unasked if it goes to the party just authorized",
    [
      onSent('CAD ACCEPTED', (_, scene) => {
        const setUp = scene.lastReceived('U-SETUP');
        if (setUp && setUp.envelope.ssi === scene.envelope.ssi)
          authorized(scene).set(setUp.envelope.ssi, setUp.value.calledParty.ssi);
      }),
      ...unchecked(({ calledParty }, scene) => {
        const earlier = authorized(scene).get(scene.envelope.ssi);
        return authorized(scene).delete(scene.envelope.ssi) && earlier === calledParty.ssi;
      }),
    ],
  ),
  swmiFault(
    'blind-no-cancel-over-isi',
    'CAD-6.5.3.2-10',
    'Does not tell a dispatcher in another SwMI that the caller has gone',
    onSent('CAD CANCEL', (_, scene) => scene.drop(), 'isi'),
  ),
  swmiFault(
    'blind-no-rejected-after-diversion',
    'CAD-6.5.3.2-8',
    'Clears a diverted call without REJECTED when the dispatcher refuses it',
    onSent('CAD REJECTED', (_, scene) => {
      const [offer, { value }] = [scene.lastSent('D-SETUP'), scene.envelope];
      const toDispatcher = offer && userOf(offer.envelope, scene)?.rights === 'dispatcher';
      if (toDispatcher && 'callIdentifier' in value && value.callIdentifier === offer.value.callIdentifier)
        scene.drop();
    }),
  ),
  swmiFault(
    'blind-resumes-without-priority',
    'CAD-6.5.3.2-6',
    'Resumes an authorized call without its priority',
    onReaction('D-SETUP', (value, input) => {
      if (holds(input.value, 'CAD ACCEPT')) value.callPriority = 0;
    }),
  ),
  swmiFault(
    'blind-cancel-names-latest-request',
    'CAD-6.5.3.2-10',
    "Names the dispatcher's latest request in CANCEL, whichever caller has gone",
    onSent('CAD CANCEL', (value, scene) => {
      const request = scene.lastSent('CAD REQUEST');
      if (request && request.envelope.ssi === scene.envelope.ssi) value.interceptedCall = request.value.interceptedCall;
    }),
  ),
  swmiFault(
    'blind-second-request-lost',
    'CAD-6.5.3.2-2',
    'Never sends a REQUEST that arises while the same dispatcher has one open',
    [
      onSent(
        'CAD REQUEST',
        ({ interceptedCall, mni }, scene) => {
          const { ssi, value } = scene.envelope;
          if (value.pdu !== 'D-FACILITY' || mni !== undefined) return;
          if ([...open(scene).values()].includes(ssi)) scene.drop();
          else open(scene).set(interceptedCall, ssi);
        },
        'air',
      ),
      onReceived(['CAD ACCEPT', 'CAD REJECT'], ({ interceptedCall }, scene) => open(scene).delete(interceptedCall)),
      onSent('CAD CANCEL', ({ interceptedCall }, scene) => open(scene).delete(interceptedCall)),
    ],
  ),
  swmiFault(
    'blind-request-always-says-speech',
    'CAD-6.1.18-1',
    'Gives the circuit mode of a data call as speech in REQUEST',
    onSent('CAD REQUEST', { circuitModeType: 0 }),
  ),
  swmiFault(
    'blind-rejected-call-left-standing',
    'CAD-6.5.3.2-8',
    'Sends REJECTED, and leaves it to the caller to disconnect',
    onReaction(['D-RELEASE', 'D-DISCONNECT'], (value, input, scene) => {
      if (!holds(input.value, 'CAD REJECT') || scene.envelope.ssi === input.ssi) return;
      if (value.facility?.length) replace(value, dInfo(value.callIdentifier, value.facility));
      else scene.drop();
    }),
  ),
  swmiFault(
    'blind-no-modification-adds',
    'CAD-6.2.25-3',
    'Stores the restrictions of a DEFINE that asks for no modification',
    onReceived('CAD DEFINE', (value) => {
      if (value.typeOfRestrictionChange === CHANGE.none) value.typeOfRestrictionChange = CHANGE.add;
    }),
  ),
  swmiFault(
    'blind-deleting-one-service-deletes-both',
    'CAD-6.2.25-2',
    'Deletes the restrictions on both speech and data when asked to delete one',
    onReceived('CAD DEFINE', (value) => {
      if (value.typeOfRestrictionChange !== CHANGE.delete) return;
      value.callingRestriction &&= SPEECH | DATA;
      value.calledRestriction &&= SPEECH | DATA;
    }),
  ),
  swmiFault(
    'blind-deactivation-erases-definition',
    'CAD-6.5.3.3-2',
    "Erases a user's restrictions on DEACTIVATE, so that a later ACTIVATE restricts nothing",
    onSent('CAD DEACTIVATE ACK', ({ result, restrictedUser, multipleUserMask }, { directory }) => {
      for (const user of (result && spellOut(masked(restrictedUser, multipleUserMask))) || []) {
        const subscriber = directory.find(complete(user, directory.plan.mni));
        if (subscriber?.cad) subscriber.cad = { ...NO_RESTRICTIONS, dispatcher: subscriber.cad.dispatcher };
      }
    }),
  ),
  swmiFault(
    'blind-interrogates-beyond-authority',
    'CAD-6.5.3.5-1',
    'Answers an entitled user about a restricted user who is outside that authority',
    misreading(
      'CAD INTERROGATE',
      ({ restrictedUser }, { directory }) => {
        const subscriber = directory.find(complete(restrictedUser, directory.plan.mni));
        return subscriber?.cad && subscriber;
      },
      { managed: true },
    ),
  ),
];
