import type { System } from '../command/context.ts';
import type { Manual } from '../command/define.ts';
import type { CommandLoader } from '../command/registry.ts';
import type { Caller } from '../fs/caller.ts';
import type { Vfs } from '../fs/vfs.ts';
import { Descriptors } from '../io/descriptors.ts';
import type { Chunk } from '../io/encoding.ts';
import { asSystemError, LimitError } from '../io/errors.ts';
import type { Limits } from '../io/limits.ts';
import type { MaybePromise } from '../io/maybe.ts';
import { writeTo } from '../io/output.ts';
import type { Stream } from '../io/stream.ts';
import type { Terminal } from '../io/terminal.ts';
import type { Integer } from '../syntax/arithmetic-tree.ts';
import type { Command, List, Redirect, Word } from '../syntax/tree.ts';
import type { CompletionSpec } from './completion/spec.ts';
import { History } from './history/list.ts';
import type { Job } from './job.ts';
import { DEFAULT_OPTIONS, DEFAULT_SHOPT, type OptionName, type Options, type Shopt } from './options.ts';
import { Budget, ProcessTable, Running } from './running.ts';
import { SharedMap } from './shared-map.ts';
import { Abandon, Exit } from './unwinding.ts';
import { type ArrayItem, Variables } from './variables/store.ts';

/** Compiled code. It gives the exit status. */
export type Run = (shell: Process) => MaybePromise<number>;

export interface ShellFunction {
  readonly name: string;
  readonly body: Command;
  readonly run: Run;
  /** Where it was defined. */
  readonly source: string;
  readonly line: number;
  /** `EXPORTED`, `READONLY` and `TRACED`. */
  readonly flags: number;
}

/** The array literals among a builtin's arguments, by their place in `argv`. */
export type ArrayArguments = ReadonlyMap<number, readonly ArrayItem[]>;

export interface Builtin extends Manual {
  run(shell: Process, argv: readonly string[], arrays?: ArrayArguments): MaybePromise<number>;
}

export type Environment = ReadonlyMap<string, string>;

export interface ScriptOptions {
  /** What a syntax error names after the shell, such as `eval` or `-c`. */
  readonly label?: string;
  readonly firstLine?: number;
  /** The shell's own script, whose commands `set -o history` records. */
  readonly isMain?: boolean;
  /** Called once a syntax error that ends the script has been reported. */
  onSyntaxError?(): void;
}

/** The upper layers of the interpreter, for the lower ones: in bash, a variable or a word can hold any code. */
export interface Evaluator {
  readonly builtins: ReadonlyMap<string, Builtin | CommandLoader>;
  compile(list: List): Run;
  runScript(shell: Process, source: string, options?: ScriptOptions): MaybePromise<number>;
  withRedirects(shell: Process, redirects: readonly Redirect[], run: Run): MaybePromise<number>;
  /** Runs a file that has no `#!` line, in a process that it takes over. */
  runAsScript(shell: Process, argv: readonly string[], source: string, environment: Environment): MaybePromise<number>;
  arithmetic(shell: Process, text: string): Integer;
  /** Expands as between double quotes. */
  expand(shell: Process, word: Word): MaybePromise<string>;
  /** Expands without splitting, where nothing can wait. */
  expandNow(shell: Process, word: Word): string;
}

/** What all the processes of one shell share. */
export interface Machine extends System {
  readonly vfs: Vfs;
  readonly evaluator: Evaluator;
  /** Called at a prompt, after "command not found". */
  onUnknownCommand?(shell: Process, name: string): MaybePromise<unknown>;
}

/** A call of a function or of `source`, or the script file at the bottom of the stack. */
export interface Frame {
  readonly kind: 'function' | 'source' | 'main';
  readonly name: string;
  readonly source: string;
  readonly callLine: number;
  readonly args: readonly string[];
  readonly caller: Frame | undefined;
  /** What `local -` has kept, to be put back on return. */
  options?: Options;
}

export interface ResourceLimit {
  readonly soft: number;
  readonly hard: number;
}

export interface HashedPrograms {
  /** The `$PATH` that they were found on. */
  readonly searchPath: string;
  readonly programs: ReadonlyMap<string, { readonly path: string; hits: number }>;
}

