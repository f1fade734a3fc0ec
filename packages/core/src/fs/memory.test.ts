import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../io/limits.ts';
import { allEntries, changesBetween, placeAll } from './changes.ts';
import { PAGE_SIZE } from './content.ts';
import { type FileHandle, type FileSystem, USER_ID } from './file-system.ts';
import { MemoryFileSystem } from './memory.ts';
import { overlayFileSystem } from './overlay.ts';
import { dirname, isWithin, joinPath } from './path.ts';
import { readOnlyFileSystem } from './read-only.ts';

const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const NO_TIMEOUT = 0;

/** The model: a map from paths to nodes. The names of one file share its node. */
type Model = Map<string, { bytes?: Buffer; mode: number }>;

const path = fc
  .array(fc.constantFrom('a', 'b', '__proto__'), { minLength: 1, maxLength: 2 })
  .map((names) => `/${names.join('/')}`);
const amount = fc.constantFrom(0, 1, 7, PAGE_SIZE - 1, PAGE_SIZE, 2 * PAGE_SIZE + 3);
const kinds = [
  'file',
  'file',
  'directory',
  'write',
  'write',
  'truncate',
  'remove',
  'rename',
  'rename',
  'link',
  'chmod',
];
const operation = fc.record({
  kind: fc.constantFrom(...kinds),
  path,
  other: path,
  offset: amount,
  length: amount,
  byte: fc.integer({ min: 1, max: 255 }),
});
const operations = fc.array(operation, { maxLength: 40, size: 'max' });
type Operation = typeof operation extends fc.Arbitrary<infer T> ? T : never;

const newModel = (): Model => new Map([['/', { mode: 0o755 }]]);

function resized(bytes: Buffer, size: number): Buffer {
  const result = Buffer.alloc(size);
  bytes.copy(result);
  return result;
}

/** Applies the operation to both, if its conditions hold. */
async function apply(
  fs: FileSystem,
  model: Model,
  { kind, path, other, offset, length, byte }: Operation,
): Promise<void> {
  const node = model.get(path);
  const isVacant = (at: string): boolean => !model.has(at) && model.has(dirname(at)) && !model.get(dirname(at))?.bytes;
  const tree = [...model].filter(([name]) => isWithin(path, name));
  if ((kind === 'file' || kind === 'directory') && isVacant(path)) {
    await fs.create(path, { type: kind, mode: 0o700, uid: USER_ID, gid: USER_ID });
    model.set(path, { mode: 0o700, bytes: kind === 'file' ? Buffer.alloc(0) : undefined });
  } else if ((kind === 'write' || kind === 'truncate') && node?.bytes) {
    const handle = await fs.open(path, 'write');
    await (kind === 'write' ? handle.write(offset, new Uint8Array(length).fill(byte)) : handle.truncate(offset));
    handle.close();
    node.bytes = resized(node.bytes, kind === 'write' ? Math.max(node.bytes.length, offset + length) : offset);
    if (kind === 'write') node.bytes.fill(byte, offset, offset + length);
  } else if (kind === 'remove' && tree.length === 1) {
    await fs.remove(path);
    model.delete(path);
  } else if (kind === 'link' && node?.bytes && isVacant(other)) {
    await fs.link(path, other);
    model.set(other, node);
  } else if (kind === 'chmod' && node) {
    await fs.update(path, { mode: byte });
    node.mode = byte;
  } else if (kind === 'rename' && node && !isWithin(path, other)) {
    if (!isVacant(other) && !(node.bytes && model.get(other)?.bytes && model.get(other) !== node)) return;
    await fs.rename(path, other);
    for (const [name, moved] of tree) model.set(other + name.slice(path.length), moved).delete(name);
  }
}

async function build(fs: FileSystem, model: Model, steps: readonly Operation[]): Promise<void> {
  for (const step of steps) await apply(fs, model, step);
}

async function contentOf(handle: FileHandle): Promise<Buffer> {
  let all = Buffer.alloc(0);
  for (let bytes = await handle.read(0); bytes.length > 0; bytes = await handle.read(all.length))
    all = Buffer.concat([all, bytes]);
  handle.close();
  return all;
}

const summary = (path: string, mode: number, names: number, bytes?: Buffer): string =>
  `${path} ${mode} ${bytes ? `${names} ${bytes.length} ${createHash('md5').update(bytes).digest('hex')}` : 'directory'}`;

