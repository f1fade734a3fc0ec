import type { ProcessContext } from '../../command/context.ts';
import { type Command, defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { asSystemError } from '../../io/errors.ts';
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

const named = (name: string): Command =>
  defineCommand({
    name,
    summary: 'Scan text for patterns and act on its fields',
    usage: "'PROGRAM' [FILE | NAME=VALUE]...\n-f PROGRAM_FILE [FILE | NAME=VALUE]...",
    description: `The language is POSIX awk, with these additions from gawk:
  syntax     switch, BEGINFILE, ENDFILE, nextfile, a[i][j], @f(), @/regex/, |&, **
  functions  gensub, patsplit, asort, asorti, strftime, mktime, systime, strtonum, typeof, isarray,
             and, or, xor, compl, lshift, rshift, length(array), match and split with a further array
  variables  FPAT, FIELDWIDTHS, IGNORECASE, RT, ERRNO, ARGIND, PROCINFO["sorted_in"], a regular expression in RS
It lacks @include, @load, namespaces, SYMTAB and big numbers, and rand() gives other numbers than gawk's.`,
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
      reInterval: { short: 'r', help: 'allow {n,m} in regular expressions (the default)' },
    },
    examples: [
      [`${name} '{ print $2 }' table.txt`, 'print the second column'],
      [`${name} -F, 'NR > 1 { sum += $3 } END { print sum }' sales.csv`, 'add up a column, without its heading'],
      [`${name} '!seen[$0]++' list.txt`, 'drop repeated lines, keeping the order'],
    ],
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
        return await runProgram(ctx, parseProgram(sources), { assignments, operands: args, inPlace });
      } catch (error) {
        if (!(error instanceof AwkSyntaxError)) throw error;
        for (const line of error.lines) await ctx.warn(line);
        return 1;
      }
    },
  });

export const awk = named('awk');
export const gawk = named('gawk');
