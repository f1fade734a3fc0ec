// What a name would run.
import { CommandError } from '../../command/errors.ts';
import { singleQuote } from '../../format/quote.ts';
import { andThen, type MaybePromise } from '../../io/maybe.ts';
import { KEYWORDS } from '../../syntax/names.ts';
import { printFunction } from '../../syntax/print.ts';
import { findBuiltin, SPECIAL_BUILTINS } from '../dispatch.ts';
import type { Process } from '../process.ts';
import { filesOnPath, findOnPath, hashedPrograms, hashProgram } from '../search-path.ts';
import { inTableOrder } from '../variables/associative-array.ts';
import { defineBuiltin, forEachOperand, printLines } from './define.ts';

export interface Meaning {
  readonly kind: 'alias' | 'keyword' | 'function' | 'builtin' | 'file';
  /** As `command -v` prints it. */
  readonly brief: string;
  /** What follows "NAME is". */
  readonly description: string;
}

function meaningsInShell(shell: Process, name: string): Meaning[] {
  const alias = shell.shopt.expand_aliases ? shell.aliases.get(name) : undefined;
  const defined = shell.functions.get(name);
  const special = shell.options.posix && SPECIAL_BUILTINS.has(name) ? 'special ' : '';
  const meanings: (Meaning | false | undefined)[] = [
    alias !== undefined && {
      kind: 'alias',
      brief: `alias ${name}=${singleQuote(alias)}`,
      description: `aliased to \`${alias}'`,
    },
    KEYWORDS.includes(name) && { kind: 'keyword', brief: name, description: 'a shell keyword' },
    defined && { kind: 'function', brief: name, description: `a function\n${printFunction(name, defined.body)}` },
    findBuiltin(shell, name) && { kind: 'builtin', brief: name, description: `a ${special}shell builtin` },
  ];
  return meanings.filter((meaning) => !!meaning);
}

/** In the order that the shell tries them. */
export function meaningsOf(shell: Process, name: string, all = false, searchPath?: string): MaybePromise<Meaning[]> {
  const hashed = all || searchPath ? undefined : hashedPrograms(shell).get(name)?.path;
  if (hashed)
    return [...meaningsInShell(shell, name), { kind: 'file', brief: hashed, description: `hashed (${hashed})` }];
  return andThen(filesOnPath(shell, name, searchPath, all), (files) => {
    const runnable = files.filter(({ isExecutable }) => isExecutable);
    const shown = runnable.length > 0 || all || name.includes('/') ? runnable : files.slice(0, 1);
    return [
      ...meaningsInShell(shell, name),
      ...shown.map(({ path }): Meaning => ({ kind: 'file', brief: path, description: path })),
    ];
  });
}

/** `command -v` and `command -V`, which succeed if any name is found. */
export async function describeCommands(
  shell: Process,
  names: readonly string[],
  verbose: boolean,
  searchPath?: string,
): Promise<number> {
  let status = 1;
  for (const name of names) {
    const [meaning] = await meaningsOf(shell, name, false, searchPath);
    if (meaning) status = await printLines(shell, [verbose ? `${name} is ${meaning.description}` : meaning.brief]);
    else if (verbose) shell.report(`command: ${name}: not found`);
  }
  return status;
}

export const type = defineBuiltin({
  name: 'type',
  summary: 'Tell what kind of command each name is',
  usage: '[-afptP] name [name ...]',
  options: {
    all: { short: 'a', long: [], help: 'show every meaning, not only the first' },
    noFunctions: { short: 'f', long: [], help: 'pass over functions' },
    path: { short: 'p', long: [], group: 'form', help: 'print the path, if the name would run a file' },
    kind: { short: 't', long: [], group: 'form', help: 'print alias, keyword, function, builtin or file' },
    search: { short: 'P', long: [], help: 'search PATH whatever else the name is' },
  },
  run: (shell, { options, args }) =>
    forEachOperand(shell, 'type', args, (name) =>
      andThen(meaningsOf(shell, name, options.all), (all) => {
        const wanted = all.filter(({ kind }) =>
          options.search ? kind === 'file' : !options.noFunctions || kind !== 'function',
        );
        const pathsOnly = options.path || options.search;
        if (wanted.length === 0 && !pathsOnly && !options.kind) throw new CommandError(`${name}: not found`);
        const lines = wanted.slice(0, options.all ? undefined : 1).flatMap(({ kind, brief, description }) => {
          if (options.kind) return kind;
          return pathsOnly ? (kind === 'file' ? brief : []) : `${name} is ${description}`;
        });
        return wanted.length > 0 && printLines(shell, lines);
      }),
    ),
});

