import { defineCommand } from '@sandbox-shell/core/command/define';
import wasmUrl from '@sqlite.org/sqlite-wasm/sqlite3.wasm?url';
import { runEngine } from '../host/run-engine.ts';
import { wasmSource } from '../host/wasm-source.ts';
import type { SqliteSettings } from './engine.ts';
import { defaultStyle, MODES, setMode } from './style.ts';

const wasm = wasmSource(wasmUrl);
const TAKES_VALUE = /^--?(cmd|init|separator|newline|nullvalue)$/;

const modeOptions = Object.fromEntries(
  MODES.filter((mode) => mode !== 'insert').map((mode) => [mode, { help: `start in .mode ${mode}` }]),
);

export const sqlite3 = defineCommand({
  name: 'sqlite3',
  summary: 'Query and change an SQLite database',
  usage: '[FILE [SQL]...]',
  description:
    'Without SQL, it reads standard input. Options may have one dash or two. `.help` lists the dot-commands.',
  options: {
    ...modeOptions,
    header: { long: ['header', 'headers'], help: 'show column names' },
    noheader: { help: 'show no column names' },
    separator: { value: 'TEXT', help: 'put TEXT between columns' },
    newline: { value: 'TEXT', help: 'put TEXT after each row' },
    nullvalue: { value: 'TEXT', help: 'show TEXT for NULL' },
    cmd: { value: 'COMMAND', repeat: true, help: 'run COMMAND first' },
    init: { value: 'FILE', help: 'run FILE first, in place of ~/.sqliterc' },
    bail: { help: 'stop at the first error' },
    echo: { help: 'print each command before it runs' },
    batch: { group: 'prompt', help: 'show no prompt' },
    interactive: { group: 'prompt', help: 'show a prompt, even without a terminal' },
    readonly: { help: 'open the database for reading only' },
    version: { help: 'print the version' },
  },
  examples: [
    ["sqlite3 shop.db '.import --csv items.csv items'", 'make a table from a CSV file'],
    ["sqlite3 -box shop.db 'SELECT * FROM items'", 'show it'],
  ],
  rewrite: (args) => args.map((arg, i) => (/^-[a-z]/.test(arg) && !TAKES_VALUE.test(args[i - 1]) ? `-${arg}` : arg)),
  async run(ctx) {
    const { options } = ctx;
    const [path = ':memory:', ...commands] = ctx.args;
    const style = defaultStyle();
    for (const { key, value } of ctx.given) {
      if (MODES.includes(key)) setMode(style, key);
      // Unlike `.mode csv`, the option keeps plain line endings.
      if ((key as string) === 'csv') style.rowSeparator = '\n';
      if (key === 'header' || key === 'noheader') style.headers = key === 'header';
      if (key === 'separator') style.columnSeparator = value;
      if (key === 'newline') style.rowSeparator = value;
      if (key === 'nullvalue') style.nullValue = value;
    }
    const ownFile = `${ctx.env.get('HOME') ?? ''}/.sqliterc`;
    const settings: SqliteSettings = {
      path,
      readOnly: options.readonly,
      style,
      bail: options.bail,
      echo: options.echo,
      version: options.version,
      interactive: options.interactive || (!options.batch && ctx.stdin.terminal !== undefined),
      initFile: options.init ?? ((await ctx.fs.exists(ownFile)) ? ownFile : undefined),
      setup: options.cmd,
      commands,
    };
    const prompts = settings.interactive && commands.length === 0 && ctx.stdin.terminal !== undefined;
    return runEngine(ctx, { engine: 'sqlite', wasm, args: [], settings, inputIsText: true, prompts });
  },
});
