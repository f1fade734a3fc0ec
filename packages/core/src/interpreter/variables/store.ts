import { type Owner, type Trie, trieForEach, trieGet, trieSet } from '../../fs/trie.ts';
import type { AssociativeArray } from './associative-array.ts';
import type { IndexedArray } from './indexed-array.ts';

export const EXPORTED = 1 << 0;
export const READONLY = 1 << 1;
export const INTEGER = 1 << 2;
export const LOWERCASE = 1 << 3;
export const UPPERCASE = 1 << 4;
export const CAPITALIZED = 1 << 5;
export const NAMEREF = 1 << 6;
export const TRACED = 1 << 7;
export const INDEXED = 1 << 8;
export const ASSOCIATIVE = 1 << 9;
/** The shell works out the value, as for `RANDOM`. */
export const COMPUTED = 1 << 10;
/** Set for one command, but to be kept after it, as by `x=1 export x`. */
export const OUTLASTS = 1 << 11;
/** On `OPTIND`, while `getopts` is inside a word such as `-ab`. Any assignment clears it. */
export const MID_WORD = 1 << 12;

/** Set before an `eval` that then declared it `local`. */
export const MADE_LOCAL = 1 << 13;

export const ARRAY = INDEXED | ASSOCIATIVE;

/** A result of arithmetic stays a number until its text is needed. */
export type Scalar = string | number;
export type ShellArray = IndexedArray | AssociativeArray;
export type Value = Scalar | ShellArray;

/** One `value` or `[key]=value` of an array literal, expanded. */
export interface ArrayItem {
  readonly key?: string;
  readonly append?: boolean;
  readonly value: string;
}

export interface Variable {
  /** Absent for a variable that is only declared. */
  value: Value | undefined;
  flags: number;
  /** The depth of the scope that it belongs to. 0 is global. */
  readonly depth: number;
  readonly shadowed: Variable | undefined;
  readonly owner: Owner;
}

/** A function's locals, or the assignments before a `call` of one, before `eval` or `source`, or before another `command`. */
export type ScopeKind = 'function' | 'call' | 'eval' | 'command';

interface Scope {
  readonly kind: ScopeKind;
  readonly depth: number;
  readonly names: string[];
  readonly outer: Scope | undefined;
}

/** A name's innermost variable. Changes reach the shared table only at a fork. */
export interface Slot {
  readonly name: string;
  variable: Variable | undefined;
  changed: boolean;
}

/** Variables with dynamic scope. This is only storage: the meaning of the flags is in `access.ts`. */
export class Variables {
  /** What this table may change in place. All else is shared with forks. */
  owner: Owner = {};
  private readonly slots = new Map<string, Slot>();
  private changedSlots: Slot[] = [];

  constructor(
    private table?: Trie<string, Variable>,
    private scope?: Scope,
    /** Whoever builds the environment may keep it here. It is dropped when an exported variable changes. */
    public environment?: { current?: ReadonlyMap<string, string> },
  ) {}

  /** Costs what has changed since the last fork. */
  fork(): Variables {
    this.flush();
    this.owner = {};
    this.environment ??= {};
    return new Variables(this.table, this.scope, this.environment);
  }

  get(name: string): Readonly<Variable> | undefined {
    return this.slot(name).variable;
  }

  /** The variable, free to be changed. A new one is global. */
  edit(name: string): Variable {
    const slot = this.slot(name);
    const { variable } = slot;
    if (variable && variable.flags & EXPORTED) this.environment = undefined;
    if (variable?.owner === this.owner) return variable;
    const copy = this.create(variable?.value, variable?.flags ?? 0, variable?.depth ?? 0, variable?.shadowed);
    this.bind(slot, copy);
    return copy;
  }

  setFlags(name: string, on: number, off = 0): void {
    const variable = this.edit(name);
    variable.flags = (variable.flags | on) & ~off;
    if (on & EXPORTED) this.environment = undefined;
  }

