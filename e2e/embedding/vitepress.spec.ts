// A real VitePress site, built from the manual's own recipe and the manual's own lesson.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, press, test } from '../support/authored.ts';
import { ROOT, startSite } from '../support/site.ts';

let folder: string;

const manual = (name: string): string => fs.readFileSync(`${ROOT}docs/${name}.md`, 'utf8');

function write(name: string, text: string): void {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), text);
}

function node(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

test.beforeAll(() => {
  folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'sandbox-shell-')));
  fs.cpSync(new URL('fixtures/vitepress', import.meta.url), folder, { recursive: true });
  write('package.json', '{ "type": "module" }');
  for (const [, text, name] of manual('examples').matchAll(/^```\w+\n(\/[/*] (\.vitepress\S+).*?)^```/gms))
    write(name, text);
  write('lesson.md', `# Lesson\n\n${/^````md\n(.*?)^````/ms.exec(manual('lessons'))?.[1]}`);
  for (const name of ['package.json', 'dist'])
    fs.cpSync(ROOT + name, path.join(folder, 'node_modules/sandbox-shell', name), { recursive: true });
  for (const name of ['vitepress', 'vue'])
    fs.symlinkSync(fs.realpathSync(`${ROOT}e2e/node_modules/${name}`), path.join(folder, 'node_modules', name));
});

test.afterAll(() => fs.rmSync(folder, { recursive: true }));

test('the same Markdown passes check, and runs in VitePress', async ({ page }) => {
  test.slow();
  expect(node('node_modules/sandbox-shell/dist/cli.js', 'check', '.')).toBe(
    '2 examples and 1 lesson step in 2 files: no faults\n',
  );
  node('node_modules/vitepress/bin/vitepress.js', 'build');
  const site = await startSite({}, { '/': path.join(folder, '.vitepress/dist') });
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => /hydration/i.test(message.text()) && errors.push(message.text()));
  await page.goto(site.origin);

  const [upgraded, wrapped] = [page.locator('sandbox-example:not([id])'), page.locator('#wrapped')];
  await press(upgraded, 'Run');
  await expect(upgraded.getByRole('log')).toHaveText('A1 A2 B1 B2');
  await press(wrapped, 'Run');
  await expect(wrapped.getByRole('log')).toHaveText('<apple> <pear>');

  await page.getByRole('link', { name: 'On to the lesson' }).click();
  await press(page, 'Hint');
  await expect(page.locator('[part=hint]')).toContainText('The command is mkdir.');
  await press(page, 'Solve');
  await expect(page.getByText('Lesson complete')).toBeVisible();

  await page.goBack();
  await expect(page.getByRole('button', { name: 'Run' })).toHaveCount(2);
  site.close();
  expect(errors).toEqual([]);
});
