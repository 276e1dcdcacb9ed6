import { carried, NOTIFICATION, ROUTEING } from '../../pdus';
import { isReject } from '../repertoire';
import { tsiOf } from '../swmi/directory';
import { dropReceived, type Fault, misprovision, onReceived, onSent, replace, swmiFault } from './kit';

/** Clauses 6, 7, 9 and 10. */
export const routeingFaults: Fault[] = [
  swmiFault(
    'gen-forwarding-before-barring',
    'GEN-6-1',
    'Forwards a call that the called user bars',
    misprovision((user) => user.forwardTo && delete user.barredIncoming),
  ),
  swmiFault(
    'gen-wrong-notification-value',
    'GEN-7.2.2-1',
    'Notifies a restriction with the value for an override',
    onSent('D-SETUP', (value) => (value.notificationIndicator &&= NOTIFICATION.overridden)),
  ),
  swmiFault(
    'gen-facility-always-forwarded',
    'GEN-9.1-1',
    'Passes every call related SS PDU to the far end of the call',
    onReceived('U-INFO', ({ facility = [] }) => facility.forEach((element) => (element.routeing ||= ROUTEING.end))),
  ),
  swmiFault(
    'gen-source-left-out',
    'GEN-9.1-2',
    "Forwards a terminal's SS PDU as if it were the SwMI's own",
    onSent(
      'ANF-ISISS',
      (value) => value.source && Object.assign(value, { routeing: 'SwMI to SwMI', source: undefined }),
    ),
  ),
  swmiFault(
    'gen-one-route-for-all',
    'GEN-9.1-2',
    'Sends every SS PDU for another network to the first neighbour',
    onReceived('U-FACILITY', (value, { directory }) => (value.mni &&= directory.plan.neighbours[0])),
  ),
  swmiFault(
    'gen-home-means-here',
    'GEN-9.1-3',
    "Takes itself for a visitor's home SwMI",
    onReceived('U-FACILITY', (value) => value.routeing === ROUTEING.home && (value.routeing = ROUTEING.same)),
  ),
  swmiFault(
    'gen-facility-routeing-ignored',
    'GEN-9.1-4',
    'Keeps every call related SS PDU for itself',
    onReceived('U-INFO', ({ facility = [] }) => {
      for (const element of facility) Object.assign(element, { routeing: ROUTEING.same, mni: undefined });
    }),
  ),
  swmiFault(
    'gen-migrated-user-paged-at-home',
    'GEN-9.2.1-2',
    'Sends an SS PDU for a subscriber who has migrated over its own air interface',
    onSent('ANF-ISISS', ({ destination, ssPdus }, { directory, drop, send }) => {
      if (destination?.mni !== directory.plan.mni) return;
      drop();
      send({ pdu: 'D-FACILITY', ssPdus }, { link: 'air', ssi: destination.ssi });
    }),
  ),
  swmiFault(
    'gen-visitor-answered-via-home',
    'GEN-9.2.1-3',
    "Sends a service's answer for a visitor to the visitor's home",
    onSent('D-FACILITY', ({ ssPdus }, { directory, envelope, drop, send }) => {
      const user = directory.onAir(envelope.ssi ?? 0);
      if (!user || user.mni === directory.plan.mni || ssPdus.every(isReject)) return;
      drop();
      send(
        { pdu: 'ANF-ISISS', routeing: 'SwMI to MS', destination: tsiOf(user), ssPdus },
        { link: 'isi', peer: user.mni },
      );
    }),
  ),
  swmiFault(
    'gen-destination-left-out',
    'GEN-9.2.1-4',
    "Addresses the answer for a neighbour's user to that neighbour itself",
    onSent(
      'ANF-ISISS',
      (value) => value.destination && Object.assign(value, { routeing: 'SwMI to SwMI', destination: undefined }),
    ),
  ),
  swmiFault(
    'gen-call-related-in-d-facility',
    'GEN-9.2.3-1',
    'Delivers a call related SS PDU from the ISI in D-FACILITY',
    onSent('D-INFO', (value) => replace(value, { pdu: 'D-FACILITY', ssPdus: carried(value) })),
  ),
  swmiFault(
    'gen-relays-only-known-services',
    'GEN-9.2.3-2',
    "Discards an SS PDU for a terminal if it does not know the PDU's service",
    onReceived(
      'ANF-ISISS',
      (value, scene) => value.routeing === 'SwMI to MS' && value.ssPdus[0]?.pdu === 'OTHER SS PDU' && scene.drop(),
    ),
  ),
  swmiFault(
    'gen-group-addressed-as-user',
    'GEN-9.2.3-2',
    'Delivers an SS PDU for a group under an individual address',
    onSent('D-FACILITY', (_, { envelope }) => (envelope.group = false)),
  ),
  swmiFault(
    'gen-proprietary-pdu-not-carried',
    'GEN-10.2-1',
    'Does not carry a proprietary SS PDU over the ISI',
    dropReceived('PROPRIETARY SS PDU'),
  ),
  swmiFault(
    'gen-isiss-reads-one-ss-pdu',
    'GEN-10.2-1',
    'Reads only the first SS PDU of an ANF-ISISS PDU',
    onReceived('ANF-ISISS', ({ ssPdus }) => ssPdus.splice(1)),
  ),
  swmiFault(
    'gen-swmi-of-ms-taken-for-ms',
    'GEN-10.3.1-3',
    'Delivers to a terminal what is meant for the SwMI where it is registered',
    onReceived(
      'ANF-ISISS',
      (value) => value.destination && Object.assign(value, { routeing: 'SwMI to MS', source: undefined }),
    ),
  ),
  swmiFault(
    'gen-isi-address-in-senders-network',
    'GEN-10.3.1-4',
    "Completes a bare SSI in an ANF-ISISS address with the sender's MNI",
    onReceived('ANF-ISISS', ({ source, destination }, { envelope }) => {
      for (const address of [source, destination]) if (address) address.mni ??= envelope.peer;
    }),
  ),
  swmiFault(
    'gen-answers-share-a-destination',
    'GEN-10.3.2-1',
    'Puts the answer for a second terminal under the address of the first',
    onSent('ANF-ISISS', (value, { lastSent }) => {
      value.destination &&= lastSent('ANF-ISISS')?.value.destination ?? value.destination;
    }),
  ),
  swmiFault(
    'gen-interpretation-on-every-invoke',
    'GEN98-10.3.3-1',
    'Adds the interpretation APDU "discard" to a call unrelated invoke',
    onSent('ANF-ISISS', (_, { envelope }) => (envelope.interpretation = 'discard')),
    { edition: '1998' },
  ),
];
