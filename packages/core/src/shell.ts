// Puts a shell together.

import type { Shell, ShellOptions } from './api.ts';
import { ProgramFiles } from './command/program-files.ts';
import { type Catalog, Registry } from './command/registry.ts';
import { toolCatalog } from './commands/catalog.ts';
import { execCall } from './exec-call.ts';
import { plantFiles, plantFolder, plantSystemFiles } from './file-tree.ts';
import type { Caller } from './fs/caller.ts';
import type { WriteOptions } from './fs/files.ts';
import { Files } from './fs/files.ts';
import { MemoryFileSystem } from './fs/memory.ts';
import { dirname, resolvePath } from './fs/path.ts';
import { Vfs } from './fs/vfs.ts';
import { interpreterCatalog } from './interpreter/commands/catalog.ts';
import { lateEvaluator, loadEvaluator } from './interpreter/late-evaluator.ts';
import { type Machine, Process } from './interpreter/process.ts';
import { DEFAULT_PATH } from './interpreter/search-path.ts';
import { startShell } from './interpreter/startup.ts';
import { Descriptors } from './io/descriptors.ts';
import type { Chunk } from './io/encoding.ts';
import { checkedLimits, DEFAULT_LIMITS, type Limits } from './io/limits.ts';
import type { MaybePromise } from './io/maybe.ts';
import { SIGKILL } from './io/signals.ts';
import { Task } from './io/task.ts';
import { mount, plantMountPoints, unmount } from './mounting.ts';
import { networkAccess } from './network/access.ts';
import { restoreSnapshot, takeSnapshot } from './snapshots/snapshot.ts';
import { forkSettings } from './snapshots/state.ts';
import { stateMethods } from './state-methods.ts';

/** What the project's own packages may reach behind a `Shell`. */
export interface Internals {
  readonly process: Process;
  /** Runs `work` once all earlier calls are over, as one step of undo that is named `command`. */
  inTurn<T>(command: string, work: () => MaybePromise<T>): Promise<T>;
  /** Like `inTurn`, but makes no step of undo, and the evaluator may have yet to load. */
  betweenCommands<T>(work: () => MaybePromise<T>): Promise<T>;
}

export const coreCatalog: Catalog = { ...toolCatalog, ...interpreterCatalog };

const homeOf = (user: string): string => `/home/${user}`;

const internals = new WeakMap<Shell, Internals>();

export function internalsOf(shell: Shell): Internals {
  const found = internals.get(shell);
  if (!found) throw new TypeError('This needs a shell from createShell');
  return found;
}

/** `catalog` holds the commands that the package ships. */
export function assembleShell(options: ShellOptions = {}, catalog: Catalog = coreCatalog): Shell {
  const { user = 'user', hostname = 'sandbox', allowCommands, aliases = {} } = options;
  if (!/^[\w][\w.-]*$/.test(user)) throw new TypeError(`${JSON.stringify(user)} cannot name a user`);
  const limits = checkedLimits(DEFAULT_LIMITS, options.limits);
  const home = homeOf(user);
  const commands = new Registry(catalog, allowCommands && ((name) => allowCommands.includes(name)));
  for (const name of options.disabledCommands ?? []) commands.remove(name);
  for (const command of options.commands ?? []) commands.add(command);
  const cwd = resolvePath(home, options.cwd ?? home);
  const vfs = assembleFiles(options, limits, home, cwd);
  vfs.mounts.table.set('/usr/bin', new ProgramFiles(commands));

  const process = new Process({
    user,
    hostname,
    limits,
    commands,
    vfs,
    evaluator: lateEvaluator,
    network: networkAccess(options.network),
  });
  process.cwd = process.logicalCwd = cwd;
  const environment = {
    HOME: home,
    ...(options.env?.LC_ALL ? {} : { LANG: 'C.UTF-8' }),
    LOGNAME: user,
    PATH: DEFAULT_PATH,
    USER: user,
    ...options.env,
  };
  startShell(process, new Map(Object.entries(environment)));
  for (const [name, value] of Object.entries(aliases)) process.aliases.set(name, value);
  if (Object.keys(aliases).length > 0) process.shopt = { ...process.shopt, expand_aliases: true };
  return shellAround(process);
}

