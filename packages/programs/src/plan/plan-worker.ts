// The entry of a worker that runs the blocks of plans. It imports the shell late, so that the build does not cut the
// first download into more chunks for its sake.
import type { FromWorker, ToWorker } from '@sandbox-shell/core/plans/workers/protocol';
import { nodeBuiltin } from '../node-builtin.ts';

const parent = nodeBuiltin('node:worker_threads')?.parentPort;
const post = (message: FromWorker): void => (parent ?? globalThis).postMessage(message);
const server = import('./block-server.ts').then(({ blockServer }) => blockServer(post));

function receive(message: ToWorker): void {
  server.then(
    (loaded) => loaded.receive(message),
    (error) => post({ type: 'broke', reason: String(error?.message ?? error) }),
  );
}

if (parent) parent.on('message', receive);
else globalThis.onmessage = ({ data }) => receive(data);
