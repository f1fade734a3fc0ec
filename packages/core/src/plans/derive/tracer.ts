// Notes what a shell looks at. The probes are put on the objects of one throwaway shell, so no other pays for them.
import { FileStream } from '../../fs/file-stream.ts';
import type { Process } from '../../interpreter/process.ts';
import type { SharedMap } from '../../interpreter/shared-map.ts';
import { EXPORTED, type Variable, type Variables } from '../../interpreter/variables/store.ts';
import { andThen } from '../../io/maybe.ts';

export interface Reads {
  /** Every path that was looked up, whether or not it exists, each `$variable` and each `function()`. */
  readonly names: Set<string>;
  /** The files that were opened for reading. */
  readonly files: Set<string>;
  /** The folders that were listed. */
  readonly folders: Set<string>;
}

export class Tracer {
  private reads?: Reads;

  constructor(private readonly shell: Process) {
    this.watchFiles();
    this.watchVariables(shell.variables);
    this.watchFunctions(shell.functions);
  }

  /** What is read from now until `stop` goes into the result. */
  start(): Reads {
    this.reads = { names: new Set(), files: new Set(), folders: new Set() };
    return this.reads;
  }

  stop(): void {
    this.reads = undefined;
  }

  /**
   * For a variable that a command has set, and that later ones copy before they change it. A plain assignment looks
   * only at the attributes, and so depends on that command only if there are some.
   */
  watchValue(name: string, variable: Readonly<Variable>): void {
    for (const key of variable.flags & ~EXPORTED ? (['value', 'flags'] as const) : (['value'] as const)) {
      const value = variable[key];
      const get = (): typeof value => {
        this.reads?.names.add(`$${name}`);
        return value;
      };
      Object.defineProperty(variable, key, { get });
    }
  }

  private watchFiles(): void {
    const { vfs } = this.shell;
    const { mounts } = vfs;
    const [child, list, open] = [mounts.child.bind(mounts), vfs.list.bind(vfs), vfs.open.bind(vfs)];
    mounts.child = (...args) =>
      andThen(child(...args), (place) => {
        this.reads?.names.add(place.path);
        return place;
      });
    vfs.list = (caller, path) =>
      andThen(vfs.find(caller, path), (folder) => {
        this.reads?.folders.add(folder.path);
        return list(caller, path);
      });
    vfs.open = (caller, path, flags, task) =>
      andThen(open(caller, path, flags, task), (stream) => {
        if (flags.read && stream instanceof FileStream) this.reads?.files.add(stream.path);
        return stream;
      });
  }

  private watchVariables(variables: Variables): Variables {
    const [slot, edit] = [variables.slot.bind(variables), variables.edit.bind(variables)];
    const fork = variables.fork.bind(variables);
    variables.fork = () => this.watchVariables(fork());
    variables.slot = (name) => {
      const found = slot(name);
      if (!found.variable) this.reads?.names.add(`$${name}`);
      return found;
    };
    // It copies the old value only for that to be replaced.
    variables.edit = (name) => {
      const { reads } = this;
      this.reads = undefined;
      const variable = edit(name);
      this.reads = reads;
      return variable;
    };
    return variables;
  }

  private watchFunctions<Value>(functions: SharedMap<Value>): SharedMap<Value> {
    const [get, fork] = [functions.get.bind(functions), functions.fork.bind(functions)];
    functions.fork = () => this.watchFunctions(fork());
    functions.get = (name) => {
      this.reads?.names.add(`${name}()`);
      return get(name);
    };
    return functions;
  }
}
