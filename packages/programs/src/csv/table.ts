// Tables as spreadsheets save them: any encoding, any usual delimiter, unused rows, and a title above the header.
import { encode, hasEscapedBytes } from '@sandbox-shell/core/io/encoding';
import { decodeSavedText, decodeWindows1252 } from '@sandbox-shell/core/io/saved-text';
import { type Comma, commaAdvice, isNumberWithComma, isNumeric, withDecimalPoint } from './numbers.ts';
import { CsvError, type CsvRecord, RecordReader } from './records.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_RECORDS = 60;
const MOST_TITLE_LINES = 5;
/** Excel's own way to name the delimiter. */
const DECLARATION = /^"?sep=(.)"?(?=\r?\n)/;

/** The flags that settle an ambiguous file, for an option table. */
export const READING_OPTIONS = {
  exact: { help: 'guess nothing: keep titles and rows of empty cells, and detect no delimiter' },
  decimalComma: { group: 'comma', help: 'read 1.234,5 as 1234.5' },
  thousandsComma: { group: 'comma', help: 'read 1,234.5 as 1234.5' },
} as const;

export interface TableOptions {
  /** A delimiter that the user named. */
  readonly delimiter?: string;
  /** The delimiter to take unless the text speaks for another. The default is a comma. */
  readonly likelyDelimiter?: string;
  readonly headerless?: boolean;
  readonly exact?: boolean;
  readonly decimalComma?: boolean;
  readonly thousandsComma?: boolean;
}

export interface SavedTable {
  /** The header, if there is one, comes first. */
  readonly records: Iterable<CsvRecord>;
  readonly delimiter: string;
  readonly hasTitle: boolean;
  /** The guesses that the user must hear of. */
  readonly notices: string[];
}

function sample(text: string, delimiter: string): CsvRecord[] {
  const reader = new RecordReader(text, delimiter);
  const records: CsvRecord[] = [];
  try {
    for (let record = reader.next(); record && records.length < SAMPLE_RECORDS; record = reader.next())
      if (!record.blank) records.push(record);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }
  return records;
}

const isFilled = (cell: string): boolean => cell.trim() !== '';
const isName = (cell: string): boolean => isFilled(cell) && !isNumeric(cell) && !isNumberWithComma(cell);

/** How many records stand above the header: those with a lone text, before a row of nothing but names. */
function countTitles(records: readonly CsvRecord[]): number {
  const count = records.findIndex(({ cells }) => cells.slice(1).some(isFilled));
  if (count < 1 || count > MOST_TITLE_LINES) return 0;
  const [{ cells }, next] = records.slice(count);
  return cells.every(isName) && next?.cells.length === cells.length ? count : 0;
}

/** The share of records that are as wide as the first, or 0 where the delimiter divides nothing. */
function evenness(text: string, delimiter: string, headerless: boolean): number {
  const all = sample(text, delimiter);
  // Lists within cells are often joined by a bar, so it counts only when the first line has one.
  const records = headerless || delimiter === '|' ? all : all.slice(countTitles(all));
  const width = records[0]?.cells.length ?? 0;
  return width < 2 ? 0 : records.filter(({ cells }) => cells.length === width).length / all.length;
}

function detectDelimiter(text: string, { likelyDelimiter = ',', headerless = false }: TableOptions): string {
  const candidates = [likelyDelimiter, ...DELIMITERS];
  const scores = candidates.map((delimiter) => evenness(text, delimiter, headerless));
  return candidates[scores.indexOf(Math.max(...scores))];
}

function* readRecords(reader: RecordReader, firstLine: number, options: TableOptions): Generator<CsvRecord> {
  const comma: Comma | undefined = options.decimalComma ? 'decimal' : options.thousandsComma ? 'thousands' : undefined;
  for (let record = reader.next(); record; record = reader.next()) {
    if (record.line < firstLine || (record.blank && (!options.exact || record.cells.length === 1))) continue;
    yield comma ? { ...record, cells: record.cells.map((cell) => withDecimalPoint(cell, comma)) } : record;
  }
}

/** What is not UTF-8 is Windows-1252. Where that seems unlikely, the user is told. */
function decodeTable(bytes: Uint8Array): { saved: string; notices: string[] } {
  const text = decodeSavedText(bytes);
  if (!hasEscapedBytes(text)) return { saved: text, notices: [] };
  const saved = text.replace(/[\udc80-\udcff]+/gu, (stray) => decodeWindows1252(encode(stray)));
  const unlikely = /[\udc80-\udcff]{3}|[^\0-\x7f\udc80-\udcff]/u.test(text);
  return {
    saved,
    notices: unlikely ? ['read what is not UTF-8 as Windows-1252; if it is something else, convert it with iconv'] : [],
  };
}

export function readTable(bytes: Uint8Array, options: TableOptions = {}): SavedTable {
  const { exact, headerless, likelyDelimiter = ',' } = options;
  const { saved, notices } = decodeTable(bytes);
  const declared = exact ? null : DECLARATION.exec(saved);
  const text = saved.slice(declared?.[0].length);
  const delimiter = options.delimiter ?? declared?.[1] ?? (exact ? likelyDelimiter : detectDelimiter(text, options));
  const start = exact || headerless ? [] : sample(text, delimiter);
  const titles = countTitles(start);
  const records = readRecords(new RecordReader(text, delimiter), start[titles]?.line ?? 1, options);
  if (titles > 0)
    notices.push(
      `took line ${start[titles].line} for the header, below the title "${start[0].cells[0]}"; --exact keeps the title`,
    );
  return { records, delimiter, hasTitle: titles > 0, notices };
}

/** A warning about the first column that holds only numbers, some of them with a comma. */
export function findAmbiguousNumber(records: readonly CsvRecord[]): string | undefined {
  for (const column of records[0]?.cells.keys() ?? []) {
    const odd = ({ cells }: CsvRecord): boolean => isFilled(cells[column] ?? '') && !isNumeric(cells[column]);
    const suspects = records.filter((record, i) => odd(record) && (i > 0 || isNumberWithComma(record.cells[column])));
    if (suspects.length > 0 && suspects.every(({ cells }) => isNumberWithComma(cells[column])))
      return `line ${suspects[0].line}: ${commaAdvice(suspects[0].cells[column])}`;
  }
  return undefined;
}
