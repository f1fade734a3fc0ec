// Runs every check, even after one fails, and ends with the totals. Each test counts once, as does each other check.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

const CASES = '../shared/cases';
const totals = { passed: 0, failed: 0, skipped: 0 };
const failures = [];

const readJson = (file) => (fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined);

function passes(command) {
  console.log(`\n$ ${command}`);
  const passed = spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
  if (!passed) failures.push(command);
  return passed;
}

function check(command) {
  totals[passes(command) ? 'passed' : 'failed']++;
}

function runTests() {
  fs.rmSync('test-results', { recursive: true, force: true });
  const passed = passes('npm test');
  const unit = readJson('test-results/unit.json');
  const browser = readJson('test-results/browser.json')?.stats;
  const failed = (unit?.numFailedTests ?? 0) + (browser?.unexpected ?? 0);
  totals.passed += (unit?.numPassedTests ?? 0) + (browser?.expected ?? 0);
  totals.skipped += (unit?.numPendingTests ?? 0) + (browser?.skipped ?? 0);
  // A build that breaks, or a test file that cannot load, fails no single test.
  totals.failed += passed ? failed : Math.max(failed, 1);
}

/** A floor is the percentage of a file's cases that must pass. It only ever rises. */
function checkFloors() {
  for (const [name, floor] of Object.entries(readJson('.ci/floors.json'))) {
    if (fs.existsSync(CASES))
      check(`node ../shared/measure/conformance.mjs --at-least ${floor} ${CASES}/${name}.jsonl`);
    else totals.skipped++;
  }
}

check('npm run --silent lint');
check('npm run --silent typecheck');
check('node scripts/check-imports.mjs');
runTests();
check('node dist/cli.js check README.md docs demo');
checkFloors();
check('node .ci/git-install.mjs');

for (const command of failures) console.log(`FAILED: ${command}`);
if (totals.skipped) console.log(`${totals.skipped} skipped`);
console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exit(totals.failed === 0 ? 0 : 1);
