import type { Values } from '../../codec';
import { CLIR, NOTIFICATION, type SsPdu } from '../../pdus';
import { partyParameters } from '../../sap/identification';
import type { Primitive } from '../../sap/primitive';
import type { ApplicationContext, CallMessage, ServiceApplication } from '../../sap/service-application';

/** The Call Identification primitives of EN 300 392-12-1 that a message gives rise to. */
function identificationPrimitives(
  { callHandle, notificationIndicator, ssPdus, setUp }: CallMessage,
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

/** Holds the user's CLIR and COLR choices until the call that each applies to. */
export class CiApplication implements ServiceApplication {
  private clir: number = CLIR.default;
  private colr: number | undefined;

  constructor(private readonly context: ApplicationContext) {}

  issue({ name, parameters }: Primitive): boolean {
    if (name === 'TNSS-CLIR-INVOCATION request') this.clir = Number(parameters.clirInvocation);
    else if (name === 'TNSS-COLR-INVOCATION request') this.colr = Number(parameters.colrInvoked);
    else return false;
    return true;
  }

  calling(): Values {
    const clirControl = this.clir;
    this.clir = CLIR.default;
    return { clirControl };
  }

  answering(): SsPdu[] {
    const colrRequested = this.colr;
    this.colr = undefined;
    return colrRequested === undefined ? [] : [{ pdu: 'CI INVOKE COLR', colrRequested }];
  }

  indications(message: CallMessage): { primitives: Primitive[]; ssPdus: SsPdu[] } {
    return {
      primitives: identificationPrimitives(message, this.context.gateway),
      ssPdus: message.ssPdus.filter(({ pdu }) => pdu.startsWith('CI INFORM')),
    };
  }
}
