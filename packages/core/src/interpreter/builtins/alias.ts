import { CommandError, UsageError } from '../../command/errors.ts';
import { singleQuote } from '../../format/quote.ts';
import { andThen } from '../../io/maybe.ts';
import { SharedMap } from '../shared-map.ts';
import { defineBuiltin, forEachOperand, printLines } from './define.ts';

const describe = ([name, value]: [string, string], isBare: boolean): string =>
  `${isBare ? '' : name[0] === '-' ? 'alias -- ' : 'alias '}${name}=${singleQuote(value)}`;

export const alias = defineBuiltin({
  name: 'alias',
  summary: 'Define or show short names for commands',
  usage: '[-p] [name[=value] ... ]',
  options: { print: { short: 'p', long: [], help: 'print every alias' } },
  examples: [["alias ll='ls -l'", 'make ll list in the long format']],
  run: (shell, { options, args }) =>
    andThen(
      printLines(
        shell,
        args.length === 0 || options.print
          ? shell.aliases.entries().map((entry) => describe(entry, shell.options.posix && !options.print))
          : [],
      ),
      () =>
        forEachOperand(shell, 'alias', args, (text) => {
          const equals = text.indexOf('=', 1);
          const name = equals < 0 ? text : text.slice(0, equals);
          if (equals >= 0 && /[\s|&;()<>$`\\'"/]/.test(name)) throw new CommandError(`\`${name}': invalid alias name`);
          if (equals >= 0) return shell.aliases.set(name, text.slice(equals + 1));
          const value = shell.aliases.get(name);
          if (value === undefined) throw new CommandError(`${name}: not found`);
          return printLines(shell, [describe([name, value], shell.options.posix && !options.print)]);
        }),
    ),
});

export const unalias = defineBuiltin({
  name: 'unalias',
  summary: 'Remove aliases',
  usage: '[-a] name [name ...]',
  options: { all: { short: 'a', long: [], help: 'remove every alias' } },
  run(shell, { options, args }) {
    if (options.all) shell.aliases = new SharedMap();
    else if (args.length === 0) throw new UsageError('');
    return forEachOperand(shell, 'unalias', options.all ? [] : args, (name) => {
      if (shell.aliases.get(name) === undefined) throw new CommandError(`${name}: not found`);
      shell.aliases.set(name, undefined);
    });
  },
});
