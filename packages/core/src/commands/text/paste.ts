import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { forEachInput } from '../../command/inputs.ts';
import { controlForLetter } from '../../format/escapes.ts';
import { quoteNameIfNeeded } from '../../format/quote.ts';
import { asSystemError } from '../../io/errors.ts';
import { requireInput, terminatorOf, zeroTerminated } from './arguments.ts';
import { convertLines, Printer, toByteText } from './byte-text.ts';
import { LineReader } from './line-reader.ts';

const options = {
  delimiters: { short: 'd', value: 'LIST', help: 'use the characters of LIST in turn, not tabs; \\0 is none' },
  serial: { short: 's', help: 'make one line of each file' },
  zeroTerminated,
} as const;

type Context = CommandContext<typeof options>;

function parseDelimiters(list: string): string[] {
  return (toByteText(list).match(/\\?./gs) ?? ['']).map((token) => {
    if (token === '\\') throw new CommandError(`delimiter list ends with an unescaped backslash: ${list}`);
    if (token.length < 2) return token;
    return token[1] === '0' ? '' : (/[bfnrtv]/.test(token[1]) && controlForLetter(token[1])) || token[1];
  });
}

function pasteSerially(ctx: Context, delimiters: readonly string[], terminator: string): Promise<void> {
  return forEachInput(ctx, async (input, name) => {
    let count = 0;
    const join = (line: string): string => (count++ === 0 ? line : delimiters[(count - 2) % delimiters.length] + line);
    try {
      await convertLines(input, ctx.stdout, join, terminator);
    } catch (error) {
      await ctx.fail(`${quoteNameIfNeeded(name)}: ${asSystemError(error).message}`);
    }
    await ctx.stdout.write(terminator);
  });
}

async function pasteSideBySide(ctx: Context, delimiters: readonly string[], terminator: string): Promise<void> {
  const stdin = new LineReader(ctx.stdin, '-', terminator);
  const readers: (LineReader | undefined)[] = [];
  for (const name of ctx.args.length > 0 ? ctx.args : ['-']) {
    if (name !== '-' && (await ctx.fs.probe(name))?.type === 'directory') {
      await ctx.fail(`${quoteNameIfNeeded(name)}: Is a directory`);
      readers.push(undefined);
    } else readers.push(name === '-' ? stdin : new LineReader(await requireInput(ctx, name), name, terminator));
  }
  const printer = new Printer(ctx.stdout);
  for (;;) {
    let row = '';
    for (let i = 0; i < readers.length; i++) {
      let line = readers[i]?.take();
      if (line === undefined && readers[i]) {
        await printer.flush();
        line = await readers[i]?.fetch();
        if (line === undefined) readers[i] = undefined;
      }
      row += (line ?? '') + (i < readers.length - 1 ? delimiters[i % delimiters.length] : terminator);
    }
    if (!readers.some(Boolean)) return;
    printer.add(row);
  }
}

export const paste = defineCommand({
  name: 'paste',
  summary: 'Join the lines of files side by side',
  usage: '[FILE]...',
  options,
  examples: [
    ['paste names.txt ages.txt', 'make two columns'],
    ['seq 5 | paste -sd,', 'join lines with commas'],
  ],
  run(ctx) {
    const delimiters = parseDelimiters(ctx.options.delimiters ?? '\t');
    return (ctx.options.serial ? pasteSerially : pasteSideBySide)(ctx, delimiters, terminatorOf(ctx.options));
  },
});
