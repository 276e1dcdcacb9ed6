import { identitiesWithin } from '../../pdus/identities-within';
import type { Envelope } from '../rig';
import type { Directory } from '../swmi/directory';
import type { AnyPdu } from './kit';

export interface Passed {
  value: AnyPdu;
  envelope: Envelope<AnyPdu>;
}

type Direction = 'sent' | 'received';

/**
 * The latest PDUs of each name. Many defects take those for the call in hand's. So that they still show when cases run side
 * by side, each set of subscribers has a history of its own.
 */
export class History {
  private latest = new Map<string, { passed: Passed; set: number | undefined }[]>();
  private readonly sets: Map<number, number>;

  constructor({ all }: Directory) {
    this.sets = new Map(all.filter(({ number }) => !number).map(({ ssi, set = 0 }) => [ssi, set]));
  }

  /** A message that names no subscriber may be of any set. */
  setOf({ link, ssi, value }: Envelope): number | undefined {
    const named = link === 'air' && ssi !== undefined ? [{ ssi }] : identitiesWithin(value);
    return named.map((one) => this.sets.get(one.ssi)).find((set) => set !== undefined);
  }

  note(direction: Direction, passed: Passed, set: number | undefined): void {
    const key = `${direction} ${passed.value.pdu}`;
    const others = (this.latest.get(key) ?? []).filter((one) => one.set !== set);
    this.latest.set(key, [...others, { passed, set }]);
  }

  last(direction: Direction, name: string, set: number | undefined): Passed | undefined {
    const fits = (one: { set: number | undefined }): boolean =>
      set === undefined || one.set === undefined || one.set === set;
    return this.latest.get(`${direction} ${name}`)?.findLast(fits)?.passed;
  }

  forget(): void {
    this.latest = new Map();
  }
}
