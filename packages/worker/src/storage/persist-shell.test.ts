import 'fake-indexeddb/auto';
import type { ShellOptions } from '@sandbox-shell/core';
import { createShell } from '@sandbox-shell/programs/create-shell';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Database } from './database.ts';
import { persistShell } from './persist-shell.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const storeName = () => expect.getState().currentTestName ?? '';

/** A visit to the store of the current test. */
async function visit(options?: ShellOptions, discard = false) {
  const shell = createShell(options);
  const persistence = await persistShell(shell, { name: storeName(), discard }, async () => {});
  onTestFinished(() => persistence.close());
  const run = async (script: string) => {
    await persistence.sync();
    const { stdout, stderr } = await shell.exec(script);
    await persistence.save();
    return stdout + stderr;
  };
  return { shell, persistence, run };
}

const HISTORY = 'history | cut -c 8-';
const storedPages = async () =>
  (await new Database(storeName()).transact('readonly', (records) => records.pageNumbers())).length;

test('keeps the history of two tabs, and what each has deleted stays deleted', async () => {
  const [first, second] = [await visit(), await visit()];
  await first.run('history -s one; history -s secret');
  await second.run('history -s two');
  await first.run('history -d 2');
  const third = await visit();
  expect(await third.run(HISTORY)).toBe('one\ntwo\n');
  await third.run('history -c');
  expect(await (await visit()).run(HISTORY)).toBe('');
});

test('keeps the newest history, but not one huge line', async () => {
  await (await visit()).run('for i in {1..3000}; do history -s "line $i"; done; history -s "$(seq -s, 9000)"');
  const lines = (await (await visit()).run(HISTORY)).trimEnd().split('\n');
  expect(lines.at(-1)).toBe('line 3000');
  expect(lines.length).toBeGreaterThan(1000);
  expect(lines.length).toBeLessThan(3000);
});

test('returns to the directory by its name, or starts at home if it has gone', async () => {
  await (await visit()).run('mkdir real; ln -s real link; cd link');
  const second = await visit();
  expect(await second.run('echo $PWD; pwd -P; rmdir ../real')).toBe('/home/user/link\n/home/user/real\n');
  const third = await visit();
  expect(await third.run('pwd')).toBe('/home/user\n');
});

test('a file and a full folder that two tabs gave one name both stay', async () => {
  const [first, second] = [await visit(), await visit()];
  await second.shell.exec('mkdir x; echo inside > x/f');
  await first.run('sleep 0.01; echo plain > x');
  await second.persistence.save();
  expect(await first.run('cat x x~/f')).toBe('plain\ninside\n');
});

test('a reset drops the history, the directory and the steps of undo', async () => {
  await (await visit()).run('history -s one; mkdir d; cd d');
  await visit({}, true);
  expect(await (await visit()).run(`${HISTORY}; pwd; ls; undo > /dev/null 2>&1; echo $?`)).toBe('/home/user\n1\n');
});

test('a moved lazy seed is still fetched, and an edited one is stored', async () => {
  const files = (text: string) => ({ a: { load: async () => text }, b: { load: async () => text } });
  await (await visit({ files: files('old\n') })).run('mv a moved; echo mine >> b');
  expect(await (await visit({ files: files('new\n') })).run('ls; cat moved b')).toBe('b\nmoved\nnew\nold\nmine\n');
});

test('full storage gives up the steps of undo, and the space that they held', async () => {
  const { run, persistence } = await visit();
  await run('head -c 640K /dev/urandom > big');
  await run('rm big');
  expect(await storedPages()).toBe(10);
  // A new page fits only after a transaction has deleted an old one.
  const { put, delete: remove } = IDBObjectStore.prototype;
  let hasRoom = false;
  vi.spyOn(IDBObjectStore.prototype, 'delete').mockImplementation(function (this: IDBObjectStore, key) {
    if (String(key).startsWith('page')) this.transaction.addEventListener('complete', () => (hasRoom = true));
    return remove.call(this, key);
  });
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (this: IDBObjectStore, value, key) {
    if (value instanceof Uint8Array && !hasRoom) throw new DOMException('injected', 'QuotaExceededError');
    return put.call(this, value, key);
  });
  await run('echo small > a');
  expect(persistence.status).toEqual({ state: 'saved' });
  expect(await storedPages()).toBe(1);
});

test('does not wait for ever on storage that never answers', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const opening = vi.spyOn(indexedDB, 'open').mockReturnValue({} as IDBOpenDBRequest);
  const visiting = visit();
  await vi.waitFor(() => expect(opening).toHaveBeenCalled());
  await vi.advanceTimersByTimeAsync(30_000);
  const { run, persistence } = await visiting;
  expect(await run('echo works > a; cat a')).toBe('works\n');
  expect(persistence.status).toMatchObject({ state: 'unsaved', reason: 'unavailable' });
});
