import type { ProcessContext } from '../../command/context.ts';
import { isSameFile, type Stat } from '../../fs/file-system.ts';
import type { DirectoryEntry } from '../../fs/files.ts';
import { basename, joinPath } from '../../fs/path.ts';
import { asSystemError, SystemError } from '../../io/errors.ts';
import type { MaybePromise } from '../../io/maybe.ts';

export interface Entry {
  readonly path: string;
  readonly name: string;
  /** 0 for a starting point. */
  readonly depth: number;
  /** Of the target, where a link was followed. */
  readonly stat: Stat;
  readonly parent?: Entry;
}

/** `skip` keeps the walk out of a directory, and `stop` ends it. */
export type Verdict = 'continue' | 'skip' | 'stop';

export interface Visitor {
  /** Which symbolic links are followed. A broken one is visited as a link. */
  readonly follow: 'none' | 'roots' | 'all';
  /** Names and types are enough, which even a directory that cannot be searched gives. */
  readonly needsNoStat?: boolean;
  enter(entry: Entry): MaybePromise<Verdict>;
  /** Called after the contents of each directory that was entered. */
  leave?(entry: Entry): MaybePromise<Verdict>;
  failed(path: string, error: SystemError): Promise<void>;
  /** A link leads to a directory that the walk is already in. The entry is not visited. */
  looped(entry: Entry, ancestor: Entry): Promise<void>;
}

/** Visits `root` and all below it, depth first and in name order. Gives false if the visitor stopped the walk. */
export async function walk(ctx: ProcessContext, root: string, visitor: Visitor): Promise<boolean> {
  const attempt = <T>(path: string, operation: Promise<T>): Promise<T | undefined> =>
    operation.catch((error) => visitor.failed(path, asSystemError(error)).then(() => undefined));

  const target = (path: string, link: Stat): Promise<Stat> =>
    ctx.fs.stat(path).catch((error) => {
      if (!['ENOENT', 'ENOTDIR'].includes(asSystemError(error).code)) throw error;
      return link;
    });

  async function visitAll(children: DirectoryEntry[], parent?: Entry): Promise<boolean> {
    const depth = parent ? parent.depth + 1 : 0;
    const follows = visitor.follow === 'all' || (visitor.follow === 'roots' && !parent);
    for (const { name, stat: own, sealed } of children) {
      const pause = ctx.task.tick();
      if (pause) await pause;
      const path = parent ? joinPath(parent.path, name) : root;
      if (sealed && !visitor.needsNoStat) {
        await visitor.failed(path, new SystemError('EACCES', path));
        continue;
      }
      const stat = follows && own.type === 'symlink' ? await attempt(path, target(path, own)) : own;
      if (!stat) continue;
      const entry = { path, name, depth, stat, parent };
      const pending = stat.type === 'directory' ? visitDirectory(entry) : visitor.enter(entry);
      if ((pending instanceof Promise ? await pending : pending) === 'stop') return false;
    }
    return true;
  }

  async function visitDirectory(entry: Entry): Promise<Verdict> {
    for (let above = entry.parent; above && visitor.follow === 'all'; above = above.parent) {
      if (!isSameFile(above.stat, entry.stat)) continue;
      await visitor.looped(entry, above);
      return 'skip';
    }
    const verdict = await visitor.enter(entry);
    if (verdict !== 'continue') return verdict;
    const children = (await attempt(entry.path, ctx.fs.visibleEntries(entry.path))) ?? [];
    return (await visitAll(children, entry)) ? (visitor.leave?.(entry) ?? 'continue') : 'stop';
  }

  const stat = await attempt(root, ctx.fs.lstat(root));
  return !stat || visitAll([{ name: basename(root), stat }]);
}
