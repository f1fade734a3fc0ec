// Fills in the expected results of `.cases` files from real bash, then shows where dist/core.js differs.
//   record.mjs [--check] FILE...     --check writes nothing, and fails if real bash disagrees with a file
import fs from 'node:fs';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { createShell, decode } from '../dist/core.js';
import { CASE_ENVIRONMENT, formatCase, parseCases, pinned } from './case-file.mjs';
import { runRealBash } from './real-bash.mjs';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: 'boolean' } } });

function complain(file, { title }, who, wanted, got) {
  console.log(`${file}: ${title}: ${who} differs`);
  for (const key of Object.keys(got).filter((key) => got[key] !== wanted?.[key])) {
    console.log(`  ${key} want ${JSON.stringify(wanted?.[key])}\n  ${key} got  ${JSON.stringify(got[key])}`);
  }
  process.exitCode = 1;
}

for (const file of positionals) {
  const cases = parseCases(fs.readFileSync(file, 'utf8'));
  for (const row of cases) {
    const ours = pinned(row, await createShell({ env: CASE_ENVIRONMENT }).exec(row.script, { timeoutMs: 20_000 }));
    const truth = row.ours ? (row.expected ?? ours) : pinned(row, runRealBash(row.script, decode));
    if (values.check && !isDeepStrictEqual(truth, row.expected)) complain(file, row, 'real bash', row.expected, truth);
    if (!isDeepStrictEqual(truth, ours)) complain(file, row, 'sandbox-shell', truth, ours);
    row.expected = truth;
  }
  if (!values.check) fs.writeFileSync(file, cases.map(formatCase).join('\n'));
}
process.exit();
