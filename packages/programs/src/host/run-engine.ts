import type { ProcessContext } from '@sandbox-shell/core/command/context';
import { CommandError } from '@sandbox-shell/core/command/errors';
import { checkLimit, LimitError, messageOf } from '@sandbox-shell/core/io/errors';
import type { MaybePromise } from '@sandbox-shell/core/io/maybe';
import type { Effect, EngineName, Fact, GuestMessage, Job, Outcome, Question } from '../protocol.ts';
import { FileServer } from './file-server.ts';
import { type Depth, FileSurvey } from './file-survey.ts';
import { InputFeed } from './input-feed.ts';
import { showLoading } from './progress.ts';
import { Thread } from './thread.ts';
import type { WasmSource } from './wasm-source.ts';

const CANNOT_EXECUTE = 126;
const BROWSING_BUDGET = 2 ** 24;
const FIRST_PATIENCE_MS = 100;
const OWN_STREAMS = /^\/dev\/(?!fd\/(?![012]$))/;

export interface Launch {
  readonly engine: EngineName;
  readonly wasm?: WasmSource;
  /** The arguments after the program's name. */
  readonly args: readonly string[];
  readonly settings?: unknown;
  /** Paths that the program will probably use. Sending them along spares it a replay for each. */
  readonly paths?: readonly (readonly [path: string, depth: Depth])[];
  /** The program will probably look at other files in the current directory. */
  readonly browses?: boolean;
  /** `true` if the program is sure to read standard input, or the bytes to give it instead. */
  readonly input?: boolean | Uint8Array;
  /** Standard input in UTF-16 is turned into UTF-8. */
  readonly inputIsText?: boolean;
  /** The program shows a prompt on a terminal, and reads Ctrl-C there as `CANCELLED_LINE`. */
  readonly prompts?: boolean;
  /** Takes the program's standard output. */
  readonly capture?: (bytes: Uint8Array) => void;
}

/** Runs a program in a worker, with the streams and files of a command, and gives its exit status. */
export async function runEngine(ctx: ProcessContext, launch: Launch): Promise<number> {
  const { status, problem, outOfMemory } = await new EngineRun(ctx, launch).outcome();
  if (outOfMemory && status !== 0) throw new LimitError('programMemoryBytes', ctx.system.limits.programMemoryBytes);
  if (problem) throw new CommandError(problem, status);
  return status;
}

/** For an interpreter: its script, and the arguments, in case they name files. */
export const scriptPaths = (args: readonly string[]): Launch['paths'] =>
  args.map((path, i) => [path, i === 0 ? 'text' : 'contents']);

const loadFailure = (reason: string): CommandError =>
  new CommandError(`could not be loaded: ${reason}. Run it again to retry.`, CANNOT_EXECUTE);

class EngineRun {
  private readonly files: FileServer;
  private readonly feed: InputFeed;
  private thread?: Thread;
  private loaded = false;
  private hideLoading = (): void => {};
  /** Messages are handled in order. Output has a queue of its own, so that a slow reader holds up no lock. */
  private handled: Promise<unknown> = Promise.resolve();
  private written: Promise<unknown> = Promise.resolve();
  private backlog = 0;
  private finish!: (outcome: Outcome) => void;
  private fail!: (error: unknown) => void;

  constructor(
    private readonly ctx: ProcessContext,
    private readonly launch: Launch,
  ) {
    this.files = new FileServer(ctx);
    this.feed = new InputFeed(ctx, launch.inputIsText ?? false);
  }

  async outcome(): Promise<Outcome> {
    const ended = new Promise<Outcome>((resolve, reject) => {
      this.finish = resolve;
      this.fail = reject;
    });
    try {
      this.start().catch(this.fail);
      return await this.ctx.task.wait(ended);
    } finally {
      this.hideLoading();
      this.thread?.terminate();
      this.thread = undefined;
      this.files.unlock();
    }
  }

