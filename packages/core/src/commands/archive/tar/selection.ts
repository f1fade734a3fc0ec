// Which files and members tar works on. Each option here holds for the names and patterns that follow it.

import { openInput } from '../../../command/inputs.ts';
import { trimSlashes } from '../../../fs/path.ts';
import { compileGlob, escapeGlob } from '../../../pattern/glob.ts';
import { orFatal, type TarContext } from './options.ts';

interface Rules {
  readonly wildcards?: boolean;
  readonly anchored?: boolean;
  readonly ignoreCase?: boolean;
  readonly wildcardsMatchSlash?: boolean;
  readonly recursion: boolean;
}

export interface Operand {
  readonly name: string;
  /** Where the `-C` options before it lead. */
  readonly directory: string;
  readonly rules: Rules;
}

type Test = (name: string) => boolean;

const RULE_CHANGES = new Map<string, Partial<Rules>>(
  ['wildcards', 'anchored', 'ignoreCase', 'wildcardsMatchSlash', 'recursion'].flatMap((rule) => [
    [rule, { [rule]: true }],
    [`no${rule[0].toUpperCase()}${rule.slice(1)}`, { [rule]: false }],
  ]),
);
const EXCLUSION_RULES = { wildcards: true, anchored: false };
const PRESET_EXCLUSIONS = new Map([
  ['excludeVcs', '.git .gitignore .gitattributes .gitmodules .hg .hgignore .svn .bzr CVS'.split(' ')],
  ['excludeBackups', ['.#*', '*~', '#*#']],
]);

function compilePattern(
  pattern: string,
  { wildcards, anchored = true, ignoreCase, wildcardsMatchSlash = true, recursion }: Rules,
): Test {
  const glob = compileGlob(wildcards ? pattern : escapeGlob(pattern), { ignoreCase });
  const depth = pattern.split('/').length;
  const spansSlashes = wildcards && wildcardsMatchSlash && /[*?[]/.test(pattern);
  return (name) => {
    const parts = trimSlashes(name).split('/');
    for (let start = 0; start < (anchored ? 1 : parts.length); start++) {
      for (let end = recursion ? start + 1 : parts.length; end <= parts.length; end++)
        if ((spansSlashes || end - start === depth) && glob.matches(parts.slice(start, end).join('/'))) return true;
    }
    return false;
  };
}

export class Selection {
  readonly operands: Operand[] = [];
  /** Where the last `-C` leads. */
  directory: string;
  private rules: Rules = { recursion: true };
  private readonly exclusions: Test[] = [];
  private readonly matched = new Set<Operand>();
  private tests?: Test[];

  private constructor(private readonly ctx: TarContext) {
    this.directory = ctx.cwd;
  }

  static async read(ctx: TarContext): Promise<Selection> {
    const selection = new Selection(ctx);
    let taken = 0;
    for (const { key, value, position } of ctx.given) {
      selection.include(ctx.args.slice(taken, position));
      taken = position;
      await selection.apply(key, value);
    }
    selection.include(ctx.args.slice(taken));
    return selection;
  }

  excludes(name: string): boolean {
    return this.exclusions.some((test) => test(name));
  }

  /** The first operand that names a member. */
  find(member: string): Operand | undefined {
    const tests = this.tests ?? this.operands.map(({ name, rules }) => compilePattern(trimSlashes(name), rules));
    this.tests = tests;
    const found = this.operands.filter((_, index) => tests[index](member));
    for (const operand of found) this.matched.add(operand);
    return found[0];
  }

  async reportMissing(): Promise<void> {
    for (const operand of this.operands)
      if (!this.matched.has(operand)) await this.ctx.fail(`${operand.name}: Not found in archive`);
  }

  private async apply(key: string, value: string): Promise<void> {
    const { fs, options } = this.ctx;
    this.rules = { ...this.rules, ...RULE_CHANGES.get(key) };
    if (key === 'directory')
      this.directory = await orFatal(
        value,
        fs.realPath(`${value.startsWith('/') ? '' : `${this.directory}/`}${value}/`),
      );
    if (key === 'filesFrom') this.include(await this.readList(value, options.null ? '\0' : '\n'));
    const patterns =
      key === 'exclude'
        ? [value]
        : key === 'excludeFrom'
          ? await this.readList(value, '\n')
          : PRESET_EXCLUSIONS.get(key);
    for (const pattern of patterns ?? [])
      this.exclusions.push(compilePattern(pattern, { ...EXCLUSION_RULES, ...this.rules }));
  }

  private include(names: readonly string[]): void {
    for (const name of names) this.operands.push({ name, directory: this.directory, rules: this.rules });
  }

  private async readList(file: string, terminator: string): Promise<string[]> {
    const input = await orFatal(file, (async () => openInput(this.ctx, file))());
    return (await input.text()).split(terminator).filter(Boolean);
  }
}
