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
  },
});
