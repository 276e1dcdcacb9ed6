import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The tests that run much of the suite, or wait long, longest first. `npm run test:long` runs them, and `npm test` the rest. */
const LONG = [
  ...['proof', 'campaign', 'examples', 'outside-service', 'judge-again', 'stranger', 'isi-bare-apdus', 'reports'],
  ...['console-browser', 'jobs', 'regression', 'libpri', 'tap', 'order', 'explore', 'real-networks', 'bad-days'],
  ...['lawful-behaviours', 'random-pics', 'undo', 'base-stations'],
].map((name) => `test/${name}.test.ts`);

/** A long file that starts last would leave the other workers idle. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => LONG.findIndex((path) => moduleId.endsWith(path));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'quick', include: ['{support,steps,test}/**/*.test.ts'], exclude: LONG } },
      { extends: true, test: { name: 'long', include: LONG } },
    ],
    setupFiles: ['support/services/index.ts'],
    testTimeout: 600_000,
    hookTimeout: 180_000,
    // One more than the cores, since the tests on real links mostly wait.
    maxWorkers: 3,
    sequence: { sequencer: LongestFirst },
  },
});
