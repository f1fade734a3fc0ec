// Engines run in workers of their own, because terminating one is the only way to stop WebAssembly in a loop.
import type { EngineName, GuestMessage, HostMessage } from '../protocol.ts';
import { startWorker, type WorkerListener } from './start-worker.ts';

const MOST_IDLE = 4;
const IDLE_MS = 60_000;

export type Listener = WorkerListener<GuestMessage>;

/** A worker for one engine. Between jobs it stays warm for a while, without keeping Node alive. */
export class Thread {
  private static idle: Thread[] = [];
  private listener?: Listener;
  private expiry?: ReturnType<typeof setTimeout>;
  private readonly port = startWorker<HostMessage, GuestMessage>({
    message: (message) => this.listener?.message(message),
    broke: (reason) => {
      this.listener?.broke(reason);
      this.terminate();
    },
  });

  private constructor(private readonly engine: EngineName) {}

  static take(engine: EngineName, listener: Listener): Thread {
    const thread = Thread.idle.findLast((other) => other.engine === engine) ?? new Thread(engine);
    thread.leavePool();
    thread.listener = listener;
    thread.port.ref?.();
    return thread;
  }

  post(message: HostMessage): void {
    this.port.postMessage(message);
  }

  /** Offers a thread whose job has ended to the next one. */
  release(): void {
    this.listener = undefined;
    this.port.unref?.();
    this.expiry = setTimeout(() => this.terminate(), IDLE_MS);
    this.expiry.unref?.();
    if (Thread.idle.push(this) > MOST_IDLE) Thread.idle[0].terminate();
  }

  terminate(): void {
    this.leavePool();
    this.listener = undefined;
    this.port.terminate();
  }

  private leavePool(): void {
    clearTimeout(this.expiry);
    Thread.idle = Thread.idle.filter((other) => other !== this);
  }
}
