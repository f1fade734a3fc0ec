// What a block has changed, and how that is laid over another state.
import { kindOf, type PathChange, type Placement, placeAll } from '../../fs/changes.ts';
import type { MemoryFileSystem } from '../../fs/memory.ts';
import { dirname } from '../../fs/path.ts';
import type { ShellFunction } from '../../interpreter/process.ts';
import { COMPUTED, type Variable, type Variables } from '../../interpreter/variables/store.ts';
import type { Settings } from '../../snapshots/state.ts';

/** They follow `cd`, which stays inside its block. */
const DIRECTORY_VARIABLES = ['PWD', 'OLDPWD'];

/** New variables and functions by name. `undefined` stands for `unset`. */
export interface Definitions {
  readonly variables: ReadonlyMap<string, Readonly<Variable> | undefined>;
  readonly functions: ReadonlyMap<string, ShellFunction | undefined>;
}

export interface Changes extends Definitions {
  /** In memory. */
  readonly files: readonly PathChange[];
  /** In mounted folders. */
  readonly mounted: readonly PathChange[];
}

type Tables = Pick<Settings, 'variables' | 'functions'>;

interface Table<Value> {
  names(): string[];
  get(name: string): Value | undefined;
}

/** By identity, so that an assignment counts even if it gives the value that was there. */
function differences<Value>(before: Table<Value>, after: Table<Value>): [string, Value | undefined][] {
  return [...new Set([...before.names(), ...after.names()])]
    .filter((name) => before.get(name) !== after.get(name))
    .map((name) => [name, after.get(name)]);
}

export function definitionsBetween(before: Tables, after: Tables): Definitions {
  const variables = differences(before.variables, after.variables).filter(
    ([name, variable]) => !DIRECTORY_VARIABLES.includes(name) && !((variable?.flags ?? 0) & COMPUTED),
  );
  return { variables: new Map(variables), functions: new Map(differences(before.functions, after.functions)) };
}

export function setVariable(
  variables: Variables,
  name: string,
  { value, flags }: Pick<Variable, 'value' | 'flags'>,
): void {
  variables.edit(name).value = value;
  variables.setFlags(name, flags, ~flags);
}

export function applyDefinitions(target: Tables, { variables, functions }: Definitions): void {
  for (const [name, variable] of variables) {
    if (variable) setVariable(target.variables, name, variable);
    else target.variables.remove(name);
  }
  for (const [name, definition] of functions) target.functions.set(name, definition);
  // An exported function is part of the environment.
  if (functions.size > 0) target.variables.environment = undefined;
}

/** Leaves out side effects, such as the time of a folder in which a file was made. */
export const writesAmong = (changes: readonly PathChange[]): PathChange[] => changes.filter(kindOf);

/** All or none. */
export function applyFiles(memory: MemoryFileSystem, changes: readonly PathChange[]): void {
  placeAll(
    memory,
    writesAmong(changes).map(({ path, after }): Placement => [path, after]),
  );
  for (const { path, before, after } of changes) {
    if (!after || !memory.stat(path)) continue;
    if (after.atimeMs !== before?.atimeMs) memory.update(path, { atimeMs: after.atimeMs });
    if (after.mtimeMs !== before?.mtimeMs) memory.update(path, { mtimeMs: after.mtimeMs });
  }
}

/** A path that both sides write, or that one writes inside a folder which the other removes. */
export function findClash(ours: readonly PathChange[], theirs: readonly PathChange[]): string | undefined {
  return findOverwritten(ours, theirs) ?? findOverwritten(theirs, ours);
}

function findOverwritten(ours: readonly PathChange[], theirs: readonly PathChange[]): string | undefined {
  const written = new Map(writesAmong(theirs).map(({ path, after }) => [path, after]));
  const isGone = (folder: string): boolean =>
    written.has(folder) ? written.get(folder)?.type !== 'directory' : folder !== '/' && isGone(dirname(folder));
  return writesAmong(ours).find(({ path, after }) => {
    if (!written.has(path)) return isGone(dirname(path));
    // `mkdir -p out` on both sides is no clash.
    const other = written.get(path);
    return !(after?.type === 'directory' && other?.type === 'directory' && after.mode === other.mode);
  })?.path;
}
