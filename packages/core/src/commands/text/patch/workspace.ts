import { quoteNameIfNeeded } from '../../../format/quote.ts';
import type { Stat } from '../../../fs/file-system.ts';
import { dirname, joinPath } from '../../../fs/path.ts';
import { asSystemError } from '../../../io/errors.ts';
import { orFail } from '../arguments.ts';
import type { Context } from './options.ts';

const SYMLINK_MODE = 0o120000;

/** The files and the user, as patch deals with them. In a dry run, nothing is written. */
export class Workspace {
  private readonly backedUp = new Set<string>();
  private readonly begun = new Set<string>();

  constructor(private readonly ctx: Context) {}

  path(name: string): string {
    const { directory } = this.ctx.options;
    return directory === undefined || name.startsWith('/') ? name : joinPath(directory, name);
  }

  probe(name: string): Promise<Stat | undefined> {
    return this.ctx.fs.probe(this.path(name), { follow: false });
  }

  read(name: string): Promise<string> {
    return orFail(`**** Can't open file ${quoteNameIfNeeded(name)} `, () => this.ctx.fs.readText(this.path(name)));
  }

  async say(text: string): Promise<void> {
    await (this.ctx.options.output === '-' ? this.ctx.stderr : this.ctx.stdout).write(text);
  }

  /** Standard input holds the patch, so the answer comes from the terminal. Without one, it is empty. */
  async ask(question: string): Promise<string> {
    await this.say(question);
    const terminal = this.ctx.stdout.terminal && (await this.ctx.fs.openRead('/dev/tty'));
    const answer = await terminal?.readLine();
    if (terminal) this.ctx.fs.close(terminal);
    if (!answer) await this.say('\n');
    return answer?.trim() ?? '';
  }

  /** Makes a new file, so that other links to the old one keep their content. */
  async replace(name: string, text: string, mode?: number): Promise<void> {
    const { fs, options } = this.ctx;
    if (options.dryRun) return;
    const path = this.path(name);
    await fs.mkdir(dirname(path), { parents: true });
    if (mode === SYMLINK_MODE) return fs.symlink(text, path);
    const draft = `${path}.${Math.random().toString(36).slice(2)}`;
    try {
      await fs.writeFile(draft, text, { exclusive: true });
      if (mode !== undefined) await fs.update(draft, { mode: mode & 0o7777 });
      await fs.rename(draft, path);
    } catch (error) {
      if (await fs.exists(draft)) await fs.remove(draft);
      await orFail(`**** Can't write ${quoteNameIfNeeded(name)} `, () => Promise.reject(error));
    }
  }

  /** For a file that gathers the output of several patches. */
  async collect(name: string, text: string): Promise<void> {
    if (this.ctx.options.dryRun) return;
    if (name === '-') return this.ctx.stdout.write(text);
    await this.ctx.fs.mkdir(dirname(this.path(name)), { parents: true });
    await this.ctx.fs.writeFile(this.path(name), text, { append: this.begun.has(name) });
    this.begun.add(name);
  }

  async backUp(name: string, text: string, mode?: number): Promise<void> {
    if (!this.backedUp.has(name)) await this.replace(await this.backupName(name), text, mode);
    this.backedUp.add(name);
  }

  private async backupName(name: string): Promise<string> {
    const { prefix, suffix, versionControl = 'existing' } = this.ctx.options;
    if (prefix !== undefined || suffix !== undefined) return (prefix ?? '') + name + (suffix ?? '');
    let number = 1;
    while (await this.probe(`${name}.~${number}~`)) number++;
    const numbered = /^(numbered|t)$/.test(versionControl) || (number > 1 && /^(existing|nil)$/.test(versionControl));
    return numbered ? `${name}.~${number}~` : name + (this.ctx.env.get('SIMPLE_BACKUP_SUFFIX') ?? '.orig');
  }

  /** Directories that this leaves empty go too. */
  async remove(name: string): Promise<void> {
    if (this.ctx.options.dryRun) return;
    await this.ctx.fs.remove(this.path(name));
    try {
      for (let parent = dirname(name); parent !== '.'; parent = dirname(parent))
        await this.ctx.fs.rmdir(this.path(parent));
    } catch (error) {
      asSystemError(error);
    }
  }
}
