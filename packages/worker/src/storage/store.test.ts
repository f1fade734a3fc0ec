import 'fake-indexeddb/auto';
import { Content, PAGE_SIZE } from '@sandbox-shell/core/fs/content';
import { MemoryFileSystem } from '@sandbox-shell/core/fs/memory';
import { dirname, joinPath } from '@sandbox-shell/core/fs/path';
import { concatBytes, decode, encode } from '@sandbox-shell/core/io/encoding';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Database } from './database.ts';
import { Store } from './store.ts';

const OWNER = { uid: 1000, gid: 1000 };
// Set PROPERTY_RUNS for a longer search, from a new seed.
const RUNS = process.env.PROPERTY_RUNS ? { numRuns: Number(process.env.PROPERTY_RUNS) } : { numRuns: 300, seed: 1 };

let stores = 0;
const newName = () => `store-${++stores}`;

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => void vi.useRealTimers());

/** `X` and `Y` each stand for a page less one byte. */
const text = fc.string({ unit: fc.constantFrom('a', 'b', 'c', 'd', 'é', 'f', 'X', 'Y'), maxLength: 3 });
const expand = (text: string) => text.replace(/[XY]/g, (letter) => letter.toLowerCase().repeat(PAGE_SIZE - 1));
function abbreviate(text: string) {
  return text.replace(
    /x+|y+/g,
    (run) => run[0].toUpperCase().repeat(run.length / (PAGE_SIZE - 1)) + (run.length % (PAGE_SIZE - 1) || ''),
  );
}
const path = fc.constantFrom('/a', '/b', '/c', '/a', '/b', '/a/a', '/a/b', '/b/a', '/a/a/a');
const edit = fc.record({
  kind: fc.constantFrom(
    'write',
    'write',
    'append',
    'mkdir',
    'mkdir',
    'remove',
    'rename',
    'link',
    'link',
    'symlink',
    'chmod',
  ),
  path,
  other: path,
  text,
});
const fault = fc.record({ kind: fc.constantFrom('full', 'abort', 'refused'), afterWrites: fc.nat(6) });
type Edit = typeof edit extends fc.Arbitrary<infer T> ? T : never;
type Fault = typeof fault extends fc.Arbitrary<infer T> ? T : never;

/** Does nothing where the shell would refuse. */
async function apply(memory: MemoryFileSystem, { kind, path, other, text }: Edit) {
  const [target, source] = [memory.stat(path), memory.stat(other)];
  if (memory.stat(dirname(path))?.type !== 'directory') return;
  if (kind === 'write' || kind === 'append') {
    if (!target) memory.create(path, { type: 'file', mode: 0o644, ...OWNER });
    else if (target.type !== 'file') return;
    const handle = await memory.open(path, kind === 'write' ? 'truncate' : 'write');
    await handle.write(handle.stat().size, encode(expand(text)));
    handle.close();
  } else if (target) {
    if (kind === 'chmod') memory.update(path, { mode: target.mode ^ 0o011 });
    if (kind === 'remove') for (const inner of pathsIn(memory, path).reverse()) memory.remove(inner);
    if (kind === 'rename' && target.type === 'file' && source?.type === 'file' && source.ino !== target.ino)
      memory.rename(other, path);
  } else if (kind === 'mkdir') memory.create(path, { type: 'directory', mode: 0o755, ...OWNER });
  else if (kind === 'symlink') memory.create(path, { type: 'symlink', mode: 0o777, target: other, ...OWNER });
  else if (kind === 'link' && source && source.type !== 'directory') memory.link(other, path);
  else if (kind === 'rename' && source && !path.startsWith(other)) memory.rename(other, path);
}

const pathsIn = (memory: MemoryFileSystem, top = '/'): string[] => [
  top,
  ...memory.list(top).flatMap((name) => pathsIn(memory, joinPath(top, name))),
];

async function read(memory: MemoryFileSystem, path: string) {
  const handle = await memory.open(path, 'read');
  const pieces: Uint8Array[] = [];
  for (let offset = 0; offset < handle.stat().size; offset += pieces[pieces.length - 1].length)
    pieces.push(await handle.read(offset));
  handle.close();
  return abbreviate(decode(concatBytes(pieces)));
}

