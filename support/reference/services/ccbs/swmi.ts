import { carried } from '../../../pdus';
import type { CallActions } from '../../swmi/call';
import type { SwmiCore } from '../../swmi/core';
import type { SwmiPart } from '../../swmi/part';
import { Originating } from './originating';
import { Terminating } from './terminating';

/** The SwMI of user A, and that of user B. */
export function ccbsSwmi(core: SwmiCore, control: CallActions): SwmiPart {
  const originating = new Originating(core, control);
  const terminating = new Terminating(core);
  return {
    admits(call) {
      const recall = call.setUp && carried(call.setUp).find((ssPdu) => ssPdu.pdu === 'CCBS CCBSI');
      return !recall || !core.rig.supports('ccbs.recall') || originating.acceptRecall(call, recall.ccbsi);
    },
    leaving: (call) => originating.identifierOf(call),
    alerted: (call) => originating.completed(call),
    connecting(call) {
      originating.completed(call);
      return {};
    },
    releasing: (call, cause, by) => originating.failed(call, cause, by),
    released() {
      originating.review();
      terminating.review();
    },
    serve(ssPdu, origin) {
      const { local } = origin;
      switch (ssPdu.pdu) {
        case 'CCBS REQUEST':
          return local && originating.request(ssPdu, local);
        case 'CCBS CANCEL':
          return local && originating.cancel(ssPdu, local);
        case 'CCBS LIST':
          return local && originating.list(ssPdu, local);
        case 'CCBS MONITOR ACK':
        case 'CCBS FREE-NOTIFICATION':
          return originating.fromNeighbour(ssPdu);
        case 'CCBS MONITOR':
          return terminating.monitor(ssPdu, origin);
        case 'CCBS CANCELLATION':
          return terminating.cancel(ssPdu);
      }
    },
  };
}
