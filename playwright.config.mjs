import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/browsers.mjs';

// The timeouts are long because they only have to end a test that hangs. No test measures speed.
export default defineConfig({
  testDir: 'e2e',
  outputDir: 'test-results/browser',
  timeout: 180_000,
  expect: { timeout: 45_000 },
  workers: process.env.CI ? 2 : 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: [['list'], ['json', { outputFile: 'test-results/browser.json' }]],
  use: { launchOptions: { executablePath: findChromium() } },
});
