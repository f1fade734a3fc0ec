const OPERATOR = /\d*[<>]&\d*-?|\d*(?:<<[<-]?|>>|>\||[<>](?!\())|&&|\|\||;;|&>|[;&|()]/y;
const GROUP_OPENER = /[<>$!@?+*]\(/y;
const QUOTED = /\\.|'[^']*'?|"(?:\\.|[^"\\])*"?|`(?:\\.|[^`\\])*`?/sy;

export function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

function wordEnd(line: string, start: number): number {
  let index = start;
  for (let depth = 0; index < line.length; ) {
    const opener = matchAt(GROUP_OPENER, line, index);
    const character = line[index];
    if (opener || (depth > 0 && character === '(')) depth++;
    else if (depth > 0 && character === ')') depth--;
    else if (depth === 0 && ' \t\n;&|()<>'.includes(character)) break;
    index += (opener ?? matchAt(QUOTED, line, index) ?? character).length;
  }
  return index;
}

/** Splits a line as word designators count: operators are words too, and the line need not be valid. */
export function historyWords(line: string): { text: string; start: number }[] {
  const words = [];
  for (let start = 0; start < line.length; ) {
    if (' \t\n'.includes(line[start])) {
      start++;
      continue;
    }
    if (line[start] === '#') break;
    const text = matchAt(OPERATOR, line, start) ?? line.slice(start, wordEnd(line, start));
    words.push({ text, start });
    start += text.length;
  }
  return words;
}
