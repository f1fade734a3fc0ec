// Core's `plan` command, with the workers that this host has.
import { planCommand } from '@sandbox-shell/core/plans/command';
import type { WorkerSource } from '@sandbox-shell/core/plans/workers/protocol';
import { startWorker, type WorkerScript } from '../host/start-worker.ts';
import { nodeBuiltin } from '../node-builtin.ts';

const PLAN_WORKER: WorkerScript = {
  url: () => new URL('./plan-worker.ts', import.meta.url),
  startInBrowser: () => new Worker(new URL('./plan-worker.ts', import.meta.url), { type: 'module' }),
};

const workers: WorkerSource = {
  cores: nodeBuiltin('node:os')?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1,
  start: (listener) => startWorker(PLAN_WORKER, listener),
};

export const plan = planCommand(nodeBuiltin('node:worker_threads') || 'Worker' in globalThis ? workers : undefined);
