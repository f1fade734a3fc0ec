import { decidingRule, type PathRule, parseIgnoreFile } from '@sandbox-shell/core/commands/search/rg/path-rules';
import { Disk } from '../store/disk.ts';
import type { Repository } from '../store/repository.ts';

export interface IgnoreRule extends PathRule {
  /** As `file:line:pattern`. */
  readonly origin: string;
  readonly folder: string;
}

function parseRules(text: string, file: string, folder: string): IgnoreRule[] {
  return text.split(/\r?\n/).flatMap((line, i) => {
    // Braces mean nothing to git.
    const [rule] = parseIgnoreFile(line.replace(/(?<!\\)\{/g, '\\{'));
    return rule ? [{ ...rule, origin: `${file}:${i + 1}:${line.trimEnd()}`, folder }] : [];
  });
}

const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/', path.length - 2) + 1);

/** The rules of `.gitignore` files, `.git/info/exclude` and `core.excludesFile`. */
export class IgnoreRules {
  private readonly byFolder = new Map<string, IgnoreRule[]>();

  constructor(private readonly repo: Repository) {}

  private async outerRules(): Promise<IgnoreRule[]> {
    const { ctx, config, disk } = this.repo;
    const file = (config.get('core.excludesfile') ?? '~/.config/git/ignore').replace(/^~/, ctx.env.get('HOME') ?? '');
    const personal = (await ctx.fs.exists(file)) ? await ctx.fs.readText(file) : '';
    const local = parseRules((await disk.text('info/exclude')) ?? '', '.git/info/exclude', '');
    return [...parseRules(personal, file, ''), ...local].reverse();
  }

  /** Strongest first. */
  private async rulesIn(folder: string): Promise<IgnoreRule[]> {
    const known = this.byFolder.get(folder);
    if (known) return known;
    const file = `${folder}.gitignore`;
    const own = parseRules((await new Disk(this.repo.ctx.fs, this.repo.top).text(file)) ?? '', file, folder);
    const rules = [...own.reverse(), ...(await (folder ? this.rulesIn(parentOf(folder)) : this.outerRules()))];
    this.byFolder.set(folder, rules);
    return rules;
  }

  /** The rule that ignores this path, given that none ignores a folder above it. */
  async ruleFor(path: string, isFolder: boolean): Promise<IgnoreRule | undefined> {
    const rule = (await this.rulesIn(parentOf(path))).find((one) =>
      decidingRule([one], path.slice(one.folder.length), isFolder),
    );
    return rule?.negated ? undefined : rule;
  }

  /** The rule that ignores this path or a folder above it, and the path that it hits. */
  async explain(path: string, isFolder: boolean): Promise<{ rule: IgnoreRule; path: string } | undefined> {
    const above = path.includes('/') ? await this.explain(parentOf(path).slice(0, -1), true) : undefined;
    const rule = above ? undefined : await this.ruleFor(path, isFolder);
    return rule ? { rule, path } : above;
  }
}
