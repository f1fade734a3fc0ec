// SQLite's C interface. It reaches its files through its own Unix layer, so they are the usual ones.
import { formatFloat } from '@sandbox-shell/core/format/number';
import { encode } from '@sandbox-shell/core/io/encoding';
import { emscriptenCalls, instantiate, mostPages } from '../guest/emscripten.ts';
import { Heap } from '../guest/heap.ts';
import type { Process } from '../guest/process.ts';

const INITIAL_PAGES = 128;
const [ROW, DONE] = [100, 101];
const OPEN = { readOnly: 1, readWriteCreate: 6, uri: 0x40 };
const CONFIG = { quotedStringsInQueries: 1013, quotedStringsInSchema: 1014 };
const SHOWN_DIGITS = { flags: '', width: 0, precision: 15, conversion: 'g' };
/** Keeps the index of a write-ahead log in the heap, since there is no shared memory. */
const VFS = 'unix-excl';
const COPY = -1;
const TYPES = [undefined, 'integer', 'real', 'text', 'blob', 'null'] as const;

type Call = (...args: number[]) => number;
type Exports = Record<`sqlite3_${string}` | 'malloc' | 'free' | '__wasm_call_ctors', Call>;

export interface Cell {
  readonly type: NonNullable<(typeof TYPES)[number]>;
  /** As it is shown. A blob's bytes are all in here. */
  readonly text: string;
  readonly real?: number;
}

/** Rounded as the sqlite3 command has long done, so that 0.1 + 0.2 shows as 0.3. */
function realCell(real: number): Cell {
  const text = formatFloat(SHOWN_DIGITS, real).replace(/^-?\d+(?=e|$)/, '$&.0');
  return { type: 'real', text: text.replace('inf', 'Inf'), real };
}

export class SqlError extends Error {
  constructor(
    message: string,
    readonly code: number,
    /** For a statement that did not compile: its text, from its start to the end of the input. */
    readonly source?: { readonly sql: string; readonly offset: number },
  ) {
    super(message);
  }
}

export class Library {
  /** Room for the results of a call. */
  readonly out: number;

  private constructor(
    readonly c: Exports,
    readonly heap: Heap,
  ) {
    c.__wasm_call_ctors();
    c.sqlite3_initialize();
    this.out = c.malloc(8);
  }

  static async load(process: Process): Promise<Library> {
    const memory = new WebAssembly.Memory({
      initial: INITIAL_PAGES,
      maximum: Math.max(INITIAL_PAGES, mostPages(process)),
    });
    const heap = new Heap(memory);
    const calls: Record<string, unknown> = { ...emscriptenCalls(process, heap), memory };
    return new Library(await instantiate(process.job.module as WebAssembly.Module, (name) => calls[name]), heap);
  }

  get version(): string {
    return `${this.heap.text(this.c.sqlite3_libversion())} ${this.heap.text(this.c.sqlite3_sourceid())}`;
  }

  withText<T>(text: string, use: (address: number) => T): T {
    const address = this.heap.newText(text, this.c.malloc);
    const result = use(address);
    this.c.free(address);
    return result;
  }

  isComplete(sql: string): boolean {
    return this.withText(sql, this.c.sqlite3_complete) !== 0;
  }

