// The entry of an engine's worker, in Node and in browsers.
import { nodeBuiltin } from '../node-builtin.ts';
import type { GuestMessage, HostMessage } from '../protocol.ts';

const parent = nodeBuiltin('node:worker_threads')?.parentPort;
const post = (message: GuestMessage): void => (parent ?? globalThis).postMessage(message);
let deliver: (answer: unknown) => void;

const nextAnswer = (): Promise<unknown> =>
  new Promise((resolve) => {
    deliver = resolve;
  });

function receive(message: HostMessage): void {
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
