// Times two independent CPU-bound blocks as a plain script and as a plan, in Node and in Chromium.
//   node scripts/build.mjs scripts && node bench/plans.mjs [STEPS]
import os from 'node:os';
import { withPage } from './browser.mjs';
import { median, printRow } from './timing.mjs';

const ROUNDS = 3;
const steps = Number(process.argv[2] ?? 20_000_000);
const block = (name) => `#@ block ${name}
sum=0; for ((i = 0; i < ${steps}; i++)); do ((sum = (sum + i * i) % 1000003)); done; echo $sum
`;
const job = { files: { 'two.sh': block('left') + block('right') }, rounds: ROUNDS };

/** Runs in either place, and so uses nothing from around it. */
async function measure({ entry, factory, files, rounds }) {
  const shell = await (await import(entry))[factory]({ files });
  const time = async (script) => {
    const began = performance.now();
    const { stdout, stderr, exitCode } = await shell.exec(script);
    if (exitCode !== 0) throw new Error(stderr);
    return { ms: performance.now() - began, stdout };
  };
  const results = [];
  for (let round = 0; round < rounds; round++) {
    const [script, plan] = [await time('bash two.sh'), await time('plan run -q two.sh')];
    if (script.stdout !== plan.stdout) throw new Error('the plan gave another result than the script');
    results.push({ script: script.ms, plan: plan.ms });
  }
  return results;
}

function report(place, results) {
  const [script, plan] = ['script', 'plan'].map((key) => median(results.map((result) => result[key])));
  const ratios = results.map((result) => result.script / result.plan);
  printRow(place, script.toFixed(0), plan.toFixed(0), median(ratios).toFixed(2), ratios[0].toFixed(2));
}

printRow(`${os.availableParallelism()} cores, median of ${ROUNDS}`, 'script ms', 'plan ms', 'speed-up', 'first run');
report('Node', await measure({ ...job, entry: '../dist/core.js', factory: 'createShell' }));
const inPage = { ...job, entry: '/dist/worker.js', factory: 'connectShell' };
report('Chromium', await withPage('/empty.html', (page) => page.evaluate(measure, inPage)));
