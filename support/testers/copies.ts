import type { TrackedMessage } from '../calls/call';
import { type AirAddress, comesOnce, endsCall } from '../calls/message';
import type { Stage } from './tester';

/** Where a copy could be taken for the answer to what the harness sends next, the harness lets the copies pass first. */

/** Networks send the copies of a PDU one or two TDMA frames, of 57 ms each, apart. */
const COPY_GAP_MS = 200;

/** Waits until `gap` has passed since the time that `latest` gives, but for no longer than the response timer. */
async function quiet(
  { inbox, session: { clock }, bench }: Stage,
  latest: () => number | undefined,
  gap: number,
): Promise<void> {
  const giveUp = clock.now() + bench.timers.response;
  const left = (): number => Math.min((latest() ?? -Infinity) + gap, giveUp) - clock.now();
  while (left() >= 1) {
    const before = clock.now();
    await inbox.until(() => false, left());
    if (clock.now() === before) return;
  }
}

/** The refusal of a user's next call may have the very bits of the last. */
export async function letRefusalPass(stage: Stage, user: AirAddress): Promise<void> {
  const leg = stage.session.tracker.calls.legsAt(user).at(-1);
  if (leg?.firstAnswer && endsCall(leg.firstAnswer.fields.pdu))
    await quiet(stage, () => leg.call.lastActive, COPY_GAP_MS);
}

function hasSentCopy({ recorder }: Stage): boolean {
  for (const { fromIut, copy } of recorder.messages.keys()) if (fromIut && copy) return true;
  return false;
}

/** For an IUT that repeats itself. Before a step only those PDUs matter that can rightly come again. */
export async function letCopiesPass(stage: Stage, ofAnyPdu = false): Promise<void> {
  const { recorder, session } = stage;
  const received = (): TrackedMessage[] => [...recorder.messages.keys()].filter(({ fromIut }) => fromIut);
  const calibrated = session.calibration?.copyGapMs;
  if (calibrated === undefined && (ofAnyPdu || !hasSentCopy(stage))) return;
  const latest = (): number | undefined =>
    received().findLast(({ fields }) => ofAnyPdu || !comesOnce(fields.pdu))?.time;
  await quiet(stage, latest, Math.max(COPY_GAP_MS, (calibrated ?? 0) * 1.5));
}
