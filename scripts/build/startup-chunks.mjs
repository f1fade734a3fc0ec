import path from 'node:path';

const MOST_ENTRIES = 32;
const WORKER = 'packages/worker/src/thread/shell-worker.ts';
/** A lazy module that brings many others, and that nearly every shell loads. */
const EVALUATOR = 'packages/core/src/interpreter/evaluator.ts';

/**
 * Gathers the modules that entries need at once into one chunk for each set of entries. Left alone, the bundler cuts
 * them into dozens of files, one for each set of lazy commands that share them, which load slowly and compress badly.
 */
export function startupChunks() {
  let neededBy;
  let forEvaluator;
  const plugin = {
    name: 'startup-chunks',
    buildEnd() {
      neededBy = findNeeds(this);
      forEvaluator = reachedFrom(this, path.resolve(EVALUATOR));
    },
  };
  // A module that many entries need is claimed first, or the chunk of one of them would take it as a dependency.
  const groups = Array.from({ length: MOST_ENTRIES }, (_, index) => ({
    name: (id) => neededBy.get(id)?.join('.') ?? null,
    test: (id) => neededBy.get(id)?.length === index + 1,
    priority: index + 1,
  }));
  return { plugin, groups: [...groups, { name: 'evaluator', test: (id) => forEvaluator.has(id), priority: 0 }] };
}

/** For each module, the names of the entries that need it. */
function findNeeds(build) {
  const neededBy = new Map();
  const add = (id, name) => neededBy.set(id, [...(neededBy.get(id) ?? []), name]);
  const entries = [...build.getModuleIds()].filter((id) => build.getModuleInfo(id).isEntry).sort();
  for (const entry of entries) {
    const needed = [...reachedFrom(build, entry)];
    // An entry for Node gets no chunk: a browser's bundler would meet `node:` imports in whatever it shares lazily.
    if (!needed.some((id) => id.startsWith('node:'))) for (const id of needed) add(id, path.parse(entry).name);
  }
  // What the worker loads later must not share a chunk with the code that starts it: Vite refuses that as a cycle.
  const atOnce = reachedFrom(build, path.resolve(WORKER));
  for (const id of reachedFrom(build, path.resolve(WORKER), { lazily: true }))
    if (neededBy.get(id)?.includes('worker') && !atOnce.has(id)) add(id, 'later');
  for (const entry of entries) neededBy.delete(entry);
  return neededBy;
}

function reachedFrom(build, root, { lazily = false } = {}) {
  const reached = new Set([root]);
  for (const id of reached) {
    const { importedIds = [], dynamicallyImportedIds = [] } = build.getModuleInfo(id) ?? {};
    for (const next of lazily ? [...importedIds, ...dynamicallyImportedIds] : importedIds) reached.add(next);
  }
  return reached;
}
