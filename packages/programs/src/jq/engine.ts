import { emscriptenCalls, instantiate } from '../guest/emscripten.ts';
import { Heap } from '../guest/heap.ts';
import type { Engine } from '../guest/run-job.ts';

// The module's names are minified. After an upgrade of jq-wasm, take them from `wasmImports` and `assignWasmExports`
// in its JavaScript.
const IMPORTS: Record<string, string> = {
  a: '__assert_fail',
  b: 'exit',
  c: 'fd_close',
  d: 'fd_write',
  e: '__syscall_fcntl64',
  f: '__syscall_openat',
  g: 'emscripten_date_now',
  h: 'fd_read',
  i: '__syscall_ioctl',
  j: 'environ_get',
  k: 'emscripten_resize_heap',
  l: 'environ_sizes_get',
  m: '__syscall_readlinkat',
  n: '__syscall_getcwd',
  p: 'proc_exit',
  r: '_gmtime_js',
  s: '_localtime_js',
  t: '_mktime_js',
  u: '_timegm_js',
  v: '_tzset_js',
  w: 'strptime',
  x: 'fd_seek',
  y: 'fd_fdstat_get',
  z: 'random_get',
  A: '__syscall_lstat64',
  B: '__syscall_newfstatat',
  C: '__syscall_stat64',
  D: '__syscall_fstat64',
  E: '_abort_js',
};

interface Exports {
  readonly F: WebAssembly.Memory;
  G(): void;
  H(count: number, argv: number): number;
  K(size: number): number;
}

export const runJq: Engine = async (process) => {
  const { module, argv } = process.job;
  const heap = new Heap();
  const calls = emscriptenCalls(process, heap);
  const exports = await instantiate<Exports>(module as WebAssembly.Module, (name) => calls[IMPORTS[name]]);
  const { F: memory, G: construct, H: main, K: allocateOnStack } = exports;
  heap.memory = memory;
  construct();
  const pointers = allocateOnStack((argv.length + 1) * 4);
  heap.setInts(pointers, ...argv.map((arg) => heap.newText(arg, allocateOnStack)), 0);
  return main(argv.length, pointers);
};
