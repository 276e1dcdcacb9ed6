export const ccbsSubscribers: Record<string, string> = {
  CCBS: 'CCBS is provided. Calls keep a priority up to 5, and any area selection.',
  'CCBS with CLIR': 'Both "CCBS" and "CLIR temporary, default allowed".',
};
