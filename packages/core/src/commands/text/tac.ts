import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { forEachInput } from '../../command/inputs.ts';
import { quoteName, quoteNameIfNeeded } from '../../format/quote.ts';
import { checkLimit, type SystemError } from '../../io/errors.ts';
import type { Task } from '../../io/task.ts';
import { compileRegex } from '../../pattern/regex.ts';
import { Printer, toByteText } from './byte-text.ts';

/** Gives the last separator that ends by `limit`. Limits only ever fall. */
type Finder = (limit: number) => { start: number; end: number } | undefined;

const findString =
  (text: string, separator: string): Finder =>
  (limit) => {
    const start = limit < separator.length ? -1 : text.lastIndexOf(separator, limit - separator.length);
    return start < 0 ? undefined : { start, end: start + separator.length };
  };

/** GNU's tac reads Emacs's syntax, which differs from the basic one in `+` and `?`. */
const toBasicSyntax = (source: string): string =>
  source.replace(/\[\^?\]?[^\]]*\]|\\?./gs, (token) =>
    /^\\[+?]$/.test(token) ? token[1] : /^[+?]$/.test(token) ? `\\${token}` : token,
  );

// The search runs backwards, so `[0-9]+` finds each digit by itself.
async function findPattern(text: string, source: string, task: Task): Promise<Finder> {
  const regex = compileRegex(toBasicSyntax(source), { syntax: 'basic', multiline: true });
  const starts: number[] = [];
  for (let match = regex.exec(text); match && match.start < text.length; match = regex.exec(text, match.start + 1)) {
    if (match.start === starts.at(-1)) break;
    checkLimit(task.limits, 'arrayLength', starts.push(match.start));
    const pause = task.tick();
    if (pause) await pause;
  }
  return (limit) => {
    for (let start = starts.pop(); start !== undefined; start = starts.pop()) {
      const match = regex.exec(text.slice(0, limit), start);
      if (match?.start === start) return match;
    }
  };
}

const describe = (name: string, { code, message }: SystemError): string =>
  code === 'EISDIR'
    ? `${quoteNameIfNeeded(name)}: read error: ${message}`
    : `failed to open ${quoteName(name)} for reading: ${message}`;

export const tac = defineCommand({
  name: 'tac',
  summary: 'Print lines in reverse order',
  usage: '[FILE]...',
  options: {
    before: { short: 'b', help: 'a separator starts a record instead of ending it' },
    regex: { short: 'r', help: 'the separator is a regular expression' },
    separator: { short: 's', value: 'STRING', help: 'split on STRING instead of newline' },
  },
  examples: [['tac notes.txt', 'show the last line first']],
  run(ctx) {
    const { before, regex } = ctx.options;
    const separator = toByteText(ctx.options.separator ?? '\n');
    if (regex && !separator) throw new CommandError('separator cannot be empty');
    const printer = new Printer(ctx.stdout);
    const reverse = async (text: string): Promise<void> => {
      const findLast = regex ? await findPattern(text, separator, ctx.task) : findString(text, separator || '\0');
      let end = text.length;
      for (let found = findLast(end); found; found = findLast(found.start)) {
        const start = before ? found.start : found.end;
        if (printer.add(text.slice(start, end))) await printer.flush();
        end = start;
      }
      printer.add(text.slice(0, end));
      await printer.flush();
    };
    return forEachInput(ctx, async (input) => reverse(toByteText(await input.text())), { describe });
  },
});
