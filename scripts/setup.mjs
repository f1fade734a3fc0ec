// Installs the workspace with the pinned pnpm, so that a machine needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';

const PNPM = 'pnpm@10.34.10';
const root = new URL('..', import.meta.url);
const stamp = new URL('node_modules/.installed-lockfile', root);
const wanted = createHash('sha256')
  .update(fs.readFileSync(new URL('pnpm-lock.yaml', root)))
  .digest('hex');

if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== wanted) {
  const { status } = spawnSync(`npx -y ${PNPM} install --frozen-lockfile --ignore-scripts`, {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, CI: 'true' },
  });
  if (status !== 0) process.exit(status ?? 1);
  fs.writeFileSync(stamp, wanted);
}
