import type { Fault } from './kit';

export const colpFaults: Fault[] = [];
