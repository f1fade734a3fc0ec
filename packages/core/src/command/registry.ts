import type { MaybePromise } from '../io/maybe.ts';
import type { Command } from './define.ts';

/** Loads a module that exports the command, under any key. */
export type CommandLoader = () => Promise<object>;

/** Commands by name, each loaded on first use. */
export type Catalog = Readonly<Record<string, CommandLoader>>;

const loaded = new WeakMap<CommandLoader, unknown>();

/** The export called `name` in a lazy module. A failed load is tried again at the next call. */
export function loadNamed<T extends { readonly name: string }>(name: string, loader: CommandLoader): MaybePromise<T> {
  return (
    (loaded.get(loader) as T | undefined) ??
    loader().then((module) => {
      const found = Object.values(module).find((value) => value?.name === name && typeof value.run === 'function');
      if (!found) throw new Error(`its module has no command called ${name}`);
      loaded.set(loader, found);
      return found;
    })
  );
}

/** The commands of one shell: a shared catalog, and the host's changes to it. */
export class Registry {
  private readonly changes = new Map<string, Command | undefined>();

  constructor(
    private readonly catalog: Catalog,
    private readonly allows: (name: string) => boolean = () => true,
  ) {}

  add(command: Command): void {
    this.changes.set(command.name, command);
  }

  remove(name: string): void {
    this.changes.set(name, undefined);
  }

  has(name: string): boolean {
    if (this.changes.has(name)) return this.changes.get(name) !== undefined;
    return Object.hasOwn(this.catalog, name) && this.allows(name);
  }

  /** Whether the host has given this command, which then exists only in this thread. */
  isAdded(name: string): boolean {
    return this.changes.get(name) !== undefined;
  }

  names(): string[] {
    return [...new Set([...Object.keys(this.catalog), ...this.changes.keys()])].filter((name) => this.has(name)).sort();
  }

  load(name: string): MaybePromise<Command | undefined> {
    if (!this.has(name)) return undefined;
    return this.changes.get(name) ?? loadNamed<Command>(name, this.catalog[name]);
  }

  fork(): Registry {
    const copy = new Registry(this.catalog, this.allows);
    for (const [name, command] of this.changes) copy.changes.set(name, command);
    return copy;
  }
}
