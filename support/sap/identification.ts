import type { Values } from '../codec';
import { type Address, CLIR, NOTIFICATION, type SsPdu } from '../pdus';
import type { Primitive } from './primitive';

/** What one call control message told the user application about the other party. */
export interface Presentation {
  callHandle: number;
  notificationIndicator?: number;
  ssPdus: SsPdu[];
  /** Present in a set-up indication. */
  setUp?: { callingParty?: Address; externalSubscriberNumber?: string; clirControl?: number };
}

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

/** The Call Identification primitives of EN 300 392-12-1 that a message gives rise to. */
export function identificationPrimitives(
  { callHandle, notificationIndicator, ssPdus, setUp }: Presentation,
  gateway: number,
): Primitive[] {
  const has = (name: SsPdu['pdu']): boolean => ssPdus.some((value) => value.pdu === name);
  const inform4 = ssPdus.find((value) => value.pdu === 'CI INFORM4 COLP PRESENTATION');

  /** An identity that is left out is restricted (clauses 4.3.4 and 5.3.3.2); so is one that is shown by override. */
  const presented = (invoked: string, party: Values, overridden: boolean, stated: number = CLIR.allowed): Values => {
    const override = overridden || notificationIndicator === NOTIFICATION.overridden;
    const restricted = override || Object.keys(party).length === 0 || notificationIndicator === NOTIFICATION.restricted;
    return { [invoked]: restricted ? CLIR.restricted : stated, ...party, override: Number(override) };
  };
  const callingParty = partyParameters(
    'callingLineIdentity',
    setUp?.callingParty,
    setUp?.externalSubscriberNumber,
    gateway,
  );
  const calling = presented('clirInvoked', callingParty, has('CI INFORM3 CLIR OVERRIDE'), setUp?.clirControl);
  const connectedParty = partyParameters(
    'connectedLineIdentity',
    inform4?.connectedUser,
    inform4?.externalSubscriberNumber,
    gateway,
  );
  const connected = presented('colrInvoked', connectedParty, has('CI INFORM6 COLR OVERRIDE'));

  const byPdu: Partial<Record<SsPdu['pdu'], Primitive>> = {
    'CI INFORM2 CLIR OVERRIDE': {
      name: 'TNSS-CLIR-INFORM2 indication',
      parameters: { clirInvoked: CLIR.restricted, callReference: callHandle, override: 1 },
    },
    'CI INFORM3 CLIR OVERRIDE': { name: 'TNSS-CLIR-INFORM3 indication', parameters: calling },
    'CI INFORM4 COLP PRESENTATION': { name: 'TNSS-COLP-INFORM4 indication', parameters: connected },
    'CI INFORM5 COLR OVERRIDE': { name: 'TNSS-COLR-INFORM5 indication', parameters: { override: 1 } },
    'CI INFORM6 COLR OVERRIDE': { name: 'TNSS-COLR-INFORM6 indication', parameters: connected },
  };
  return [
    ...(setUp ? [{ name: 'TNSS-CLIP-INFORM1 indication', parameters: calling }] : []),
    ...ssPdus.flatMap((value) => byPdu[value.pdu] ?? []),
  ];
}

export function isIdentificationPdu(value: SsPdu): boolean {
  return value.pdu.startsWith('CI INFORM');
}
