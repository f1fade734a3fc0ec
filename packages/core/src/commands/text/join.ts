import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { checkOperandCount, requireInput, terminatorOf, zeroTerminated } from './arguments.ts';
import { foldCase, Printer, readable, toByteText } from './byte-text.ts';
import { LineReader } from './line-reader.ts';
import { OrderCheck, orderOptions } from './order-check.ts';

const options = {
  also: { short: 'a', long: [], value: '1|2', repeat: true, help: 'also print the unpaired lines of this file' },
  only: { short: 'v', long: [], value: '1|2', repeat: true, help: 'print only the unpaired lines of this file' },
  empty: { short: 'e', long: [], value: 'STRING', help: 'print STRING for a missing field' },
  ignoreCase: { short: 'i', help: 'treat upper and lower case alike' },
  firstField: { short: '1', long: [], value: 'FIELD', help: 'join on this field of FILE1' },
  secondField: { short: '2', long: [], value: 'FIELD', help: 'join on this field of FILE2' },
  field: { short: 'j', long: [], value: 'FIELD', help: 'join on this field of both files' },
  format: { short: 'o', long: [], value: 'LIST', repeat: true, help: 'print these fields, such as 0,1.2,2.3; or auto' },
  separator: { short: 't', long: [], value: 'CHAR', help: 'fields are separated by CHAR, not by blanks' },
  header: { help: 'the first line of each file is a heading' },
  ...orderOptions,
  zeroTerminated,
} as const;

type Context = CommandContext<typeof options>;

interface Row {
  readonly fields: readonly string[];
  readonly key: string;
}

/** Counted from zero. Without a side, it is the field that the files are joined on. */
interface Column {
  readonly side?: number;
  readonly field: number;
}

type Layout = (first: Row | undefined, second: Row | undefined) => string;

function parseField(text: string): number {
  if (!/^\+?0*[1-9]\d*$/.test(text)) throw new CommandError(`invalid field number: ${quoteValue(text)}`);
  return Number(text) - 1;
}

function parseSide(text: string): number {
  if (text !== '1' && text !== '2') throw new CommandError(`invalid field number: ${quoteValue(text)}`);
  return Number(text) - 1;
}

function parseColumn(text: string): Column {
  if (text === '0') return { field: 0 };
  if (!/^[012]/.test(text)) throw new CommandError(`invalid file number in field spec: ${quoteValue(text)}`);
  if (!/^[12]\./.test(text)) throw new CommandError(`invalid field specifier: ${quoteValue(text)}`);
  return { side: parseSide(text[0]), field: parseField(text.slice(2)) };
}

function parseSeparator(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const separator = text === '\\0' ? '\0' : toByteText(text) || '\n';
  if (separator.length > 1) throw new CommandError(`multi-character tab ${quoteValue(text)}`);
  return separator;
}

/** One of the two files, with the row that is next in it. */
class Side {
  row?: Row;
  private lineNumber = 0;

  constructor(
    private readonly index: number,
    private readonly reader: LineReader,
    private readonly parse: (line: string) => Row,
    private readonly order: OrderCheck,
  ) {}

  /** Tells whether the next row was at hand. If not, await `fetch`. */
  step(): boolean {
    const line = this.reader.take();
    if (line !== undefined) this.accept(line);
    return line !== undefined;
  }

  async fetch(): Promise<void> {
    const line = await this.reader.fetch();
    if (line === undefined) this.row = undefined;
    else this.accept(line);
  }

  private accept(line: string): void {
    const row = this.parse(line);
    this.lineNumber++;
    if (this.row && this.row.key > row.key && this.order.watches(this.index)) {
      this.order.complain(this.index, `${this.reader.name}:${this.lineNumber}: is not sorted: ${readable(line)}`);
    }
    this.row = row;
  }
}

function createParser(keyField: number, separator: string | undefined, ignoreCase: boolean): (line: string) => Row {
  return (line) => {
    const text = separator === undefined ? line.replace(/^[ \t\n]+/, '') : line;
    const fields = text === '' ? [] : text.split(separator ?? /[ \t\n]+/);
    const key = fields[keyField] ?? '';
    return { fields, key: ignoreCase ? foldCase(key) : key };
  };
}

