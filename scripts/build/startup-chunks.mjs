import path from 'node:path';

const MOST_ENTRIES = 32;
/** Lazy modules that bring many others, and that nearly every shell loads. Each gets one chunk for all it adds. */
const SECOND_STAGES = ['packages/core/src/interpreter/evaluator.ts'];

/**
 * Gathers the modules that entries need at once into one chunk for each set of entries. Left alone, the bundler cuts
 * them into dozens of files, one for each set of lazy commands that share them, which load slowly and compress badly.
 */
export function startupChunks() {
  const neededBy = new Map();
  const stageOf = new Map();
  const plugin = {
    name: 'startup-chunks',
    buildEnd() {
      const neededFor = (root) => {
        const needed = new Set([root]);
        for (const id of needed) for (const next of this.getModuleInfo(id)?.importedIds ?? []) needed.add(next);
        return needed;
      };
      const entries = [...this.getModuleIds()].filter((id) => this.getModuleInfo(id).isEntry).sort();
      for (const entry of entries) {
        const needed = neededFor(entry);
        // An entry for Node gets no chunk: a browser's bundler would meet `node:` imports in whatever it shares lazily.
        if ([...needed].some((id) => id.startsWith('node:'))) continue;
        for (const id of needed) neededBy.set(id, [...(neededBy.get(id) ?? []), path.parse(entry).name]);
      }
      for (const entry of entries) neededBy.delete(entry);
      for (const stage of SECOND_STAGES) {
        for (const id of neededFor(path.resolve(stage))) if (!neededBy.has(id)) stageOf.set(id, path.parse(stage).name);
      }
    },
  };
  // A module that many entries need is claimed first, or the chunk of one of them would take it as a dependency.
  const groups = Array.from({ length: MOST_ENTRIES }, (_, index) => ({
    name: (id) => neededBy.get(id)?.join('.') ?? null,
    test: (id) => neededBy.get(id)?.length === index + 1,
    priority: index + 1,
  }));
  return { plugin, groups: [...groups, { name: (id) => stageOf.get(id) ?? null, priority: 0 }] };
}