/** All that a user can tell about the files. */
async function view(memory: MemoryFileSystem) {
  const paths = pathsIn(memory).sort().slice(1);
  const describe = async (path: string) => {
    const { type, mode, size, nlink, mtimeMs, ino } = memory.stat(path) ?? expect.unreachable();
    const held = type === 'file' ? await read(memory, path) : memory.readLink(path);
    const names = paths.filter((other) => memory.stat(other)?.ino === ino);
    return [path, { type, mode, size, nlink, mtimeMs, names, held }];
  };
  return Object.fromEntries(await Promise.all(paths.map(describe)));
}

class Tab {
  readonly memory = new MemoryFileSystem();
  readonly store: Store;

  constructor(name: string, seeds: Record<string, string> = {}, discard = false) {
    for (const [path, text] of Object.entries(seeds)) {
      this.memory.create(path, { type: 'file', mode: 0o644, ...OWNER });
      this.memory.setContent(path, Content.of(encode(text)));
    }
    this.store = new Store({ name, memory: this.memory, discard });
  }

  static async open(...args: ConstructorParameters<typeof Tab>) {
    const tab = new Tab(...args);
    await tab.store.sync();
    return tab;
  }

  /** Gives whether the sync succeeded. */
  async sync(fault?: Fault) {
    if (fault) inject(fault);
    try {
      await this.store.sync();
      return true;
    } catch (error) {
      if (!(error instanceof DOMException) && !/aborted/.test(String(error))) throw error;
      return false;
    } finally {
      vi.restoreAllMocks();
    }
  }

  async write(path: string, text: string) {
    vi.advanceTimersByTime(1);
    await apply(this.memory, { kind: 'write', path, text, other: path });
  }

  async texts() {
    return Object.fromEntries(
      await Promise.all(
        pathsIn(this.memory)
          .slice(1)
          .map(async (p) => [p, await read(this.memory, p)]),
      ),
    );
  }
}

function inject({ kind, afterWrites }: Fault) {
  const fail = (name: string) => {
    throw new DOMException('injected', name);
  };
  if (kind === 'refused') {
    vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(() => fail('InvalidStateError'));
    return;
  }
  const { put } = IDBObjectStore.prototype;
  let writes = 0;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (this: IDBObjectStore, ...args) {
    const due = writes++ === afterWrites;
    if (due && kind === 'full') fail('QuotaExceededError');
    const request = put.apply(this, args);
    if (due) request.onsuccess = () => this.transaction.abort();
    return request;
  });
}

async function expectNoStrayPages(name: string) {
  await (await Tab.open(name)).store.sweep();
  const [files, pages] = await new Database(name).transact('readonly', (transaction) =>
    Promise.all([transaction.all('file'), transaction.pageNumbers()]),
  );
  const used = files.flatMap(({ entry }) => (entry?.content && 'pages' in entry.content ? entry.content.pages : []));
  expect(new Set(pages)).toEqual(new Set(used));
}

const step = fc.record({
  tab: fc.nat(1),
  edits: fc.array(edit, { maxLength: 6 }),
  fault: fc.option(fault, { nil: undefined, freq: 2 }),
  killed: fc.nat(4).map((n) => n === 0),
});
const steps = fc.array(step, { maxLength: 14, size: 'max' });

