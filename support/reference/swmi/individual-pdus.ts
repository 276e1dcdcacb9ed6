import { circuitMode, type Ic, PRESENTATION } from '../../pdus';
import type { Call, Party } from './call';
import type { SwmiCore } from './core';
import { tsiOf } from './directory';
import { NETWORK_PROVIDED } from './group-pdus';

/** The ANF-ISIIC PDUs that name a call's parties. */

/** `received` is the set-up with which the call came over the ISI. What it says of the caller is passed on unchanged. */
export function setUpOf(
  { mni }: SwmiCore,
  call: Call,
  to: Call['called'],
  received: Ic<'ISIIC-SETUP'> | undefined,
): Ic<'ISIIC-SETUP'> {
  const called = { calledParty: tsiOf(to), calledExternalNumber: to.number ?? '' };
  if (received) return { ...received, ...called, lastForwardingMni: mni };
  return {
    pdu: 'ISIIC-SETUP',
    ...called,
    selectedAreaNumber: 0,
    originatingMni: mni,
    routeingMethodChoice: 0,
    forwardingCounter: 0,
    setUpTimeOut: 0,
    callTimeOut: 0,
    hookMethodSelection: call.hook,
    simplexDuplexSelection: call.duplex,
    basicServiceInformation: call.service,
    speechService: circuitMode(call.service) === 0 ? 0 : undefined,
    securityLevel: 0,
    callPriority: call.priority,
    presentationIndicator: call.restricted ? PRESENTATION.restricted : PRESENTATION.allowed,
    callingParty: tsiOf(call.caller),
    externalSubscriberNumber: '',
    overrideCad: 0,
  };
}

export function connectOf({ mni, rig }: SwmiCore, call: Call, party: Party): Ic<'ISIIC-CONNECT'> {
  const restricted = call.connectedRestricted === true;
  // EN 300 392-12-1 clause 5.5.3.2 lets a gateway keep a restricted number to itself.
  const digits = party.unidentified || (restricted && party.number && rig.latitude.sometimes()) ? '' : party.number;
  const unrestricted = party.unidentified ? PRESENTATION.notAvailable : PRESENTATION.allowed;
  return {
    pdu: 'ISIIC-CONNECT',
    terminatingMni: mni,
    callDivertedToDispatcher: Number(call.diverted === true),
    callTimeOut: 0,
    hookMethodSelection: call.hook,
    simplexDuplexSelection: call.duplex,
    callOwnership: 0,
    securityLevel: 0,
    resourceIndicator: 0,
    resourceAllocation: 0,
    presentationIndicator: restricted ? PRESENTATION.restricted : unrestricted,
    connectedParty: tsiOf(party),
    externalSubscriberNumber: digits ?? '',
    ...(digits && { msisdn: 0, ...NETWORK_PROVIDED }),
  };
}
