// The entry of a worker for an engine or for the blocks of plans, in Node and in browsers.
import type { FromWorker, ToWorker } from '@sandbox-shell/core/plans/workers/protocol';
import type { BlockServer } from '@sandbox-shell/core/plans/workers/server';
import { nodeBuiltin } from '../node-builtin.ts';
import type { GuestMessage, HostMessage } from '../protocol.ts';

const parent = nodeBuiltin('node:worker_threads')?.parentPort;
const post = (message: GuestMessage | FromWorker): void => (parent ?? globalThis).postMessage(message);
let blocks: Promise<BlockServer> | undefined;
let deliver: (answer: unknown) => void;

const nextAnswer = (): Promise<unknown> =>
  new Promise((resolve) => {
    deliver = resolve;
  });

function serveBlocks(message: ToWorker): void {
  blocks ??= import('../plan/block-server.ts').then(({ blockServer }) => blockServer(post));
  blocks.then(
    (server) => server.receive(message),
    (error) => post({ type: 'broke', reason: String(error?.message ?? error) }),
  );
}

function receive(message: HostMessage | ToWorker): void {
  if ('type' in message) {
    serveBlocks(message);
    return;
  }
  if ('answer' in message) {
    deliver(message.answer);
    return;
  }
  void import('./run-job.ts')
    .then(({ runJob }) => runJob(message.job, { post, nextAnswer }))
    .catch((error) => ({ status: 1, problem: String(error?.message ?? error) }))
    .then((outcome) => post({ type: 'ended', outcome }));
}

if (parent) parent.on('message', receive);
else globalThis.onmessage = ({ data }) => receive(data);
