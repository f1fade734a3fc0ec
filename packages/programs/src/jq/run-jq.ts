import type { ProcessContext } from '@sandbox-shell/core/command/context';
import wasmUrl from 'jq-wasm/jq.wasm?url';
import { type Launch, runEngine } from '../host/run-engine.ts';
import { wasmSource } from '../host/wasm-source.ts';

const wasm = wasmSource(wasmUrl);

export const ownDefinitions = ({ env }: ProcessContext): string => `${env.get('HOME') ?? ''}/.jq`;

export function runJq(
  ctx: ProcessContext,
  { paths = [], ...launch }: Omit<Launch, 'engine' | 'wasm'>,
): Promise<number> {
  return runEngine(ctx, { ...launch, engine: 'jq', wasm, paths: [[ownDefinitions(ctx), 'text'], ...paths] });
}