async function describeFiles(fs: FileSystem, path = '/'): Promise<string[]> {
  const { type, mode = 0, nlink = 0 } = (await fs.stat(path)) ?? {};
  if (type === 'file') return [summary(path, mode, nlink, await contentOf(await fs.open(path, 'read')))];
  const below = await Promise.all((await fs.list(path)).map((name) => describeFiles(fs, joinPath(path, name))));
  return [summary(path, mode, nlink), ...below.flat()].sort();
}

const describeModel = (model: Model): string[] =>
  [...model]
    .map(([path, node]) =>
      summary(path, node.mode, [...model.values()].filter((other) => other === node).length, node.bytes),
    )
    .sort();

test('memory agrees with a simple model, and a fork keeps what it started with', { timeout: NO_TIMEOUT }, () =>
  fc.assert(
    fc.asyncProperty(operations, operations, async (first, second) => {
      const [fs, model] = [new MemoryFileSystem(), newModel()];
      await build(fs, model, first);
      const [fork, forked] = [fs.fork(), describeModel(model)];
      await build(fs, model, second);
      expect(await describeFiles(fs)).toEqual(describeModel(model));
      expect(await describeFiles(fork)).toEqual(forked);
      placeAll(
        fs,
        [...allEntries(fs.snapshot()).keys()].slice(1).map((path) => [path, undefined]),
      );
      expect(fs.snapshot()).toMatchObject({ files: 1, bytes: 0 });
    }),
    settings,
  ),
);

test('the changes between two moments lead from either one to the other', { timeout: NO_TIMEOUT }, () =>
  fc.assert(
    fc.asyncProperty(operations, operations, async (first, second) => {
      const [fs, model] = [new MemoryFileSystem(), newModel()];
      await build(fs, model, first);
      const [start, earlier] = [fs.snapshot(), describeModel(model)];
      await build(fs, model, second);
      const changes = changesBetween(start, fs.snapshot());
      placeAll(
        fs,
        changes.map(({ path, before }) => [path, before]),
      );
      expect(await describeFiles(fs)).toEqual(earlier);
      placeAll(
        fs,
        changes.map(({ path, after }) => [path, after]),
      );
      expect(await describeFiles(fs)).toEqual(describeModel(model));
    }),
    settings,
  ),
);

test('an overlay agrees with the model, and lists every path that came or went', { timeout: NO_TIMEOUT }, () =>
  fc.assert(
    fc.asyncProperty(operations, operations, async (first, second) => {
      const [lower, model] = [new MemoryFileSystem(), newModel()];
      // A file below that has several names parts from the others when it is copied up, which the model cannot say.
      await build(
        lower,
        model,
        first.filter(({ kind }) => kind !== 'link'),
      );
      const below = new Set(model.keys());
      const overlay = overlayFileSystem(readOnlyFileSystem(lower));
      await build(overlay, model, second);
      expect(await describeFiles(overlay)).toEqual(describeModel(model));
      const changes = await overlay.changes();
      const listed = (wanted: string): Set<string> =>
        new Set(changes.filter(({ kind }) => kind === wanted).map(({ path }) => path));
      expect(listed('created')).toEqual(new Set([...model.keys()].filter((path) => !below.has(path))));
      expect(listed('removed')).toEqual(new Set([...below].filter((path) => !model.has(path))));
    }),
    settings,
  ),
);

test('a hole takes next to no storage, until it is filled', async () => {
  const fs = new MemoryFileSystem({ ...DEFAULT_LIMITS, storageBytes: 4 * PAGE_SIZE });
  fs.create('/f', { type: 'file', mode: 0o644, uid: USER_ID, gid: USER_ID });
  const handle = await fs.open('/f', 'write');
  await handle.truncate(2 ** 30);
  await handle.write(0, new Uint8Array(PAGE_SIZE));
  expect(handle.stat()).toMatchObject({ size: 2 ** 30, holes: 2 ** 30 - PAGE_SIZE });
  expect(() => handle.write(PAGE_SIZE, new Uint8Array(2 * PAGE_SIZE))).toThrow('storageBytes');
  expect(() => handle.truncate(2 ** 50)).toThrow('storageBytes');
});
