import { defineCommand } from '../../command/define.ts';
import { quoteNameIfNeeded } from '../../format/quote.ts';
import { asSystemError } from '../../io/errors.ts';
import { type Output, WriteError } from '../../io/output.ts';

export const tee = defineCommand({
  name: 'tee',
  summary: 'Copy standard input to files and to standard output',
  usage: '[FILE]...',
  options: {
    append: { short: 'a', help: 'add to the files instead of replacing them' },
    ignoreInterrupts: { short: 'i', help: 'go on after Ctrl-C, until the input ends' },
    outlivePipes: { short: 'p', long: [], help: 'go on when a pipe closes' },
    outputError: {
      value: 'MODE',
      implied: 'warn-nopipe',
      choices: ['warn', 'warn-nopipe', 'exit', 'exit-nopipe'],
      help: 'what to do when a write fails',
    },
  },
  examples: [['ls | tee files.txt | wc -l', 'save a list and count it']],
  async run(ctx) {
    const mode = ctx.options.outputError ?? (ctx.options.outlivePipes ? 'warn-nopipe' : '');
    if (mode) ctx.task.ignoresBrokenPipe = true;
    ctx.task.ignoresInterrupt = ctx.options.ignoreInterrupts;
    const outputs = new Map<Output, string>([[ctx.stdout, 'standard output']]);
    for (const name of ctx.args) {
      try {
        outputs.set(await ctx.fs.openWrite(name, { append: ctx.options.append }), name);
      } catch (error) {
        await ctx.fail(`${quoteNameIfNeeded(name)}: ${asSystemError(error).message}`);
        if (mode.startsWith('exit')) return;
      }
    }
    while (outputs.size > 0) {
      const chunk = await ctx.stdin.read();
      if (chunk === null) return;
      for (const [output, name] of outputs) {
        try {
          await output.write(chunk);
        } catch (error) {
          if (!(error instanceof WriteError)) throw error;
          outputs.delete(output);
          if (error.reason.code === 'EPIPE' && mode !== 'warn' && mode !== 'exit') continue;
          await ctx.fail(`${quoteNameIfNeeded(name)}: ${error.reason.message}`);
          if (mode.startsWith('exit')) return;
        }
      }
    }
  },
});
