// The measures that need Chromium.
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { findChromium } from '../scripts/browsers.mjs';
import { serve } from '../scripts/static-server.mjs';
import { bestOfThree, median, printRow } from './timing.mjs';

const ROUNDS = 7;
/** A browser that has just started keeps the processor busy for a while. */
const SETTLE_MS = 3000;
const PAGES = new Map([
  ['/empty.html', { body: '<!doctype html>' }],
  [
    '/shell.html',
    {
      body: '<!doctype html><script type="module" src="/dist/sandbox-shell.js"></script><sandbox-shell></sandbox-shell>',
    },
  ],
]);

export async function withPage(path, work) {
  const site = await serve({
    folders: { '/dist/': fileURLToPath(new URL('../dist', import.meta.url)) },
    documents: PAGES,
  });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.goto(site.origin + path);
    await page.waitForTimeout(SETTLE_MS);
    return await work(page);
  } finally {
    await browser.close();
    site.close();
  }
}

/** Each round has a fresh fork in one worker, as each round in Node has a fresh shell in one process. */
export const inChromium = (script, files) =>
  withPage('/empty.html', async (page) => {
    const shell = await page.evaluateHandle(
      async (json) => (await import('/dist/worker.js')).connectShell({ files: JSON.parse(json) }),
      JSON.stringify(files),
    );
    const round = async (original, script) => {
      const fork = await original.fork();
      const began = performance.now();
      return { ...(await fork.exec(script)), ms: performance.now() - began };
    };
    return bestOfThree(() => () => shell.evaluate(round, script));
  });

export const measurePage = () =>
  withPage('/shell.html', async (page) => {
    const element = page.locator('sandbox-shell');
    const input = element.getByRole('textbox');
    const report = async (title, measure) => {
      const times = [];
      while (times.length < ROUNDS) times.push(await measure());
      printRow(title, median(times).toFixed(0), Math.max(...times).toFixed(0));
    };

    /** From the key's arrival in the page until the command ends or the word is completed. */
    const timeKey = async (key, awaited) => {
      const timing = await element.evaluateHandle(
        (shell, awaited) => ({
          ms: new Promise((resolve) => {
            const watch = (event) => {
              if (event.key === 'Control') return;
              window.removeEventListener('keydown', watch, true);
              const [field] = event.composedPath();
              const done = () => resolve(performance.now() - event.timeStamp);
              const poll = () => (field.value.endsWith(' ') ? done() : setTimeout(poll));
              if (awaited === 'completion') poll();
              else shell.addEventListener('sandbox-command', done, { once: true });
            };
            window.addEventListener('keydown', watch, true);
          }),
        }),
        awaited,
      );
      await page.keyboard.press(key);
      return timing.evaluate(({ ms }) => ms);
    };

    const interrupted = async (line, runMs) => {
      await input.fill(line);
      await page.keyboard.press('Enter');
      await page.waitForTimeout(runMs);
      return timeKey('Control+c', 'command');
    };

    printRow('\npage, ms', 'median', 'worst');
    await report('load to first prompt', async () => {
      await page.reload();
      return element.evaluate((shell) =>
        customElements
          .whenDefined('sandbox-shell')
          .then(() => shell.ready)
          .then(() => performance.now()),
      );
    });
    await report('Ctrl-C to prompt in a busy loop', () => interrupted('while :; do :; done', 300));
    await element.evaluate((shell) => shell.exec('touch file{1..10000}.txt'));
    await report('Tab among 10,000 files', async () => {
      await input.fill('cat file9999.');
      return timeKey('Tab', 'completion');
    });
    await report('longest task under yes (0: < 50)', async () => {
      const tasks = await page.evaluateHandle(() => {
        const durations = [0];
        new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe(
          { type: 'longtask' },
        );
        return durations;
      });
      await interrupted('yes', 1500);
      return tasks.evaluate((durations) => Math.max(...durations));
    });
  });
