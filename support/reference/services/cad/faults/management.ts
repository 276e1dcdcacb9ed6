import { CHANGE } from '../../../../services/cad/pdus';
import { type Defect, type Fault, misprovision, onReceived, onSent, onSentBits, swmiFault } from '../../../faults/kit';
import { NUMBER_TYPE } from '../external-numbers';
import { named } from '../lists';

const everyoneAuthorized: Defect = misprovision((user) => (user.rights ??= 'authorized user'));
const everyoneManaged: Defect = misprovision((user) => (user.managed = true));

/** Makes the SwMI store a definition without its external restrictions of these types. */
const ignoresNumberTypes = (...types: number[]): Defect =>
  onReceived('CAD DEFINE', (value) => {
    if (!Array.isArray(value.restrictedDestination)) return;
    value.restrictedDestination = value.restrictedDestination.filter(
      ({ external }) => !external || !types.includes(external.numberType),
    );
  });

export const cadManagementFaults: Fault[] = [
  swmiFault(
    'cad-ignores-named-dispatcher',
    'CAD-6.1.3-2',
    'Asks the first dispatcher defined, whichever ACTIVATE names',
    onReceived('CAD ACTIVATE', { dispatcher: undefined }),
  ),
  swmiFault(
    'cad-named-dispatcher-sticks',
    'CAD-6.1.3-3',
    'Stores the dispatchers that an ACTIVATE names in place of the defined ones',
    onReceived(
      'CAD ACTIVATE',
      (value, scene) => (value.dispatcher ??= scene.lastReceived('CAD ACTIVATE')?.value.dispatcher),
    ),
  ),
  swmiFault(
    'cad-emergency-only-ignored',
    'CAD-6.2.21-2',
    'Lets every external call through where only emergency calls are allowed',
    ignoresNumberTypes(NUMBER_TYPE.allButEmergency),
  ),
  swmiFault(
    'cad-allowed-number-ignored',
    'CAD-6.2.21-3',
    'Intercepts a call to an external number that is allowed',
    ignoresNumberTypes(NUMBER_TYPE.numberAllowed),
  ),
  swmiFault(
    'cad-allowed-prefix-ignored',
    'CAD-6.2.21-3',
    'Intercepts a call to an external number whose prefix is allowed',
    ignoresNumberTypes(NUMBER_TYPE.prefixAllowed),
  ),
  swmiFault(
    'cad-range-replaces-list',
    'CAD-6.2.25-2',
    'Forgets the destinations that it held when a range is added',
    onReceived(
      'CAD DEFINE',
      ({ restrictedUser, typeOfRestrictionChange, restrictedDestination = [] }, { directory }) => {
        if (typeOfRestrictionChange !== CHANGE.add || Array.isArray(restrictedDestination)) return;
        for (const { ssi = 0 } of named(restrictedUser)) delete directory.onAir(ssi)?.cad?.restrictedDestination;
      },
    ),
  ),
  swmiFault(
    'cad-deletes-only-as-added',
    'CAD-6.2.25-3',
    'Acknowledges the deletion of a destination from a range, but keeps the whole range',
    onReceived('CAD DEFINE', (value, scene) => {
      const held = scene.lastReceived('CAD DEFINE')?.value.restrictedDestination ?? [];
      if (value.typeOfRestrictionChange === CHANGE.delete && !Array.isArray(held)) delete value.restrictedDestination;
    }),
  ),
  swmiFault(
    'cad-reverses-mask',
    'CAD-6.1.4-2',
    'Sends the bit of the first user first',
    onSent('CAD ACTIVATE ACK', (value) => (value.multipleUserMask &&= [...value.multipleUserMask].reverse().join(''))),
  ),
  swmiFault(
    'cad-mask-marks-successes',
    'CAD-6.1.7-2',
    'Sets the mask bits of the other users in a negative answer',
    onSent('CAD DEACTIVATE ACK', (value) => {
      if (value.result === 0) value.multipleUserMask &&= value.multipleUserMask.replace(/./g, (bit) => `${1 - +bit}`);
    }),
  ),
  swmiFault(
    'cad-omits-mask',
    'CAD-6.1.9-2',
    'Repeats the whole list in each DEFINE ACK, with no mask',
    onSent('CAD DEFINE ACK', { multipleUserMask: undefined }),
  ),
  swmiFault('cad-anyone-activates', 'CAD-6.5.3.3-1', 'Lets any user activate and deactivate', everyoneAuthorized),
  swmiFault(
    'cad-deactivation-not-stored',
    'CAD-6.5.3.3-2',
    'Acknowledges DEACTIVATE but goes on intercepting',
    onReceived(
      'CAD DEACTIVATE',
      ({ restrictedUser }, scene) => {
        scene.drop();
        scene.send({ pdu: 'D-FACILITY', ssPdus: [{ pdu: 'CAD DEACTIVATE ACK', restrictedUser, result: 1 }] });
      },
      'air',
    ),
  ),
  swmiFault(
    'cad-silent-refusal',
    'CAD-6.5.3.3-3',
    'Answers an activation or deactivation only if it succeeds',
    onSent(['CAD ACTIVATE ACK', 'CAD DEACTIVATE ACK'], ({ result }, scene) => result === 0 && scene.drop()),
  ),
  swmiFault('cad-anyone-defines', 'CAD-6.5.3.4-1', 'Lets any user define restrictions', everyoneAuthorized),
  swmiFault(
    'cad-defines-for-anyone',
    'CAD-6.5.3.4-1',
    "Does not check that a user is within the sender's authority",
    everyoneManaged,
  ),
  swmiFault(
    'cad-define-always-activates',
    'CAD-6.5.3.4-2',
    'Activates every definition, whatever its activation type',
    onReceived('CAD DEFINE', { activationType: 1 }),
  ),
  swmiFault(
    'cad-define-ack-as-printed',
    'CAD-6.5.3.4-3',
    'Gives DEFINE ACK the PDU type of DEFINE, as table 22 misprints it',
    onSentBits('CAD DEFINE ACK', (bits) => `${bits.slice(0, 6)}01001${bits.slice(11)}`),
  ),
  swmiFault('cad-tells-anyone', 'CAD-6.5.3.5-1', 'Discloses restrictions to any user who asks', everyoneAuthorized),
  swmiFault(
    'cad-interrogation-swaps-addresses',
    'CAD-6.5.3.5-2',
    'Reports sources as destinations, and the other way round',
    onSent('CAD INTERROGATE ACK', (value) => {
      [value.restrictedSource, value.restrictedDestination] = [value.restrictedDestination, value.restrictedSource];
    }),
  ),
];
