// Notes what a shell looks at. The probes are put on the objects of one throwaway shell, so no other pays for them.
import { FileStream } from '../../fs/file-stream.ts';
import type { Process } from '../../interpreter/process.ts';
import type { SharedMap } from '../../interpreter/shared-map.ts';
import { EXPORTED, Variables } from '../../interpreter/variables/store.ts';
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
  private current?: { readonly reads: Reads; readonly before: Variables };

  constructor(private readonly shell: Process) {
    this.watchFiles();
    this.watchVariables(shell.variables);
    this.watchFunctions(shell.functions);
  }

  /** What is read from now until `stop` goes into the result. */
  start(): Reads {
    const reads: Reads = { names: new Set(), files: new Set(), folders: new Set() };
    const { variables } = this.shell;
    this.current = { reads, before: Variables.prototype.fork.call(variables) };
    return reads;
  }

  stop(): void {
    this.current = undefined;
  }

  private watchFiles(): void {
    const { vfs } = this.shell;
    const { mounts } = vfs;
    const [child, list, open] = [mounts.child.bind(mounts), vfs.list.bind(vfs), vfs.open.bind(vfs)];
    mounts.child = (...args) =>
      andThen(child(...args), (place) => {
        this.current?.reads.names.add(place.path);
        return place;
      });
    vfs.list = (caller, path) =>
      andThen(vfs.find(caller, path), (folder) => {
        this.current?.reads.folders.add(folder.path);
        return list(caller, path);
      });
    vfs.open = (caller, path, flags, task) =>
      andThen(open(caller, path, flags, task), (stream) => {
        if (flags.read && stream instanceof FileStream) this.current?.reads.files.add(stream.path);
        return stream;
      });
  }

  /** A plain assignment looks only at the attributes, and so does not depend on whoever set the variable before. */
  private watchVariables(variables: Variables): Variables {
    const [get, fork] = [variables.get.bind(variables), variables.fork.bind(variables)];
    variables.fork = () => this.watchVariables(fork());
    variables.get = (name) => {
      const variable = get(name);
      if (!this.current || variable !== this.current.before.get(name)) return variable;
      const { names } = this.current.reads;
      if (!variable || variable.flags & ~EXPORTED) names.add(`$${name}`);
      return (
        variable && {
          ...variable,
          get value() {
            names.add(`$${name}`);
            return variable.value;
          },
        }
      );
    };
    return variables;
  }

  private watchFunctions<Value>(functions: SharedMap<Value>): SharedMap<Value> {
    const [get, fork] = [functions.get.bind(functions), functions.fork.bind(functions)];
    functions.fork = () => this.watchFunctions(fork());
    functions.get = (name) => {
      this.current?.reads.names.add(`${name}()`);
      return get(name);
    };
    return functions;
  }
}
