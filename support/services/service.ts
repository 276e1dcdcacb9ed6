import type { Pdu } from '../codec';
import type { Exploration } from '../explore/move';
import type { Monitor } from '../judge/monitor';
import type { Conduct } from '../language/conduct';
import type { ServicePdus } from '../pdus';
import type { Wording } from '../sap/operator/wording';
import type { PrimitiveSpec } from '../sap/primitive';
import type { ApplicationFactory } from '../sap/service-application';

export interface PicsOption {
  question: string;
  /** Where the standard makes it an option. */
  clause: string;
  /** Options that must be "yes" for this one to be. */
  requires?: string[];
  /** Asked only of this kind of IUT. */
  role?: 'terminal' | 'swmi';
  /**
   * The answer of a PICS that does not list it, whatever its `default` says. Every option that came after version 1 of
   * the format has one, so that a stored PICS stays valid and keeps its meaning.
   */
  unlisted?: boolean;
  /** Subscriber profiles that an IUT cannot have if it answers "no" to this, and "yes" to all that it requires. */
  profiles?: string[];
}

/** Something that a report says an IUT conforms to, or does not. */
export interface StatementRow {
  /** The tag of its cases, without the "@". It is also the PICS option that claims it. */
  tag: string;
  name: string;
  title: string;
  /** As the `standard` of its requirements.yaml. */
  standard: string;
}

/**
 * Profiles whose subscribers are provisioned with reference to one another, such as a user and its dispatcher, and how
 * many of each make one set. A bench file may list several sets, which go by position.
 */
export type ProfileFamily = Readonly<Record<string, number>>;

/** All that the harness knows of one supplementary service. Its codings register themselves where they are declared. */
export interface Service<
  P extends readonly Pdu[] = readonly Pdu[],
  Timer extends string = string,
> extends ServicePdus<P> {
  /** Words of its elements' keys that are spelt in capitals. */
  acronyms?: readonly string[];
  primitives?: readonly PrimitiveSpec[];
  /** Its primitives in a radio user's words, for the operator's prompts. */
  wording?: Wording;
  /** Starts what a driver that carries whole SS PDUs remembers for it within one case. */
  application?: ApplicationFactory;
  /** Its options by name, each after those that it requires. */
  pics: Readonly<Record<string, PicsOption>>;
  /** What to provision for each subscriber profile that its cases ask for. */
  profiles?: Readonly<Record<string, string>>;
  /** Those of its profiles whose subscribers belong to neighbour N1. */
  neighbourProfiles?: readonly string[];
  /** Those of its profiles whose subscribers a case names by a range, each with how many need consecutive SSIs. */
  consecutiveProfiles?: Readonly<Record<string, number>>;
  /** Cases that run side by side never share a set of one of these. */
  profileFamilies?: readonly ProfileFamily[];
  /** The IUT's timers: by key under `timers` in a bench file, the name in "the ... timer runs out". */
  timers?: Readonly<Record<Timer, string>>;
  statements: readonly StatementRow[];
  /** How the testers and the judge treat its PDUs and primitives. */
  conduct?: Conduct;
  /** Its requirements that hold in every call. */
  monitors?: readonly Monitor[];
  /** Its subscribers and moves in the scenarios of `tnss explore`. */
  exploration?: Exploration;
}

/** What results keep of an outside service, so that reports can be written without its module. */
export type ServiceRecord = Pick<Service, 'name' | 'statements' | 'pics'>;
