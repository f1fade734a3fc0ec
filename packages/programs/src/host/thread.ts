// Engines run in workers of their own, because terminating one is the only way to stop WebAssembly in a loop.
import { foreignWorker } from '../foreign-worker.ts';
import { nodeBuiltin } from '../node-builtin.ts';
import type { EngineName, GuestMessage, HostMessage } from '../protocol.ts';

const MOST_IDLE = 4;
const IDLE_MS = 60_000;
const STACK_MB = 16;
const NO_REASON = 'its worker did not start; check the network, CORS, and the worker-src and script-src policies';

export interface Listener {
  message(message: GuestMessage): void;
  broke(reason: string): void;
}

interface Port {
  postMessage(message: HostMessage): void;
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
}

const workerUrl = (): URL => new URL('../guest/engine-worker.ts', import.meta.url);

function startInBrowser(): Worker {
  // A bundler may have made this a `data:` address, which is of no use. It goes by the exact form below.
  const url = workerUrl();
  if (url.protocol.startsWith('http') && (url.origin !== location.origin || location.protocol === 'blob:'))
    return foreignWorker(url);
  return new Worker(new URL('../guest/engine-worker.ts', import.meta.url), { type: 'module' });
}

function start({ message, broke }: Listener): Port {
  const threads = nodeBuiltin('node:worker_threads');
  if (threads) {
    const options = { execArgv: [], env: {}, resourceLimits: { stackSizeMb: STACK_MB } };
    return new threads.Worker(workerUrl(), options)
      .on('message', message)
      .on('error', (error) => broke(error.message))
      .on('exit', () => broke('its worker ended'));
  }
  const worker = startInBrowser();
  worker.onmessage = ({ data }) => message(data);
  worker.onerror = (event) => {
    event.preventDefault();
    broke(event.message || NO_REASON);
  };
  return worker;
}

/** A worker for one engine. Between jobs it stays warm for a while, without keeping Node alive. */
export class Thread {
  private static idle: Thread[] = [];
  private listener?: Listener;
  private expiry?: ReturnType<typeof setTimeout>;
  private readonly port = start({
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
