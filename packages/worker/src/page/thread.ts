import { type Remote, wrap } from 'comlink';
import { carryErrorsWhole } from '../errors.ts';
import type { WorkerApi } from '../protocol.ts';

const CHECK_INTERVAL_MS = 500;
/** Silence is counted in timer ticks, so that a page which was itself asleep does not blame its worker. */
const SILENT_CHECKS = 10;

/** The worker stopped answering, and was ended. */
export class SilenceError extends Error {}

/** One running worker, shared by a shell and its forks. */
export class Thread {
  readonly api: Remote<WorkerApi>;
  private readonly waiting = new Set<(reason: Error) => void>();
  private endReason?: Error;
  private watchdog?: ReturnType<typeof setInterval>;

  constructor(
    private readonly worker: Worker,
    private readonly onSilence: () => void,
  ) {
    carryErrorsWhole();
    this.api = wrap(worker);
  }

  /** Makes a call that rejects if the worker ends, where Comlink would wait for ever. */
  call<T>(send: () => Promise<T>): Promise<T> {
    if (this.endReason) return Promise.reject(this.endReason);
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      void send()
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** For when the worker has been asked to stop something: if it does not answer soon, it never will. */
  watch(): void {
    if (this.watchdog !== undefined || this.endReason) return;
    let checks = 0;
    this.watchdog = setInterval(() => {
      if (++checks < SILENT_CHECKS) return;
      this.end(new SilenceError('The shell stopped answering, and was restarted.'));
      this.onSilence();
    }, CHECK_INTERVAL_MS);
    void this.api.ping().then(() => {
      clearInterval(this.watchdog);
      this.watchdog = undefined;
    });
  }

  end(reason: Error): void {
    this.endReason ??= reason;
    clearInterval(this.watchdog);
    this.worker.terminate();
    for (const reject of this.waiting) reject(this.endReason);
    this.waiting.clear();
  }
}
