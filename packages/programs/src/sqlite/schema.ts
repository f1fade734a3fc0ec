// The dot-commands that describe a database.
import { type Database, quoteName } from './database.ts';
import { oneLineLiteral, quoteText } from './render.ts';
import { DotError, type Session } from './session.ts';

const SCREEN_WIDTH = 80;
const INTERNAL = "name LIKE 'sqlite\\_%' ESCAPE '\\'";

const schemasOf = (database: Database): string[] => database.query('PRAGMA database_list').map(([, name]) => name);

/** A table whose name is in quotes may have been made by `.import`, which a restore may repeat. */
const statementOf = (sql: string): string =>
  `${sql.replace(/^CREATE TABLE (?=["'])/, '$&IF NOT EXISTS ')}${/--[^\n]*$/.test(sql) ? '\n' : ''};\n`;

export function listNames(session: Session, kind: 'tables' | 'indexes', pattern = '%'): void {
  const { database } = session;
  const wanted =
    kind === 'tables' ? `type IN ('table', 'view') AND NOT ${INTERNAL} AND name` : "type = 'index' AND tbl_name";
  const names = schemasOf(database)
    .flatMap((schema) =>
      database
        .query(`SELECT name FROM ${quoteName(schema)}.sqlite_schema WHERE ${wanted} LIKE ?`, pattern)
        .map(([name]) => (schema === 'main' ? name : `${schema}.${name}`)),
    )
    .sort();
  const width = Math.max(0, ...names.map((name) => name.length));
  const height = Math.ceil(names.length / Math.max(1, Math.floor(SCREEN_WIDTH / (width + 2))));
  for (let row = 0; row < height; row++) {
    const line = names.filter((_, i) => i % height === row).map((name) => name.padEnd(width));
    session.print(`${line.join('  ')}\n`);
  }
}

function viewColumns({ database, library }: Session, view: string): string {
  const columns = database.query('SELECT name FROM pragma_table_info(?)', view);
  return `\n/* ${library.identifier(view)}(${columns.map(([name]) => library.identifier(name))}) */`;
}

export function showSchema(session: Session, args: string[]): void {
  const [pattern = '%', ...extra] = args.filter((arg) => arg !== '--nosys');
  if (extra.length > 0 || pattern[0] === '-') throw new DotError('Usage: .schema ?--nosys? ?LIKE-PATTERN?');
  const match = /[*?[]/.test(pattern) ? 'GLOB' : 'LIKE';
  const wanted = `sql NOT NULL AND tbl_name ${match} ?${args.includes('--nosys') ? ` AND NOT ${INTERNAL}` : ''}`;
  for (const schema of schemasOf(session.database)) {
    const query = `SELECT type, name, sql FROM ${quoteName(schema)}.sqlite_schema WHERE ${wanted} ORDER BY rowid`;
    for (const [type, name, sql] of session.database.query(query, pattern)) {
      const placed = schema === 'main' ? sql : sql.replace(/^CREATE (?:UNIQUE |VIRTUAL )?\w+ /, `$&${schema}.`);
      session.print(statementOf(placed + (type === 'view' ? viewColumns(session, name) : '')));
    }
  }
}

function dumpRows(session: Session, table: string): void {
  const { database, library } = session;
  const columns = database.query('SELECT name FROM pragma_table_info(?)', table).map(([name]) => quoteName(name));
  const target = library.identifier(table);
  for (const statement of database.statements(`SELECT ${columns} FROM ${target}`)) {
    for (const row of statement.rows()) session.print(`INSERT INTO ${target} VALUES(${row.map(oneLineLiteral)});\n`);
  }
}

function tableDefinition(name: string, sql: string): string {
  if (name === 'sqlite_sequence') return 'DELETE FROM sqlite_sequence;\n';
  if (name.startsWith('sqlite_stat')) return 'ANALYZE sqlite_schema;\n';
  if (!sql.startsWith('CREATE VIRTUAL')) return statementOf(sql);
  // Creating a virtual table would also create its backing tables, which the dump brings itself.
  const values = ["'table'", quoteText(name), quoteText(name), 0, quoteText(sql)];
  return `INSERT INTO sqlite_schema(type,name,tbl_name,rootpage,sql)VALUES(${values});\n`;
}

export function dump(session: Session, args: string[]): void {
  const patterns = args.filter((arg) => arg[0] !== '-');
  const unknown = args.find((arg) => arg[0] === '-' && arg !== '--data-only' && arg !== '--nosys');
  if (unknown) throw new DotError(`Unknown option "${unknown}" on ".dump"`);
  const matches = patterns.map((pattern) => `tbl_name LIKE ${quoteText(pattern)}`).join(' OR ') || 'true';
  const objects = session.database.query(
    `SELECT type, name, sql FROM sqlite_schema WHERE sql NOT NULL AND (${matches})
     ${args.includes('--nosys') ? `AND NOT ${INTERNAL}` : ''} ORDER BY type <> 'table', name = 'sqlite_sequence', rowid`,
  );
  const define = (text: string): void => (args.includes('--data-only') ? undefined : session.print(text));
  const isVirtual = ([, , sql]: string[]): boolean => sql.startsWith('CREATE VIRTUAL');
  define('PRAGMA foreign_keys=OFF;\nBEGIN TRANSACTION;\n');
  for (const object of objects) {
    const [type, name, sql] = object;
    if (object === objects.find(isVirtual)) define('PRAGMA writable_schema=ON;\n');
    define(type === 'table' ? tableDefinition(name, sql) : statementOf(sql));
    if (type === 'table' && !isVirtual(object)) dumpRows(session, name);
  }
  define(`${objects.some(isVirtual) ? 'PRAGMA writable_schema=OFF;\n' : ''}COMMIT;\n`);
}
