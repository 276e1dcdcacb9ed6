import type { Address, Down, SsPdu, Te, Up } from '../../pdus';
import type { ServiceIdentity, Takes } from '../repertoire';
import type { Rig } from '../rig';
import type { Caller } from './indications';

/** Where an SS PDU from the user is to go. */
export interface Route {
  routeing: number;
  mni?: number;
  /** The call in which it goes, while that lasts. */
  callIdentifier?: number;
}

/** What a service's part may use of the terminal. */
export interface TerminalCore {
  mni: number;
  rig: Rig;
  /** A local party as an SSI or as a TSI, whichever the terminal likes. */
  eitherForm(address: Address): Address;
}

/** A service's part in one terminal. */
export interface TerminalPart {
  /** The elements that the service sets in U-SETUP. */
  calling?(request: Te<'TECC-SETUP REQ'>): Partial<Up<'U-SETUP'>>;
  /** What the user is told of the caller. */
  offered?(setUp: Down<'D-SETUP'>): Partial<Caller>;
  /** The SS PDUs for a U-CONNECT to which the user has added none. */
  answering?(): SsPdu[];
  /** Is shown each SS PDU from the network, of whichever service, with the call that it came in. */
  received?(ssPdu: SsPdu, callIdentifier: number | undefined): void;
  /** Undefined leaves an SS PDU to the SwMI where the terminal is registered. */
  routeOf?(ssPdu: SsPdu): Route | undefined;
}

/** A service, as the terminal sees it. */
export interface TerminalService extends ServiceIdentity {
  terminal: {
    takes: Takes;
    start?(core: TerminalCore): TerminalPart;
  };
}
