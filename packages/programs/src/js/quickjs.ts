import variant from '@jitl/quickjs-wasmfile-release-sync';
import { newQuickJSWASMModuleFromVariant, newVariant, type QuickJSRuntime } from 'quickjs-emscripten-core';
import { emscriptenCalls, mostPages } from '../guest/emscripten.ts';
import { Heap } from '../guest/heap.ts';
import type { Process } from '../guest/process.ts';

const INITIAL_PAGES = 256;
/** More would overflow the browser's own stack before QuickJS noticed. */
const STACK_BYTES = 128 * 1024;
// The module's imports are minified. After an upgrade, take these from the object that its JavaScript passes.
const REPLACED = { m: '_localtime_js', n: '_tzset_js', p: 'emscripten_date_now' };

type Imports = { a: Record<string, (...args: number[]) => unknown> };

/** A QuickJS with the program's clock, time zone and limit on memory. */
export async function newRuntime(process: Process): Promise<QuickJSRuntime> {
  const maximum = Math.max(INITIAL_PAGES, mostPages(process));
  const wasmMemory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum });
  const calls = emscriptenCalls(process, new Heap(wasmMemory));
  const instantiateWasm = (imports: Imports, done: (instance: WebAssembly.Instance) => void): object => {
    const resize = imports.a.k;
    for (const [key, name] of Object.entries(REPLACED)) Object.assign(imports.a, { [key]: calls[name] });
    imports.a.k = (size) => {
      const grown = resize(size);
      if (!grown) process.outOfMemory = true;
      return grown;
    };
    void WebAssembly.instantiate(process.job.module as WebAssembly.Module, imports).then(done);
    return {};
  };
  const quickJs = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, { wasmMemory, emscriptenModule: { instantiateWasm } as never }),
  );
  const runtime = quickJs.newRuntime();
  runtime.setMaxStackSize(STACK_BYTES);
  return runtime;
}
