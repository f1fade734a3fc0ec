import fs from 'node:fs';
import { expect, press, test } from '../support/authored.ts';
import { violations } from '../support/axe.ts';
import { ROOT, startSite } from '../support/site.ts';
import { TerminalDriver } from '../support/terminal.ts';

const PAGES = fs.readdirSync(`${ROOT}demo`).filter((name) => fs.existsSync(`${ROOT}demo/${name}/index.html`));

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
] as const) {
  test(`each page works under any path, and passes axe: ${colorScheme}, ${width} pixels`, async ({ page }) => {
    const site = await startSite({}, { '/a/b/dist/': `${ROOT}dist`, '/a/b/': `${ROOT}demo`, '/': `${ROOT}none` });
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('response', (response) => response.ok() || faults.push(response.url()));
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const path of ['', ...PAGES.map((name) => `${name}/`), 'course/#pipelines']) {
      await page.goto(`${site.origin}/a/b/${path}`);
      await expect(page.getByRole('navigation').getByRole('link')).toHaveCount(PAGES.length);
      if (path.includes('#')) await expect(page.getByText('Step 1 of')).toBeVisible();
      for (const terminal of await page.locator('sandbox-shell').all())
        await expect(terminal.locator('[part=prompt]')).toContainText('$');
      for (const example of await page.locator('sandbox-example:not([shared])').all())
        await expect(example.getByRole('button', { name: 'Run' })).toBeVisible();
      expect(await violations(page), path).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(width);
    }
    site.close();
    expect(faults).toEqual([]);
  });
}

test('each suggestion on the front page works, from any folder', async ({ page, site }) => {
  await page.goto(site.origin);
  const terminal = new TerminalDriver(page);
  await terminal.ready();
  await terminal.run('cd /tmp');
  const suggestions = await page.locator('.suggestions button').filter({ hasNotText: 'game' }).all();
  expect(suggestions).not.toEqual([]);
  for (const suggestion of suggestions) expect(await terminal.finishing(() => suggestion.click())).toBe(0);
  await expect(terminal.log).toContainText('6 Kittiwake');

  await page.getByText('Play a game').click();
  await expect(terminal.log).toContainText('Guess my number');
  await terminal.input.press('Control+l');
  await page.getByText('Query JSON').click();
  await expect(terminal.log).toContainText('"Saturn"');
});

test('the script lesson can be done as its text says, in nano', async ({ page, site }) => {
  await page.goto(`${site.origin}/course/#scripts`);
  await expect(page.getByRole('button', { name: 'ships.csv' })).toBeVisible();
  const terminal = new TerminalDriver(page);
  await terminal.enter('nano count.sh');
  const screen = page.locator('[part=full-screen]');
  await expect(screen).toContainText('count.sh');
  await page.keyboard.type('#!/bin/bash\ngrep -c ferry ships.csv');
  await terminal.finishing(() => terminal.press('Control+o', 'Enter', 'Control+x'));
  await expect(page.getByText('1 of 3 met')).toBeVisible();
  await terminal.run('chmod +x count.sh');
  await terminal.run('./count.sh');
  await expect(page.getByText('Step complete')).toBeVisible();
});

test('the whole course can be solved in the browser', async ({ page, site }) => {
  test.slow();
  await page.goto(`${site.origin}/course/`);
  const titles = await page.getByRole('heading', { level: 2 }).allTextContents();
  await page.getByRole('link', { name: titles[0] }).click();
  for (const [index, title] of titles.entries()) {
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(`${index + 1}. ${title}`);
    await expect(page.getByText('Step 1 of')).toBeVisible();
    for (let left = await page.locator('[data-step]').count(); left > 0; left--) {
      await press(page, 'Solve');
      if (left > 1) await press(page, 'Next');
    }
    await page.getByRole('link', { name: /Next lesson|Finish/ }).click();
  }
  await page.reload();
  await expect(page.getByText('Done', { exact: true })).toHaveCount(titles.length);
});
