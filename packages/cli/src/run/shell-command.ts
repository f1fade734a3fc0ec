import { isatty } from 'node:tty';
import { decodeSavedText } from '@sandbox-shell/core';
import { readHostFile } from '../host-files.ts';
import { shellFlags } from '../settings/flags.ts';
import { makeShell, readSettings } from '../settings/settings.ts';
import { defineSubcommand } from '../subcommand.ts';
import { subcommands } from '../subcommands.ts';
import { runScript, type Script } from './script.ts';
import { loadSnapshot, saveSnapshot } from './snapshot-file.ts';

const NOT_FOUND = 127;

function readScript(inline: string | undefined, [first, ...rest]: string[]): Script {
  if (inline !== undefined) return { text: inline, name: first, args: rest, hasStdin: true };
  if (first === undefined || first === '-') return { text: '', from: 'stdin', args: rest, hasStdin: true };
  return {
    text: decodeSavedText(readHostFile(first, NOT_FOUND)),
    from: 'file',
    name: first,
    args: rest,
    hasStdin: true,
  };
}

export const shellCommand = defineSubcommand({
  name: 'sandbox-shell',
  summary: 'Run bash in a sandbox, with its own files',
  usage: '\n-c SCRIPT [NAME [ARGUMENT]...]\nFILE [ARGUMENT]...',
  description: [
    'With no script, it reads one from standard input, or gives a prompt if that is a terminal.',
    '',
    'Subcommands, each with its own --help:',
    ...Object.entries(subcommands).map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}`),
  ].join('\n'),
  optionsFirst: true,
  options: {
    command: { short: 'c', value: 'SCRIPT', help: 'run this script' },
    json: { help: 'print the result as JSON: stdout, stderr and exitCode' },
    snapshot: { value: 'FILE', help: 'load the files and variables from FILE, and save them there' },
    rcfile: { value: 'FILE', help: 'run this before the first prompt, instead of ~/.sandbox-shellrc' },
    noHistory: { help: 'neither read nor write ~/.sandbox-shell_history' },
    ...shellFlags,
  },
  examples: [
    ["sandbox-shell --mount .:/src -c 'grep -rn TODO /src'", 'search this folder, which the script cannot change'],
    ['sandbox-shell --snapshot work.json', 'get a prompt whose files are there the next time'],
  ],
  async run(options, args) {
    const settings = await readSettings(options);
    const shell = makeShell(settings, { limits: { timeMs: Infinity } });
    if (options.snapshot !== undefined) await loadSnapshot(shell, options.snapshot, settings);
    const isInteractive = options.command === undefined && args.length === 0 && isatty(0) && !options.json;
    const status = isInteractive
      ? await (await import('../repl/repl.ts')).runRepl(shell, options)
      : await runScript(shell, readScript(options.command, args), options.json);
    if (options.snapshot !== undefined) await saveSnapshot(shell, options.snapshot);
    return status;
  },
});
