import { circuitMode, type Gc, GRANT, type IsigcPdu } from '../../pdus';
import type { Call } from './call';
import type { SwmiCore } from './core';
import { tsiOf } from './directory';

/** How long a controlling SwMI waits for the participating ones before it connects without them. */
export const SETUP_RESPONSE_SECONDS = 2;
export const NETWORK_PROVIDED = { numberingPlanIdentification: 1, typeOfNumber: 0, screeningIndicator: 3 };

type CallerElements = Pick<
  Gc<'ISI-ORIGINATING SETUP'>,
  | 'basicServiceInformation'
  | 'speechService'
  | 'securityLevel'
  | 'callPriority'
  | 'clirInvoked'
  | 'callingParty'
  | 'externalSubscriberNumber'
>;

type NumberParameters = Partial<typeof NETWORK_PROVIDED>;

/** The ANF-ISIGC set-up PDUs of a call. */
export class GroupPdus {
  private readonly numberParameters = new WeakMap<Call, NumberParameters>();

  constructor(private readonly core: SwmiCore) {}

  /** What the gateway's network said of the caller's number is passed on unchanged. */
  keepNumberParameters(
    call: Call,
    { numberingPlanIdentification, typeOfNumber, screeningIndicator }: NumberParameters,
  ): void {
    this.numberParameters.set(call, { numberingPlanIdentification, typeOfNumber, screeningIndicator });
  }

  callerElements(call: Call): CallerElements {
    const { service, priority, restricted, caller } = call;
    return {
      basicServiceInformation: service,
      speechService: circuitMode(service) === 0 ? 0 : undefined,
      securityLevel: 0,
      callPriority: priority,
      clirInvoked: Number(restricted === true),
      callingParty: tsiOf(caller),
      externalSubscriberNumber: caller.number ?? '',
      ...(caller.number && (this.numberParameters.get(call) ?? NETWORK_PROVIDED)),
    };
  }

  initiate(call: Call, group: Call['called']): IsigcPdu {
    const { mni } = this.core;
    return {
      pdu: 'ISI-SETUP INITIATE',
      ...this.callerElements(call),
      selectedAreaNumber: 0,
      controllingMni: mni,
      originatingMni: call.legs.find(({ role }) => role === 'originating')?.peer ?? mni,
      callTimeOut: 0,
      callOwnership: 0,
      colrInvoked: Number(call.connectedRestricted === true),
      connectedParty: tsiOf(group),
      externalGroupMembers: [],
      profilesPresent: 0,
      dispatcherAcceptance: Number(call.authorized.size > 0),
      callAmalgamation: 0,
      criticalUsers: [],
      setupResponseTimeOut: SETUP_RESPONSE_SECONDS,
    };
  }

  acknowledge({ service }: Call): Gc<'ISI-SETUP ACKNOWLEDGE'> {
    return {
      pdu: 'ISI-SETUP ACKNOWLEDGE',
      basicServiceInformation: service,
      resourceAllocation: 0,
      callResourceTime: 6,
      securityLevel: 0,
      swmiType: 1,
    };
  }

  connect(call: Call, callDivertedToDispatcher: number): IsigcPdu {
    const { speechService, ...all } = this.callerElements(call);
    const { basicServiceInformation, securityLevel, callPriority } = all;
    const elements = this.core.rig.latitude.sometimes()
      ? all
      : { basicServiceInformation, securityLevel, callPriority };
    const grant = { transmissionGrant: GRANT.granted, transmissionRequestPermission: 0 };
    return { pdu: 'ISI-CONNECT', ...elements, ...grant, setUpType: 0, callDivertedToDispatcher, callOwnership: 0 };
  }
}
