// Pyodide keeps its own JavaScript, but its system calls are swapped for ours.
import type { loadPyodide } from 'pyodide';
import { download } from '../download.ts';
import { emscriptenCalls } from '../guest/emscripten.ts';
import { ERRNO } from '../guest/errno.ts';
import { Heap } from '../guest/heap.ts';
import type { Process } from '../guest/process.ts';
import type { Engine } from '../guest/run-job.ts';
import { nodeBuiltin } from '../node-builtin.ts';
import type { Job } from '../protocol.ts';

const STANDARD_LIBRARY = '/lib/python314.zip';
/** Growing the heap must also renew the views that Pyodide's own code holds. */
const RESIZE = 'emscripten_resize_heap';
const NEVER_MISSING = /^__syscall_(getuid32|umask)_js$/;

type Functions = Record<string, (...args: number[]) => unknown>;
type Imports = { env: Functions; wasi_snapshot_preview1: Functions };

function replaceCalls(imports: Imports, process: Process, heap: Heap): void {
  const { [RESIZE]: _, ...calls } = emscriptenCalls(process, heap);
  const { env } = imports;
  const resize = env[RESIZE];
  const marker = Symbol();
  for (const name of Object.keys(env))
    if (name.startsWith('__syscall_') && !NEVER_MISSING.test(name)) env[name] = () => -ERRNO.ENOSYS;
  Object.assign(imports.wasi_snapshot_preview1, calls);
  Object.assign(env, calls, {
    [RESIZE]: (size: number) => {
      const grown = resize(size);
      if (!grown) process.outOfMemory = true;
      return grown;
    },
    Jsv_GetError_import: () => marker,
    JsvError_Check: (value: unknown) => value === marker,
  });
}

const libraries = new Map<string, Uint8Array>();

export async function loadPython({ settings, module }: Job): Promise<Engine> {
  const folder = settings as string;
  const load: typeof loadPyodide = (await import(/* @vite-ignore */ `${folder}pyodide.mjs`)).loadPyodide;
  const create = (await import(/* @vite-ignore */ `${folder}pyodide.asm.mjs`)).default;
  const library = libraries.get(folder) ?? (await download(`${folder}python_stdlib.zip`));
  libraries.set(folder, library);
  const indexURL = folder.startsWith('file:') ? (nodeBuiltin('node:url')?.fileURLToPath(folder) ?? folder) : folder;

  return async (process) => {
    const { argv, env } = process.job;
    const heap = new Heap();
    process.files.provide(STANDARD_LIBRARY, library);
    const instantiateWasm = (imports: Imports, done: (instance: unknown, module: unknown) => void): object => {
      replaceCalls(imports, process, heap);
      void WebAssembly.instantiate(module as WebAssembly.Module, imports).then((instance) => {
        heap.memory = instance.exports.memory as WebAssembly.Memory;
        done(instance, module);
      });
      return {};
    };
    const pyodide = await load({
      indexURL,
      args: argv.slice(1),
      env: { HOME: env.get('HOME') ?? '/' },
      jsglobals: {},
      _sysExecutable: `/usr/bin/${argv[0]}`,
      createPyodideModule: (options: object) => create(Object.assign(options, { instantiateWasm })),
    } as never);
    // Pyodide has put the current directory on the path, which Python itself does where it should.
    pyodide.runPython("__import__('sys').path.remove('')");
    const { _run_main: runMain, _Py_FinalizeEx: finalize } = (pyodide as unknown as { _module: Functions })._module;
    const status = runMain() as number;
    finalize();
    return status;
  };
}
