import type { Snapshot } from '@sandbox-shell/core';
import type { Remote } from 'comlink';
import type { ShellHost } from '../protocol.ts';
import type { Thread } from './thread.ts';

const unreachable = new FinalizationRegistry<() => void>((release) => release());

const releasing = (thread: Thread, host: Remote<ShellHost>, id: number) => (): void => {
  // A worker that has ended holds nothing.
  thread.call(() => host.releaseSnapshot(id)).catch(() => {});
};

/** A snapshot that stays in the worker, for as long as the page can reach this. */
export class RemoteSnapshot implements Snapshot {
  constructor(
    readonly thread: Thread,
    private readonly host: Remote<ShellHost>,
    readonly id: number,
  ) {
    unreachable.register(this, releasing(thread, host, id));
  }

  toJson(): Promise<string> {
    return this.thread.call(() => this.host.snapshotJson(this.id));
  }
}
