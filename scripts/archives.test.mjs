// Archives must pass both ways between this shell and the machine's own tools, where it has them.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { afterAll, expect, test } from 'vitest';
import { createShell } from '../entries/core.ts';

const hasTools = spawnSync('bash', ['--norc', '-c', 'tar --version | grep GNU && type gzip zip unzip']).status === 0;
const scratch = fs.mkdtempSync(`${os.tmpdir()}/archives-`);
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const TREE = String.raw`mkdir -p d/empty d/$(printf %090d 1); seq 200000 > d/big; printf '\0\377' > 'd/é b'; : > d/none
echo deep > d/$(printf %090d/%090d 1 2); ln -s big d/link; chmod 750 d/big; find d -exec touch -h -d @1000000000 {} +`;
const REPORT = String.raw`find d -printf '%p %M %l\n' | sort; find d -type f -exec cksum {} + | sort; stat -c %Y d/big`;

function runReal(script, cwd) {
  const env = { PATH: process.env.PATH, LC_ALL: 'C.UTF-8' };
  return execFileSync('bash', ['--norc', '-ec', `umask 022; ${script}`], { cwd, env, encoding: 'utf8' });
}

test.skipIf(!hasTools).each([
  ['tar cf a.x d', 'tar xf a.x'],
  ['tar czf a.x d', 'tar xzf a.x'],
  ['tar c d | gzip -9 > a.x', 'gunzip < a.x | tar x'],
  ['zip -qry a.x d', 'unzip -q a.x'],
])('what `%s` makes here, the real tools read', async (pack, unpack) => {
  const [shell, folder] = [createShell(), fs.mkdtempSync(`${scratch}/`)];
  const { stdout } = await shell.exec(`${TREE}; ${pack}; ${REPORT}`);
  fs.writeFileSync(`${folder}/a.x`, await shell.fs.readFile('a.x'));
  expect(runReal(`${unpack}; ${REPORT}`, folder)).toBe(stdout);
});

test.skipIf(!hasTools).each([
  ['tar czf a.x d', 'tar xf a.x'],
  ['tar cf a.x --format=pax d', 'tar xf a.x'],
  ['tar cf a.x --format=ustar d', 'tar xf a.x'],
  ['zip -qry a.x d', 'unzip -q a.x'],
  ['zip -qry -fz a.x d', 'unzip -q a.x'],
  ['zip -qry - d | cat > a.x', 'unzip -q a.x'],
])('what the real `%s` makes, this shell reads', async (pack, unpack) => {
  const folder = fs.mkdtempSync(`${scratch}/`);
  const stdout = runReal(`${TREE}; ${pack}; ${REPORT}`, folder);
  const shell = createShell({ files: { 'a.x': fs.readFileSync(`${folder}/a.x`) } });
  expect(await shell.exec(`${unpack}; ${REPORT}`)).toEqual({ stdout, stderr: '', exitCode: 0 });
});
