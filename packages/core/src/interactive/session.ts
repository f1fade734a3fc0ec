import { runInShell, runLine } from '../interpreter/execution.ts';
import { warnsOfStoppedJobs } from '../interpreter/job.ts';
import { loadEvaluator } from '../interpreter/late-evaluator.ts';
import { parserOptions } from '../interpreter/parse-late.ts';
import type { Process } from '../interpreter/process.ts';
import { runExitTrap } from '../interpreter/subshell.ts';
import { getText } from '../interpreter/variables/access.ts';
import { messageOf } from '../io/errors.ts';
import { KILLED_STATUS, parseSignal, SIGINT, SIGTSTP } from '../io/signals.ts';
import { startSlice } from '../io/time-slice.ts';
import { isIncomplete } from '../syntax/parser.ts';
import type { Completion, Highlight } from './editing.ts';
import { logIn, logOut, prepareRenewal, publishSize } from './login.ts';
import { DisplayOutbox } from './outbox.ts';
import { beforePrimaryPrompt, promptText, readStartupFile } from './prompting.ts';
import type { CommandOutcome, Display, Session, SessionHooks } from './session-api.ts';
import { Tty } from './tty.ts';

/** What wakes a prompt. */
type Request =
  | { readonly type: 'line'; readonly line: string }
  | { readonly type: 'run'; readonly line: string; readonly done: (outcome: CommandOutcome) => void }
  | { readonly type: 'cancel'; readonly line: string }
  | { readonly type: 'end' | 'refresh' };

const INTERRUPTED = KILLED_STATUS + SIGINT;
const CANNOT_RUN = 126;
const SIGWINCH = parseSignal('WINCH') as number;

/** The prompt works on without it if it cannot be fetched. */
const loadAssistance = (): Promise<typeof import('./assistance.ts') | undefined> =>
  Promise.all([import('./assistance.ts'), loadEvaluator()]).then(
    ([assistance]) => assistance,
    () => undefined,
  );

/** The shell that a session shares with `exec`. Work waits for its turn; only `inTurn` makes a step of undo. */
interface Owner {
  readonly process: Process;
  inTurn<T>(command: string, work: () => Promise<T>): Promise<T>;
  betweenCommands<T>(work: () => Promise<T>): Promise<T>;
  complete(input: string, cursor: number): Promise<Completion>;
}

/** Reads a command, runs it, and prompts again. Between commands, the shell is free for `exec`. */
export class PromptLoop implements Session {
  private readonly shell: Process;
  private readonly outbox: DisplayOutbox;
  private readonly tty: Tty;
  private readonly renew: () => void;
  private requests: Request[] = [];
  private state: 'ended' | 'busy' | 'prompting' = 'ended';
  /** The earlier lines of the command, each with its newline. */
  private unfinished = '';
  /** Ctrl-C came after the line was accepted, perhaps before there was anything to signal. */
  private wasInterrupted = false;
  private hasExited = false;
  /** The last command, which is reported together with the prompt after it. */
  private finished?: { readonly outcome: CommandOutcome; readonly done?: (outcome: CommandOutcome) => void };
  private onPrompt?: () => void;

  constructor(
    private readonly owner: Owner,
    display: Display,
    private readonly hooks: SessionHooks,
  ) {
    this.shell = owner.process;
    this.outbox = new DisplayOutbox(display);
    this.tty = new Tty(this.outbox);
    this.renew = prepareRenewal(this.shell);
    this.shell.machine.onUnknownCommand = async (shell, name) => (await loadAssistance())?.suggestCommand(shell, name);
  }

  async start(): Promise<void> {
    if (this.state !== 'ended') return;
    this.state = 'busy';
    await new Promise<void>((resolve, reject) => {
      this.onPrompt = resolve;
      this.live().catch(reject);
    });
    await this.outbox.shown();
  }

  async enter(text: string): Promise<void> {
    this.tty.type(`${text}\n`);
  }

  run(line: string): Promise<CommandOutcome> {
    return new Promise((done) => this.request({ type: 'run', line, done }));
  }

  async sendKeys(keys: string): Promise<void> {
    this.tty.press(keys);
  }

  async interrupt(typed = ''): Promise<void> {
    const { shell, tty } = this;
    tty.discardInput();
    for (const request of this.requests.splice(0))
      if (request.type === 'run') request.done({ command: request.line, exitCode: INTERRUPTED, cwd: shell.logicalCwd });
    if (this.state === 'prompting') return this.request({ type: 'cancel', line: typed });
    this.wasInterrupted = true;
    if (tty.mode.echo) void tty.write(`${typed}^C`);
    shell.signalTree(SIGINT, 'foreground');
  }

  async suspend(): Promise<void> {
    if (this.state !== 'busy') return;
    if (this.tty.mode.echo) void this.tty.write('^Z');
    this.shell.signalTree(SIGTSTP, 'foreground');
  }

  async endInput(typed = ''): Promise<void> {
    if (typed) this.tty.type(typed);
    else this.tty.endInput();
  }

  async resize(columns: number, rows: number): Promise<void> {
    if (!this.tty.resize(columns, rows)) return;
    publishSize(this.shell, this.tty);
    this.shell.signalTree(SIGWINCH, 'foreground');
  }

  async refresh(): Promise<void> {
    if (!this.requests.some(({ type }) => type === 'refresh')) this.request({ type: 'refresh' });
  }

  flush(): Promise<void> {
    return this.outbox.shown();
  }

  async complete(line: string, cursor: number): Promise<Completion> {
    const offset = this.unfinished.length;
    const { start, end, candidates } = await this.owner.complete(this.unfinished + line, offset + cursor);
    return start < offset
      ? { start: cursor, end: cursor, candidates: [] }
      : { start: start - offset, end: end - offset, candidates };
  }

