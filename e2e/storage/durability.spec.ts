import fs from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, SCRIPT_TAG, test } from '../support/site.ts';
import { connect, output, workerAfter } from '../support/worker-shell.ts';

const STORE = { persist: 't' };

/** Ends the tab's process, so that none of its code gets to run. */
async function kill(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const crashed = page.waitForEvent('crash');
  session.send('Page.crash').catch(() => {});
  await crashed;
  await page.close();
}

test('all that a command did survives a tab killed as the prompt returns', async ({ context, site }) => {
  const address = site.page(`${SCRIPT_TAG}<sandbox-shell persist="t"></sandbox-shell>`);
  const visit = async () => {
    const page = await context.newPage();
    await page.goto(address);
    await page.evaluate(() => customElements.whenDefined('sandbox-shell'));
    return page;
  };
  const line = String.raw`mkdir d; cd d; printf '\0\377' > bin; ln bin hard; ln -s bin soft; chmod 640 bin; touch -d @1000000000 bin`;
  let page = await visit();
  await page.locator('sandbox-shell').evaluate((element, line) => element.run(line), line);
  for (const round of [1, 2, 3]) {
    await page.locator('sandbox-shell').evaluate((element, line) => element.run(line), `echo ${round} >> ../rounds`);
    await kill(page);
    page = await visit();
  }
  const check = String.raw`pwd; cat ../rounds; stat -c '%a %h %Y' hard; readlink soft; cmp soft <(printf '\0\377') && [ bin -ef hard ]`;
  const result = await page.locator('sandbox-shell').evaluate((element, script) => element.exec(script), check);
  expect(result).toEqual({ stdout: '/home/user/d\n1\n2\n3\n640 2 1000000000\nbin\n', stderr: '', exitCode: 0 });
  const input = page.getByRole('textbox');
  for (const recalled of ['echo 3 >> ../rounds', 'echo 2 >> ../rounds', 'echo 1 >> ../rounds', line]) {
    await input.press('ArrowUp');
    await expect(input).toHaveValue(recalled);
  }
});

test('a tab killed in a commit leaves the old state or the new one', async ({ context, site }) => {
  const write = (version: number) => `for i in {1..20}; do printf '${version}%099999d\\n' 0 > f$i; done`;
  let stored = 0;
  // A commit here has about 65 writes. The last round gets past them all.
  for (const [round, fatalWrite] of [Infinity, 1, 15, 40, 60, Infinity].entries()) {
    const page = await context.newPage();
    await connect(page, site, STORE);
    if (round > 0) expect(await output(page, 'cut -c1 f* | uniq -c')).toBe(`     20 ${stored}\n`);
    await page.workers()[0].evaluate((left) => {
      // No save in mid-command, however slow the machine is.
      globalThis.setTimeout = (() => 0) as never;
      for (let timer = 0; timer < 1000; timer++) clearTimeout(timer);
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...args) {
        if (--left > 0) return put.apply(this, args);
        new BroadcastChannel('test').postMessage('in a commit');
        for (;;);
      };
    }, fatalWrite);
    const finished = await page.evaluate(
      (script) =>
        new Promise((resolve) => {
          new BroadcastChannel('test').onmessage = () => resolve(false);
          void shell.exec(script).then(() => resolve(true));
        }),
      write(round),
    );
    expect(finished).toBe(fatalWrite === Infinity);
    if (finished) stored = round;
    await kill(page);
  }
  const page = await context.newPage();
  await connect(page, site, STORE);
  expect(await output(page, 'cut -c1 f* | uniq -c')).toBe('     20 5\n');
});

test('a command that is still running is saved as it goes', async ({ context, page, site }) => {
  await connect(page, site, STORE);
  await page.evaluate(() => void shell.exec('echo early > a; sleep 1000'));
  const other = await context.newPage();
  await connect(other, site, STORE);
  await expect.poll(() => output(other, 'ls')).toBe('a\n');
});

