import type { ExecResult, ShellFiles } from '@sandbox-shell/core';
import type { CommandOutcome, Session } from '@sandbox-shell/core/interactive/session-api';
import { messageOf } from '@sandbox-shell/core/io/errors';
import type { StorageStatus, WorkerShell } from '@sandbox-shell/worker';
import { callMethod, FILE_METHODS } from '@sandbox-shell/worker/protocol';
import type { ReactiveController, ReactiveElement } from 'lit';
import { pageCommands } from '../files/commands.ts';
import type { Dropped } from '../files/drop.ts';
import { saveFile } from '../files/save.ts';
import { DEFAULT_LABELS, type Labels } from '../labels.ts';
import { Terminal, type TerminalHost } from '../terminal/terminal.ts';
import { findView } from '../terminal/view.ts';
import { Connection } from './connection.ts';
import type { ElementExecOptions } from './exec-options.ts';
import { connectOptions, isSame, type Settings, settingsOf } from './settings.ts';

type Host = ReactiveElement & Settings & { readonly labels?: Partial<Labels> };

/** An element that is back within this time was only moved, and keeps its shell. */
const MOVE_MS = 300;

/** Starts, replaces and ends the shell behind an element. */
export class ShellController implements ReactiveController, TerminalHost {
  terminal?: Terminal;
  storage: StorageStatus = { state: 'off' };
  isLoading = true;
  /** Why the shell could not start. */
  failure?: string;
  onShow?: TerminalHost['onShow'];
  readonly fs = Object.fromEntries(
    FILE_METHODS.map((method) => [
      method,
      async (...args: unknown[]) => callMethod((await this.useShell()).fs, method, args),
    ]),
  ) as unknown as ShellFiles;

  private connection?: Connection;
  private settings: Settings = {};
  private interruption = new AbortController();
  /** Whether replacing the shell could lose anything. */
  private isUsed = false;
  private closed?: Promise<void>;
  private removal?: ReturnType<typeof setTimeout>;
  private readonly awaitingConnection: (() => void)[] = [];

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  hostConnected(): void {
    clearTimeout(this.removal);
    this.host.requestUpdate();
    // A move loses the scroll position.
    this.terminal?.edited();
  }

  hostDisconnected(): void {
    this.removal = setTimeout(() => this.disconnect(), MOVE_MS);
  }

  hostUpdated(): void {
    this.terminal ??= new Terminal(findView(this.host.renderRoot), this);
    const settings = settingsOf(this.host);
    const isStale = this.isUsed ? settings.persist !== this.settings.persist : !isSame(settings, this.settings);
    if (this.host.isConnected && (!this.connection || isStale)) this.connect();
  }

  get labels(): Labels {
    return { ...DEFAULT_LABELS, ...this.host.labels };
  }

  get ready(): Promise<void> {
    const ready = this.started().then(() => {});
    // The element shows a failure itself, so a page that only holds the promise has nothing to handle.
    ready.catch(() => {});
    return ready;
  }

  async exec(script: string, { visible, ...options }: ElementExecOptions = {}): Promise<ExecResult> {
    const signal = AbortSignal.any([this.interruption.signal, ...(options.signal ? [options.signal] : [])]);
    const shell = await this.useShell();
    const result = await (visible && this.terminal
      ? (await import('./visible-exec.ts')).execVisibly(this.terminal, shell, script, { ...options, signal })
      : shell.exec(script, { ...options, signal }));
    await this.call((session) => session.refresh());
    return result;
  }

  async getCwd(): Promise<string> {
    return (await this.useShell()).getCwd();
  }

  interrupt(): void {
    this.interruption.abort();
    this.interruption = new AbortController();
    // After any `run` that was called just before.
    setTimeout(() => this.terminal?.interrupt());
  }

  async run(line: string): Promise<CommandOutcome> {
    if (typeof line !== 'string') throw new TypeError('run takes a command line');
    const { session } = await this.started();
    this.isUsed = true;
    this.terminal?.edited();
    return (await session).run(line);
  }

  async reset(): Promise<void> {
    if (this.failure !== undefined || !this.connection || !isSame(settingsOf(this.host), this.settings)) {
      await this.host.updateComplete;
      if (this.host.isConnected) this.connect();
    }
    const connection = this.connection ?? (await this.started());
    // Not `started`: a reset is also the way out of a `~/.bashrc` that never ends.
    connection.openSession((shell) => shell.reset());
    this.terminal?.detach();
    this.terminal?.clear();
    this.isUsed = false;
    this.watch(connection);
    await connection.started;
  }

