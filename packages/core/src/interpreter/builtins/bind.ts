import { CommandError } from '../../command/errors.ts';
import { EDITING_KEYS } from '../completion/editing-keys.ts';
import { defineBuiltin, printLines } from './define.ts';

const keysOf = (name: string): string =>
  `${EDITING_KEYS.get(name)
    ?.map((key) => `"${key}"`)
    .join(', ')}.`;

export const bind = defineBuiltin({
  name: 'bind',
  summary: "List the prompt's keys",
  usage: '[-lpP] [-q name]',
  description: 'The keys cannot be changed.',
  options: {
    list: { short: 'l', help: 'list the editing functions' },
    print: { short: 'p', help: 'list the keys in the form of an inputrc file' },
    describe: { short: 'P', help: 'list the keys of each function' },
    query: { short: 'q', value: 'NAME', help: 'show the keys of one function' },
  },
  run(shell, { options, args }) {
    const { query } = options;
    const names = [...EDITING_KEYS.keys()];
    // A script has no prompt, so bash too lets its bindings come to nothing.
    if (!shell.interactive) shell.report('bind: warning: line editing not enabled');
    else if (args.length > 0) throw new CommandError('the keys of this terminal cannot be changed');
    if (query !== undefined && !EDITING_KEYS.has(query)) throw new CommandError(`\`${query}': unknown function name`);
    return printLines(shell, [
      ...(options.list ? names : []),
      ...(options.print
        ? ['', ...[...EDITING_KEYS].flatMap(([name, keys]) => keys.map((key) => `"${key}": ${name}`))]
        : []),
      ...(options.describe ? ['', ...names.map((name) => `${name} can be found on ${keysOf(name)}`)] : []),
      ...(query === undefined ? [] : [`${query} can be invoked via ${keysOf(query)}`]),
    ]);
  },
});
