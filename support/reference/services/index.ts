import type { ReferenceService } from '../service';
import { cad } from './cad';
import { ccbs } from './ccbs';
import { ci } from './ci';

/** The services of the reference implementations. At each point of a call they have their say in this order. */
export const SERVICES: readonly ReferenceService[] = [ci, cad, ccbs];
