/** The downlink CMCE PDUs (EN 300 392-2 clause 14.7.1) in the forms that the stations send. */
import { pack } from '../stranger/bits';
import type { Setup } from './uplink';

export const Cause = {
  userRequested: 1,
  busy: 2,
  congestion: 5,
  incompatibleTraffic: 7,
  serviceNotAvailable: 8,
  preempted: 9,
  invalidCallIdentifier: 10,
  timerExpired: 13,
  swmiRequested: 14,
  unknownIdentity: 16,
  concurrentSetup: 21,
};
export const Grant = { granted: 0, notGranted: 1, queued: 2, toAnother: 3 };
export const CallTimeOut = { infinite: 0, twoMinutes: 4, fiveMinutes: 7 };
export const SetupTimeOut = { tenSeconds: 4, oneMinute: 7 };

/** What a call's PDUs repeat. */
export interface Call {
  id: number;
  caller: number;
  request: Setup;
  timeOut: number;
}

const head = (type: number, id: number) => pack([type, 5], [id, 14]);
const party = (ssi: number) => pack([1, 1], [1, 2], [ssi, 24]);

export const dAlert = ({ id, request }: Call) =>
  head(0, id) + pack([SetupTimeOut.oneMinute, 3], [1, 1], [request.duplex, 1], [0, 1], [0, 1]);

export const dCallProceeding = ({ id, request }: Call, timeOut: number) =>
  head(1, id) + pack([timeOut, 3], [request.hook, 1], [request.duplex, 1], [0, 1]);

/** Call ownership is set in individual calls too, where it means an amalgamated call. */
export const dConnect = ({ id, request, timeOut }: Call) =>
  head(2, id) + pack([timeOut, 4], [request.hook, 1], [request.duplex, 1], [Grant.granted, 2], [0, 1], [1, 1], [0, 1]);

export const dConnectAcknowledge = ({ id, timeOut }: Call, grant: number) =>
  head(3, id) + pack([timeOut, 4], [grant, 2], [0, 1], [0, 1]);

/** Resets the call time-out, passes Modify on, and gives the call status "call continue". */
export const dInfo = (id: number, modify: number) =>
  head(5, id) + pack([1, 1], [0, 1], [1, 1], [0, 4], [1, 1], [modify, 9], [1, 1], [3, 3], [0, 4], [0, 1]);

export const dRelease = (id: number, cause: number) => head(6, id) + pack([cause, 5], [0, 1]);

export const dSetup = ({ id, caller, request, timeOut }: Call, grant: number) =>
  head(7, id) +
  pack([timeOut, 4], [request.hook, 1], [request.duplex, 1], [request.service, 8]) +
  pack([grant, 2], [0, 1], [request.priority, 4]) +
  `100${party(caller)}0`;

export const dTxCeased = (id: number) => head(9, id) + pack([0, 1], [0, 1]);

export const dTxGranted = (id: number, grant: number, talker: number) =>
  head(11, id) + pack([grant, 2], [0, 3]) + `10${party(talker)}0`;

/** CMCE FUNCTION NOT SUPPORTED for U-FACILITY as a whole. */
export const facilityNotSupported = pack([31, 5], [16, 5], [0, 1], [0, 8], [0, 1]);
