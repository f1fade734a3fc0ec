import type { ProcessContext } from '@sandbox-shell/core/command/context';
import { dirname, isWithin, joinPath, resolvePath } from '@sandbox-shell/core/fs/path';
import { fatal } from '../errors.ts';
import type { Printer } from '../printer.ts';
import { Config, ConfigFile } from './config.ts';
import { Disk } from './disk.ts';
import { type Commit, type Entry, formatCommit, type Person } from './formats.ts';
import { identify } from './identity.ts';
import { Index } from './index-file.ts';
import { Objects } from './objects.ts';
import { HEADS, Refs } from './refs.ts';

/** What one run of git has before it finds a repository. */
export interface Setup {
  readonly ctx: ProcessContext;
  /** After any `-C`. */
  readonly cwd: string;
  readonly config: Config;
  readonly printer: Printer;
}

export class Repository implements Setup {
  readonly ctx: ProcessContext;
  readonly cwd: string;
  readonly printer: Printer;
  readonly config: Config;
  readonly objects: Objects;
  readonly refs: Refs;
  private loadedIndex?: Index;

  private constructor(
    setup: Setup,
    readonly disk: Disk,
    readonly settings: ConfigFile,
    /** The top of the working files. A bare repository has none. */
    readonly folder: string | undefined,
  ) {
    ({ ctx: this.ctx, cwd: this.cwd, printer: this.printer } = setup);
    this.config = new Config(setup.config.global, setup.config.overrides, settings);
    this.objects = new Objects(disk, this.ctx.task);
    this.refs = new Refs(disk, folder ? () => this.identity('COMMITTER') : undefined);
  }

  /** The repository that is this folder, or whose working files it holds. */
  static async at(setup: Setup, path: string): Promise<Repository | undefined> {
    const { fs } = setup.ctx;
    const pointer = /^gitdir: (.+)/.exec((await new Disk(fs, path).text('.git')) ?? '')?.[1];
    for (const root of [resolvePath(path, pointer ?? '.git'), path]) {
      const disk = new Disk(fs, root);
      if (await disk.has('commondir')) throw fatal('linked working trees are not supported');
      if (!(await disk.has('HEAD')) || !(await fs.exists(disk.path('objects')))) continue;
      const settings = await ConfigFile.load(setup.ctx, disk.path('config'));
      const extension = settings.settings.find(({ key }) => /^extensions\.(objectformat|refstorage)$/.test(key));
      if (extension) throw fatal(`the repository needs ${extension.key}, which is not supported`);
      return new Repository(setup, disk, settings, root === path ? undefined : path);
    }
    return undefined;
  }

  /** Looks upwards from the current directory. */
  static async find(setup: Setup): Promise<Repository | undefined> {
    for (let path = setup.cwd; ; path = dirname(path)) {
      const found = await Repository.at(setup, path);
      if (found || path === '/') return found;
    }
  }

  /** Leaves alone whatever is there already. */
  static async create(setup: Setup, path: string, branch: string, bare: boolean): Promise<Repository> {
    const disk = new Disk(setup.ctx.fs, bare ? path : joinPath(path, '.git'));
    for (const folder of ['hooks', 'info', 'objects/info', 'objects/pack', 'refs/heads', 'refs/tags'])
      await disk.fs.mkdir(disk.path(folder), { parents: true });
    const logs = bare ? '' : '\tlogallrefupdates = true\n';
    const config = `[core]\n\trepositoryformatversion = 0\n\tfilemode = true\n\tbare = ${bare}\n${logs}`;
    if (!(await disk.has('config'))) await disk.write('config', config);
    if (!(await disk.has('HEAD'))) await disk.write('HEAD', `ref: ${HEADS}${branch}\n`);
    return new Repository(setup, disk, await ConfigFile.load(setup.ctx, disk.path('config')), bare ? undefined : path);
  }

  get top(): string {
    if (this.folder === undefined) throw fatal('this operation must be run in a work tree');
    return this.folder;
  }

  /** The current directory as a path from the top, with a slash at its end unless it is the top. */
  get prefix(): string {
    return this.folder === undefined ? '' : joinPath(this.fromTop('.'), '');
  }

  /** The path in the repository that an operand means. */
  fromTop(operand: string): string {
    const top = this.folder ?? this.cwd;
    const path = resolvePath(this.cwd, operand);
    if (!isWithin(top, path)) throw fatal(`${operand}: '${operand}' is outside repository at '${top}'`);
    return path.slice(joinPath(top, '').length);
  }

  /** A path in the repository, as seen from the current directory. */
  fromHere(path: string): string {
    let [shared, up] = [this.prefix, ''];
    for (; !path.startsWith(shared); up += '../') shared = shared.replace(/[^/]+\/$/, '');
    return up + path.slice(shared.length) || './';
  }

  async index(): Promise<Index> {
    this.loadedIndex ??= await Index.load(this.disk);
    return this.loadedIndex;
  }

  /** Drops what another process may have changed. */
  forgetIndex(): void {
    this.loadedIndex = undefined;
  }

  /** Absent until the branch has a commit. */
  head(): Promise<string | undefined> {
    return this.refs.get('HEAD');
  }

  async headFiles(): Promise<Map<string, Entry>> {
    return this.objects.files(await this.head());
  }

  /** The current branch's short name. Absent while HEAD is detached. */
  async branch(): Promise<string | undefined> {
    return (await this.refs.target('HEAD'))?.slice(HEADS.length);
  }

  identity(role: 'AUTHOR' | 'COMMITTER'): Person & { guessed: boolean } {
    return identify(role, this.ctx, this.config);
  }

  async writeCommit(draft: Pick<Commit, 'tree' | 'parents' | 'message'> & { author?: Person }): Promise<Commit> {
    const commit = { ...draft, author: draft.author ?? this.identity('AUTHOR'), committer: this.identity('COMMITTER') };
    return { ...commit, oid: await this.objects.write({ type: 'commit', body: formatCommit(commit) }) };
  }
}
