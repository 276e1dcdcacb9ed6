import type { Values } from '../codec';
import type { Address } from '../pdus';

/** The parameters that name a party. A gateway is told from a user by its SSI, or by an external number beside it. */
export function partyParameters(
  key: string,
  party: Address | undefined,
  number: string | undefined,
  gateway: number,
): Values {
  const parameters: Values = number ? { externalSubscriberNumber: number } : {};
  if (party?.ssi !== undefined) parameters[number || party.ssi === gateway ? 'gatewayIdentity' : key] = party;
  return parameters;
}