test('undo works after a reload', async ({ page, site }) => {
  await connect(page, site, STORE);
  for (const script of ['echo one > a', 'echo two >> a', 'rm a']) await output(page, script);
  await connect(page, site, STORE);
  await output(page, 'undo');
  expect(await output(page, 'cat a')).toBe('one\ntwo\n');
  await connect(page, site, STORE);
  await output(page, 'undo');
  expect(await output(page, 'cat a')).toBe('one\n');
});

test('with 10,000 files and 50 MB, starting reads no contents and an append writes little', async ({ page, site }) => {
  await connect(page, site, STORE);
  await output(page, `mkdir d; for i in {1..10000}; do printf '%4000s' $i > d/$i; done; seq 1500000 > log`);
  const workerUrl = workerAfter(site, () => {
    const traffic = { pagesRead: 0, bytesWritten: 0 };
    const { get, getAll, put } = IDBObjectStore.prototype;
    const count = (request: IDBRequest) => {
      request.addEventListener('success', () => {
        traffic.pagesRead += [request.result].flat().filter(ArrayBuffer.isView).length;
      });
      return request;
    };
    Object.assign(globalThis, { traffic });
    Object.assign(IDBObjectStore.prototype, {
      get(key: IDBValidKey) {
        return count(get.call(this, key));
      },
      getAll(range: IDBKeyRange) {
        return count(getAll.call(this, range));
      },
      put(value: Uint8Array, key: IDBValidKey) {
        traffic.bytesWritten += value.buffer?.byteLength ?? 2 * JSON.stringify(value).length;
        return put.call(this, value, key);
      },
    });
  });
  await connect(page, site, { ...STORE, workerUrl });
  const traffic = () => page.workers()[0].evaluate(() => Reflect.get(globalThis, 'traffic'));
  expect(await output(page, 'ls d | wc -l')).toBe('10000\n');
  expect((await traffic()).pagesRead).toBe(0);
  await output(page, 'echo more >> log; echo more >> d/77');
  expect((await traffic()).bytesWritten).toBeGreaterThan(4000);
  expect((await traffic()).bytesWritten).toBeLessThan(256_000);
  await connect(page, site, STORE);
  expect(await output(page, 'tail -n 2 log; tail -c 7 d/77')).toBe('1500000\nmore\n77more\n');
});

test('a sparse file stays sparse', async ({ page, site }) => {
  await connect(page, site, STORE);
  await output(page, 'truncate -s 1G a; echo end >> a');
  await connect(page, site, STORE);
  expect(await output(page, 'stat -c %s a; tail -c 4 a')).toBe('1073741828\nend\n');
  expect((await page.evaluate(() => navigator.storage.estimate())).usage).toBeLessThan(5_000_000);
});

// Never record this fixture again: it stands for the stores that readers already have.
test('opens a store in format 1', async ({ page, site }) => {
  await page.goto(site.page(''));
  const fixture = fs.readFileSync(new URL('fixtures/format-1.json', import.meta.url), 'utf8');
  await page.evaluate(async (fixture) => {
    const request = indexedDB.open('sandbox-shell:t');
    request.onupgradeneeded = () => {
      const store = request.result.createObjectStore('records');
      for (const [key, value] of JSON.parse(fixture))
        store.put(key[0] === 'page' ? Uint8Array.from(value) : value, key);
    };
    await new Promise((resolve) => request.addEventListener('success', resolve));
  }, fixture);
  const files = {
    'left.txt': 'new\n',
    'edited.txt': 'new\n',
    'deleted.txt': 'new\n',
    'lazy.txt': { url: site.file('/lazy.txt', 'lazy\n') },
  };
  await connect(page, site, { ...STORE, files });
  expect(await output(page, 'pwd; ls ~; cat ~/{left,edited,lazy}.txt')).toBe(
    '/home/user/d\nd\nedited.txt\nlazy.txt\nleft.txt\nnew\nmine\nlazy\n',
  );
  expect(
    await output(
      page,
      String.raw`stat -c '%a %h %Y' hard; readlink soft; cmp soft <(printf '\0\377'); stat -c %s sparse`,
    ),
  ).toBe('640 2 1000000000\nbin\n65540\n');
  expect(await output(page, 'history')).toContain('mkdir d');
  await output(page, 'undo');
  expect(await output(page, 'cat removed')).toBe('back\n');
});
