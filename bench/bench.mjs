// Times the workloads beside native bash and the GNU tools, in one run, and checks each output against bash's.
//   npm run bench -- [--engines project,chromium,just-bash,bashkit-wasm,bashkit] [--only REGEX] [--scale N]
// `--only` also picks among `footprint` (start-up and memory) and `page` (how the terminal responds).
import { parseArgs } from 'node:util';
import { inChromium, measurePage } from './browser.mjs';
import { inNativeBash, inOwnProcess, printRow } from './timing.mjs';
import { workloads } from './workloads.mjs';

const { values } = parseArgs({
  options: {
    engines: { type: 'string', default: 'project' },
    only: { type: 'string', default: '' },
    scale: { type: 'string', default: '1' },
  },
});
const engines = values.engines.split(',');
const isWanted = (name) => new RegExp(values.only).test(name);

const geometricMean = (ratios) => Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

async function compareWorkloads() {
  const results = [];
  printRow('time ÷ native time', 'bash ms', ...engines);
  for (const [name, { script, files: makeFiles }] of Object.entries(workloads(Number(values.scale)))) {
    if (!isWanted(name)) continue;
    const files = makeFiles?.() ?? {};
    const bash = await inNativeBash(script, files);
    const cells = [];
    for (const engine of engines) {
      const got = await (engine === 'chromium'
        ? inChromium(script, files)
        : inOwnProcess('workload', { engine, script, files }));
      const failure = got.failure ?? (got.stdout === bash.stdout ? undefined : 'wrong');
      if (!failure) results.push({ engine, group: name.split('/')[0], ratio: got.ms / bash.ms });
      else if (engine === 'project' || engine === 'chromium') process.exitCode = 1;
      cells.push(failure ?? (got.ms / bash.ms).toFixed(2));
    }
    printRow(name, bash.ms.toFixed(0), ...cells);
  }
  for (const group of new Set(results.map((result) => result.group))) {
    const meanOf = (engine) =>
      geometricMean(
        results.filter((result) => result.engine === engine && result.group === group).map(({ ratio }) => ratio),
      );
    printRow(`geometric mean of ${group}/`, '', ...engines.map((engine) => meanOf(engine).toFixed(2)));
  }
}

async function compareFootprints() {
  const inNode = engines.filter((engine) => engine !== 'chromium');
  const measureAll = async (measure, among = inNode) => {
    const results = [];
    for (const engine of among) results.push(await inOwnProcess(measure, { engine }));
    return results;
  };
  const show = (title, results, key) =>
    printRow(title, '', ...results.map((result) => result.failure ?? result[key].toFixed(2)));
  const startups = await measureAll('startup');
  printRow('\nfootprint', '', ...inNode);
  show('import, ms', startups, 'load');
  show('first shell and echo, ms', startups, 'first');
  show('each later shell and echo, ms', startups, 'later');
  show('an idle shell, kB', await measureAll('idleShell'), 'kilobytes');
  show('peak memory of a long pipe, MB', await measureAll('longStream', ['project']), 'megabytes');
}

await compareWorkloads();
if (isWanted('footprint')) await compareFootprints();
if (isWanted('page') && engines.includes('chromium')) await measurePage();
process.exit();
