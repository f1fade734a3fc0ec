import { compileGlob } from '@sandbox-shell/core/pattern/glob';
import { fatal } from '../errors.ts';
import type { Repository } from '../store/repository.ts';

interface Pattern {
  readonly operand: string;
  readonly path: string;
  readonly excludes: boolean;
}

const fits = ({ path: pattern }: Pattern, path: string): boolean =>
  pattern === '' ||
  `${path}/`.startsWith(`${pattern}/`) ||
  (/[*?[]/.test(pattern) && compileGlob(pattern).matches(path));

/** The paths that operands choose: files, folders, globs, `:/from-the-top` and `:!not-these`. None chooses all. */
export class Pathspec {
  readonly wanted: readonly Pattern[];
  private readonly unwanted: readonly Pattern[];

  constructor(repo: Repository, operands: readonly string[]) {
    const patterns = operands.map((operand) => {
      if (operand === '')
        throw fatal('empty string is not a valid pathspec. please use . instead if you meant to match all paths');
      const [, magic = '', rest] = /^(?::(\([^)]*\)|[!^/]*))?(.*)/s.exec(operand) ?? [];
      if (/^\((?!((top|exclude),?)*\))/.test(magic)) throw fatal(`unsupported pathspec magic in '${operand}'`);
      const path = /\/|top/.test(magic) ? rest : repo.fromTop(rest);
      return { operand, path, excludes: /[!^]|exclude/.test(magic) };
    });
    this.wanted = patterns.filter(({ excludes }) => !excludes);
    this.unwanted = patterns.filter(({ excludes }) => excludes);
  }

  readonly matches = (path: string): boolean =>
    (this.wanted.length === 0 || this.wanted.some((pattern) => fits(pattern, path))) &&
    !this.unwanted.some((pattern) => fits(pattern, path));

  /** The operands that choose none of these paths. */
  unmatched(paths: readonly string[]): Pattern[] {
    return this.wanted.filter((pattern) => !paths.some((path) => fits(pattern, path)));
  }
}
