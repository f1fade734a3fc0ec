import { fork, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const GIVE_UP_MS = 120_000;
const ONCE_IS_ENOUGH_MS = 4000;

/** `prepare` gives a fresh run, which gives `{ stdout, stderr }`, and `ms` if it has timed itself. */
export async function bestOfThree(prepare) {
  let best;
  for (let round = 0; round < 3 && !(best?.ms > ONCE_IS_ENOUGH_MS); round++) {
    const run = await prepare();
    const began = performance.now();
    const { stdout, stderr, ms = performance.now() - began } = await run();
    if (!best || ms < best.ms) best = { ms, stdout, stderr };
  }
  return best;
}

export async function inNativeBash(script, files) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'bench-'));
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    fs.writeFileSync(path.join(cwd, file), text);
  }
  const options = { cwd, env: { PATH: '/usr/bin:/bin', LC_ALL: 'C.UTF-8' }, encoding: 'utf8' };
  const best = await bestOfThree(() => () => spawnSync('bash', ['--norc', '-c', script], options));
  fs.rmSync(cwd, { recursive: true });
  if (best.stderr) throw new Error(`native bash failed: ${best.stderr}`);
  return best;
}

/** Runs one of the measures in `measures.mjs`, so that no other has warmed the engine or filled the heap. */
export function inOwnProcess(measure, job) {
  const options = {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
    execArgv: ['--expose-gc'],
  };
  const child = fork(new URL('./measures.mjs', import.meta.url), options);
  return new Promise((resolve) => {
    const timer = setTimeout(() => finish({ failure: 'too slow' }), GIVE_UP_MS);
    function finish(result) {
      clearTimeout(timer);
      child.kill('SIGKILL');
      resolve(result);
    }
    child
      .on('message', finish)
      .on('close', () => finish({ failure: 'crashed' }))
      .send({ measure, job });
  });
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const printRow = (first, ...cells) =>
  console.log(first.padEnd(34) + cells.map((cell) => cell.padStart(14)).join(''));
