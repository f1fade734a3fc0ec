// Words where no splitting or globbing happens: assignments, patterns, here-documents.
import { normalize } from '../../io/encoding.ts';
import { LimitError } from '../../io/errors.ts';
import { andThenWith, type MaybePromise } from '../../io/maybe.ts';
import type { Process } from '../process.ts';
import { type Part, type Piece, type Quoting, type Text, Values } from './pieces.ts';

/** Makes quoted text stand for itself in a pattern. */
export type Protect = (text: string) => string;

export function joinParts(parts: readonly Part[], protect?: Protect): Text {
  const texts = parts.map((part) => textOf(part, protect));
  if (texts.length === 1) return texts[0];
  const constants = parts.map(({ constant, quoting }) =>
    protect && constant && quoting === 'quoted' ? protect(constant) : constant,
  );
  if (constants.includes(undefined)) return (shell) => concatenate(shell, texts, 0, '');
  const constant = normalize(constants.join(''));
  return () => constant;
}

function textOf({ quoting, evaluate, text, constant }: Part, protect: Protect | undefined): Text {
  if (text && !(protect && quoting === 'quoted')) return text;
  if (protect && constant !== undefined) {
    const protectedText = protect(constant);
    return () => protectedText;
  }
  const toText = (shell: Process, piece: Piece): string => flatten(shell, piece, quoting, protect);
  return (shell) => andThenWith(evaluate(shell), shell, toText);
}

function flatten(shell: Process, piece: Piece, quoting: Quoting, protect: Protect | undefined): string {
  if (typeof piece === 'string') return protect && quoting === 'quoted' ? protect(piece) : piece;
  if (piece instanceof Values) return flatten(shell, piece.join(shell), quoting, protect);
  return piece.pieces.map((inner, i) => flatten(shell, inner, piece.parts[i].quoting, protect)).join('');
}

function concatenate(shell: Process, texts: readonly Text[], from: number, start: string): MaybePromise<string> {
  let whole = start;
  for (let i = from; i < texts.length; i++) {
    const text = texts[i](shell);
    if (typeof text !== 'string') return text.then(resume.bind(undefined, shell, texts, i + 1, whole));
    whole = append(shell, whole, text);
  }
  return whole;
}

const resume = (
  shell: Process,
  texts: readonly Text[],
  from: number,
  start: string,
  settled: string,
): MaybePromise<string> => concatenate(shell, texts, from, append(shell, start, settled));

/** Bytes that were not UTF-8 on their own may be so together. */
export function append({ limits }: Process, first: string, second: string): string {
  if (first.length + second.length > limits.stringLength) throw new LimitError('stringLength', limits.stringLength);
  // Looking into a long string would flatten it, and make a loop that prepends to it quadratic.
  const mayJoin = second.length <= 3 && (second.charCodeAt(0) & 0xffc0) === 0xdc80;
  return mayJoin ? normalize(first + second) : first + second;
}