const HASH_BUCKETS = 256;

export const hash = defineBuiltin({
  name: 'hash',
  summary: 'Remember or show where programs are',
  usage: '[-lr] [-p pathname] [-dt] [name ...]',
  options: {
    reusable: { short: 'l', long: [], help: 'print as commands' },
    reset: { short: 'r', long: [], help: 'forget everything' },
    path: { short: 'p', long: [], value: 'pathname', help: 'use this path for each name' },
    forget: { short: 'd', long: [], help: 'forget each name' },
    show: { short: 't', long: [], help: 'print the path of each name' },
  },
  run(shell, { options, args }) {
    if (!shell.options.hashall) throw new CommandError('hashing disabled');
    if (args.length === 0 && (options.show || options.forget))
      throw new CommandError(`-${options.show ? 't' : 'd'}: option requires an argument`);
    if (options.reset) shell.hashed = undefined;
    const programs = hashedPrograms(shell);
    const reusable = (name: string): string => `builtin hash -p ${programs.get(name)?.path} ${name}`;
    if (args.length === 0 && !options.reset) {
      const names = inTableOrder([...programs.keys()], HASH_BUCKETS);
      if (options.reusable) return printLines(shell, names.map(reusable));
      const rows = names.map((name) => `${String(programs.get(name)?.hits).padStart(4)}\t${programs.get(name)?.path}`);
      return printLines(shell, rows.length > 0 ? ['hits\tcommand', ...rows] : ['hash: hash table empty']);
    }
    return forEachOperand(shell, 'hash', args, async (name) => {
      const known = programs.get(name);
      if ((options.show || options.forget) && !known) throw new CommandError(`${name}: not found`);
      if (options.show && known) {
        known.hits++;
        return printLines(shell, [
          options.reusable ? reusable(name) : `${args.length > 1 ? `${name}\t` : ''}${known.path}`,
        ]);
      }
      if (options.forget || options.path !== undefined) return hashProgram(shell, name, options.path);
      if (name.includes('/') || shell.functions.get(name) || findBuiltin(shell, name)) return;
      const file = await findOnPath(shell, name);
      if (!file?.isExecutable) throw new CommandError(`${name}: not found`);
      hashProgram(shell, name, file.path);
    });
  },
});

export const enable = defineBuiltin({
  name: 'enable',
  summary: 'Turn builtins on and off',
  usage: '[-a] [-nps] [name ...]',
  options: {
    all: { short: 'a', long: [], help: 'list every builtin' },
    disable: { short: 'n', long: [], help: 'turn each name off, or list those that are off' },
    print: { short: 'p', long: [], help: 'list instead of changing' },
    special: { short: 's', long: [], help: 'list only the special builtins of POSIX' },
  },
  run(shell, { options, args }) {
    const isOff = (name: string): boolean => !findBuiltin(shell, name);
    if (args.length === 0 || options.print) {
      const names = [...shell.evaluator.builtins.keys()].sort();
      const listed = names.filter(
        (name) => (options.all || isOff(name) === options.disable) && (!options.special || SPECIAL_BUILTINS.has(name)),
      );
      return printLines(
        shell,
        listed.map((name) => `enable ${isOff(name) ? '-n ' : ''}${name}`),
      );
    }
    return forEachOperand(shell, 'enable', args, (name) => {
      if (!shell.evaluator.builtins.has(name)) throw new CommandError(`${name}: not a shell builtin`);
      const others = [...(shell.disabledBuiltins ?? [])].filter((other) => other !== name);
      shell.disabledBuiltins = new Set(options.disable ? [...others, name] : others);
    });
  },
});
