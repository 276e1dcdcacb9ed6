import { type Element, type Glossary, type Reader, WordError, type Writer } from '../codec';
import { type ExternalRestriction, externalRestriction } from './numbers';

/** An SSI, with the MNI of its home network if it is a whole TSI. */
export interface Identity {
  ssi: number;
  mni?: number;
}

export type Tsi = Required<Identity>;

/** An address element. `type` alone stands for an address type that no further element follows. */
export interface Address {
  ssi?: number;
  mni?: number;
  sna?: number;
  external?: ExternalRestriction;
  type?: number;
}

export function toMni(mcc: number, mnc: number): number {
  return (mcc << 14) | mnc;
}

export function splitMni(mni: number): { mcc: number; mnc: number } {
  return { mcc: mni >> 14, mnc: mni & 0x3fff };
}

export function showMni(mni: number): string {
  const { mcc, mnc } = splitMni(mni);
  return `${mcc}-${mnc}`;
}

/** The PISN number that a SwMI has unless a bench file gives another: its MCC and MNC. */
export function pisnNumber(mni: number): string {
  const { mcc, mnc } = splitMni(mni);
  return `${mcc}${String(mnc).padStart(4, '0')}`;
}

export function parseMni(text: string): number | undefined {
  const [, mcc, mnc] = /^(\d{1,4})-(\d{1,5})$/.exec(text) ?? [];
  return Number(mcc) < 1024 && Number(mnc) < 16384 ? toMni(Number(mcc), Number(mnc)) : undefined;
}

/** Reads "2002" or "901-9999-2002". */
export function parseIdentity(text: string): Identity | undefined {
  const [, network, ssi] = /^(?:(\d+-\d+)-)?(\d{1,8})$/.exec(text) ?? [];
  if (!(Number(ssi) < 2 ** 24)) return undefined;
  if (network === undefined) return { ssi: Number(ssi) };
  const mni = parseMni(network);
  return mni === undefined ? undefined : { ssi: Number(ssi), mni };
}

export function showAddress(address: Address): string {
  if (address.sna !== undefined) return `SNA ${address.sna}`;
  if (address.external) return `external: ${externalRestriction.show?.(address.external, {})}`;
  if (address.ssi === undefined) return `address type ${address.type}`;
  return address.mni === undefined ? `${address.ssi}` : `${showMni(address.mni)}-${address.ssi}`;
}

/** The whole TSI of an address, where a bare SSI belongs to `implied`. */
export function complete(address: Address | undefined, implied: number): Tsi | undefined {
  return address?.ssi === undefined ? undefined : { ssi: address.ssi, mni: address.mni ?? implied };
}

export function sameTsi(a: Identity | undefined, b: Identity | undefined): boolean {
  return a !== undefined && a.ssi === b?.ssi && a.mni === b.mni;
}

function role<T>(glossary: Glossary, kind: string, text: string, expected: string): T {
  const value = glossary.lookup(kind, text);
  if (value === undefined) throw new WordError(`"${text}" is neither a role of this case nor ${expected}`);
  return value as T;
}

export const mni: Element<number> = {
  read(reader, name) {
    const value = reader.uint(name, 24);
    reader.explain(showMni(value));
    return value;
  },
  write(writer, value, name) {
    writer.uint(name, 24, value);
    writer.explain(showMni(value));
  },
  parse: (text, glossary) => parseMni(text) ?? role(glossary, 'mni', text, 'an MNI such as 901-9999'),
  show: showMni,
};

function readIdentity(reader: Reader, name: string, whole: boolean): Identity {
  const ssi = reader.uint(`${name} SSI`, 24);
  return whole ? { ssi, mni: mni.read(reader, `${name} extension`, {}) } : { ssi };
}

function writeIdentity(writer: Writer, name: string, value: Address, whole: boolean): void {
  writer.uint(`${name} SSI`, 24, value.ssi);
  if (whole) mni.write(writer, value.mni as number, `${name} extension`, {});
}

