import type { HandsetService } from '../terminal/handset/part';
import { CadHandset } from './cad/handset';
import { CcbsHandset } from './ccbs/handset';
import { CiHandset } from './ci/handset';

/** Each service's part of the display and keys, in the order of the main menu. */
export const HANDSET_SERVICES: readonly HandsetService[] = [
  (radio) => new CiHandset(radio),
  (radio) => new CadHandset(radio),
  (radio) => new CcbsHandset(radio),
];
