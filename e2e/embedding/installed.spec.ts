// The package as a user gets it: packed, and installed in a project outside this checkout.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { publint } from 'publint';
import * as vite from 'vite';
import webpack from 'webpack';
import { expect, ROOT, startSite, test } from '../support/site.ts';
import { expectWorkingShell, SMOKE_LINE, SMOKE_OUTPUT } from '../support/smoke.ts';

const require = createRequire(import.meta.url);
const FRAMEWORKS = { React: 'react', Vue: 'vue' };

let scratch: string;
let app: string;

const inApp = (...names: string[]) => path.join(app, ...names);
function run(file: string, args: string[], cwd = app): string {
  const { status, stdout, stderr } = spawnSync(file, args, { cwd, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const runModule = (source: string) => run('node', ['--input-type=module', '-e', source]);
const pageWith = (script: string) => `<!doctype html><main></main><script type="module" src="${script}"></script>`;

/** Packs a copy without `prepare`, which would rebuild dist/ under the other tests. */
function pack(): string {
  const copy = path.join(scratch, 'package');
  const { scripts, ...manifest } = JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8'));
  for (const name of manifest.files) fs.cpSync(ROOT + name, path.join(copy, name), { recursive: true });
  fs.writeFileSync(path.join(copy, 'package.json'), JSON.stringify(manifest));
  return path.join(copy, run('npm', ['pack', '--silent'], copy).trim());
}

test.beforeAll(() => {
  scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'sandbox-shell-')));
  app = path.join(scratch, 'app');
  fs.cpSync(new URL('fixtures/app', import.meta.url), app, { recursive: true });
  fs.writeFileSync(inApp('package.json'), '{ "type": "module" }');
  run('npm', ['install', '--offline', '--no-audit', pack()]);
  for (const name of ['react', 'react-dom', 'vue'])
    fs.symlinkSync(path.dirname(require.resolve(`${name}/package.json`)), inApp('node_modules', name));
  for (const name of ['plain', 'react', 'vue']) fs.writeFileSync(inApp(`${name}.html`), pageWith(`./${name}.js`));
});

test.afterAll(() => fs.rmSync(scratch, { recursive: true }));

test('publint has nothing to say', async () => {
  const { messages } = await publint({ pkgDir: inApp('node_modules/sandbox-shell'), pack: false });
  expect(messages).toEqual([]);
});

test('the types hold up in a strict project', () => {
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
  expect(run('node', [require.resolve('typescript/bin/tsc'), ...options, 'types.ts'])).toBe('');
});

test('the manifest describes the element', () => {
  const installed = createRequire(inApp('package.json'));
  const manifest = installed(
    inApp('node_modules/sandbox-shell', installed('sandbox-shell/package.json').customElements),
  );
  const named = (name: string) => expect.arrayContaining([expect.objectContaining({ name })]);
  expect(manifest.modules[0].declarations).toContainEqual(
    expect.objectContaining({
      tagName: 'sandbox-shell',
      attributes: named('persist'),
      events: named('sandbox-ready'),
      members: named('exec'),
    }),
  );
});

test('createShell runs in plain Node, and lets it exit', () => {
  const source = `import { createShell } from 'sandbox-shell/core';
    process.stdout.write((await createShell().exec(${JSON.stringify(SMOKE_LINE)})).stdout);`;
  expect(runModule(source)).toBe(`${SMOKE_OUTPUT}\n`);
});

test('every entry can be imported on a server', () => {
  const { exports } = JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8'));
  const entries = Object.keys(exports).filter((entry) => exports[entry].types);
  const imports = entries.map((entry) => `import 'sandbox-shell${entry.slice(1)}';`);
  expect(runModule(`${imports.join('')} console.log(typeof customElements, typeof HTMLElement);`)).toBe(
    'undefined undefined\n',
  );
});

test("runs in Vite's dev server", async ({ page }) => {
  const server = await vite.createServer({ root: app, logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } });
  try {
    await server.listen();
    await page.goto(`${server.resolvedUrls?.local[0]}plain.html`);
    await expectWorkingShell(page);
  } finally {
    await server.close();
  }
});

test('runs in a Vite build, in React and in Vue', async ({ page }) => {
  const input = Object.values(FRAMEWORKS).map((name) => inApp(`${name}.html`));
  await vite.build({ root: app, logLevel: 'error', build: { rolldownOptions: { input } } });
  const site = await startSite({}, { '/': inApp('dist') });
  for (const [framework, name] of Object.entries(FRAMEWORKS)) {
    await page.goto(`${site.origin}/${name}.html`);
    await expectWorkingShell(page);
    await expect(page.locator('main > output')).toHaveText('0');
    expect(await page.locator('sandbox-shell').evaluate((element) => element.fs.readText('from.txt'))).toBe(
      `${framework}\n`,
    );
  }
  site.close();
});

test('runs in a webpack build', async ({ page }) => {
  // Only the minifier is left out, which would take minutes.
  const config = { context: app, entry: './plain.js', mode: 'production', optimization: { minimize: false } };
  const stats = await promisify(webpack)({ ...config, output: { path: inApp('webpack') } });
  expect(stats?.toString('errors-only')).toBe('');
  const site = await startSite({}, { '/': inApp('webpack') });
  await page.goto(site.page('<script src="/main.js"></script>'));
  await expectWorkingShell(page);
  site.close();
});
