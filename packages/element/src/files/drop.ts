import type { ShellFiles } from '@sandbox-shell/core';
import { messageOf } from '@sandbox-shell/core/io/errors';
import { fill, type Labels } from '../labels.ts';

export type Dropped = File | FileSystemDirectoryEntry;

/** Copies what was dropped into the current directory, and gives a message for each. Nothing is overwritten. */
export async function* copyDropped(items: readonly Dropped[], fs: ShellFiles, labels: Labels): AsyncGenerator<string> {
  for (const item of items) {
    try {
      const name = await freeName(fs, item.name);
      await copy(item, name, fs);
      yield fill(labels.added, { name });
    } catch (error) {
      yield fill(labels.notAdded, { name: item.name, reason: messageOf(error) });
    }
  }
}

async function freeName(fs: ShellFiles, wanted: string): Promise<string> {
  const taken = new Set(await fs.list('.'));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = wanted.replace(/^.[^.]*/, `$&-${copy}`);
  return name;
}

async function copy(item: Dropped, path: string, fs: ShellFiles): Promise<void> {
  if (item instanceof File) return fs.writeFile(path, new Uint8Array(await item.arrayBuffer()));
  await fs.mkdir(path);
  const reader = item.createReader();
  const nextBatch = (): Promise<FileSystemEntry[]> => new Promise(reader.readEntries.bind(reader));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const entry of batch) await copy(await contentOf(entry), `${path}/${entry.name}`, fs);
  }
}

async function contentOf(entry: FileSystemEntry): Promise<Dropped> {
  if (entry.isDirectory) return entry as FileSystemDirectoryEntry;
  return new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
}
