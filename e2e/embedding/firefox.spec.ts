// Playwright cannot drive an ordinary Firefox, so this goes through Puppeteer and WebDriver BiDi.
import puppeteer, { type Page } from 'puppeteer-core';
import { findFirefox } from '../../scripts/browsers.mjs';
import { expect, test } from '../support/site.ts';
import { SMOKE_LINE, SMOKE_OUTPUT } from '../support/smoke.ts';

const executablePath = findFirefox();
test.skip(!executablePath, 'Firefox is not installed. Put it on PATH, or set FIREFOX_PATH.');

async function enter(page: Page, line: string): Promise<void> {
  await page.keyboard.type(line);
  await page.keyboard.press('Enter');
}

async function focusPrompt(page: Page): Promise<void> {
  await page.$eval('sandbox-shell', (element) => element.ready.then(() => element.focus()));
}

const expectLog = (page: Page, text: string) =>
  expect.poll(() => page.$eval('sandbox-shell >>> [role=log]', (log) => log.textContent)).toContain(text);

test('in Firefox, from another origin: types, runs, stops a loop, and keeps files', async ({ site, cdn }) => {
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, timeout: 120_000 });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(
      site.page(
        `<script type="module" src="${cdn.origin}/dist/sandbox-shell.js"></script><sandbox-shell persist="t"></sandbox-shell>`,
      ),
    );
    await focusPrompt(page);
    await enter(page, SMOKE_LINE);
    await expectLog(page, SMOKE_OUTPUT);
    await enter(page, 'echo loop$((1 + 1)); while :; do :; done');
    await expectLog(page, 'loop2');
    await page.keyboard.down('Control');
    await page.keyboard.press('c');
    await page.keyboard.up('Control');
    await expectLog(page, '^C');
    await enter(page, 'echo status $?');
    await expectLog(page, 'status 130');
    await page.reload();
    await focusPrompt(page);
    await enter(page, 'cat result');
    await expectLog(page, SMOKE_OUTPUT);
  } finally {
    await browser.close();
  }
});
