// Holds the layers: a folder of core, or a workspace, imports only those listed before it, and no modules form a cycle.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const WORKSPACES = ['core', 'programs', 'worker', 'lessons', 'element', 'agent', 'cli'];
const CORE_FOLDERS = [
  'io',
  'format',
  'pattern',
  'syntax',
  'fs',
  'network',
  'command',
  'commands',
  'interpreter',
  'snapshots',
  'interactive',
  'plans',
];
const STATIC_IMPORT = /^(?:import|export) (type )?(?:[^;'"]*? from )?'([^']+)';/gm;
const LAZY_IMPORT = /\bimport\(\s*'([^']+)'/g;

function readImports(file) {
  const source = fs.readFileSync(file, 'utf8');
  return [
    ...[...source.matchAll(STATIC_IMPORT)].map(([, type, name]) => ({ target: locate(name, file), eager: !type })),
    ...[...source.matchAll(LAZY_IMPORT)].map(([, name]) => ({ target: locate(name, file), eager: false })),
  ];
}

function locate(name, importer) {
  if (name.startsWith('.')) return path.posix.join(path.posix.dirname(importer), name);
  const [scope, workspace, ...rest] = name.split('/');
  return scope === '@sandbox-shell' ? `${workspace}/src/${rest.join('/') || 'index'}.ts` : name;
}

function placeOf(file) {
  const [workspace, , folder] = file.split('/');
  return { workspace, layer: folder?.endsWith('.ts') ? CORE_FOLDERS.length : CORE_FOLDERS.indexOf(folder) };
}

function directionFault(file, target) {
  const [from, to] = [placeOf(file), placeOf(target)];
  if (target.startsWith('node:') && ['core', 'worker', 'lessons', 'element'].includes(from.workspace))
    return 'runs in browsers';
  if (WORKSPACES.indexOf(to.workspace) > WORKSPACES.indexOf(from.workspace)) return 'is in an earlier workspace';
  if (from.workspace !== 'core' || to.workspace !== 'core') return undefined;
  if (from.layer < 0) return 'is in a folder that has no place among the layers';
  return to.layer > from.layer ? 'is in an earlier layer' : undefined;
}

/** Only imports that run at load time count: a type or a lazy import cannot leave a module half initialised. */
function findCycles(graph) {
  const cycles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file]);
    if (trail.includes(file) || done.has(file)) return;
    for (const { target, eager } of graph.get(file) ?? []) if (eager) visit(target, [...trail, file]);
    done.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

process.chdir(fileURLToPath(new URL('../packages', import.meta.url)));
const files = WORKSPACES.filter((name) => fs.existsSync(`${name}/src`))
  .flatMap((name) => fs.readdirSync(`${name}/src`, { recursive: true }).map((file) => `${name}/src/${file}`))
  .map((file) => file.replaceAll(path.sep, '/'))
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'));
const graph = new Map(files.map((file) => [file, readImports(file)]));

const faults = findCycles(graph).map((cycle) => `cycle: ${cycle.join(' -> ')}`);
for (const [file, imports] of graph) {
  for (const { target } of imports) {
    const fault = directionFault(file, target);
    if (fault) faults.push(`${file} ${fault}, and must not import ${target}`);
  }
}
console.log(faults.join('\n') || `The imports of ${files.length} modules point one way.`);
process.exit(faults.length === 0 ? 0 : 1);
