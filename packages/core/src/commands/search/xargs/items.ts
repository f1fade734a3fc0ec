import type { ProcessContext } from '../../../command/context.ts';
import { checkLimit } from '../../../io/errors.ts';
import type { Input } from '../../../io/input.ts';

export interface Item {
  readonly text: string;
  /** For -L. A line that ends in a blank goes on in the next. */
  readonly endsLine: boolean;
}

export interface ItemSyntax {
  /** With one, quotes and blanks are ordinary characters. */
  readonly delimiter?: string;
  /** Blanks inside a line do not split it. */
  readonly wholeLines: boolean;
  /** An item that ends the input. */
  readonly endMark?: string;
}

const TOKEN = /[ \t]+|\n|[^ \t\n'"\\]+|'[^'\n]*'|"[^"\n]*"|\\.?|['"]/gs;
const NUL_WARNING =
  'WARNING: a NUL character occurred in the input.  It cannot be passed through in the argument list.  Did you mean to use the --null option?';

/** Splits the input of xargs into items. */
export class ItemReader {
  /** Why the input ended early. The items before the mistake still count. */
  mistake?: string;
  private word?: string;
  private ended = false;

  constructor(
    private readonly ctx: ProcessContext,
    private readonly syntax: ItemSyntax,
  ) {}

  async *batches(input: Input): AsyncGenerator<Item[]> {
    const { delimiter } = this.syntax;
    let warned = delimiter === '\0';
    for await (const block of input.blocks(delimiter)) {
      const items = delimiter === undefined ? this.splitQuoted(block) : splitAt(block, delimiter);
      const hasNul = delimiter !== '\0' && block.includes('\0');
      if (hasNul && !warned) await this.ctx.warn(NUL_WARNING);
      warned ||= hasNul;
      yield hasNul ? items.map((item) => ({ ...item, text: item.text.split('\0', 1)[0] })) : items;
      if (this.ended) return;
    }
    if (this.word && this.word !== this.syntax.endMark) yield [{ text: this.word, endsLine: true }];
  }

  private splitQuoted(block: string): Item[] {
    const items: Item[] = [];
    for (const token of block.match(TOKEN) ?? []) {
      const first = token[0];
      const blank = first === ' ' || first === '\t';
      if (first === '\n' || (blank && (!this.syntax.wholeLines || this.word === undefined))) {
        if (this.word === undefined) continue;
        this.ended = this.word === this.syntax.endMark;
        if (!this.ended) items.push({ text: this.word, endsLine: !blank });
        this.word = undefined;
      } else if (token === "'" || token === '"') {
        const kind = token === '"' ? 'double' : 'single';
        this.mistake = `unmatched ${kind} quote; by default quotes are special to xargs unless you use the -0 option`;
        this.ended = true;
      } else {
        const text = first === '\\' ? token.slice(1) : first === "'" || first === '"' ? token.slice(1, -1) : token;
        this.word = (this.word ?? '') + text;
      }
      if (this.ended) break;
    }
    checkLimit(this.ctx.task.limits, 'stringLength', this.word?.length ?? 0);
    return items;
  }
}

function splitAt(block: string, delimiter: string): Item[] {
  const texts = block.split(delimiter);
  if (block.endsWith(delimiter)) texts.pop();
  return texts.map((text) => ({ text, endsLine: true }));
}
