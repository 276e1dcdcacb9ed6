/** Tells tetraIsiMessage from the other operations that a QSIG link carries. */
import { TAG, type Tlv } from './ber';

/** ETSI's object identifiers for TETRA V+D begin so. */
export const TETRA_ARC = '0.4.0.392.';
/** Under ECMA's arc, the last number is the operation's local value. */
const QSIG_ARC = /^1\.3\.12\.9\.(\d+)$/;

/** Those that an exchange sends unasked. */
const NAMES: Readonly<Record<string, string>> = {
  0: 'callingName',
  1: 'calledName',
  2: 'connectedName',
  3: 'busyName',
  4: 'pathReplacePropose',
  11: 'callTransferActive',
  12: 'callTransferComplete',
  13: 'callTransferUpdate',
  20: 'divertingLegInformation1',
  21: 'divertingLegInformation2',
  22: 'divertingLegInformation3',
  80: 'mwiActivate',
  81: 'mwiDeactivate',
  84: 'cmnRequest',
  85: 'cmnInform',
};

/** "connectedName (operation 2)", or "operation 99". */
export function operationName(value: number | string): string {
  const name = NAMES[QSIG_ARC.exec(`${value}`)?.[1] ?? value];
  return name ? `${name} (operation ${value})` : `operation ${value}`;
}

/** The tags that the argument's three members may have: implicit, explicit or universal. */
const SOURCE_TAGS = [0x80, 0xa0, TAG.enumerated, TAG.integer];
const DESTINATION_TAGS = [0x81, 0xa1, TAG.enumerated, TAG.integer];
const MESSAGE_TAGS = [0x82, 0xa2, TAG.octets, 0x24];

function entityIn(value: Tlv | undefined, tags: number[]): number | undefined {
  if (!value || !tags.includes(value.tag)) return undefined;
  const { content } = value.children[0] ?? value;
  return content.length === 1 ? content[0] : undefined;
}

/** The destination entity, if the argument has the shape of tetraIsiMessage's under any tagging. */
export function tetraDestination(argument: Tlv | undefined): number | undefined {
  const [source, destination, message] = argument?.tag === TAG.sequence ? argument.children : [];
  const fits = entityIn(source, SOURCE_TAGS) !== undefined && message && MESSAGE_TAGS.includes(message.tag);
  return fits ? entityIn(destination, DESTINATION_TAGS) : undefined;
}

/** A name that is allowed, restricted or not available, and the extensions that may follow it. */
const NAME_TAGS = [0x80, 0xa1, 0x82, 0xa3, 0x84, 0x87];
const NAME_EXTENSION_TAGS = [0xa5, 0xa6];

/** Whether this is the argument of one of QSIG's name operations: a name, alone or in a SEQUENCE. */
export function isQsigName(argument: Tlv | undefined): boolean {
  if (argument?.tag !== TAG.sequence) return NAME_TAGS.includes(argument?.tag ?? 0);
  const [name, extension] = argument.children;
  // One octet under [0], with nothing after it, is rather a source entity.
  const restFits = extension ? NAME_EXTENSION_TAGS.includes(extension.tag) : name?.content.length !== 1;
  return NAME_TAGS.includes(name?.tag ?? 0) && restFits;
}
