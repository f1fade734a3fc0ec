import { defineCommand } from '../../../command/define.ts';
import { UsageError } from '../../../command/errors.ts';
import type { SystemError } from '../../../io/errors.ts';
import { DEFAULT_SETTINGS } from './commands.ts';
import type { Pager } from './pager.ts';
import { copyOut, openSources, page, type Source, splitOperands } from './paging.ts';

const RULE = '::::::::::::::\n';

export const more = defineCommand({
  name: 'more',
  summary: 'Read text one screen at a time, to its end',
  usage: '[+LINE | +/PATTERN] [FILE]...',
  description: 'The keys are those of less. When standard output is not a terminal, the files are copied to it.',
  options: {
    squeeze: { short: 's', help: 'show a run of blank lines as one' },
    silent: { short: 'd', help: 'name the main keys in the prompt' },
  },
  examples: [['seq 100 | more', 'press Space for each page']],
  async run(ctx) {
    const [start, names] = splitOperands(ctx.args);
    const { terminal } = ctx.stdout;
    if (names.length === 0 && ctx.stdin.terminal) throw new UsageError('bad usage');
    const report = (name: string, { code, message }: SystemError): unknown =>
      code === 'EISDIR'
        ? ctx.stdout.write(`\n*** ${name}: directory ***\n\n`)
        : ctx.warn(`cannot open ${name}: ${message}`);
    const copy = async ({ name, input }: Source): Promise<void> => {
      if (name && (names.length > 1 || !ctx.stdin.terminal)) await ctx.stdout.write(`${RULE}${name}\n${RULE}`);
      await copyOut(ctx, input);
    };
    if (!terminal && !ctx.stdin.terminal) await copyOut(ctx, ctx.stdin);
    const sources = await openSources(ctx, names, report, terminal ? undefined : copy);
    if (terminal && sources.length > 0) {
      const hint = ctx.options.silent ? "[Press space to continue, 'q' to quit.]" : '';
      const prompt = (pager: Pager): string => `--More--${progress(pager)}${hint}`;
      await page(ctx, terminal, sources, {
        settings: { ...DEFAULT_SETTINGS, colours: true, quitAtEnd: true, quitOnInterrupt: true, prompt },
        squeezeBlanks: ctx.options.squeeze,
        printIfShort: true,
        keepPage: true,
        start,
      });
    }
  },
});

function progress({ atEnd, views, index, percent }: Pager): string {
  if (atEnd) return `(Next file: ${views[index + 1]?.document.name ?? '-'})`;
  return percent === undefined ? '' : `(${percent}%)`;
}
