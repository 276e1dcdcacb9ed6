import type { Fault } from './faults/kit';
import type { Provision } from './swmi/directory';
import type { SwmiService } from './swmi/part';
import type { TerminalService } from './terminal/part';

/** A bench timer's value in simulated time, and the shorter one that keeps a campaign in real time quick. */
export interface TimerValues {
  simulated: string;
  real: string;
}

/** All that the reference implementations know of one supplementary service. */
export interface ReferenceService extends SwmiService, TerminalService {
  subscribers: Provision;
  timers?: Record<string, TimerValues>;
  faults: readonly Fault[];
}
