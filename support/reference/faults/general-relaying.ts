import { isReject } from '../repertoire';
import { type Defect, type Fault, onReceived, onSent, onSentBits, swmiFault } from './kit';

const cutTo = (length: number, link: 'air' | 'isi'): Defect => ({
  ...onSentBits('OTHER SS PDU', (bits) => bits.slice(0, length)),
  link,
});

/** What is relayed for others, and whom its outcome reaches (clauses 8.4, 9, 10.2 and 11.2.2). */
export const relayFaults: Fault[] = [
  swmiFault('gen-relayed-pdu-cut', 'GEN-10.2-1', 'Cuts an SS PDU for the ISI to 255 bits', cutTo(255, 'isi')),
  swmiFault('gen-delivered-pdu-cut', 'GEN-10.2-1', 'Cuts an SS PDU from the ISI to 1,023 bits', cutTo(1023, 'air')),
  swmiFault('gen-long-relayed-pdu-cut', 'GEN-10.2-1', 'Cuts an SS PDU for the ISI to 160 octets', cutTo(1280, 'isi')),
  swmiFault(
    'gen-long-delivered-pdu-cut',
    'GEN-10.2-1',
    'Cuts an SS PDU from the ISI to 192 octets',
    cutTo(1536, 'air'),
  ),
  swmiFault(
    'gen-remote-reject-not-delivered',
    'GEN-9.2.3-2',
    "Keeps a neighbour's reject PDU that is addressed to a terminal",
    onReceived('ANF-ISISS', ({ destination, ssPdus }, scene) => destination && ssPdus.every(isReject) && scene.drop()),
  ),
  swmiFault(
    'gen-one-routeing-for-all-elements',
    'GEN-9.1-4',
    'Routes all the Facility elements of a PDU like the first',
    onReceived('U-INFO', ({ facility = [] }) => {
      for (const element of facility) element.routeing = facility[0]?.routeing;
    }),
  ),
  swmiFault(
    'gen-relays-only-from-u-info',
    'GEN-9.1-4',
    'Does not relay an SS PDU that comes in transmission control',
    onReceived(['U-TX DEMAND', 'U-TX CEASED'], { facility: undefined }),
  ),
  swmiFault(
    'gen-error-told-to-latest-sender',
    'GEN-11.2.2-2',
    "Tells a neighbour's refusal to the terminal that sent last",
    onSent('SS NOT SUPPORTED', (_, { envelope, lastSent }) => {
      envelope.ssi = lastSent('ANF-ISISS')?.value.source?.ssi ?? envelope.ssi;
    }),
  ),
  swmiFault(
    'gen-error-names-latest-action',
    'GEN-11.2.2-4',
    "Reports a neighbour's refusal with the PDU type that it relayed last",
    onSent('ACTION NOT SUPPORTED', (value, { lastSent }) => {
      value.requestedSsPduType = lastSent('OTHER SS PDU')?.value.ssPduType ?? value.requestedSsPduType;
    }),
  ),
  swmiFault(
    'gen-answer-ends-every-invoke',
    'GEN-11.2.2-2',
    'Forgets all its outstanding invokes when a neighbour answers one terminal',
    onReceived('ReturnError', (_, { lastReceived, drop }) => lastReceived('ANF-ISISS')?.value.destination && drop()),
  ),
  swmiFault(
    'gen-destination-by-ssi-alone',
    'GEN-11.1.0-4',
    'Delivers an SS PDU for a foreign user to its own subscriber with that SSI',
    onReceived('ANF-ISISS', ({ destination }, { directory }) => {
      if (destination?.ssi !== undefined) destination.mni = directory.onAir(destination.ssi)?.mni ?? destination.mni;
    }),
  ),
  swmiFault(
    'gen-relayed-number-loses-symbols',
    'GEN-8.4.3-2',
    "Leaves star, hash and plus out of a caller's number that it passes on",
    onSent('ISI-SETUP INITIATE', (value) => {
      value.externalSubscriberNumber &&= value.externalSubscriberNumber.replace(/\D/g, '');
    }),
  ),
];
