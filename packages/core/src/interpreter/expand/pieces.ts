// What the parts of a word give, before they are joined into text or split into fields.
import { checkLimit } from '../../io/errors.ts';
import { type MaybePromise, mapInOrder } from '../../io/maybe.ts';
import type { Word } from '../../syntax/tree.ts';
import type { Process } from '../process.ts';
import { fieldSeparators } from '../variables/access.ts';

/** Text that is `expanded` is split and globbed, `literal` is only globbed, and `quoted` is left alone. */
export type Quoting = 'literal' | 'quoted' | 'expanded';

/** The values of `$@`, `${array[*]}` and the like. */
export class Values {
  constructor(
    readonly items: readonly string[],
    readonly star: boolean,
  ) {}

  map(change: (item: string) => string): Values {
    return new Values(this.items.map(change), this.star);
  }

  join(shell: Process): string {
    checkLimit(
      shell.limits,
      'stringLength',
      this.items.reduce((length, item) => length + item.length + 1, -1),
    );
    return this.items.join(this.star ? firstSeparator(shell) : ' ');
  }
}

/** A word inside a word, as in `${name:-word}`. Each piece keeps the quoting of its own part. */
export class Nested {
  constructor(
    readonly parts: readonly Part[],
    readonly pieces: readonly Piece[],
  ) {}
}

export type Piece = string | Values | Nested;

export type Text = (shell: Process) => MaybePromise<string>;

export interface Part {
  readonly quoting: Quoting;
  readonly evaluate: (shell: Process) => MaybePromise<Piece>;
  /** The same function, if it always gives plain text. */
  readonly text?: Text;
  readonly constant?: string;
}

export interface WordContext {
  /** The quoting of the word's own plain text. */
  readonly literals: Quoting;
  /** `value` also looks after each colon, and `assignment` after the first `=` too. */
  readonly tildes?: 'start' | 'value' | 'assignment';
}

export type CompileParts = (word: Word, context: WordContext) => readonly Part[];

export const textPart = (quoting: Quoting, text: Text): Part => ({ quoting, evaluate: text, text });

export const constantPart = (quoting: Quoting, constant: string): Part => ({
  ...textPart(quoting, () => constant),
  constant,
});

export const evaluateParts = (shell: Process, parts: readonly Part[]): MaybePromise<Piece[]> =>
  mapInOrder(parts, (part) => part.evaluate(shell));

export const firstSeparator = (shell: Process): string => /^.?/su.exec(fieldSeparators(shell))?.[0] ?? '';

/** Puts off compiling until the code first runs, which much of a script never does. */
export function lazily<Result>(compile: (shell: Process) => (shell: Process) => Result): (shell: Process) => Result {
  let compiled: ((shell: Process) => Result) | undefined;
  return (shell) => {
    compiled ??= compile(shell);
    return compiled(shell);
  };
}
