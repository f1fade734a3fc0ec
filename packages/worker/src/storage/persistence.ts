import { messageOf } from '@sandbox-shell/core/io/errors';
import type { StorageStatus } from '../api.ts';
import { NewerStoreError } from './database.ts';
import { databaseName } from './format.ts';
import { announcePresence, type Presence } from './presence.ts';
import { Store, type StoreOptions } from './store.ts';

const SAVE_INTERVAL_MS = 1000;
const LONGEST_RETRY_MS = 30_000;
/** How long a prompt waits for IndexedDB, which is known to hang without an error. */
const PATIENCE_MS = 30_000;

/** Decides when a store is synced, tries again after a failure, and reports how things stand. */
export class Persistence {
  status: StorageStatus = { state: 'saved' };
  private readonly store: Store;
  private readonly presence: Presence;
  private latest = Promise.resolve();
  private queued?: Promise<void>;
  private timer?: ReturnType<typeof setTimeout>;
  private delayMs = SAVE_INTERVAL_MS;
  private needsSweep = true;
  private stalled = false;
  private stopped = false;

  constructor(
    private readonly options: StoreOptions,
    private readonly onStatus: (status: StorageStatus) => Promise<void>,
  ) {
    this.store = new Store(options);
    this.presence = announcePresence(databaseName(options.name));
  }

  /** Takes in what other tabs wrote, and saves all changes made so far. Never rejects. Calls resolve in order. */
  sync(): Promise<void> {
    if (this.stalled) return Promise.resolve();
    this.queued ??= this.latest.then(() => {
      this.queued = undefined;
      return this.stalled || this.stopped ? undefined : this.attemptPatiently();
    });
    this.latest = this.queued;
    return this.queued;
  }

  /** Like `sync`, but free when nothing has changed. */
  save(): Promise<void> {
    return this.store.changed ? this.sync() : this.latest;
  }

  async close(): Promise<void> {
    await this.save();
    this.stopped = true;
    clearTimeout(this.timer);
    this.presence.leave();
    this.store.close();
  }

  private attemptPatiently(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.stalled = true;
        void this.report(describeFailure(new Error('it does not answer'))).then(resolve);
      }, PATIENCE_MS);
      void this.attempt().then(() => {
        clearTimeout(timer);
        this.stalled = false;
        resolve();
      });
    });
  }

  private async attempt(): Promise<void> {
    let status = await this.syncOnce();
    if (reasonOf(status) === 'full') {
      await this.makeRoom();
      status = await this.syncOnce();
    }
    const reason = reasonOf(status);
    if (reason === 'newer') this.stopped = true;
    if (this.needsSweep && !reason) await this.sweepIfAlone();
    this.delayMs = reason ? Math.min(this.delayMs * 2, LONGEST_RETRY_MS) : SAVE_INTERVAL_MS;
    this.schedule();
    await this.report(status);
  }

  private syncOnce(): Promise<StorageStatus> {
    return this.store.sync().then((): StorageStatus => ({ state: 'saved' }), describeFailure);
  }

  private async makeRoom(): Promise<void> {
    for (const keeper of this.options.keepers ?? []) keeper.shed?.();
    // A browser counts what a transaction adds, but not what it deletes, so the room is made in one of its own.
    await this.store.sync({ withFiles: false }).catch(() => {});
    await this.sweepIfAlone();
    // The files that the next commit removes can be swept only after it.
    this.needsSweep = true;
  }

  private async sweepIfAlone(): Promise<void> {
    this.needsSweep = false;
    // A sweep only frees space, and the next one will do as well.
    if (await this.presence.isAlone()) await this.store.sweep().catch(() => {});
  }

  /** Saves what a long command or a background job writes. */
  private schedule(): void {
    clearTimeout(this.timer);
    if (this.stopped) return;
    this.timer = setTimeout(() => {
      if (this.store.changed || this.status.state === 'unsaved') void this.sync();
      else this.schedule();
    }, this.delayMs);
  }

  private async report(status: StorageStatus): Promise<void> {
    if (JSON.stringify(status) === JSON.stringify(this.status)) return;
    this.status = status;
    await this.onStatus(status);
  }
}

const reasonOf = (status: StorageStatus): string | undefined =>
  status.state === 'unsaved' ? status.reason : undefined;

function describeFailure(error: unknown): StorageStatus {
  const unsaved = (reason: 'newer' | 'full' | 'unavailable', message: string): StorageStatus => ({
    state: 'unsaved',
    reason,
    message,
  });
  if (error instanceof NewerStoreError)
    return unsaved('newer', 'The saved files are from a newer version of sandbox-shell, and have been left untouched.');
  if ((error as Error | undefined)?.name === 'QuotaExceededError')
    return unsaved('full', "The browser's storage is full.");
  return unsaved('unavailable', `The browser's storage is not available: ${messageOf(error)}`);
}
