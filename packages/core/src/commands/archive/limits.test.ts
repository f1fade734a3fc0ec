import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { assembleShell } from '../../shell.ts';

const files = { 'bomb.gz': Buffer.concat(Array(2000).fill(gzipSync(Buffer.alloc(2 ** 22)))) };
const limits = { storageBytes: 2 ** 24, outputBytes: 2 ** 20 };

test('8 GB of zeros meet the storage limit, and the archive is kept', async () => {
  const shell = assembleShell({ files, limits });
  expect((await shell.exec('gunzip bomb.gz')).limit?.name).toBe('storageBytes');
  expect(await shell.fs.list('.')).toEqual(['bomb.gz']);
});

test('they meet the output and time limits, and stop when the reader does', async () => {
  const shell = assembleShell({ files, limits });
  expect((await shell.exec('zcat bomb.gz')).limit?.name).toBe('outputBytes');
  expect((await shell.exec('gzip -t bomb.gz', { timeoutMs: 50 })).limit?.name).toBe('timeMs');
  expect((await shell.exec('zcat bomb.gz | head -c 5 | wc -c')).stdout).toBe('5\n');
});
