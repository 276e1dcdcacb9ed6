import { lateEntryTime } from '../support/bench/bench';
import { letTimerRunOut, timerKey } from '../support/testers/service-timers';
import { noting } from '../support/testers/vocabulary';
import type { Keywords } from './keywords';

const plain = noting({});
const timed = noting({ needs: (needs, timer: string) => needs.timers.add(timerKey(timer)) });

/** The passing of time. */
export function timeSteps({ When }: Keywords): void {
  When('the {timer} timer runs out', timed, function (timer) {
    return letTimerRunOut(this.tnss, timer);
  });

  When('the late entry time passes', plain, function () {
    return this.tnss.inbox.pass(lateEntryTime(this.tnss.bench));
  });

  When('{count} silence period(s) pass(es)', plain, function (count) {
    return this.tnss.inbox.pass(count * this.tnss.bench.timers.silence);
  });
}
