import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { expect, SCRIPT_TAG, test } from '../support/site.ts';
import { connect, output, workerAfter } from '../support/worker-shell.ts';

const STORE = { persist: 't' };
const statusOf = (page: Page) => page.evaluate(() => shell.storage);

function refuseIndexedDb() {
  indexedDB.open = () => {
    throw new DOMException('The user denied permission.', 'SecurityError');
  };
}

test('with IndexedDB refused, the element works on, says so, and exports the files', async ({ page, site }) => {
  const workerUrl = workerAfter(site, refuseIndexedDb);
  await page.goto(site.page(`${SCRIPT_TAG}<sandbox-shell persist="t" worker-url="${workerUrl}"></sandbox-shell>`));
  await page.getByRole('textbox').fill('echo $((6 * 7)) > answer; cat answer');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('log')).toContainText('42');
  await expect(page.getByText(/not saved/i)).toBeVisible();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /export/i }).click();
  expect(execFileSync('tar', ['-xOf', await (await download).path()], { encoding: 'utf8' })).toBe('42\n');
});

test('when IndexedDB comes back, it saves by itself and keeps what was there', async ({ page, site }) => {
  await connect(page, site, STORE);
  await output(page, 'echo before > a');
  await connect(page, site, { ...STORE, workerUrl: workerAfter(site, refuseIndexedDb) });
  await output(page, 'echo meanwhile > b');
  expect(await statusOf(page)).toMatchObject({ state: 'unsaved', reason: 'unavailable' });
  await page.workers()[0].evaluate(() => Reflect.deleteProperty(indexedDB, 'open'));
  await expect.poll(() => statusOf(page)).toEqual({ state: 'saved' });
  await connect(page, site, STORE);
  expect(await output(page, 'cat a b')).toBe('before\nmeanwhile\n');
});

test('with storage full, it works on in memory, and saves once a file is removed', async ({ context, page, site }) => {
  await page.goto(site.page(''));
  const browser = await context.newCDPSession(page);
  await browser.send('Storage.overrideQuotaForOrigin', { origin: site.origin, quotaSize: 2_000_000 });
  await connect(page, site, STORE);
  expect(await output(page, 'echo small > a; head -c 8000000 /dev/urandom > big; wc -c < big')).toBe('8000000\n');
  expect(await statusOf(page)).toMatchObject({ state: 'unsaved', reason: 'full' });
  await output(page, 'rm big');
  expect(await statusOf(page)).toEqual({ state: 'saved' });
  await connect(page, site, STORE);
  expect(await output(page, 'ls; cat a')).toBe('a\nsmall\n');
});

test('when site data is cleared under it, it connects again and saves everything', async ({ context, page, site }) => {
  await connect(page, site, STORE);
  await output(page, 'echo one > a');
  const browser = await context.newCDPSession(page);
  await browser.send('Storage.clearDataForOrigin', { origin: site.origin, storageTypes: 'indexeddb' });
  await output(page, 'echo two > b');
  await expect.poll(() => statusOf(page)).toEqual({ state: 'saved' });
  await connect(page, site, STORE);
  expect(await output(page, 'cat a b')).toBe('one\ntwo\n');
});

test('a store from a newer version is left untouched, with a message', async ({ page, site }) => {
  const records = () =>
    new Promise((resolve) => {
      const request = indexedDB.open('sandbox-shell:t');
      request.onupgradeneeded = () => request.result.createObjectStore('records').put({ format: 2 }, 'head');
      request.onsuccess = () => {
        const all = request.result.transaction('records').objectStore('records').getAll();
        all.onsuccess = () => resolve(all.result);
      };
    });
  await page.goto(site.page(''));
  await page.evaluate(records);
  await page.goto(site.page(`${SCRIPT_TAG}<sandbox-shell persist="t"></sandbox-shell>`));
  await expect(page.getByText(/newer version/)).toBeVisible();
  const { stdout } = await page.locator('sandbox-shell').evaluate(async (element) => {
    await element.reset();
    return element.exec('echo works > a; cat a');
  });
  expect(stdout).toBe('works\n');
  expect(await page.evaluate(records)).toEqual([{ format: 2 }]);
});
