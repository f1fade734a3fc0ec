import type { Files } from '@sandbox-shell/core/fs/files';
import { dirname } from '@sandbox-shell/core/fs/path';
import type { Chunk } from '@sandbox-shell/core/io/encoding';

/** The files below a repository's own folder, where one that is missing is no error. */
export class Disk {
  constructor(
    readonly fs: Files,
    readonly root: string,
  ) {}

  path(name: string): string {
    return `${this.root}/${name}`;
  }

  async has(name: string): Promise<boolean> {
    return (await this.fs.probe(this.path(name)))?.type === 'file';
  }

  async bytes(name: string): Promise<Uint8Array | undefined> {
    return (await this.has(name)) ? this.fs.readFile(this.path(name)) : undefined;
  }

  async text(name: string): Promise<string | undefined> {
    return (await this.has(name)) ? this.fs.readText(this.path(name)) : undefined;
  }

  async list(folder: string): Promise<string[]> {
    return (await this.fs.probe(this.path(folder)))?.type === 'directory' ? this.fs.list(this.path(folder)) : [];
  }

  /** Goes through a second file, so that an interruption or a full disk leaves the old content whole. */
  async write(name: string, content: Chunk): Promise<void> {
    const draft = this.path(`tmp_${Math.random().toString(36).slice(2)}`);
    await this.fs.mkdir(dirname(this.path(name)), { parents: true });
    await this.fs.writeFile(draft, content);
    await this.fs.rename(draft, this.path(name));
  }

  async append(name: string, content: string): Promise<void> {
    await this.fs.mkdir(dirname(this.path(name)), { parents: true });
    await this.fs.writeFile(this.path(name), content, { append: true });
  }

  async remove(...names: string[]): Promise<void> {
    for (const path of names.map((name) => this.path(name)))
      if (await this.fs.exists(path)) await this.fs.remove(path, { recursive: true });
  }
}
