import { instantiate, mostPages, PAGE_BYTES } from '../guest/emscripten.ts';
import { ERRNO } from '../guest/errno.ts';
import { Heap } from '../guest/heap.ts';
import type { Process } from '../guest/process.ts';
import { clockOf, streamCalls } from '../guest/wasi-streams.ts';
import { pathCalls } from './path-calls.ts';

const SUBSCRIPTION = { bytes: 48, type: 8, clock: 16, timeout: 24, flags: 40 };
const EVENT_BYTES = 32;
const [CLOCK, ABSOLUTE] = [0, 1];

/** Descriptors always count as ready, since a read waits by itself. With only clocks, it sleeps until the first. */
function pollCall(process: Process, heap: Heap, clock: (id: number) => number): unknown {
  return (subscriptions: number, events: number, count: number, result: number): number => {
    const waits = Array.from({ length: count }, (_, i) => subscriptions + i * SUBSCRIPTION.bytes).map((address) => {
      const type = heap.bytes[address + SUBSCRIPTION.type];
      if (type !== CLOCK) return { address, type, ms: 0 };
      const start =
        heap.bytes[address + SUBSCRIPTION.flags] & ABSOLUTE ? clock(heap.int(address + SUBSCRIPTION.clock)) : 0;
      return { address, type, ms: Math.max(0, heap.long(address + SUBSCRIPTION.timeout) / 1e6 - start) };
    });
    const soonest = Math.min(...waits.map(({ ms }) => ms));
    const due = waits.filter(({ ms }) => ms === soonest);
    if (count > 0 && soonest > 0) process.journal.sleep(soonest);
    for (const [i, { address, type }] of due.entries())
      heap.setLongs(events + i * EVENT_BYTES, heap.view.getBigInt64(address, true), type << 16, 1, 0);
    heap.setInts(result, due.length);
    return count > 0 ? 0 : ERRNO.EINVAL;
  };
}

export async function runWasi(process: Process): Promise<number> {
  const heap = new Heap();
  const calls = new Map<string, unknown>(
    Object.entries({ ...streamCalls(process, heap), ...pathCalls(process, heap) }),
  );
  calls.set('poll_oneoff', pollCall(process, heap, clockOf(process))).set('sched_yield', () => 0);
  const module = process.job.module as WebAssembly.Module;
  const foreign = WebAssembly.Module.imports(module).find((wanted) => wanted.module !== 'wasi_snapshot_preview1');
  if (foreign) throw new Error(`it imports ${foreign.module}.${foreign.name}, which is not in WASI preview 1`);
  const { memory, _start: start } = await instantiate<{ memory?: WebAssembly.Memory; _start?(): void }>(
    module,
    (name) => calls.get(name),
    ERRNO.ENOSYS,
  );
  if (!memory || !start) throw new Error('it is not a WASI command, which exports _start and memory');
  heap.memory = memory;
  try {
    start();
    return 0;
  } finally {
    // The module grows its memory without asking, so a full one is the only sign.
    process.outOfMemory = memory.buffer.byteLength > mostPages(process) * PAGE_BYTES * 0.9;
  }
}