const NO_JOBS: readonly Job[] = [];
const MOST_CHILDREN_REMEMBERED = 4096;

/** A shell's state. Every field is either immutable or forks in constant time. */
export class Process extends Running implements Caller {
  readonly vfs: Vfs;
  readonly evaluator: Evaluator;
  readonly limits: Limits;
  descriptors: Descriptors;
  terminal: Terminal | undefined;
  cwd: string;
  /** The directory as it was named, symbolic links and all. */
  logicalCwd: string;
  umask: number;
  /** What `ulimit` has set, by option letter. */
  resourceLimits: ReadonlyMap<string, ResourceLimit> | undefined;

  variables: Variables;
  functions: SharedMap<ShellFunction>;
  aliases: SharedMap<string>;
  options: Options;
  shopt: Shopt;
  /** `$0` */
  name: string;
  args: readonly string[];
  /** `$$` */
  shellPid: number;
  /** Where commands come from: the `c` or `s` of `$-`, or nothing for a script file. */
  input: 'c' | 's' | '';
  interactive: boolean;
  history: History;
  /** Counts the lines run at a prompt. */
  linesEntered = 0;
  /** The line that last told the person of their jobs. */
  jobsShownAt?: number;
  completionSpecs: ReadonlyMap<string, CompletionSpec> | undefined;
  /** What `compopt` changes while a completion function runs. */
  runningCompletion?: { readonly name: string; options: CompletionSpec['options'] };
  directoryStack: readonly string[];
  hashed: HashedPrograms | undefined;
  disabledBuiltins: ReadonlySet<string> | undefined;
  jobs: readonly Job[];
  /** `$!` */
  lastBackground: Running | undefined;
  /** By process number. `wait` can ask for their status even after they leave the list of jobs. */
  backgroundChildren?: Map<number, Running>;
  /** The standard input that the shell started with, which background jobs do not get. */
  initialInput: Stream | undefined;

  /** `$?` */
  status: number;
  pipeStatus: number | readonly number[];
  /** `$_` */
  lastArgument: string;
  line: number;
  command: Command | undefined;
  frame: Frame | undefined;
  /** A `break`, `continue` or `return` on its way. Lists stop when they see one. */
  jump: 'break' | 'continue' | 'return' | undefined;
  loopsToLeave = 0;
  loopDepth: number;
  /** Above zero, a failure is being tested, and so is no error. */
  conditionDepth: number;
  recursionDepth: number;
  subshellDepth: number;
  traceDepth: number;
  /** The status of the current command's last command substitution. */
  substitutionStatus = 0;
  /** The descriptors of process substitutions, which close when their command ends. */
  readonly substitutions: number[] = [];
  /** This process has nothing left to do after this command, so a program can take its place. */
  finalCommand?: Command;
  /** How far `getopts` is into a word such as `-ab`. */
  optionOffset: number;
  /** `$SECONDS` counts from here. */
  startedMs: number;
  randomSeed?: number;
  private congestion?: Promise<void>;

  constructor(
    readonly machine: Machine,
    parent?: Process,
  ) {
    const table = parent?.table ?? new ProcessTable();
    super(table, parent?.budget ?? new Budget(machine.limits, table), parent);
    this.vfs = machine.vfs;
    this.evaluator = machine.evaluator;
    this.limits = machine.limits;
    this.descriptors = parent?.descriptors.fork() ?? new Descriptors();
    this.terminal = parent?.terminal;
    this.cwd = parent?.cwd ?? '/';
    this.logicalCwd = parent?.logicalCwd ?? '/';
    this.umask = parent?.umask ?? 0o022;
    this.resourceLimits = parent?.resourceLimits;
    this.variables = parent?.variables.fork() ?? new Variables();
    this.functions = parent?.functions.fork() ?? new SharedMap();
    this.aliases = parent?.aliases.fork() ?? new SharedMap();
    this.options = parent?.options ?? DEFAULT_OPTIONS;
    this.shopt = parent?.shopt ?? DEFAULT_SHOPT;
    this.name = parent?.name ?? 'bash';
    this.args = parent?.args ?? [];
    this.shellPid = parent?.shellPid ?? this.pid;
    this.input = parent?.input ?? 'c';
    this.interactive = parent?.interactive ?? false;
    this.history = parent?.history ?? new History();
    this.completionSpecs = parent?.completionSpecs;
    this.directoryStack = parent?.directoryStack ?? [];
    this.hashed = parent?.hashed;
    this.disabledBuiltins = parent?.disabledBuiltins;
    this.jobs = parent?.jobs ?? NO_JOBS;
    this.lastBackground = parent?.lastBackground;
    this.initialInput = parent?.initialInput;
    this.status = parent?.status ?? 0;
    this.pipeStatus = parent?.pipeStatus ?? [];
    this.lastArgument = parent?.lastArgument ?? 'bash';
    this.line = parent?.line ?? 0;
    this.command = parent?.command;
    this.frame = parent?.frame;
    this.loopDepth = parent?.loopDepth ?? 0;
    this.conditionDepth = parent?.conditionDepth ?? 0;
    this.recursionDepth = parent?.recursionDepth ?? 0;
    this.subshellDepth = parent ? parent.subshellDepth + 1 : 0;
    this.traceDepth = parent?.traceDepth ?? 1;
    this.optionOffset = parent?.optionOffset ?? 0;
    this.startedMs = parent?.startedMs ?? Date.now();
    if (parent) this.inheritTraps(parent);
  }

