import type { Fault } from './kit';

export const ccbsFaults: Fault[] = [];
