import { CommandError } from '../../../command/errors.ts';
import { compareVersions } from '../../../format/version-order.ts';
import { fileKey, type Stat } from '../../../fs/file-system.ts';
import { joinPath } from '../../../fs/path.ts';
import { asSystemError } from '../../../io/errors.ts';
import { compileGlob } from '../../../pattern/glob.ts';
import { decidingRule, type PathRule, parseIgnoreFile } from '../../search/rg/path-rules.ts';
import type { TreeContext } from './options.ts';

export interface Branch {
  readonly name: string;
  readonly path: string;
  readonly stat: Stat;
  /** Where a symbolic link points, and what is there. */
  readonly target?: string;
  readonly targetStat?: Stat;
  /** Also for a link to one. */
  readonly isDirectory: boolean;
  size: number;
  children: Branch[];
  problem?: string;
}

interface IgnoreFile {
  /** What the paths below its directory start with. */
  readonly prefix: string;
  readonly rules: readonly PathRule[];
}

/** The nearest file that has a rule for the branch decides. */
function isIgnored({ path, isDirectory }: Branch, files: readonly IgnoreFile[]): boolean {
  const rule = files
    .map(({ prefix, rules }) => decidingRule(rules, path.slice(prefix.length), isDirectory))
    .find(Boolean);
  return rule !== undefined && !rule.negated;
}

/** Reads the part of a tree that the options ask for, in their order. */
export class Scanner {
  /** A directory was left unopened. */
  troubled = false;
  private readonly visited = new Set<string>();
  private readonly levels: number;

  constructor(private readonly ctx: TreeContext) {
    this.levels = Number(ctx.options.level ?? Infinity);
    if (!(this.levels >= 1)) throw new CommandError('Invalid level, must be greater than 0.');
    if (!/^[1-9]\d*$/.test(ctx.options.filelimit ?? '1'))
      throw new CommandError('Invalid file limit, must be greater than 0.');
  }

  async scan(path: string): Promise<Branch | undefined> {
    const stat = await this.ctx.fs.probe(path);
    if (!stat) return undefined;
    const root = await this.branchFor(path, path, stat);
    await this.fill(root, 1);
    return root;
  }

  private async branchFor(name: string, path: string, stat: Stat): Promise<Branch> {
    const { fs } = this.ctx;
    const link =
      stat.type === 'symlink' ? { target: await fs.readLink(path), targetStat: await fs.probe(path) } : undefined;
    const isDirectory = (link?.targetStat ?? stat).type === 'directory';
    return { name, path, stat, ...link, isDirectory, size: stat.size, children: [] };
  }

  private async fill(parent: Branch, level: number, inherited: readonly IgnoreFile[] = []): Promise<void> {
    const { fs, options } = this.ctx;
    this.visited.add(fileKey(parent.targetStat ?? parent.stat));
    const entries = await fs.entries(parent.path).catch((error) => {
      asSystemError(error);
      parent.problem = 'error opening dir';
      this.troubled = true;
      return [];
    });
    const ignoreFiles = [...(await this.ignoreFileIn(parent.path)), ...inherited];
    const children: Branch[] = [];
    for (const { name, stat } of entries) {
      if ((name[0] === '.' && !options.all) || this.matches(options.ignore, name)) continue;
      const child = await this.branchFor(name, joinPath(parent.path, name), stat);
      if (!child.isDirectory && options.pattern.length > 0 && !this.matches(options.pattern, name)) continue;
      if (!isIgnored(child, ignoreFiles)) children.push(child);
    }
    if (children.length > Number(options.filelimit ?? Infinity)) {
      parent.problem = `${children.length} entries exceeds filelimit, not opening dir`;
      this.troubled = true;
      return;
    }
    for (const child of children) if (child.stat.type === 'directory') this.visited.add(fileKey(child.stat));
    for (const child of children) {
      const crosses = options.oneFileSystem && child.stat.dev !== parent.stat.dev;
      if (
        !child.isDirectory ||
        crosses ||
        (child.targetStat && !options.follow) ||
        (level >= this.levels && !options.du)
      )
        continue;
      if (child.targetStat && this.visited.has(fileKey(child.targetStat))) child.problem = 'recursive, not followed';
      else await this.fill(child, level + 1, ignoreFiles);
    }
    if (options.du) parent.size = children.reduce((sum, { size }) => sum + size, parent.size);
    if (level <= this.levels) parent.children = this.sorted(children.filter((child) => this.shows(child)));
  }

  private async ignoreFileIn(directory: string): Promise<IgnoreFile[]> {
    const { fs, options } = this.ctx;
    const path = joinPath(directory, '.gitignore');
    if (!options.gitignore || (await fs.probe(path))?.type !== 'file' || !(await fs.may('read', path))) return [];
    return [{ prefix: joinPath(directory, ''), rules: parseIgnoreFile(await fs.readText(path)) }];
  }

  private shows({ isDirectory, children }: Branch): boolean {
    const { directories, prune } = this.ctx.options;
    return directories ? isDirectory : !(prune && isDirectory && children.length === 0);
  }

  private matches(patterns: readonly string[], name: string): boolean {
    const { ignoreCase } = this.ctx.options;
    return patterns.some((choices) =>
      choices.split('|').some((pattern) => compileGlob(pattern.replace(/\/$/, ''), { ignoreCase }).matches(name)),
    );
  }

  private sorted(branches: Branch[]): Branch[] {
    const { sort, byTime, byVersion, reverse, dirsfirst, filesfirst } = this.ctx.options;
    if (byVersion || sort === 'version') branches.sort((a, b) => compareVersions(a.name, b.name));
    if (byTime || sort === 'mtime') branches.sort((a, b) => a.stat.mtimeMs - b.stat.mtimeMs);
    if (sort === 'ctime') branches.sort((a, b) => a.stat.ctimeMs - b.stat.ctimeMs);
    if (sort === 'size') branches.sort((a, b) => b.size - a.size);
    if (reverse) branches.reverse();
    if (dirsfirst || filesfirst)
      branches.sort((a, b) => (Number(a.isDirectory) - Number(b.isDirectory)) * (dirsfirst ? -1 : 1));
    return branches;
  }
}
