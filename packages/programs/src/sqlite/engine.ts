// The sqlite3 command's loop: it reads lines, and runs them as SQL or as dot-commands.
import { UsageError } from '@sandbox-shell/core/command/errors';
import { byteLength, decode, encode } from '@sandbox-shell/core/io/encoding';
import { SystemError } from '@sandbox-shell/core/io/errors';
import { decodeSavedText } from '@sandbox-shell/core/io/saved-text';
import { CsvError } from '../csv/records.ts';
import { LineReader } from '../guest/line-reader.ts';
import { Exit, type Process } from '../guest/process.ts';
import { CANCELLED_LINE } from '../protocol.ts';
import { Library, SqlError } from './database.ts';
import { runDotCommand } from './dot-commands.ts';
import { DotError, Session } from './session.ts';
import type { Style } from './style.ts';

const MOST_NESTED_FILES = 25;
const CONTEXT = { before: 50, length: 78, arrowFlipsAt: 25 };
const ONLY_COMMENTS = /^\s*(?:--.*\s*)?$/;

export interface SqliteSettings {
  readonly path: string;
  readonly readOnly: boolean;
  readonly style: Style;
  readonly bail: boolean;
  readonly echo: boolean;
  readonly interactive: boolean;
  readonly version: boolean;
  readonly initFile?: string;
  /** What runs first. */
  readonly setup: readonly string[];
  /** What runs in place of standard input. */
  readonly commands: readonly string[];
}

/** The line of SQL around an error, with an arrow. */
function contextOf({ source }: SqlError): string {
  if (!source || source.offset < 0) return '';
  const start = Math.max(0, source.offset - CONTEXT.before);
  const excerpt = decode(encode(source.sql).subarray(start, start + CONTEXT.length)).replace(/\s/g, ' ');
  const column = source.offset - start;
  if (column > byteLength(excerpt)) return '';
  const arrow =
    column < CONTEXT.arrowFlipsAt ? `${' '.repeat(column)}^--- error here` : 'error here ---^'.padStart(column + 1);
  return `\n  ${excerpt}\n  ${arrow}`;
}

/** `place` is where in a script the SQL stood. Without one, it was an argument. */
function describeSqlError(error: SqlError, place?: string): string {
  const detail = error.message + (error.code > 1 ? ` (${error.code})` : '') + contextOf(error);
  if (place === undefined) return `Error: ${error.source ? 'in prepare' : 'stepping'}, ${detail}`;
  return `${error.source ? 'Parse' : 'Runtime'} error${place}: ${detail}`;
}

function describeDotError(error: unknown): string {
  if (error instanceof DotError) return error.message;
  if (error instanceof SystemError) return `Error: ${error.path ? `cannot open "${error.path}"` : error.message}`;
  if (error instanceof SqlError || error instanceof CsvError || error instanceof UsageError)
    return `Error: ${error.message}`;
  throw error;
}

class Interpreter {
  private depth = 0;

  constructor(private readonly session: Session) {}

  /** Runs a dot-command or some SQL, reports any error, and gives the status. */
  async run(text: string, place?: string): Promise<number> {
    const { session } = this;
    if (session.switches.echo) session.print(`${text}\n`);
    await session.lock();
    let started = false;
    try {
      if (text[0] === '.') return await runDotCommand(session, text, (path) => this.runFile(path));
      started = session.database !== undefined;
      session.runSql(text);
      return 0;
    } catch (error) {
      const failed = started && error instanceof SqlError;
      session.warn(failed ? describeSqlError(error, place) : describeDotError(error));
      return failed ? error.code : 1;
    } finally {
      if (started) session.endOnce();
    }
  }

  async runFile(path: string): Promise<number> {
    if (this.depth >= MOST_NESTED_FILES)
      throw new DotError(`Error: files are nested more than ${MOST_NESTED_FILES} deep`);
    const lines = decodeSavedText(await this.session.process.fetchFile(path))
      .split('\n')
      .values();
    this.depth++;
    return this.runLines(async () => lines.next().value).finally(() => this.depth--);
  }

  async runLines(nextLine: (continues: boolean) => Promise<string | undefined>, interactive = false): Promise<number> {
    const { library, switches } = this.session;
    let [sql, number, firstLine, failed] = ['', 0, 0, false];
    const runPending = async (): Promise<void> => {
      if ((await this.run(sql, interactive ? '' : ` near line ${firstLine}`)) !== 0) failed = true;
      sql = '';
    };
    while (!(failed && switches.bail && !interactive)) {
      const line = await nextLine(sql !== '');
      if (line === undefined) break;
      if (interactive && line === CANCELLED_LINE) {
        sql = '';
        continue;
      }
      number++;
      if (sql === '' && (line[0] === '#' || ONLY_COMMENTS.test(line))) continue;
      if (sql === '') firstLine = number;
      sql += sql === '' ? line : `\n${line}`;
      const isBlockComment = line.endsWith('*/') && /^\s*\/\*(?:(?!\*\/).)*\*\/$/s.test(sql);
      if (isBlockComment) sql = '';
      else if ((sql[0] === '.' && firstLine === number) || (line.includes(';') && library.isComplete(sql)))
        await runPending();
    }
    if (sql !== '') await runPending();
    return Number(failed && !interactive);
  }

  runInput(interactive: boolean): Promise<number> {
    const { session } = this;
    const reader = new LineReader(session.process.stdin, () => session.unlock());
    return this.runLines(async (continues) => {
      if (interactive) session.process.write(1, session.prompts[Number(continues)]);
      const line = await reader.next();
      if (interactive && (line === undefined || line === CANCELLED_LINE)) session.process.write(1, '\n');
      return line;
    }, interactive);
  }
}

async function runAll(session: Session, settings: SqliteSettings): Promise<number> {
  const { initFile, setup, commands, interactive, path } = settings;
  const interpreter = new Interpreter(session);
  for (const text of [...(initFile ? [`.read ${JSON.stringify(initFile)}`] : []), ...setup]) {
    const status = await interpreter.run(text);
    if (status !== 0 && session.switches.bail) return status;
  }
  for (const text of commands) {
    const status = await interpreter.run(text);
    if (status !== 0) return status;
  }
  if (commands.length > 0) return 0;
  if (interactive) {
    session.print(
      `SQLite version ${session.library.version.split(' ', 3).join(' ')}\nEnter ".help" for usage hints.\n`,
    );
    if (path === ':memory:') session.print('This database is in memory. Use ".open FILE" for one that lasts.\n');
  }
  return interpreter.runInput(interactive);
}

export async function runSqlite(process: Process<SqliteSettings>): Promise<number> {
  const { settings } = process.job;
  const session = new Session(process, await Library.load(process), settings);
  Object.assign(session.style, settings.style);
  Object.assign(session.switches, { bail: settings.bail, echo: settings.echo });
  if (settings.version) {
    session.print(`${session.library.version}\n`);
    return 0;
  }
  const status = await runAll(session, settings).catch((error) =>
    error instanceof Exit ? error.status : Promise.reject(error),
  );
  await session.lock();
  session.close();
  return status;
}
