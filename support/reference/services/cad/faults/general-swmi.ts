import { type Address, type Ranged, spellOut } from '../../../../pdus';
import {
  dropReceived,
  dropSent,
  type Fault,
  misprovision,
  onReceived,
  onSent,
  reallySupports,
  swmiFault,
} from '../../../faults/kit';
import { boundaryFaults } from './general-boundaries';

const ACKS = ['CAD ACTIVATE ACK', 'CAD DEACTIVATE ACK', 'CAD INTERROGATE ACK'] as const;
const DRAFT = { edition: '1998' } as const;

const named = (users: Ranged<Address>): Address[] => (Array.isArray(users) ? users : [users.from, users.to]);
const bareAnswers = (link: 'air' | 'isi'): ReturnType<typeof onSent> =>
  onSent(ACKS, ({ restrictedUser }) => named(restrictedUser).forEach((user) => delete user.mni), link);
const withInterpretation = onSent('ANF-ISISS', (_, { envelope }) => (envelope.interpretation = 'reject'));

/** A SwMI's breaches of EN 300 392-9 that need a service to show in, and show in this one. */
export const generalSwmiFaults: Fault[] = [
  swmiFault(
    'gen-barring-before-cad',
    'GEN-6-1',
    'Bars a call that CAD should have intercepted first',
    misprovision((user) => (user.barredIncoming || user.barredOutgoing) && delete user.cad),
  ),
  swmiFault(
    'gen-answer-to-managed-user',
    'GEN-9.2.1-1',
    'Sends the answer to the managed user and not to the requester',
    onSent('CAD DEACTIVATE ACK', ({ restrictedUser }, { envelope }) => {
      if (Array.isArray(restrictedUser)) envelope.ssi = restrictedUser[0]?.ssi;
    }),
  ),
  swmiFault(
    'gen-caller-not-told',
    'GEN-11.2.2-5',
    'Keeps from the caller that the neighbour rejected a service invoked for the call',
    onReceived('Reject', (_, { lastSent, drop }) => lastSent('CAD REQUEST') && drop()),
  ),
  swmiFault(
    'gen-one-answer-for-each-user',
    'GEN-8.3.2-1',
    'Answers a list with one PDU for each user',
    onSent('CAD ACTIVATE ACK', (value, { envelope }) => {
      const [first, ...others] = spellOut(value.restrictedUser) ?? [];
      if (!first || !('ssPdus' in envelope.value)) return;
      value.restrictedUser = [first];
      envelope.value.ssPdus.push(...others.map((user) => ({ ...value, restrictedUser: [user] })));
    }),
  ),
  swmiFault(
    'gen-failures-not-reported',
    'GEN-8.3.2-1',
    'Answers a list with mixed outcomes only for the users who were accepted',
    onSent('CAD DEACTIVATE ACK', ({ result }, scene) => result === 0 && scene.drop()),
  ),
  swmiFault(
    'gen-range-answered-as-list',
    'GEN-8.3.2-2',
    'Spells out a range in its answer',
    onSent('CAD DEACTIVATE ACK', (value) => (value.restrictedUser = spellOut(value.restrictedUser) ?? [])),
  ),
  swmiFault(
    'gen-serves-first-of-list',
    'GEN-8.3.2-3',
    'Has no lists, yet serves the first user of one and ignores the rest',
    onReceived('CAD DEACTIVATE', (value) => (value.restrictedUser = named(value.restrictedUser).slice(0, 1))),
    { pics: { 'cad.lists': false } },
  ),
  swmiFault(
    'gen-swmi-reverses-mask',
    'GEN-8.3.2-4',
    'Sends the first user as the first bit of a mask',
    onSent(
      'CAD DEACTIVATE ACK',
      (value) => (value.multipleUserMask &&= [...value.multipleUserMask].reverse().join('')),
    ),
  ),
  swmiFault(
    'gen-mask-left-out',
    'GEN-8.3.2-5',
    'Repeats the whole list in each answer, without the mask that narrows it',
    onSent('CAD DEACTIVATE ACK', { multipleUserMask: undefined }),
  ),
  swmiFault(
    'gen-visitor-named-by-ssi',
    'GEN-8.4.1-3',
    "Leaves the visitor's network out of an identity sent to a visitor",
    bareAnswers('air'),
  ),
  swmiFault(
    'gen-own-user-bare-to-visitor',
    'GEN98-8.4.1-1',
    'Names its own user to a visitor by SSI alone',
    bareAnswers('air'),
    DRAFT,
  ),
  swmiFault(
    'gen-request-names-by-ssi',
    'GEN-8.4.1-4',
    "Names the caller to a neighbour's dispatcher by SSI alone",
    onSent('CAD REQUEST', ({ callingParty }) => delete callingParty?.mni, 'isi'),
  ),
  swmiFault(
    'gen-bare-ssi-in-senders-network',
    'GEN-8.4.1-5',
    "Takes a bare SSI from the ISI for a user of the sender's network",
    onReceived(
      'CAD DEACTIVATE',
      ({ restrictedUser }, { envelope }) => named(restrictedUser).forEach((user) => (user.mni ??= envelope.peer)),
      'isi',
    ),
  ),
  swmiFault(
    'gen-remote-answer-by-ssi',
    'GEN-8.4.1-6',
    'Names its users by SSI alone in an answer over the ISI',
    bareAnswers('isi'),
  ),
  swmiFault(
    'gen-failure-reason-out-of-place',
    'GEN-8.4.5-2',
    'Gives "range not supported" for every refused interrogation',
    onSent('CAD INTERROGATE ACK', (value) => value.result === 0 && (value.failureReason = 3)),
  ),
  swmiFault(
    'gen-authentication-not-checked',
    'GEN-13.2.1-1',
    'Lets a user who is not authenticated manage a service',
    reallySupports({ authentication: false }),
  ),
  swmiFault(
    'gen-encryption-taken-for-authentication',
    'GEN-13.2.2-1',
    'Counts every user of an encrypted cell as authenticated',
    misprovision((user) => (user.authenticated = true)),
  ),
  swmiFault(
    'gen-authentication-forgotten',
    'GEN-13.2.2-2',
    'Refuses a user who was authenticated',
    misprovision((user) => (user.authenticated = false)),
  ),
  swmiFault(
    'gen-management-off-the-air',
    'GEN-13.2.3-1',
    'Refuses activation and deactivation over the air interface, however secure',
    reallySupports({ 'cad.activation': false }),
  ),
  swmiFault(
    'gen-ack-group-addressed',
    'GEN98-D.3.2.1-1',
    'Sends an acknowledgement under a group address',
    onSent('CAD DEACTIVATE ACK', (_, { envelope }) => (envelope.group = true), 'air'),
    DRAFT,
  ),
  swmiFault(
    'gen-request-with-interpretation',
    'GEN98-D.3.2.1-2',
    'Forwards a management request with an interpretation APDU',
    withInterpretation,
    DRAFT,
  ),
  swmiFault(
    'gen-remote-ack-lost',
    'GEN98-D.3.2.1-3',
    'Does not pass an acknowledgement from the ISI to the requester',
    dropReceived('CAD DEACTIVATE ACK', 'isi'),
    DRAFT,
  ),
  swmiFault(
    'gen-remote-failure-kept-quiet',
    'GEN98-D.3.2.2-1',
    "Does not tell the requester that the managed user's home lacks the operation",
    dropSent('ACTION NOT SUPPORTED'),
    DRAFT,
  ),
  swmiFault(
    'gen-ack-with-interpretation',
    'GEN98-D.3.3.1-1',
    'Sends an acknowledgement over the ISI with an interpretation APDU',
    withInterpretation,
    DRAFT,
  ),
  ...boundaryFaults,
];
