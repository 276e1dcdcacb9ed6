import { createHash } from 'node:crypto';

/** Seeded choices. The same name always gives the same ones. */
export class Dice {
  private state: number;

  constructor(name: string) {
    this.state = createHash('sha256').update(name).digest().readUInt32BE(0) || 1;
  }

  /** From 0 to `limit` - 1, by xorshift. */
  below(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  chance(probability: number): boolean {
    return this.below(1000) < probability * 1000;
  }

  /** `items` must not be empty. */
  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }

  /** One of the items, or else nothing. */
  maybe<T>(probability: number, items: readonly T[]): T | undefined {
    return this.chance(probability) ? this.pick(items) : undefined;
  }

  /** From one to `most` of the items, in any order. */
  some<T>(items: readonly T[], most: number): T[] {
    const left = [...items];
    const count = Math.min(1 + this.below(most), left.length);
    return Array.from({ length: count }).flatMap(() => left.splice(this.below(left.length), 1));
  }

  weighted<T extends { weight: number }>(items: readonly T[]): T | undefined {
    let mark = this.below(items.reduce((sum, { weight }) => sum + weight, 0));
    return items.find(({ weight }) => (mark -= weight) < 0);
  }
}
