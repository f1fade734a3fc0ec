import { ShellSyntaxError } from '../syntax/error.ts';
import type { Token } from '../syntax/options.ts';
import { parseScript } from '../syntax/parser.ts';
import type { WordPart } from '../syntax/tree.ts';

export interface Reading {
  /** A word follows the tokens inside it. Spans may reach past the input, into the closers that were added. */
  readonly tokens: readonly Token[];
  /** A fault that no further typing would mend. */
  readonly error?: ShellSyntaxError;
}

const MAX_CLOSERS = 12;

/** Parses a line that is still being typed, closing its open quotes and brackets so that the last word is seen too. */
export function readTokens(input: string): Reading {
  let source = input;
  for (let added = 0; ; added++) {
    const tokens: Token[] = [];
    try {
      parseScript(source, { extglob: () => true, observe: (token) => tokens.push(token) });
      return { tokens };
    } catch (error) {
      if (!(error instanceof ShellSyntaxError)) throw error;
      if (!error.incomplete) return { tokens, error: added === 0 ? error : undefined };
      if (!error.closer || added === MAX_CLOSERS) return { tokens };
      source += error.closer;
    }
  }
}

/** The text with its quotes removed, or nothing if it holds an expansion. */
export function fixedText(parts: readonly WordPart[]): string | undefined {
  const texts = parts.map((part) => {
    if (part.type === 'double-quoted') return fixedText(part.parts);
    return part.type === 'literal' || part.type === 'quoted' ? part.text : undefined;
  });
  return texts.includes(undefined) ? undefined : texts.join('');
}
