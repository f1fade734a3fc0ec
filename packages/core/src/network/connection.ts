import { messageOf, Termination } from '../io/errors.ts';
import { WriteError } from '../io/output.ts';
import type { Task } from '../io/task.ts';
import type { NetworkAccess } from './access.ts';
import type { ConnectionControl, NetworkLimits } from './api.ts';
import { NetworkError } from './errors.ts';
import { type Permit, refusal } from './policy.ts';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** What the network needs of the command that uses it. */
export interface Requester {
  readonly task: Task;
  readonly system: { readonly network?: NetworkAccess };
}

export function requireNetwork({ system }: Requester): NetworkAccess {
  if (!system.network) throw refusal('the network is off');
  return system.network;
}

/** Runs the checks that come before a connection, and counts a refusal. */
export function countingRefusal<T>({ usage }: NetworkAccess, check: () => T): T {
  try {
    return check();
  } catch (error) {
    usage.refused++;
    throw error;
  }
}

/** One permitted request or ssh connection. It counts what passes, and ends at a limit or when its task is stopped. */
export class Connection {
  private readonly limits: NetworkLimits;
  private readonly controller = new AbortController();
  private readonly startMs = performance.now();
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();
  private readonly onStop = (): void => this.close(this.task.stopReason);
  private responseBytes = 0;

  constructor(
    private readonly network: NetworkAccess,
    private readonly task: Task,
    private readonly permit: Permit,
    firstBytes: number,
  ) {
    this.limits = network.limits;
    countingRefusal(network, () => {
      this.check('requests', network.usage.requests + 1);
      this.check('bytesReceived', network.usage.bytesReceived);
      this.sending(firstBytes);
    });
    network.usage.requests++;
    task.signal.addEventListener('abort', this.onStop);
    this.closeAfter(this.limits.timeMs, `Network limit exceeded: timeMs (max ${this.limits.timeMs})`);
  }

  /** For the transport or the ssh handler. */
  get control(): ConnectionControl {
    return {
      signal: this.controller.signal,
      checkAddress: this.permit.checkAddress,
    };
  }

  /** Gives a function that calls it off. */
  closeAfter(ms: number, message: string): () => void {
    const expire = (): void => this.close(new NetworkError('timeout', message));
    const timer = setTimeout(expire, Math.min(ms, LONGEST_TIMER_MS));
    this.timers.add(timer);
    return () => clearTimeout(timer);
  }

  /** Call it before the bytes leave. */
  sending(count: number): void {
    this.check('bytesSent', this.network.usage.bytesSent + count);
    this.network.usage.bytesSent += count;
  }

  /** Call it before the bytes are used. */
  received(count: number, { body = true } = {}): void {
    this.network.usage.bytesReceived += count;
    if (body) this.responseBytes += count;
    this.check('responseBytes', this.responseBytes);
    this.check('bytesReceived', this.network.usage.bytesReceived);
  }

  private check(name: keyof NetworkLimits, amount: number): void {
    const max = this.limits[name];
    if (!(amount <= max)) throw new NetworkError('limit', `Network limit exceeded: ${name} (max ${max})`);
  }

  /** Waits for the host's code, which is not trusted to stop when asked. What it throws becomes a `NetworkError`. */
  async wait<T>(work: () => Promise<T> | T): Promise<T> {
    const { signal } = this.controller;
    let onAbort = (): void => {};
    try {
      await this.task.pause();
      signal.throwIfAborted();
      const outcome = new Promise<T>((resolve, reject) => {
        onAbort = () => reject(signal.reason);
        signal.addEventListener('abort', onAbort);
        Promise.resolve(work()).then(resolve, reject);
      });
      return await this.task.wait(outcome);
    } catch (error) {
      if (error instanceof NetworkError && error.kind === 'policy') this.network.usage.refused++;
      if (error instanceof Termination || error instanceof NetworkError || error instanceof WriteError) throw error;
      throw new NetworkError('transfer', messageOf(error));
    } finally {
      signal.removeEventListener('abort', onAbort);
    }
  }

  async *receive(source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    const pieces = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
    for (;;) {
      const { done, value } = await this.wait<IteratorResult<Uint8Array>>(() => pieces.next());
      if (done) return;
      this.received(value.length);
      yield value;
    }
  }

  async *send(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const bytes of source) {
      this.sending(bytes.length);
      yield bytes;
    }
  }

  close(reason?: unknown): void {
    if (this.controller.signal.aborted) return;
    this.network.usage.timeMs += Math.round(performance.now() - this.startMs);
    for (const timer of this.timers) clearTimeout(timer);
    this.task.signal.removeEventListener('abort', this.onStop);
    this.controller.abort(reason);
  }
}