  async exportFiles(): Promise<void> {
    try {
      const archive = (await (await this.useShell()).exportTar()) as Uint8Array<ArrayBuffer>;
      saveFile(`${this.settings.persist ?? 'files'}.tar`, new Blob([archive], { type: 'application/x-tar' }));
    } catch (error) {
      this.terminal?.note(messageOf(error));
    }
  }

  async addFiles(items: readonly Dropped[]): Promise<void> {
    const { copyDropped } = await import('../files/drop.ts');
    for await (const message of copyDropped(items, this.fs, this.labels)) this.terminal?.note(message);
  }

  // A call fails only when its shell has failed or been replaced, and that is reported where it happens.
  async call<T>(use: (session: Session) => Promise<T>): Promise<T | undefined> {
    return this.connection?.session.then(use).catch(() => undefined);
  }

  changed(): void {
    this.host.requestUpdate();
  }

  accepted(): void {
    this.isUsed = true;
  }

  finished(outcome: CommandOutcome): void {
    this.fire('sandbox-command', outcome);
  }

  connect(): void {
    const terminal = this.terminal as Terminal;
    this.disconnect();
    this.settings = settingsOf(this.host);
    const options = Promise.all([connectOptions(this.host, this.settings), this.closed]).then(([given]) => ({
      ...given,
      commands: [...pageCommands(given, (image) => terminal.showImage(image)), ...(given.commands ?? [])],
      onStorageChange: (status: StorageStatus) => this.connection === connection && this.setStorage(status),
      onRestart: (error?: Error) => this.connection === connection && this.restarted(connection, error),
    }));
    const connection: Connection = new Connection(options, terminal);
    this.connection = connection;
    this.watch(connection);
    for (const resolve of this.awaitingConnection.splice(0)) resolve();
  }

  private disconnect(): void {
    if (!this.connection) return;
    this.closed = this.connection.close();
    this.connection = undefined;
    this.isUsed = false;
    this.terminal?.detach();
    this.terminal?.clear();
  }

  /** The connection, once its session is at a prompt. It follows any that replaces it meanwhile. */
  private async started(): Promise<Connection> {
    for (;;) {
      if (!this.connection && this.closed && !this.host.isConnected) throw new Error('The element has been removed.');
      if (!this.connection) await new Promise<void>((resolve) => this.awaitingConnection.push(resolve));
      await this.host.updateComplete;
      const { connection } = this;
      const started = connection?.started;
      const isCurrent = (): boolean => this.connection?.started === started;
      await started?.catch((error) => isCurrent() && Promise.reject(error));
      if (connection && isCurrent()) return connection;
    }
  }

  async useShell(): Promise<WorkerShell> {
    const { shell } = await this.started();
    this.isUsed = true;
    return shell;
  }

  private watch({ shell, started }: Connection): void {
    this.isLoading = true;
    this.failure = undefined;
    this.changed();
    const isCurrent = (): boolean => this.connection?.started === started;
    Promise.all([shell, started]).then(
      ([{ storage }]) => {
        if (!isCurrent()) return;
        this.isLoading = false;
        this.setStorage(storage);
        this.fire('sandbox-ready');
      },
      (error) => isCurrent() && this.fail(error),
    );
  }

  private restarted(connection: Connection, error?: Error): void {
    this.terminal?.detach();
    if (error) {
      this.fail(error);
      return;
    }
    this.terminal?.note(this.labels.restarted);
    this.fire('sandbox-error', { message: this.labels.restarted });
    connection.openSession();
    this.watch(connection);
  }

  private fail(error: unknown): void {
    this.isLoading = false;
    this.failure = messageOf(error);
    this.changed();
    this.fire('sandbox-error', { message: this.failure });
  }

  private setStorage(status: StorageStatus): void {
    const isNews = status.state === 'unsaved' && !isSame(status, this.storage);
    this.storage = status;
    this.changed();
    if (isNews) this.fire('sandbox-error', { message: status.message });
  }

  private fire(type: string, detail?: unknown): void {
    this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
