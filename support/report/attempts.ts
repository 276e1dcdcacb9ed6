import type { CaseResult } from '../judge/results';
import { isWorse } from '../judge/verdict';

const REMARK = /^(unstable|unfinished) \(.*?\): /;

/** Adds an attempt under --repeat to those before it. The worst stands for the case, and a clean pass is the best. */
export function withAttempt(before: CaseResult | undefined, latest: CaseResult, repeat: number): CaseResult {
  if (repeat === 1) return latest;
  const attempts = [...(before?.attempts ?? []), latest.verdict];
  const worst = before && !stands(latest, before) ? before : latest;
  const pending = attempts.length < repeat;
  const remark =
    new Set(attempts).size > 1
      ? `unstable (${attempts.join(', ')}): `
      : pending
        ? `unfinished (${attempts.length} of ${repeat} attempts): `
        : '';
  return { ...worst, attempts, pending: pending || undefined, reason: remark + worst.reason.replace(REMARK, '') };
}

/** Whether an attempt takes the place of those before it. */
export function stands(latest: CaseResult, before: CaseResult): boolean {
  const blemishes = ({ warnings, provisional }: CaseResult): number => warnings.length + provisional.length;
  return latest.verdict === before.verdict
    ? blemishes(latest) > blemishes(before)
    : isWorse(latest.verdict, before.verdict);
}
