import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { forEachInput } from '../../command/inputs.ts';
import { quoteValue } from '../../format/quote.ts';
import { compileRegex } from '../../pattern/regex.ts';
import { MOST_COLUMNS, parseInteger } from './arguments.ts';
import { convertLines, readable, toByteText } from './byte-text.ts';

const options = {
  bodyNumbering: { short: 'b', value: 'STYLE', help: 'which lines of the body to number; the default is t' },
  headerNumbering: { short: 'h', value: 'STYLE', help: 'the same for headers; the default is n' },
  footerNumbering: { short: 'f', value: 'STYLE', help: 'the same for footers; the default is n' },
  sectionDelimiter: { short: 'd', value: 'CC', help: 'mark sections with CC, not \\:' },
  lineIncrement: { short: 'i', value: 'NUMBER', help: 'count in steps of NUMBER' },
  joinBlankLines: { short: 'l', value: 'NUMBER', help: 'count this many empty lines as one' },
  numberFormat: { short: 'n', value: 'FORMAT', help: 'ln (left), rn (right) or rz (with zeros)' },
  noRenumber: { short: 'p', help: 'do not start again at each section' },
  numberSeparator: { short: 's', value: 'STRING', help: 'put STRING after each number, not a tab' },
  startingLineNumber: { short: 'v', value: 'NUMBER', help: 'start at NUMBER' },
  numberWidth: { short: 'w', value: 'COLUMNS', help: 'the width of a number; the default is 6' },
} as const;

type Options = CommandContext<typeof options>['options'];

function parseStyle(style: string, section: string, emptyRun: number): (line: string) => boolean {
  if (style[0] === 't') return (line) => line !== '';
  if (style[0] === 'n') return () => false;
  if (style[0] === 'p') {
    const regex = compileRegex(style.slice(1), { syntax: 'basic' });
    return (line) => regex.test(readable(line));
  }
  if (style[0] !== 'a') throw new UsageError(`invalid ${section} numbering style: ${quoteValue(style)}`);
  let empties = 0;
  return (line) => {
    empties = line === '' ? (empties + 1) % emptyRun : 0;
    return empties === 0;
  };
}

function parseFormat(format: string, width: number): (count: number) => string {
  if (format === 'ln') return (count) => String(count).padEnd(width);
  if (format === 'rn') return (count) => String(count).padStart(width);
  if (format !== 'rz') throw new UsageError(`invalid line numbering format: ${quoteValue(format)}`);
  return (count) => (count < 0 ? `-${String(-count).padStart(width - 1, '0')}` : String(count).padStart(width, '0'));
}

function createNumberer(chosen: Options): (line: string) => string {
  const emptyRun = parseInteger(chosen.joinBlankLines ?? '1', 'invalid line number of blank lines', 1);
  const first = parseInteger(chosen.startingLineNumber ?? '1', 'invalid starting line number', -Infinity);
  const step = parseInteger(chosen.lineIncrement ?? '1', 'invalid line number increment', -Infinity);
  const width = parseInteger(chosen.numberWidth ?? '6', 'invalid line number field width', 1, MOST_COLUMNS);
  const format = parseFormat(chosen.numberFormat ?? 'rn', width);
  const separator = toByteText(chosen.numberSeparator ?? '\t');
  const mark = toByteText(chosen.sectionDelimiter ?? '\\:').replace(/^.$/s, '$&:');
  const body = parseStyle(chosen.bodyNumbering ?? 't', 'body', emptyRun);
  const sections = new Map([
    [mark, parseStyle(chosen.footerNumbering ?? 'n', 'footer', emptyRun)],
    [mark.repeat(2), body],
    [mark.repeat(3), parseStyle(chosen.headerNumbering ?? 'n', 'header', emptyRun)],
  ]);
  const noNumber = ' '.repeat(width + separator.length);
  let isNumbered = body;
  let next = first;
  return (line) => {
    const section = mark && line.startsWith(mark) && sections.get(line);
    if (section) {
      isNumbered = section;
      if (!chosen.noRenumber) next = first;
      return '\n';
    }
    if (!isNumbered(line)) return `${noNumber}${line}\n`;
    next += step;
    return `${format(next - step)}${separator}${line}\n`;
  };
}

export const nl = defineCommand({
  name: 'nl',
  summary: 'Number lines',
  usage: '[FILE]...',
  description:
    'A STYLE is a (all lines), t (those with text), n (none) or pREGEX (those that match).\n' +
    'A line of just \\:\\:\\: starts a header, \\:\\: a body, and \\: a footer.',
  options,
  examples: [['nl -ba script.sh', 'number every line, empty ones too']],
  run(ctx) {
    const number = createNumberer(ctx.options);
    return forEachInput(ctx, (input) => convertLines(input, ctx.stdout, number));
  },
});
