import { defineCommand } from '../../../command/define.ts';
import { escapeUnprintable } from '../../../format/quote.ts';
import { strftime } from '../../../format/time.ts';
import type { Stat } from '../../../fs/file-system.ts';
import { FileColors } from '../colors.ts';
import { modeString, octalMode, ownerName, typeMark } from '../describe.ts';
import { OPTIONS, type TreeContext } from './options.ts';
import { type Branch, Scanner } from './scanner.ts';

// The stem has no-break spaces, as the original's has.
const UNICODE_LINES = { fork: '├── ', corner: '└── ', stem: '│\u00a0\u00a0 ', blank: '    ' };
const ASCII_LINES = { fork: '|-- ', corner: '`-- ', stem: '|   ', blank: '    ' };
const NO_LINES = { fork: '', corner: '', stem: '', blank: '' };
const HALF_A_YEAR_MS = 183 * 86_400_000;

export const tree = defineCommand({
  name: 'tree',
  summary: 'Draw directories and all that they hold',
  usage: '[DIRECTORY]...',
  options: OPTIONS,
  examples: [
    ['tree', 'draw this directory'],
    ['tree -L 2 --dirsfirst /', 'draw two levels from the root'],
  ],
  async run(ctx) {
    const { options } = ctx;
    const scanner = new Scanner(ctx);
    const painter = new Painter(ctx);
    const output = options.output === undefined ? ctx.stdout : await ctx.fs.openWrite(options.output);
    const roots: Branch[] = [];
    const paths = ctx.args.length > 0 ? ctx.args : ['.'];
    for (const path of paths) {
      const root = await scanner.scan(path);
      if (root) roots.push(root);
      if (!options.json) await output.write(root ? painter.draw(root) : `${path}  [error opening dir]\n`);
    }
    const counts = count(roots);
    if (options.json) {
      const report = options.noreport ? [] : [{ type: 'report', directories: counts.directories, files: counts.files }];
      await output.write(
        `${JSON.stringify([...roots.map((root) => toJson(ctx, root)), ...report], null, options.noIndent ? 0 : 2)}\n`,
      );
    } else if (!options.noreport) await output.write(painter.report(counts));
    return roots.length < paths.length || scanner.troubled ? 2 : 0;
  },
});

interface Counts {
  directories: number;
  files: number;
  size: number;
}

function count(roots: readonly Branch[]): Counts {
  // An operand counts as a directory only if something in it is shown.
  const all = roots.filter(({ isDirectory, children }) => !isDirectory || children.length > 0);
  for (const branch of all) for (const child of branch.children) all.push(child);
  const directories = all.filter(({ isDirectory }) => isDirectory).length;
  return { directories, files: all.length - directories, size: roots.reduce((sum, { size }) => sum + size, 0) };
}

function toJson(ctx: TreeContext, { stat, name, path, target, size, children, problem }: Branch): object {
  const { options } = ctx;
  return {
    type: stat.type === 'symlink' ? 'link' : stat.type,
    name: options.fullPath ? path : name,
    target,
    ...(options.permissions && { mode: octalMode(stat.mode), prot: modeString(stat) }),
    ...(options.user && { user: ownerName(ctx, stat.uid) }),
    ...(options.group && { group: ownerName(ctx, stat.gid) }),
    ...((options.size || options.du || options.human) && { size: options.human ? shortSize(size).trim() : size }),
    time: timeOf(ctx, stat),
    error: problem,
    contents: children.length > 0 ? children.map((child) => toJson(ctx, child)) : undefined,
  };
}

function timeOf({ options, env }: TreeContext, { mtimeMs }: Stat): string | undefined {
  if (!options.date && options.timefmt === undefined) return undefined;
  const isRecent = mtimeMs <= Date.now() && mtimeMs > Date.now() - HALF_A_YEAR_MS;
  return strftime(options.timefmt ?? (isRecent ? '%b %e %R' : '%b %e  %Y'), mtimeMs, env.get('TZ'));
}

function shortSize(bytes: number): string {
  const power = Math.floor(Math.log2(bytes || 1) / 10);
  const amount = bytes / 1024 ** power;
  return (power === 0 ? String(bytes) : amount.toFixed(amount < 10 ? 1 : 0) + ' KMGTP'[power]).padStart(4);
}

class Painter {
  private readonly lines: typeof NO_LINES;
  private readonly colors?: FileColors;

  constructor(private readonly ctx: TreeContext) {
    const { noIndent, charset = 'utf-8', color, noColor, output } = ctx.options;
    this.lines = noIndent ? NO_LINES : /^utf-?8$/i.test(charset) ? UNICODE_LINES : ASCII_LINES;
    if (color || (ctx.stdout.terminal && !noColor && output === undefined)) this.colors = new FileColors(ctx.env);
  }

  draw(branch: Branch, indent = ''): string {
    const { fork, corner, stem, blank } = this.lines;
    const below = branch.children.map((child, index, { length }) =>
      index < length - 1
        ? indent + fork + this.draw(child, indent + stem)
        : indent + corner + this.draw(child, indent + blank),
    );
    return `${this.label(branch)}\n${below.join('')}`;
  }

  report({ directories, files, size }: Counts): string {
    const { options } = this.ctx;
    const used = options.du ? ` ${this.size(size)}${options.human ? '' : ' bytes'} used in ` : '';
    const fileCount = options.directories ? '' : `, ${files} file${files === 1 ? '' : 's'}`;
    return `\n${used}${directories} director${directories === 1 ? 'y' : 'ies'}${fileCount}\n`;
  }

  private label({ name, path, stat, target, targetStat, size, problem }: Branch): string {
    const { ctx } = this;
    const { options } = ctx;
    const details = [
      options.permissions && modeString(stat),
      options.user && ownerName(ctx, stat.uid).padEnd(8),
      options.group && ownerName(ctx, stat.gid).padEnd(8),
      (options.size || options.human || options.du) && this.size(size),
      timeOf(ctx, stat),
    ].filter(Boolean);
    const shown = targetStat ?? stat;
    return [
      details.length > 0 ? `[${details.join(' ')}]  ` : '',
      this.name(options.fullPath ? path : name, stat),
      target === undefined ? '' : ` -> ${this.name(target, targetStat)}`,
      options.classify && !options.directories && shown.type !== 'symlink' ? typeMark(shown) : '',
      problem ? `  [${problem}]` : '',
    ].join('');
  }

  private size(bytes: number): string {
    return this.ctx.options.human ? shortSize(bytes) : String(bytes).padStart(11);
  }

  private name(name: string, stat: Stat | undefined): string {
    const printable = this.ctx.options.literal ? name : name.replace(/\p{Cc}/gu, escapeUnprintable);
    const text = this.ctx.options.quote ? `"${printable}"` : printable;
    return this.colors?.paint(text, name, stat) ?? text;
  }
}
