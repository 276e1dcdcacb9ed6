import type { Photo } from './person';

/** What a person has added to a case, over all their attempts at it. */
export interface Testimony {
  notes: string[];
  /** The names of the photos in the case's trace. */
  photos: string[];
  /** They confirmed what they did and saw, knowing that the case would not pass. */
  confirmed?: true;
  /** A sentence for each answer that was changed when it was queried, and for each attempt that was given up. */
  corrections: string[];
  /** Those of the corrections that gave up a failure. */
  setAside?: string[];
}

/** The testimony of two attempts under --repeat. Only the one that stands says whether its verdict was confirmed. */
export function joinTestimony(
  earlier: Testimony | undefined,
  later: Testimony | undefined,
  confirmed: boolean,
): Testimony {
  const both = (key: 'notes' | 'photos' | 'corrections' | 'setAside'): string[] => [
    ...(earlier?.[key] ?? []),
    ...(later?.[key] ?? []),
  ];
  const setAside = both('setAside');
  return {
    notes: both('notes'),
    photos: both('photos'),
    ...(confirmed && { confirmed }),
    corrections: both('corrections'),
    ...(setAside.length > 0 && { setAside }),
  };
}

/** Gathers a case's testimony. It outlasts the attempts. */
export class Notebook {
  readonly notes: string[] = [];
  readonly photos: Photo[] = [];
  private readonly corrections: string[] = [];
  private readonly setAside: string[] = [];

  keep(note: string | undefined, photos: readonly Photo[] = []): void {
    if (note?.trim()) this.notes.push(note.trim());
    this.photos.push(...photos);
  }

  correct(sentence: string, ofFailure: boolean): void {
    this.corrections.push(sentence);
    if (ofFailure) this.setAside.push(sentence);
  }

  /** Undefined where there is nothing to tell. */
  testimony(confirmed: boolean): Testimony | undefined {
    const { notes, photos, corrections, setAside } = this;
    if (!confirmed && notes.length + photos.length + corrections.length === 0) return undefined;
    return {
      notes: [...notes],
      photos: photos.map(({ name }) => name),
      ...(confirmed && { confirmed }),
      corrections: [...corrections],
      ...(setAside.length > 0 && { setAside: [...setAside] }),
    };
  }
}
