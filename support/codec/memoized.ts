/** Texts may come from an IUT or a recording, so what is remembered of them is bounded. */
const MAX_REMEMBERED = 10_000;
const MAX_LENGTH = 200;

/** For a pure function that is asked about the same few names again and again. Callers must not change what it gives. */
export function memoized<T extends NonNullable<unknown>>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let value = known.get(text);
    if (value !== undefined) return value;
    value = compute(text);
    if (known.size >= MAX_REMEMBERED) known.clear();
    if (text.length <= MAX_LENGTH) known.set(text, value);
    return value;
  };
}
