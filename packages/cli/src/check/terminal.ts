import type { Shell } from '@sandbox-shell/core';
import type { Session } from '@sandbox-shell/core/interactive/session-api';
import { type LastCommand, NO_COMMAND, watchCommands } from '@sandbox-shell/lessons/last-command';

/** A prompt with nobody at it, so that commands behave as they do in a `<sandbox-shell>`. */
export class UnattendedTerminal {
  private readonly session: Promise<Session>;
  private last = NO_COMMAND;

  constructor(
    readonly shell: Shell,
    private readonly timeoutMs: number,
  ) {
    const watch = watchCommands((last) => {
      this.last = last;
    });
    this.session = shell.openSession({ show: async (events) => watch(events) });
  }

  /** Resolves once `~/.bashrc` has run. */
  async start(): Promise<void> {
    await this.inTime('~/.bashrc', (await this.session).start());
  }

  async run(command: string): Promise<LastCommand> {
    await this.inTime(command, (await this.session).run(command));
    return this.last;
  }

  private async inTime(what: string, work: Promise<unknown>): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const overdue = new Promise((_, reject) => {
      const giveUp = (): void => {
        this.shell.dispose();
        reject(new Error(`${what} did not end within ${this.timeoutMs / 1000} s. Does it wait for input?`));
      };
      if (this.timeoutMs < 2 ** 31) timer = setTimeout(giveUp, this.timeoutMs);
    });
    await Promise.race([work, overdue]).finally(() => clearTimeout(timer));
  }
}
