/** HDLC-like framing on an asynchronous line (RFC 1662). */

/** The default MRU, which every peer must accept whatever it negotiates (RFC 1661 6.1). */
export const MAX_INFORMATION_OCTETS = 1500;
/** Address, control, protocol, information and FCS. */
export const MAX_FRAME_OCTETS = MAX_INFORMATION_OCTETS + 6;

export const PROTOCOL = { ip: 0x0021, ipcp: 0x8021, lcp: 0xc021, pap: 0xc023 } as const;

const FLAG = 0x7e;
const ESCAPE = 0x7d;
const GOOD_FCS = 0xf0b8;

const fcsTable = Uint16Array.from({ length: 256 }, (_, octet) => {
  let value = octet;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? (value >>> 1) ^ 0x8408 : value >>> 1;
  return value;
});

function crc(bytes: Buffer): number {
  let value = 0xffff;
  for (const octet of bytes) value = (value >>> 8) ^ (fcsTable[(value ^ octet) & 0xff] as number);
  return value;
}

/** A frame in its full form: FF 03, a two-octet protocol, the information. */
export function frameOf(protocol: number, information: Buffer): Buffer {
  const frame = Buffer.allocUnsafe(information.length + 4);
  frame.writeUInt32BE(0xff030000 + protocol);
  information.copy(frame, 4);
  return frame;
}

/** Adds FCS and flags. Every control character is escaped, which satisfies any ACCM that a peer asks for. */
export function toWire(frame: Buffer): Buffer {
  const wire = Buffer.allocUnsafe(frame.length * 2 + 6);
  let length = 0;
  const put = (octet: number): void => {
    const escaped = octet < 0x20 || octet === FLAG || octet === ESCAPE;
    if (escaped) wire[length++] = ESCAPE;
    wire[length++] = escaped ? octet ^ 0x20 : octet;
  };
  const fcs = crc(frame) ^ 0xffff;
  wire[length++] = FLAG;
  for (const octet of frame) put(octet);
  put(fcs & 0xff);
  put(fcs >>> 8);
  wire[length++] = FLAG;
  return wire.subarray(0, length);
}

/** Cuts a byte stream into checked frames, each restored to its full form. */
export class Deframer {
  private readonly buffer = Buffer.allocUnsafe(MAX_FRAME_OCTETS);
  private length = 0;
  private escaped = false;
  private hunting = true;

  constructor(
    private readonly onFrame: (frame: Buffer) => void,
    private readonly onNoise: (what: string) => void,
  ) {}

  feed(bytes: Buffer): void {
    for (const octet of bytes) {
      if (octet === FLAG) this.endFrame();
      // The default ACCM stays in force toward this end, so a bare control character was added by the line.
      else if (this.hunting || octet < 0x20) continue;
      else if (octet === ESCAPE && !this.escaped) this.escaped = true;
      else if (this.length === MAX_FRAME_OCTETS) {
        this.hunting = true;
        this.onNoise(`PPP frame of more than ${MAX_FRAME_OCTETS} octets`);
      } else {
        this.buffer[this.length++] = this.escaped ? octet ^ 0x20 : octet;
        this.escaped = false;
      }
    }
  }

  private endFrame(): void {
    const raw = this.buffer.subarray(0, this.length);
    // RFC 1662 4.3: short and aborted frames are not errors.
    const discard = this.hunting || this.escaped || raw.length < 4;
    this.length = 0;
    this.escaped = this.hunting = false;
    if (discard) return;
    if (crc(raw) !== GOOD_FCS) return this.onNoise(`PPP frame of ${raw.length} octets with a bad FCS`);
    const body = raw.subarray(raw[0] === 0xff && raw[1] === 0x03 ? 2 : 0, -2);
    const width = (body[0] ?? 0) & 1 ? 1 : 2;
    if (body.length < width) return this.onNoise('PPP frame without a protocol field');
    this.onFrame(frameOf(body.readUIntBE(0, width), body.subarray(width)));
  }
}
