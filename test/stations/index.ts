/**
 * Doubles of the CMCE of two open base stations. They are written from recordings of those programs and from what their
 * source shows, and share no code with them, with the reference or with the codec.
 */
export { blueStation } from './blue-station';
export { type AirPdu, GROUP, NETWORK, type Station, type StationEnv, USERS } from './cell';
export { flowStation } from './flow-station';
export { seeded, type ServedStation, serveStation } from './serve';
