import type { CallActions } from '../../swmi/call';
import type { SwmiCore } from '../../swmi/core';
import type { SwmiPart } from '../../swmi/part';
import { Interceptions } from './interception';
import { Management } from './management';

/** FE2. */
export function cadSwmi(core: SwmiCore, control: CallActions): SwmiPart {
  const interceptions = new Interceptions(core, control);
  const management = new Management(core);
  return {
    holds: (call, party, side) => interceptions.intercepts(call, party, side),
    releasing(call) {
      interceptions.abandoned(call);
      return [];
    },
    serve(ssPdu, origin) {
      switch (ssPdu.pdu) {
        case 'CAD ACCEPT':
        case 'CAD DIVERT':
        case 'CAD REJECT':
          return interceptions.answer(ssPdu, origin.user);
        case 'CAD ACTIVATE':
        case 'CAD DEACTIVATE':
        case 'CAD DEFINE':
        case 'CAD INTERROGATE':
          return management.handle(ssPdu, origin);
      }
    },
  };
}
