// Shows that snapshots, forks and undo cost what changes and not what exists. Needs dist/core.js.
import { createShell } from '../dist/core.js';

const ROUNDS = 2000;

async function medianMicroseconds(work, prepare = () => {}) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    await prepare();
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return Math.round(times.sort((a, b) => a - b)[ROUNDS / 2] * 1000);
}

async function measure(count) {
  const files = Object.fromEntries(Array.from({ length: count }, (_, i) => [`d${i % 100}/f${i}`, 'text']));
  const shell = createShell({ files });
  const start = await shell.snapshot();
  const change = () => shell.exec('echo more >> d0/f0');
  return {
    files: count,
    snapshot: await medianMicroseconds(() => shell.snapshot(), change),
    fork: await medianMicroseconds(() => shell.fork(), change),
    restore: await medianMicroseconds(() => shell.restore(start), change),
    undo: await medianMicroseconds(() => shell.exec('undo'), change),
  };
}

await measure(100);
console.log('Median microseconds, each after a change to one file:');
console.table([await measure(1000), await measure(100_000)]);
