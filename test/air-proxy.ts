import type { Role } from '../support/bench/bench';
import { decode, encode } from '../support/codec';
import { downlink, uplink } from '../support/pdus';
import { type ReferenceOptions, referenceSite } from '../support/run/reference-bench';
import type { Site } from '../support/run/wiring';
import { loadSuite } from '../support/suite/suite';

export interface Passing {
  ssi: number;
  group: boolean;
  bits: string;
  /** Empty where the bits do not decode. */
  value: any;
}

export interface Hooks {
  /** Call `deliver` any number of times, now or after a delay. Changed `value`s are encoded. */
  fromIut?(pdu: Passing, deliver: (pdu: Partial<Passing>, afterMs?: number) => void): void;
  /** Return false to keep the PDU from the IUT. */
  toIut?(pdu: Passing, answer: (pdu: Partial<Passing>, afterMs?: number) => void): boolean | undefined;
}

export const SUITE = loadSuite();

export const casesWhere = (role: Role, test: (one: (typeof SUITE.cases)[0]['summary']) => boolean) =>
  SUITE.cases.filter(({ summary }) => summary.role === role && test(summary));

export const named = (...ids: string[]) => SUITE.cases.filter(({ summary }) => ids.includes(summary.id));

/** The reference, declared as real equipment, with a hand on each PDU of its air link. */
export function behindProxy(role: 'swmi' | 'terminal', hooks: Hooks, options: ReferenceOptions = {}): Site {
  const site = referenceSite(role, options);
  const [fromIut, toIut]: any[] = role === 'swmi' ? [downlink, uplink] : [uplink, downlink];
  const read = (bytes: Buffer, family: any): Passing | undefined => {
    const line = JSON.parse(bytes.toString());
    if (line.type !== 'pdu') return undefined;
    try {
      return { ...line, value: decode(family, line.bits).value };
    } catch {
      return { ...line, value: {} };
    }
  };
  const wire: Site['wire'] = () => {
    const wiring = site.wire();
    const air = async () => {
      const far = await wiring.air();
      const deliverFor = (original: Passing) => (pdu: Partial<Passing>, afterMs?: number) => {
        const { ssi, group } = { ...original, ...pdu };
        const bits =
          pdu.value && pdu.value !== original.value ? encode(fromIut, pdu.value).bits : (pdu.bits ?? original.bits);
        const send = () => near.onData(Buffer.from(`${JSON.stringify({ type: 'pdu', ssi, group, bits })}\n`));
        return afterMs === undefined ? send() : void site.clock.after(afterMs, send);
      };
      const near = {
        ...far,
        write(bytes: Buffer) {
          const pdu = read(bytes, toIut);
          if (!pdu || hooks.toIut?.(pdu, (one, afterMs = 0) => deliverFor(pdu)(one, afterMs)) !== false)
            far.write(bytes);
        },
      };
      far.onData = (bytes) => {
        const pdu = read(bytes, fromIut);
        return pdu && hooks.fromIut ? hooks.fromIut(pdu, deliverFor(pdu)) : near.onData(bytes);
      };
      return near;
    };
    return { ...wiring, air };
  };
  return { ...site, bench: { ...site.bench, iut: { ...site.bench.iut, reference: false } }, wire };
}

/** Each PDU of these names comes `times` times in all, whatever has happened to its call since. */
export const repeating = (names: RegExp, times: number, apartMs: number): Hooks => ({
  fromIut(pdu, deliver) {
    deliver(pdu);
    for (let i = 1; i < times && names.test(pdu.value.pdu); i++) deliver(pdu, apartMs === 0 ? undefined : i * apartMs);
  },
});