/** An SSI and an extension, with no address type. */
export const tsi: Element<Tsi> = {
  read: (reader, name) => readIdentity(reader, name, true) as Tsi,
  write: (writer, value, name) => writeIdentity(writer, name, writer.object(name, value, ['ssi', 'mni']), true),
  parse: (text, glossary) => (parseIdentity(text) as Tsi) ?? role(glossary, 'tsi', text, 'a TSI such as 901-9999-2002'),
  show: showAddress,
};

/** An MNI and then an SSI. */
export const tsiNetworkFirst: Element<Tsi> = {
  ...tsi,
  read: (reader, name) => ({ mni: mni.read(reader, `${name} MNI`, {}), ssi: reader.uint(`${name} SSI`, 24) }),
  write(writer, value, name) {
    writer.object(name, value, ['ssi', 'mni']);
    mni.write(writer, value.mni, `${name} MNI`, {});
    writer.uint(`${name} SSI`, 24, value.ssi);
  },
};

const TYPE = { sna: 0, ssi: 1, tsi: 2, external: 3 };
const TYPE_NAMES = ['SNA', 'SSI', 'TSI', 'External subscriber number'];

interface AddressForms {
  sna?: boolean;
  external?: boolean;
  typeWidth?: number;
  /** A further type value that is valid and that nothing follows. */
  bare?: number;
}

/** An address type and the identity that it announces (EN 300 392-9 clause 8.4.1). */
export function addressOf({ sna = false, external = false, typeWidth = 2, bare }: AddressForms): Element<Address> {
  const allowed = [sna, true, true, external];
  return {
    read(reader, name) {
      const type = reader.uint(`${name} address type`, typeWidth);
      if (!allowed[type]) {
        if (type !== bare) reader.flag(`the address type ${type} is not used here`);
        return { type };
      }
      reader.explain(TYPE_NAMES[type]);
      if (type === TYPE.sna) return { sna: reader.uint(`${name} short number address`, 8) };
      if (type === TYPE.external) return { external: externalRestriction.read(reader, name, {}) };
      return readIdentity(reader, name, type === TYPE.tsi);
    },
    write(writer, value, name) {
      writer.object(name, value);
      const form = (['type', 'sna', 'external'] as const).find((key) => value[key] !== undefined);
      writer.object(name, value, form ? [form] : ['ssi', 'mni']);
      if (form === 'type') return writer.uint(`${name} address type`, typeWidth, value.type);
      const type = TYPE[form ?? (value.mni === undefined ? 'ssi' : 'tsi')];
      if (!allowed[type]) writer.fail(name, `cannot be given as ${TYPE_NAMES[type]}`);
      writer.uint(`${name} address type`, typeWidth, type);
      writer.explain(TYPE_NAMES[type]);
      if (form === 'sna') writer.uint(`${name} short number address`, 8, value.sna);
      else if (value.external) externalRestriction.write(writer, value.external, name, {});
      else writeIdentity(writer, name, value, type === TYPE.tsi);
    },
    parse(text, glossary) {
      const [, form, detail = ''] = /^(SNA|address type|external:) (.+)$/.exec(text) ?? [];
      if (form === 'external:') return { external: externalRestriction.parse?.(detail, glossary) };
      if (form) return { [form === 'SNA' ? 'sna' : 'type']: Number(detail) };
      const identity = parseIdentity(text);
      if (!identity) return role(glossary, 'address', text, 'an identity such as 2002 or 901-9999-2002');
      return identity.mni === undefined
        ? ((glossary.lookup('ssi', text) as Address | undefined) ?? identity)
        : identity;
    },
    show: showAddress,
  };
}

/** An SSI or a TSI. */
export const address = addressOf({});

/** The other form of clause 8.4.1: an SSI, a bit that says whether an extension follows, and the extension. */
export const ssiWithOptionalMni: Element<Identity> = {
  read(reader, name) {
    const ssi = reader.uint(`${name} SSI`, 24);
    return reader.uint('MNI present', 1) ? { ssi, mni: mni.read(reader, `${name} extension`, {}) } : { ssi };
  },
  write(writer, value, name) {
    writer.uint(`${name} SSI`, 24, writer.object(name, value, ['ssi', 'mni']).ssi);
    writer.uint('MNI present', 1, Number(value.mni !== undefined));
    if (value.mni !== undefined) mni.write(writer, value.mni, `${name} extension`, {});
  },
};
