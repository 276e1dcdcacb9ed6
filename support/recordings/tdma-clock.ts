const SLOT_MS = 85 / 6;
const SLOTS_IN_MULTIFRAME = 4 * 18;
const SLOTS_IN_HYPERFRAME = SLOTS_IN_MULTIFRAME * 60;
/** A receiver may report a slot a little out of turn. */
const SLOTS_OUT_OF_TURN = 8;

export const slotNumber = (multiframe: number, frame: number, slot: number): number =>
  (multiframe * 18 + frame) * 4 + slot;

export const tdmaMs = (hyperframe: number, slots: number): number =>
  (hyperframe * SLOTS_IN_HYPERFRAME + slots) * SLOT_MS;

/** Makes milliseconds of TDMA time that has no hyperframe number, and so starts again every 61.2 s. */
export class TdmaClock {
  private latest: number | undefined;
  private elapsed = 0;

  timeAt(slots: number): number {
    this.latest ??= slots;
    const ahead = (((slots - this.latest) % SLOTS_IN_HYPERFRAME) + SLOTS_IN_HYPERFRAME) % SLOTS_IN_HYPERFRAME;
    const behind = SLOTS_IN_HYPERFRAME - ahead;
    // sq5bpf's fork keeps the old multiframe number until it next hears a synchronization burst.
    const forward = behind <= 2 * SLOTS_IN_MULTIFRAME ? ahead % SLOTS_IN_MULTIFRAME : ahead;
    const step = behind <= SLOTS_OUT_OF_TURN ? 0 : forward;
    this.latest += step;
    this.elapsed += step;
    return tdmaMs(0, this.elapsed);
  }
}
