/**
 * The calls that a tap has failed to show. If it only lags they will yet come, and one of them could pass for a later
 * case's call. The next in line would then follow within the longest time that lay between two of them.
 */
export class TapArrears {
  private lastCall: number | undefined;
  private longestGap = 0;

  /** `times` are those at which the calls were made. */
  add(times: readonly number[]): void {
    for (const time of times) {
      this.longestGap = Math.max(this.longestGap, time - (this.lastCall ?? time));
      this.lastCall = time;
    }
  }

  /** For how long no further call must show, to prove that the one made at `time` is the one that was seen. */
  proofFor(time: number): number | undefined {
    return this.lastCall === undefined ? undefined : Math.max(this.longestGap, time - this.lastCall);
  }

  clear(): void {
    this.lastCall = undefined;
    this.longestGap = 0;
  }
}
