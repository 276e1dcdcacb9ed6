import { isDeepStrictEqual } from 'node:util';
import { encode } from '../../codec';
import { carried, communicationType, ROUTEING, ss, SS_TYPE, typesOf } from '../../pdus';
import { isReject } from '../repertoire';
import { onReaction } from './blind-kit';
import { type Fault, onReceived, onSent, swmiFault, terminalFault } from './kit';

export const blindGeneralFaults: Fault[] = [
  swmiFault(
    'blind-own-mni-is-abroad',
    'GEN-9.1-1',
    'Looks for an ISI route when a U-FACILITY names this very SwMI by its MNI',
    onReceived('U-FACILITY', (value, { directory }) => {
      if (value.routeing === ROUTEING.other && value.mni === directory.plan.mni) value.mni = 0;
    }),
  ),
  swmiFault(
    'blind-alert-facility-unread',
    'GEN-11.2.1-1',
    'Does not read the Facility of U-ALERT, and so refuses nothing in it',
    onReceived('U-ALERT', { facility: undefined }),
  ),
  swmiFault(
    'blind-al-refused-after-release',
    'GEN-11.2.1-2',
    'Clears an ambience listening call with a bare D-RELEASE, and refuses the service in a D-FACILITY',
    onSent('SS NOT SUPPORTED', (value, scene) => {
      if (value.ssType !== SS_TYPE.AL || scene.envelope.value.pdu !== 'D-RELEASE') return;
      scene.drop();
      scene.send({ pdu: 'D-FACILITY', ssPdus: [value] });
    }),
  ),
  swmiFault(
    'blind-four-ss-pdus-forwarded',
    'GEN-10.2-1',
    'Forwards only the first four SS PDUs of a U-FACILITY to another SwMI',
    onReceived('U-FACILITY', (value, { directory }) => {
      if (value.routeing === ROUTEING.other && value.mni !== directory.plan.mni) value.ssPdus.splice(4);
    }),
  ),
  swmiFault(
    'blind-long-ss-pdu-not-relayed',
    'GEN-9.2.3-2',
    'Discards an SS PDU of more than 255 bits that a neighbour sends to a terminal',
    onReceived('ANF-ISISS', (value, scene) => {
      if (value.routeing !== 'SwMI to MS' || value.ssPdus.length === 0) return;
      value.ssPdus = value.ssPdus.filter((one) => encode(ss, one, scene.codec).bits.length <= 255);
      if (value.ssPdus.length === 0) scene.drop();
    }),
  ),
  swmiFault(
    'blind-group-call-pdu-to-caller-only',
    'GEN-9.2.3-1',
    "Gives a neighbour's SS PDU for those in a group call to the caller alone, where the caller is its own",
    onReaction('D-INFO', (value, input, scene) => {
      const connect = scene.lastSent('D-CONNECT');
      if (input.value.pdu !== 'CALL RELATED ANF-ISISS' || !scene.envelope.group) return;
      if (connect?.value.callIdentifier === value.callIdentifier)
        Object.assign(scene.envelope, { ssi: connect.envelope.ssi, group: false });
    }),
  ),
  swmiFault(
    'blind-no-relay-before-connection',
    'GEN-9.2.3-1',
    "Discards a neighbour's call related SS PDU for a caller whose group call is still being set up",
    onReaction('D-INFO', (value, input, scene) => {
      const relayed = isDeepStrictEqual(carried(value), carried(input.value));
      const setUp = scene.lastReceived('U-SETUP')?.value;
      if (!setUp || communicationType(setUp.basicServiceInformation) === 0) return;
      if (input.value.pdu === 'CALL RELATED ANF-ISISS' && relayed && !scene.envelope.group) scene.drop();
    }),
  ),
  swmiFault(
    'blind-error-omits-actions-beside-services',
    'GEN-11.1.2-1',
    'Lists no unsupported action in an error that also lists an unsupported service',
    onSent('ReturnError', ({ unsupported }) => {
      if (unsupported?.services.length) unsupported.actions = [];
    }),
  ),
  swmiFault(
    'blind-reads-first-of-error-list',
    'GEN-11.2.2-2',
    "Tells a terminal of only the first entry in a neighbour's list of what it lacks",
    onReceived('ReturnError', ({ unsupported }) => {
      if (!unsupported) return;
      unsupported.services = unsupported.services.slice(0, 1);
      unsupported.actions = unsupported.actions.slice(0, 1 - unsupported.services.length);
    }),
  ),
  swmiFault(
    'blind-one-reject-for-an-invoke',
    'GEN-11.2.2-3',
    'Sends one reject PDU for a whole invoke that a neighbour without ANF-ISISS refused',
    onReaction('D-FACILITY', (value, input) => {
      if (input.value.pdu === 'Reject' && value.ssPdus[0]?.pdu === 'SS NOT SUPPORTED') value.ssPdus.splice(1);
    }),
  ),
  swmiFault(
    'blind-visitor-forwarded-as-own',
    'GEN-9.1-3',
    "Gives its own MNI to a visitor when it names the source of the visitor's SS PDU",
    onSent('ANF-ISISS', ({ routeing, source }, { directory }) => {
      if (routeing === 'MS to SwMI' && source) source.mni = directory.plan.mni;
    }),
  ),
  swmiFault(
    'blind-called-home-means-here',
    'GEN-9.1-4',
    "Keeps a call related SS PDU that is routed to the called party's home SwMI",
    onReceived(['U-SETUP', 'U-INFO'], ({ facility = [] }) => {
      for (const one of facility) if (one.routeing === ROUTEING.calledHome) one.routeing = ROUTEING.same;
    }),
  ),
  swmiFault(
    'blind-called-users-reject-to-caller',
    'GEN-11.2.1-1',
    "Sends the refusal of a called user's SS PDU to the caller",
    onReaction('D-INFO', (value, input, scene) => {
      const [offer, setUp] = [scene.lastSent('D-SETUP'), scene.lastReceived('U-SETUP')];
      if (!setUp || offer?.value.callIdentifier !== value.callIdentifier || offer.envelope.ssi !== input.ssi) return;
      if (input.link === 'air' && carried(value).some(isReject)) scene.envelope.ssi = setUp.envelope.ssi;
    }),
  ),
  swmiFault(
    'blind-proprietary-service-unanswered',
    'GEN-11.2.1-1',
    'Does not refuse a proprietary SS PDU that is addressed to it',
    onReaction(
      'SS NOT SUPPORTED',
      ({ ssType }, input, scene) => {
        if (input.link !== 'air') return;
        if (carried(input.value).some((one) => one.pdu === 'PROPRIETARY SS PDU' && one.ssType === ssType)) scene.drop();
      },
      'air',
    ),
  ),
  terminalFault(
    'blind-proprietary-element-spoils-facility',
    'GEN-7.3-3',
    'Discards a D-FACILITY whose SS PDUs are followed by a proprietary element',
    onReceived('D-FACILITY', ({ proprietary }, scene) => proprietary?.length && scene.drop()),
  ),
  terminalFault(
    'blind-stops-at-unknown-service',
    'GEN-7.3-3',
    'Reads no further in a D-FACILITY than the first SS PDU that it does not know',
    onReceived('D-FACILITY', ({ ssPdus }) => {
      const at = ssPdus.findIndex(({ pdu }) => pdu === 'OTHER SS PDU' || pdu === 'PROPRIETARY SS PDU');
      if (at >= 0) ssPdus.splice(at + 1);
    }),
  ),
  terminalFault(
    'blind-refusal-names-first-action',
    'GEN-8.2-8',
    'Names the type of the first SS PDU of a D-FACILITY, whichever of its actions it refuses',
    onSent('U-FACILITY', ({ ssPdus }, scene) => {
      const first = scene.lastReceived('D-FACILITY')?.value.ssPdus[0];
      for (const one of ssPdus)
        if (first && one.pdu === 'ACTION NOT SUPPORTED' && one.requestedSsPduType !== undefined)
          one.requestedSsPduType = typesOf(first, scene.codec).pduType;
    }),
  ),
];
