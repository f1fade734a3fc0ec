import path from 'node:path';

const MOST_ENTRIES = 32;
const STARTS_WORKER = /new Worker\(\s*new URL\(/;
/** A lazy module that brings many others, and that nearly every shell loads. */
const EVALUATOR = 'packages/core/src/interpreter/evaluator.ts';

/**
 * Gathers the modules that entries need at once into one chunk for each set of entries. Left alone, the bundler cuts
 * them into dozens of files, one for each set of lazy commands that share them, which load slowly and compress badly.
 */
export function startupChunks() {
  let neededBy;
  let starters;
  let forEvaluator;
  const plugin = {
    name: 'startup-chunks',
    buildEnd() {
      neededBy = findNeeds(this);
      starters = leadingToWorkers(this);
      forEvaluator = reachedFrom(this, path.resolve(EVALUATOR));
    },
  };
  // A module that many entries need is claimed first, or the chunk of one of them would take it as a dependency.
  // What leads to starting a worker goes apart from what workers share: Vite refuses a worker that can reach its starter.
  const rankOf = (id) => 2 * (neededBy.get(id)?.length ?? 0) - (starters.has(id) ? 1 : 0);
  const groups = Array.from({ length: 2 * MOST_ENTRIES }, (_, index) => ({
    name: (id) =>
      neededBy
        .get(id)
        ?.join('.')
        .concat(starters.has(id) ? '.start' : '') ?? null,
    test: (id) => rankOf(id) === index + 1,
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
  for (const entry of entries) neededBy.delete(entry);
  return neededBy;
}

function leadingToWorkers(build) {
  const found = new Set([...build.getModuleIds()].filter((id) => STARTS_WORKER.test(build.getModuleInfo(id).code)));
  for (const id of found) {
    const { importers, dynamicImporters } = build.getModuleInfo(id);
    for (const importer of [...importers, ...dynamicImporters]) found.add(importer);
  }
  return found;
}

function reachedFrom(build, root) {
  const reached = new Set([root]);
  for (const id of reached) for (const next of build.getModuleInfo(id)?.importedIds ?? []) reached.add(next);
  return reached;
}
