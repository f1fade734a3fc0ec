import type { ProcessContext } from '../../command/context.ts';
import { type Command, defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { asSystemError } from '../../io/errors.ts';
import { isByteLocale } from '../../io/locale.ts';
import { runProgram } from './run.ts';
import { AwkSyntaxError, type Source } from './syntax/lexer.ts';
import { parseProgram } from './syntax/parser.ts';

const COMMAND_LINE = 'cmd. line';

async function readSource(ctx: ProcessContext, name: string): Promise<Source> {
  try {
    const path =
      name === '-' || (await ctx.fs.exists(name)) || !(await ctx.fs.exists(`${name}.awk`)) ? name : `${name}.awk`;
    return { name, text: await (name === '-' ? ctx.stdin.text() : ctx.fs.readText(path)) };
  } catch (error) {
    throw new CommandError(`fatal: cannot open source file \`${name}' for reading: ${asSystemError(error).message}`);
  }
}

const INCLUDE = /^[ \t]*@include[ \t]*"([^"\n]*)"/gm;

/** Puts the files that `@include` names before the source that names them. Each is read once. */
async function withIncludes(ctx: ProcessContext, sources: Source[], seen = new Set<string>()): Promise<Source[]> {
  const all: Source[] = [];
  for (const { name, text } of sources) {
    seen.add(name);
    for (const [, included] of text.matchAll(INCLUDE)) {
      if (!seen.has(included)) all.push(...(await withIncludes(ctx, [await readSource(ctx, included)], seen)));
    }
    all.push({ name, text: text.replace(INCLUDE, '') });
  }
  return all;
}

const named = (name: string): Command =>
  defineCommand({
    name,
    summary: 'Scan text for patterns and act on its fields',
    usage: "'PROGRAM' [FILE | NAME=VALUE]...\n-f PROGRAM_FILE [FILE | NAME=VALUE]...",
    description: `The language is POSIX awk, with these additions from gawk:
  syntax     switch, BEGINFILE, ENDFILE, nextfile, a[i][j], @f(), @/regex/, |&, **, @include
  functions  gensub, patsplit, asort, asorti, strftime, mktime, systime, strtonum, typeof, isarray,
             and, or, xor, compl, lshift, rshift, length(array), match and split with a further array
  variables  FPAT, FIELDWIDTHS, IGNORECASE, RT, ERRNO, ARGIND, PROCINFO["sorted_in"], a regular expression in RS
It lacks @load, namespaces, SYMTAB, big numbers and most of PROCINFO.`,
    options: {
      fieldSeparator: { short: 'F', value: 'FS', help: 'split fields on FS' },
      assign: { short: 'v', value: 'NAME=VALUE', repeat: true, help: 'set a variable before the program starts' },
      file: { short: 'f', value: 'FILE', repeat: true, help: 'read program text from FILE' },
      source: { short: 'e', value: 'TEXT', repeat: true, help: 'take TEXT as program text' },
      include: {
        short: 'i',
        value: 'FILE',
        repeat: true,
        help: 'read a library from FILE; "inplace" makes the output replace each input file',
      },
      posix: {
        short: 'Pc',
        long: ['posix', 'traditional'],
        help: "turn off gawk's keywords, functions, operators and ways to split",
      },
      charactersAsBytes: { short: 'b', help: 'count bytes, not characters, as with LC_ALL=C' },
      reInterval: { short: 'r', help: 'allow {n,m} in regular expressions (the default)' },
    },
    examples: [
      [`${name} '{ print $2 }' table.txt`, 'print the second column'],
      [`${name} -F, 'NR > 1 { sum += $3 } END { print sum }' sales.csv`, 'add up a column, without its heading'],
      [`${name} '!seen[$0]++' list.txt`, 'drop repeated lines, keeping the order'],
    ],
    rewrite: (args) => (args[0] === '-V' || /^-W ?version$/.test(args.join(' ')) ? ['--version'] : args),
    optionsFirst: true,
    failureStatus: 2,
    usageStatus: 1,
    async run(ctx) {
      const { args, options } = ctx;
      const sources: Source[] = [];
      const assignments: string[] = [];
      for (const { key, value } of ctx.given) {
        if (key === 'fieldSeparator') assignments.push(`FS=${value}`);
        else if (key === 'assign' && !value.includes('='))
          throw new UsageError(`\`${value}' argument to \`-v' not in \`var=value' form`);
        else if (key === 'assign') assignments.push(value);
        else if (key === 'source') sources.push({ name: COMMAND_LINE, text: value });
        else if (key === 'file' || (key === 'include' && value !== 'inplace'))
          sources.push(await readSource(ctx, value));
      }
      if (options.file.length + options.source.length === 0) {
        const text = args.shift();
        if (text === undefined) throw new UsageError('missing program');
        sources.push({ name: COMMAND_LINE, text });
      }
      try {
        const inPlace = options.include.includes('inplace');
        return await runProgram(ctx, parseProgram(await withIncludes(ctx, sources), options.posix), {
          assignments,
          operands: args,
          inPlace,
          posix: options.posix,
          bytes: options.charactersAsBytes || isByteLocale(ctx.env),
        });
      } catch (error) {
        if (!(error instanceof AwkSyntaxError)) throw error;
        for (const line of error.lines) await ctx.warn(line);
        return 1;
      }
    },
  });

export const awk = named('awk');
export const gawk = named('gawk');
