import { defineCommand } from '../../../command/define.ts';
import { CommandError, UsageError } from '../../../command/errors.ts';
import { type OptionValues, parseOptions } from '../../../command/options.ts';
import type { SystemError } from '../../../io/errors.ts';
import { DEFAULT_SETTINGS, describePosition } from './commands.ts';
import type { Pager, PagerSettings } from './pager.ts';
import { copyOut, openSources, page, splitOperands } from './paging.ts';

const OPTIONS = {
  lineNumbers: { short: 'N', long: ['LINE-NUMBERS'], help: 'number the lines' },
  chopLongLines: { short: 'S', help: 'cut long lines instead of wrapping them' },
  colours: { short: 'Rr', long: ['RAW-CONTROL-CHARS', 'raw-control-chars'], help: 'show colours' },
  ignoreCase: { short: 'i', help: 'ignore case in searches that have no capital' },
  ignoreAllCase: { short: 'I', long: ['IGNORE-CASE'], help: 'ignore case in all searches' },
  pattern: { short: 'p', value: 'PATTERN', help: 'start at the first match' },
  quitIfOneScreen: { short: 'F', help: 'just print a text that fits on the screen' },
  quitAtEnd: { short: 'E', long: ['QUIT-AT-EOF'], help: 'quit once the end shows' },
  quitOnIntr: { short: 'K', help: 'quit on Ctrl-C' },
  noInit: { short: 'X', help: 'leave the last page on the terminal' },
  squeezeBlankLines: { short: 's', help: 'show a run of blank lines as one' },
  longPrompt: { short: 'Mm', long: ['LONG-PROMPT', 'long-prompt'], help: 'show the position in the prompt' },
  tabs: { short: 'x', value: 'N', help: 'set a tab stop every N columns' },
} as const;

export const less = defineCommand({
  name: 'less',
  summary: 'Read text one screen at a time',
  usage: '[+COMMAND] [FILE]...',
  description:
    'Space and b turn the pages, / searches, h lists all the keys and q quits. The variable LESS holds default options.\n' +
    'When standard output is not a terminal, the files are copied to it.',
  options: OPTIONS,
  examples: [
    ['ls -l --color=always /bin | less -R', 'page through coloured output'],
    ['less +G app.log', 'start at the end'],
  ],
  async run(ctx) {
    const [start, names] = splitOperands(ctx.args);
    const { terminal } = ctx.stdout;
    if (terminal && names.length === 0 && ctx.stdin.terminal) throw new UsageError('missing filename');
    const report = (name: string, { code, message }: SystemError): unknown =>
      ctx.stderr.write(code === 'EISDIR' ? `${name} is a directory\n` : `${name}: ${message}\n`);
    const sources = await openSources(ctx, names, report, terminal ? undefined : ({ input }) => copyOut(ctx, input));
    if (!terminal) return 0;
    if (sources.length === 0) return 1;
    const given = Object.entries(ctx.options).filter(([, value]) => value);
    const options: typeof ctx.options = { ...defaultsFrom(ctx.env.get('LESS') ?? ''), ...Object.fromEntries(given) };
    const tabs = options.tabs ?? '8';
    if (!/^[1-9]\d{0,2}$/.test(tabs)) throw new CommandError(`invalid tab size: ${tabs}`);
    const settings: PagerSettings = {
      ...DEFAULT_SETTINGS,
      lineNumbers: options.lineNumbers,
      chop: options.chopLongLines,
      colours: options.colours,
      tabSize: Number(tabs),
      searchCase: options.ignoreAllCase ? 'ignore' : options.ignoreCase ? 'smart' : 'exact',
      quitAtEnd: options.quitAtEnd,
      quitOnInterrupt: options.quitOnIntr,
      prompt: options.longPrompt ? describePosition : shortPrompt,
    };
    await page(ctx, terminal, sources, {
      settings,
      squeezeBlanks: options.squeezeBlankLines,
      printIfShort: options.quitIfOneScreen,
      keepPage: options.noInit || options.quitAtEnd,
      start: options.pattern === undefined ? start : [...start, `/${options.pattern}`],
    });
    return 0;
  },
});

/** In `LESS`, the first dash may be left out. */
function defaultsFrom(variable: string): OptionValues<typeof OPTIONS> {
  const words = variable.split(/\s+/).filter(Boolean);
  return parseOptions(
    OPTIONS,
    words.map((word) => word.replace(/^(?=[a-z])/i, '-')),
  ).options;
}

function shortPrompt({ view, views, index, fresh, atEnd }: Pager): string {
  const next = views[index + 1]?.document.name;
  const parts = [
    fresh && view.document.name,
    fresh && views.length > 1 && `(file ${index + 1} of ${views.length})`,
    atEnd && `(END)${next ? ` - Next: ${next}` : ''}`,
  ];
  return parts.filter(Boolean).join(' ') || ':';
}
