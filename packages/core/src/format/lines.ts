/** Each line with its terminator, which the last may lack. */
export function splitAfter(text: string, terminator = '\n'): string[] {
  const lines: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf(terminator, start) + 1 || text.length;
    lines.push(text.slice(start, end));
    start = end;
  }
  return lines;
}
