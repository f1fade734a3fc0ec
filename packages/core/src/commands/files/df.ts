import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { quoteNameIfNeeded, quoteValue } from '../../format/quote.ts';
import { humanSize, parseSize } from '../../format/size.ts';
import { attempt } from './operands.ts';
import { alignRows } from './table.ts';
import { chosenUnit, sizeFormat, UNIT_OPTIONS } from './units.ts';
import { allVolumes, type Volume, volumeOf } from './volumes.ts';

const ALL_FIELDS = 'source,fstype,itotal,iused,iavail,ipcent,size,used,avail,pcent,file,target';

const OPTIONS = {
  all: { short: 'a', help: 'include filesystems of unknown size' },
  ...UNIT_OPTIONS,
  si: { ...UNIT_OPTIONS.si, short: 'H' },
  local: { short: 'l', help: 'show only local filesystems, which all are' },
  kilobytes: { short: 'k', long: [], help: 'count in blocks of 1K' },
  megabytes: { short: 'm', long: [], help: 'count in blocks of 1M' },
  blockSize: { short: 'B', value: 'SIZE', help: 'count in blocks of SIZE' },
  inodes: { short: 'i', help: 'count files instead of bytes' },
  portability: { short: 'P', help: 'use the POSIX headings' },
  printType: { short: 'T', help: 'show the type of each filesystem' },
  type: { short: 't', value: 'TYPE', repeat: true, help: 'show only this type' },
  excludeType: { short: 'x', value: 'TYPE', repeat: true, help: 'leave out this type' },
  output: { value: 'FIELDS', implied: ALL_FIELDS, help: `show these of ${ALL_FIELDS}` },
  total: { help: 'add a total' },
} as const;

type Context = CommandContext<typeof OPTIONS>;
type Row = Volume & { readonly file: string };

interface Column {
  readonly heading: string;
  readonly width: number;
  readonly left?: boolean;
  cell(row: Row): string;
}

export const df = defineCommand({
  name: 'df',
  summary: 'Show how much space is used and free',
  usage: '[FILE]...',
  description: "The size of the files in memory is the shell's storage limit.",
  options: OPTIONS,
  examples: [['df -h', 'see how much room is left']],
  async run(ctx) {
    const columns = chooseColumns(ctx);
    const rows = await findRows(ctx);
    if (rows.length === 0 && ctx.args.length === 0) throw new CommandError('no file systems processed');
    if (rows.length === 0) return 1;
    const cells = rows.map((row) => columns.map(({ cell }) => cell(row)));
    if (ctx.options.total) cells.push(columns.map(({ cell }) => cell(totalOf(rows))).with(0, 'total'));
    const headings = columns.map(({ heading, width, left }) =>
      left ? heading.padEnd(width) : heading.padStart(width),
    );
    const lines = alignRows([headings, ...cells], (index) => columns[index].left === true);
    await ctx.stdout.write(lines.map((line) => `${line.trimEnd()}\n`).join(''));
  },
});

async function findRows(ctx: Context): Promise<Row[]> {
  const { args, options } = ctx;
  const listed = args.length > 0 ? [] : allVolumes(ctx).filter(({ bytes }) => bytes > 0 || options.all);
  const rows = listed.map((volume) => ({ ...volume, file: '-' }));
  for (const file of args) {
    const volume = await attempt(ctx, quoteNameIfNeeded(file), volumeOf(ctx, file));
    if (volume) rows.push({ ...volume, file });
  }
  return rows.filter(
    ({ kind }) => !options.excludeType.includes(kind) && (options.type.length === 0 || options.type.includes(kind)),
  );
}

function totalOf(rows: readonly Row[]): Row {
  const sum = (key: 'bytes' | 'usedBytes' | 'files' | 'usedFiles'): number =>
    rows.reduce((total, row) => total + row[key], 0);
  const sums = { bytes: sum('bytes'), usedBytes: sum('usedBytes'), files: sum('files'), usedFiles: sum('usedFiles') };
  return { point: '-', kind: '-', file: '-', readOnly: false, ...sums };
}

const percent = (used: number, all: number): string => (all === 0 ? '-' : `${Math.ceil((used * 100) / all)}%`);

function chooseColumns(ctx: Context): Column[] {
  const { options } = ctx;
  const unit = chosenUnit(ctx) ?? '1024';
  const size = sizeFormat(unit);
  const block = parseSize(unit);
  const count = block ? String : size;
  const posix = options.portability && block !== undefined;
  const blocks = block && `${posix ? block : block < 1024 ? `${block}B` : humanSize(block).replace('.0', '')}-blocks`;
  const columns = new Map<string, Column>([
    ['source', { heading: 'Filesystem', width: 14, left: true, cell: (row) => row.kind }],
    ['fstype', { heading: 'Type', width: 4, left: true, cell: (row) => row.kind }],
    ['itotal', { heading: 'Inodes', width: 5, cell: (row) => count(row.files) }],
    ['iused', { heading: 'IUsed', width: 5, cell: (row) => count(row.usedFiles) }],
    ['iavail', { heading: 'IFree', width: 5, cell: (row) => count(row.files - row.usedFiles) }],
    ['ipcent', { heading: 'IUse%', width: 4, cell: (row) => percent(row.usedFiles, row.files) }],
    ['size', { heading: blocks || 'Size', width: 5, cell: (row) => size(row.bytes) }],
    ['used', { heading: 'Used', width: 5, cell: (row) => size(row.usedBytes) }],
    [
      'avail',
      {
        heading: block && !options.output ? 'Available' : 'Avail',
        width: 5,
        cell: (row) => size(row.bytes - row.usedBytes),
      },
    ],
    ['pcent', { heading: posix ? 'Capacity' : 'Use%', width: 4, cell: (row) => percent(row.usedBytes, row.bytes) }],
    ['file', { heading: 'File', width: 0, left: true, cell: (row) => row.file }],
    ['target', { heading: 'Mounted on', width: 0, left: true, cell: (row) => row.point }],
  ]);
  const figures = options.inodes ? 'itotal,iused,iavail,ipcent' : 'size,used,avail,pcent';
  return (options.output ?? `source,${options.printType ? 'fstype,' : ''}${figures},target`).split(',').map((field) => {
    const column = columns.get(field);
    if (!column) throw new UsageError(`option --output: field ${quoteValue(field)} unknown`);
    return column;
  });
}
