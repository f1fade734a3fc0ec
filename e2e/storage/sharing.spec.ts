import { expect, SCRIPT_TAG, test } from '../support/site.ts';
import { connect, output } from '../support/worker-shell.ts';

const STORE = { persist: 't' };

test("two tabs see each other's files, and lose none", async ({ context, page, site }) => {
  const other = await context.newPage();
  await Promise.all([page, other].map((tab) => connect(tab, site, STORE)));
  await output(page, 'echo first > a');
  expect(await output(other, 'cat a; rm a')).toBe('first\n');
  expect(await output(page, 'ls')).toBe('');
  const writeMany = async (name: string) => {
    for (let i = 0; i < 20; i++) await shell.exec(`echo ${name} > ${name}${i}; yes ${name} | head -n 70000 > both`);
  };
  await Promise.all([page.evaluate(writeMany, 'p'), other.evaluate(writeMany, 'q')]);
  const summary = 'cat p* q* | uniq -c; uniq -c both';
  const seen = await output(page, summary);
  expect(seen).toMatch(/^ +20 p\n +20 q\n +70000 [pq]\n$/);
  expect(await output(other, summary)).toBe(seen);
});

test('on one file, the later write wins whole', async ({ context, page, site }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await connect(tab, site, STORE);
  await output(page, 'echo a long first version > a');
  await output(other, 'echo second > a');
  expect(await output(page, 'cat a')).toBe('second\n');
});

test('stores with different names are apart', async ({ page, site }) => {
  await connect(page, site, STORE);
  await output(page, 'touch a');
  await connect(page, site, { persist: 'other' });
  expect(await output(page, 'ls')).toBe('');
});

test('new seed files reach the reader, whose edits stay until they reset', async ({ page, site }) => {
  const visit = async (version: string, names: string[]) => {
    const files = names.map((name) => `<script type="text/plain" data-file="${name}">${version}</script>`);
    await page.goto(site.page(`${SCRIPT_TAG}<sandbox-shell persist="t">${files.join('')}</sandbox-shell>`));
  };
  const exec = async (script: string) =>
    (await page.locator('sandbox-shell').evaluate((element, script) => element.exec(script), script)).stdout;
  await visit('old', ['deleted', 'edited', 'left']);
  await exec('echo mine > edited; rm deleted; echo mine > own');
  await visit('new', ['added', 'deleted', 'edited', 'left']);
  expect(await exec('grep "" *')).toBe('added:new\nedited:mine\nleft:new\nown:mine\n');
  await page.locator('sandbox-shell').evaluate((element) => element.reset());
  await page.reload();
  expect(await exec('grep "" *')).toBe('added:new\ndeleted:new\nedited:new\nleft:new\n');
});
