/** What one shell may use. `Infinity` lifts a limit. */
export interface Limits {
  /** Time for one `exec`. A line typed at a terminal has no limit: there is Ctrl-C. */
  readonly timeMs: number;
  /** Commands run by one `exec`. */
  readonly commands: number;
  /** Output that one `exec` collects. */
  readonly outputBytes: number;
  /** One variable, word or line, and one input that a tool must hold whole. */
  readonly stringLength: number;
  readonly arrayLength: number;
  /** Words from one brace expansion or glob. */
  readonly expansionWords: number;
  readonly scriptLength: number;
  /** Nested syntax. */
  readonly nestingDepth: number;
  /** Nested functions, `eval`, `source` and child shells. */
  readonly recursionDepth: number;
  readonly processes: number;
  /** Open descriptors in one process. */
  readonly descriptors: number;
  /** Files, folders and links in memory. */
  readonly files: number;
  /** The contents of those files, together. */
  readonly storageBytes: number;
  /** What `undo` keeps for all steps but the last. 0 turns undo off. */
  readonly undoBytes: number;
  /** The memory of one WebAssembly program, such as jq or sqlite3. */
  readonly programMemoryBytes: number;
}

const MIB = 2 ** 20;

export const DEFAULT_LIMITS: Limits = {
  timeMs: 600_000,
  commands: 1_000_000_000,
  outputBytes: 64 * MIB,
  stringLength: 128 * MIB,
  arrayLength: 4_000_000,
  expansionWords: 2_000_000,
  scriptLength: 16 * MIB,
  nestingDepth: 200,
  recursionDepth: 5000,
  processes: 1024,
  descriptors: 1024,
  files: 500_000,
  storageBytes: 512 * MIB,
  undoBytes: 64 * MIB,
  programMemoryBytes: 1024 * MIB,
};

/** The defaults, with the host's changes. A wrong name or value is a `TypeError`. */
export function checkedLimits<Table extends object>(defaults: Table, given: Partial<Table> = {}): Table {
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of chosen) {
    if (!Object.hasOwn(defaults, name)) throw new TypeError(`There is no limit called ${name}`);
    if (typeof value !== 'number' || !(value >= 0))
      throw new TypeError(`The limit ${name} must be a number, 0 or more`);
  }
  return chosen.length > 0 ? { ...defaults, ...Object.fromEntries(chosen) } : defaults;
}
