import type { DownlinkPdu, UplinkPdu } from '../../pdus';
import type { AirPort } from '../air-port';
import type { Rig } from '../rig';
import type { CallTable } from './call-table';
import type { Delivery } from './delivery';
import type { Directory } from './directory';
import type { IsiPort } from './isi-port';

/** The SwMI's data and its ways out, on which call control, the router and the services all stand. */
export interface SwmiCore {
  mni: number;
  rig: Rig;
  directory: Directory;
  calls: CallTable;
  air: AirPort<DownlinkPdu, UplinkPdu>;
  isi: IsiPort;
  delivery: Delivery;
}
