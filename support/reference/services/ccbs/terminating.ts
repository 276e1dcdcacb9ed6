import { sameTsi, type Ss } from '../../../pdus';
import { CCBSI } from '../../../services/ccbs/pdus';
import type { SwmiCore } from '../../swmi/core';
import type { Origin } from '../../swmi/part';

/** The terminating SwMI's part in EN 300 392-12-13: watching a busy user for a neighbour. */
export class Terminating {
  private watching: { request: Ss<'CCBS MONITOR'>; origin: Origin }[] = [];

  constructor(private readonly core: SwmiCore) {}

  monitor(request: Ss<'CCBS MONITOR'>, origin: Origin): void {
    const { ccbsi, callingParty, calledParty, callPriority, basicServiceInformation } = request;
    const known = this.core.directory.find(calledParty)?.location === 'here';
    const valid = ccbsi > CCBSI.dummy && ccbsi <= CCBSI.most;
    const rejectCause = !valid ? 'Invalid CCBSI reference' : known ? undefined : 'Other long term denial';
    const { latitude } = this.core.rig;
    const echoed = { ccbsi, callingParty, calledParty, basicServiceInformation };
    origin.reply([
      {
        pdu: 'CCBS MONITOR ACK',
        ...echoed,
        result: rejectCause ? 'Unsuccessful' : 'Successful',
        rejectCause,
        // Note 4 of table 26 lets the called side downgrade these two.
        callPriority: latitude.pick(callPriority, Math.min(callPriority, 1)),
        areaSelection: latitude.pick(0, 1),
        retainCapability: 'Retain',
      },
    ]);
    if (rejectCause) return;
    this.cancel(request);
    this.watching.push({ request, origin });
    this.review();
  }

  cancel({ ccbsi, callingParty }: Ss<'CCBS CANCELLATION' | 'CCBS MONITOR'>): void {
    this.watching = this.watching.filter(
      ({ request }) => !sameTsi(request.callingParty, callingParty) || (ccbsi !== CCBSI.all && request.ccbsi !== ccbsi),
    );
  }

  review(): void {
    const { calls, directory } = this.core;
    const free = this.watching.filter(({ request }) => !calls.isBusy(directory.find(request.calledParty)));
    this.watching = this.watching.filter((one) => !free.includes(one));
    for (const { request, origin } of free) {
      const { ccbsi, callingParty, calledParty } = request;
      origin.reply([{ pdu: 'CCBS FREE-NOTIFICATION', ccbsi, callingParty, calledParty }]);
    }
  }
}
