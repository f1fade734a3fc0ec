import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, SCRIPT_TAG, startSite, test } from '../support/site.ts';
import { expectWorkingShell } from '../support/smoke.ts';

const MOST_BYTES_BEFORE_PROMPT = 100_000;
const ELEMENT = '<sandbox-shell persist="t"></sandbox-shell>';

const tagFor = (origin: string) => `<script type="module" src="${origin}/dist/sandbox-shell.js"></script>`;
const policy = (directives: string) => ({
  'content-security-policy': `default-src 'none'; img-src blob: data:; ${directives}`,
});

test('at most 100 kB gzip is fetched before the first prompt', async ({ page, site }) => {
  await page.goto(site.page(SCRIPT_TAG + ELEMENT));
  await page.evaluate(async () => void (await document.querySelector('sandbox-shell')?.ready));
  const sizes = [...site.served]
    .filter(([path]) => path.startsWith('/dist/'))
    .map(([path, body]) => [path, gzipSync(body).length] as const);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  console.log(`${total} bytes in ${sizes.length} files before the first prompt`);
  expect(total, sizes.join('\n')).toBeLessThanOrEqual(MOST_BYTES_BEFORE_PROMPT);
});

test('runs from one script tag on another origin', async ({ page, site, cdn }) => {
  await page.goto(site.page(tagFor(cdn.origin) + ELEMENT));
  await expectWorkingShell(page);
  expect([...site.served.keys()].filter((path) => path.startsWith('/dist/'))).toEqual([]);
});

test('runs on a page opened from a file', async ({ page, cdn }, { outputDir }) => {
  fs.mkdirSync(outputDir, { recursive: true });
  fs.writeFileSync(`${outputDir}/page.html`, tagFor(cdn.origin) + ELEMENT);
  await page.goto(pathToFileURL(`${outputDir}/page.html`).href);
  await expectWorkingShell(page);
  await expect(page.getByRole('status')).toHaveText('Saved');
});

test('runs in a sandboxed frame, where it cannot save', async ({ page, site, cdn }) => {
  await page.goto(
    site.page(`<iframe sandbox="allow-scripts" src="${site.page(tagFor(cdn.origin) + ELEMENT)}"></iframe>`),
  );
  await expectWorkingShell(page.frameLocator('iframe'));
  await expect(page.frameLocator('iframe').getByText('Not saved')).toBeVisible();
});

test('says what to check when the other origin lacks the worker', async ({ page, site, cdn }) => {
  await page.goto(site.page(`${SCRIPT_TAG}<sandbox-shell worker-url="${cdn.origin}/absent.js"></sandbox-shell>`));
  await expect(page.getByRole('alert')).toContainText(`${cdn.origin}/absent.js`);
});

// These are the policies in docs/embedding.md. The policy is sent with every file, as most hosts do.
test.describe('under a strict Content-Security-Policy', () => {
  let violations: string[];
  test.beforeEach(({ page }) => {
    violations = [];
    page.on(
      'console',
      (message) => /Content.Security.Policy|Trusted/.test(message.text()) && violations.push(message.text()),
    );
  });
  test.afterEach(() => expect(violations).toEqual([]));

  test("runs from the page's own origin", async ({ page }) => {
    const strict = await startSite(
      policy(`script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'; connect-src 'self'`),
    );
    await page.goto(strict.page(SCRIPT_TAG + ELEMENT));
    await expectWorkingShell(page);
    strict.close();
  });

  test('runs from another origin', async ({ page, site, cdn: { origin } }) => {
    const headers = policy(`script-src ${origin} 'wasm-unsafe-eval'; worker-src blob:; connect-src ${origin}`);
    await page.goto(site.page(tagFor(origin) + ELEMENT, headers));
    await expectWorkingShell(page);
  });

  test('needs no blob: worker on the page, given worker-url', async ({ page, site, cdn: { origin } }) => {
    site.file('/shell-worker.js', `import '${origin}/dist/shell-worker.js';`);
    const headers = policy(`script-src ${origin}; worker-src 'self' ${origin}`);
    await page.goto(
      site.page(`${tagFor(origin)}<sandbox-shell worker-url="/shell-worker.js"></sandbox-shell>`, headers),
    );
    await expectWorkingShell(page);
  });
});

test('says which directive is missing when a policy blocks the worker', async ({ page, site, cdn: { origin } }) => {
  await page.goto(site.page(tagFor(origin) + ELEMENT, policy(`script-src ${origin}`)));
  await expect(page.locator('sandbox-shell')).toContainText(`worker-src blob:`);
});

test('a command that fails to download says so, and works once the network is back', async ({ page, site }) => {
  await page.goto(site.page(SCRIPT_TAG + ELEMENT));
  const exec = (script: string) =>
    page.locator('sandbox-shell').evaluate((element, script) => element.exec(script), script);
  await exec('echo ab > f');
  await page.context().setOffline(true);
  expect(await exec('rev f')).toMatchObject({ exitCode: 126, stderr: expect.stringContaining('rev') });
  await page.context().setOffline(false);
  expect(await exec('rev f')).toMatchObject({ stdout: 'ba\n' });
});

test('the prompt outlives a failed download of the interpreter', async ({ page, site }) => {
  await page.goto(site.page(SCRIPT_TAG + ELEMENT));
  await page.evaluate(async () => void (await document.querySelector('sandbox-shell')?.ready));
  await page.context().setOffline(true);
  await page.locator('sandbox-shell').evaluate((element) => element.run('echo hi'));
  await expect(page.getByRole('log')).toContainText('bash: cannot load the interpreter');
  await page.context().setOffline(false);
  await expectWorkingShell(page);
});