function createLayout(ctx: Context, keyFields: number[], separator: string, firstRows: (Row | undefined)[]): Layout {
  const { format, empty = '' } = ctx.options;
  const filler = toByteText(empty);
  const terminator = terminatorOf(ctx.options);
  const widths = format.includes('auto') ? firstRows.map((row) => row?.fields.length ?? 0) : undefined;
  const columns = format.flatMap((list) => (list === 'auto' ? [] : list.split(/[, \t]/).map(parseColumn)));
  const others = (row: Row | undefined, side: number): string => {
    let text = '';
    for (let field = 0; field < (widths?.[side] ?? row?.fields.length ?? 0); field++) {
      if (field !== keyFields[side]) text += separator + (row?.fields[field] || filler);
    }
    return text;
  };
  return (first, second) => {
    const key = (first ? first.fields[keyFields[0]] : second?.fields[keyFields[1]]) || filler;
    if (columns.length === 0) return key + others(first, 0) + others(second, 1) + terminator;
    const cell = ({ side, field }: Column): string =>
      side === undefined ? key : (side === 0 ? first : second)?.fields[field] || filler;
    return columns.map(cell).join(separator) + terminator;
  };
}

async function joinRows(
  ctx: Context,
  sides: Side[],
  order: OrderCheck,
  layout: Layout,
  printer: Printer,
): Promise<void> {
  const { also, only } = ctx.options;
  const unpairedSides = [...also, ...only].map(parseSide);
  const [left, right] = sides;
  while (left.row || right.row) {
    if (left.row && left.row.key === right.row?.key) {
      const { key } = left.row;
      const groups: Row[][] = [[], []];
      for (const [i, side] of sides.entries()) {
        while (side.row?.key === key) {
          groups[i].push(side.row);
          if (!side.step()) await side.fetch();
        }
      }
      if (only.length > 0) continue;
      for (const first of groups[0]) {
        for (const second of groups[1]) if (printer.add(layout(first, second))) await printer.flush();
      }
      continue;
    }
    const behind = !right.row || (left.row && left.row.key < right.row.key) ? 0 : 1;
    const bothRemain = left.row && right.row;
    if (unpairedSides.includes(behind)) {
      if (printer.add(behind === 0 ? layout(left.row, undefined) : layout(undefined, right.row))) await printer.flush();
    }
    if (!sides[behind].step()) await sides[behind].fetch();
    if (bothRemain) order.sawUnpaired = true;
  }
}

export const join = defineCommand({
  name: 'join',
  summary: 'Pair the lines of two sorted files that share a field',
  usage: 'FILE1 FILE2',
  options,
  examples: [['join -t, names.csv ages.csv', 'combine two tables by their first column']],
  async run(ctx) {
    const { firstField, secondField, field = '1', ignoreCase, header } = ctx.options;
    checkOperandCount(ctx.args, 2, 2);
    if (ctx.args.every((name) => name === '-')) throw new CommandError('both files cannot be standard input');
    const keyFields = [firstField ?? field, secondField ?? field].map(parseField);
    const separator = parseSeparator(ctx.options.separator);
    const order = new OrderCheck(ctx.options);
    const sides: Side[] = [];
    for (const [i, name] of ctx.args.entries()) {
      const reader = new LineReader(await requireInput(ctx, name), name, terminatorOf(ctx.options));
      sides.push(new Side(i, reader, createParser(keyFields[i], separator, ignoreCase), order));
    }
    for (const side of sides) await side.fetch();
    const firstRows = sides.map(({ row }) => row);
    const layout = createLayout(ctx, keyFields, separator ?? ' ', firstRows);
    const printer = new Printer(ctx.stdout);
    if (header && firstRows.some(Boolean)) {
      printer.add(layout(firstRows[0], firstRows[1]));
      for (const side of sides) {
        side.row = undefined;
        if (!side.step()) await side.fetch();
      }
    }
    await joinRows(ctx, sides, order, layout, printer).finally(() => printer.flush());
    await order.report(ctx);
  },
});
