import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Shell } from '../api.ts';
import { memoryFileSystem } from '../file-tree.ts';
import { assembleShell } from '../shell.ts';

const VERSION_1 = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');

/** The script that version-1.json was made from. */
const SETUP = String.raw`mkdir d; cd d; echo héllo > text; printf '\0\377' > binary; ln text hard; ln -s text soft; mkfifo pipe
truncate -s 1M sparse; chmod 600 binary; touch -h -d 2001-01-01 * .
export word=$'a\xff'; declare -ir number=7; list=(a [5]=b); declare -A map=([x]=1 [__proto__]=2); declare unset
greet() { cat <<< "hi $1"; }; export -f greet; alias ll='ls -l'; shopt -s extglob; set -o pipefail; umask 027`;

const REPORT = `pwd; stat -c '%N %A %h %s %b %Y' *; cksum text binary sparse; declare -p word number list map unset
declare -pF; greet you; alias; shopt extglob; [[ -o pipefail ]] && umask`;

const report = async (shell: Shell): Promise<object> => shell.exec(REPORT);

async function prepared(): Promise<Shell> {
  const shell = assembleShell();
  expect(await shell.exec(SETUP)).toMatchObject({ exitCode: 0, stderr: '' });
  return shell;
}

test('a snapshot can be restored again and again', async () => {
  const shell = await prepared();
  const [snapshot, expected] = [await shell.snapshot(), await report(shell)];
  for (const change of [
    'rm *; cd /; list[1]=x; map[y]=3; unset -f greet; unalias ll',
    'echo more >> hard; word=; umask 0',
  ]) {
    await shell.exec(change);
    expect(await report(shell)).not.toEqual(expected);
    await shell.restore(snapshot);
    expect(await report(shell)).toEqual(expected);
  }
});

test('another shell takes a snapshot, its JSON, and the JSON of version 1', async () => {
  const shell = await prepared();
  const snapshot = await shell.snapshot();
  for (const source of [snapshot, await snapshot.toJson(), VERSION_1]) {
    const other = assembleShell({ files: { old: '' }, env: { OLD: '1' } });
    await other.restore(source);
    expect(await report(other)).toEqual(await report(shell));
    expect((await other.exec('touch new; ls ~; echo "${OLD-gone}"; cat hard')).stdout).toBe('d\ngone\nhéllo\n');
  }
});

test('a fork and its parent do not see each other', async () => {
  const shell = await prepared();
  const expected = await report(shell);
  const fork = shell.fork();
  await shell.exec('rm *; list=()');
  expect(await report(fork)).toEqual(expected);
  await fork.exec('touch only');
  expect(await shell.fs.exists('only')).toBe(false);
});

test('mounts outlast a restore, and undo takes a restore back', async () => {
  const shell = assembleShell();
  const snapshot = await shell.snapshot();
  await shell.mount('/mnt/data', memoryFileSystem({ a: 'mounted\n' }));
  await shell.exec('echo work > f');
  await shell.restore(snapshot);
  expect((await shell.exec('ls; cat /mnt/data/a')).stdout).toBe('mounted\n');
  expect((await shell.exec('undo -q; cat f')).stdout).toBe('work\n');
});

test.each([
  ['{', 'it is not JSON'],
  ['{}', 'format must be "sandbox-shell-snapshot"'],
  [JSON.stringify({ ...JSON.parse(VERSION_1), version: 2 }), 'version is 2, but this release reads only version 1'],
  [VERSION_1.replace('/home/user/d/pipe', '/home/user/../pipe'), /files\[\d+\]\.path must be an absolute path/],
  [VERSION_1.replace('greet ()', 'touch ran; greet ()'), 'functions[0].source must define one function'],
])('bad JSON is refused with its cause (%#)', async (text, cause) => {
  await expect(assembleShell().restore(text)).rejects.toThrow(cause);
});

test('a snapshot that exceeds a limit changes nothing', async () => {
  const shell = assembleShell({ files: { mine: 'x' }, limits: { files: 16 } });
  await expect(shell.restore(VERSION_1)).rejects.toThrow('limit exceeded: files');
  expect((await shell.exec('ls; echo "$word"')).stdout).toBe('mine\n\n');
});

/** Every object and key in a JSON value. */
const slotsOf = (value: unknown): [Record<string, unknown>, string][] =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => [[value as Record<string, unknown>, key], ...slotsOf(inner)])
    : [];

test('damaged JSON is refused whole, or gives a shell that works', { timeout: 0 }, () => {
  const likely = fc.constantFrom(
    undefined,
    -1,
    1e99,
    '/',
    '/tmp',
    '/home/user/d/hard',
    'directory',
    'symlink',
    'A',
    'a',
    'n',
    'f(',
    '__proto__',
    [null],
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.oneof(likely, fc.jsonValue({ maxDepth: 2 }))), {
    minLength: 1,
    maxLength: 2,
  });
  const property = fc.asyncProperty(damage, async (changes) => {
    const document = JSON.parse(VERSION_1);
    const slots = slotsOf(document);
    for (const [index, value] of changes) slots[index % slots.length][0][slots[index % slots.length][1]] = value;
    const shell = assembleShell({ files: { mine: 'x' } });
    const before = await (await shell.snapshot()).toJson();
    const refusal = await shell.restore(JSON.stringify(document)).catch((error: Error) => error.message);
    const after = await (await shell.snapshot()).toJson();
    if (refusal) expect([refusal, after]).toEqual([expect.stringMatching(/^Cannot import the snapshot: /), before]);
    else await assembleShell().restore(after);
    expect((await shell.exec('declare -p; echo alive')).stdout).toMatch(/alive\n$/);
  });
  return fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
});

test('files pass through tar, plain or gzipped', async () => {
  const shell = await prepared();
  const archive = await shell.exportTar();
  const listing = "stat -c '%N %A %h %s %Y' *; cksum text binary sparse";
  for (const form of [archive, gzipSync(archive)]) {
    const other = assembleShell();
    await other.importTar(form, '/tmp/in');
    expect(await other.exec(`cd /tmp/in/d; ${listing}`)).toEqual(await shell.exec(listing));
  }
});

test('a bad archive is refused whole', async () => {
  const source = await prepared();
  await source.exec('cd; ln -s /tmp out; echo x > f; tar cf bad.tar d out --transform s,^f,out/f, f');
  const shell = assembleShell();
  await expect(shell.importTar((await source.exportTar('d')).subarray(0, 5000))).rejects.toThrow('Unexpected EOF');
  await expect(shell.importTar(await source.fs.readFile('bad.tar'))).rejects.toThrow('out/f: Leads outside');
  expect((await shell.exec('ls ~ /tmp')).stdout).toBe('/home/user:\n\n/tmp:\n');
});
