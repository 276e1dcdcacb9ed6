import { GRANT } from '../../pdus';
import type { Call } from './call';
import type { SwmiCore } from './core';
import type { Subscriber } from './directory';
import type { SwmiPart } from './part';

/** Gives a user the turn to talk, and tells those who listen. */
export function grantTurn({ air }: SwmiCore, parts: readonly SwmiPart[], call: Call, talker: Subscriber): void {
  const listener = call.group ?? (talker === call.local ? call.callee : call.local);
  if (!call.group && !call.answered) return;
  call.talker = talker;
  const common = {
    pdu: 'D-TX GRANTED',
    callIdentifier: call.id,
    transmissionRequestPermission: 0,
    encryptionControl: 0,
    reserved: 0,
  } as const;
  air.send({ ...common, transmissionGrant: GRANT.granted }, talker.ssi);
  if (!listener || listener.number) return;
  const transmittingParty = parts.map((part) => part.talking?.(call, talker)).find(Boolean);
  air.send({ ...common, transmissionGrant: GRANT.another, transmittingParty }, listener.ssi, listener === call.group);
}

/** The talker has finished, and anyone may ask for the turn. */
export function endTurn({ air }: SwmiCore, call: Call, talker: Subscriber): void {
  if (call.talker !== talker) return;
  call.talker = undefined;
  const ceased = { pdu: 'D-TX CEASED', callIdentifier: call.id, transmissionRequestPermission: 0 } as const;
  if (call.group) return air.send(ceased, call.group.ssi, true);
  for (const party of [call.local, call.callee]) if (party && !party.number) air.send(ceased, party.ssi);
}
