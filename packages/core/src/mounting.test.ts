import { expect, test, vi } from 'vitest';
import { memoryFileSystem } from './file-tree.ts';
import { lazyFileSystem } from './fs/lazy.ts';
import { overlayFileSystem } from './fs/overlay.ts';
import { readOnlyFileSystem } from './fs/read-only.ts';
import { assembleShell } from './shell.ts';

test('a mount covers a folder until it is unmounted', async () => {
  const shell = assembleShell({ files: { 'data/below': '' } });
  await shell.mount('data', memoryFileSystem({ above: '' }));
  expect((await shell.exec('ls data; mv data/above .; rmdir data')).stderr).toContain('Device or resource busy');
  await shell.unmount('data');
  expect((await shell.exec('ls . data')).stdout).toBe('.:\nabove\ndata\n\ndata:\nbelow\n');
});

test('bad mounts are refused', async () => {
  const shell = assembleShell({ files: { file: '' }, mounts: { '/mnt': memoryFileSystem() } });
  for (const path of ['/', '/dev', '/mnt', '/mnt/inner'])
    await expect(shell.mount(path, memoryFileSystem())).rejects.toThrow('is a mount already');
  await expect(shell.mount('file', memoryFileSystem())).rejects.toThrow('is needed as a folder');
  await expect(shell.unmount('/usr/bin')).rejects.toThrow('Nothing has been mounted');
});

test('a read-only mount refuses every change', async () => {
  const shell = assembleShell({ cwd: '/mnt', mounts: { '/mnt': readOnlyFileSystem(memoryFileSystem({ f: 'x' })) } });
  const { stderr } = await shell.exec(
    'echo > f; echo >> f; echo > g; rm -f f; mkdir d; mv f g; chmod 0 f; touch f; ln f h; ln -s f l',
  );
  expect(stderr.match(/Read-only file system/g)).toHaveLength(10);
});

test('an overlay lists its changes, and leaves the files below alone', async () => {
  const lower = memoryFileSystem({ a: '1', b: '2', 'd/c': '3', 'd/same': '' });
  const overlay = overlayFileSystem(lower);
  const shell = assembleShell({ mounts: { '/lower': lower, '/upper': overlay } });
  expect((await shell.exec('cd /upper; echo x >> a; mv b d/b; rm d/c; cat /lower/{a,b,d/c}')).stdout).toBe('123');
  expect(await overlay.changes()).toEqual([
    { path: '/a', kind: 'changed' },
    { path: '/b', kind: 'removed' },
    { path: '/d/b', kind: 'created' },
    { path: '/d/c', kind: 'removed' },
  ]);
});

test('lazy files are fetched once, when needed, and again after a failure', async () => {
  const list = vi.fn(async () => [{ name: 'f', size: 2 }, 'unvisited/']);
  const read = vi.fn(async () => 'hi').mockRejectedValueOnce(new Error('offline'));
  const shell = assembleShell({ mounts: { '/web': lazyFileSystem({ list, read }) } });
  expect((await shell.exec('stat -c %s /web/f')).stdout).toBe('2\n');
  expect(read).not.toHaveBeenCalled();
  expect(await shell.exec('cat /web/f /web/f /web/f')).toMatchObject({
    stdout: 'hihi',
    stderr: 'cat: /web/f: Cannot fetch: offline\n',
  });
  expect([list.mock.calls.length, read.mock.calls.length]).toEqual([1, 2]);
});

test.each([
  'cat /web/f',
  'ls /web/d',
  'cat < /web/f',
  '[ -e /web/d/x ]',
  'echo /web/d/*',
  'cd /web/d/x',
  'rm /web/d/x',
  'mkdir /web/d/x',
  '/web/d/x',
  '. /web/f',
])('a mount that never answers does not hang %s', async (script) => {
  const never = new Promise<never>(() => {});
  const source = { list: async (path: string) => (path === '/' ? ['f', 'd/'] : never), read: () => never };
  const shell = assembleShell({ mounts: { '/web': lazyFileSystem(source) } });
  expect((await shell.exec(script, { timeoutMs: 50 })).limit?.name).toBe('timeMs');
});

test('a mount that cannot save makes the call fail', async () => {
  const failing = Object.assign(memoryFileSystem(), { flush: () => Promise.reject(new Error('disk full')) });
  const result = await assembleShell({ mounts: { '/mnt': failing } }).exec('echo x > /mnt/f');
  expect(result).toMatchObject({ exitCode: 1, stderr: 'bash: /mnt: cannot save: disk full\n' });
});