function assembleFiles({ files, mounts = {} }: ShellOptions, limits: Limits, home: string, cwd: string): Vfs {
  const vfs = new Vfs(new MemoryFileSystem(limits));
  plantSystemFiles(vfs.memory, home);
  plantFiles(vfs.memory, home, files);
  plantFolder(vfs.memory, cwd);
  for (const [name, fs] of Object.entries(mounts)) mount(vfs, resolvePath(home, name), fs);
  return vfs;
}

class HostFiles extends Files {
  override async writeFile(path: string, content: Chunk, options?: WriteOptions): Promise<void> {
    await this.mkdir(dirname(path), { parents: true });
    return super.writeFile(path, content, options);
  }
}

function hostFiles(process: Process): Files {
  const caller: Caller = {
    get cwd() {
      return process.cwd;
    },
    umask: 0o022,
    descriptors: new Descriptors(),
    privileged: true,
  };
  return new HostFiles(process.vfs, caller, new Task(process.limits));
}

/** A shell with its own copy of the files, variables, functions, aliases and directory. It takes constant time. */
function forkProcess(process: Process): Process {
  const commands = process.machine.commands.fork();
  const vfs = process.vfs.fork();
  vfs.mounts.table.set('/usr/bin', new ProgramFiles(commands));
  const machine: Machine = { ...process.machine, commands, vfs };
  const { name, args, status } = process;
  return Object.assign(new Process(machine), {
    ...forkSettings(process),
    name,
    args,
    status,
    history: process.history.fork(),
    completionSpecs: process.completionSpecs,
  } satisfies Partial<Process>);
}

function shellAround(process: Process): Shell {
  let queue: Promise<unknown> = Promise.resolve();
  const betweenCommands: Internals['betweenCommands'] = (work) => {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  };
  const inTurn: Internals['inTurn'] = (command, work) =>
    betweenCommands(async () => {
      await loadEvaluator();
      process.vfs.undo.begin(command);
      try {
        return await work();
      } finally {
        process.vfs.undo.end();
      }
    });
  const fs = hostFiles(process);
  const { vfs } = process;
  const fromHome = (path = '.'): string => resolvePath(homeOf(process.machine.user), path);
  const shell: Shell = {
    ...stateMethods((method, args) =>
      betweenCommands(async () => {
        const [{ hostState }] = await Promise.all([import('./host-state.ts'), loadEvaluator()]);
        return Reflect.apply(hostState(process)[method], undefined, args);
      }),
    ),
    fs,
    openSession: async (display) => (await import('./open-session.ts')).openSession(shell, display),
    exec: (script, options = {}) => inTurn(`${script}`, () => execCall(process, script, options)),
    complete: async (input, cursor) => {
      const [{ complete }] = await Promise.all([import('./interactive/complete.ts'), loadEvaluator()]);
      return complete(process, input, cursor);
    },
    fork: () => shellAround(forkProcess(process)),
    snapshot: () => inTurn('', () => takeSnapshot(process)),
    restore: (snapshot) =>
      inTurn('restore', async () => {
        await restoreSnapshot(process, snapshot);
        plantMountPoints(vfs);
      }),
    exportTar: async (folder) => (await import('./snapshots/tar.ts')).exportTar(fs, fromHome(folder)),
    importTar: (archive, folder) =>
      inTurn('import', async () => (await import('./snapshots/tar.ts')).importTar(fs, archive, fromHome(folder))),
    mount: async (path, mounted) => mount(vfs, fromHome(path), mounted),
    unmount: async (path) => unmount(vfs, fromHome(path)),
    dispose: () => process.signalTree(SIGKILL),
  };
  internals.set(shell, { process, inTurn, betweenCommands });
  return shell;
}
