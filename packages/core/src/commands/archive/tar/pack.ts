import { CommandError } from '../../../command/errors.ts';
import { parseDate } from '../../../format/parse-date.ts';
import { isSameFile, type Stat } from '../../../fs/file-system.ts';
import { applyMode } from '../../../fs/mode.ts';
import { joinPath, trimSlashes } from '../../../fs/path.ts';
import { ownerName, parseOwner } from '../../files/describe.ts';
import { Collector, type Found } from '../collector.ts';
import type { TarMember } from './format.ts';
import type { Listing } from './listing.ts';
import { fatal, type Operand, orFatal, readExclusions, type TarContext } from './options.ts';
import { compileTransforms } from './rename.ts';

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

  async *members(operands: readonly Operand[], archive?: Stat): AsyncGenerator<TarMember> {
    const { ctx } = this;
    const { options } = ctx;
    const excludes = await readExclusions(ctx);
    const rename = compileTransforms(options.transform);
    const mtimeMs = await this.fixedTime();
    const collector = new Collector(ctx.fs, {
      recursive: !options.noRecursion,
      follow: options.dereference,
      hardLinks: true,
      accepts: async (name, stat) => {
        if (excludes(name)) return false;
        if (!archive || stat.type !== 'file' || !isSameFile(stat, archive)) return true;
        await ctx.warn(`${name}: archive cannot contain itself; not dumped`);
        return false;
      },
      onError: (name, action, { message }) => ctx.fail(`${name}: Cannot ${action}: ${message}`),
    });
    for (const { name, directory } of operands) {
      await this.warnOfPrefix(name);
      for await (const found of collector.collect(
        name.startsWith('/') ? name : joinPath(directory, name),
        trimSlashes(name),
      )) {
        const bare = rename(trimSlashes(found.name).replace(UNSAFE_PREFIX, '') || '.');
        const [[user, uid], [group, gid]] = [
          this.owner(options.owner, found.stat.uid),
          this.owner(options.group, found.stat.gid),
        ];
        const target =
          found.type === 'hardlink' ? rename(found.target?.replace(UNSAFE_PREFIX, '') ?? '') : found.target;
        const name = found.type === 'directory' ? joinPath(bare, '') : bare;
        if (Math.floor(found.mtimeMs / 1000) * 1000 <= (this.stored.get(name) ?? -Infinity)) continue;
        const member = {
          ...found,
          name,
          target,
          user,
          uid,
          group,
          gid,
          mode: this.mode(found),
          mtimeMs: mtimeMs ?? found.mtimeMs,
        };
        await this.listing.show({ ...member, name: found.name });
        yield member;
        if (options.removeFiles) this.packed.push(found);
      }
    }
  }

  private async warnOfPrefix(name: string): Promise<void> {
    const [prefix] = UNSAFE_PREFIX.exec(name) ?? [];
    if (!prefix || this.removedPrefixes.has(prefix)) return;
    this.removedPrefixes.add(prefix);
    await this.ctx.warn(`Removing leading \`${prefix}' from member names`);
  }

  private async fixedTime(): Promise<number | undefined> {
    const { options, fs, env } = this.ctx;
    const { mtime } = options;
    if (mtime === undefined) return undefined;
    if (/^[./]/.test(mtime)) return (await orFatal(mtime, fs.stat(mtime))).mtimeMs;
    const instant = parseDate(mtime, Date.now(), env.get('TZ'));
    if (!instant) throw new CommandError(`invalid date '${mtime}'`);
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
