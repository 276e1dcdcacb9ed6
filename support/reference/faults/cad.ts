import type { Fault } from './kit';

export const cadFaults: Fault[] = [];
