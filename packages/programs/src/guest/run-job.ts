import { messageOf } from '@sandbox-shell/core/io/errors';
import type { EngineName, Job, Outcome } from '../protocol.ts';
import { Journal } from './journal.ts';
import { type Link, Outbox } from './outbox.ts';
import { Exit, Process } from './process.ts';

/** The status after SIGABRT. */
const ABORTED = 134;

/** Runs a program from its start to its exit status. It may be called again, for a replay. */
export type Engine<Settings = never> = (process: Process<Settings>) => Promise<number>;

const ENGINES: Record<EngineName, (job: Job) => Promise<Engine>> = {
  jq: async () => (await import('../jq/engine.ts')).runJq,
  sqlite: async () => (await import('../sqlite/engine.ts')).runSqlite,
  lua: async () => (await import('../lua/engine.ts')).runLua,
  js: async () => (await import('../js/engine.ts')).runJs,
  wasi: async () => (await import('../wasi/engine.ts')).runWasi,
  python: async (job) => (await import('../python/engine.ts')).loadPython(job),
};

async function attempt(engine: Engine, process: Process<never>): Promise<Outcome> {
  try {
    return { status: await engine(process), outOfMemory: process.outOfMemory };
  } catch (error) {
    const { outOfMemory } = process;
    if (error instanceof Exit) return { status: error.status, outOfMemory };
    const overflowed = /call stack|too much recursion/i.test(messageOf(error));
    return { status: ABORTED, outOfMemory, problem: overflowed ? 'stack overflow' : `aborted: ${messageOf(error)}` };
  }
}

export async function runJob(job: Job, link: Link): Promise<Outcome> {
  const engine = await ENGINES[job.engine](job);
  link.post({ type: 'loaded' });
  const outbox = new Outbox(link);
  const journal = new Journal(outbox);
  for (;;) {
    const outcome = await attempt(engine, new Process(job as Job<never>, journal));
    outbox.flush();
    if (!journal.unanswered) return outcome;
    await journal.rewind();
  }
}
