import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { forEachInput } from '../../command/inputs.ts';
import { splitAfter } from '../../format/lines.ts';
import { quoteNameIfNeeded } from '../../format/quote.ts';
import { FileStream } from '../../fs/file-stream.ts';
import type { Chunk } from '../../io/encoding.ts';
import type { Stream } from '../../io/stream.ts';
import { caretNotation, fromByteText, toByteText } from './byte-text.ts';

const options = {
  showAll: { short: 'A', help: 'the same as -vET' },
  numberNonblank: { short: 'b', help: 'number the lines that are not empty' },
  endsAndNonprinting: { short: 'e', long: [], help: 'the same as -vE' },
  showEnds: { short: 'E', help: 'mark the end of each line with $' },
  number: { short: 'n', help: 'number all lines' },
  squeezeBlank: { short: 's', help: 'print one empty line for each run of them' },
  tabsAndNonprinting: { short: 't', long: [], help: 'the same as -vT' },
  showTabs: { short: 'T', help: 'show tabs as ^I' },
  unbuffered: { short: 'u', long: [], help: 'write without delay, as cat always does' },
  showNonprinting: { short: 'v', help: 'show control and non-ASCII bytes with ^ and M-' },
} as const;

type Options = CommandContext<typeof options>['options'];

function createRevealer(chosen: Options): (text: string) => string {
  const ends = chosen.showEnds || chosen.showAll || chosen.endsAndNonprinting;
  const tabs = chosen.showTabs || chosen.showAll || chosen.tabsAndNonprinting;
  const others = chosen.showNonprinting || chosen.showAll || chosen.endsAndNonprinting || chosen.tabsAndNonprinting;
  const sources = [ends && '\\r(?=\\n)|\\n', tabs && '\\t', others && '[^\\t\\n -~]'].filter(Boolean);
  if (sources.length === 0) return (text) => text;
  const hidden = new RegExp(sources.join('|'), 'g');
  return (text) => text.replace(hidden, (byte) => (byte === '\n' ? '$\n' : caretNotation(byte.charCodeAt(0))));
}

/** Lines and their numbers run on from one chunk, and one file, to the next. */
function createDecorator(chosen: Options): (chunk: Chunk) => Chunk {
  const reveal = createRevealer(chosen);
  let lineNumber = 0;
  let atLineStart = true;
  let afterEmptyLine = false;
  const decorate = (piece: string): string => {
    const starts = atLineStart;
    const empty = starts && piece === '\n';
    if (empty && afterEmptyLine && chosen.squeezeBlank) return '';
    afterEmptyLine = empty;
    atLineStart = piece.endsWith('\n');
    const numbered = starts && (chosen.numberNonblank ? !empty : chosen.number);
    return numbered ? `${String(++lineNumber).padStart(6)}\t${reveal(piece)}` : reveal(piece);
  };
  return (chunk) => fromByteText(splitAfter(toByteText(chunk)).map(decorate).join(''));
}

function feedsItself(from: Stream, to: Stream): boolean {
  if (!(from instanceof FileStream && to instanceof FileStream)) return false;
  const [source, target] = [from.handle.stat(), to.handle.stat()];
  return source.ino === target.ino && source.dev === target.dev && from.position < source.size;
}

export const cat = defineCommand({
  name: 'cat',
  summary: 'Print files one after another',
  usage: '[FILE]...',
  options,
  examples: [
    ['cat a.txt b.txt > both.txt', 'join two files'],
    ['cat -A notes.txt', 'reveal tabs, line ends and control characters'],
  ],
  run(ctx) {
    const decorate = ctx.given.length > 0 ? createDecorator(ctx.options) : undefined;
    return forEachInput(ctx, async (input, name) => {
      if (feedsItself(input.stream, ctx.stdout.stream)) {
        return ctx.fail(`${quoteNameIfNeeded(name)}: input file is output file`);
      }
      for (let chunk = await input.read(); chunk !== null; chunk = await input.read()) {
        await ctx.stdout.write(decorate ? decorate(chunk) : chunk);
      }
    });
  },
});
