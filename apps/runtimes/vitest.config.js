import { defineConfig } from 'vitest/config';

// No aliases: these tests are about the builds. The time-outs only end a hang.
export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 30_000, interval: 100 } },
  },
});
