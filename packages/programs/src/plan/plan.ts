// Core's `plan` command, with the workers that this host has.
import { planCommand } from '@sandbox-shell/core/plans/command';
import type { WorkerSource } from '@sandbox-shell/core/plans/workers/protocol';
import { startWorker } from '../host/start-worker.ts';
import { nodeBuiltin } from '../node-builtin.ts';

const workers: WorkerSource = {
  cores: nodeBuiltin('node:os')?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1,
  start: startWorker,
};

export const plan = planCommand(nodeBuiltin('node:worker_threads') || 'Worker' in globalThis ? workers : undefined);
