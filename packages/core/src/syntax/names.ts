const WORD_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));

/** The length of the identifier that the text starts with, or 0. A loop, because builtins ask for every operand. */
export function identifierLength(text: string): number {
  let length = 0;
  while (length < text.length && WORD_CHARACTERS[text.charCodeAt(length)] === 1) length++;
  return length > 0 && text[0] > '9' ? length : 0;
}

export const isIdentifier = (text: string): boolean => text !== '' && identifierLength(text) === text.length;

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
