import type { Fault } from './kit';

export const generalFaults: Fault[] = [];
