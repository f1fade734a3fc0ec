import type { Process } from '../guest/process.ts';
import { Database, type Library, type Statement } from './database.ts';
import { render } from './render.ts';
import { defaultStyle } from './style.ts';

export const PARAMETERS = 'temp.shell_parameters';
const IN_MEMORY = /^(:memory:)?$|^file:(:memory:|.*\bmode=memory)/;

/** Ends one dot-command with a message. */
export class DotError extends Error {}

/** What one run of sqlite3 remembers between lines: its database, its settings and where output goes. */
export class Session {
  readonly style = defaultStyle();
  readonly switches = { bail: false, changes: false, echo: false, timer: false };
  prompts = ['sqlite> ', '   ...> '];
  hasParameters = false;
  private output = { descriptor: 1, once: false };
  private opened?: Database;
  private locked = false;

  constructor(
    readonly process: Process,
    readonly library: Library,
    private target: { readonly path: string; readonly readOnly: boolean },
  ) {}

  /** Opens at the first use, so that a run which only sets options creates no file. */
  get database(): Database {
    this.opened ??= new Database(this.library, this.target.path, this.target.readOnly);
    return this.opened;
  }

  private get file(): string | undefined {
    const { path } = this.target;
    return IN_MEMORY.test(path) ? undefined : this.process.resolve(path.replace(/^file:([^?]*).*/, '$1'));
  }

  /** Waits until no other sqlite3 is using the file, and takes in their changes. */
  async lock(): Promise<void> {
    const path = this.locked ? undefined : this.file;
    if (path === undefined) return;
    this.process.files.learn(await this.process.journal.askPatiently('lock', { path }));
    this.locked = true;
  }

  /** Lets others use the file during a wait, unless a transaction or a write-ahead log has state that they cannot see. */
  unlock(): void {
    if (!this.locked || this.opened?.inTransaction || this.process.files.locate(`${this.file}-wal`).entry) return;
    this.process.journal.emit({ type: 'unlock' });
    this.locked = false;
  }

  close(): void {
    this.opened?.close();
    this.opened = undefined;
  }

  async open(path: string, readOnly: boolean): Promise<Database> {
    this.close();
    if (this.locked) this.process.journal.emit({ type: 'unlock' });
    this.locked = this.hasParameters = false;
    this.target = { path, readOnly };
    await this.lock();
    return this.database;
  }

  print(text: string): void {
    this.process.write(this.output.descriptor, text);
  }

  warn(message: string): void {
    this.process.write(2, `${message}\n`);
  }

  /** Without a path, output goes back to standard output. */
  redirect(path?: string, once = false): void {
    const descriptor = path === undefined ? 1 : this.process.open(path, { write: true, create: true, truncate: true });
    if (this.output.descriptor !== 1) this.process.close(this.output.descriptor);
    this.output = { descriptor, once };
  }

  endOnce(): void {
    if (this.output.once) this.redirect();
  }

  runSql(sql: string): void {
    const { database, library, switches } = this;
    const started = switches.timer ? this.process.journal.now() : 0;
    for (const statement of database.statements(sql)) {
      if (this.hasParameters) this.bindParameters(statement);
      for (const text of render(statement, this.style, (name) => library.identifier(name))) this.print(text);
    }
    if (switches.timer) this.print(`Run Time: real ${((this.process.journal.now() - started) / 1000).toFixed(3)}\n`);
    if (!switches.changes) return;
    const [[changes, total]] = database.query('SELECT changes(), total_changes()');
    this.print(`changes: ${changes}   total_changes: ${total}\n`);
  }

  private bindParameters(statement: Statement): void {
    for (const [i, name] of statement.parameters.entries()) {
      for (const lookup of this.database.statements(`SELECT value FROM ${PARAMETERS} WHERE key = ?`)) {
        lookup.bind([name]);
        for (const [value] of lookup.rows()) statement.bindCell(i, value);
      }
    }
  }
}
