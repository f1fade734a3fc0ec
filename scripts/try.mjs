// Runs scripts in dist/core.js. With --bash, runs them in real bash too, and shows only those that differ.
//   try.mjs [--bash] SCRIPT...
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { createShell, decode } from '../dist/core.js';
import { CASE_ENVIRONMENT, formatCase } from './case-file.mjs';
import { runRealBash } from './real-bash.mjs';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { bash: { type: 'boolean' } } });

for (const script of positionals) {
  const ours = await createShell({ env: CASE_ENVIRONMENT }).exec(script, { timeoutMs: 20_000 });
  const real = values.bash && runRealBash(script, decode);
  if (isDeepStrictEqual(ours, real)) continue;
  process.stdout.write(formatCase({ title: 'sandbox-shell', script: `${script}\n`, expected: ours }));
  if (real) process.stdout.write(formatCase({ title: 'bash', script: '', expected: real }));
}
process.exit();
