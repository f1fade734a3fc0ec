import type { PendingHereDocument, Scanner } from './scanner.ts';

/** Consumes a newline, and the here-documents that were waiting for it. */
export function eatNewline(scanner: Scanner): boolean {
  if (scanner.skipBlanks() !== '\n') return false;
  const { text, input, afterHereDocuments } = scanner;
  const inAlias = scanner.position < input.aliasEnd;
  const following = scanner.position + 1;
  if (inAlias && scanner.hereDocuments.length === 0) {
    scanner.position = following;
    return true;
  }
  // bash takes a body from the next lines of the source, even when the newline came from an alias.
  if (afterHereDocuments !== undefined) scanner.position = text.length - afterHereDocuments;
  else scanner.position = inAlias ? text.indexOf('\n', input.aliasEnd) + 1 || text.length : following;
  readHereDocuments(scanner);
  scanner.afterHereDocuments = inAlias ? text.length - scanner.position : undefined;
  if (inAlias) scanner.position = following;
  return true;
}

export function skipNewlines(scanner: Scanner): void {
  while (eatNewline(scanner));
}

export function readHereDocuments(scanner: Scanner): void {
  if (scanner.hereDocuments.length === 0) return;
  for (const pending of scanner.hereDocuments.splice(0)) {
    const start = scanner.startAt();
    if (!readBody(scanner, pending)) {
      const { line, document } = pending;
      const message = `warning: here-document at line ${line} delimited by end-of-file (wanted \`${document.delimiter}')`;
      scanner.options.warn?.(message, scanner.lineAt(Math.max(scanner.end - 1, 0)));
    }
    scanner.options.observe?.({ role: 'here-document', start, end: scanner.end });
  }
}

/** False if no line held the delimiter alone. */
function readBody(scanner: Scanner, { stripsTabs, document }: PendingHereDocument): boolean {
  const { delimiter } = document;
  while (!scanner.atEnd) {
    const from = scanner.position;
    const written = readLine(scanner, document.expands);
    const line = stripsTabs ? written.replace(/^\t+/, '') : written;
    if (line === delimiter || written === delimiter) return true;
    if (scanner.inSubstitution && line.startsWith(delimiter) && line.includes(')', delimiter.length)) {
      scanner.position = from + written.length - line.length + delimiter.length;
      return false;
    }
    document.body += `${line}\n`;
  }
  return false;
}

function readLine(scanner: Scanner, joinsLines: boolean): string {
  let line = '';
  for (;;) {
    const from = scanner.position;
    scanner.skipLine();
    const piece = scanner.text.slice(from, scanner.position);
    if (scanner.atEnd) return line + piece;
    scanner.position++;
    if (!joinsLines || !endsInEscape(piece)) return line + piece;
    line += piece.slice(0, -1);
  }
}

/** Whether the text ends in a backslash that is not itself quoted by one. */
export function endsInEscape(text: string): boolean {
  let count = 0;
  while (text[text.length - 1 - count] === '\\') count++;
  return count % 2 === 1;
}
