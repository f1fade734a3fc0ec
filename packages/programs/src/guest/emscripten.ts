// What a module built by Emscripten imports. This takes the place of each engine's own JavaScript, so that all of them
// use the shell's files, environment and time zone.
import { emscriptenFileCalls } from './emscripten-files.ts';
import { emscriptenTimeCalls } from './emscripten-time.ts';
import { ERRNO, type Imports } from './errno.ts';
import type { Heap } from './heap.ts';
import type { Process } from './process.ts';
import { streamCalls } from './wasi-streams.ts';

export const PAGE_BYTES = 65_536;
const GROWTH = 1.5;
const MOST_BYTES = 2 ** 31;

export const mostPages = ({ job }: Process): number => Math.floor(Math.min(job.memoryBytes, MOST_BYTES) / PAGE_BYTES);

export function emscriptenCalls(process: Process, heap: Heap): Imports {
  const streams = streamCalls(process, heap);
  const system = (command: number): number => (command === 0 ? 1 : process.system(heap.text(command)) << 8);
  const abort = (): never => {
    throw new Error('the program gave up');
  };
  return {
    ...streams,
    ...emscriptenFileCalls(process, heap),
    ...emscriptenTimeCalls(process, heap),
    exit: streams.proc_exit,
    abort,
    _abort_js: abort,
    __assert_fail: (condition: number) => {
      throw new Error(`assertion failed: ${heap.text(condition)}`);
    },
    _emscripten_system: system,
    emscripten_get_heap_max: () => mostPages(process) * PAGE_BYTES,
    emscripten_resize_heap: (wanted: number) => {
      const pages = heap.bytes.length / PAGE_BYTES;
      const needed = Math.ceil((wanted >>> 0) / PAGE_BYTES);
      if (needed > mostPages(process)) {
        process.outOfMemory = true;
        return false;
      }
      heap.memory?.grow(Math.min(Math.max(needed, Math.ceil(pages * GROWTH)), mostPages(process)) - pages);
      return true;
    },
  };
}

/** Instantiates a module with what `provide` gives for each import. A function that it lacks fails with ENOSYS. */
export async function instantiate<Exports>(
  module: WebAssembly.Module,
  provide: (name: string) => unknown,
  notImplemented = -ERRNO.ENOSYS,
): Promise<Exports> {
  const imports: Record<string, Record<string, unknown>> = Object.create(null);
  for (const { module: space, name } of WebAssembly.Module.imports(module)) {
    imports[space] ??= Object.create(null);
    imports[space][name] = provide(name) ?? (() => notImplemented);
  }
  return (await WebAssembly.instantiate(module, imports as WebAssembly.Imports)).exports as Exports;
}
