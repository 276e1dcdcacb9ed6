import type { Call, TrackedMessage } from '../calls/call';
import { type AirAddress, fieldsOf, type Sighting } from '../calls/message';
import { CallTracker } from '../calls/tracker';
import { CodecError, type CodecOptions, type Coded, decode, type Family } from '../codec';
import { tryDecode } from '../links/monitor';
import { type Address, communicationType, downlink, uplink } from '../pdus';
import type { RecordingSummary } from '../report/record';
import type { FoundPdu, RecordingReader } from './reader';

/** A PDU of a recording, and what it belongs to. */
export interface RecordedMessage extends TrackedMessage {
  place: AirAddress;
  /** Counts the recording's messages from 0. */
  seq: number;
  where: string;
  stamp?: string;
}

/** Stands for the address of a PDU whose recording gives none. No subscriber has it. */
export const UNKNOWN_SSI = 0;

/** How many messages may pass between two looks for calls that have ended. */
export const BATCH_MESSAGES = 64;
/** After its last message, a call may yet get copies and answers. Where there is no clock, messages are counted. */
const SETTLING = { ms: 10_000, messages: 1024 };
/** A call whose end was not heard is given up after this. */
const LONGEST_SILENCE_MS = 30 * 60_000;
export const MAX_OPEN_CALLS = 256;
export const MAX_MESSAGES_OF_RECORDED_CALL = 1000;
const MAX_HELD_MESSAGES = 10_000;
const MAX_GROUPS = 10_000;
const MAX_KINDS_OF_LOSS = 32;

export const messagesOf = (call: Call): RecordedMessage[] => call.messages as RecordedMessage[];

const lastOf = (call: Call): RecordedMessage => call.messages.at(-1) as RecordedMessage;

/** The identifier by which the recording's own lines name a call. */
export const identifierOf = ({ legs }: Call): number | undefined => legs.find(({ id }) => id !== undefined)?.id;

export const partyAt = ({ ssi, group }: AirAddress): string =>
  ssi === UNKNOWN_SSI ? 'unknown user' : `${group ? 'group' : 'user'} ${ssi}`;

type Counts = Omit<RecordingSummary, 'name' | 'format' | 'hint' | 'digest'>;

export function decodePdu(
  { direction, bits }: Pick<FoundPdu, 'direction' | 'bits'>,
  codec: CodecOptions,
): Coded | CodecError {
  return tryDecode(() => decode((direction === 'uplink' ? uplink : downlink) as Family, bits, codec));
}

/** Follows the calls of one recording in bounded memory, and counts what it holds and what it lacks. */
export class RecordedTraffic {
  readonly counts: Counts = { uplink: 0, downlink: 0, calls: 0, unfinishedCalls: 0, undecodable: 0, lost: [] };
  /** The `seq` of the first message after the latest loss. */
  wholeFrom = -1;
  private readonly tracker = new CallTracker('recording');
  private readonly groups: Set<number>;
  private seq = 0;
  private time = 0;

  /** `groups` are the addresses that are known to be groups. `responseMs` is how long an answer may take. */
  constructor(
    groups: Iterable<number> = [],
    private readonly responseMs = 0,
  ) {
    this.groups = new Set(groups);
  }

  lost(what: string, where: string): void {
    const { lost } = this.counts;
    const kind = lost.find((one) => one.what === what) ?? (lost.length >= MAX_KINDS_OF_LOSS ? lost.at(-1) : undefined);
    if (kind) kind.count++;
    else lost.push({ what, count: 1, first: where });
    this.wholeFrom = this.seq;
  }

  summary(name: string, reader: RecordingReader | undefined): RecordingSummary {
    return { name, format: reader?.name ?? '', hint: this.seq === 0 ? reader?.hint : undefined, ...this.counts };
  }

  /** Undefined for a PDU that counts as lost. */
  follow(found: FoundPdu, read: Coded | CodecError): RecordedMessage | undefined {
    const { direction, ssi, bits, where, stamp, doubtful, fromTester = false } = found;
    const [coded, error] = read instanceof CodecError ? [undefined, read] : [read, undefined];
    if (error && doubtful) return void this.lost('PDU that was not received whole', where);
    this.counts[direction]++;
    if (error) this.counts.undecodable++;
    const followsGap = this.wholeFrom === this.seq;
    if ((error && !fromTester) || ssi === undefined) this.wholeFrom = this.seq + 1;
    this.time = found.time ?? this.time;
    const place = this.placeOf(found, coded);
    const [toNetwork, fromIut, time, seq] = [direction === 'uplink', !fromTester, this.time, this.seq++];
    const sighting = { place, toNetwork, fromIut, time, bits, coded, error, seq, where, stamp, followsGap };
    return (ssi === undefined ? unplaced(sighting) : this.tracker.follow(sighting)) as RecordedMessage;
  }

  /** Whether enough has passed since this message that nothing more can belong with it. */
  hasSettled({ time, seq }: RecordedMessage, times = 1): boolean {
    const ms = Math.max(SETTLING.ms, 2 * this.responseMs);
    return this.time - time >= times * ms || this.seq - seq >= times * SETTLING.messages;
  }

  /** Hands over the calls that have ended and settled, and those that must make room. */
  takeEnded(): Call[] {
    const isOver = (call: Call): boolean =>
      call.live ? this.time - call.lastActive >= LONGEST_SILENCE_MS : this.hasSettled(lastOf(call));
    const { own } = this.tracker.calls;
    const ended = new Set(own.filter((call) => isOver(call) || call.messages.length >= MAX_MESSAGES_OF_RECORDED_CALL));
    const latestFirst = own.filter((call) => !ended.has(call)).sort((a, b) => lastOf(b).seq - lastOf(a).seq);
    let held = 0;
    for (const [i, call] of latestFirst.entries()) {
      held += call.messages.length;
      if (i >= MAX_OPEN_CALLS || held > MAX_HELD_MESSAGES) ended.add(call);
    }
    return this.release(own.filter((call) => ended.has(call)));
  }

  /** Hands over every call, at the end of the recording or of one run of the recorded program. */
  takeAll(): Call[] {
    const calls = this.release(this.tracker.calls.own);
    this.tracker.handTo(undefined);
    return calls;
  }

  private release(calls: Call[]): Call[] {
    this.tracker.calls.forget(new Set(calls));
    this.counts.calls += calls.length;
    this.counts.unfinishedCalls += calls.filter(({ live }) => live).length;
    return calls;
  }

  /** A receiver cannot tell a group's address from a user's, but a set-up says which kind of call it is for. */
  private placeOf({ ssi = UNKNOWN_SSI, group, direction }: FoundPdu, coded: Coded | undefined): AirAddress {
    if (group !== undefined) return { ssi, group };
    const { pdu, basicServiceInformation, calledParty } = (coded?.value ?? {}) as Record<string, unknown>;
    const called = pdu === 'D-SETUP' ? ssi : pdu === 'U-SETUP' ? (calledParty as Address).ssi : undefined;
    if (called !== undefined && communicationType(Number(basicServiceInformation)) !== 0) {
      if (this.groups.size >= MAX_GROUPS) this.groups.delete(this.groups.values().next().value as number);
      this.groups.add(called);
    }
    return { ssi, group: direction === 'downlink' && this.groups.has(ssi) };
  }
}

/** Without its address, a PDU could be put with the wrong party, so it is put with none. */
function unplaced(sighting: Sighting): TrackedMessage {
  return { ...sighting, fields: fieldsOf(sighting), belongs: 'background', copy: false };
}
