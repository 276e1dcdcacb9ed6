/** Which LCP (RFC 1661 section 6) and IPCP (RFC 1332) options this end asks for and grants. */
import type { Option, Policy } from './control';

/** The addresses of local mode (EN 300 392-5 clause 4.10.2). */
const TE_ADDRESS = Buffer.of(10, 0, 0, 100);
const MT_ADDRESS = Buffer.of(10, 0, 0, 101);
const ZERO = Buffer.alloc(4);

const LCP = { mru: 1, accm: 2, authentication: 3, magic: 5, pfc: 7, acfc: 8 } as const;
const lcpValueOctets: Record<number, number> = {
  [LCP.mru]: 2,
  [LCP.accm]: 4,
  [LCP.magic]: 4,
  [LCP.pfc]: 0,
  [LCP.acfc]: 0,
};
const PAP = Buffer.of(0xc0, 0x23);
const IP_ADDRESS = 3;

function newMagic(): Buffer {
  const magic = Buffer.allocUnsafe(4);
  magic.writeUInt32BE(1 + Math.floor(Math.random() * 0xfffffffe));
  return magic;
}

export class LcpPolicy implements Policy {
  wanted: Option[] = [{ type: LCP.magic, value: newMagic() }];
  /** Whether the peer wants this end to authenticate itself with PAP. */
  pap = false;
  private echoes = 0;

  constructor(private readonly onLoopback: () => void) {}

  get magic(): Buffer {
    return this.wanted[0]?.value ?? ZERO;
  }

  judge({ type, value }: Option): 'ack' | 'reject' | Buffer {
    if (type === LCP.authentication) return value.equals(PAP) ? 'ack' : PAP;
    if (value.length !== lcpValueOctets[type]) return 'reject';
    if (type !== LCP.magic) return 'ack';
    if (value.equals(ZERO)) return newMagic();
    if (!value.equals(this.magic)) return 'ack';
    if (++this.echoes >= 3) this.onLoopback();
    return newMagic();
  }

  granted(options: Option[]): void {
    this.pap = options.some(({ type }) => type === LCP.authentication);
  }

  proposed({ type }: Option): void {
    if (type === LCP.magic) this.wanted = [{ type, value: newMagic() }];
  }
}

export class IpcpPolicy implements Policy {
  wanted: Option[];
  local: Buffer;
  /** Fixed: in wide mode too the TE sends to the MT's local address. */
  readonly remote: Buffer;

  constructor(private readonly role: 'te' | 'mt') {
    [this.local, this.remote] = role === 'te' ? [TE_ADDRESS, MT_ADDRESS] : [MT_ADDRESS, TE_ADDRESS];
    this.wanted = [{ type: IP_ADDRESS, value: this.local }];
  }

  judge({ type, value }: Option): 'ack' | 'reject' | Buffer {
    if (type !== IP_ADDRESS || value.length !== 4) return 'reject';
    const acceptable = this.role === 'te' ? !value.equals(ZERO) : value.equals(this.remote);
    return acceptable ? 'ack' : this.remote;
  }

  granted(): void {}

  proposed({ type, value }: Option): void {
    if (this.role !== 'te' || type !== IP_ADDRESS || value.length !== 4 || value.equals(ZERO)) return;
    this.local = value;
    this.wanted = [{ type, value }];
  }
}
