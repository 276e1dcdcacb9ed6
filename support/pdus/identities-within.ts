/** Every identity in a decoded PDU, however deep. */
export function identitiesWithin(value: unknown): { ssi: number; mni?: number }[] {
  if (typeof value !== 'object' || value === null) return [];
  const inner = Object.values(value).flatMap(identitiesWithin);
  return 'ssi' in value && typeof value.ssi === 'number' ? [value as { ssi: number }, ...inner] : inner;
}
