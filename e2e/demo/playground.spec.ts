import fs from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { expect, press, test } from '../support/authored.ts';
import { TerminalDriver } from '../support/terminal.ts';

const stored = JSON.parse(fs.readFileSync(new URL('fixtures/link-v1.json', import.meta.url), 'utf8'));
const fragmentOf = (project: unknown): string => `#v1=${deflateRawSync(JSON.stringify(project)).toString('base64url')}`;

test('a link of version 1 still opens', async ({ page, site }) => {
  await page.goto(`${site.origin}/playground/${stored.fragment}`);
  await expect(page.getByLabel('script.sh')).toHaveValue(stored.project.script);
  await press(page, 'Run');
  await expect(page.getByRole('log')).toContainText('Grüße, 世界\n✓ 42');
});

test('a draft outlives a reload, and Share carries it to somebody else', async ({ page, site, browser }) => {
  await page.goto(`${site.origin}/playground/`);
  await expect(page.getByLabel('script.sh')).toHaveValue(/poem/);
  await page.getByLabel('script.sh').fill('rev data/new.txt');
  await press(page, 'Add a file');
  await page.getByLabel('Name').fill('data/new.txt');
  await page.getByLabel('Name').press('Enter');
  await page.getByLabel('data/new.txt').fill('stressed\n');
  await page.reload();
  await expect(page.getByRole('button', { name: 'data/new.txt' })).toBeVisible();
  await press(page, 'Share');
  await expect(page.getByLabel('Link')).toHaveValue(/#v1=/);

  const other = await browser.newPage();
  await other.goto(await page.getByLabel('Link').inputValue());
  await expect(other.getByLabel('script.sh')).toHaveValue('rev data/new.txt');
  await press(other, 'Run');
  await expect(other.getByRole('log')).toContainText('desserts');
  await other.close();
});

test('a shared link stays text, and runs nothing until Run', async ({ page, site }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const files = [
    { name: markup, text: markup },
    { name: '.bashrc', text: 'touch /tmp/ran' },
  ];
  await page.goto(`${site.origin}/playground/${fragmentOf({ script: `touch /tmp/ran; echo '${markup}'`, files })}`);
  await press(page, markup);
  await expect(page.getByLabel(markup)).toHaveValue(markup);
  const terminal = new TerminalDriver(page);
  await terminal.ready();
  expect(await terminal.exec('find /tmp ~ -type f')).toBe('');
  await press(page, 'Run');
  await terminal.expectLine(markup);
  await expect(page.locator('img')).toHaveCount(0);
});

for (const [fault, fragment, message] of [
  ['is cut short', stored.fragment.slice(0, -9), 'damaged'],
  ['is from a later version', '#v2=AAAA', 'newer playground'],
  ['unpacks to too much', fragmentOf({ script: ' '.repeat(5_000_000), files: [] }), 'damaged'],
  ['names a file outside the home folder', fragmentOf({ script: '', files: [{ name: '../x', text: '' }] }), 'damaged'],
]) {
  test(`says so if a link ${fault}`, async ({ page, site }) => {
    await page.goto(`${site.origin}/playground/${fragment}`);
    await expect(page.locator('#message')).toContainText(message);
    await expect(page.getByLabel('script.sh')).toHaveValue(/poem/);
  });
}
