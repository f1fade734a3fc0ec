import { defineCommand } from '../../command/define.ts';
import { forEachInput } from '../../command/inputs.ts';
import { numberMeans, parseInteger } from './arguments.ts';
import { convertLines } from './byte-text.ts';

function columnAfter(column: number, character: string): number {
  if (character === '\t') return column + 8 - (column % 8);
  if (character === '\b') return Math.max(0, column - 1);
  return character === '\r' ? 0 : column + 1;
}

function foldLine(line: string, width: number, { bytes, spaces }: { bytes: boolean; spaces: boolean }): string {
  let folded = '';
  let start = 0;
  let afterBlank = 0;
  for (let i = 0, column = 0; i < line.length; ) {
    column = bytes ? column + 1 : columnAfter(column, line[i]);
    if (column <= width || i === start) {
      if (spaces && (line[i] === ' ' || line[i] === '\t')) afterBlank = i + 1;
      i++;
      continue;
    }
    if (afterBlank > start) i = afterBlank;
    folded += `${line.slice(start, i)}\n`;
    start = i;
    column = 0;
  }
  return folded + line.slice(start);
}

export const fold = defineCommand({
  name: 'fold',
  summary: 'Break long lines',
  usage: '[FILE]...',
  options: {
    bytes: { short: 'b', help: 'count tabs and backspaces as one column too' },
    spaces: { short: 's', help: 'break after a blank where there is one' },
    width: { short: 'w', value: 'COLUMNS', help: 'the widest that a line may be; the default is 80' },
  },
  examples: [['fold -sw 40 notes.txt', 'wrap between words at 40 columns']],
  rewrite: numberMeans('w'),
  run(ctx) {
    const width = parseInteger(ctx.options.width ?? '80', 'invalid number of columns', 1);
    return forEachInput(ctx, (input) =>
      convertLines(input, ctx.stdout, (line) => foldLine(line, width, ctx.options) + (input.unterminated ? '' : '\n')),
    );
  },
});
