import type { Display, Session } from '@sandbox-shell/core/interactive/session-api';
import { type ConnectOptions, connectShell, type WorkerShell } from '@sandbox-shell/worker';
import type { Size } from '../terminal/viewport.ts';

type SizedDisplay = Display & { readonly size: Size };

/** One worker's shell, and the session that a terminal has on it. */
export class Connection {
  readonly shell: Promise<WorkerShell>;
  /** Usable while `~/.bashrc` still runs, so that it can be answered or interrupted. */
  session!: Promise<Session>;
  /** Resolves at the session's first prompt. */
  started!: Promise<void>;
  private generation = 0;

  constructor(
    options: Promise<ConnectOptions>,
    private readonly display: SizedDisplay,
  ) {
    this.shell = options.then(connectShell);
    this.openSession();
  }

  /** A restart or a reset of the worker ends the session before it. The new one opens once `after` is done. */
  openSession(after?: (shell: WorkerShell) => Promise<void>): void {
    const generation = ++this.generation;
    const show: Display['show'] = async (events) => {
      if (generation === this.generation) await this.display.show(events);
    };
    this.session = this.shell.then(async (shell) => {
      await after?.(shell);
      return shell.openSession({ show });
    });
    this.started = this.session.then(async (session) => {
      const { columns, rows } = this.display.size;
      await Promise.all([session.resize(columns, rows), session.start()]);
    });
  }

  async close(): Promise<void> {
    this.generation++;
    await (await this.shell.catch(() => undefined))?.close();
  }
}
