// CSV's syntax, after RFC 4180.

/** A fault in a file. Its message is for the person who saved it. */
export class CsvError extends Error {}

export interface CsvRecord {
  readonly cells: string[];
  readonly line: number;
  /** Nothing but delimiters and spaces, as a spreadsheet saves an unused row. */
  readonly blank: boolean;
}

const [QUOTE, LF, CR] = [34, 10, 13];

export class RecordReader {
  private position = 0;
  private line = 1;
  private readonly separator: number;

  constructor(
    private readonly text: string,
    delimiter: string,
  ) {
    this.separator = delimiter.charCodeAt(0);
  }

  next(): CsvRecord | undefined {
    const { text, line } = this;
    if (this.position >= text.length) return undefined;
    const cells: string[] = [];
    let blank = true;
    let ending: number;
    do {
      const quoted = text.charCodeAt(this.position) === QUOTE;
      const cell = quoted ? this.readQuoted() + this.readPlain() : this.readPlain();
      blank &&= !quoted && cell.trim() === '';
      cells.push(cell);
      ending = text.charCodeAt(this.position++);
    } while (ending === this.separator);
    if (ending === CR && text.charCodeAt(this.position) === LF) this.position++;
    this.line++;
    return { cells, line, blank };
  }

  private readPlain(): string {
    const { text, separator, position: start } = this;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === separator || code === LF || code === CR) break;
    }
    this.position = end;
    return text.slice(start, end);
  }

  private readQuoted(): string {
    const { text } = this;
    let end = text.indexOf('"', this.position + 1);
    while (end >= 0 && text.charCodeAt(end + 1) === QUOTE) end = text.indexOf('"', end + 2);
    if (end < 0) throw new CsvError(`line ${this.line}: a quoted field is never closed`);
    const cell = text.slice(this.position + 1, end);
    this.position = end + 1;
    if (cell.includes('\n')) this.line += cell.split('\n').length - 1;
    return cell.replaceAll('""', '"');
  }
}

export const quoteCell = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;

/** One line. It also quotes what a later reader would take for a blank row, or for another delimiter. */
export function formatRecord(cells: readonly string[], delimiter = ','): string {
  const special = cells.length === 1 ? /["\r\n,;\t]/ : /["\r\n]/;
  const blank = cells.every((cell) => cell.trim() === '');
  let line = '';
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (i > 0) line += delimiter;
    line += (blank && i === 0) || cell.includes(delimiter) || special.test(cell) ? quoteCell(cell) : cell;
  }
  return `${line}\n`;
}
