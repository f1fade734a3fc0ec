import type { ProcessContext } from '@sandbox-shell/core/command/context';
import wasmUrl from 'jq-wasm/jq.wasm?url';
import { type Launch, runEngine } from '../host/run-engine.ts';
import { wasmSource } from '../host/wasm-source.ts';

const wasm = wasmSource(wasmUrl);

export function runJq(
  ctx: ProcessContext,
  { paths = [], ...launch }: Omit<Launch, 'engine' | 'wasm'>,
): Promise<number> {
  const ownDefinitions = `${ctx.env.get('HOME') ?? ''}/.jq`;
  return runEngine(ctx, { ...launch, engine: 'jq', wasm, paths: [[ownDefinitions, 'text'], ...paths] });
}
