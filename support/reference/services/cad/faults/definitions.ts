import { type Address, type Ranged, spellOut } from '../../../../pdus';
import { CHANGE, INTERCEPTION } from '../../../../services/cad/pdus';
import { type Defect, type Fault, misprovision, onReceived, onSent, type Scene, swmiFault } from '../../../faults/kit';
import type { Subscriber } from '../../../swmi/directory';
import type { CadDefinition } from '../definition';
import { mapRanged, named } from '../lists';

/** Faults in what a SwMI makes of a definition. Most of them read it back correctly. */

/** Changes what the managed users' definitions are taken to hold, once a call is made. */
const inCalls = (change: (held: CadDefinition) => Partial<CadDefinition>): Defect =>
  onReceived('U-SETUP', (_, { directory }) => {
    for (const user of directory.withProfile('CAD managed')) user.cad &&= { ...user.cad, ...change(user.cad) };
  });

const withoutNetwork = (list: Ranged<Address>): Ranged<Address> =>
  mapRanged(list, (one) => (one.ssi === undefined ? one : { ssi: one.ssi }));

const usersOf = (list: Ranged<Address>, { directory }: Scene): Subscriber[] =>
  (spellOut(list) ?? []).flatMap(({ ssi = 0 }) => directory.onAir(ssi) ?? []);

const UNDECODABLE = { activation: 0b100000, definition: 0b10000 };
const RANGE_NOT_SUPPORTED = 3;

const notApplied: Fault[] = [
  swmiFault(
    'cad-defined-source-not-applied',
    'CAD-6.5.3.4-2',
    'Stores the sources of a DEFINE, but restricts no call by them',
    inCalls(() => ({ restrictedSource: undefined })),
  ),
  swmiFault(
    'cad-defined-destination-not-applied',
    'CAD-6.5.3.4-2',
    'Stores the destinations of a DEFINE, but restricts no call by them',
    inCalls(() => ({ restrictedDestination: undefined })),
  ),
  swmiFault(
    'cad-defined-area-not-applied',
    'CAD-6.5.3.4-2',
    'Stores the areas of a DEFINE, but restricts no call by them',
    inCalls(() => ({ restrictedArea: undefined })),
  ),
  swmiFault(
    'cad-source-range-as-bounds',
    'CAD-6.5.3.4-2',
    'Restricts the two bounds of a range of sources, and nobody between them',
    inCalls(({ restrictedSource }) => ({ restrictedSource: named(restrictedSource) })),
  ),
  swmiFault(
    'cad-foreign-source-as-local',
    'CAD-6.5.3.1-3',
    'Takes a restricted source in another network for the local user with that SSI',
    onReceived('CAD DEFINE', (value) => (value.restrictedSource &&= withoutNetwork(value.restrictedSource))),
  ),
];

const changes: Fault[] = [
  swmiFault(
    'cad-define-never-deactivates',
    'CAD-6.5.3.4-2',
    'Ignores "not activated" in a DEFINE for a user who is activated',
    onReceived('CAD DEFINE', (value, scene) => {
      if (value.typeOfRestrictionChange === CHANGE.deleteAll) return;
      value.activationType ||= usersOf(value.restrictedUser, scene)[0]?.cad?.activationType ?? 0;
    }),
  ),
  swmiFault(
    'cad-delete-lifts-both-services',
    'CAD-6.2.25-3',
    'Lifts the restrictions of speech and of data when one of them is deleted',
    onReceived('CAD DEFINE', (value) => {
      if (value.typeOfRestrictionChange === CHANGE.delete) value.callingRestriction &&= 3;
    }),
  ),
  swmiFault(
    'cad-area-never-deleted',
    'CAD-6.2.25-3',
    'Acknowledges the deletion of an area, but keeps it',
    onReceived('CAD DEFINE', (value) => value.typeOfRestrictionChange === CHANGE.delete && delete value.restrictedArea),
  ),
  swmiFault(
    'cad-users-share-definition',
    'CAD-6.5.3.4-2',
    'Keeps one record for users who were defined together, so a change for one is a change for all',
    onSent('CAD DEFINE ACK', ({ restrictedUser }, scene) => {
      const [changed] = usersOf(restrictedUser, scene);
      if (!changed?.managed) return;
      for (const user of scene.directory.withProfile('CAD managed')) if (user.cad?.dispatcher) user.cad = changed.cad;
    }),
  ),
  swmiFault(
    'cad-deactivation-erases',
    'CAD-6.5.3.3-2',
    'Forgets the restricted destinations of a user who is deactivated',
    onReceived('CAD DEACTIVATE', ({ restrictedUser }, scene) => {
      for (const user of usersOf(restrictedUser, scene).filter(({ managed }) => managed))
        user.cad &&= { ...user.cad, restrictedDestination: undefined };
    }),
  ),
  swmiFault(
    'cad-deactivates-namesake',
    'CAD-6.5.3.3-2',
    'Deactivates the local user who has the SSI of the foreign user named',
    onReceived('CAD DEACTIVATE', (value) => (value.restrictedUser = withoutNetwork(value.restrictedUser)), 'air'),
  ),
];

const refusals: Fault[] = [
  swmiFault(
    'cad-deactivates-outside-remit',
    'CAD-6.5.3.3-1',
    'Lets a dispatcher deactivate any restricted user',
    misprovision((user) => (user.managed ||= user.cad !== undefined)),
  ),
  swmiFault(
    'cad-false-activation-reason',
    'CAD-6.5.3.3-3',
    'Tells a terminal whose ACTIVATE or DEACTIVATE it refuses that the PDU could not be decoded',
    onSent(
      ['CAD ACTIVATE ACK', 'CAD DEACTIVATE ACK'],
      (value) => value.result === 0 && (value.failureReason = UNDECODABLE.activation),
      'air',
    ),
  ),
  swmiFault(
    'cad-false-definition-reason',
    'CAD-6.5.3.4-3',
    'Tells a terminal whose DEFINE it refuses that the PDU could not be decoded',
    onSent('CAD DEFINE ACK', (value) => value.result === 0 && (value.failureReason = UNDECODABLE.definition), 'air'),
  ),
  swmiFault(
    'cad-false-interrogation-reason',
    'CAD-6.2.14-1',
    'Tells a terminal whose INTERROGATE it refuses that its range is not supported',
    onSent('CAD INTERROGATE ACK', (value) => value.result === 0 && (value.failureReason = RANGE_NOT_SUPPORTED), 'air'),
  ),
  swmiFault(
    'cad-false-interception-cause',
    'CAD-6.2.12-1',
    'Adds the area to the cause whenever a destination is restricted',
    onSent(['CAD INTERCEPTED', 'CAD REQUEST'], (value) => {
      if (value.interceptionCause & INTERCEPTION.destination) value.interceptionCause |= INTERCEPTION.area;
    }),
  ),
];

export const cadDefinitionFaults: Fault[] = [...notApplied, ...changes, ...refusals];