  private inheritTraps({ traps, options, task }: Process): void {
    this.traps = traps.fork([...(options.errtrace ? ['ERR'] : []), ...(options.functrace ? ['DEBUG', 'RETURN'] : [])]);
    this.task.ignoresBrokenPipe = task.ignoresBrokenPipe && traps.get('PIPE') === '';
  }

  fork(): Process {
    return new Process(this.machine, this);
  }

  /** Whether this is the shell that a person is typing into, and not a subshell of it. */
  get isAtPrompt(): boolean {
    return this.interactive && !this.isSubshell;
  }

  get isSubshell(): boolean {
    return this.pid !== this.shellPid;
  }

  /** Whether nothing follows this command, not even a trap. */
  endsWith(command: Command): boolean {
    return this.finalCommand === command && !this.traps.hasActions;
  }

  /** Makes a child `$!`. */
  adopt(child: Running): void {
    this.lastBackground = child;
    this.backgroundChildren ??= new Map();
    const children = this.backgroundChildren.set(child.pid, child);
    if (children.size > MOST_CHILDREN_REMEMBERED) children.delete(children.keys().next().value ?? 0);
  }

  protected override shrugsOff(name: string): boolean {
    if (name === 'QUIT') return !this.argv && !this.isSubshell;
    return this.isAtPrompt && !this.argv && ['TERM', 'TSTP', 'TTIN', 'TTOU'].includes(name);
  }

  setOption(name: OptionName, isOn: boolean): void {
    this.options = { ...this.options, [name]: isOn };
  }

  /** Counts a command, and gives a promise when others should have a turn. */
  checkpoint(): Promise<void> | undefined {
    if (++this.budget.commands > this.limits.commands) throw new LimitError('commands', this.limits.commands);
    const { congestion } = this;
    if (!congestion) return this.task.tick();
    this.congestion = undefined;
    return this.task.wait(congestion);
  }

  write(descriptor: number, chunk: Chunk): MaybePromise<void> {
    return writeTo(this.descriptors.at(descriptor), chunk, this.task);
  }

  /** Writes without a wait or a failure. If the reader is behind, the next command waits for it. */
  note(text: string, descriptor = 2): void {
    try {
      this.congestion =
        this.descriptors
          .at(descriptor)
          .write(text)
          ?.catch(() => {}) ?? this.congestion;
    } catch (error) {
      asSystemError(error);
    }
  }

  /** Prints a message as bash does, with the script's name and line. */
  report(message: string, label?: string, line = this.line): void {
    const place = `${this.frame?.source ?? this.name}: ${label ? `${label}: ` : ''}line ${line}`;
    this.note(`${this.interactive && this.frame?.kind !== 'source' ? 'bash' : place}: ${message}\n`);
  }

  /** Reports an error in an expansion or assignment, and gives what to throw. */
  failure(message: string, kind: typeof Abandon = Abandon): Abandon | Exit {
    this.report(message);
    return this.options.errexit && this.conditionDepth === 0 ? new Exit(1) : new kind();
  }
}
