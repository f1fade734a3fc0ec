import { execSync } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import type { SandboxShell } from '../packages/element/src/index.ts';
import { expect, test } from './support/terminal.ts';

test('git commits through the editor, and shows colors at a terminal', async ({ terminal, page }) => {
  await terminal.run('git config --global user.name Ada; git config --global user.email ada@example.com');
  await terminal.run('git init -b main demo; cd demo; echo one > a.txt; git add .');
  await terminal.enter('git commit');
  await expect(terminal.element.locator('[part=full-screen] .xterm-rows')).toContainText(
    'Please enter the commit message',
  );
  await page.keyboard.type('First words');

  expect(await terminal.finishing(() => terminal.press('Control+o', 'Enter', 'Control+x'))).toBe(0);
  expect(await terminal.run('git log --oneline')).toMatch(/^\w{7} \(HEAD -> main\) First words\n$/);
  await terminal.run('echo two > a.txt; git diff; git status');
  const colorOf = (text: string): Promise<string> =>
    terminal.log.getByText(text, { exact: true }).evaluate((node) => getComputedStyle(node).color);
  expect(await colorOf('+two')).not.toBe(await colorOf('-one'));
  expect(await terminal.run('git diff | grep -c ^+two')).toBe('1\n');
});

test('git clones a pack in the worker, and leaves no global behind', async ({ terminal, page }) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'git-'));
  const env = { PATH: process.env.PATH, HOME: folder };
  const real = (script: string, input?: Buffer): Buffer => execSync(script, { cwd: folder, env, input, stdio: 'pipe' });
  real(
    'git init -b main . && git config user.name Ada && git config user.email ada@example.com && git config receive.denyCurrentBranch ignore',
  );
  real('for i in 900 1000; do seq $i > n; git add n; git commit -m "up to $i"; done');
  const server = http.createServer(async (request, response) => {
    const service = request.url?.includes('receive-pack') ? 'receive-pack' : 'upload-pack';
    const isListing = request.method === 'GET';
    response.setHeader('access-control-allow-origin', '*').setHeader('access-control-allow-headers', 'content-type');
    response.setHeader('content-type', `application/x-git-${service}-${isListing ? 'advertisement' : 'result'}`);
    if (request.method === 'OPTIONS') response.end();
    else
      response.end(
        real(
          `git ${service} --stateless-rpc ${isListing ? '--advertise-refs' : ''} .`,
          Buffer.concat(await request.toArray()),
        ),
      );
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    await terminal.element.evaluate(async (element: SandboxShell, url) => {
      element.options = { network: { allow: [url] } };
      await element.reset();
    }, origin);
    expect(await terminal.exec(`git clone -q ${origin}/numbers.git 2>&1; cd numbers; git show HEAD~:n | tail -1`)).toBe(
      '900\n',
    );
    expect(await terminal.exec('echo end >> n; git commit -qam end; git push -q 2>&1')).toBe('');
    expect(String(real('git fsck --strict && git show HEAD:n | tail -1'))).toBe('end\n');
    const [worker] = page.workers().slice(-1);
    expect(await worker.evaluate(() => 'Buffer' in globalThis)).toBe(false);
  } finally {
    server.close().closeAllConnections();
    fs.rmSync(folder, { recursive: true, force: true });
  }
});
