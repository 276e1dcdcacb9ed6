import { type Bits, type CodecOptions, encode } from '../../codec';
import type { Clock } from '../../links/clock';
import {
  type CallRelatedIsiss,
  type CallUnrelatedIsiss,
  type DownlinkPdu,
  type IsigcPdu,
  type IsiicPdu,
  ss,
  type SsPdu,
  type Tnp1Pdu,
  type UplinkPdu,
} from '../../pdus';
import type { Envelope } from '../rig';
import type { Directory, Subscriber } from '../swmi/directory';
import type { Refusal } from '../swmi/refusals';

export type AnyPdu =
  DownlinkPdu | UplinkPdu | SsPdu | Tnp1Pdu | IsigcPdu | IsiicPdu | CallRelatedIsiss | CallUnrelatedIsiss | Refusal;
export type Name = AnyPdu['pdu'];
export type PduOf<N extends Name> = Extract<AnyPdu, { pdu: N }>;

/** What a defect can see and do besides changing the PDU in hand. */
export interface Scene {
  /** The message that the PDU is, or is in. Its address may be changed. */
  envelope: Envelope<AnyPdu>;
  directory: Directory;
  codec: CodecOptions;
  /** Only a defect of a received PDU can still send once time has passed. */
  clock: Clock;
  /** The latest PDU of this name that was received, or sent, before any defect touched it. */
  lastReceived<N extends Name>(name: N): { value: PduOf<N>; envelope: Envelope<AnyPdu> } | undefined;
  lastSent<N extends Name>(name: N): { value: PduOf<N>; envelope: Envelope<AnyPdu> } | undefined;
  /** Loses the PDU in hand; a carrier keeps its other contents. */
  drop(): void;
  /** Sends another message: by default on the same link, to the same address. */
  send(value: AnyPdu, address?: Partial<Omit<Envelope, 'value'>>): void;
}

/** One piece of a fault. */
export interface Defect {
  direction?: 'sent' | 'received';
  names?: readonly Name[];
  link?: Envelope['link'];
  apply?(value: AnyPdu, scene: Scene): void;
  subscriber?(subscriber: Subscriber, directory: Directory): void;
  /** What the implementation really supports, whatever its PICS says. */
  options?: Record<string, boolean>;
}

export interface Fault {
  id: string;
  /** It is caught only if a case of this requirement fails. */
  requirement: string;
  summary: string;
  device: 'terminal' | 'swmi';
  defects: Defect[];
  /** Where it shows only under another PICS, edition or driver than the reference's own. */
  setting?: { pics?: Record<string, boolean>; edition?: '1998'; driver?: 'at' };
}

type Declare = (
  id: string,
  requirement: string,
  summary: string,
  defects: Defect | Defect[],
  setting?: Fault['setting'],
) => Fault;
const declare =
  (device: Fault['device']): Declare =>
  (id, requirement, summary, defects, setting) => ({
    id,
    requirement,
    summary,
    device,
    defects: [defects].flat(),
    setting,
  });
export const terminalFault = declare('terminal');
export const swmiFault = declare('swmi');

type Change<N extends Name> = Partial<PduOf<N>> | ((value: PduOf<N>, scene: Scene) => unknown);

type On = <N extends Name>(names: N | readonly N[], change: Change<N>, link?: Envelope['link']) => Defect;

function on(direction: 'sent' | 'received'): On {
  return (names, change, link) => ({
    direction,
    names: [names].flat() as Name[],
    link,
    apply: (value, scene) =>
      typeof change === 'function' ? change(value as never, scene) : Object.assign(value, structuredClone(change)),
  });
}

/** Changes a PDU on its way out or in, wherever it is nested: by these fields, or by a function that edits it. */
export const onSent = on('sent');
export const onReceived = on('received');

export const dropSent = (names: Name | readonly Name[], link?: Envelope['link']): Defect =>
  onSent(names, (_, scene) => scene.drop(), link);
export const dropReceived = (names: Name | readonly Name[], link?: Envelope['link']): Defect =>
  onReceived(names, (_, scene) => scene.drop(), link);

/** Turns one PDU into another. */
export function replace(value: AnyPdu, other: AnyPdu): void {
  for (const key of Object.keys(value)) Reflect.deleteProperty(value, key);
  Object.assign(value, other);
}

/** Changes the bits of an outgoing SS PDU; its length indicator follows. */
export function onSentBits(names: SsPdu['pdu'] | readonly SsPdu['pdu'][], rewrite: (bits: Bits) => Bits): Defect {
  return onSent(names, (value, scene) =>
    replace(value, { pdu: 'RAW SS PDU', bits: rewrite(encode(ss, value, scene.codec).bits) }),
  );
}

/** Makes the SwMI treat its subscribers otherwise than they are provisioned. */
export const misprovision = (change: (subscriber: Subscriber, directory: Directory) => unknown): Defect => ({
  subscriber: change,
});

export const reallySupports = (options: Record<string, boolean>): Defect => ({ options });
