import type { CodecOptions, Message } from '../../codec';
import type { Clock } from '../../links/clock';
import { carried, type Facility, fromTess, type SsPdu, type Tess, toTess } from '../../pdus';
import type { Envelope, Tap } from '../rig';
import type { Directory } from '../swmi/directory';
import { History, type Passed } from './history';
import type { AnyPdu, Fault, Scene } from './kit';

const isTess = (value: Message): value is Tess => value.pdu.startsWith('TESS');

/** Removes an SS PDU from its carrier, and tells whether a mere container is left with nothing in it. */
function unload(carrier: Message, ssPdu: AnyPdu): boolean {
  const holder = carrier as { ssPdus?: SsPdu[]; facility?: Facility[] };
  if (holder.ssPdus) holder.ssPdus = holder.ssPdus.filter((one) => one !== ssPdu);
  if (holder.facility) holder.facility = holder.facility.filter((one) => one.ssPdu !== ssPdu);
  return holder.ssPdus?.length === 0 || (/^[UD]-INFO$/.test(carrier.pdu) && holder.facility?.length === 0);
}

/** Applies a fault's defects at the edge of a reference implementation. */
export function faultyTap({ defects }: Fault, directory: Directory, codec: CodecOptions, clock: Clock): Tap {
  const history = new History(directory);
  const contents = (value: Message): AnyPdu[] => (isTess(value) ? [fromTess(value, codec).value] : carried(value));

  function pass(direction: 'sent' | 'received', original: Envelope, send: (extra: Envelope) => void): Envelope[] {
    const envelope = { ...original, value: structuredClone(original.value) } as Envelope<AnyPdu>;
    const nested = contents(envelope.value);
    const set = history.setOf(original);
    let lost = false;
    for (const defect of defects.filter(
      (one) => one.direction === direction && (one.link ?? envelope.link) === envelope.link,
    )) {
      for (const value of [envelope.value, ...nested].filter(({ pdu }) => defect.names?.includes(pdu))) {
        const scene: Scene = {
          envelope,
          directory,
          codec,
          clock,
          lastReceived: (name) => history.last('received', name, set) as never,
          lastSent: (name) => history.last('sent', name, set) as never,
          drop: () =>
            void (lost ||= value === envelope.value || isTess(envelope.value) || unload(envelope.value, value)),
          send: (extra, address) =>
            send({
              link: envelope.link,
              ssi: envelope.ssi,
              group: envelope.group,
              peer: envelope.peer,
              ...address,
              value: extra,
            }),
        };
        defect.apply?.(value, scene);
      }
    }
    if (isTess(envelope.value) && nested[0]) Object.assign(envelope.value, toTess(nested[0] as SsPdu, codec));
    for (const value of [original.value, ...contents(original.value)])
      history.note(direction, { value, envelope: original } as Passed, set);
    return lost ? [] : [envelope];
  }

  return {
    received: (envelope, send) => pass('received', envelope, send),
    sent(envelope) {
      const extras: Envelope[] = [];
      return [...pass('sent', envelope, (extra) => extras.push(extra)), ...extras];
    },
    forget: () => history.forget(),
  };
}
