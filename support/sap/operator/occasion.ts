import type { SsPdu } from '../../pdus';

/** What the upper tester knows of a request besides its parameters, and what a person's prompt needs. */
export interface Occasion {
  /** The keys that the step gives itself. */
  stated: readonly string[];
  /** The other party's number, where that picks one of several calls. */
  party?: string;
  /** The SS PDUs of the case so far. */
  ssPdus: readonly SsPdu[];
  /** This driver is also the one that makes the radio's calls. */
  makesCalls: boolean;
  /** Resolves when the radio sends what the request stands for. Absent where the air link cannot show that. */
  heard?: Promise<void>;
}