  private async start(): Promise<void> {
    const { ctx, launch } = this;
    const memoryBytes = ctx.system.limits.programMemoryBytes;
    const loading = launch.wasm?.(memoryBytes).catch((error) => Promise.reject(loadFailure(messageOf(error))));
    loading?.catch(this.fail);
    this.thread = Thread.take(launch.engine, {
      message: (message) => this.receive(message),
      broke: (reason) => this.fail(this.loaded ? new CommandError(reason) : loadFailure(reason)),
    });
    const [facts, input] = [await this.survey(), await this.firstInput()];
    if (this.thread) this.hideLoading = showLoading(ctx);
    const job: Job = {
      engine: launch.engine,
      module: await loading,
      argv: [ctx.name, ...launch.args],
      env: new Map(ctx.env),
      cwd: ctx.cwd,
      umask: ctx.fs.umask,
      terminals: [ctx.stdin.terminal, !launch.capture && ctx.stdout.terminal, ctx.stderr.terminal].map(Boolean),
      memoryBytes,
      facts,
      input,
      settings: launch.settings,
    };
    this.thread?.post({ job });
  }

  private async survey(): Promise<Fact[]> {
    const { ctx, launch } = this;
    const survey = new FileSurvey(ctx);
    await survey.visit(ctx.cwd, 'entry');
    if (launch.browses) await survey.readAhead(ctx.cwd, BROWSING_BUDGET, 'contents');
    for (const [path, depth] of launch.paths ?? []) {
      // Reading a pipe or a device cannot be taken back, so it waits until the program asks.
      const type = (await ctx.fs.probe(path))?.type;
      if (type !== 'fifo' && type !== 'device' && !OWN_STREAMS.test(ctx.fs.resolve(path)))
        await survey.visit(path, depth);
    }
    return survey.facts;
  }

  private firstInput(): MaybePromise<Job['input']> {
    const { input } = this.launch;
    if (input instanceof Uint8Array) return { bytes: input, ended: true };
    return input && !this.ctx.stdin.terminal ? this.feed.next(FIRST_PATIENCE_MS) : undefined;
  }

  private receive(message: GuestMessage): void {
    if (message.type === 'effects') this.backlog += sizeOf(message.effects);
    this.handled = this.handled.then(() => this.handle(message));
    this.handled.catch(this.fail);
  }

  private async handle(message: GuestMessage): Promise<void> {
    if (message.type === 'loaded') {
      this.loaded = true;
      this.hideLoading();
    } else if (message.type === 'effects') {
      // A worker cannot be made to wait, so what it has written ahead of its reader is held here.
      checkLimit(this.ctx.system.limits, 'programMemoryBytes', this.backlog);
      for (const effect of message.effects) await this.apply(effect);
    } else if (message.type === 'question') {
      const answer = await this.answer(message.question);
      this.thread?.post({ answer });
    } else await this.end(message.outcome);
  }

  private async apply(effect: Effect): Promise<void> {
    if (!this.thread) return;
    if (effect.type !== 'output') {
      await this.files.apply(effect);
      this.backlog -= sizeOf([effect]);
      return;
    }
    const { stdout, stderr } = this.ctx;
    const { descriptor, bytes } = effect;
    const { capture = (chunk: Uint8Array) => stdout.write(chunk) } = this.launch;
    this.written = this.written.then(async () => {
      await (descriptor === 1 ? capture(bytes) : stderr.write(bytes));
      this.backlog -= bytes.length;
    });
    this.written.catch(this.fail);
  }

  private async answer({ topic, request }: Question): Promise<unknown> {
    if (topic === 'look') return this.files.look(request.path, request.contents);
    if (topic === 'lock') return this.files.lock(request.path);
    await this.written;
    if (topic === 'input' && this.launch.prompts) return this.feed.nextOrCancelled(request.patienceMs);
    if (topic === 'input') return this.feed.next(request.patienceMs);
    if (topic === 'sleep') return this.ctx.task.sleep(request.ms);
    const child = await this.ctx.spawn(['sh', '-c', request.script]);
    const status = await this.ctx.task.wait(child.exited);
    const survey = new FileSurvey(this.ctx);
    for (const path of request.openPaths) await survey.visit(path, 'contents');
    return { status, facts: survey.facts };
  }

  private async end(outcome: Outcome): Promise<void> {
    if (!this.loaded) throw loadFailure(outcome.problem ?? 'no reason was given');
    if (!outcome.problem && !outcome.outOfMemory) {
      this.thread?.release();
      this.thread = undefined;
    }
    this.files.unlock();
    await this.written;
    this.finish(outcome);
  }
}

const sizeOf = (effects: readonly Effect[]): number =>
  effects.reduce((size, effect) => size + ('bytes' in effect ? effect.bytes.length : 0), 0);
