import type { Carriage } from './carriage';

/** Whole PSS1 messages as bodies (RFC 3204), mapped as gateway manuals describe ECMA-355. */
export const QSIG_CARRIAGE: Carriage = {
  bodyType: { mediaType: 'application/QSIG', disposition: 'signal; handling=required' },
  headers: {},
  offersSdp: () => true,
  wrap: (bytes, { type }) => ({
    method: type === 'SETUP' ? 'INVITE' : type === 'RELEASE COMPLETE' ? 'BYE' : 'INFO',
    parts: [bytes],
  }),
  unwrapInvite: (_, parts) => parts,
  unwrap: (_, parts) => parts,
};
