import type { Token } from '../syntax/options.ts';
import type { Word, WordPart } from '../syntax/tree.ts';
import { readTokens } from './tokens.ts';

/** The word that is being typed, and where it stands. */
export interface CursorWord {
  /** `value` follows the `=` of an assignment, and `target` a redirection. */
  readonly place: 'command' | 'argument' | 'value' | 'target';
  readonly start: number;
  /** As typed, up to the cursor. */
  readonly text: string;
  /** The words of its command that come before it. */
  readonly before: readonly Word[];
  /** The quote that is open at the cursor. */
  readonly quote?: '"' | "'";
  /** A `$name` or `${name` that ends at the cursor. `start` is that of the name. */
  readonly variable?: { readonly start: number; readonly braced: boolean };
}

/** Typed at the cursor, this makes a word there even where none is begun, and keeps it from being a keyword. */
const PROBE = '_';

const isWord = (token: Token): token is Extract<Token, Word> => 'parts' in token;

/** The words of the simple command that goes on at `tokens[index]`. */
function wordsBefore(tokens: readonly Token[], index: number): Word[] {
  const words: Word[] = [];
  let boundary = tokens[index].start;
  for (const token of tokens.slice(0, index).reverse()) {
    if (token.start >= boundary) continue;
    boundary = token.start;
    if (token.role === 'command') return [token, ...words];
    if (token.role === 'argument') words.unshift(token);
    else if (token.role !== 'redirect' && token.role !== 'target') break;
  }
  return [];
}

function openQuote(last: WordPart | undefined, cursor: number): CursorWord['quote'] {
  if (!last || last.end <= cursor + PROBE.length) return undefined;
  return last.type === 'double-quoted' ? '"' : last.type === 'quoted' ? "'" : undefined;
}

function variableAtEnd(typed: string, last: WordPart | undefined): CursorWord['variable'] {
  const inner = last?.type === 'double-quoted' ? last.parts.at(-1) : last;
  if (inner?.type !== 'parameter' && inner?.type !== 'arithmetic') return undefined;
  const [, brace, name] = /\$(\{[#!]?)?(\w*)$/.exec(typed) ?? [];
  return name === undefined ? undefined : { start: typed.length - name.length, braced: brace !== undefined };
}

function shifted(word: CursorWord | undefined, offset: number): CursorWord | undefined {
  const variable = word?.variable && { ...word.variable, start: word.variable.start + offset };
  return word && { ...word, start: word.start + offset, variable };
}

/** Analyses the input up to the cursor. Gives nothing where no word can be completed, as in a comment. */
export function wordAtCursor(typed: string): CursorWord | undefined {
  const cursor = typed.length;
  const { tokens } = readTokens(typed + PROBE);
  const index = tokens.findIndex(({ start, end }) => start <= cursor && cursor < end);
  const token = tokens[index];
  if (!token || !isWord(token)) return undefined;
  const last = token.parts.at(-1);
  if (last?.type === 'backquoted') return shifted(wordAtCursor(typed.slice(last.start + 1)), last.start + 1);
  const { role } = token;
  const start = role === 'assignment' ? typed.indexOf('=', token.start) + 1 : token.start;
  return {
    place: role === 'assignment' ? 'value' : role === 'command' || role === 'target' ? role : 'argument',
    start,
    text: typed.slice(start),
    before: role === 'argument' ? wordsBefore(tokens, index) : [],
    quote: openQuote(last, cursor),
    variable: variableAtEnd(typed, last),
  };
}
