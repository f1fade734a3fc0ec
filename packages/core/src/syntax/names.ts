const IDENTIFIER = /^[A-Za-z_]\w*$/;

export const isIdentifier = (text: string): boolean => IDENTIFIER.test(text);

/** In the order of `compgen -k`. */
export const KEYWORDS: readonly string[] =
  'if then else elif fi case esac for select while until do done in function time { } ! [[ ]] coproc'.split(' ');

/** The index of the `]` that matches the `[` at `open`, passing over quoted text, or -1. */
export function closingBracket(text: string, open: number): number {
  const tokens = /\\.|'[^']*'|"(?:\\.|[^"\\])*"|[[\]]/gs;
  tokens.lastIndex = open;
  let depth = 0;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    if (token[0] === '[') depth++;
    else if (token[0] === ']' && --depth === 0) return token.index;
  }
  return -1;
}
