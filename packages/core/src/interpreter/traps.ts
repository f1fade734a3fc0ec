/** What `trap` has set, by the name of the signal or event. An empty action means that the signal is ignored. */
export class Traps {
  /** Signals that have arrived and whose actions are still to run. */
  readonly pending: number[] = [];
  /** The events whose actions are running, each with the `$?` that it interrupted. */
  running?: Map<string, number>;
  /** Looked at around every command, and so kept out of the table. */
  debug?: string;
  error?: string;
  /** Signals that were ignored when the shell started, and must stay so. */
  fixed?: readonly string[];

  constructor(
    private actions: ReadonlyMap<string, string> = new Map(),
    /** A subshell lists its parent's traps, which do not apply to it, until it sets one of its own. */
    public listed?: ReadonlyMap<string, string>,
  ) {
    this.debug = actions.get('DEBUG');
    this.error = actions.get('ERR');
  }

  get isEmpty(): boolean {
    return this.actions.size === 0;
  }

  get hasActions(): boolean {
    return !this.isEmpty && [...this.actions.values()].some((action) => action !== '');
  }

  get(name: string): string | undefined {
    return this.actions.get(name);
  }

  set(name: string, action: string | undefined): void {
    if (this.fixed?.includes(name)) return;
    const actions = new Map(this.actions);
    if (action === undefined) actions.delete(name);
    else actions.set(name, action);
    this.actions = actions;
    this.debug = actions.get('DEBUG');
    this.error = actions.get('ERR');
  }

  /** The traps of a new shell. */
  forNewShell(): Traps {
    const traps = new Traps(this.fork().actions);
    traps.fixed = [...traps.actions.keys()].filter((name) => name !== 'EXIT');
    return traps;
  }

  /** A child keeps only the ignored signals and the events named. */
  fork(kept: readonly string[] = []): Traps {
    if (this.isEmpty) return new Traps(this.actions, this.listed);
    const actions = [...this.actions].filter(([name, action]) => action === '' || kept.includes(name));
    return new Traps(new Map(actions), this.listed ?? this.actions);
  }
}
