import type { CommandContext } from '@sandbox-shell/core/command/context';
import { runEngine } from '../host/run-engine.ts';
import { type WasmSource, wasmSource } from '../host/wasm-source.ts';
import { nodeBuiltin } from '../node-builtin.ts';

const sources = new Map<string, WasmSource>();

function folderAddress(place: string): string {
  const fromPath = /^[a-z]{2,}:/i.test(place) ? undefined : nodeBuiltin('node:url')?.pathToFileURL(place);
  return (fromPath ?? new URL(place, globalThis.location?.href)).href.replace(/\/?$/, '/');
}

export function runPython(ctx: CommandContext, place: string): Promise<number> {
  const folder = folderAddress(place);
  const wasm = sources.get(folder) ?? wasmSource(`${folder}pyodide.asm.wasm`);
  sources.set(folder, wasm);
  // Python takes long to start, and so to replay. These are the places where it looks on the way.
  const home = ctx.env.get('HOME') ?? '/';
  const paths = ['/', '/lib', '/usr', '/usr/bin', '/tmp', home, ...ctx.args].map((path) => [path, 'contents'] as const);
  const readsScript = ctx.args.length === 0 || ctx.args[0] === '-';
  const input = readsScript || ctx.stdin.stream.kind === 'file';
  return runEngine(ctx, { engine: 'python', wasm, args: ctx.args, settings: folder, paths, browses: true, input });
}
