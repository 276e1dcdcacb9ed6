import { type Down, GRANT, type SsPdu } from '../../pdus';
import { type Call, facility } from './call';
import type { SwmiCore } from './core';
import type { Subscriber } from './directory';
import { additionsOf, type SwmiPart } from './part';

/** The downlink PDUs that set a call up. */

/** The elements that D-SETUP and D-CONNECT share. */
type Through = Pick<
  Down<'D-CONNECT'>,
  | 'callIdentifier'
  | 'callTimeOut'
  | 'hookMethodSelection'
  | 'simplexDuplexSelection'
  | 'transmissionGrant'
  | 'transmissionRequestPermission'
>;

const T310_TWO_MINUTES = 4;

/** What the services have for the caller at this point is left waiting in the call. */
export function setUpFor(
  core: SwmiCore,
  parts: readonly SwmiPart[],
  call: Call,
  to: Subscriber,
  ssPdus: SsPdu[],
): Down<'D-SETUP'> {
  const { elements, forCaller, forCallee } = additionsOf(parts, (part) => part.offering?.(call, to));
  call.forCaller.push(...forCaller);
  return {
    pdu: 'D-SETUP',
    ...through(core, call, GRANT.another),
    basicServiceInformation: call.service,
    callPriority: call.priority,
    ...elements,
    facility: facility([...forCallee, ...ssPdus]),
  };
}

export function through(core: SwmiCore, call: Call, transmissionGrant: number): Through {
  return {
    callIdentifier: call.id,
    callTimeOut: core.rig.latitude.pick(T310_TWO_MINUTES, 0, 7),
    hookMethodSelection: call.hook,
    simplexDuplexSelection: call.duplex,
    transmissionGrant,
    transmissionRequestPermission: 0,
  };
}
