// Runs a script in a throwaway fork, one complete command at a time, and notes what each of them does.
import { ProgramFiles } from '../../command/program-files.ts';
import { changesBetween, kindOf, type PathChange } from '../../fs/changes.ts';
import { openNull } from '../../fs/devices.ts';
import { runInShell } from '../../interpreter/execution.ts';
import type { Process } from '../../interpreter/process.ts';
import { runScriptFile } from '../../interpreter/startup.ts';
import { EXPORTED } from '../../interpreter/variables/store.ts';
import { toText } from '../../io/encoding.ts';
import { SinkStream } from '../../io/stream.ts';
import { forkSettings } from '../../snapshots/state.ts';
import { Parser } from '../../syntax/parser.ts';
import { countLines } from '../parse.ts';
import { isolatedShell, settingsForPlan, untilAborted } from '../run/block.ts';
import { definitionsBetween } from '../run/changes.ts';
import { stageMounts } from '../run/mounts.ts';
import { type Reads, Tracer } from './tracer.ts';

/** A complete command, with the comments above it. */
export interface Part {
  readonly text: string;
  /** Of `text`. */
  readonly firstLine: number;
  /** Of the command. */
  readonly line: number;
  /** Absent if the script ended before it. */
  trace?: Trace;
}

export interface Trace {
  readonly reads: Reads;
  /** Paths, `$variables` and `functions()`. */
  readonly writes: readonly string[];
  /** Those of `writes` that are folders. */
  readonly folders: readonly string[];
  readonly status: number;
  /** The first line that it wrote to standard error. */
  readonly complaint?: string;
  /** It ran only a few builtins, and wrote no file. */
  readonly isSlight: boolean;
  readonly hasPrinted: boolean;
  /** The directory, the options and the like afterwards, as text to compare. Only the setup hands these on. */
  readonly surroundings: string;
  /** It leaves what cannot outlive a block, such as a trap, an open descriptor or a job. */
  readonly leavesOpen: boolean;
}

const SLIGHT_COMMANDS = 8;

export function splitIntoParts(source: string): Part[] {
  const parser = new Parser(source, { extglob: () => true });
  const parts: Part[] = [];
  let [start, firstLine] = [0, 1];
  for (let list = parser.next(); list; list = parser.next()) {
    const text = source.slice(start, parser.position);
    parts.push({ text, firstLine, line: firstLine + countLines(source.slice(start, list[0].start)) });
    firstLine += countLines(text);
    start = parser.position;
  }
  const last = parts.pop();
  return last ? [...parts, { ...last, text: last.text + source.slice(start) }] : [];
}

/** Gives each part that runs its `trace`, and gives the surroundings that the first part starts in. */
export async function tryOut(caller: Process, name: string, parts: readonly Part[]): Promise<string> {
  const commands = caller.machine.commands.fork();
  for (const command of commands.names()) if (commands.isAdded(command)) commands.remove(command);
  const machine = { ...caller.machine, commands, network: undefined };
  const shell = isolatedShell(machine, settingsForPlan(caller), caller.vfs.memory.snapshot());
  shell.vfs.mounts.table.set('/usr/bin', new ProgramFiles(commands));
  const trial = new Trial(shell, await stageMounts(shell.vfs, []));
  const surroundings = surroundingsOf(shell);
  const runAll = async (): Promise<number> => {
    // No text yet: this gives the shell a script's `$0` and call stack.
    await runScriptFile(shell, [name], '');
    for (const part of parts) await trial.run(part);
    return 0;
  };
  const { limit } = await untilAborted(shell, caller.task.signal, async () => runInShell(shell, runAll));
  if (caller.task.stopReason ?? limit) throw caller.task.stopReason ?? limit;
  return surroundings;
}

const surroundingsOf = ({ logicalCwd, directoryStack, umask, options, shopt, aliases, args }: Process): string =>
  JSON.stringify([logicalCwd, directoryStack, umask, options, shopt, aliases.entries(), args]);

