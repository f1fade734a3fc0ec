import { expandEscapes } from '@sandbox-shell/core/format/escapes';
import type { MaybePromise } from '@sandbox-shell/core/io/maybe';
import { Exit } from '../guest/process.ts';
import { Database, SqlError } from './database.ts';
import { importFile } from './import.ts';
import { quoteText } from './render.ts';
import { dump, listNames, showSchema } from './schema.ts';
import { DotError, PARAMETERS, type Session } from './session.ts';
import { MODES, setMode } from './style.ts';

/** Runs a file of SQL and dot-commands, and gives its status. */
export type ScriptRunner = (path: string) => Promise<number>;

interface DotCommand {
  /** A `?` marks what may be left out, and `...` what may repeat. The number of arguments is checked against it. */
  readonly usage: string;
  readonly help: string;
  /** A number is the status. */
  run(session: Session, args: string[], runScript: ScriptRunner): MaybePromise<unknown>;
}

function isOn(word: string): boolean {
  if (!/^(on|off|yes|no|true|false|\d+)$/i.test(word)) throw new DotError(`ERROR: Not a boolean value: "${word}"`);
  return /^(on|yes|true|0*[1-9]\d*)$/i.test(word);
}

const toggle = (name: keyof Session['switches'], help: string): DotCommand => ({
  usage: 'on|off',
  help,
  run: ({ switches }, [word]) => Object.assign(switches, { [name]: isOn(word) }),
});

function chooseMode(session: Session, [word, table]: string[]): void {
  const { style, library } = session;
  const mode = MODES.find((name) => name.startsWith(word) || `${name}s` === word);
  if (word === undefined) session.print(`current output mode: ${style.mode}\n`);
  else if (!mode) throw new DotError(`Error: mode should be one of: ${MODES.join(' ')}`);
  else if (table !== undefined && mode !== 'insert') throw new DotError(`extra argument: "${table}"`);
  else setMode(style, mode);
  if (mode === 'column') style.headers ??= true;
  if (mode === 'insert') style.table = library.identifier(table ?? 'table');
}

async function open(session: Session, args: string[]): Promise<void> {
  const path = args.find((arg) => arg[0] !== '-') ?? '';
  const flags = args.filter((arg) => arg[0] === '-').map((flag) => flag.replace(/^-+/, ''));
  const unknown = flags.find((flag) => flag !== 'new' && flag !== 'readonly');
  if (unknown) throw new DotError(`unknown option: --${unknown}`);
  if (flags.includes('new') && path) {
    session.close();
    session.process.close(session.process.open(path, { write: true, create: true, truncate: true }));
  }
  await session.open(path, flags.includes('readonly'));
}

function copy({ library, database }: Session, path: string, direction: 'to' | 'from'): void {
  const other = new Database(library, path, direction === 'from');
  try {
    if (direction === 'to') other.copyFrom(database);
    else database.copyFrom(other);
  } finally {
    other.close();
  }
}

function parameter(session: Session, [action, name, value]: string[]): void {
  const { database } = session;
  database.query(`CREATE TABLE IF NOT EXISTS ${PARAMETERS}(key TEXT PRIMARY KEY, value) WITHOUT ROWID`);
  session.hasParameters = true;
  if (action === 'set' && value !== undefined) {
    const store = (sql: string): unknown => database.query(`REPLACE INTO ${PARAMETERS} VALUES(?, ${sql})`, name);
    try {
      store(value);
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      store(quoteText(value));
    }
  } else if (action === 'unset' && name !== undefined) database.query(`DELETE FROM ${PARAMETERS} WHERE key = ?`, name);
  else if (action === 'clear') database.query(`DELETE FROM ${PARAMETERS}`);
  else if (action === 'list') {
    const rows = database.query(`SELECT key, quote(value) FROM ${PARAMETERS}`);
    const width = Math.max(...rows.map(([key]) => key.length));
    for (const [key, text] of rows) session.print(`${key.padEnd(width)} ${text}\n`);
  } else if (action !== 'init') throw new DotError('Usage: .parameter clear|init|list|set NAME VALUE|unset NAME');
}

function listDatabases(session: Session): void {
  const { c } = session.library;
  for (const [, name, file] of session.database.query('PRAGMA database_list')) {
    const readOnly = session.library.withText(name, (text) => c.sqlite3_db_readonly(session.database.handle, text));
    session.print(`${name}: ${file || '""'} ${readOnly ? 'r/o' : 'r/w'}\n`);
  }
}

function redirect(session: Session, path: string | undefined, once: boolean): void {
  if (/^[-|]/.test(path ?? '')) throw new DotError(`Error: output can only go to a file, not to "${path}"`);
  session.redirect(path === 'stdout' ? undefined : path, once);
}

function help(session: Session, [topic = '']: string[]): void {
  for (const [name, { usage, help }] of COMMANDS) {
    if (name.startsWith(topic.replace(/^\./, ''))) session.print(`${`.${name} ${usage}`.padEnd(32)} ${help}\n`);
  }
}

function exit(_session: Session, [code]: string[]): never {
  throw new Exit(Number(code) || 0);
}

function shell(session: Session, words: string[]): void {
  session.unlock();
  const status = session.process.system(words.map((word) => (word.includes(' ') ? `"${word}"` : word)).join(' '));
  if (status !== 0) session.warn(`System command returns ${status << 8}`);
}

