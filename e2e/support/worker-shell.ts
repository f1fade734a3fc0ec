import type { Page } from '@playwright/test';
import type * as Client from '../../entries/worker.ts';
import { expect, type Site } from './site.ts';

declare global {
  var connectShell: typeof Client.connectShell;
  var defineCommand: typeof Client.defineCommand;
  var shell: Client.WorkerShell;
}

/** Opens an empty page that has `connectShell` and `defineCommand` as globals. */
export async function openClient(page: Page, site: Site): Promise<void> {
  await page.goto(site.page(''));
  await page.evaluate(async (entry) => void Object.assign(globalThis, await import(entry)), '/dist/worker.js');
}

/** Loads the page anew, with a global `shell`. */
export async function connect(page: Page, site: Site, options: Client.ConnectOptions = {}): Promise<void> {
  await openClient(page, site);
  await page.evaluate(async (options) => {
    globalThis.shell = await connectShell(options);
  }, options);
}

/** The output of a script that must succeed. */
export async function output(page: Page, script: string): Promise<string> {
  const { stdout, ...rest } = await page.evaluate((script) => shell.exec(script), script);
  expect(rest).toEqual({ stderr: '', exitCode: 0 });
  return stdout;
}

/** The address of a worker that runs `prelude` before the shell's own code. */
export function workerAfter(site: Site, prelude: () => void): string {
  site.file('/prelude.js', `(${prelude})()`);
  return site.file('/worker.js', `import './prelude.js'; import './dist/shell-worker.js';`);
}
