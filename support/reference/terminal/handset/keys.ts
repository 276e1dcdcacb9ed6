export const DIGIT_KEYS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '*', '0', '#'] as const;
export const KEYS = [...DIGIT_KEYS, 'call', 'end', 'ptt', 'menu', 'up', 'down', 'ok', 'back'] as const;
export type Key = (typeof KEYS)[number];

export interface Display {
  /** The top bar: the radio's own number, and the state of its call. */
  status: string;
  /** A long line wraps. The line that up and down have reached begins with "> ". */
  lines: string[];
  /** What these keys do now. A key that does nothing has an empty label. */
  softKeys: { menu: string; ok: string; back: string };
}

/** The display and keys of the simulated radio. */
export interface Handset {
  readonly display: Display;
  press(key: Key): void;
  /** Returns what ends the subscription. */
  onChange(listener: (display: Display) => void): () => void;
}