/** A new link or access time shows in a file's `stat`. A folder's time changes too often to be waited for. */
const isNoticeable = (change: PathChange): boolean =>
  kindOf(change) !== undefined || change.after?.type !== 'directory';

class Trial {
  private readonly tracer: Tracer;
  private hasPrinted = false;
  private hasSetCounter = false;
  private complaint?: string;
  private mountVersions = new Map<string, string>();
  private readonly streams = [
    openNull(),
    new SinkStream(() => {
      this.hasPrinted = true;
    }),
    new SinkStream((chunk) => {
      this.complaint ??= toText(chunk).split('\n')[0];
    }),
  ];

  constructor(
    private readonly shell: Process,
    private readonly mountChanges: () => Promise<PathChange[]>,
  ) {
    this.tracer = new Tracer(shell);
    for (const [number, stream] of this.streams.entries()) shell.descriptors.set(number, stream);
  }

  async run(part: Part): Promise<void> {
    const { shell } = this;
    const { vfs, table, budget, descriptors } = shell;
    const [settings, files, pid, commands] = [
      forkSettings(shell),
      vfs.memory.snapshot(),
      table.lastPid,
      budget.commands,
    ];
    this.hasSetCounter ||= /\b(RANDOM|SECONDS)=/.test(part.text);
    this.hasPrinted = false;
    this.complaint = undefined;
    const reads = this.tracer.start();
    let status = 1;
    try {
      status = await shell.evaluator.runScript(shell, part.text, { firstLine: part.firstLine });
    } finally {
      this.tracer.stop();
      const changes = [
        ...changesBetween(files, vfs.memory.snapshot()).filter(isNoticeable),
        ...(await this.newInMounts()),
      ];
      const { variables, functions } = definitionsBetween(settings, forkSettings(shell));
      // An array or an exported variable keeps something of what it was.
      for (const [name, variable] of variables) if (variable?.flags) reads.names.add(`$${name}`);
      for (const [name, variable] of variables) if (variable) this.tracer.watchValue(name, variable);
      const hasForked = table.lastPid !== pid;
      if (hasForked) for (const name of exportedBy(shell)) reads.names.add(name);
      part.trace = {
        reads,
        writes: [
          ...changes.map(({ path }) => path),
          ...[...variables.keys()].map((name) => `$${name}`),
          ...[...functions.keys()].map((name) => `${name}()`),
        ],
        folders: changes.filter(({ before, after }) => (after ?? before)?.type === 'directory').map(({ path }) => path),
        status,
        complaint: this.complaint,
        isSlight: !hasForked && changes.length === 0 && budget.commands - commands <= SLIGHT_COMMANDS,
        hasPrinted: this.hasPrinted,
        surroundings: surroundingsOf(shell),
        leavesOpen:
          !shell.traps.isEmpty ||
          this.hasSetCounter ||
          shell.options.history ||
          (shell.completionSpecs ?? shell.disabledBuiltins ?? shell.resourceLimits) !== undefined ||
          table.size + shell.jobs.length > 1 ||
          descriptors.numbers().some((number) => descriptors.get(number) !== this.streams[number]),
      };
    }
  }

  private async newInMounts(): Promise<PathChange[]> {
    const known = this.mountVersions;
    const changes = await this.mountChanges();
    this.mountVersions = new Map(
      changes.map(({ path, after }) => [
        path,
        `${after?.mode} ${after?.content?.size} ${after?.content && after.mtimeMs}`,
      ]),
    );
    const gone = [...known.keys()].filter((path) => !this.mountVersions.has(path)).map((path) => ({ path }));
    return [...changes.filter(({ path }) => known.get(path) !== this.mountVersions.get(path)), ...gone];
  }
}

/** What any program may read. */
const exportedBy = ({ variables, functions }: Process): string[] => [
  ...variables.names().flatMap((name) => ((variables.get(name)?.flags ?? 0) & EXPORTED ? [`$${name}`] : [])),
  ...functions.entries().flatMap(([name, { flags }]) => (flags & EXPORTED ? [`${name}()`] : [])),
];
