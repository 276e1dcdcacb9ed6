import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

// Preloaded into a measured process, and so into its threads; descriptor 3 leads back to the benchmark.
if (isMainThread) process.once('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
