import { foreignWorker } from '@sandbox-shell/programs/foreign-worker';
import { READY } from '../protocol.ts';

const WORKER_FILE = 'shell-worker.js';

/** Resolves once the worker's scripts have loaded. */
export async function startWorker(workerUrl?: string | URL): Promise<Worker> {
  if (typeof Worker === 'undefined')
    throw new Error('connectShell needs Web Workers. Outside a browser, use createShell from sandbox-shell/core.');
  const address =
    workerUrl === undefined ? foreignAddress() : new URL(workerUrl, globalThis.document?.baseURI ?? location.href);
  const foreign = address && address.origin !== origin ? address : undefined;
  try {
    return await loaded(foreign ? foreignWorker(foreign) : create(address));
  } catch (cause) {
    throw new Error(explainFailure(address, foreign?.origin), { cause });
  }
}

function create(address: URL | undefined): Worker {
  // Bundlers find the worker by this exact form.
  if (!address) return new Worker(new URL('../thread/shell-worker.ts', import.meta.url), { type: 'module' });
  return new Worker(address, { type: 'module' });
}

/** Where the worker is, if this script came from another origin than the page. It is in `dist/`, and we in `dist/chunks/`. */
function foreignAddress(): URL | undefined {
  const script = new URL(import.meta.url);
  if (!script.protocol.startsWith('http') || script.origin === origin) return undefined;
  return new URL(`../${WORKER_FILE}`, script);
}

function loaded(worker: Worker): Promise<Worker> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => {
      if (data !== READY) return;
      worker.onmessage = worker.onerror = null;
      resolve(worker);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      reject(new Error(event.message));
    };
  });
}

/** Browsers do not say why a worker failed to load, so this names all that it needs. */
function explainFailure(address: URL | undefined, foreignOrigin: string | undefined): string {
  const needs = foreignOrigin
    ? `are served with CORS, and that the page's Content-Security-Policy has "script-src ${foreignOrigin}; worker-src blob:"`
    : `are served, and that the page's Content-Security-Policy has "worker-src 'self'"`;
  return `The shell's worker did not load. Check that ${address ?? WORKER_FILE} and the files beside it ${needs}.`;
}
