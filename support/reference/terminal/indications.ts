import type { Down, DownlinkPdu, Te, Tnp1Pdu } from '../../pdus';

export type CallPdu = Extract<DownlinkPdu, { callIdentifier: number }>;
export type Services = Pick<Te<'TECC-NOTIFY IND'>, 'notificationIndicator' | 'facility'>;
export type Caller = Pick<Te<'TECC-SETUP IND'>, 'callingParty' | 'externalSubscriberNumber' | 'clirControl'>;

type Common = Services & { callHandle: number };
type Through = Pick<Down<'D-CONNECT'>, 'callTimeOut' | 'transmissionGrant' | 'transmissionRequestPermission'>;

function through({ callTimeOut, transmissionGrant, transmissionRequestPermission }: Through): Through {
  return { callTimeOut, transmissionGrant, transmissionRequestPermission };
}

export function setUpIndication(
  value: Down<'D-SETUP'>,
  given: Common & Caller & Pick<Te<'TECC-SETUP IND'>, 'calledParty'>,
): Tnp1Pdu {
  const { hookMethodSelection, simplexDuplexSelection, basicServiceInformation, callPriority } = value;
  const mode = { hookMethodSelection, simplexDuplexSelection, basicServiceInformation };
  return { pdu: 'TECC-SETUP IND', ...given, ...through(value), ...mode, callPriority };
}

/** What the user is told of a PDU that neither begins nor ends a call. */
export function progressIndication(
  value: CallPdu,
  common: Common,
  basicServiceInformation: number,
): Tnp1Pdu | undefined {
  switch (value.pdu) {
    case 'D-CALL PROCEEDING':
      return { pdu: 'TECC-PROCEED IND', ...common };
    case 'D-ALERT': {
      const { setUpTimeOut, simplexDuplexSelection } = value;
      return { pdu: 'TECC-ALERT IND', ...common, setUpTimeOut, simplexDuplexSelection };
    }
    case 'D-CONNECT': {
      const { hookMethodSelection, simplexDuplexSelection, callOwnership } = value;
      const mode = { hookMethodSelection, simplexDuplexSelection, basicServiceInformation };
      return { pdu: 'TECC-SETUP CON', ...common, ...through(value), ...mode, callOwnership, callAmalgamation: 0 };
    }
    case 'D-CONNECT ACKNOWLEDGE':
      return { pdu: 'TECC-COMPLETE CON', ...common, ...through(value) };
    default:
      return common.notificationIndicator !== undefined || common.facility?.length
        ? { pdu: 'TECC-NOTIFY IND', ...common }
        : undefined;
  }
}
