/** What the outputs say of recordings, in plain text. */
import type { RecordingSummary, RunRecord } from './record';
import { counted } from './text';

/** "48 CMCE PDUs (14 uplink, 34 downlink) in 3 calls". */
export function contentsOf({ uplink, downlink, calls, undecodable }: RecordingSummary): string {
  if (uplink + downlink === 0) return 'no CMCE PDU';
  const directions = uplink > 0 ? `${uplink} uplink, ${downlink} downlink` : 'downlink only';
  const broken = undecodable > 0 ? `; ${undecodable} of them cannot be decoded` : '';
  return `${counted(uplink + downlink, 'CMCE PDU')} (${directions}), ${counted(calls, 'call')}${broken}`;
}

export const lossesOf = ({ lost }: RecordingSummary): string[] =>
  lost.map(({ what, count, first }) => `${count} × ${what}, ${count > 1 ? 'the first ' : ''}at ${first}`);

export function recordingLines(recording: RecordingSummary): string[] {
  const { name, format, hint } = recording;
  return [
    `${name}: ${format}, ${contentsOf(recording)}${hint ? `; ${hint}` : ''}`,
    ...lossesOf(recording).map((loss) => `  not read: ${loss}`),
  ];
}

/** What these recordings cannot show. */
export function limitsOf({ recorded }: RunRecord): string[] {
  const { recordings = [], withBench } = recorded ?? {};
  const unfinished = recordings.reduce((sum, { unfinishedCalls }) => sum + unfinishedCalls, 0);
  return [
    recordings.some(({ uplink, downlink }) => uplink === 0 && downlink > 0) &&
      'With the downlink alone, what the terminals asked for and answered is unknown.',
    recordings.some(({ lost, undecodable }) => lost.length + undecodable > 0) &&
      'Where something could not be read, a missing answer proves nothing, and was not held against anybody.',
    unfinished > 0 && `The end of ${counted(unfinished, 'call')} is not recorded.`,
    withBench
      ? 'A user whom the bench file does not list is taken to have no privilege to see a restricted identity.'
      : 'With no bench file, no subscription is known. A restriction that was asked for and not kept is only a warning.',
  ].filter((limit) => typeof limit === 'string');
}
