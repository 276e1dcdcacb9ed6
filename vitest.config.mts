import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{support,steps,test}/**/*.test.ts'],
    setupFiles: ['support/services/index.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
  },
});
