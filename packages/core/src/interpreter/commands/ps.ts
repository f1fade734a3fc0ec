import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { basename } from '../../fs/path.ts';
import { processOf } from '../programs.ts';
import type { Running } from '../running.ts';

interface Column {
  readonly title: string;
  /** Negative for a column that is aligned on the left. */
  readonly width: number;
  value(process: Running): string | number;
}

const commandLine = ({ argv }: Running): string => argv?.join(' ') ?? 'bash';

export const ps = defineCommand({
  name: 'ps',
  summary: "List this shell's processes",
  options: {
    all: { short: 'Aaex', long: [], help: 'every process, which is also the default' },
    full: { short: 'fu', long: [], help: 'show the user, the parent and the arguments' },
    format: {
      short: 'o',
      value: 'COLUMNS',
      repeat: true,
      help: 'show these of pid, ppid, user, stat, tty, time, comm and args; NAME=TITLE sets a heading',
    },
    pid: { short: 'p', value: 'PIDS', repeat: true, help: 'only these processes' },
    noHeaders: { help: 'leave out the headings' },
  },
  examples: [['sleep 60 & ps', 'see a background job']],
  rewrite: (args) => args.map((word, i) => (i === 0 && /^[aux]+$/.test(word) ? `-${word}` : word)),
  async run(ctx) {
    const { options, args, system, terminal } = ctx;
    const known = new Map<string, Column>([
      ['pid', { title: 'PID', width: 7, value: ({ pid }) => pid }],
      ['ppid', { title: 'PPID', width: 7, value: ({ parent }) => parent?.pid ?? 1 }],
      ['user', { title: 'USER', width: -8, value: () => system.user }],
      [
        'stat',
        { title: 'STAT', width: -4, value: ({ stoppedBy, task }) => (stoppedBy ? 'T' : task === ctx.task ? 'R' : 'S') },
      ],
      ['tty', { title: 'TTY', width: -8, value: () => (terminal ? 'pts/0' : '?') }],
      ['time', { title: 'TIME', width: 8, value: () => '00:00:00' }],
      ['comm', { title: 'COMMAND', width: -15, value: ({ argv }) => basename(argv?.[0] ?? 'bash') }],
      ['args', { title: 'COMMAND', width: -27, value: commandLine }],
      ['cmd', { title: 'CMD', width: -27, value: commandLine }],
    ]);
    const wanted =
      options.format.join(',') || (options.full ? 'user=UID,pid,ppid,tty,time,cmd' : 'pid,tty,time,comm=CMD');
    const columns = wanted.split(/[, ]/).map((spec): Column => {
      const [name, title] = spec.split('=');
      const column = known.get(name);
      if (!column) throw new UsageError(`unknown user-defined format specifier "${name}"`);
      return { ...column, title: title ?? column.title };
    });
    const pids = [...options.pid, ...args].flatMap((list) => list.split(/[, ]/));
    if (pids.some((pid) => !/^\d+$/.test(pid))) throw new UsageError('process ID list syntax error');
    const processes = [...processOf(ctx).table.values()].filter(
      ({ pid }) => pids.length === 0 || pids.includes(`${pid}`),
    );
    const row = (cell: (column: Column) => string): string =>
      `${columns
        .map((column) => (column.width < 0 ? cell(column).padEnd(-column.width) : cell(column).padStart(column.width)))
        .join(' ')
        .trimEnd()}\n`;
    if (!options.noHeaders && columns.some(({ title }) => title)) await ctx.stdout.write(row(({ title }) => title));
    await ctx.stdout.write(processes.map((process) => row(({ value }) => `${value(process)}`)).join(''));
    return Number(processes.length === 0);
  },
});
