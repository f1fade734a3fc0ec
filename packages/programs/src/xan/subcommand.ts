// What all of xan's subcommands share: their common options, and reading and writing tables.
import type { ProcessContext } from '@sandbox-shell/core/command/context';
import type { Manual } from '@sandbox-shell/core/command/define';
import { CommandError, UsageError } from '@sandbox-shell/core/command/errors';
import { openInput } from '@sandbox-shell/core/command/inputs';
import type { OptionTable, OptionValues } from '@sandbox-shell/core/command/options';
import { checkLimit } from '@sandbox-shell/core/io/errors';
import { checkWidth } from '../csv/objects.ts';
import { CsvError, formatRecord } from '../csv/records.ts';
import { READING_OPTIONS, readTable } from '../csv/table.ts';
import type { Row } from './expression.ts';

export const COMMON_OPTIONS = {
  output: { short: 'o', value: 'FILE', help: 'write to FILE' },
  noHeaders: { short: 'n', help: 'the first row is data, and columns go by number' },
  delimiter: { short: 'd', value: 'CHAR', help: 'the delimiter of the input, which is otherwise detected' },
  ...READING_OPTIONS,
} as const;

export const SELECT = { select: { short: 's', value: 'COLUMNS', help: 'use only these columns' } } as const;
export const LIMIT = { limit: { short: 'l', value: 'N', help: 'give at most N' } } as const;

export interface Table {
  /** With `--no-headers`, the columns' numbers. */
  readonly header: Row;
  readonly rows: Row[];
}

/** Without a header, none is written. A `summary` has a header even when the input had none. */
export interface TableResult {
  readonly header?: Row;
  readonly summary?: boolean;
  readonly rows: Iterable<Row>;
}

export type Result = TableResult | { readonly text: Iterable<string> };

export class Call<Options = unknown> {
  constructor(
    readonly ctx: ProcessContext,
    readonly options: OptionValues<Options> & OptionValues<typeof COMMON_OPTIONS>,
    readonly args: string[],
  ) {}

  /** The last operand, which may be left out, is the file. */
  async table(path = this.args.at(-1) ?? '-', { most = Infinity, ragged = false } = {}): Promise<Table> {
    const { ctx, options } = this;
    const delimiter = options.delimiter?.replace('\\t', '\t');
    if (delimiter !== undefined && delimiter.length !== 1) throw new UsageError('the delimiter must be one character');
    const bytes = await (await openInput(ctx, path)).bytes();
    const reading = { ...options, delimiter, likelyDelimiter: delimiterOf(path), headerless: options.noHeaders };
    const { records, notices } = readTable(bytes, reading);
    for (const notice of notices) await ctx.warn(`${path}: ${notice}`);
    const rows: Row[] = [];
    try {
      for (const record of records) {
        if (rows.push(ragged ? record.cells : checkWidth(record, (rows[0] ?? record.cells).length)) > most) break;
        const pause = ctx.task.tick();
        if (pause) await pause;
      }
    } catch (error) {
      throw error instanceof CsvError ? new CommandError(`${path}: ${error.message}`) : error;
    }
    return { header: (options.noHeaders ? rows[0]?.map((_, i) => String(i)) : rows.shift()) ?? [], rows };
  }

  async filter(rows: Row[], keeps: (row: Row, index: number) => boolean): Promise<Row[]> {
    const kept: Row[] = [];
    for (let i = 0; i < rows.length; i++) {
      if (keeps(rows[i], i)) kept.push(rows[i]);
      const pause = this.ctx.task.tick();
      if (pause) await pause;
    }
    return kept;
  }

  /** The header, if the input has one, and the rows. */
  allRows({ header, rows }: Table): Row[] {
    return this.options.noHeaders || header.length === 0 ? rows : [header, ...rows];
  }

  async write(result: Result, path = this.options.output): Promise<void> {
    const { ctx } = this;
    const output = path === undefined ? ctx.stdout : undefined;
    let pending = '';
    for (const text of 'text' in result ? result.text : this.lines(result, delimiterOf(path))) {
      pending += text;
      const pause = ctx.task.tick();
      if (pause) await pause;
      if (!output) checkLimit(ctx.system.limits, 'stringLength', pending.length);
      else if (pending.length > BATCH) {
        await output.write(pending);
        pending = '';
      }
    }
    // A file is written only once all went well, because it may be the input too.
    await (path === undefined ? ctx.stdout.write(pending) : ctx.fs.writeFile(path, pending));
  }

  private *lines({ header, summary, rows }: TableResult, delimiter: string): Generator<string> {
    if (header?.length && (summary || !this.options.noHeaders)) yield formatRecord(header, delimiter);
    for (const row of rows) yield formatRecord(row, delimiter);
  }
}

const BATCH = 65_536;
const delimiterOf = (path = ''): string => (/\.(tsv|tab)$/i.test(path) ? '\t' : ',');

/** `usage` gives the number of operands. A last `[FILE]` is always filled in, with `-` if need be. */
export interface Subcommand<Options = OptionTable> extends Manual<Options> {
  readonly usage: string;
  run(call: Call<Options>): Promise<Result>;
}

export const subcommand = <const Options extends OptionTable = Record<never, never>>(
  definition: Subcommand<Options>,
): Subcommand => definition as unknown as Subcommand;

export function count(text: string | undefined, otherwise: number): number {
  if (text !== undefined && !/^\d+$/.test(text)) throw new UsageError(`"${text}" is not a count`);
  return text === undefined ? otherwise : Number(text);
}
