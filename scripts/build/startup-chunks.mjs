import path from 'node:path';

const MOST_ENTRIES = 32;

/**
 * Gathers the modules that entries need at once into one chunk for each set of entries. Left alone, the bundler cuts
 * them into dozens of files, one for each set of lazy commands that share them, which load slowly and compress badly.
 */
export function startupChunks() {
  const neededBy = new Map();
  const plugin = {
    name: 'startup-chunks',
    buildEnd() {
      const entries = [...this.getModuleIds()].filter((id) => this.getModuleInfo(id).isEntry).sort();
      for (const entry of entries) {
        const needed = new Set([entry]);
        for (const id of needed) for (const next of this.getModuleInfo(id)?.importedIds ?? []) needed.add(next);
        // An entry for Node gets no chunk: a browser's bundler would meet `node:` imports in whatever it shares lazily.
        if ([...needed].some((id) => id.startsWith('node:'))) continue;
        for (const id of needed) neededBy.set(id, [...(neededBy.get(id) ?? []), path.parse(entry).name]);
      }
      for (const entry of entries) neededBy.delete(entry);
    },
  };
  const chunkOf = (id) => neededBy.get(id)?.join('.') ?? null;
  // A module that many entries need is claimed first, or the chunk of one of them would take it as a dependency.
  const groups = Array.from({ length: MOST_ENTRIES }, (_, priority) => ({
    name: chunkOf,
    test: (id) => neededBy.get(id)?.length === priority + 1,
    priority,
  }));
  return { plugin, groups };
}
