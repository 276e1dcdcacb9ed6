import { Latitude } from './latitude';

const FRAME_MS = 170 / 3;
const MULTIFRAME_MS = 18 * FRAME_MS;

/** How a PDU is sent again, bit for bit. */
export interface Repetition {
  /** How many copies follow the first. */
  copies: number;
  gapMs: number;
}

export const ONCE: Repetition = { copies: 0, gapMs: 0 };

/** What a network may send several times over, in case a terminal misses it. */
export const REPEATABLE = [
  'D-CALL PROCEEDING',
  'D-ALERT',
  'D-CONNECT',
  'D-CONNECT ACKNOWLEDGE',
  'D-TX GRANTED',
  'D-TX CEASED',
  'D-RELEASE',
];

/** The last copy of a D-RELEASE comes within this time of the first. */
export const RELEASE_COPIES_MS = 400;

/**
 * The lawful ways of real networks and radios. A variant keeps to its habits, where it makes each choice of its
 * `Latitude` anew. Without a seed it has none.
 */
export class Habits {
  constructor(private readonly seed: number | undefined) {}

  /** For a habit that only one service has. */
  has(habit: string): boolean {
    return this.latitudeFor(habit).sometimes();
  }

  /** A release up to six times, a frame apart. The rest up to four times, at once or one or two frames apart. */
  repeats(pdu: string): Repetition {
    if (!REPEATABLE.includes(pdu)) return ONCE;
    const latitude = this.latitudeFor(pdu);
    if (!latitude.sometimes(0.6)) return ONCE;
    if (pdu === 'D-RELEASE') return { copies: 1 + latitude.below(5), gapMs: Math.round(FRAME_MS) };
    return { copies: 1 + latitude.below(3), gapMs: Math.round(latitude.below(3) * FRAME_MS) };
  }

  /** An individual D-SETUP while it is unanswered, for about a minute. */
  get paging(): Repetition {
    return this.has('paging') ? { copies: 23, gapMs: Math.round(2.5 * MULTIFRAME_MS) } : ONCE;
  }

  /** A group call's D-SETUP while the call lasts, for some minutes. */
  get lateEntry(): Repetition {
    const multiframes = this.latitudeFor('late entry').pick(0, 2, 5);
    return multiframes > 0 ? { copies: 60, gapMs: Math.round(multiframes * MULTIFRAME_MS) } : ONCE;
  }

  /** A terminal's U-SETUP, U-ALERT, U-CONNECT or U-DISCONNECT while it is unanswered. */
  get resending(): Repetition {
    return { copies: this.latitudeFor('resending').below(3), gapMs: 700 };
  }

  /** The refusal of a U-SETUP has a call identifier of its own, and not the dummy. */
  get refusesWithIdentifier(): boolean {
    return this.has('refuses with an identifier');
  }

  /** The D-RELEASE for a U-DISCONNECT of an ended call has the terminal's cause, and not "invalid call identifier". */
  get echoesCause(): boolean {
    return this.has('echoes the cause');
  }

  /** The caller of a group call hears of its end under the group's address alone. */
  get releasesGroupOnly(): boolean {
    return this.has('releases the group only');
  }

  /** A new call takes the lowest identifier that is free. */
  get reusesIdentifiers(): boolean {
    return this.has('reuses identifiers');
  }

  /** An individual call is passed over in silence, and not refused, where the PICS has none. */
  get ignoresIndividualCalls(): boolean {
    return this.has('ignores individual calls');
  }

  /** What a U-FACILITY gets if it holds nothing but a reserved SS type. */
  get answerToReservedType(): 'reject PDU' | 'function not supported' | 'nothing' {
    return this.latitudeFor('reserved SS type').pick('reject PDU', 'function not supported', 'nothing');
  }

  /** Each habit has a generator to itself, so that a new habit changes no other under any seed. */
  private latitudeFor(habit: string): Latitude {
    if (this.seed === undefined) return new Latitude();
    return new Latitude(
      [...habit].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16_777_619), this.seed),
    );
  }
}