describe('with storage that fails at random', () => {
  test('a killed tab comes back exactly as it was at its last successful commit', async () => {
    const property = fc.asyncProperty(steps, async (steps) => {
      const name = newName();
      let tab = await Tab.open(name, { '/c': 'seed' });
      let model = tab.memory.fork();
      let committed = model.fork();
      for (const { edits, fault, killed } of steps) {
        for (const edit of edits) {
          vi.advanceTimersByTime(1);
          for (const memory of [model, tab.memory]) await apply(memory, edit);
        }
        if (await tab.sync(fault)) committed = model.fork();
        else expect(fault).toBeDefined();
        if (killed) [tab, model] = [await Tab.open(name, { '/c': 'seed' }), committed.fork()];
      }
      expect(await view(tab.memory)).toEqual(await view(model));
      await expectNoStrayPages(name);
    });
    await fc.assert(property, RUNS);
  });

  test('two tabs that take turns act as one filesystem', async () => {
    const property = fc.asyncProperty(steps, async (steps) => {
      const name = newName();
      const tabs = [await Tab.open(name), await Tab.open(name)];
      const model = new MemoryFileSystem();
      for (const { tab, edits, fault, killed } of steps) {
        if (!(await tabs[tab].sync(fault))) await tabs[tab].store.sync();
        for (const edit of edits) {
          vi.advanceTimersByTime(1);
          for (const memory of [model, tabs[tab].memory]) await apply(memory, edit);
        }
        if (!(await tabs[tab].sync(fault))) await tabs[tab].store.sync();
        if (killed) tabs[tab] = await Tab.open(name);
      }
      for (const tab of tabs) await tab.store.sync();
      for (const tab of tabs) expect(await view(tab.memory)).toEqual(await view(model));
    });
    await fc.assert(property, RUNS);
  });

  test('of two tabs that write at once, the later write to each file wins whole', async () => {
    const property = fc.asyncProperty(steps, async (steps) => {
      const name = newName();
      const tabs = [await Tab.open(name), await Tab.open(name)];
      const model: Record<string, string> = {};
      for (const { tab, edits, fault } of steps) {
        for (const { path, text } of edits) {
          await tabs[tab].write(path.slice(0, 2), text);
          model[path.slice(0, 2)] = text;
        }
        await tabs[tab].sync(fault);
      }
      for (const tab of [...tabs, tabs[0]]) await tab.store.sync();
      for (const tab of [...tabs, await Tab.open(name)]) expect(await tab.texts()).toEqual(model);
    });
    await fc.assert(property, RUNS);
  });

  test('two tabs agree in the end, whatever they did at once', async () => {
    const property = fc.asyncProperty(steps, async (steps) => {
      const name = newName();
      const tabs = [await Tab.open(name), await Tab.open(name)];
      for (const { tab, edits, fault } of steps) {
        for (const edit of edits) {
          vi.advanceTimersByTime(1);
          await apply(tabs[tab].memory, edit);
        }
        await tabs[tab].sync(fault);
      }
      for (const tab of [...tabs, ...tabs]) await tab.store.sync();
      const stored = await view((await Tab.open(name)).memory);
      for (const tab of tabs) expect(await view(tab.memory)).toEqual(stored);
      await expectNoStrayPages(name);
    });
    await fc.assert(property, RUNS);
  });
});

test('a file written into a folder survives its removal in another tab', async () => {
  const name = newName();
  const first = await Tab.open(name);
  first.memory.create('/d', { type: 'directory', mode: 0o755, ...OWNER });
  await first.sync();
  const second = await Tab.open(name);
  first.memory.remove('/d');
  await second.write('/d/note', 'kept');
  for (const tab of [first, second, first]) await tab.sync();
  expect(await read(first.memory, '/d/note')).toBe('kept');
});

test('a seed follows its author until the reader edits or deletes it', async () => {
  const name = newName();
  const first = await Tab.open(name, { '/edited': '1', '/deleted': '1', '/left': '1' });
  await first.write('/edited', 'mine');
  first.memory.remove('/deleted');
  await first.sync();
  for (const version of ['2', '3']) {
    const seeds = { '/edited': version, '/deleted': version, '/left': version, '/new': version };
    expect(await (await Tab.open(name, seeds)).texts()).toEqual({
      '/edited': 'mine',
      '/left': version,
      '/new': version,
    });
  }
});

test('a reset reaches the other tabs', async () => {
  const name = newName();
  const first = await Tab.open(name, { '/seed': 'given' });
  await first.write('/seed', 'edited');
  await first.write('/extra', 'made');
  await first.sync();
  await Tab.open(name, { '/seed': 'given' }, true);
  await first.sync();
  expect(await first.texts()).toEqual({ '/seed': 'given' });
});
