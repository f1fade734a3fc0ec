import { CommandError } from '../../../command/errors.ts';
import { parseSize } from '../../../format/size.ts';
import { dirname, isWithin, joinPath } from '../../../fs/path.ts';
import { asSystemError } from '../../../io/errors.ts';
import type { Entry } from '../walk.ts';
import { fileTypes, globsOf } from './file-types.ts';
import { liberty, type RgContext } from './options.ts';
import { decidingRule, type PathRule, parseIgnoreFile, parseRule } from './path-rules.ts';

/** The ignore rules of one directory, and those above it. */
interface Scope {
  readonly directory: string;
  readonly inRepository: boolean;
  /** From .ignore and .rgignore, which outrank git's rules at any level. */
  readonly own: readonly RuleSet[];
  readonly git: readonly RuleSet[];
}

interface RuleSet {
  readonly directory: string;
  readonly rules: readonly PathRule[];
}

const relativeTo = (directory: string, path: string): string =>
  isWithin(directory, path) ? path.slice(directory === '/' ? 1 : directory.length + 1) : path;

function requireRule(glob: string, ignoreCase = false): PathRule {
  const rule = parseRule(glob, ignoreCase);
  if (!rule) throw new CommandError(`error parsing glob '${glob}'`);
  return rule;
}

/** Decides which entries of a directory are searched: by --glob, then ignore files, then type, then hiddenness. */
export class FileFilter {
  private readonly globs: PathRule[] = [];
  private readonly types: PathRule[] = [];
  private readonly scopes = new WeakMap<Entry, Scope>();
  private readonly readsIgnoreFiles: boolean;
  private readonly showsHidden: boolean;
  private readonly maxSize?: number;

  constructor(
    private readonly ctx: RgContext,
    /** From --ignore-file. */
    private readonly extraRules: readonly PathRule[],
  ) {
    const { options } = ctx;
    const types = fileTypes(options.typeAdd);
    for (const { key, value } of ctx.given) {
      if (key === 'glob' || key === 'iglob') this.globs.push(requireRule(value, key === 'iglob'));
      if (key !== 'type' && key !== 'typeNot') continue;
      for (const glob of globsOf(types, value)) this.types.push({ ...requireRule(glob), negated: key === 'typeNot' });
    }
    this.readsIgnoreFiles = !options.noIgnore && liberty(ctx) < 1;
    this.showsHidden = options.hidden || liberty(ctx) >= 2;
    this.maxSize = options.maxFilesize === undefined ? Infinity : parseSize(options.maxFilesize);
    if (this.maxSize === undefined) throw new CommandError(`invalid size: ${options.maxFilesize}`);
  }

  /** Call it for each directory, before `admits` for what is in it. */
  async enter(entry: Entry): Promise<void> {
    const { fs } = this.ctx;
    const above = entry.parent && this.scopes.get(entry.parent);
    const directory = above ? joinPath(above.directory, entry.name) : fs.resolve(entry.path);
    this.scopes.set(entry, await this.scopeOf(directory, above ?? (await this.scopeAbove(directory))));
  }

  admits({ name, stat, parent }: Entry): boolean {
    const scope = parent && this.scopes.get(parent);
    if (!scope) return true;
    const isDirectory = stat.type === 'directory';
    if (!isDirectory && (stat.type !== 'file' || stat.size > (this.maxSize ?? Infinity))) return false;
    const path = joinPath(scope.directory, name);
    const choose = (rules: readonly PathRule[], subject: string): boolean | undefined => {
      const rule = decidingRule(rules, subject, isDirectory);
      if (rule) return !rule.negated;
      return !isDirectory && rules.some(({ negated }) => !negated) ? false : undefined;
    };
    const byGlob = choose(this.globs, relativeTo(this.ctx.cwd, path));
    if (byGlob !== undefined) return byGlob;
    let ignoreRule: PathRule | undefined;
    for (const { directory, rules } of [
      ...scope.own,
      ...scope.git,
      { directory: this.ctx.cwd, rules: this.extraRules },
    ]) {
      ignoreRule ??= decidingRule(rules, relativeTo(directory, path), isDirectory);
    }
    if (ignoreRule && !ignoreRule.negated) return false;
    const byType = isDirectory ? undefined : choose(this.types, name);
    return byType ?? (ignoreRule !== undefined || this.showsHidden || !name.startsWith('.'));
  }

  private async scopeAbove(directory: string): Promise<Scope> {
    if (directory === '/') return { directory, inRepository: false, own: [], git: [] };
    const parent = dirname(directory);
    const scope = await this.scopeOf(parent, await this.scopeAbove(parent));
    return this.ctx.options.noIgnoreParent ? { ...scope, own: [], git: [] } : scope;
  }

  private async scopeOf(directory: string, above: Scope): Promise<Scope> {
    if (!this.readsIgnoreFiles) return { ...above, directory };
    const { fs, options } = this.ctx;
    const read = async (...names: string[]): Promise<RuleSet[]> => {
      const sets: RuleSet[] = [];
      for (const path of names.map((name) => joinPath(directory, name))) {
        if ((await fs.probe(path))?.type !== 'file') continue;
        const text = await fs.readText(path).catch((error) => void asSystemError(error));
        sets.push({ directory, rules: parseIgnoreFile(text ?? '') });
      }
      return sets;
    };
    const isRoot = await fs.exists(joinPath(directory, '.git'));
    const inRepository = isRoot || above.inRepository;
    const readsGit = !options.noIgnoreVcs && (inRepository || options.noRequireGit);
    return {
      directory,
      inRepository,
      own: options.noIgnoreDot ? [] : [...(await read('.rgignore', '.ignore')), ...above.own],
      git: readsGit ? [...(await read('.gitignore')), ...(isRoot ? await read('.git/info/exclude') : above.git)] : [],
    };
  }
}
