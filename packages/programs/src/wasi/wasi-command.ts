import { type Command, defineCommand, type Manual } from '@sandbox-shell/core/command/define';
import type { WasmSource } from '../host/wasm-source.ts';

export interface WasiCommandOptions extends Pick<Manual, 'name' | 'usage' | 'description' | 'examples'> {
  /** A program built for WASI preview 1: its bytes, its address, or in Node its path. It is loaded on first use. */
  readonly wasm: string | URL | Uint8Array;
  readonly summary?: string;
}

/** Makes a command of a WebAssembly program. It sees its arguments, the exported variables, its streams and the files. */
export function wasiCommand({ wasm, summary = 'A WebAssembly program', ...manual }: WasiCommandOptions): Command {
  let source: WasmSource | undefined;
  return defineCommand({
    ...manual,
    summary,
    async run(ctx) {
      const [{ runEngine }, { wasmSource }] = await Promise.all([
        import('../host/run-engine.ts'),
        import('../host/wasm-source.ts'),
      ]);
      source ??= wasmSource(wasm);
      const paths = ['/', '.', ...ctx.args].map((path) => [path, 'contents'] as const);
      return runEngine(ctx, { engine: 'wasi', wasm: source, args: ctx.args, paths });
    },
  });
}
