import type { Span, Word } from './tree.ts';

export type WordRole = 'command' | 'argument' | 'assignment' | 'target' | 'definition' | 'operand';

export type MarkRole = 'keyword' | 'operator' | 'redirect' | 'arithmetic' | 'comment' | 'here-document';

export type Token = (Span & { readonly role: MarkRole }) | (Word & { readonly role: WordRole });

/** The callbacks are consulted as parsing goes, since one command may change how the next is read. */
export interface ParserOptions {
  alias?(name: string): string | undefined;
  extglob?(): boolean;
  warn?(message: string, line: number): void;
  /** Told of each token once it is read, so a word follows the tokens inside it. Works on faulty input too. */
  observe?(token: Token): void;
  readonly firstLine?: number;
  /** How deep commands, quotes and expansions may nest. */
  readonly maxDepth?: number;
}
