import { defineConfig } from 'vitest/config';
import { filesForTests } from './scripts/build/files-for-tests.mjs';

export default defineConfig({
  plugins: [filesForTests()],
  test: {
    include: ['{packages,scripts,entries}/**/*.test.{ts,mjs}'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    reporters: ['default', ['json', { outputFile: 'test-results/unit.json' }]],
  },
});
