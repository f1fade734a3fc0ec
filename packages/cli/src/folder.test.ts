import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Shell } from '@sandbox-shell/core';
import { assembleShell } from '@sandbox-shell/core/shell';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { type FolderMode, folderFileSystem } from './folder.ts';

let outer: string;
let folder: string;

beforeEach(() => {
  outer = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'folder-')));
  folder = path.join(outer, 'shared');
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(outer, 'private'), 'private');
  fs.writeFileSync(path.join(folder, 'f'), 'shared');
});

afterEach(() => fs.rmSync(outer, { recursive: true }));

const shellOn = (mode?: FolderMode): Shell =>
  assembleShell({ cwd: '/mnt/data', mounts: { '/mnt/data': folderFileSystem(folder, { mode }) } });
const onDisk = (name: string): string => fs.readFileSync(path.join(folder, name), 'utf8');

test.each([
  [undefined, 'shared', 'shared'],
  ['overlay', 'new', 'shared'],
  ['writable', 'new', 'new'],
] as const)('in the mode %s, a write leaves %s in the shell and %s on disk', async (mode, inShell, stored) => {
  expect((await shellOn(mode).exec('printf new > f; cat f')).stdout).toBe(inShell);
  expect(onDisk('f')).toBe(stored);
});

test.each(['read-only', 'overlay', 'writable'] as const)(
  'neither .. nor a link leads out of a %s folder',
  async (mode) => {
    fs.symlinkSync('../private', path.join(folder, 'relative'));
    fs.symlinkSync(path.join(outer, 'private'), path.join(folder, 'absolute'));
    fs.symlinkSync(outer, path.join(folder, 'up'));
    const shell = shellOn(mode);
    const names = '../private relative absolute up/private made/private';
    expect((await shell.exec(`ln -s .. made; cat ${names}`)).stdout).toBe('');
    await shell.exec(
      `for name in ${names}; do echo x > $name; chmod 777 $name; done; cp f up/new; ln relative hard; rm -rf up/ made/*`,
    );
    expect(fs.readdirSync(outer).sort()).toEqual(['private', 'shared']);
    expect(onDisk('../private')).toBe('private');
  },
);

test('paths that were not resolved first are refused too', async () => {
  fs.symlinkSync(outer, path.join(folder, 'up'));
  fs.symlinkSync('../private', path.join(folder, 'link'));
  const mounted = folderFileSystem(folder, { mode: 'writable' });
  for (const name of ['/../private', '/up/private', '/link'])
    expect(() => mounted.open(name, 'read')).toThrow(/Permission denied|Invalid argument/);
  expect(() => mounted.list('/up')).toThrow('Permission denied');
});

test('an absolute link to a place inside goes on working', async () => {
  fs.symlinkSync(path.join(folder, 'f'), path.join(folder, 'link'));
  expect((await shellOn().exec('cat link; readlink link')).stdout).toBe('sharedf\n');
});

test('no set-ID bit reaches the disk', async () => {
  await shellOn('writable').exec('chmod 6755 f');
  expect(fs.statSync(path.join(folder, 'f')).mode & 0o7777).toBe(0o755);
});

test('what is not a folder cannot be mounted', () => {
  expect(() => folderFileSystem(path.join(folder, 'f'))).toThrow('it is not a folder');
});
