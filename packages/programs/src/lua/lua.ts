import { defineCommand } from '@sandbox-shell/core/command/define';
import wasmUrl from 'wasmoon/dist/glue.wasm?url';
import { runEngine, scriptPaths } from '../host/run-engine.ts';
import { wasmSource } from '../host/wasm-source.ts';
import type { LuaSettings } from './engine.ts';

const wasm = wasmSource(wasmUrl);

export const lua = defineCommand({
  name: 'lua',
  summary: 'Run a Lua 5.4 script',
  usage: '[SCRIPT [ARGUMENT]...]',
  description: 'Without SCRIPT, or when it is -, the script is read from standard input.',
  options: {
    execute: { short: 'e', long: [], value: 'CODE', repeat: true, help: 'run CODE' },
    library: { short: 'l', long: [], value: 'NAME', repeat: true, help: 'require NAME into the global of that name' },
    interactive: { short: 'i', long: [], help: 'show a prompt afterwards' },
    warnings: { short: 'W', long: [], help: 'turn warnings on' },
    version: { short: 'v', help: 'print the version' },
  },
  optionsFirst: true,
  examples: [
    ["lua -e 'print(2^10)'", 'calculate'],
    ['lua report.lua data.txt', 'run a script with an argument'],
  ],
  run(ctx) {
    const { options, given } = ctx;
    const isIdle = ctx.args.length === 0 && options.execute.length === 0 && !options.version;
    const interactive = options.interactive || (isIdle && ctx.stdin.terminal !== undefined);
    const args = isIdle && !interactive ? ['-'] : ctx.args;
    const steps = given
      .filter(({ key }) => key !== 'interactive' && key !== 'version')
      .map(({ key, value }) => [key, value]);
    if (options.version || interactive) steps.unshift(['version']);
    if (args.length > 0) steps.push(['script', ...args]);
    const settings: LuaSettings = { steps, interactive };
    return runEngine(ctx, { engine: 'lua', wasm, args, settings, paths: scriptPaths(args), input: args[0] === '-' });
  },
});
