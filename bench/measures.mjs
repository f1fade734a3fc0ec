// What is measured in a process of its own.
import { open } from './engines.mjs';
import { bestOfThree, median } from './timing.mjs';

async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

const MEASURES = {
  async workload({ engine, script, files }) {
    const start = await open(engine);
    return bestOfThree(async () => {
      const exec = await start(files);
      return () => exec(script);
    });
  },

  async startup({ engine }) {
    let start;
    const load = await timed(async () => {
      start = await open(engine);
    });
    const firstCommand = () => timed(async () => (await start())('echo hi'));
    const first = await firstCommand();
    const later = [];
    while (later.length < 200) later.push(await firstCommand());
    return { load, first, later: median(later) };
  },

  async idleShell({ engine }) {
    const start = await open(engine);
    const heap = () => {
      globalThis.gc();
      return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    };
    await (await start())('echo hi');
    const before = heap();
    const shells = [];
    while (shells.length < 200) {
      shells.push(await start());
      await shells.at(-1)('echo hi');
    }
    return { kilobytes: (heap() - before) / shells.length / 1000 };
  },

  async longStream({ engine }) {
    const { stdout } = await (await (await open(engine))())('seq 50000000 | tr 0-9 a-j | wc -c');
    return stdout === '438888897\n' ? { megabytes: process.resourceUsage().maxRSS / 1000 } : { failure: 'wrong' };
  },
};

process.on('message', async ({ measure, job }) => {
  process.send(await MEASURES[measure](job).catch((error) => ({ failure: 'threw', stderr: error.message })));
});
