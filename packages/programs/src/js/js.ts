import wasmUrl from '@jitl/quickjs-wasmfile-release-sync/wasm?url';
import { defineCommand } from '@sandbox-shell/core/command/define';
import { runEngine, scriptPaths } from '../host/run-engine.ts';
import { wasmSource } from '../host/wasm-source.ts';
import type { JsSettings } from './engine.ts';

const wasm = wasmSource(wasmUrl);

export const js = defineCommand({
  name: 'js',
  summary: 'Run JavaScript or TypeScript',
  usage: '[SCRIPT [ARGUMENT]...]\n-e CODE [ARGUMENT]...',
  description:
    'The engine is QuickJS. Scripts have console, process, timers, Buffer, require and import, and the common parts of\n' +
    "Node's fs, path, readline, util, assert and child_process. Without SCRIPT, it is read from standard input.",
  options: {
    eval: { short: 'e', value: 'CODE', group: 'code', help: 'run CODE' },
    print: { short: 'p', value: 'CODE', group: 'code', help: 'run CODE, and print its value' },
    typescript: { short: 't', help: 'the code is TypeScript, as it is in a .ts file' },
    interactive: { short: 'i', help: 'show a prompt' },
  },
  optionsFirst: true,
  examples: [
    ["js -p '2 ** 10'", 'calculate'],
    ['js report.ts data.json', 'run TypeScript with an argument'],
  ],
  run(ctx) {
    const { options } = ctx;
    const code = options.eval ?? options.print;
    const isIdle = code === undefined && ctx.args.length === 0;
    const interactive = options.interactive || (isIdle && ctx.stdin.terminal !== undefined);
    const args = isIdle && !interactive ? ['-'] : ctx.args;
    const script = code === undefined ? args[0] : undefined;
    const settings: JsSettings = {
      code,
      script,
      prints: options.print !== undefined,
      typescript: options.typescript,
      interactive,
    };
    return runEngine(ctx, {
      engine: 'js',
      wasm,
      args,
      settings,
      paths: scriptPaths(args),
      input: script === '-',
      inputIsText: script === '-',
    });
  },
});
