// Starts a worker for an engine or for the blocks of plans, in Node and in browsers. They share one script because each
// can reach the code that starts the other, and Vite refuses two workers that do.
import { foreignWorker } from '../foreign-worker.ts';
import { nodeBuiltin } from '../node-builtin.ts';

const STACK_MB = 16;
const NO_REASON = 'its worker did not start; check the network, CORS, and the worker-src and script-src policies';

export interface WorkerListener<Message> {
  message(message: Message): void;
  broke(reason: string): void;
}

interface Port<Message> {
  postMessage(message: Message): void;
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

export function startWorker<Sent, Received>({ message, broke }: WorkerListener<Received>): Port<Sent> {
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
