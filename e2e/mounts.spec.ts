import type { Page } from '@playwright/test';
import { contractCases } from '../scripts/file-system-contract.mjs';
import { expect, type Site, test } from './support/site.ts';

/** Runs the body of an async function in a page that has the package's names. */
async function inPage(page: Page, site: Site, body: string): Promise<unknown> {
  await page.goto(site.page(''));
  return page.evaluate(`(async () => {
    const { createShell, directoryFileSystem } = await import('/dist/core.js');
    const { connectShell } = await import('/dist/worker.js');
    const root = await navigator.storage.getDirectory();
    ${body}
  })()`);
}

for (const start of ['createShell', 'connectShell']) {
  test(`a directory handle keeps the filesystem contract under ${start}`, async ({ page, site }) => {
    const cases = contractCases(['links']);
    const results = await inPage(
      page,
      site,
      `
      const shell = await ${start}();
      const results = [];
      for (const { setup, script } of ${JSON.stringify(cases)}) {
        const handle = await root.getDirectoryHandle('case' + results.length, { create: true });
        const run = async (text) => {
          await shell.mount('/mnt', directoryFileSystem(handle, { writable: true }));
          await shell.exec('cd /mnt');
          return shell.exec(text).finally(() => shell.unmount('/mnt'));
        };
        await run(setup);
        results.push(await run(script));
      }
      return results;`,
    );
    expect(results).toEqual(cases.map(({ expected }) => expected));
  });
}

test('a directory handle is read-only by default, and otherwise saved when the call ends', async ({ page, site }) => {
  const outcome = await inPage(
    page,
    site,
    `
    const mounts = { '/view': directoryFileSystem(root), '/disk': directoryFileSystem(root, { writable: true }) };
    const shell = await connectShell({ mounts });
    const { stderr } = await shell.exec('for n in 1 2 3; do echo $n >> /disk/log; done; rm -f /view/log');
    return [stderr, await (await (await root.getFileHandle('log')).getFile()).text()];`,
  );
  expect(outcome).toEqual(["rm: cannot remove '/view/log': Read-only file system\n", '1\n2\n3\n']);
});

test('snapshots and archives pass between a worker and the page', async ({ page, site }) => {
  const outcome = await inPage(
    page,
    site,
    `
    const [remote, local] = [await connectShell({ files: { f: 'file' } }), createShell()];
    await remote.exec('x=variable');
    const snapshot = await remote.snapshot();
    await remote.exec('rm f; x=');
    await remote.restore(snapshot);
    await local.restore(snapshot);
    await remote.importTar(await local.exportTar(), 'copy');
    const refusal = await remote.restore('{').catch((error) => error.message);
    return [(await remote.exec('cat f copy/f; echo $x')).stdout, (await local.exec('echo $x')).stdout, refusal];`,
  );
  expect(outcome).toEqual(['filefilevariable\n', 'variable\n', 'Cannot import the snapshot: it is not JSON']);
});
