// One way to start a worker, in Node and in browsers.
import { foreignWorker } from '../foreign-worker.ts';
import { nodeBuiltin } from '../node-builtin.ts';

const STACK_MB = 16;
const NO_REASON = 'its worker did not start; check the network, CORS, and the worker-src and script-src policies';

/** Both name the script in the literal form by which a user's bundler finds it. */
export interface WorkerScript {
  url(): URL;
  startInBrowser(): Worker;
}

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

function startFromAnyOrigin(script: WorkerScript): Worker {
  // A bundler may have made this a `data:` address, which is of no use. It goes by the form in `startInBrowser`.
  const url = script.url();
  const isForeign =
    url.protocol.startsWith('http') && (url.origin !== location.origin || location.protocol === 'blob:');
  return isForeign ? foreignWorker(url) : script.startInBrowser();
}

export function startWorker<Sent, Received>(
  script: WorkerScript,
  { message, broke }: WorkerListener<Received>,
): Port<Sent> {
  const threads = nodeBuiltin('node:worker_threads');
  if (threads) {
    const options = { execArgv: [], env: {}, resourceLimits: { stackSizeMb: STACK_MB } };
    return new threads.Worker(script.url(), options)
      .on('message', message)
      .on('error', (error) => broke(error.message))
      .on('exit', () => broke('its worker ended'));
  }
  const worker = startFromAnyOrigin(script);
  worker.onmessage = ({ data }) => message(data);
  worker.onerror = (event) => {
    event.preventDefault();
    broke(event.message || NO_REASON);
  };
  return worker;
}