const COMMANDS = new Map<string, DotCommand>(
  Object.entries({
    backup: { usage: 'FILE', help: 'Copy the database to FILE', run: (session, [path]) => copy(session, path, 'to') },
    bail: toggle('bail', 'Stop at the first error'),
    cd: {
      usage: 'DIRECTORY',
      help: 'Change the directory',
      run: ({ process }, [path]) => process.changeDirectory(path),
    },
    changes: toggle('changes', 'Show how many rows each statement changed'),
    databases: { usage: '', help: 'List the attached databases', run: listDatabases },
    dump: { usage: '?TABLE?...', help: 'Print the database as SQL (--data-only, --nosys)', run: dump },
    echo: toggle('echo', 'Print each command before it runs'),
    exit: { usage: '?STATUS?', help: 'Leave', run: exit },
    headers: {
      usage: 'on|off',
      help: 'Show column names',
      run: ({ style }, [word]) => Object.assign(style, { headers: isOn(word) }),
    },
    help: { usage: '?COMMAND?', help: 'Show this list', run: help },
    import: {
      usage: 'FILE TABLE ?OPTION?...',
      help: 'Read rows (--csv, --skip N, --schema S, --exact, --decimal-comma)',
      run: importFile,
    },
    indexes: {
      usage: '?TABLE?',
      help: 'List indexes',
      run: (session, [table]) => listNames(session, 'indexes', table),
    },
    mode: { usage: '?MODE? ?TABLE?', help: MODES.join(' '), run: chooseMode },
    nullvalue: {
      usage: 'TEXT',
      help: 'Show TEXT for NULL',
      run: ({ style }, [nullValue]) => Object.assign(style, { nullValue }),
    },
    once: {
      usage: 'FILE',
      help: 'Send the next result to FILE',
      run: (session, [path]) => redirect(session, path, true),
    },
    open: { usage: '?FILE?...', help: 'Use another database (--new, --readonly)', run: open },
    output: { usage: '?FILE?', help: 'Send results to FILE', run: (session, [path]) => redirect(session, path, false) },
    parameter: { usage: 'ACTION ?NAME? ?VALUE?', help: 'Bind parameters: set, unset, list, clear', run: parameter },
    print: { usage: '?TEXT?...', help: 'Print TEXT', run: (session, words) => session.print(`${words.join(' ')}\n`) },
    prompt: {
      usage: 'MAIN ?MORE?',
      help: 'Change the prompts',
      run: ({ prompts }, texts) => Object.assign(prompts, texts),
    },
    quit: { usage: '', help: 'Leave', run: exit },
    read: { usage: 'FILE', help: 'Run the commands in FILE', run: (_session, [path], runScript) => runScript(path) },
    restore: {
      usage: 'FILE',
      help: 'Replace the database with FILE',
      run: (session, [path]) => copy(session, path, 'from'),
    },
    save: { usage: 'FILE', help: 'Copy the database to FILE', run: (session, [path]) => copy(session, path, 'to') },
    schema: { usage: '?TABLE?...', help: 'Show CREATE statements (--nosys)', run: showSchema },
    separator: {
      usage: 'COLUMN ?ROW?',
      help: 'Change the separators',
      run: ({ style }, [columnSeparator, rowSeparator = style.rowSeparator]) =>
        Object.assign(style, { columnSeparator, rowSeparator }),
    },
    shell: { usage: 'COMMAND...', help: 'Run a shell command', run: shell },
    system: { usage: 'COMMAND...', help: 'Run a shell command', run: shell },
    tables: {
      usage: '?PATTERN?',
      help: 'List tables and views',
      run: (session, [like]) => listNames(session, 'tables', like),
    },
    timeout: {
      usage: 'MS',
      help: 'Set the busy timeout',
      run: ({ database }, [ms]) => database.query(`PRAGMA busy_timeout = ${Number(ms) || 0}`),
    },
    timer: toggle('timer', 'Show how long each statement took'),
    version: {
      usage: '',
      help: 'Show the version',
      run: (session) => session.print(`SQLite ${session.library.version}\n`),
    },
    width: {
      usage: '?WIDTH?...',
      help: 'Set column widths',
      run: ({ style }, words) => Object.assign(style, { widths: words.map((word) => Number.parseInt(word, 10) || 0) }),
    },
  } satisfies Record<string, DotCommand>),
);

const splitWords = (line: string): string[] =>
  Array.from(
    line.matchAll(/'([^']*)'?|"((?:\\.|[^"])*)"?|\S+/g),
    ([word, single, double]) => single ?? expandEscapes(double ?? word, 'ansi-c').text,
  );

/** Runs a line that starts with a dot, and gives its status. A command's name may be shortened. */
export async function runDotCommand(session: Session, line: string, runScript: ScriptRunner): Promise<number> {
  const [word, ...args] = splitWords(line.slice(1));
  if (word === undefined) return 0;
  const found = [...COMMANDS].find(([name]) => name.startsWith(word === 'indices' ? 'indexes' : word));
  if (!found) throw new DotError(`Error: unknown command or invalid arguments:  "${word}". Enter ".help" for help`);
  const [name, { usage, run }] = found;
  const operands = usage.split(' ').filter(Boolean);
  const tooMany = args.length > operands.length && !usage.endsWith('...');
  if (tooMany || args.length < operands.filter((operand) => operand[0] !== '?').length)
    throw new DotError(`Usage: .${name} ${usage}`);
  const status = await run(session, args, runScript);
  if (name !== 'once') session.endOnce();
  return typeof status === 'number' ? status : 0;
}
