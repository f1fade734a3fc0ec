// Runs a script in the machine's own bash, as an ordinary user in an empty home folder.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CASE_ENVIRONMENT } from './case-file.mjs';

const NOBODY = 65534;
// Node's pipes are sockets, which /dev/stdout cannot reopen, so bash gets real pipes.
const WITH_REAL_PIPES =
  'umask 022; { : | SHLVL=0 bash --norc -c "$1" 2>&1 >&3 3>&- | cat >&2; exit ${PIPESTATUS[1]}; } 3>&1 | cat; exit ${PIPESTATUS[0]}';

export const hasReferenceBash = () =>
  /version 5\.2\./.test(spawnSync('bash', ['--version'], { encoding: 'utf8' }).stdout ?? '');

/** `decode` turns the output's bytes into text, as the product does. */
export function runRealBash(script, decode) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'case-')));
  const account = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (account.uid) fs.chownSync(home, NOBODY, NOBODY);
  fs.chmodSync(home, 0o755);
  const env = { ...CASE_ENVIRONMENT, HOME: home, USER: 'user', PATH: '/usr/local/bin:/usr/bin:/bin' };
  const options = { cwd: home, env, timeout: 20_000, stdio: ['ignore', 'pipe', 'pipe'], ...account };
  const result = spawnSync('bash', ['--norc', '-c', WITH_REAL_PIPES, 'bash', script], options);
  spawnSync('chmod', ['-R', 'u+rwx', home]);
  fs.rmSync(home, { recursive: true, force: true });
  if (result.error) throw result.error;
  const text = (bytes) => decode(bytes).replaceAll(home, '/home/user');
  return { stdout: text(result.stdout), stderr: text(result.stderr), exitCode: result.status };
}