  /** Removes the innermost variable, which uncovers any that it shadowed. */
  remove(name: string): void {
    const slot = this.slot(name);
    this.bind(slot, slot.variable?.shadowed);
  }

  /** Sorted. */
  names(): string[] {
    this.flush();
    const names: string[] = [];
    trieForEach(this.table, (_, name) => names.push(name));
    return names.sort();
  }

  get depth(): number {
    return this.scope?.depth ?? 0;
  }

  /** The depth at which `local` declares, or 0 outside any function. */
  get functionDepth(): number {
    return this.functionScope()?.depth ?? 0;
  }

  /** Nothing for a global. */
  scopeOf({ depth, flags }: Variable): ScopeKind | undefined {
    let { scope } = this;
    while (scope && scope.depth > depth) scope = scope.outer;
    return flags & MADE_LOCAL ? 'function' : scope?.kind;
  }

  /** The variables of the innermost scope. */
  innermost(): [name: string, variable: Readonly<Variable>][] {
    return (this.scope?.names ?? []).flatMap((name) => {
      const variable = this.get(name);
      return variable?.depth === this.depth ? [[name, variable]] : [];
    });
  }

  pushScope(kind: ScopeKind): void {
    this.scope = { kind, depth: this.depth + 1, names: [], outer: this.scope };
  }

  popScope(): void {
    const { names = [], depth, outer } = this.scope ?? {};
    this.scope = outer;
    for (const name of names) {
      const slot = this.slot(name);
      const { variable } = slot;
      if (!variable || variable.depth !== depth) continue;
      this.bind(slot, variable.shadowed);
      if (!(variable.flags & OUTLASTS)) continue;
      this.edit(name).value = variable.value;
      this.setFlags(name, variable.flags, OUTLASTS);
    }
  }

  /** Starts a variable in the innermost scope, or in the innermost function's. */
  declare(name: string, where: 'command' | 'function', value: Value | undefined, flags: number): void {
    const scope = where === 'command' ? this.scope : this.functionScope();
    if (!scope) return;
    const slot = this.slot(name);
    const outer = slot.variable?.depth === scope.depth ? slot.variable.shadowed : slot.variable;
    scope.names.push(name);
    this.bind(slot, this.create(value, flags, scope.depth, outer));
  }

  /** Runs `action` with the variables of this name that lie deeper than `depth` out of sight. */
  beneath<T>(name: string, depth: number, action: () => T): T {
    const slot = this.slot(name);
    const hidden = slot.variable;
    if (!hidden || hidden.depth <= depth) return action();
    this.bind(slot, hidden.shadowed);
    try {
      return this.beneath(name, depth, action);
    } finally {
      this.bind(slot, this.create(hidden.value, hidden.flags, hidden.depth, slot.variable));
    }
  }

  private functionScope(): Scope | undefined {
    let { scope } = this;
    while (scope && scope.kind !== 'function') scope = scope.outer;
    return scope;
  }

  private create(value: Value | undefined, flags: number, depth: number, shadowed: Variable | undefined): Variable {
    return { value, flags, depth, shadowed, owner: this.owner };
  }

  /** The same object for as long as this table lives. */
  slot(name: string): Slot {
    let slot = this.slots.get(name);
    if (!slot) {
      slot = { name, variable: trieGet(this.table, name), changed: false };
      this.slots.set(name, slot);
    }
    return slot;
  }

  private bind(slot: Slot, variable: Variable | undefined): void {
    if (((slot.variable?.flags ?? 0) | (variable?.flags ?? 0)) & EXPORTED) this.environment = undefined;
    slot.variable = variable;
    if (!slot.changed) this.changedSlots.push(slot);
    slot.changed = true;
  }

  private flush(): void {
    for (const slot of this.changedSlots) {
      this.table = trieSet(this.table, slot.name, slot.variable, this.owner);
      slot.changed = false;
    }
    this.changedSlots = [];
  }
}
