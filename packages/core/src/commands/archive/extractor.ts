import { owns } from '../../fs/caller.ts';
import type { Files } from '../../fs/files.ts';
import { dirname, isWithin } from '../../fs/path.ts';
import { SystemError } from '../../io/errors.ts';
import type { Member } from './member.ts';

export interface ExtractPolicy {
  /** The permission bits to keep. */
  readonly modeMask: number;
  readonly keepsTimes: boolean;
}

/** Writes the members of an archive below one directory. No name, and no link on the way, leads out of it. */
export class Extractor {
  /** Directories that are known to exist, and to lie inside. */
  private readonly checked = new Set<string>();
  private readonly directories: [path: string, member: Member][] = [];

  /** `root` has no symbolic link in it. */
  constructor(
    private readonly fs: Files,
    readonly root: string,
    private readonly policy: ExtractPolicy,
  ) {}

  /** Where a member goes, whether or not that is allowed. */
  pathOf(name: string): string {
    return ['', ...`${this.root}/${name}`.split('/').filter((part) => part !== '' && part !== '.')].join('/') || '/';
  }

  /** Replaces what has the member's name. Failures are `SystemError`s. */
  async extract(member: Member): Promise<void> {
    const { fs } = this;
    const path = await this.prepare(member.name, true);
    const original = member.type === 'hardlink' ? await this.prepare(member.target ?? '', false) : undefined;
    if (original === path) return;
    if (original) await fs.lstat(original);
    if (member.type === 'device') throw new SystemError('EPERM', path);
    if (path === this.root && member.type !== 'directory') throw new SystemError('EISDIR', path);
    const existing = await fs.probe(path, { follow: false });
    const merges = existing?.type === 'directory' && member.type === 'directory';
    if (existing && !merges) {
      await (existing.type === 'directory' ? fs.rmdir(path) : fs.remove(path));
      if (existing.type !== 'file') this.checked.clear();
    }
    if (original) return fs.link(original, path);
    if (member.type === 'directory') {
      if (!merges) await fs.mkdir(path, { mode: member.mode | 0o700 });
      if (!existing || (await fs.may('write', path))) this.directories.push([path, member]);
      return;
    }
    if (member.type === 'symlink') await fs.symlink(member.target ?? '', path);
    else if (member.type === 'fifo') await fs.mkfifo(path);
    else await this.writeFile(path, member);
    await this.setAttributes(path, member);
  }

  /** Gives directories their modes and times, which would have been in the way of filling them. */
  async finish(): Promise<void> {
    for (const [path, member] of this.directories.splice(0).reverse()) {
      const stat = await this.fs.probe(path, { follow: false });
      const isOurs = stat?.type === 'directory' && owns(this.fs.caller, stat);
      if (isOurs && isWithin(this.root, await this.fs.realPath(path))) await this.setAttributes(path, member);
    }
  }

  private async prepare(name: string, makeParents: boolean): Promise<string> {
    if (name.split('/').includes('..')) throw this.escape(name);
    const path = this.pathOf(name);
    if (path !== this.root) await this.checkDirectory(dirname(path), makeParents);
    return path;
  }

  private async checkDirectory(path: string, make: boolean): Promise<void> {
    if (path === this.root || this.checked.has(path)) return;
    await this.checkDirectory(dirname(path), make);
    const stat = await this.fs.probe(path, { follow: false });
    if (!stat && make) await this.fs.mkdir(path);
    else if (!isWithin(this.root, await this.fs.realPath(path))) throw this.escape(path);
    this.checked.add(path);
  }

  private escape(path: string): SystemError {
    return new SystemError('EACCES', path, 'Leads outside the target directory');
  }

  private async writeFile(path: string, { data }: Member): Promise<void> {
    const output = await this.fs.openWrite(path, { exclusive: true, mode: 0o600 });
    try {
      for await (const bytes of data ?? []) await output.write(bytes);
    } finally {
      this.fs.close(output);
    }
  }

  private setAttributes(path: string, { type, mode, mtimeMs }: Member): Promise<void> {
    const { modeMask, keepsTimes } = this.policy;
    const attributes = { ...(type !== 'symlink' && { mode: mode & modeMask }), ...(keepsTimes && { mtimeMs }) };
    return this.fs.update(path, attributes, { follow: false });
  }
}
