import { labelled, named, uint, type Values } from '../../codec';
import * as p from '../../pdus';
import { access, primitive } from '../../sap/primitive';

const overridden = named(1, ['Not overridden', 'Overridden']);
const external = { gatewayIdentity: p.address, externalSubscriberNumber: p.externalNumber };

function noIdentityIfRestricted(invoked: string, identity: string): (parameters: Values) => string | undefined {
  return (parameters) =>
    parameters[invoked] === p.CLIR.restricted &&
    !parameters.override &&
    (parameters[identity] ?? parameters.externalSubscriberNumber)
      ? 'it presents an identity that is restricted and not overridden'
      : undefined;
}

/** EN 300 392-12-1 tables 1 and 12. */
const calling = {
  mandatory: { clirInvoked: labelled('SS-CLIR invoked for calling user', p.clirControl) },
  conditional: { callingLineIdentity: p.address, ...external },
  optional: { override: labelled('SS-CLIR overridden by connected user', overridden) },
  check: noIdentityIfRestricted('clirInvoked', 'callingLineIdentity'),
};
const colrInvoked = labelled('SS-COLR invoked for connected user', p.clirControl);
const connected = {
  mandatory: { colrInvoked },
  conditional: { connectedLineIdentity: p.address, ...external },
  optional: { override: overridden },
  check: noIdentityIfRestricted('colrInvoked', 'connectedLineIdentity'),
};

export const ciPrimitives = [
  primitive('TNSS-CLIP-INFORM1 indication', calling),
  /** Table 2. It applies to the next call that the user makes. */
  primitive('TNSS-CLIR-INVOCATION request', {
    mandatory: { clirInvocation: labelled('SS-CLIR invocation by calling user', p.clirControl) },
    optional: access,
  }),
  /** Table 3. */
  primitive('TNSS-CLIR-INFORM2 indication', {
    undisplayed: ['callReference'],
    mandatory: {
      clirInvoked: labelled('SS-CLIR invoked by calling user', p.clirControl),
      callReference: uint(16),
      ...calling.optional,
    },
  }),
  primitive('TNSS-CLIR-INFORM3 indication', calling),
  primitive('TNSS-COLP-INFORM4 indication', connected),
  /** Table 13. It applies to the next call that the user answers. */
  primitive('TNSS-COLR-INVOCATION request', {
    mandatory: { colrInvoked },
    optional: access,
  }),
  /** Table 14. */
  primitive('TNSS-COLR-INFORM5 indication', { mandatory: { override: overridden } }),
  primitive('TNSS-COLR-INFORM6 indication', connected),
];