  async highlight(line: string): Promise<readonly Highlight[]> {
    const { unfinished } = this;
    return (await loadAssistance())?.highlightLine(this.shell, unfinished, line).catch(() => []) ?? [];
  }

  private request(request: Request): void {
    this.requests.push(request);
    this.tty.arrivals.notify();
  }

  /** One shell's life, from `~/.bashrc` to `exit`. */
  private async live(): Promise<void> {
    const { shell } = this;
    await this.inTurn(() => {
      if (this.hasExited) this.renew();
      this.hasExited = false;
      logIn(shell, this.tty);
      return readStartupFile(shell);
    });
    for (let isNew = true; !this.hasExited; ) {
      await this.prompt(isNew && this.unfinished === '');
      const request = await this.nextRequest();
      isNew = request.type !== 'refresh';
      await this.handle(request);
    }
    const exitCode = await this.inTurn(async () => {
      const { status } = await runInShell(shell, () => runExitTrap(shell, shell.status));
      logOut(shell);
      return status;
    });
    await this.hooks.beforePrompt?.();
    this.tty.enterPrompt();
    this.state = 'ended';
    this.reportFinished();
    this.outbox.send({ type: 'exit', exitCode });
  }

  /** Only the person's own `command` makes a step of undo. */
  private inTurn<T>(work: () => Promise<T>, command = ''): Promise<T> {
    const { inTurn, betweenCommands } = this.owner;
    const begin = (): Promise<T> => {
      this.tty.leavePrompt();
      startSlice();
      return work();
    };
    return command === '' ? betweenCommands(begin) : inTurn(command, begin);
  }

  private async prompt(isPrimary: boolean): Promise<void> {
    const { shell, unfinished } = this;
    const text = await this.inTurn(async () => {
      if (isPrimary) await beforePrimaryPrompt(shell);
      return promptText(shell, unfinished ? 'PS2' : 'PS1');
    });
    await this.hooks.beforePrompt?.();
    this.tty.enterPrompt();
    const canUndo = shell.vfs.undo.state.done.length > 0 && shell.machine.commands.has('undo');
    this.outbox.send({ type: 'prompt', prompt: { text, unfinished, history: shell.history.lines, canUndo } });
    this.reportFinished();
    this.onPrompt?.();
  }

  private reportFinished(): void {
    if (!this.finished) return;
    const { outcome, done } = this.finished;
    this.finished = undefined;
    this.outbox.send({ type: 'finished', outcome });
    void this.outbox.shown().then(() => done?.(outcome));
  }

  private async nextRequest(): Promise<Request> {
    this.state = 'prompting';
    for (;;) {
      const request = this.requests.shift() ?? this.typedRequest();
      if (request) {
        // The person still sees a prompt during a refresh, so Ctrl-C is meant for their line.
        if (request.type !== 'refresh') this.state = 'busy';
        this.wasInterrupted = false;
        return request;
      }
      await this.tty.arrivals.next();
    }
  }

  private typedRequest(): Request | undefined {
    const line = this.tty.takeLine();
    if (line === undefined) return undefined;
    return line === null ? { type: 'end' } : { type: 'line', line };
  }

  private async handle(request: Request): Promise<void> {
    if (request.type === 'refresh') return;
    if (request.type === 'run') this.unfinished = '';
    const line = 'line' in request ? request.line : '';
    const highlights = line ? await this.highlight(line) : [];
    this.outbox.send({ type: 'accepted', line: request.type === 'cancel' ? `${line}^C` : line, highlights });
    const typed = this.unfinished + line;
    this.unfinished = '';
    if (request.type === 'cancel') this.shell.status = INTERRUPTED;
    else if (request.type === 'run') await this.execute(typed, request.done);
    else if (request.type === 'line' && this.needsMore(typed))
      this.unfinished = this.wasInterrupted ? '' : `${typed}\n`;
    else if (typed.trim()) await this.execute(typed);
    else if (request.type === 'end') this.endOfInput();
  }

  private needsMore(typed: string): boolean {
    return isIncomplete(`${typed}\n`, parserOptions(this.shell));
  }

  private endOfInput(): void {
    const { ignoreeof } = this.shell.options;
    this.shell.linesEntered++;
    void this.tty.write(ignoreeof ? 'Use "exit" to leave the shell.\n' : 'exit\n');
    this.hasExited = !ignoreeof && !warnsOfStoppedJobs(this.shell);
  }

  private async execute(typed: string, done?: (outcome: CommandOutcome) => void): Promise<void> {
    const { shell } = this;
    const assistance = shell.options.histexpand && shell.options.history ? await loadAssistance() : undefined;
    const recalled = assistance ? assistance.recall(shell, typed) : { text: typed, printOnly: false };
    const command = recalled?.text ?? typed;
    await this.hooks.beforeCommand?.();
    const exitCode = await this.inTurn(async () => {
      if (!recalled) return 1;
      if (shell.options.history) shell.history.record(command, (name) => getText(shell, name));
      return recalled.printOnly ? 0 : this.runCommand(command);
    }, command).catch((error) => {
      shell.report(messageOf(error));
      return CANNOT_RUN;
    });
    this.finished = { outcome: { command, exitCode, cwd: shell.logicalCwd }, done };
  }

  private async runCommand(command: string): Promise<number> {
    const { shell } = this;
    shell.note(await promptText(shell, 'PS0'));
    if (this.wasInterrupted) {
      shell.status = INTERRUPTED;
      return INTERRUPTED;
    }
    shell.linesEntered++;
    const { status, exited } = await runLine(shell, command);
    for (const message of await shell.vfs.flush()) shell.report(message);
    this.hasExited = exited;
    return status;
  }
}
