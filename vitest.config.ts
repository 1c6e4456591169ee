import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@core': fileURLToPath(new URL('src/core', import.meta.url)) } },
  test: {
    include: ['tests/**/*.test.js'],
    setupFiles: ['tests/support/seed.js', 'tests/support/home.js'],
    // Limits that catch a hang. Speed is measured by the benchmark.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
    // Most tests wait on a program or a browser, so two cores can take two files at once.
    maxWorkers: Math.max(2, Math.min(4, availableParallelism() - 1)),
  },
});