  /** A name as SQL, in quotes only if it needs them. */
  identifier(name: string): string {
    const isKeyword = (): number => this.withText(name, (text) => this.c.sqlite3_keyword_check(text, name.length));
    return /^[a-z_]\w*$/i.test(name) && !isKeyword() ? name : quoteName(name);
  }
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export class Database {
  readonly handle: number;

  constructor(
    readonly library: Library,
    readonly path: string,
    readOnly: boolean,
  ) {
    const { c, heap, out } = library;
    const flags = OPEN.uri | (readOnly ? OPEN.readOnly : OPEN.readWriteCreate);
    const code = library.withText(path, (name) =>
      library.withText(VFS, (vfs) => c.sqlite3_open_v2(name, out, flags, vfs)),
    );
    this.handle = heap.int(out);
    if (code !== 0) throw new SqlError(`unable to open database "${path}": ${this.error(code).message}`, 1);
    for (const setting of Object.values(CONFIG)) c.sqlite3__wasm_db_config_ip(this.handle, setting, 1, 0);
  }

  get inTransaction(): boolean {
    return this.library.c.sqlite3_get_autocommit(this.handle) === 0;
  }

  error(code: number, source?: SqlError['source']): SqlError {
    return new SqlError(this.library.heap.text(this.library.c.sqlite3_errmsg(this.handle)), code, source);
  }

  /** Compiles each statement in turn, and frees it when the next is asked for. */
  *statements(sql: string): Generator<Statement> {
    const { c, heap, out } = this.library;
    const start = heap.newText(sql, c.malloc);
    let handle = 0;
    try {
      for (let next = start; heap.bytes[next] !== 0; ) {
        while (heap.bytes[next] !== 0 && heap.bytes[next] <= 32) next++;
        c.sqlite3_finalize(handle);
        const code = c.sqlite3_prepare_v2(this.handle, next, -1, out, out + 4);
        handle = heap.int(out);
        if (code !== 0) throw this.error(code, { sql: heap.text(next), offset: c.sqlite3_error_offset(this.handle) });
        next = heap.int(out + 4);
        if (handle !== 0) yield new Statement(this, handle);
      }
    } finally {
      c.sqlite3_finalize(handle);
      c.free(start);
    }
  }

  /** Runs SQL to its end, and gives the text of its rows. */
  query(sql: string, ...parameters: string[]): string[][] {
    const rows: string[][] = [];
    for (const statement of this.statements(sql)) {
      statement.bind(parameters);
      for (const row of statement.rows()) rows.push(row.map(({ text }) => text));
    }
    return rows;
  }

  /** Replaces all that this database holds. */
  copyFrom(source: Database): void {
    const { c } = this.library;
    const backup = this.library.withText('main', (main) =>
      c.sqlite3_backup_init(this.handle, main, source.handle, main),
    );
    if (backup === 0) throw this.error(1);
    c.sqlite3_backup_step(backup, -1);
    const code = c.sqlite3_backup_finish(backup);
    if (code !== 0) throw this.error(code);
  }

  close(): void {
    this.library.c.sqlite3_close_v2(this.handle);
  }
}

export class Statement {
  private readonly c: Exports;
  private readonly heap: Heap;

  constructor(
    private readonly database: Database,
    private readonly handle: number,
  ) {
    ({ c: this.c, heap: this.heap } = database.library);
  }

  get names(): string[] {
    const { c, heap, handle } = this;
    return Array.from({ length: c.sqlite3_column_count(handle) }, (_, i) =>
      heap.text(c.sqlite3_column_name(handle, i)),
    );
  }

  get isQueryPlan(): boolean {
    return this.c.sqlite3_stmt_isexplain(this.handle) === 2;
  }

  get parameters(): string[] {
    const { c, heap, handle } = this;
    return Array.from({ length: c.sqlite3_bind_parameter_count(handle) }, (_, i) => {
      const name = c.sqlite3_bind_parameter_name(handle, i + 1);
      return name === 0 ? `?${i + 1}` : heap.text(name);
    });
  }

  /** Starts afresh with these texts. Parameters past the last are null. */
  bind(values: readonly string[]): void {
    const { c, handle } = this;
    c.sqlite3_reset(handle);
    c.sqlite3_clear_bindings(handle);
    for (const [i, value] of values.entries())
      this.database.library.withText(value, (text) => c.sqlite3_bind_text(handle, i + 1, text, -1, COPY));
  }

  /** Gives a parameter the value of a cell, with its type. */
  bindCell(index: number, { type, text, real }: Cell): void {
    const { c, handle } = this;
    if (type === 'integer') c.sqlite3_bind_int64(handle, index + 1, BigInt(text) as never);
    else if (real !== undefined) c.sqlite3_bind_double(handle, index + 1, real);
    else if (type !== 'null')
      this.database.library.withText(text, (bytes) =>
        c[`sqlite3_bind_${type}`](handle, index + 1, bytes, encode(text).length, COPY),
      );
  }

  /** Whether there is another row. */
  step(): boolean {
    const code = this.c.sqlite3_step(this.handle);
    if (code !== ROW && code !== DONE) throw this.database.error(code);
    return code === ROW;
  }

  *rows(): Generator<Cell[]> {
    while (this.step()) {
      const row: Cell[] = [];
      for (let i = 0, count = this.c.sqlite3_column_count(this.handle); i < count; i++) row.push(this.cell(i));
      yield row;
    }
  }

  private cell(column: number): Cell {
    const { c, heap, handle } = this;
    const type = TYPES[c.sqlite3_column_type(handle, column)] ?? 'null';
    if (type === 'real') return realCell(c.sqlite3_column_double(handle, column));
    const address = type === 'blob' ? c.sqlite3_column_blob(handle, column) : c.sqlite3_column_text(handle, column);
    return { type, text: heap.text(address, c.sqlite3_column_bytes(handle, column)) };
  }
}
