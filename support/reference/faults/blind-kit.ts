import { carried, type Facility, type SsPdu } from '../../pdus';
import type { Envelope } from '../rig';
import type { Directory, Subscriber } from '../swmi/directory';
import { type AnyPdu, type Defect, type Name, onReceived, onSent, type PduOf, type Scene } from './kit';

/** A value that each reference implementation has to itself. */
export function memory<T>(initial: () => T): (scene: Scene) => T {
  const values = new WeakMap<Directory, T>();
  return ({ directory }) => {
    if (!values.has(directory)) values.set(directory, initial());
    return values.get(directory) as T;
  };
}

const SWMI_INPUTS: Name[] = [
  ...(['U-SETUP', 'U-ALERT', 'U-CONNECT', 'U-DISCONNECT', 'U-RELEASE', 'U-INFO', 'U-FACILITY'] as const),
  ...(['U-TX DEMAND', 'U-TX CEASED', 'ANF-ISISS', 'CALL RELATED ANF-ISISS', 'ReturnError', 'Reject'] as const),
  ...(['ISI-ORIGINATING SETUP', 'ISI-SETUP INITIATE', 'ISI-SETUP ACKNOWLEDGE', 'ISI-CONNECT'] as const),
  ...(['ISIIC-SETUP', 'ISIIC-ALERTING', 'ISIIC-CONNECT', 'ISIIC-CONNECT ACKNOWLEDGE', 'ISIIC-DISCONNECT'] as const),
  ...(['ISI-REJECT', 'ISI-DISCONNECT', 'ISI-RELEASE'] as const),
];

const SWMI_OUTPUTS: Name[] = [
  ...(['D-SETUP', 'D-CALL PROCEEDING', 'D-CONNECT', 'D-INFO', 'D-RELEASE', 'D-DISCONNECT', 'D-FACILITY'] as const),
  ...(['ANF-ISISS', 'CALL RELATED ANF-ISISS', 'ISI-ORIGINATING SETUP', 'ISI-SETUP INITIATE', 'ISIIC-SETUP'] as const),
];

const latest = memory<{ input?: Envelope<AnyPdu> }>(() => ({}));
const noteInput = onReceived(SWMI_INPUTS, (_, scene) => (latest(scene).input = scene.envelope));

/** Like `onSent`, for a SwMI, with the message that it received last. */
export function onReaction<N extends Name>(
  names: N | readonly N[],
  change: (value: PduOf<N>, input: Envelope<AnyPdu>, scene: Scene) => unknown,
  link?: Envelope['link'],
): Defect[] {
  const react = (value: PduOf<N>, scene: Scene): void => {
    const { input } = latest(scene);
    if (input) change(value, input, scene);
  };
  return [noteInput, onSent(names, react, link)];
}

/** The SwMI misreads a subscriber's record from the receipt of a PDU until its first reaction. */
export function misreading<N extends Name>(
  name: N,
  whose: (value: PduOf<N>, scene: Scene) => Subscriber | undefined | false,
  fields: Partial<Subscriber>,
): Defect[] {
  const undoing = memory<(() => void)[]>(() => []);
  const restore = (_: unknown, scene: Scene): void => {
    for (const undo of undoing(scene).splice(0).reverse()) undo();
  };
  return [
    onReceived(SWMI_INPUTS, restore),
    onSent(SWMI_OUTPUTS, restore),
    onReceived(name, (value, scene) => {
      const subscriber = whose(value, scene);
      if (!subscriber) return;
      const before = Object.fromEntries(Object.keys(fields).map((key) => [key, Reflect.get(subscriber, key)]));
      undoing(scene).push(() => Object.assign(subscriber, before));
      Object.assign(subscriber, fields);
    }),
  ];
}

const connected = memory<Set<number>>(() => new Set());

/** Lets a terminal's defect ask `isInCall`. */
export const watchCalls: Defect[] = [
  onSent(['TECC-SETUP CON', 'TECC-COMPLETE CON', 'TECC-COMPLETE IND'], ({ callHandle }, scene) =>
    connected(scene).add(callHandle),
  ),
  onSent(['TECC-RELEASE IND', 'TECC-RELEASE CON'], ({ callHandle }, scene) => connected(scene).delete(callHandle)),
];

export const isInCall = (scene: Scene): boolean => connected(scene).size > 0;

export const holds = (carrier: object, name: SsPdu['pdu']): boolean => carried(carrier).some(({ pdu }) => pdu === name);

/** The user whom a message on the air is from or for. */
export const userOf = ({ ssi = 0 }: Envelope<AnyPdu>, { directory }: Scene): Subscriber | undefined =>
  directory.onAir(ssi);

export const dInfo = (callIdentifier: number, facility?: Facility[]): PduOf<'D-INFO'> => ({
  pdu: 'D-INFO',
  callIdentifier,
  resetCallTimeOutTimer: 0,
  pollRequest: 0,
  facility,
});
