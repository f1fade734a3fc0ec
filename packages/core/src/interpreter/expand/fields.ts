// Field splitting.
import { checkLimit } from '../../io/errors.ts';
import { andThen, forEachInOrder, type MaybePromise } from '../../io/maybe.ts';
import { escapeGlob, hasGlob } from '../../pattern/glob.ts';
import type { Process } from '../process.ts';
import { expandPathnames } from './pathnames.ts';
import { firstSeparator, type Part, type Piece, type Quoting, Values } from './pieces.ts';
import { BLANK, separatorsOf } from './separators.ts';
import { append } from './text.ts';

const MAY_GLOB = /[*?[\\]|[+@!]\(/;

/** Splits the pieces of one word into fields, and adds them to `out` with their patterns expanded. */
export function addFields(
  shell: Process,
  parts: readonly Part[],
  pieces: readonly Piece[],
  out: string[],
): MaybePromise<void> {
  const fields = new Fields(shell, out);
  fields.addAll(parts, pieces);
  return fields.finish();
}

class Fields {
  private text = '';
  /** The field as a pattern, once it may be one. */
  private pattern?: string;
  /** Quotes make a field even when it is empty. */
  private exists = false;
  /** Blanks ended the last field, so a delimiter that follows belongs to them. */
  private afterBlank = false;
  /** By their place in `out`. */
  private patterns?: Map<number, string>;
  private readonly start: number;

  constructor(
    private readonly shell: Process,
    private readonly out: string[],
  ) {
    this.start = out.length;
  }

  addAll(parts: readonly Part[], pieces: readonly Piece[]): void {
    for (let i = 0; i < parts.length; i++) {
      const piece = pieces[i];
      if (typeof piece === 'string') this.add(piece, parts[i].quoting);
      else if (piece instanceof Values) this.addValues(piece, parts[i].quoting);
      else this.addAll(piece.parts, piece.pieces);
    }
  }

  finish(): MaybePromise<void> {
    if (this.exists) this.endField();
    const { shell, out, patterns, start } = this;
    if (!patterns) return;
    return forEachInOrder(out.splice(start), (text, i) => {
      const pattern = patterns.get(start + i);
      if (pattern === undefined) return out.push(text);
      return andThen(expandPathnames(shell, pattern), (paths) => {
        if (paths.length === 0 && shell.shopt.failglob) throw shell.failure(`no match: ${text}`);
        if (paths.length === 0 && !shell.shopt.nullglob) out.push(text);
        for (const path of paths) out.push(path);
      });
    });
  }

  private addValues({ items, star }: Values, quoting: Quoting): void {
    const separator = firstSeparator(this.shell);
    if (quoting === 'quoted' ? star : separator !== '') {
      this.add(items.join(separator), quoting);
      return;
    }
    for (let i = 0; i < items.length; i++) {
      if (i > 0 && this.exists) this.endField();
      // All but the first and last are whole fields.
      if (quoting === 'quoted' && i > 0 && i < items.length - 1) this.out.push(items[i]);
      else this.add(items[i], quoting);
    }
  }

  private add(text: string, quoting: Quoting): void {
    if (quoting === 'expanded') this.split(text);
    else this.extend(text, quoting === 'quoted');
  }

  private extend(text: string, isQuoted: boolean): void {
    if (text === '' && !isQuoted) return;
    if (this.pattern !== undefined) this.pattern += isQuoted ? escapeGlob(text) : text;
    else if (!isQuoted && MAY_GLOB.test(text)) this.pattern = escapeGlob(this.text) + text;
    this.text = append(this.shell, this.text, text);
    this.exists = true;
    this.afterBlank = false;
  }

  private split(text: string): void {
    const separators = separatorsOf(this.shell);
    for (let start = 0; start < text.length; ) {
      const end = separators.next(text, start);
      this.extend(text.slice(start, end), false);
      if (end === text.length) return;
      const isBlank = separators.kindAt(text, end) === BLANK;
      const endsField = this.exists || !(isBlank || this.afterBlank);
      this.afterBlank = isBlank && (this.exists || this.afterBlank);
      if (endsField) this.endField();
      start = separators.after(text, end);
    }
  }

  private endField(): void {
    const { shell, pattern, out } = this;
    if (pattern !== undefined && !shell.options.noglob && hasGlob(pattern, shell.shopt.extglob)) {
      this.patterns ??= new Map();
      this.patterns.set(out.length, pattern);
    }
    checkLimit(shell.limits, 'arrayLength', out.push(this.text));
    this.text = '';
    this.pattern = undefined;
    this.exists = false;
  }
}
