import { DEFAULT_LIMITS } from '@sandbox-shell/core/io/limits';
import { proxy } from 'comlink';
import type { ConnectOptions, StorageStatus, WorkerShell } from '../api.ts';
import { type Link, RemoteShell } from './remote-shell.ts';
import { PageServices } from './services.ts';
import { startWorker } from './start-worker.ts';
import { Thread } from './thread.ts';

/** Starts a shell in a dedicated worker. Rejects, with a message fit to show, if the worker cannot load. */
export async function connectShell(options: ConnectOptions = {}): Promise<WorkerShell> {
  const connection = new Connection(options);
  await connection.link;
  return new OwningShell(connection);
}

/** The succession of workers behind one shell: the first, and one for each restart and reset. */
class Connection {
  link: Promise<Link>;
  storage: StorageStatus;
  private readonly services: PageServices;
  private closing?: Promise<void>;

  constructor(private readonly options: ConnectOptions) {
    this.storage = { state: options.persist === undefined ? 'off' : 'saved' };
    this.services = new PageServices(options, (status) => this.setStorage(status));
    this.link = this.launch(false);
  }

  async reset(): Promise<void> {
    const previous = this.link;
    const next = previous.then((link) => this.launch(true, link.thread));
    // If no new worker loads, the old shell is still whole.
    this.link = next.catch(() => previous);
    this.link.catch(() => {});
    await next;
  }

  close(): Promise<void> {
    this.closing ??= this.saveAndEnd();
    return this.closing;
  }

  private async saveAndEnd(): Promise<void> {
    const closed = new Error('The shell is closed.');
    const last = this.link;
    this.link = Promise.reject(closed);
    this.link.catch(() => {});
    const link = await last.catch(() => undefined);
    link?.thread.watch();
    await link?.thread.call(() => link.host.close()).catch(() => {});
    link?.thread.end(closed);
  }

  private async launch(discard: boolean, replaced?: Thread): Promise<Link> {
    const settings = this.services.settings(discard);
    const thread = new Thread(await startWorker(this.options.workerUrl), () => this.restart());
    replaced?.end(new Error('The shell was reset.'));
    try {
      const host = await thread.api.open(settings, proxy(this.services));
      this.setStorage(await host.storage());
      return { thread, host, timeMs: this.options.limits?.timeMs ?? DEFAULT_LIMITS.timeMs };
    } catch (error) {
      thread.end(error as Error);
      throw error;
    }
  }

  private restart(): void {
    if (this.closing) return;
    this.link = this.launch(false);
    void this.link.then(() => this.options.onRestart?.(), this.options.onRestart ?? (() => {}));
  }

  private setStorage(status: StorageStatus): void {
    if (JSON.stringify(status) === JSON.stringify(this.storage)) return;
    this.storage = status;
    // Apart from this call, so that a listener that throws cannot break a save.
    queueMicrotask(() => this.options.onStorageChange?.(status));
  }
}

/** The shell that the worker was started for. Its forks are plain `RemoteShell`s. */
class OwningShell extends RemoteShell implements WorkerShell {
  constructor(private readonly connection: Connection) {
    super(() => connection.link);
  }

  get storage(): StorageStatus {
    return this.connection.storage;
  }

  reset(): Promise<void> {
    return this.connection.reset();
  }

  close(): Promise<void> {
    return this.connection.close();
  }
}
