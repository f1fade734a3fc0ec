import { download } from '../download.ts';
import { capMemory } from './memory-cap.ts';

/** Gives a compiled module whose memory cannot grow past a size. */
export type WasmSource = (memoryBytes: number) => Promise<WebAssembly.Module>;

/** Loads on first use, and once for all shells. A load that failed is tried again. */
export function wasmSource(source: string | URL | Uint8Array): WasmSource {
  const compiled = new Map<number, Promise<WebAssembly.Module>>();
  const compile = async (memoryBytes: number): Promise<WebAssembly.Module> => {
    const bytes = typeof source === 'string' || source instanceof URL ? await download(source) : source;
    return WebAssembly.compile(capMemory(bytes, memoryBytes) as BufferSource);
  };
  return (memoryBytes) => {
    const module =
      compiled.get(memoryBytes) ??
      compile(memoryBytes).catch((error) => {
        compiled.delete(memoryBytes);
        throw error;
      });
    compiled.set(memoryBytes, module);
    return module;
  };
}
