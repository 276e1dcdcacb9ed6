import { type Address, type Ranged, ROUTEING, spellOut, userCount } from '../../../../pdus';
import { type Fault, onReceived, onSent, swmiFault, terminalFault } from '../../../faults/kit';

const LONGEST_LIST = 14;
const MNC_VALUES = 2 ** 14;

const listed = <T>(entries: Ranged<T> | undefined): T[] => (Array.isArray(entries) ? entries : []);

/** Another country's network with the same network code. */
const isNamesake = (mni: number | undefined, own: number): boolean =>
  mni !== undefined && mni !== own && mni % MNC_VALUES === own % MNC_VALUES;

function dropSymbols(entries: Ranged<Address> | undefined): void {
  for (const { external } of listed(entries)) if (external) external.digits &&= external.digits.replace(/\D/g, '');
}

/** Breaches of EN 300 392-9 that show only at the end of a range, with an identity like another, or under a "no". */
export const boundaryFaults: Fault[] = [
  swmiFault(
    'gen-country-code-ignored',
    'GEN-8.4.1-1',
    'Takes a user of another country with the same network code for its own',
    onReceived('CAD DEACTIVATE', ({ restrictedUser }, { directory: { plan } }) => {
      for (const user of listed(restrictedUser)) if (isNamesake(user.mni, plan.mni)) user.mni = plan.mni;
    }),
  ),
  swmiFault(
    'gen-routes-by-network-code',
    'GEN-9.1-2',
    'Serves a request that is routed to another country with the same network code',
    onReceived('U-FACILITY', (value, { directory }) => {
      if (isNamesake(value.mni, directory.plan.mni)) Object.assign(value, { routeing: ROUTEING.same, mni: undefined });
    }),
  ),
  swmiFault(
    'gen-source-by-ssi-alone',
    'GEN-9.2.1-4',
    "Takes a neighbour's user for its own subscriber with that SSI",
    onReceived('ANF-ISISS', ({ source }, { directory }) => {
      if (source?.ssi !== undefined) source.mni = directory.onAir(source.ssi)?.mni ?? source.mni;
    }),
  ),
  terminalFault(
    'gen-terminal-ignores-country-code',
    'GEN-8.4.1-3',
    'Names a user of another country with the same network code by SSI alone',
    onSent('CAD INTERROGATE', ({ restrictedUser }, { directory }) => {
      if (isNamesake(restrictedUser.mni, directory.plan.mni)) delete restrictedUser.mni;
    }),
  ),
  swmiFault(
    'gen-ssi-of-23-bits',
    'GEN-8.4.1-1',
    'Loses the top bit of an SSI in a request',
    onReceived('CAD INTERROGATE', ({ restrictedUser }) => (restrictedUser.ssi &&= restrictedUser.ssi % 2 ** 23)),
  ),
  swmiFault(
    'gen-swmi-list-of-13',
    'GEN-8.3.1-1',
    'Loses the last user of the longest list',
    onReceived('CAD DEACTIVATE', ({ restrictedUser }) => listed(restrictedUser).splice(LONGEST_LIST - 1)),
  ),
  terminalFault(
    'gen-terminal-list-of-13',
    'GEN-8.3.1-1',
    'Loses the last user of the longest list',
    onSent('CAD DEACTIVATE', ({ restrictedUser }) => listed(restrictedUser).splice(LONGEST_LIST - 1)),
  ),
  swmiFault(
    'gen-range-cut-to-a-list',
    'GEN-8.3.2-1',
    'Serves only as many users of a range as a list can hold',
    onReceived('CAD DEACTIVATE', (value) => {
      if (userCount(value.restrictedUser) > LONGEST_LIST)
        value.restrictedUser = spellOut(value.restrictedUser)?.slice(0, LONGEST_LIST) ?? [];
    }),
  ),
  terminalFault(
    'gen-mask-of-one-octet',
    'GEN-8.3.2-4',
    'Reads only the last eight bits of a mask',
    onReceived('CAD ACTIVATE ACK', (value) => {
      value.multipleUserMask &&= value.multipleUserMask.slice(-8).padStart(value.multipleUserMask.length, '0');
    }),
  ),
  swmiFault(
    'gen-unsupported-list-sorted',
    'GEN-8.3.2-3',
    'Has no lists, and sends one back in another order',
    onSent('CAD DEACTIVATE ACK', ({ restrictedUser }) =>
      listed(restrictedUser).sort((a, b) => (a.ssi ?? 0) - (b.ssi ?? 0)),
    ),
    { pics: { 'cad.lists': false } },
  ),
  swmiFault(
    'gen-stored-number-loses-symbols',
    'GEN-8.4.4-1',
    'Leaves star, hash and plus out of a restricted number',
    onReceived('CAD DEFINE', ({ restrictedDestination }) => dropSymbols(restrictedDestination)),
  ),
  terminalFault(
    'gen-sent-number-loses-symbols',
    'GEN-8.4.4-1',
    'Leaves star, hash and plus out of a restricted number',
    onSent('CAD DEFINE', ({ restrictedDestination }) => dropSymbols(restrictedDestination)),
  ),
  swmiFault(
    'gen-stranger-told-unknown',
    'GEN-8.4.5-2',
    'Tells a requester of another network that its subscribers are unknown',
    onSent('CAD INTERROGATE ACK', (value) => value.result === 0 && (value.failureReason = 2), 'isi'),
  ),
  swmiFault(
    'gen-absent-action-ignored',
    'GEN-8.2-3',
    'Has no CAD activation, and leaves such a request unanswered',
    onReceived(['CAD ACTIVATE', 'CAD DEACTIVATE'], (_, scene) => scene.drop()),
    { pics: { 'cad.activation': false } },
  ),
  swmiFault(
    'gen-relays-only-own-services',
    'GEN-9.1-2',
    'Has no CAD, and so refuses a CAD request that is routed to another network',
    onReceived('U-FACILITY', (value) => {
      if (value.ssPdus.some(({ pdu }) => pdu.startsWith('CAD')))
        Object.assign(value, { routeing: ROUTEING.same, mni: undefined });
    }),
    { pics: { cad: false } },
  ),
];
