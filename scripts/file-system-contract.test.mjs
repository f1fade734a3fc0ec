import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import {
  createShell,
  lazyFileSystem,
  memoryFileSystem,
  overlayFileSystem,
  readOnlyFileSystem,
} from '../entries/core.ts';
import { folderFileSystem } from '../packages/cli/src/folder.ts';
import { CASE_ENVIRONMENT } from './case-file.mjs';
import { contractCases } from './file-system-contract.mjs';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'contract-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const shellOn = (mounted) => createShell({ env: CASE_ENVIRONMENT, cwd: '/mnt', mounts: { '/mnt': mounted } });

function overMemory(view) {
  const store = memoryFileSystem();
  return { store, view: view(store) };
}

function overFolder(mode) {
  const folder = fs.mkdtempSync(`${scratch}/`);
  return { store: folderFileSystem(folder, { mode: 'writable' }), view: folderFileSystem(folder, { mode }) };
}

function lazily(store) {
  const files = shellOn(store).fs;
  const describe = ({ name, stat }) => (stat.type === 'directory' ? `${name}/` : { name, size: stat.size });
  return lazyFileSystem({
    list: async (at) => (await files.entries(`.${at}`)).map(describe),
    read: (at) => files.readFile(`.${at}`),
  });
}

describe.each([
  ['memory', [], () => overMemory((store) => store)],
  ['an overlay', [], () => overMemory(overlayFileSystem)],
  ['a read-only view', ['writes'], () => overMemory(readOnlyFileSystem)],
  ['lazy files', ['writes', 'links'], () => overMemory(lazily)],
  ['an overlay on lazy files', ['links'], () => overMemory((store) => overlayFileSystem(lazily(store)))],
  ['a read-only folder', ['writes'], () => overFolder('read-only')],
  ['an overlay on a folder', [], () => overFolder('overlay')],
  ['a writable folder', [], () => overFolder('writable')],
])('%s', (_name, lacks, create) => {
  test.each(contractCases(lacks))('$title', async ({ setup, script, expected }) => {
    const { store, view } = create();
    await shellOn(store).exec(setup);
    expect(await shellOn(view).exec(script)).toEqual(expected);
  });
});
