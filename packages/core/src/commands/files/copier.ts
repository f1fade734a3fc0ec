import type { ProcessContext } from '../../command/context.ts';
import { quoteName, quoteNameIfNeeded } from '../../format/quote.ts';
import { fileKey, isSameFile, type Stat } from '../../fs/file-system.ts';
import { dirname, isWithin, joinPath } from '../../fs/path.ts';
import { asSystemError } from '../../io/errors.ts';
import { type Output, WriteError } from '../../io/output.ts';
import { attempt, succeeds } from './operands.ts';
import { clearWay, type ReplacePolicy, sameFileMessage, type Transfer, transferLine } from './replace.ts';

export interface CopyPolicy extends ReplacePolicy {
  readonly follow: 'always' | 'operands' | 'never';
  /** Among `mode`, `timestamps` and `links`. */
  readonly preserve: ReadonlySet<string>;
  /** New files get the usual mode, whatever the source's. */
  readonly defaultMode?: boolean;
  readonly recursive?: boolean;
  readonly oneFileSystem?: boolean;
  /** Remove a destination that cannot be written. */
  readonly force?: boolean;
  readonly removeDestination?: boolean;
  readonly attributesOnly?: boolean;
  readonly link?: boolean;
  readonly symbolicLink?: boolean;
  readonly verbose?: boolean;
}

/** Copies files and trees for cp, install, and mv between mounts. Reports each failure and goes on. */
export class Copier {
  /** The first copy of each file that has several names. */
  private readonly copies = new Map<string, string>();
  private readonly ancestors: Stat[] = [];

  constructor(
    private readonly ctx: ProcessContext,
    private readonly policy: CopyPolicy,
  ) {}

  /** Tells whether the copy was made in full. */
  async copy(from: string, to: string, known?: Stat): Promise<boolean> {
    const { ctx, policy } = this;
    const follow = policy.follow === 'always' || (policy.follow === 'operands' && !known);
    const stat =
      known && !follow
        ? known
        : await attempt(ctx, `cannot stat ${quoteName(from)}`, follow ? ctx.fs.stat(from) : ctx.fs.lstat(from));
    if (!stat) return false;
    const transfer = { from, to, stat };
    return stat.type === 'directory' ? this.copyDirectory(transfer) : this.copyLeaf(transfer);
  }

  private async refuse(message: string): Promise<false> {
    await this.ctx.fail(message);
    return false;
  }

  private async copyDirectory(transfer: Transfer): Promise<boolean> {
    const { ctx, policy, ancestors } = this;
    const { from, to, stat } = transfer;
    if (!policy.recursive) return this.refuse(`-r not specified; omitting directory ${quoteName(from)}`);
    if (ancestors.some((ancestor) => isSameFile(ancestor, stat)))
      return this.refuse(`cannot copy cyclic symbolic link ${quoteName(from)}`);
    const existing = await ctx.fs.probe(to, { follow: false });
    const merges = existing?.type === 'directory' && !isSameFile(existing, stat);
    if (existing && !merges && !(await clearWay(ctx, transfer, existing, policy))) return false;
    if (ancestors.length === 0 && (await this.liesInside(from, merges ? to : dirname(to))))
      return this.refuse(`cannot copy a directory, ${quoteName(from)}, into itself, ${quoteName(to)}`);
    const mode = policy.defaultMode ? 0o777 : stat.mode & 0o1777;
    if (!merges) {
      const made = ctx.fs.mkdir(to, { mode: mode | 0o700 });
      if (!(await succeeds(ctx, `cannot create directory ${quoteName(to)}`, made))) return false;
      if (policy.verbose) await ctx.stdout.write(transferLine(transfer));
    }
    const complete = await this.copyChildren(transfer);
    if (!merges && (mode & 0o700) !== 0o700) await ctx.fs.update(to, { mode: mode & ~ctx.fs.umask });
    return (await this.preserve(transfer)) && complete;
  }

  private async liesInside(directory: string, path: string): Promise<boolean> {
    const { fs } = this.ctx;
    return (await fs.exists(path)) && isWithin(await fs.realPath(directory), await fs.realPath(path));
  }

  private async copyChildren({ from, to, stat }: Transfer): Promise<boolean> {
    const { ctx, ancestors } = this;
    if (this.policy.oneFileSystem && ancestors.length > 0 && ancestors[0].dev !== stat.dev) return true;
    const entries = await attempt(ctx, `cannot access ${quoteName(from)}`, ctx.fs.entries(from));
    let complete = entries !== undefined;
    ancestors.push(stat);
    for (const entry of entries ?? []) {
      if (!(await this.copy(joinPath(from, entry.name), joinPath(to, entry.name), entry.stat))) complete = false;
    }
    ancestors.pop();
    return complete;
  }

