// Runs the unit tests and then the browser tests, against a dist/ that is already built.
import { spawnSync } from 'node:child_process';
import { ensureChromium, ensureFirefox } from './browsers.mjs';

const passes = (command) => spawnSync(`npx ${command}`, { shell: true, stdio: 'inherit' }).status === 0;

function browserTestsPass() {
  if (!ensureFirefox()) console.error('The Firefox test will be skipped. Put Firefox on PATH, or set FIREFOX_PATH.');
  if (ensureChromium()) return passes('playwright test');
  console.error('The browser tests need Chromium or Chrome. Install one, and put it on PATH or set CHROMIUM_PATH.');
  return false;
}

const results = [passes('vitest run'), browserTestsPass()];
process.exit(results.every(Boolean) ? 0 : 1);
