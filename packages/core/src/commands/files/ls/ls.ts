import { defineCommand } from '../../../command/define.ts';
import { quoteName, quoteNameIfNeeded } from '../../../format/quote.ts';
import { createStat, isSameFile, type Stat } from '../../../fs/file-system.ts';
import { joinPath } from '../../../fs/path.ts';
import { asSystemError } from '../../../io/errors.ts';
import { diskUsage } from '../describe.ts';
import { type Entry, sortEntries } from './entry.ts';
import { LS_OPTIONS, type LsContext } from './options.ts';
import { render, showName } from './render.ts';
import { readSettings, type Settings } from './settings.ts';

export const ls = defineCommand({
  name: 'ls',
  summary: 'List files',
  usage: '[FILE]...',
  options: LS_OPTIONS,
  failureStatus: 2,
  examples: [
    ['ls -lah', 'show everything here, in detail'],
    ['ls -t | head -1', 'name the newest file'],
  ],
  run: (ctx) => new Listing(ctx, readSettings(ctx)).run(),
});

class Listing {
  /** 1 after trouble below an operand. Trouble with an operand itself is a failure. */
  private status = 0;
  private started = false;

  constructor(
    private readonly ctx: LsContext,
    private readonly settings: Settings,
  ) {}

  async run(): Promise<number> {
    const { args, options } = this.ctx;
    const operands: Entry[] = [];
    for (const name of args.length > 0 ? args : ['.']) {
      try {
        operands.push(await this.operand(name));
      } catch (error) {
        await this.ctx.fail(`cannot access ${quoteName(name)}: ${asSystemError(error).message}`);
      }
    }
    sortEntries(operands, this.ctx, this.settings);
    const opens = ({ stat }: Entry): boolean => stat.type === 'directory' && !options.directory;
    const files = operands.filter((entry) => !opens(entry));
    await this.print(render(files, this.ctx, this.settings, operands));
    for (const { name, stat } of operands.filter(opens)) await this.listDirectory(name, stat, []);
    return this.status;
  }

  private async operand(name: string): Promise<Entry> {
    const { fs, options } = this.ctx;
    if (options.dereference || options.dereferenceCommandLine) return { name, stat: await fs.stat(name) };
    const entry = await this.withTarget(name, name, await fs.lstat(name));
    const showsLinks = options.directory || this.settings.layout === 'long' || this.settings.marks === 'classify';
    return !showsLinks && entry.target?.stat?.type === 'directory' ? { name, stat: entry.target.stat } : entry;
  }

  private async withTarget(name: string, path: string, stat: Stat): Promise<Entry> {
    if (stat.type !== 'symlink') return { name, stat };
    const { fs, options } = this.ctx;
    const target = { name: await fs.readLink(path), stat: await fs.probe(path) };
    return options.dereference && target.stat ? { name, stat: target.stat } : { name, stat, target };
  }

  private async listDirectory(path: string, stat: Stat, ancestors: readonly Stat[]): Promise<void> {
    const { ctx, settings } = this;
    if (ancestors.some((ancestor) => isSameFile(ancestor, stat)))
      return ctx.fail(`${quoteNameIfNeeded(path)}: not listing already-listed directory`);
    const entries = await this.read(path).catch(async (error) => {
      const message = `cannot open directory ${quoteName(path)}: ${asSystemError(error).message}`;
      this.status = 1;
      await (ancestors.length > 0 ? ctx.warn(message) : ctx.fail(message));
    });
    if (!entries) return;
    if (ctx.options.recursive || ctx.args.length > 1) {
      await ctx.stdout.write(`${this.started ? '\n' : ''}${showName(path, settings)}:\n`);
      this.started = true;
    }
    const used = entries.reduce((sum, entry) => sum + diskUsage(entry.stat), 0);
    const total = settings.layout === 'long' || ctx.options.size ? [`total ${settings.showBlocks(used)}`] : [];
    await this.print(total.concat(render(entries, ctx, settings)));
    for (const child of ctx.options.recursive ? entries : []) {
      if (child.stat.type === 'directory' && child.name !== '.' && child.name !== '..')
        await this.listDirectory(joinPath(path, child.name), child.stat, [...ancestors, stat]);
    }
  }

  private async read(path: string): Promise<Entry[]> {
    const { ctx, settings } = this;
    const entries: Entry[] = [];
    for (const name of ['.', '..'].filter(settings.shows)) entries.push(await this.dotEntry(path, name));
    for (const entry of await ctx.fs.visibleEntries(path)) {
      const { name, stat, sealed } = entry;
      if (!settings.shows(name)) continue;
      entries.push(
        stat.type === 'symlink' && !sealed ? await this.withTarget(name, joinPath(path, name), stat) : entry,
      );
    }
    const needsStat = settings.layout === 'long' || ctx.options.size || /time|size/.test(settings.order);
    for (const { name } of needsStat ? entries.filter(({ sealed }) => sealed) : []) {
      this.status = 1;
      await ctx.warn(`cannot access ${quoteName(joinPath(path, name))}: Permission denied`);
    }
    return sortEntries(entries, ctx, settings);
  }

  private async dotEntry(directory: string, name: string): Promise<Entry> {
    const stat = await this.ctx.fs.probe(joinPath(directory, name));
    return stat ? { name, stat } : { name, stat: createStat('directory', 0, {}), sealed: true };
  }

  private async print(lines: string[]): Promise<void> {
    if (lines.length === 0) return;
    this.started = true;
    await this.ctx.stdout.write(lines.join(this.settings.lineEnd) + this.settings.lineEnd);
  }
}
