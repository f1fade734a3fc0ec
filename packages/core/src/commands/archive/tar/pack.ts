import { CommandError } from '../../../command/errors.ts';
import { parseDate } from '../../../format/parse-date.ts';
import { isSameFile, type Stat } from '../../../fs/file-system.ts';
import { applyMode } from '../../../fs/mode.ts';
import { joinPath, trimSlashes } from '../../../fs/path.ts';
import { ownerName, parseOwner } from '../../files/describe.ts';
import { Collector, type CollectPolicy, type Found } from '../collector.ts';
import type { TarMember } from './format.ts';
import type { Listing } from './listing.ts';
import { fatal, orFatal, type TarContext } from './options.ts';
import { Renamer } from './rename.ts';
import type { Selection } from './selection.ts';

/** The start of a name that would lead out of the directory where it is extracted. */
const UNSAFE_PREFIX = /^(?:.*\/)?\.\.(?:\/+|$)|^\/+/s;

/** Finds the members that the operands stand for, as the options would have them stored. */
export class Packer {
  /** For `--remove-files`. */
  readonly packed: Found[] = [];
  /** The time of each member that the archive has already, for `--update`. */
  readonly stored = new Map<string, number>();
  private readonly removedPrefixes = new Set<string>();

  constructor(
    private readonly ctx: TarContext,
    private readonly listing: Listing,
  ) {}

  async *members(selection: Selection, archive?: Stat): AsyncGenerator<TarMember> {
    const { ctx } = this;
    const { options, fs } = ctx;
    const renamer = new Renamer(ctx);
    const mtimeMs = await this.parseTime(options.mtime);
    const sinceMs = (await this.parseTime(options.newer ?? options.newerMtime)) ?? -Infinity;
    let enters: CollectPolicy['enters'];
    const collector = new Collector(fs, {
      follow: options.dereference,
      hardLinks: !options.hardDereference,
      enters: (stat) => enters(stat),
      accepts: async (name, stat) => !selection.excludes(name) && !(await this.isArchive(name, stat, archive)),
      onError: (name, action, { message }) =>
        options.ignoreFailedRead
          ? ctx.warn(`${name}: Warning: Cannot ${action}: ${message}`)
          : ctx.fail(`${name}: Cannot ${action}: ${message}`),
    });
    for (const { name, directory, rules } of selection.operands) {
      const path = name.startsWith('/') ? name : joinPath(directory, name);
      const device = (await fs.probe(path))?.dev;
      enters = ({ dev }) => rules.recursion && (dev === device || !options.oneFileSystem);
      await this.warnOfPrefix(name);
      for await (const found of collector.collect(path, trimSlashes(name))) {
        const member = renamer.rename({ ...this.describe(found), mtimeMs: mtimeMs ?? found.mtimeMs });
        if (Math.floor(found.mtimeMs / 1000) * 1000 <= (this.stored.get(member.name) ?? -Infinity)) continue;
        const changedMs = Math.max(found.mtimeMs, options.newer === undefined ? -Infinity : found.stat.ctimeMs);
        if (found.type !== 'directory' && changedMs < sinceMs) continue;
        await this.listing.show(options.showTransformedNames ? member : { ...member, name: found.name });
        yield member;
        if (options.removeFiles) this.packed.push(found);
      }
    }
  }

  private describe(found: Found): TarMember {
    const { owner, group: groupSpec, absoluteNames } = this.ctx.options;
    const safe = (name: string): string => (absoluteNames ? name : name.replace(UNSAFE_PREFIX, '') || '.');
    const [user, uid] = this.owner(owner, found.stat.uid);
    const [group, gid] = this.owner(groupSpec, found.stat.gid);
    const target = found.type === 'hardlink' ? safe(found.target ?? '') : found.target;
    return { ...found, name: safe(found.name), target, user, uid, group, gid, mode: this.mode(found) };
  }

  private async isArchive(name: string, stat: Stat, archive?: Stat): Promise<boolean> {
    if (!archive || stat.type !== 'file' || !isSameFile(stat, archive)) return false;
    await this.ctx.warn(`${name}: archive cannot contain itself; not dumped`);
    return true;
  }

  private async warnOfPrefix(name: string): Promise<void> {
    const [prefix] = UNSAFE_PREFIX.exec(name) ?? [];
    if (!prefix || this.ctx.options.absoluteNames || this.removedPrefixes.has(prefix)) return;
    this.removedPrefixes.add(prefix);
    await this.ctx.warn(`Removing leading \`${prefix}' from member names`);
  }

  /** A date, or the path of a file that has the time. */
  private async parseTime(text: string | undefined): Promise<number | undefined> {
    const { fs, env } = this.ctx;
    if (text === undefined) return undefined;
    if (/^[./]/.test(text)) return (await orFatal(text, fs.stat(text))).mtimeMs;
    const instant = parseDate(text, Date.now(), env.get('TZ'));
    if (!instant) throw new CommandError(`invalid date '${text}'`);
    return instant.epochMs;
  }

  private mode({ mode, type }: Found): number {
    const { options, fs } = this.ctx;
    const changed =
      options.mode === undefined
        ? mode
        : applyMode(options.mode, mode, { umask: fs.umask, directory: type === 'directory' });
    if (changed === undefined) throw fatal('Invalid mode given on option');
    return changed;
  }

  private owner(spec: string | undefined, actual: number): [name: string, id: number] {
    const [word = String(actual), number = word] = spec?.split(':') ?? [];
    const id = parseOwner(this.ctx, number) ?? actual;
    const name = /^\+?\d+$/.test(word) ? ownerName(this.ctx, id).replace(/^\d+$/, '') : word;
    return [this.ctx.options.numericOwner ? '' : name, id];
  }
}
