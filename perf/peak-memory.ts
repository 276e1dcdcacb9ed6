import { writeSync } from 'node:fs';

// Preloaded into a measured process; descriptor 3 leads back to the benchmark.
process.once('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
