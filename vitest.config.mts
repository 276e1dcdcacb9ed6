import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** A long file that starts last would leave the other workers idle. */
const LONGEST = /(proof|campaign|libpri|isi-bare-apdus|judge-again|stranger)\.test\.ts$/;

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const sorted = await super.sort(files);
    return sorted.sort((a, b) => Number(LONGEST.test(b.moduleId)) - Number(LONGEST.test(a.moduleId)));
  }
}

export default defineConfig({
  test: {
    include: ['{support,steps,test}/**/*.test.ts'],
    setupFiles: ['support/services/index.ts'],
    testTimeout: 600_000,
    hookTimeout: 180_000,
    // One more than the cores, since the tests on real links mostly wait.
    maxWorkers: 3,
    sequence: { sequencer: LongestFirst },
  },
});
