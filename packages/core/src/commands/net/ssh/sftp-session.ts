import type { ProcessContext } from '../../../command/context.ts';
import { UsageError } from '../../../command/errors.ts';
import { parseOptions } from '../../../command/options.ts';
import { strftime } from '../../../format/time.ts';
import { joinPath, resolvePath } from '../../../fs/path.ts';
import { SystemError } from '../../../io/errors.ts';
import type { RemoteFiles, RemoteStat } from '../../../network/api.ts';
import { copyTo, expand, type Location, localSide, namesIn, type Side } from './copy.ts';

const HELP = `bye, exit, quit            Quit
cd PATH, lcd PATH          Change the remote or the local folder
pwd, lpwd                  Show the remote or the local folder
ls [-1al] [PATH], lls      List a remote or a local folder
get [-r] REMOTE [LOCAL]    Download
put [-r] LOCAL [REMOTE]    Upload
mkdir PATH, lmkdir PATH    Make a remote or a local folder
rename OLD NEW             Rename a remote file
rm PATH, rmdir PATH        Remove remote files, or an empty folder
`;

const COPY_OPTIONS = { recursive: { short: 'rR', help: 'copy folders' } } as const;
const LIST_OPTIONS = {
  all: { short: 'a', help: 'show hidden files' },
  long: { short: 'l', help: 'show details' },
  single: { short: '1', help: 'one name on each line' },
} as const;

/** One end of the session, and its current folder. */
class End {
  constructor(
    private readonly side: Side,
    public folder: string,
  ) {}

  at(path: string | undefined): Location {
    if (path === undefined) throw new UsageError('You must specify a path.');
    return { side: this.side, path: resolvePath(this.folder, path) };
  }

  async enter(path: string): Promise<void> {
    const type = (await this.side.stat(this.at(path).path))?.type;
    if (type !== 'directory') throw new SystemError(type ? 'ENOTDIR' : 'ENOENT', path);
    this.folder = this.at(path).path;
  }
}

/** Runs the commands of the `sftp>` prompt. */
export class SftpSession {
  ended = false;
  private readonly local: End;
  private readonly remote: End;

  constructor(
    private readonly ctx: ProcessContext,
    private readonly files: RemoteFiles,
    private readonly home: string,
  ) {
    this.local = new End(localSide(ctx.fs), ctx.cwd);
    this.remote = new End(files, home);
  }

  async run([name, ...args]: readonly string[]): Promise<void> {
    const { local, remote, files, ctx } = this;
    switch (name) {
      case undefined:
        return;
      case 'bye':
      case 'exit':
      case 'quit':
        this.ended = true;
        return;
      case 'help':
      case '?':
        return ctx.stdout.write(HELP);
      case 'cd':
        return remote.enter(args[0] ?? this.home);
      case 'lcd':
        return local.enter(args[0] ?? ctx.env.get('HOME') ?? '/');
      case 'pwd':
        return ctx.stdout.write(`Remote working directory: ${remote.folder}\n`);
      case 'lpwd':
        return ctx.stdout.write(`Local working directory: ${local.folder}\n`);
      case 'ls':
      case 'lls':
        return this.list(name === 'ls' ? remote : local, args);
      case 'get':
      case 'mget':
        return this.copy(remote, local, args);
      case 'put':
      case 'mput':
        return this.copy(local, remote, args);
      case 'mkdir':
      case 'rmdir':
        return files[name](remote.at(args[0]).path);
      case 'lmkdir':
        return ctx.fs.mkdir(local.at(args[0]).path);
      case 'rename':
        return files.rename(remote.at(args[0]).path, remote.at(args[1]).path);
      case 'rm':
        for (const { path } of await expand(remote.at(args[0]))) await files.remove(path);
        return;
      default:
        throw new UsageError('Invalid command.');
    }
  }

  private async copy(from: End, to: End, words: readonly string[]): Promise<void> {
    const { options, args } = parseOptions(COPY_OPTIONS, words);
    const sources = await expand(from.at(args[0]));
    for (const source of sources)
      await copyTo(source, to.at(args[1] ?? '.'), { ...options, several: sources.length > 1 });
  }

  private async list(end: End, words: readonly string[]): Promise<void> {
    const { options, args } = parseOptions(LIST_OPTIONS, words);
    const given = end.at(args[0] ?? '.');
    const isFolder = (await given.side.stat(given.path))?.type === 'directory';
    const paths = isFolder
      ? (await namesIn(given))
          .filter((name) => options.all || !name.startsWith('.'))
          .map((name) => joinPath(given.path, name))
      : (await expand(given)).map(({ path }) => path);
    for (const path of paths) {
      const stat = options.long || !isFolder ? await given.side.stat(path) : undefined;
      if (!stat && !isFolder) throw new SystemError('ENOENT', path);
      const prefix = joinPath(end.folder, '');
      const name = path.startsWith(prefix) ? path.slice(prefix.length) : path;
      await this.ctx.stdout.write(`${options.long && stat ? details(stat) : ''}${name}\n`);
    }
  }
}

function details({ type, mode, size, mtimeMs }: RemoteStat): string {
  const permissions = [...'rwxrwxrwx'].map((letter, i) => (mode & (0o400 >> i) ? letter : '-')).join('');
  return `${type === 'directory' ? 'd' : '-'}${permissions} ${String(size).padStart(10)} ${strftime('%b %e %H:%M', mtimeMs)} `;
}
