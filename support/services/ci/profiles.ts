export const ciSubscribers: Record<string, string> = {
  'no CLIP': 'CLIP is not provided.',
  'CLIR permanent': 'CLIR in permanent mode.',
  'CLIR temporary, default restricted': 'CLIR in temporary mode; the identity is restricted by default.',
  'CLIR temporary, default allowed': 'CLIR in temporary mode; the identity is shown by default.',
  'override privilege': 'May override CLIR.',
  'override privilege and CLIR': 'CLIR in permanent mode, and the user may override CLIR.',
  COLP: 'COLP is provided.',
  'COLP with override': 'COLP is provided, and the user may override COLR.',
  'COLR permanent': 'COLR in permanent mode.',
  'COLR temporary, default restricted': 'COLR in temporary mode; the identity is restricted by default.',
  'COLR temporary, default allowed': 'COLR in temporary mode; the identity is shown by default.',
  'COLP with override and COLR': 'COLR in permanent mode; COLP is provided, and the user may override COLR.',
  'visitor with CLIR and COLR':
    'Like "visitor", with CLIR and COLR in permanent mode, as far as the PICS gives them to visitors.',
  'forwarded-to with COLR': 'COLR in permanent mode; "forwarding to COLR" forwards here.',
  'forwarding to COLR': 'All calls are forwarded to "forwarded-to with COLR" (SS-CFU).',
  'group with COLR': 'Like "group", with COLR for the group.',
  'group with override': 'Like "group", with an "override privilege" user attached.',
  'group spanning N1 with COLR': 'Like "group spanning N1", with COLR for the group.',
};

export const ciFamilies: Record<string, number>[] = [
  { 'forwarded-to with COLR': 1, 'forwarding to COLR': 1 },
  { 'override privilege': 1, 'group with override': 1 },
];
