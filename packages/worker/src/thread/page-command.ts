// The worker's half of a command that runs on the page.
import type { CommandContext } from '@sandbox-shell/core';
import type { Child, SpawnOptions, System } from '@sandbox-shell/core/command/context';
import { type OptionTable, parseOptions } from '@sandbox-shell/core/command/options';
import type { Chunk } from '@sandbox-shell/core/io/encoding';
import { Input } from '@sandbox-shell/core/io/input';
import { writeTo } from '@sandbox-shell/core/io/output';
import { Stream } from '@sandbox-shell/core/io/stream';
import type { Terminal, TerminalMode } from '@sandbox-shell/core/io/terminal';
import type { PlainOptions, PlainResponse } from '@sandbox-shell/core/network/web-objects';
import { proxy, type Remote } from 'comlink';
import { type PackedError, packError } from '../errors.ts';
import type { PageServices } from '../page/services.ts';
import { type CommandOutline, callMethod, compact } from '../protocol.ts';

type Context = CommandContext<OptionTable>;

export interface StreamOutline {
  readonly id: number;
  readonly kind: Stream['kind'];
  readonly isTerminal: boolean;
}

export interface TerminalOutline extends Pick<Terminal, 'columns' | 'rows' | 'mode'> {
  readonly stream: StreamOutline;
}

/** The part of a command's context that is data. */
export interface Invocation extends Pick<Context, 'name' | 'env' | 'cwd' | 'args' | 'argv' | 'options' | 'given'> {
  readonly umask: number;
  readonly system: Pick<System, 'user' | 'hostname' | 'limits'> & { readonly commands: string[] };
  readonly streams: readonly StreamOutline[];
  readonly terminal?: TerminalOutline;
}

export async function runPageCommand(
  outline: CommandOutline,
  context: Context,
  page: Remote<PageServices>,
): Promise<number | undefined> {
  const parsed = outline.rewrites ? parse(outline, await page.rewrite(outline.name, context.args)) : {};
  const port = new ProcessPort(context);
  return context.task.wait(page.runCommand(outline.name, { ...port.describe(), ...parsed }, proxy(port)));
}

const parse = ({ options, optionsFirst }: CommandOutline, args: string[]): Partial<Invocation> =>
  options ? parseOptions(options, args, optionsFirst ? 'leading' : 'gnu') : { args };

/** The rest of the context, as calls. */
export class ProcessPort {
  private readonly streams: Stream[] = [];
  private readonly children = new Map<number, Child>();
  private readonly ending: Promise<PackedError | undefined>;
  private end = (): void => {};

  constructor(private readonly context: Context) {
    const { signal } = context;
    this.ending = new Promise((resolve) => {
      const stop = (): void => resolve(packError(signal.reason));
      if (signal.aborted) stop();
      signal.addEventListener('abort', stop);
      this.end = () => {
        signal.removeEventListener('abort', stop);
        resolve(undefined);
      };
    });
  }

  describe(): Invocation {
    const { name, env, cwd, args, argv, options, given, fs, stdin, stdout, stderr, terminal, system } = this.context;
    const { user, hostname, limits } = system;
    return {
      ...{ name, env: new Map(env), cwd, args, argv, options, given, umask: fs.umask },
      system: { user, hostname, limits, commands: system.commands.names() },
      streams: [stdin, stdout, stderr].map(({ stream }) => this.add(stream)),
      terminal: terminal && {
        columns: terminal.columns,
        rows: terminal.rows,
        mode: terminal.mode,
        stream: this.add(terminal.stream),
      },
    };
  }

  /** Resolves with the reason if the command is stopped, and with nothing if it finishes. */
  stopped(): Promise<PackedError | undefined> {
    return this.ending;
  }

  finish(unusedInput: readonly Chunk[]): void {
    for (const chunk of this.context.task.stopReason ? [] : unusedInput) this.context.stdin.unread(chunk);
    this.end();
  }

  async read(id: number): Promise<Chunk | null> {
    return compact(await new Input(this.streams[id], this.context.task).read());
  }

  async write(id: number, chunk: Chunk): Promise<void> {
    await writeTo(this.streams[id], chunk, this.context.task);
  }

  async open(method: 'open' | 'openRead' | 'openWrite', args: unknown[]): Promise<StreamOutline> {
    const opened = (await this.useFiles(method, args)) as Stream | { stream: Stream };
    return this.add(opened instanceof Stream ? opened : opened.stream);
  }

  close(id: number): void {
    this.context.fs.close({ stream: this.streams[id] });
  }

  useFiles(method: string, args: unknown[]): unknown {
    if (this.context.task.stopReason) throw this.context.task.stopReason;
    return callMethod(this.context.fs, method, args);
  }

  warn(message: string): Promise<void> {
    return this.context.warn(message);
  }

  fail(message: string): Promise<void> {
    return this.context.fail(message);
  }

  async spawn(argv: readonly string[], options: SpawnOptions, ids: (number | undefined)[]): Promise<number> {
    const [stdin, stdout, stderr] = ids.map((id) => (id === undefined ? undefined : this.streams[id]));
    const child = await this.context.spawn(argv, { ...options, stdin, stdout, stderr });
    this.children.set(child.pid, child);
    return child.pid;
  }

  async fetch(target: string, options: PlainOptions): Promise<PlainResponse> {
    const response = await this.context.fetch(target, options);
    const { url, status, statusText, headers } = response;
    return { url, status, statusText, headers: [...headers], body: new Uint8Array(await response.arrayBuffer()) };
  }

  async wait(pid: number): Promise<{ status: number; killedBy?: number }> {
    const child = this.children.get(pid) as Child;
    return { status: await child.exited, killedBy: child.killedBy };
  }

  kill(pid: number, signal: number): void {
    this.children.get(pid)?.kill(signal);
  }

  setMode(change: Partial<TerminalMode>): void {
    this.context.terminal?.setMode(change);
  }

  async resized(): Promise<[columns: number, rows: number]> {
    const terminal = this.context.terminal as Terminal;
    await terminal.resized();
    return [terminal.columns, terminal.rows];
  }

  private add(stream: Stream): StreamOutline {
    return { id: this.streams.push(stream) - 1, kind: stream.kind, isTerminal: stream.terminal !== undefined };
  }
}
