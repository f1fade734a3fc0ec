// How fast `sandbox-shell serve` answers while it holds many shells, alone and beside hostile ones.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import os from 'node:os';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { printRow } from './timing.mjs';

const SHELLS = Number(process.argv[2] ?? 200);
const ROUNDS = 5;
const SCRIPT = 'echo $((++n)) >> log; sort -rn log | head -1';
const ENDLESS = 'while :; do :; done';
const HUNGRY = 'while :; do hoard+=("$(seq 200000)"); done';

const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const server = spawn(process.execPath, [cli, 'serve', '--addr', '0', '--timeout', 'none'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
const [url] = /http\S+/.exec(await once(server.stdout, 'data'));
const agent = new http.Agent({ keepAlive: true, maxFreeSockets: SHELLS });
const counts = new Map();

async function run(id, script) {
  const request = http.request(`${url}/run`, { method: 'POST', agent, headers: { 'X-Session-ID': id } });
  const [response] = await once(request.end(JSON.stringify({ script })), 'response');
  return JSON.parse(await text(response));
}

/** The answer shows that the shell has kept its variables and files. */
async function timedRun(id) {
  counts.set(id, (counts.get(id) ?? 0) + 1);
  const start = performance.now();
  const result = await run(id, SCRIPT);
  if (result.stdout !== `${counts.get(id)}\n`) throw new Error(`${id} answered ${JSON.stringify(result)}`);
  return performance.now() - start;
}

const ids = Array.from({ length: SHELLS }, (_, index) => `shell-${index}`);
const allAtOnce = () => Promise.all(ids.map(timedRun));

async function oneByOne() {
  const times = [];
  for (const id of ids) times.push(await timedRun(id));
  return times;
}

async function report(title, measure, goesOn = (round) => round < ROUNDS) {
  const times = [];
  for (let round = 0; goesOn(round); round++) times.push(...(await measure()));
  times.sort((a, b) => a - b);
  printRow(title, ...[0.5, 0.95, 1].map((share) => `${times[Math.ceil(share * times.length) - 1].toFixed(1)} ms`));
}

try {
  console.log(`${SHELLS} shells, ${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}`);
  printRow('', 'median', '95%', 'slowest');
  await report('first call, all at once', allAtOnce, (round) => round < 1);
  await report('all at once', allAtOnce);
  await report('one by one', oneByOne);
  let ending;
  const hungry = run('hungry', HUNGRY).then((result) => {
    ending = result.error;
  });
  await report('one by one, beside a memory hog', oneByOne, () => ending === undefined);
  await hungry;
  void run('endless', ENDLESS).catch(() => {});
  await report('one by one, beside an endless loop', oneByOne, (round) => round < 1);
  await report('all at once, beside it', allAtOnce);
  console.log(`The memory hog got: ${ending}\nLoad average: ${os.loadavg()[0].toFixed(1)}`);
} finally {
  server.kill();
}
