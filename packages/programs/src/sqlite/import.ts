import { parseOptions } from '@sandbox-shell/core/command/options';
import { decode } from '@sandbox-shell/core/io/encoding';
import type { CsvRecord } from '../csv/records.ts';
import { findAmbiguousNumber, READING_OPTIONS, readTable, type SavedTable, type TableOptions } from '../csv/table.ts';
import { quoteName, SqlError } from './database.ts';
import { DotError, type Session } from './session.ts';

const OPTIONS = {
  csv: { help: 'read CSV, whatever the output mode' },
  skip: { value: 'N', help: 'leave out the first N rows' },
  schema: { value: 'NAME', help: 'the database that holds the table' },
  ...READING_OPTIONS,
} as const;

/** Blank names become `?`, and repeated ones get their position. */
function columnNames(header: readonly string[]): string[] {
  const names = header.map((name) => name || '?');
  const isRepeated = (name: string): boolean =>
    names.filter((other) => other.toLowerCase() === name.toLowerCase()).length > 1;
  return names.map((name, i) => (isRepeated(name) ? `${name}_${i + 1}` : name));
}

/** Gives whether every row went in. */
function insertAll(session: Session, file: string, target: string, width: number, records: CsvRecord[]): boolean {
  const { database } = session;
  const ownsTransaction = !database.inTransaction;
  let succeeded = true;
  if (ownsTransaction) database.query('BEGIN');
  for (const insert of database.statements(`INSERT INTO ${target} VALUES(${Array(width).fill('?')})`)) {
    for (const { cells, line } of records) {
      const outcome = cells.length < width ? 'filling the rest with NULL' : 'extras ignored';
      if (cells.length !== width)
        session.warn(`${file}:${line}: expected ${width} columns but found ${cells.length} - ${outcome}`);
      try {
        insert.bind(cells.slice(0, width));
        insert.step();
      } catch (error) {
        if (!(error instanceof SqlError)) throw error;
        session.warn(`${file}:${line}: INSERT failed: ${error.message}`);
        succeeded = false;
      }
    }
  }
  if (ownsTransaction && database.inTransaction) database.query('COMMIT');
  return succeeded;
}

/** `.mode ascii` has no quoting. */
function readSeparated(bytes: Uint8Array, { style }: Session): Partial<SavedTable> {
  const rows = decode(bytes).split(style.rowSeparator).filter(Boolean);
  return { records: rows.map((row, i) => ({ cells: row.split(style.columnSeparator), line: i + 1, blank: false })) };
}

function delimiterOptions(separator: string, width: number): TableOptions {
  if (separator.length !== 1) throw new DotError('Error: the column separator for an import must be one character');
  // A mode's own separator may be there only for the sake of output.
  return width !== 1 && ',|'.includes(separator) ? { likelyDelimiter: separator } : { delimiter: separator };
}

export async function importFile(session: Session, argv: string[]): Promise<number> {
  const { options, args } = parseOptions(
    OPTIONS,
    argv.map((arg) => arg.replace(/^-(?=\w\w)/, '--')),
  );
  const skip = Number(options.skip ?? 0);
  if (args.length !== 2 || !(skip >= 0)) throw new DotError('Usage: .import ?OPTIONS? FILE TABLE');
  const [file, table] = args;
  const { database, style } = session;
  const target = (options.schema ? `${quoteName(options.schema)}.` : '') + quoteName(table);
  const known = database.query(
    `PRAGMA ${options.schema ? `${quoteName(options.schema)}.` : ''}table_info(${quoteName(table)})`,
  ).length;
  const bytes = await session.process.fetchFile(file);
  // The sqlite3 command does the same, and scripts count on it.
  if (style.mode === 'csv' && !options.csv && style.rowSeparator === '\r\n') style.rowSeparator = '\n';
  const separator = options.csv ? ',' : style.columnSeparator;
  const {
    records: all = [],
    hasTitle,
    notices = [],
  } = style.mode === 'ascii' && !options.csv
    ? readSeparated(bytes, session)
    : readTable(bytes, { ...options, ...delimiterOptions(separator, known), headerless: known > 0 && skip === 0 });
  // Rows to skip are counted as the user sees them in the file, a title among them.
  const found = [...all];
  const records =
    hasTitle && skip > 0 ? found.filter(({ line }, i) => line > skip && (i > 0 || known === 0)) : found.slice(skip);
  for (const warning of [...notices, options.exact ? undefined : findAmbiguousNumber(records)])
    if (warning) session.warn(`${file}: ${warning}`);
  if (known > 0) return insertAll(session, file, target, known, records) ? 0 : 1;
  const header = records.shift();
  if (!header) throw new DotError(`${file}: empty file`);
  const columns = columnNames(header.cells).map((name) => `${quoteName(name)} TEXT`);
  const lines = Array.from({ length: Math.ceil(columns.length / 4) }, (_, i) =>
    columns.slice(i * 4, i * 4 + 4).join(', '),
  );
  database.query(`CREATE TABLE ${target}(\n${lines.join(',\n ')})`);
  return insertAll(session, file, target, columns.length, records) ? 0 : 1;
}
