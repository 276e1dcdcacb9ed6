import type { Values } from '../codec';
import { type Address, circuitMode, communicationType, complete, sameTsi, showAddress, type Up } from '../pdus';
import type { Stage } from './player';

/** Whatever a step checks, a U-SETUP must be the call that the user asked for. */
export function checkSetUp({ recorder, bench }: Stage, setUp: Up<'U-SETUP'>, asked: Values, byOperator: boolean): void {
  const service = Number(asked.basicServiceInformation);
  const rightParty = asked.externalSubscriberNumber
    ? asked.externalSubscriberNumber === setUp.externalSubscriberNumber
    : sameTsi(complete(asked.calledParty as Address, bench.mni), complete(setUp.calledParty, bench.mni));
  const sameKind = [circuitMode, communicationType].every(
    (part) => part(service) === part(setUp.basicServiceInformation),
  );
  if (!rightParty)
    recorder.deviates(
      `U-SETUP calls ${setUp.externalSubscriberNumber ?? showAddress(setUp.calledParty)}, not whom the user asked for`,
    );
  if (!sameKind) recorder.deviates('U-SETUP is for another basic service than the user asked for');
  if (!byOperator && setUp.clirControl !== asked.clirControl)
    recorder.deviates("U-SETUP does not carry the user's CLIR choice");
}
