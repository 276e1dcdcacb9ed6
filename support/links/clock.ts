export type Cancel = () => void;

/** All protocol time goes through a clock, so that a simulated campaign need not wait for real. */
export interface Clock {
  /** Milliseconds from an arbitrary origin. */
  now(): number;
  /** Runs an action later. */
  after(ms: number, action: () => void): Cancel;
  /** Like `after`, for a time limit that a caller is waiting on. Simulated time moves only toward such a limit. */
  deadline(ms: number, action: () => void): Cancel;
}

function realTimer(ms: number, action: () => void): Cancel {
  if (ms <= 0) {
    const immediate = setImmediate(action);
    return () => clearImmediate(immediate);
  }
  const timer = setTimeout(action, ms);
  return () => clearTimeout(timer);
}

export const realClock: Clock = {
  now: () => performance.now(),
  after: realTimer,
  // The extra turn lets input that arrived during a long pause of this process be read before the limit counts.
  deadline(ms, action) {
    let cancel = realTimer(ms, () => (cancel = realTimer(0, action)));
    return () => cancel();
  },
};

interface Timer {
  at: number;
  action: () => void;
  awaited: boolean;
}

/** For a thread that has nothing to do but a simulation. A tick that a promise asks for waits for all other promises. */
export function oncePromisesSettle(action: () => void): void {
  void Promise.resolve().then(() => process.nextTick(action));
}

/** Jumps from one timer to the next, for as long as someone waits on a deadline. */
export class VirtualClock implements Clock {
  private time = 0;
  private readonly timers: Timer[] = [];
  private awaited = 0;
  private turning = false;

  /** `later` must let all promises settle first. By default the event loop has a turn too, for whatever else waits. */
  constructor(private readonly later: (turn: () => void) => unknown = (turn) => setImmediate(turn)) {}

  now(): number {
    return this.time;
  }

  after(ms: number, action: () => void): Cancel {
    return this.add({ at: this.time + Math.max(0, ms), action, awaited: false });
  }

  deadline(ms: number, action: () => void): Cancel {
    this.awaited++;
    this.wake();
    return this.add({ at: this.time + Math.max(0, ms), action, awaited: true });
  }

  /** Forgets the timers of a simulation that has been thrown away. */
  reset(): void {
    for (const timer of this.timers.filter(({ awaited }) => !awaited)) this.remove(timer);
  }

  private add(timer: Timer): Cancel {
    this.timers.splice(this.timers.findLastIndex((other) => other.at <= timer.at) + 1, 0, timer);
    return () => this.remove(timer);
  }

  private remove(timer: Timer): void {
    const index = this.timers.indexOf(timer);
    if (index < 0) return;
    this.timers.splice(index, 1);
    if (timer.awaited) this.awaited--;
  }

  private wake(): void {
    if (this.turning) return;
    this.turning = true;
    this.later(() => this.turn());
  }

  /** Fires everything due at the next instant, then lets promises settle before time moves again. */
  private turn(): void {
    this.turning = false;
    if (this.awaited === 0) return;
    this.time = this.timers[0]?.at ?? this.time;
    for (let next = this.timers[0]; next && next.at <= this.time; next = this.timers[0]) {
      this.remove(next);
      next.action();
    }
    if (this.awaited > 0) this.wake();
  }
}

export function sleep(clock: Clock, ms: number): Promise<void> {
  return new Promise((resolve) => clock.deadline(ms, resolve));
}

/** Lets callers wait for a condition that event handlers bring about. */
export class Signal {
  private readonly waiters = new Set<() => void>();

  constructor(private readonly clock: Clock) {}

  /** Tells waiters that their condition may have changed. */
  notify(): void {
    for (const waiter of this.waiters) waiter();
  }

  /** Resolves to true as soon as the condition holds, or to false after `ms`. */
  until(condition: () => boolean, ms: number): Promise<boolean> {
    if (condition()) return Promise.resolve(true);
    return new Promise((resolve) => {
      const settle = (met: boolean): void => {
        this.waiters.delete(check);
        cancel();
        resolve(met);
      };
      const check = (): void => {
        if (condition()) settle(true);
      };
      const cancel = this.clock.deadline(ms, () => settle(false));
      this.waiters.add(check);
    });
  }
}
