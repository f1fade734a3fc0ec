import { defineCommand } from '../../command/define.ts';
import { checkOperandCount, requireInput, terminatorOf, zeroTerminated } from './arguments.ts';
import { Printer, toByteText } from './byte-text.ts';
import { LineReader } from './line-reader.ts';
import { OrderCheck, orderOptions } from './order-check.ts';

const BOTH = 2;

function columnOf([first, second]: readonly (string | undefined)[]): number {
  if (first === second) return BOTH;
  return second === undefined || (first !== undefined && first < second) ? 0 : 1;
}

/** Visits each line in order, with its column. */
async function merge(
  readers: readonly LineReader[],
  order: OrderCheck,
  visit: (line: string, column: number) => boolean,
  printer: Printer,
): Promise<void> {
  const lines = [await readers[0].fetch(), await readers[1].fetch()];
  const earlier = ['', ''];
  while (lines[0] !== undefined || lines[1] !== undefined) {
    const column = columnOf(lines);
    const line = lines[column % BOTH] as string;
    if (column !== BOTH) order.sawUnpaired = true;
    if (visit(line, column)) await printer.flush();
    for (let side = 0; side < BOTH; side++) {
      if (column === 1 - side) continue;
      const next = readers[side].take() ?? (await readers[side].fetch());
      // The last two lines are looked at again, since a line may have gone unpaired after they were read.
      const disordered = next === undefined ? earlier[side] > line : line > next;
      if (disordered && order.watches(side)) order.complain(side, `file ${side + 1} is not in sorted order`);
      earlier[side] = line;
      lines[side] = next;
    }
  }
}

export const comm = defineCommand({
  name: 'comm',
  summary: 'Compare two sorted files line by line',
  usage: 'FILE1 FILE2',
  description: 'Prints three columns: the lines only in FILE1, those only in FILE2, and those in both.',
  options: {
    hideFirst: { short: '1', long: [], help: 'leave out the lines that only FILE1 has' },
    hideSecond: { short: '2', long: [], help: 'leave out the lines that only FILE2 has' },
    hideCommon: { short: '3', long: [], help: 'leave out the lines that both have' },
    ...orderOptions,
    outputDelimiter: { value: 'STRING', help: 'separate the columns with STRING, not tabs' },
    total: { help: 'end with the number of lines in each column' },
    zeroTerminated,
  },
  examples: [['comm -12 <(sort a.txt) <(sort b.txt)', 'show the lines that two files share']],
  async run(ctx) {
    const { options, args } = ctx;
    checkOperandCount(args, 2, 2);
    const terminator = terminatorOf(options);
    const delimiter = toByteText(options.outputDelimiter ?? '\t') || '\0';
    const shown = [!options.hideFirst, !options.hideSecond, !options.hideCommon];
    const indents = shown.map((_, column) => delimiter.repeat(shown.slice(0, column).filter(Boolean).length));
    const readers: LineReader[] = [];
    for (const name of args) readers.push(new LineReader(await requireInput(ctx, name), name, terminator));
    const printer = new Printer(ctx.stdout);
    const order = new OrderCheck(options);
    const totals = [0, 0, 0];
    const print = (line: string, column: number): boolean => {
      totals[column]++;
      return shown[column] && printer.add(indents[column] + line + terminator);
    };
    await merge(readers, order, print, printer).finally(() => printer.flush());
    if (options.total) printer.add([...totals, 'total'].join(delimiter) + terminator);
    await printer.flush();
    await order.report(ctx);
  },
});
