import { labelOf, type Values } from '../codec';
import { type Address, circuitMode, communicationType, complete, sameTsi, showAddress, uplink } from '../pdus';

/** A call as a terminal's user has asked for it. */
export interface CallRequest {
  /** Of the set-up request. A service's request that places a call has none. */
  parameters: Values;
  /** The elements of U-SETUP that the user's requests to the services fix. */
  elements: Values;
}

/** Whatever a step checks, a U-SETUP must be the call that the user asked for. Says how it is not. */
export function departureFrom({ parameters, elements }: CallRequest, setUp: Values, mni: number): string | undefined {
  if (!parameters.calledParty) return undefined;
  const called = setUp.calledParty as Address;
  const rightParty = parameters.externalSubscriberNumber
    ? parameters.externalSubscriberNumber === setUp.externalSubscriberNumber
    : sameTsi(complete(parameters.calledParty as Address, mni), complete(called, mni));
  if (!rightParty)
    return `U-SETUP calls ${setUp.externalSubscriberNumber ?? showAddress(called)}, not whom the user asked for`;
  const [asked, given] = [Number(parameters.basicServiceInformation), Number(setUp.basicServiceInformation)];
  if ([circuitMode, communicationType].some((part) => part(asked) !== part(given)))
    return 'U-SETUP is for another basic service than the user asked for';
  const key = Object.keys(elements).find((one) => elements[one] !== setUp[one]);
  return (
    key && `U-SETUP does not carry the user's choice in ${labelOf(key, uplink.members.get('U-SETUP')?.elements[key])}`
  );
}