  private async copyLeaf(transfer: Transfer): Promise<boolean> {
    const { ctx, policy } = this;
    const { to, stat } = transfer;
    const twin = this.copies.get(fileKey(stat));
    const byContent = !policy.link && !policy.symbolicLink && !twin && (stat.type === 'file' || !this.recreates(stat));
    const outcome = await this.prepareDestination(transfer, byContent);
    if (!outcome) return false;
    if (policy.verbose) await ctx.stdout.write(transferLine(transfer, outcome.backup));
    if (!(await (byContent ? this.copyContent(transfer) : this.recreate(transfer, twin)))) return false;
    if (policy.link || policy.symbolicLink) return true;
    if (policy.preserve.has('links') && stat.nlink > 1) this.copies.set(fileKey(stat), to);
    return this.preserve(transfer);
  }

  /** Outside a tree, a pipe or a device is read like a file. */
  private recreates({ type }: Stat): boolean {
    return type === 'symlink' || this.policy.recursive === true;
  }

  private async prepareDestination(transfer: Transfer, byContent: boolean): Promise<{ backup?: string } | undefined> {
    const { ctx, policy } = this;
    const { from, to, stat } = transfer;
    const entry = await ctx.fs.probe(to, { follow: false });
    if (!entry) return {};
    const writesThrough = byContent && !policy.removeDestination && !policy.backup;
    const existing = writesThrough && entry.type === 'symlink' ? await ctx.fs.probe(to) : entry;
    const pointee = stat.type === 'symlink' && !policy.backup ? await ctx.fs.probe(from) : undefined;
    if (policy.link && isSameFile(entry, stat)) return undefined;
    if (!existing || (pointee && isSameFile(pointee, entry))) {
      await ctx.fail(existing ? sameFileMessage(from, to) : `not writing through dangling symlink ${quoteName(to)}`);
      return undefined;
    }
    const outcome = await clearWay(ctx, transfer, existing, policy);
    if (!outcome || outcome.backup) return outcome;
    const removes = byContent
      ? policy.force && !(await ctx.fs.may('write', to))
      : policy.force || policy.interactive || !(policy.link || policy.symbolicLink);
    if (!removes && !policy.removeDestination) return outcome;
    return (await succeeds(ctx, `cannot remove ${quoteName(to)}`, ctx.fs.remove(to))) ? outcome : undefined;
  }

  private async recreate({ from, to, stat }: Transfer, twin: string | undefined): Promise<boolean> {
    const { ctx, policy } = this;
    const { fs } = ctx;
    const cannotCreate = (what: string): string => `cannot create ${what} ${quoteName(to)}`;
    if (policy.symbolicLink) {
      if (!from.startsWith('/') && dirname(fs.resolve(to)) !== ctx.cwd)
        return this.refuse(`${quoteNameIfNeeded(to)}: can make relative symbolic links only in current directory`);
      return succeeds(ctx, `${cannotCreate('symbolic link')} to ${quoteName(from)}`, fs.symlink(from, to));
    }
    if (policy.link || twin) {
      const original = twin ?? (stat.type === 'symlink' ? from : await fs.realPath(from));
      return succeeds(ctx, `${cannotCreate('hard link')} to ${quoteName(twin ?? from)}`, fs.link(original, to));
    }
    if (stat.type === 'symlink')
      return succeeds(ctx, cannotCreate('symbolic link'), fs.symlink(await fs.readLink(from), to));
    if (stat.type === 'fifo') return succeeds(ctx, cannotCreate('fifo'), fs.mkfifo(to, stat.mode));
    return this.refuse(`${cannotCreate('special file')}: Operation not permitted`);
  }

  private async copyContent({ from, to, stat }: Transfer): Promise<boolean> {
    const { ctx, policy } = this;
    const input = await attempt(ctx, `cannot open ${quoteName(from)} for reading`, ctx.fs.openRead(from));
    if (!input) return false;
    let output: Output | undefined;
    try {
      if (to.endsWith('/')) return await this.refuse(`cannot create regular file ${quoteName(to)}: Not a directory`);
      const mode = policy.defaultMode ? 0o666 : stat.mode & 0o777;
      const opened = ctx.fs.openWrite(to, { mode, append: policy.attributesOnly });
      output = await attempt(ctx, `cannot create regular file ${quoteName(to)}`, opened);
      if (output && !policy.attributesOnly) for await (const bytes of input) await output.write(bytes);
      return output !== undefined;
    } catch (error) {
      if (error instanceof WriteError) return this.refuse(`error writing ${quoteName(to)}: ${error.reason.message}`);
      return this.refuse(`error reading ${quoteName(from)}: ${asSystemError(error).message}`);
    } finally {
      ctx.fs.close(input);
      if (output) ctx.fs.close(output);
    }
  }

  private async preserve({ to, stat }: Transfer): Promise<boolean> {
    const { ctx, policy } = this;
    const follow = stat.type !== 'symlink';
    const attributes = {
      ...(policy.preserve.has('mode') && follow && { mode: stat.mode }),
      ...(policy.preserve.has('timestamps') && {
        atimeMs: stat.atimeMs,
        mtimeMs: stat.mtimeMs,
        atimeNs: stat.atimeNs,
        mtimeNs: stat.mtimeNs,
      }),
    };
    if (Object.keys(attributes).length === 0) return true;
    return succeeds(ctx, `preserving attributes for ${quoteName(to)}`, ctx.fs.update(to, attributes, { follow }));
  }
}
