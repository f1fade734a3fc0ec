import { statStream } from '../../fs/devices.ts';
import { fileKey, type Stat } from '../../fs/file-system.ts';
import type { Files } from '../../fs/files.ts';
import { joinPath } from '../../fs/path.ts';
import { asSystemError, SystemError } from '../../io/errors.ts';
import type { Member } from './member.ts';

export interface CollectPolicy {
  readonly follow: boolean;
  /** Whether a second name of a file becomes a link to the first. */
  readonly hardLinks: boolean;
  enters(directory: Stat): boolean;
  /** A directory that is left out is not entered. */
  accepts?(name: string, stat: Stat): boolean | Promise<boolean>;
  onError(name: string, action: 'stat' | 'open', error: SystemError): Promise<void>;
}

export interface Found extends Member {
  readonly path: string;
  readonly stat: Stat;
}

/** Turns files and trees into the members of an archive, parents first. */
export class Collector {
  private readonly firstNames = new Map<string, string>();
  private readonly ancestors = new Set<string>();

  constructor(
    private readonly fs: Files,
    private readonly policy: CollectPolicy,
  ) {}

  async *collect(path: string, name: string, known?: Stat): AsyncGenerator<Found> {
    const { fs, policy } = this;
    const report = (action: 'stat' | 'open') => (error: unknown) =>
      policy.onError(name, action, asSystemError(error)).then(() => undefined);
    const stat =
      known && !(policy.follow && known.type === 'symlink')
        ? known
        : await (policy.follow ? fs.stat(path) : fs.lstat(path)).catch(report('stat'));
    if (!stat || (await policy.accepts?.(name, stat)) === false) return;
    const key = fileKey(stat);
    const found = { path, stat, name, type: stat.type, mode: stat.mode, mtimeMs: stat.mtimeMs, size: 0 };
    if (stat.type === 'directory') {
      if (this.ancestors.has(key)) return report('open')(new SystemError('ELOOP'));
      yield { ...found, name: joinPath(name, '') };
      this.ancestors.add(key);
      for (const entry of (policy.enters(stat) && (await fs.entries(path).catch(report('open')))) || [])
        yield* this.collect(joinPath(path, entry.name), joinPath(name, entry.name), entry.stat);
      this.ancestors.delete(key);
    } else if (this.firstNames.has(key)) yield { ...found, type: 'hardlink', target: this.firstNames.get(key) };
    else if (stat.type === 'symlink') yield { ...found, target: await fs.readLink(path) };
    else if (stat.type !== 'file') yield found;
    else {
      const data = await fs.openRead(path).catch(report('open'));
      if (!data) return;
      if (policy.hardLinks && stat.nlink > 1) this.firstNames.set(key, name);
      // A lazy file knows its size only once it is open.
      yield { ...found, size: statStream(data.stream).size, data };
      fs.close(data);
    }
  }
}
