// Installs the last commit from a git URL into an empty project, where npm has to build it. Needs the registry.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const SCRIPT = `import 'sandbox-shell';
import { createShell } from 'sandbox-shell/core';
const { stdout } = await createShell().exec('sqlite3 :memory: "select 1 + 1"');
if (stdout !== '2\\n') throw new Error('The installed shell printed ' + JSON.stringify(stdout));
console.log('The package installs from git, and runs.');`;

const project = fs.mkdtempSync(path.join(os.tmpdir(), 'sandbox-shell-'));
const run = (file, ...args) => execFileSync(file, args, { cwd: project, stdio: 'inherit' });
try {
  fs.writeFileSync(path.join(project, 'package.json'), '{}');
  run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', `git+${pathToFileURL(process.cwd())}`);
  run('node', '--input-type=module', '-e', SCRIPT);
} finally {
  fs.rmSync(project, { recursive: true });
}
