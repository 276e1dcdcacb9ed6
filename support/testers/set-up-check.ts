import { labelOf, type Values } from '../codec';
import {
  type Address,
  circuitMode,
  communicationType,
  complete,
  isEncrypted,
  sameTsi,
  showAddress,
  slotsOrCodec,
  uplink,
} from '../pdus';

/** A call as a terminal's user has asked for it. */
export interface CallRequest {
  /** Of the set-up request. A service's request that places a call has none. */
  parameters: Values;
  /** The elements of U-SETUP that the step's table, or the user's requests to the services, fix. */
  elements: Values;
}

const CHOICES = ['hookMethodSelection', 'simplexDuplexSelection', 'requestToTransmit', 'callPriority', 'areaSelection'];

/** What a step's rows fix of U-SETUP, besides the party and the basic service. The radio may choose the rest. */
export function choicesIn(rows: Values): Values {
  // Both parties of a duplex call transmit, so there is nothing to request (EN 300 392-5 clause 6.14.5.3).
  const applies = (key: string): boolean => key !== 'requestToTransmit' || rows.simplexDuplexSelection !== 1;
  return Object.fromEntries(Object.entries(rows).filter(([key]) => CHOICES.includes(key) && applies(key)));
}

/** A radio may be set to encrypt every call, or to use a codec of its own, and the case does not mind that. */
function isServiceAskedFor(asked: number, given: number): boolean {
  const anyCodec = circuitMode(asked) === 0 && slotsOrCodec(asked) === 0;
  return (
    [circuitMode, communicationType].every((part) => part(asked) === part(given)) &&
    (anyCodec || slotsOrCodec(asked) === slotsOrCodec(given)) &&
    (isEncrypted(given) || !isEncrypted(asked))
  );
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
  if (!isServiceAskedFor(Number(parameters.basicServiceInformation), Number(setUp.basicServiceInformation)))
    return 'U-SETUP is for another basic service than the user asked for';
  const key = Object.keys(elements).find((one) => elements[one] !== setUp[one]);
  return (
    key && `U-SETUP does not carry the user's choice in ${labelOf(key, uplink.members.get('U-SETUP')?.elements[key])}`
  );
}
