import type { Locator } from '@playwright/test';
import type { SandboxExample } from '../packages/element/src/index.ts';
import { expect, part, press, test } from './support/authored.ts';
import { violations } from './support/axe.ts';

const example = (code: string, attributes = '', hidden = ''): string =>
  `<sandbox-example ${attributes}>${hidden}<pre><code>${code}</code></pre></sandbox-example>`;

async function run(element: Locator): Promise<string | null> {
  await element.evaluate((self: SandboxExample) => self.run());
  return element.locator('[role=log]').textContent();
}

test('streams output until Stop, and Reset clears it', async ({ show, page }) => {
  await show(example('echo early; while :; do :; done'));
  await press(page, 'Run');
  await expect(page.getByRole('log')).toHaveText('early');
  await press(page, 'Stop');
  await expect(page.getByRole('status')).toHaveText('Stopped');
  await press(page, 'Reset');
  await expect(page.getByRole('log')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Run' })).toBeFocused();
});

test('a flood can be stopped, and output stays text', async ({ show, page }) => {
  await show(example("yes '&lt;b>bold&lt;/b>'"));
  await press(page, 'Run');
  await expect(page.getByRole('log')).toContainText('<b>bold</b>');
  await press(page, 'Stop');
  await expect(page.getByRole('status')).toHaveText('Stopped');
});

test('nothing moves when the script arrives', async ({ page, site }) => {
  const content = `<p>Before</p>${example('ls', '', part('data-setup', 'true'))}${example('pwd')}<p>After</p>`;
  const boxes = (): Promise<unknown> =>
    page.locator('p, pre').evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  await page.goto(site.page(content));
  const before = await boxes();
  await page.addScriptTag({ url: '/dist/sandbox-shell.js', type: 'module' });
  await expect(page.getByRole('button', { name: 'Run' })).toHaveCount(2);
  expect(await boxes()).toEqual(before);
});

test("keeps the site's highlighting until Edit, and Reset brings it back", async ({ show, page }) => {
  await show(example('<b>echo</b> one'));
  await expect(page.locator('b')).toBeVisible();
  await press(page, 'Edit');
  await expect(page.getByRole('textbox')).toBeFocused();
  await expect(page.locator('b')).toBeHidden();
  await page.keyboard.press('End');
  await page.keyboard.type(' two; exit 3');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('status')).toHaveText('Exit status 3');
  await expect(page.getByRole('log')).toHaveText('one two');
  await press(page, 'Reset');
  await expect(page.locator('b')).toBeVisible();
});

test('runs and copies only the commands of a transcript', async ({ show, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await show(example("$ echo '> a'\n> a\n$ for n in 1 2\n> do nosuch; done\nstale"));
  const missing = 'bash: nosuch: command not found\n';
  expect(await run(page.locator('sandbox-example'))).toBe(
    `$ echo '> a'\n> a\n$ for n in 1 2\ndo nosuch; done\n${missing}${missing}`,
  );
  await press(page, 'Copy');
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("echo '> a'\nfor n in 1 2\ndo nosuch; done");
});

test('each run starts afresh, from the shared and hidden setup', async ({ show, page, site }) => {
  const far = part(`data-file="far" data-src="${site.file('/far.txt', 'fetched\n')}"`, '');
  await show(
    `<sandbox-example shared>${part('data-file="a"', 'shared\n')}</sandbox-example>` +
      example('cat a far; echo $x $y; rm a', 'id="it" setup="x=1"', `${far}<div data-setup><pre>y=2</pre></div>`),
  );
  for (const _ of [1, 2]) expect(await run(page.locator('#it'))).toBe('shared\nfetched\n1 2\n');
  await expect(page.getByText('y=2')).toBeHidden();
});

test('continues from an earlier example, as the reader last ran it', async ({ show, page }) => {
  await show(
    example('n=1; mkdir d; cd d', 'id="first"') +
      example('n=other') +
      example('echo $((++n)) $PWD', 'continue="first"'),
  );
  const [first, , last] = await page.locator('sandbox-example').all();
  for (const _ of [1, 2]) expect(await run(last)).toBe('2 /home/user/d\n');
  await press(first, 'Edit');
  await first.getByRole('textbox').fill('n=10');
  await run(first);
  expect(await run(last)).toBe('11 /home/user\n');
  await press(first, 'Reset');
  expect(await run(last)).toBe('2 /home/user/d\n');
});

test('runs in a named terminal', async ({ show, page }) => {
  await show(`${example('$ cd /tmp\n$ echo $x', 'shell="t" setup="x=set"')}<sandbox-shell id="t"></sandbox-shell>`);
  await press(page, 'Run');
  await expect(page.getByRole('log')).toContainText('user@sandbox:/tmp$ echo $x\nset');
});

test('fifty upgraded blocks share one worker, which starts at the first run', async ({ show, page }) => {
  const block = '<pre><code class="language-sh">echo $((++count))</code></pre>';
  await show(`${block.repeat(50)}<div data-no-run>${block}</div>`);
  const upgrade = `import('/dist/sandbox-shell.js').then((m) => m.upgradeExamples('.language-sh', { continue: true }).length)`;
  expect([await page.evaluate(upgrade), await page.evaluate(upgrade)]).toEqual([50, 0]);
  await expect(page.getByRole('button', { name: 'Run' })).toHaveCount(50);
  expect(page.workers()).toHaveLength(0);
  expect(await run(page.locator('sandbox-example').last())).toBe('50\n');
  expect(await run(page.locator('sandbox-example').first())).toBe('1\n');
  expect(page.workers()).toHaveLength(1);
});

test("an author's mistake is named, and spoils nothing else", async ({ show, page }) => {
  await show(
    `<sandbox-example>ls</sandbox-example>${example('ls', 'continue="nope"')}${example('ls', 'shell="gone"')}` +
      example('ls', 'id="bad"', part('data-setup', 'cat missing')) +
      example('echo fine', 'id="good"'),
  );
  await press(page.locator('#bad'), 'Run');
  await expect(page.getByRole('alert')).toHaveText([
    '<sandbox-example>: needs a <pre> or a fenced code block inside it',
    '<sandbox-example>: there is no earlier example with id="nope" to continue',
    '<sandbox-example>: there is no <sandbox-shell id="gone">',
    '<script data-setup>: the setup ended with status 1 cat: missing: No such file or directory',
  ]);
  expect(await run(page.locator('#good'))).toBe('fine\n');
});

test('works under a strict policy', async ({ show, page }) => {
  await show(example('echo ok'), {
    'content-security-policy': "default-src 'none'; script-src 'self'; worker-src 'self' blob:",
  });
  await press(page, 'Edit');
  expect(await run(page.locator('sandbox-example'))).toBe('ok\n');
  await expect(page.locator('[part=toolbar]')).toHaveCSS('position', 'absolute');
});

for (const theme of ['light', 'dark']) {
  test(`axe finds nothing in a ${theme} example`, async ({ show, page }) => {
    await show(example('seq 50; false', `theme="${theme}"`));
    await press(page, 'Edit');
    await run(page.locator('sandbox-example'));
    expect(await violations(page)).toEqual([]);
  });
}
