// Gives a command on the page the context that it would have in the worker.
import type { Command, CommandContext } from '@sandbox-shell/core';
import type { Child, SpawnOptions } from '@sandbox-shell/core/command/context';
import type { OptionTable } from '@sandbox-shell/core/command/options';
import { Registry } from '@sandbox-shell/core/command/registry';
import type { Files } from '@sandbox-shell/core/fs/files';
import { resolvePath } from '@sandbox-shell/core/fs/path';
import type { Chunk } from '@sandbox-shell/core/io/encoding';
import type { Termination } from '@sandbox-shell/core/io/errors';
import { Input } from '@sandbox-shell/core/io/input';
import { Output } from '@sandbox-shell/core/io/output';
import { type Reading, Stream } from '@sandbox-shell/core/io/stream';
import { Task } from '@sandbox-shell/core/io/task';
import type { Terminal, TerminalMode } from '@sandbox-shell/core/io/terminal';
import { toPlainOptions, toResponse } from '@sandbox-shell/core/network/web-objects';
import { type Remote, releaseProxy } from 'comlink';
import { unpackError } from '../errors.ts';
import { compact, forwarding } from '../protocol.ts';
import type { Invocation, ProcessPort, StreamOutline, TerminalOutline } from '../thread/page-command.ts';

type Port = Remote<ProcessPort>;

export async function runOnPage(command: Command, invocation: Invocation, port: Port): Promise<number | undefined> {
  const task = new Task(invocation.system.limits);
  void port.stopped().then((reason) => reason && task.stop(unpackError(reason) as Termination));
  const context = contextFor(invocation, port, task);
  try {
    const status = await command.run(context);
    return typeof status === 'number' ? status : undefined;
  } finally {
    // This also waits for the writes that the command did not wait for.
    await port.finish((context.stdin.stream as RemoteStream).takeUnused());
    port[releaseProxy]();
  }
}

function contextFor(invocation: Invocation, port: Port, task: Task): CommandContext<OptionTable> {
  const { streams, umask, system, ...plain } = invocation;
  const terminal = invocation.terminal && new RemoteTerminal(port, invocation.terminal);
  const streamFor = (outline: StreamOutline): Stream => new RemoteStream(port, outline, terminal);
  const [stdin, stdout, stderr] = streams.map(streamFor);
  const inWorker = (name: string) => [name, () => Promise.reject(new Error(`${name} cannot be loaded on the page`))];
  return {
    ...plain,
    task,
    terminal,
    signal: task.signal,
    stdin: new Input(stdin, task),
    stdout: new Output(stdout, task),
    stderr: new Output(stderr, task),
    system: { ...system, commands: new Registry(Object.fromEntries(system.commands.map(inWorker))) },
    fs: forwarding<Files>((method, args) => task.wait(port.useFiles(method, args)), {
      umask,
      resolve: (path) => resolvePath(plain.cwd, path),
      open: async (...args) => streamFor(await port.open('open', args)),
      openRead: async (...args) => new Input(streamFor(await port.open('openRead', args)), task),
      openWrite: async (...args) => new Output(streamFor(await port.open('openWrite', args)), task),
      close: ({ stream }) => void port.close(idOf(stream)),
    }),
    warn: (message) => task.wait(port.warn(message)),
    fail: (message) => task.wait(port.fail(message)),
    spawn: (argv, options = {}) => spawn(port, argv, options),
    fetch: async (url, options) => toResponse(await task.wait(port.fetch(String(url), await toPlainOptions(options)))),
  };
}

async function spawn(
  port: Port,
  argv: readonly string[],
  { stdin, stdout, stderr, ...plain }: SpawnOptions,
): Promise<Child> {
  const streams = [stdin, stdout, stderr].map((stream) => stream && idOf(stream));
  const pid = await port.spawn(argv, plain, streams);
  const child = {
    pid,
    killedBy: undefined as number | undefined,
    kill: (signal: number) => void port.kill(pid, signal),
    exited: port.wait(pid).then(({ status, killedBy }): number => {
      child.killedBy = killedBy;
      return status;
    }),
  };
  return child;
}

function idOf(stream: Stream): number {
  if (stream instanceof RemoteStream) return stream.id;
  throw new TypeError('A command on the page can pass on only the streams that it was given, or has opened');
}

class RemoteStream extends Stream {
  readonly id: number;
  readonly kind: Stream['kind'];
  override readonly terminal?: Terminal;
  private next?: Chunk | null;
  private fetching?: Promise<void>;

  constructor(
    private readonly port: Port,
    { id, kind, isTerminal }: StreamOutline,
    terminal?: Terminal,
  ) {
    super();
    this.id = id;
    this.kind = kind;
    this.terminal = isTerminal ? terminal : undefined;
  }

  protected override pull(): Reading<Chunk> {
    const { next } = this;
    this.next = undefined;
    if (next !== undefined) return next;
    this.fetching ??= this.port
      .read(this.id)
      .then((chunk) => {
        this.next = chunk;
      })
      .finally(() => {
        this.fetching = undefined;
      });
    return this.fetching;
  }

  override write(chunk: Chunk): Promise<void> {
    return this.port.write(this.id, compact(chunk));
  }

  /** What was fetched and not used, the next chunk last. It belongs to whoever reads after this command. */
  takeUnused(): Chunk[] {
    return [...(this.next ? [this.next] : []), ...this.returned.splice(0)];
  }
}

class RemoteTerminal implements Terminal {
  columns: number;
  rows: number;
  mode: TerminalMode;
  readonly stream: Stream;

  constructor(
    private readonly port: Port,
    { columns, rows, mode, stream }: TerminalOutline,
  ) {
    this.columns = columns;
    this.rows = rows;
    this.mode = mode;
    this.stream = new RemoteStream(port, stream, this);
  }

  setMode(change: Partial<TerminalMode>): void {
    this.mode = { ...this.mode, ...change };
    void this.port.setMode(change);
  }

  async resized(): Promise<void> {
    [this.columns, this.rows] = await this.port.resized();
  }
}
