import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { forEachInput } from '../../command/inputs.ts';
import { quoteValue } from '../../format/quote.ts';
import type { Input } from '../../io/input.ts';
import type { Output } from '../../io/output.ts';
import { MOST_COLUMNS, numberMeans } from './arguments.ts';
import { convertLines } from './byte-text.ts';

/** The first tab stop after a column, if there is one. */
type NextStop = (column: number) => number | undefined;

const tabs = {
  short: 't',
  value: 'LIST',
  repeat: true,
  help: 'the distance between tab stops, or their columns; a last /N or +N goes on in steps of N',
} as const;

function parseStops(lists: readonly string[]): NextStop {
  const words = lists.flatMap((list) => list.split(/[, \t]+/)).filter(Boolean);
  const stops: number[] = [];
  let step = words.length === 0 ? 8 : 0;
  let origin = 0;
  for (const [i, word] of words.entries()) {
    const [, sign, digits, rest] = /^([/+]?)(\d*)(.*)$/s.exec(word) ?? [];
    if (rest) throw new CommandError(`tab size contains invalid character(s): ${quoteValue(rest)}`);
    if (sign && i < words.length - 1) throw new CommandError(`'${sign}' specifier only allowed with the last value`);
    const value = Number(digits);
    if (value === 0) throw new CommandError('tab size cannot be 0');
    if (value > MOST_COLUMNS) throw new CommandError(`tab stop is too large ${quoteValue(digits)}`);
    if (sign === '+') origin = stops.at(-1) ?? 0;
    if (sign || words.length === 1) step = value;
    else if (value > (stops.at(-1) ?? 0)) stops.push(value);
    else throw new CommandError('tab sizes must be ascending');
  }
  return (column) =>
    stops.find((stop) => stop > column) ?? (step ? column + step - ((column - origin) % step) : undefined);
}

const columnAfter = (column: number, character: string): number =>
  character === '\b' ? Math.max(0, column - 1) : column + 1;

function expandLine(line: string, nextStop: NextStop, everywhere: boolean): string {
  const end = everywhere ? line.lastIndexOf('\t') + 1 : line.search(/[^ \t]|$/);
  let text = '';
  for (let i = 0, column = 0; i < end; i++) {
    const next: number = line[i] === '\t' ? (nextStop(column) ?? column + 1) : columnAfter(column, line[i]);
    text += line[i] === '\t' ? ' '.repeat(next - column) : line[i];
    column = next;
  }
  return text + line.slice(end);
}

// A lone space before a tab stop stays a space, unless more blanks follow it.
function unexpandLine(line: string, nextStop: NextStop, everywhere: boolean): string {
  const end = everywhere ? line.length : line.search(/[^ \t]|$/);
  let text = '';
  let pending = '';
  let loneSpace = false;
  let i = 0;
  for (let column = 0; i < end; i++) {
    const character = line[i];
    if (character !== ' ' && character !== '\t') {
      text += (loneSpace ? ' ' : '') + pending + character;
      [pending, loneSpace] = ['', false];
      column = columnAfter(column, character);
      continue;
    }
    const stop = nextStop(column);
    if (stop === undefined) break;
    if (loneSpace) text += '\t';
    column = character === '\t' ? stop : column + 1;
    loneSpace = column === stop && character === ' ' && i > 0 && line[i - 1] !== ' ' && line[i - 1] !== '\t';
    if (column === stop && !loneSpace) text += '\t';
    pending = column === stop ? '' : `${pending} `;
  }
  return text + (loneSpace ? ' ' : '') + pending + line.slice(i);
}

const convertWith =
  (output: Output, convert: (line: string) => string) =>
  (input: Input): Promise<void> =>
    convertLines(input, output, (line) => convert(line) + (input.unterminated ? '' : '\n'));

export const expand = defineCommand({
  name: 'expand',
  summary: 'Turn tabs into spaces',
  usage: '[FILE]...',
  options: { initial: { short: 'i', help: 'change only the tabs that indent a line' }, tabs },
  examples: [['expand -t 4 main.c', 'use four columns for a tab']],
  rewrite: numberMeans('t'),
  run(ctx) {
    const nextStop = parseStops(ctx.options.tabs);
    return forEachInput(
      ctx,
      convertWith(ctx.stdout, (line) => expandLine(line, nextStop, !ctx.options.initial)),
    );
  },
});

export const unexpand = defineCommand({
  name: 'unexpand',
  summary: 'Turn spaces into tabs',
  usage: '[FILE]...',
  options: {
    all: { short: 'a', help: 'change blanks anywhere, not only those that indent; -t implies it' },
    firstOnly: { help: 'change only the blanks that indent, whatever else is given' },
    tabs,
  },
  examples: [['unexpand --first-only -t 4 main.c', 'indent with a tab for every four spaces']],
  rewrite(args) {
    const rewritten = numberMeans('t')(args);
    const keepsToIndents = rewritten.some((arg, i) => arg !== args[i]) && !args.some((arg) => /^--?[at]/.test(arg));
    return keepsToIndents ? ['--first-only', ...rewritten] : rewritten;
  },
  run(ctx) {
    const { all, firstOnly, tabs: lists } = ctx.options;
    const nextStop = parseStops(lists);
    const everywhere = (all || lists.length > 0) && !firstOnly;
    return forEachInput(
      ctx,
      convertWith(ctx.stdout, (line) => unexpandLine(line, nextStop, everywhere)),
    );
  },
});
