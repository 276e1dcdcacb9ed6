import type { Provision } from '../../swmi/directory';

/** Permanent, or temporary with this default. */
export type RestrictionMode = 'permanent' | 'restricted' | 'allowed';

declare module '../../swmi/directory' {
  interface Subscriber {
    /** Everyone has CLIP unless this is false. */
    clip?: boolean;
    clir?: RestrictionMode;
    clirOverride?: boolean;
    colp?: boolean;
    colr?: RestrictionMode;
    colrOverride?: boolean;
  }
}

export const subscribers: Provision = (enrol, { neighbours: [n1], gateway }) => {
  enrol(14, 'no CLIP', { clip: false });
  enrol(15, 'CLIR permanent', { clir: 'permanent' });
  enrol(16, 'CLIR temporary, default restricted', { clir: 'restricted' });
  enrol(17, 'CLIR temporary, default allowed', { clir: 'allowed', firstRadio: true });
  enrol(18, 'override privilege', { clirOverride: true });
  enrol(19, 'COLP', { colp: true });
  enrol(20, 'COLP with override', { colp: true, colrOverride: true });
  enrol(21, 'COLR permanent', { colr: 'permanent' });
  enrol(22, 'COLR temporary, default restricted', { colr: 'restricted' });
  enrol(23, 'COLR temporary, default allowed', { colr: 'allowed' });
  enrol(90, 'override privilege and CLIR', { clir: 'permanent', clirOverride: true });
  enrol(91, 'COLP with override and COLR', { colr: 'permanent', colp: true, colrOverride: true });
  enrol(92, 'visitor with CLIR and COLR', { mni: n1, clir: 'permanent', colr: 'permanent' });

  const forwardTo = enrol(57, 'forwarded-to with COLR', { colr: 'permanent' });
  enrol(58, 'forwarding to COLR', { forwardTo });

  enrol(64, 'group with COLR', { attachedIn: [], colr: 'permanent' });
  enrol(65, 'group with override', { attachedIn: [] });
  enrol(67, 'group spanning N1 with COLR', { attachedIn: [n1], colr: 'permanent' });

  enrol(72, 'external party, restricted', { ssi: gateway, number: '0123456790', colr: 'permanent' });
  enrol(73, 'external party, unidentified', { ssi: gateway, number: '0123456791', unidentified: true });
};
