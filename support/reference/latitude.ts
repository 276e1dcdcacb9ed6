/** A small seeded generator (mulberry32): numbers from 0 up to 1. */
export function seeded(seed: number): () => number {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** The choices that the standards leave to an implementation. Without a seed, always the first and plainest. */
export class Latitude {
  private readonly random: (() => number) | undefined;

  constructor(seed?: number) {
    this.random = seed === undefined ? undefined : seeded(seed);
  }

  pick<T>(...choices: [T, ...T[]]): T {
    return choices[this.below(choices.length)] as T;
  }

  /** False without a seed. */
  sometimes(chance = 0.5): boolean {
    return this.random !== undefined && this.random() < chance;
  }

  /** 0 without a seed. */
  below(limit: number): number {
    return Math.floor((this.random?.() ?? 0) * limit);
  }
}
