import type { CodecOptions, Values } from '../codec';
import type { SsPdu } from '../pdus';
import type { Primitive } from '../sap/primitive';
import type { Cast } from './cast';

/** An SS PDU that takes back a change, and the name of the one that confirms it, if any does. */
export interface CleanUp {
  request: SsPdu;
  answer?: string;
}

/** How the testers and the judge treat a service's PDUs and primitives. */
export interface Conduct {
  /** Whether the standard lets the IUT send this PDU or primitive with no step that calls for it. */
  mayComeUnasked?(name: string, values: Values): boolean;
  /** Steps expect its PDUs and primitives in the order in which they come. Acknowledgements may overtake each other. */
  ordered?: boolean;
  /** What the sender of this PDU must send after the case, to leave the SwMI as it was. */
  cleanUp?(sent: SsPdu, cast: Cast): CleanUp[];
  /** Fills in, or leaves out, elements of a PDU that a step has composed. */
  complete?(ssPdu: SsPdu, cast: Cast, options: CodecOptions): SsPdu;
  /** Whether the coding in force leaves an element out of a PDU, so that a row about it does not apply. */
  lacks?(pdu: string, key: string, options: CodecOptions): boolean;
  /** For each of its profiles that has another service too: the profiles of that service which it includes. */
  profilesIncluded?: Readonly<Record<string, readonly string[]>>;
  /** Its primitives that only rename elements of the basic call, which a radio decodes and reports itself. */
  reportedByRadio?: readonly string[];
  /** The requests that make a terminal place a call. */
  placesCall?: readonly string[];
  /** The elements of U-SETUP that follow from what the user has requested since the last call. */
  setUpElements?(requests: readonly Primitive[]): Values;
}
