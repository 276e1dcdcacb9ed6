import { Duplex } from 'node:stream';
import { type Channel, streamChannel } from '../links/channel';

export { type AirBridge, type AirLink, type AirPdu, type Below, type Roster, serveAirLink } from '../links/air';
export type { DeliveryReport, Registration } from '../links/air-reports';
export { type Channel, LinkError } from '../links/channel';
export { connectTcp, type Endpoint, listenTcp } from '../links/tcp';

/** This process's standard streams, for a bridge that the harness starts. */
export function standardStreams(): Channel {
  return streamChannel(Duplex.from({ readable: process.stdin, writable: process.stdout }), async () => undefined);
}
